//! Working graphs that stand in for the real one.

use crate::graph::{EdgeId, VertexId};
use std::cell::OnceCell;

pub(crate) type OverlayId = usize;

pub(crate) enum Nodes {
    /// For each node, the real vertex that it is a copy of. Copies of one vertex are consecutive.
    Copies(Vec<VertexId>),
    /// The groups of one grouping of the `parent` graph.
    Pieces { parent: OverlayId, grouping: u32 },
}

/// A graph on copies or pieces, whose edges are real ones with other ends.
pub(crate) struct Overlay {
    pub nodes: Nodes,
    /// In increasing order.
    pub edges: Vec<EdgeId>,
    pub all_ends: Vec<[u32; 2]>,
    /// As a drawing has them for the real graph, once this one has been drawn.
    pub lanes: OnceCell<Vec<f32>>,
    /// The nodes of all overlays are numbered through, in the ledger.
    pub first_node: u32,
    pub node_count: u32,
    /// How many contractions lie between the real graph and this one.
    pub contractions: u32,
}

/// Pieces are P1, P2, …, pieces of those are Q1, Q2, …, and so on.
pub(crate) fn piece_letter(contractions: u32) -> char {
    char::from(b'P' + ((contractions - 1) % 11) as u8)
}

impl Overlay {
    /// The place of a real edge among this graph's edges.
    pub fn index_of(&self, edge: EdgeId) -> Option<usize> {
        self.edges.binary_search(&edge).ok()
    }

    pub fn ends(&self, edge: EdgeId) -> Option<[u32; 2]> {
        self.index_of(edge).map(|index| self.all_ends[index])
    }
}

/// A step that made clusters or pieces, and the graph that it made them in.
pub(crate) struct Grouping {
    pub position: usize,
    pub overlay: Option<OverlayId>,
}
