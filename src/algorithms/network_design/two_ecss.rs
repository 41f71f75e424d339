//! A light 2-edge-connected spanning subgraph, from §3 of Dory: a minimum spanning tree, then TAP.
//!
//! The best subgraph holds a spanning tree and also augments any tree, so it weighs at least as much
//! as either part's optimum. Hence the ratio 1 + 16·H(n).

use super::instance::{Augmentation, Instance, PRELUDE, Progress, TreeEdges};
use super::spanning_tree::{KRUSKAL, MINIMUM, grow_minimum};
use super::subgraph::no_less_than;
use super::task::{BUILT, DROP};
use super::{Task, harmonic, lower_bound, tap};
use crate::check::design;
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

pub(crate) const RETURN: Line = "return T with the added edges";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["TwoECSS(G)"], KRUSKAL, PRELUDE, tap::LOOP, &[RETURN, BUILT, DROP]];

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let (task, seed) = (Task::new(&graph, 2, options)?.pruning(options), options.seed());
    Ok(Box::pin(async move { solve(&task, seed, &tracer).await }))
}

async fn solve(task: &Task, seed: u64, tracer: &Tracer) -> Outcome {
    task.introduce(tracer).await;
    let tree = grow_minimum(&task.graph, task.built(), tracer).await;
    let mut instance = Instance::introduce(&task.graph, tree, MINIMUM, tracer).await;
    instance.existing = task.existing.as_deref();
    let result = tap::augment(&instance, seed, tracer).await;
    conclude(task, instance, result, tracer).await
}

/// The outcome and its checks for a run made elsewhere, which charged each tree edge its entry of `charges`.
pub(crate) async fn conclude_elsewhere(
    graph: &Graph,
    tree: Vec<EdgeId>,
    added: Vec<EdgeId>,
    charges: &[f64],
    bridges: Vec<EdgeId>,
    iterations: u32,
    tracer: &Tracer,
) -> Outcome {
    let instance = Instance::new(graph, tree);
    let (forest, mut costs) = (&instance.forest, vec![0.0; graph.vertex_count()]);
    forest
        .lower_ends()
        .for_each(|vertex| costs[vertex as usize] = charges[forest.parent_edge(vertex) as usize]);
    let progress = Progress { uncovered: TreeEdges::all(forest), added, costs, bridges, iterations };
    let result = instance.complete(progress, &Tracer::default()).await;
    conclude(&Task::plain(graph, 2), instance, result, tracer).await
}

async fn conclude(task: &Task, instance: Instance<'_>, result: Augmentation, tracer: &Tracer) -> Outcome {
    let graph = instance.graph;

    let edges = [task.built(), &task.new_among(&instance.tree), &result.added].concat();
    let (edges, dropped) = task.prune(edges, &instance.tree, tracer).await;
    let (weight, tree_weight) = (graph.total_weight(&edges), graph.total_weight(&instance.tree));
    // The two parts' bounds must not be added: the best subgraph need not hold this tree.
    let lower_bound = tree_weight
        .max(result.lower_bound)
        .max(lower_bound::from_degrees(graph, 2, &result.bridges))
        .min(weight);
    let summary = || {
        let parts = match dropped {
            0 => format!(
                "The tree ({}) and {} ({})",
                words::number(tree_weight),
                words::count(result.added.len(), "added edge"),
                words::number(graph.total_weight(&result.added))
            ),
            _ => "The edges that pruning has left".to_owned(),
        };
        format!(
            "Done. {parts} weigh {} together, and survive the loss of any one edge{}. No such subgraph weighs less than {}.",
            words::number(weight),
            if result.bridges.is_empty() { "" } else { " that is not a bridge" },
            words::number(lower_bound),
        )
    };
    match task.existing {
        Some(_) => task.report(&edges, RETURN, || no_less_than(lower_bound), tracer).await,
        None => tracer.step(RETURN, || (Event::Done, summary())).await,
    }

    let mut checks = vec![
        design::survives_one_failure(graph.shape(), &edges),
        design::approximation(weight, lower_bound, "at most 1 + 16·H(n)", 1.0 + 16.0 * harmonic(graph)),
        design::minimum_spanning(graph, &instance.tree),
    ];
    checks.extend(tap::charging_checks(graph, &result));
    task.complete(Outcome {
        remark: instance.remark(&result.added),
        tree: Some(instance.tree),
        edges: Some(edges),
        weight: Some(weight),
        lower_bound: Some(lower_bound),
        bridges: Some(result.bridges),
        iterations: Some(result.iterations),
        checks,
        ..Outcome::default()
    })
}
