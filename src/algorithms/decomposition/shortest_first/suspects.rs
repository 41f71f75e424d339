//! The vertices that may still lie on a cycle of the length that is being sought.
//!
//! No shorter cycle is left, so a search succeeds only if its root is on one of just that length. A vertex
//! whose search failed is therefore on none, and later searches find the same cycles sooner without it.

use crate::graph::{Multigraph, Residual, VertexId};

pub(super) struct Suspects {
    is_suspect: Vec<bool>,
    /// For each suspect, its edges to suspects.
    degrees: Vec<u32>,
    cleared: Vec<VertexId>,
}

impl Suspects {
    pub fn new(shape: &Multigraph, pool: &Residual) -> Self {
        let degrees: Vec<u32> = shape.vertices().map(|vertex| pool.degree(vertex) as u32).collect();
        Self { is_suspect: degrees.iter().map(|&degree| degree > 0).collect(), degrees, cleared: Vec::new() }
    }

    pub fn contains(&self, vertex: VertexId) -> bool {
        self.is_suspect[vertex as usize]
    }

    /// Whether `vertex` is a suspect with just two edges to others.
    pub fn is_forced(&self, vertex: VertexId) -> bool {
        self.contains(vertex) && self.degrees[vertex as usize] == 2
    }

    /// A cycle through these `vertices` has left the `pool`.
    pub fn lose_cycle(&mut self, vertices: &[VertexId], pool: &Residual) {
        vertices.iter().for_each(|&vertex| self.degrees[vertex as usize] -= 2);
        for &vertex in vertices {
            if self.degrees[vertex as usize] < 2 {
                self.clear(vertex, pool);
            }
        }
    }

    /// Clears `vertex`, and all that this leaves with too few edges for a cycle.
    pub fn clear(&mut self, vertex: VertexId, pool: &Residual) {
        self.cleared.extend(std::mem::take(&mut self.is_suspect[vertex as usize]).then_some(vertex));
        while let Some(vertex) = self.cleared.pop() {
            for next in pool.incidences(vertex).iter().map(|next| next.neighbour as usize) {
                if self.is_suspect[next] {
                    self.degrees[next] -= 1;
                    if self.degrees[next] < 2 {
                        self.is_suspect[next] = false;
                        self.cleared.push(next as VertexId);
                    }
                }
            }
        }
    }
}
