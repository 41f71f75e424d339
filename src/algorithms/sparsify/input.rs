//! The graphs that the sparsifiers refuse.

use crate::graph::{EdgeId, Graph};
use crate::{Error, words};

const MOST_VERTICES: usize = 20_000;
const MOST_EDGES: usize = 500_000;
/// Beyond this ratio, a light edge is lost in the rounding of a heavy one's sums.
const WIDEST_RATIO: f64 = 1e12;

/// Refuses a graph that is too large, or whose weights cannot be conductances.
pub(super) fn require_conductances(graph: &Graph) -> Result<(), Error> {
    if graph.vertex_count() > MOST_VERTICES || graph.edge_count() > MOST_EDGES {
        return Err(Error::Graph(format!(
            "This algorithm solves many linear systems on the graph, so it takes at most {} and {}.",
            words::count(MOST_VERTICES, "vertex"),
            words::count(MOST_EDGES, "edge")
        )));
    }
    let refuse = |edge, fault| Err(graph.bad_weight(edge, fault));
    let mut heaviest: f64 = 0.0;
    for edge in graph.shape().edges() {
        let weight = graph.weight(edge);
        if !(0.0..f64::INFINITY).contains(&weight) {
            return refuse(edge, "This algorithm needs weights that are finite and not negative");
        } else if weight != 0.0 && !(1e-100..=1e100).contains(&weight) {
            return refuse(
                edge,
                "Its square must not overflow; scale the weights to between 1e-100 and 1e100",
            );
        }
        heaviest = heaviest.max(weight);
    }
    let is_lost = |&edge: &EdgeId| graph.weight(edge) > 0.0 && graph.weight(edge) * WIDEST_RATIO < heaviest;
    graph.shape().edges().find(is_lost).map_or(Ok(()), |edge| {
        refuse(
            edge,
            "Beside an edge over 1e12 times as heavy it would be lost in rounding; make it 0, or heavier",
        )
    })
}

/// Refuses a graph unless it is directed and as much weight enters each vertex as leaves it.
pub(super) fn require_balance(graph: &Graph) -> Result<(), Error> {
    if !graph.is_directed() {
        return Err(Error::Graph(
            "The Eulerian sparsifier needs a directed graph, and this one is undirected. Keep its directions when opening it, \
             tick “Directed edges” under Draw, or try degree-preserving."
                .to_owned(),
        ));
    }
    let flows = |vertex| super::flows(graph, vertex, |edge| graph.weight(edge));
    let is_unbalanced = |&vertex: &u32| {
        let [inward, outward] = flows(vertex);
        (inward - outward).abs() > 1e-9 * (inward + outward)
    };
    let vertices: Vec<u32> = graph.shape().vertices().filter(is_unbalanced).collect();
    let Some(&first) = vertices.first() else { return Ok(()) };
    let [inward, outward] = match flows(first).map(words::number) {
        // Rounding would hide the difference.
        [inward, outward] if inward == outward => flows(first).map(|flow| format!("{flow:?}")),
        rounded => rounded,
    };
    let message = format!(
        "The graph is not Eulerian: the weight coming in differs from that going out at {}. {} has {inward} in and {outward} out.",
        graph.vertex_names(&vertices),
        graph.label(first)
    );
    Err(Error::Unbalanced { vertices, message })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slight_imbalance_is_shown_in_full() {
        let graph = Graph::new(["a", "b"], [(0, 1, 0.3333), (1, 0, 0.33333)]).unwrap();
        let graph = Graph::from_parts(crate::graph::Parts { directed: true, ..graph.to_parts() });
        let message = require_balance(&graph).unwrap_err().to_string();
        assert!(message.ends_with("a has 0.33333 in and 0.3333 out."), "{message}");
    }
}
