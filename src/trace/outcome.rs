use super::{Check, Errors};
use serde::Serialize;
use tsify::Tsify;

/// What a run produced. Which of the optional fields are present depends on the algorithm.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Outcome {
    /// How many edges an estimate was solved on.
    #[serde(skip)]
    pub(crate) sketch_size: Option<usize>,
    /// Simple cycles, each with its edges in order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cycles: Option<Vec<Vec<u32>>>,
    /// The edges that are in no cycle.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leftover: Option<Vec<u32>>,
    /// The edges that a cover leaves out: the bridges.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uncovered: Option<Vec<u32>>,
    /// The most cycles of a cover that share one edge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub congestion: Option<u32>,
    /// The longest of the edges' shortest cycles, which no cover can beat. Absent if finding it would take far
    /// longer than the cover did.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub least_length: Option<u32>,
    /// How often a sequential decomposition or cover looked at an edge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub operations: Option<u64>,
    /// The edges of the spanning tree or forest that was augmented. `prune` may drop some from `edges`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<Vec<u32>>,
    /// The edges added to a tree, or the whole subgraph where one was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edges: Option<Vec<u32>>,
    /// With the option `existing`, those of `edges` that are new.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub added: Option<Vec<u32>>,
    /// With that option, those of `edges` that still lie in a cut of fewer than k, since no candidate helps there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weak: Option<Vec<u32>>,
    /// The total weight of `edges`, without any that were `existing`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<f64>,
    /// For a sparsifier, the new weight of each of `edges`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weights: Option<Vec<f64>>,
    /// For a sparsifier, what it really reached.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub errors: Option<Errors>,
    /// The estimated resistance of each pair that was asked for; infinite where no path joins one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resistances: Option<Vec<f64>>,
    /// The natural logarithm of the estimated number of spanning trees; −∞ if there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub log_determinant: Option<f64>,
    /// The same for the true number, by exact elimination.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact_log_determinant: Option<f64>,
    /// No solution weighs less than this, or for a decomposition leaves fewer edges over.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lower_bound: Option<f64>,
    /// The edges that lie on no cycle of the graph.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bridges: Option<Vec<u32>>,
    /// How many times the main loop ran.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub iterations: Option<u32>,
    /// Whether `edges` are proved to be the lightest solution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub optimal: Option<bool>,
    /// The groups of two or more edges that share a label other than 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub classes: Option<Vec<Vec<u32>>>,
    /// The parts of `tree`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub segments: Option<Vec<Segment>>,
    /// The rounds that the network took.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rounds: Option<u32>,
    /// The messages that it sent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub messages: Option<u64>,
    /// The size of the largest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_message_bits: Option<u32>,
    /// Why the algorithm found nothing on this graph, or less than was asked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remark: Option<String>,
    /// The result measured against its definition and the paper's promises.
    pub checks: Vec<Check>,
}

/// A subtree that meets the rest of its tree only at `root` and `descendant`.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Segment {
    /// Its top vertex.
    pub root: u32,
    /// The lower end of its highway.
    pub descendant: u32,
    /// The edges from `root` down to `descendant`; none if those are the same.
    pub highway: Vec<u32>,
    /// All its edges, the highway's included.
    pub edges: Vec<u32>,
}
