use super::{RETURN, Task, lower_bound, spanning_tree, why_nothing};
use crate::check::Check;
use crate::graph::EdgeId;
use crate::trace::{Event, Tracer};
use crate::{Outcome, words};

/// A k-edge-connected spanning subgraph that grew from a tree.
pub(crate) struct Subgraph {
    pub tree: Vec<EdgeId>,
    pub edges: Vec<EdgeId>,
    pub iterations: u32,
}

pub(super) fn no_less_than(lower_bound: f64) -> String {
    format!("and no choice of candidates does it for less than {}", words::number(lower_bound))
}

impl Subgraph {
    /// Reports the last step and checks the result. The ratio is promised only in expectation, so no run can check it.
    pub async fn conclude(self, task: &Task, mut checks: Vec<Check>, tracer: &Tracer) -> Outcome {
        let (Self { tree, edges, iterations }, Task { graph, k, .. }) = (self, task);
        let (edges, _) = task.prune(edges, &tree, tracer).await;
        let (weight, lightest_tree) = (graph.total_weight(&edges), spanning_tree::lightest_with(graph, &[]));
        let lower_bound =
            graph.total_weight(&lightest_tree).max(lower_bound::from_degrees(graph, *k, &[])).min(weight);
        let summary = || {
            let (chosen, weight, bound) =
                (words::count(edges.len(), "edge"), words::number(weight), words::number(lower_bound));
            format!(
                "Done. The subgraph is {k}-edge-connected, with {chosen} and weight {weight}. No such subgraph weighs less than {bound}."
            )
        };
        match task.existing {
            Some(_) => task.report(&edges, RETURN, || no_less_than(lower_bound), tracer).await,
            None => tracer.step(RETURN, || (Event::Done, summary())).await,
        }
        checks.insert(0, task.connectivity_check(&edges));
        task.complete(Outcome {
            remark: why_nothing(graph),
            tree: Some(tree),
            edges: Some(edges),
            weight: Some(weight),
            lower_bound: Some(lower_bound),
            iterations: Some(iterations),
            checks,
            ..Outcome::default()
        })
    }
}
