use super::{RETURN, lower_bound, spanning_tree, why_nothing};
use crate::check::{Check, design};
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Tracer};
use crate::{Outcome, words};

/// A k-edge-connected spanning subgraph that grew from a tree.
pub(crate) struct Subgraph {
    pub k: u32,
    pub tree: Vec<EdgeId>,
    pub edges: Vec<EdgeId>,
    pub iterations: u32,
}

impl Subgraph {
    /// Reports the last step and checks the result. The ratio is promised only in expectation, so no run can check it.
    pub async fn conclude(self, graph: &Graph, mut checks: Vec<Check>, tracer: &Tracer) -> Outcome {
        let (Self { k, tree, edges, iterations }, lightest_tree) =
            (self, spanning_tree::lightest_with(graph, &[]));
        let weight = graph.total_weight(&edges);
        let lower_bound =
            graph.total_weight(&lightest_tree).max(lower_bound::from_degrees(graph, k, &[])).min(weight);
        let summary = || {
            let (chosen, weight, bound) =
                (words::count(edges.len(), "edge"), words::number(weight), words::number(lower_bound));
            format!(
                "Done. The subgraph is {k}-edge-connected, with {chosen} and weight {weight}. No such subgraph weighs less than {bound}."
            )
        };
        tracer.step(RETURN, || (Event::Done, summary())).await;
        checks.insert(0, design::edge_connected(graph.shape(), &edges, k));
        Outcome {
            remark: why_nothing(graph),
            tree: Some(tree),
            edges: Some(edges),
            weight: Some(weight),
            lower_bound: Some(lower_bound),
            iterations: Some(iterations),
            checks,
            ..Outcome::default()
        }
    }
}
