//! Two greedy passes, each by one test of k disjoint paths for an edge.

use super::problem::Problem;
use super::subgraph::Subgraph;
use crate::graph::{DisjointSets, EdgeId, Graph};
use crate::trace::Tracer;

/// From light to heavy, the edges whose ends have fewer than k paths in the `chosen` ones and those taken before.
pub(crate) async fn missing(graph: &Graph, k: u32, chosen: &[EdgeId], tracer: &Tracer) -> Vec<EdgeId> {
    let problem = Problem::new(graph, k, &[]);
    let (mut subgraph, mut strong) =
        (Subgraph::new(&problem, chosen), DisjointSets::new(graph.vertex_count()));
    let mut added = Vec::new();
    for &edge in &problem.by_cost {
        let [u, v] = graph.ends(edge);
        if subgraph.contains(edge) || strong.find(u) == strong.find(v) {
            continue;
        }
        if subgraph.has_k_paths([u, v], u64::MAX, &mut 0) {
            strong.merge(u, v);
        } else {
            subgraph.insert(edge);
            added.push(edge);
        }
        tracer.tick().await;
    }
    added
}

/// From heavy to light, those of the `chosen` edges that can go one after another. The `forced` ones stay.
pub(crate) async fn redundant(
    graph: &Graph,
    k: u32,
    chosen: &[EdgeId],
    forced: &[EdgeId],
    tracer: &Tracer,
) -> Vec<EdgeId> {
    let problem = Problem::new(graph, k, forced);
    let (mut subgraph, mut dropped) = (Subgraph::new(&problem, chosen), Vec::new());
    for &edge in problem.by_cost.iter().rev().filter(|&&edge| !problem.is_forced(edge)) {
        if subgraph.contains(edge) {
            // A loop is in no cut.
            dropped.extend(
                (problem.shape.is_loop(edge) || subgraph.try_exchange(&[], &[edge], u64::MAX, &mut 0))
                    .then_some(edge),
            );
            tracer.tick().await;
        }
    }
    dropped
}
