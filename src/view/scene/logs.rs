//! What a scene keeps beside its ledger, in lists that cover the whole run.

use crate::graph::{EdgeId, VertexId};
use rustc_hash::FxHashMap;

pub(crate) struct VirtualEdge {
    pub ends: [VertexId; 2],
    /// The position of the step that made it.
    pub made_at: usize,
}

#[derive(Default)]
pub(crate) struct TrafficLog {
    pub purposes: Vec<String>,
    /// The positions of the steps in which vertices learn something.
    pub learned: Vec<usize>,
    /// The rounds of gathering everything at the leader, once they are known.
    pub gathering: Option<u32>,
    /// Which of the two wins, or why they were not compared.
    pub verdict: Option<String>,
}

#[derive(Default)]
pub(crate) struct SamplingLog {
    /// By the position of a step that changes weights, what they were.
    pub earlier_weights: FxHashMap<usize, Vec<f64>>,
    /// The positions of the measurements.
    pub measurements: Vec<usize>,
    /// While recording: the present bucket's cycles and side.
    pub in_cycles: Vec<EdgeId>,
    pub side: Vec<VertexId>,
}

/// The edges that one working graph has put out of play, to be restored when it is left.
#[derive(Default)]
pub(crate) struct Withheld {
    pub cut: Vec<EdgeId>,
    pub thinned: Vec<EdgeId>,
    /// Those that have a role only while a subroutine runs.
    pub lent: Vec<EdgeId>,
}

/// One graph of the recursion that counts trees.
pub(crate) struct Call {
    pub parent: Option<usize>,
    pub position: usize,
    pub counted_at: Option<usize>,
}
