//! Vertices that a step pulls out of the drawing.

use super::Scene;
use super::state::Placement;
use crate::graph::{EdgeId, Forest, VertexId};

/// A larger graph keeps its drawing, since gathering its vertices would only make a blur.
const MOST_MOVED: usize = 400;

#[derive(Clone, Default)]
pub(crate) struct Formation {
    /// These face each other, each under its name. Either both are empty or neither is.
    pub sides: [Vec<VertexId>; 2],
    pub names: [&'static str; 2],
    /// These stand in a ring in the middle, in this order, and have the light.
    pub ring: Vec<VertexId>,
    /// These lie hidden in the first of the ring.
    pub merged: Vec<VertexId>,
    /// Whether the steps draw a graph of their own in place of the real edges, with a panel beside it.
    pub has_own_edges: bool,
}

pub(crate) struct RootedTree {
    pub forest: Forest,
    /// Each vertex's shares of the width and height. Empty for a graph too large to move.
    pub places: Vec<[f64; 2]>,
}

impl RootedTree {
    pub fn has(&self, edge: EdgeId, ends: [VertexId; 2]) -> bool {
        ends.iter().any(|&end| self.forest.depth(end) > 0 && self.forest.parent_edge(end) == edge)
    }
}

impl Scene {
    pub fn can_move_vertices(&self) -> bool {
        self.graph.vertex_count() <= MOST_MOVED
    }

    pub fn form(&mut self, formation: Formation) {
        self.place(Placement::Formation(self.formations.len()));
        self.formations.push(formation);
    }

    pub fn formation_at(&self, position: usize) -> Option<&Formation> {
        match self.placement_at(position) {
            Placement::Formation(index) => Some(&self.formations[index]),
            _ => None,
        }
    }

    /// Whether the real edges are out of the picture at the step that is shown.
    pub fn hides_edges(&self) -> bool {
        self.formation_at(self.position()).is_some_and(|formation| formation.has_own_edges)
    }
}
