//! A fault-tolerant minimum spanning tree, from §1.2 of Dory: a subgraph that still holds a minimum
//! spanning tree after the loss of any one edge.
//!
//! When a tree edge fails, the lightest edge that covers it mends the tree. So it is enough to keep that
//! one for each tree edge, which makes at most 2(n − 1) edges.

use super::instance::{BEGIN, BRIDGES, Instance};
use super::require_costs;
use super::spanning_tree::{KRUSKAL, MINIMUM, grow_minimum};
use crate::check::design;
use crate::graph::{Graph, radix};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const EACH: Line = "for each edge outside T, lightest first:";
const KEEP: Line = "  if it covers new tree edges, it is their spare";
const MARK: Line = "  mark them covered";
const RETURN: Line = "return T with the spares";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["FaultTolerantMST(G)"], KRUSKAL, &[BEGIN, BRIDGES, EACH, KEEP, MARK, RETURN]];

pub(crate) fn start(graph: Graph, _: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    Ok(Box::pin(async move { solve(&graph, &tracer).await }))
}

async fn solve(graph: &Graph, tracer: &Tracer) -> Outcome {
    let instance = Instance::introduce(graph, grow_minimum(graph, &[], tracer).await, MINIMUM, tracer).await;
    let mut progress = instance.begin(tracer).await;
    let weights: Vec<u64> = instance.links.iter().map(|link| link.weight.abs().to_bits()).collect();
    let mut unserved = progress.uncovered.clone();
    for link in radix::order(&weights).into_iter().map(|index| instance.links[index as usize]) {
        let mut served = Vec::new();
        unserved.take_path(&link, |lower_end| served.push(instance.forest.parent_edge(lower_end)));
        if !served.is_empty() {
            let narration = || {
                let (name, weight) = (graph.edge_name(link.edge), words::number(link.weight));
                format!(
                    "{name}, of weight {weight}, is a lightest edge that can stand in for {}.",
                    graph.edge_names(&served)
                )
            };
            tracer.step(KEEP, || (Event::Added { edges: vec![link.edge] }, narration())).await;
            instance.add(&[link], &mut progress, MARK, tracer).await;
        }
    }

    let edges = [&instance.tree[..], &progress.added].concat();
    let weight = graph.total_weight(&edges);
    let summary = || {
        let spares = words::count(progress.added.len(), "spare");
        let stays_whole = progress.bridges.is_empty() && instance.tree.len() + 1 >= graph.vertex_count();
        let kind = if stays_whole { "tree" } else { "forest" };
        format!(
            "Done. The tree and {spares} weigh {}. Whichever edge fails, they hold a lightest spanning {kind} of what is left.",
            words::number(weight)
        )
    };
    tracer.step(RETURN, || (Event::Done, summary())).await;
    let checks = vec![
        design::keeps_a_minimum_tree(graph, &instance.tree, &edges),
        design::survives_one_failure(graph.shape(), &edges),
        design::minimum_spanning(graph, &instance.tree),
        design::few_edges(graph, &edges, 2),
    ];
    let (remark, bridges) = (instance.remark(&progress.added), Some(progress.bridges));
    Outcome {
        tree: Some(instance.tree.clone()),
        edges: Some(edges),
        weight: Some(weight),
        bridges,
        remark,
        checks,
        ..Outcome::default()
    }
}
