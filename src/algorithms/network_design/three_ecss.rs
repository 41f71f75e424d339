//! A 3-edge-connected spanning subgraph, from §5 of Dory.
//!
//! It follows k-ECSS, but never lists the cuts. Edges with equal labels are cut pairs, so an edge can
//! count the cut pairs that it covers from the labels on its own tree path. If all weights are equal the
//! tree is breadth first, which keeps those paths short; otherwise it is §5.4's minimum spanning tree.

use super::activation::{ACTIVATE, DOUBLE, NOMINATE, Schedule};
use super::instance::Instance;
use super::labels::{BITS, Labels};
use super::pair_counts::PairCounts;
use super::spanning_tree::TreeChoice;
use super::{Subgraph, Task, loops_aside, require_connectivity, require_costs, tap};
use crate::graph::{EdgeId, Forest, Graph, NONE, Random};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const TREE: Line = "T ← a breadth-first tree; with weights, an MST";
const AUGMENT: Line = "cover T bottom-up; with weights, by TAP";
const RAISE: Line = "to reach connectivity 3:";
const LABEL: Line = "  label; while a cut pair can be covered:";
const COUNT: Line = "    an edge covers Σ x(y − x) pairs: a label is on y edges, x of them on its path";
const GUARD: Line = "    the best never rises, and falls after p = 1";
const JOIN: Line = "    the active ones join; label again";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&[
    "ThreeECSS(G, b)",
    TREE,
    AUGMENT,
    RAISE,
    LABEL,
    COUNT,
    NOMINATE,
    GUARD,
    DOUBLE,
    ACTIVATE,
    JOIN,
    super::RETURN,
    super::task::DROP,
]];

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    require_connectivity(&graph, 3)?;
    let (bits, seed) = (options.number(&BITS) as u32, options.seed());
    let task = Task::plain(&graph, 3).pruning(options);
    Ok(Box::pin(async move { solve(&task, bits, seed, &tracer).await }))
}

/// Whether §5.4's form is needed. Loops are never chosen, so they do not count.
pub(crate) fn is_weighted(graph: &Graph) -> bool {
    let shape = graph.shape();
    let mut weights = shape.edges().filter(|&edge| !shape.is_loop(edge)).map(|edge| graph.weight(edge));
    weights.next().is_some_and(|first| first == 0.0 || weights.any(|weight| weight != first))
}

fn first_tree(graph: &Graph) -> (Vec<EdgeId>, &'static str) {
    if is_weighted(graph) { TreeChoice::Minimum } else { TreeChoice::BreadthFirst }.build(graph)
}

pub(crate) fn tree_height(graph: &Graph) -> u32 {
    Forest::of_edges(graph.shape(), &first_tree(graph).0).height()
}

/// The total length of the tree paths that the other edges cover, which a count of cut pairs walks if labels are short.
pub(crate) fn total_path_length(graph: &Graph) -> f64 {
    let Instance { forest, links, .. } = Instance::new(graph, first_tree(graph).0);
    let arms = links.iter().flat_map(|link| link.ends.map(|end| forest.depth(end) - forest.depth(link.meet)));
    arms.map(f64::from).sum()
}

async fn solve(task: &Task, bits: u32, seed: u64, outer: &Tracer) -> Outcome {
    let graph = &task.graph;
    let is_weighted = is_weighted(graph);
    let (tree, name) = first_tree(graph);
    let forest = Forest::of_edges(graph.shape(), &tree);
    let form = if is_weighted {
        "The weights differ or are 0, so this is the weighted form".to_owned()
    } else {
        format!("All weights are equal{}, so this is the unweighted form", loops_aside(graph))
    };
    outer
        .step(TREE, || {
            (Event::SpanningTree { edges: forest.edges().collect() }, format!("{form}. {name} comes first."))
        })
        .await;

    let instance = Instance::new(graph, tree);
    // TAP also takes every edge of weight 0, which the ratings could not handle.
    let mut outside = if is_weighted {
        tap::cover(&instance, seed, &outer.muted()).await.added
    } else {
        reach_highest(&instance)
    };
    if !outside.is_empty() {
        let narration = || {
            format!(
                "With {} more, every tree edge lies on a cycle. No single edge cuts the subgraph now, but a pair may.",
                words::count(outside.len(), "edge")
            )
        };
        outer.step(AUGMENT, || (Event::Added { edges: outside.clone() }, narration())).await;
    }

    let (mut schedule, mut random) = (Schedule::new(graph, seed), Random::keyed(seed, &[1]));
    let mut labels = Labels::draw(graph.shape(), &forest, &outside, bits, &mut random);
    let mut counts = PairCounts::new(&instance);
    let (mut tracer, mut line) = (outer.clone(), LABEL);
    loop {
        let classes = || labels.classes(instance.tree.iter().chain(&outside).copied());
        tracer.step(line, || describe_labels(&labels, &classes())).await;
        counts.relabel(&labels, &outside);
        let best = counts.best(schedule.odds.ceiling());
        let Some((active, inner)) = schedule.next_active(&best, "apparent cut pair", outer).await else {
            break;
        };
        let narration =
            || format!("{} {}.", graph.edge_names(&active), words::agree(active.len(), "joins", "join"));
        inner.step(JOIN, || (Event::Added { edges: active.clone() }, narration())).await;
        outside.extend(active);
        labels.redraw(graph.shape(), &forest, &outside, &mut random);
        (tracer, line) = (inner, JOIN);
    }
    let edges = [&instance.tree[..], &outside].concat();
    Subgraph { tree: instance.tree, edges, iterations: schedule.iterations }
        .conclude(task, Vec::new(), outer)
        .await
}

/// From the leaves up, an uncovered tree edge takes the link from below it whose path reaches highest.
fn reach_highest(instance: &Instance) -> Vec<EdgeId> {
    let forest = &instance.forest;
    // For each vertex, the least depth that a link from its subtree reaches, and that an added one does.
    let mut best = vec![(NONE, NONE); forest.vertex_count()];
    let mut reached = vec![NONE; forest.vertex_count()];
    for link in &instance.links {
        link.ends.iter().for_each(|&end| {
            best[end as usize] = best[end as usize].min((forest.depth(link.meet), link.edge))
        });
    }
    let mut added = Vec::new();
    for vertex in forest.lower_ends().rev() {
        let (lower, upper) = (vertex as usize, forest.parent(vertex) as usize);
        if reached[lower] >= forest.depth(vertex) {
            reached[lower] = best[lower].0;
            added.push(best[lower].1);
        }
        (best[upper], reached[upper]) = (best[upper].min(best[lower]), reached[upper].min(reached[lower]));
    }
    // A link can be taken from both its ends.
    added.sort_unstable();
    added.dedup();
    added
}

fn describe_labels(labels: &Labels, classes: &[Vec<EdgeId>]) -> (Event, String) {
    let pairs = classes
        .iter()
        .map(|class| class.len() as u64 * (class.len() as u64 - 1) / 2)
        .sum::<u64>()
        .min(u32::MAX.into()) as u32;
    let narration = match pairs {
        0 => "The chosen edges get new random labels, and no two agree. So no two of them are a cut."
            .to_owned(),
        _ => format!(
            "With fresh labels, {} share {}. That makes {}{}, counting any false alarms.",
            words::count(classes.concat().len(), "chosen edge"),
            words::count(classes.len(), "label"),
            if pairs == u32::MAX { "at least " } else { "" },
            words::count(pairs as usize, "cut pair"),
        ),
    };
    (Event::SharedLabels { labels: labels.listed(&classes.concat()), pairs }, narration)
}
