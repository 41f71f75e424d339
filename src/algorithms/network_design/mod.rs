//! Network design after Dory: cheap subgraphs that survive the loss of edges.

pub(crate) mod activation;
pub(crate) mod best_design;
mod cactus;
pub(crate) mod cut_pairs;
pub(crate) mod fault_tolerant_mst;
pub(crate) mod greedy_tap;
mod instance;
pub(crate) mod k_ecss;
pub(crate) mod labels;
mod lower_bound;
pub(crate) mod minimum_cuts;
pub(crate) mod optimise;
mod pair_counts;
mod ratings;
mod requirements;
pub(crate) mod segments;
pub(crate) mod spanning_tree;
mod stretches;
mod subgraph;
pub(crate) mod tap;
pub(crate) mod task;
pub(crate) mod three_ecss;
pub(crate) mod two_ecss;

pub(crate) use requirements::{require_connectivity, require_costs};
pub(crate) use subgraph::Subgraph;
pub(crate) use task::Task;

use crate::graph::Graph;
use crate::trace::Line;
use crate::trace::options::{OptionRange, OptionSpec};

pub(crate) const RETURN: Line = "return the chosen edges";

pub(crate) const K: OptionSpec = OptionSpec {
    name: "k",
    label: "k",
    help: "The connectivity to reach: the result survives the loss of any k − 1 edges.",
    range: OptionRange::Integer { min: 1.0, max: 1e6, default: Some(2.0) },
};

pub(crate) fn why_nothing(graph: &Graph) -> Option<String> {
    (graph.vertex_count() < 2).then(|| "With fewer than two vertices there is nothing to connect.".to_owned())
}

/// What qualifies a count or a claim that leaves loops out, if the graph has any.
pub(crate) fn loops_aside(graph: &Graph) -> &'static str {
    if graph.shape().edges().any(|edge| graph.shape().is_loop(edge)) { ", loops aside" } else { "" }
}

/// H(n) = 1 + 1/2 + … + 1/n, and 1 for the empty graph.
fn harmonic(graph: &Graph) -> f64 {
    (1..=graph.vertex_count().max(1)).map(|term| 1.0 / term as f64).sum()
}
