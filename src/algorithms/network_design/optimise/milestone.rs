use crate::graph::{EdgeId, VertexId};

/// Something that a viewer would want to see happen. Weights and bounds count forced edges as 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Milestone<'a> {
    /// The current solution does not need this edge.
    Dropped { edge: EdgeId },
    /// Local search made the current solution lighter.
    Exchanged { added: &'a [EdgeId], removed: &'a [EdgeId] },
    /// The relaxation of the current node was solved, and gave these edges values above 0.
    /// `node_bound` holds under the node's branches, and `lower_bound` for the whole problem.
    Relaxed { values: &'a [(EdgeId, f64)], node_bound: f64, lower_bound: f64 },
    /// Some cuts carry less than k. The thinnest has `value` and the smaller `side`.
    /// `count` rows were added: such cuts, and perhaps parity cuts.
    CutsAdded { side: &'a [VertexId], value: f64, count: u32 },
    /// Every cut carries k, but `count` sums of cuts, halved and rounded up, were violated and added.
    ParityCutsAdded { count: u32 },
    /// The search entered the node that fixes `edge` in or out.
    /// `path` holds all the node's branches from the root on, since the search jumps about the tree.
    Branched { edge: EdgeId, included: bool, path: &'a [(EdgeId, bool)] },
    /// The current node needs no further search.
    Pruned { why: Pruned },
    /// These edges, in ascending order, replace the current solution.
    Improved { edges: &'a [EdgeId], weight: f64 },
    /// The budget ran out before the proof was complete. Nothing follows.
    Exhausted,
    /// Nothing to show, but this share of the budget is spent.
    Working(f64),
}

/// Why a node was closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pruned {
    /// Its bound leaves no room for a lighter solution.
    Bound,
    /// The edges that could still be part of a lighter solution are not k-edge-connected.
    Infeasible,
    /// Its relaxation chose whole edges, which are the best solution under its branches.
    Integral,
}
