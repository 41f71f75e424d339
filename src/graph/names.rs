//! How sentences refer to a graph's vertices, edges and walks.

use super::{EdgeId, Graph, VertexId};
use crate::{Error, words};

/// The most vertices of a walk that a sentence spells out.
const LONGEST_SPELLED_WALK: usize = 9;

impl Graph {
    /// "Köln–Essen".
    pub(crate) fn pair_name(&self, [u, v]: [VertexId; 2]) -> String {
        format!("{}–{}", self.label(u), self.label(v))
    }

    /// Parallel edges are numbered, to tell them apart.
    pub(crate) fn edge_name(&self, edge: EdgeId) -> String {
        let [u, v] = self.ends(edge);
        let (shape, name) = (self.shape(), self.pair_name([u, v]));
        let (near, far) = if shape.degree(u) <= shape.degree(v) { (u, v) } else { (v, u) };
        let mut parallel: Vec<_> = shape
            .incidences(near)
            .iter()
            .filter(|next| next.neighbour == far)
            .map(|next| next.edge)
            .collect();
        parallel.dedup();
        if parallel.len() > 1 {
            format!("{name} (no. {})", parallel.partition_point(|&other| other <= edge))
        } else {
            name
        }
    }

    pub(crate) fn vertex_names(&self, vertices: &[VertexId]) -> String {
        words::list(vertices.iter().map(|&vertex| self.label(vertex)))
    }

    /// Parallel edges are numbered, to tell them apart.
    pub(crate) fn edge_names(&self, edges: &[EdgeId]) -> String {
        words::list(edges.iter().map(|&edge| self.edge_name(edge)))
    }

    /// "A–B–C–A", with the middle of a long walk left out.
    pub(crate) fn walk_name(&self, start: VertexId, walk: &[EdgeId]) -> String {
        let vertices = self.shape().vertices_along(start, walk);
        let mut labels: Vec<&str> = vertices.iter().map(|&vertex| self.label(vertex)).collect();
        if labels.len() > LONGEST_SPELLED_WALK {
            labels.splice(4..labels.len() - 2, ["…"]);
        }
        labels.join("–")
    }

    /// `fault` is a sentence without its full stop.
    pub(crate) fn bad_weight(&self, edge: EdgeId, fault: &str) -> Error {
        let (name, weight) = (self.edge_name(edge), words::number(self.weight(edge)));
        Error::Graph(format!("The edge {name} (index {edge}) has weight {weight}. {fault}."))
    }

    /// Why no algorithm could find a cycle here, if that is so.
    pub(crate) fn why_acyclic(&self) -> Option<&'static str> {
        if self.edge_count() == 0 {
            return Some("The graph has no edges.");
        }
        let is_forest = self.edge_count() + self.shape().components().len() == self.vertex_count();
        is_forest.then_some("The graph is a tree or a forest: it has no cycle at all.")
    }

    pub(crate) fn cycle_name(&self, cycle: &[EdgeId]) -> String {
        self.walk_name(self.shape().start_of(cycle), cycle)
    }
}
