//! What short cycles are for: sparsifiers, and the estimates that are built on them.
//!
//! Parter and Yogev (§1.2) and Liu, Sachdeva and Yu (§1.1) only state these results of Chu et al. and of
//! Durfee et al., so every algorithm here is reconstructed. Weights are conductances, and an edge's
//! leverage is its weight times the effective resistance between its ends.

mod bucket;
mod coin;
pub(crate) mod degree_preserving;
pub(crate) mod determinant;
pub(crate) mod eulerian;
pub(crate) mod independent_sampling;
mod input;
mod leverage;
mod network;
mod parts;
mod plan;
mod report;
pub(crate) mod resistances;
mod rounds;
pub(crate) mod settings;
mod solver;
pub(crate) mod spectral_sketch;

use crate::graph::{EdgeId, Graph, Random, VertexId};

/// Each use of randomness has its own stream, so that what only a listener sees changes nothing else.
#[derive(Clone, Copy)]
enum Stream {
    Leverage,
    Parts,
    Sides,
    Coins,
    Baseline,
    Projections,
    Draws,
    Trees,
}

impl Stream {
    fn random(self, seed: u64, round: u32) -> Random {
        Random::keyed(seed, &[self as u32, round])
    }
}

fn weights_of(graph: &Graph) -> Vec<f64> {
    graph.shape().edges().map(|edge| graph.weight(edge)).collect()
}

fn count_kept(weights: &[f64]) -> usize {
    weights.iter().filter(|&&weight| weight > 0.0).count()
}

/// The weight that enters `vertex` and that leaves it, without loops.
pub(crate) fn flows(graph: &Graph, vertex: VertexId, weight: impl Fn(EdgeId) -> f64) -> [f64; 2] {
    let mut flows = [0.0; 2];
    for next in graph.shape().incidences(vertex).iter().filter(|next| next.neighbour != vertex) {
        flows[usize::from(graph.ends(next.edge)[0] == vertex)] += weight(next.edge);
    }
    flows
}
