//! The edges that FasterLongerCycles leaves inside its new blocks, which can be looked up by their ends.

use crate::algorithms::recursion::walks::Link;
use crate::graph::{NONE, VertexId};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// An edge of E′, real or virtual. Its lesser end comes first.
#[derive(Clone, Copy)]
pub(super) struct Pending {
    pub ends: [VertexId; 2],
    pub link: Link,
}

impl Pending {
    /// Lists of edges are kept in this order.
    pub fn rank(&self) -> u128 {
        u128::from(pair_key(self.ends)) << 32 | u128::from(self.link)
    }
}

fn pair_key([u, v]: [VertexId; 2]) -> u64 {
    u64::from(u) << 32 | u64::from(v)
}

/// A used edge's link is `NONE`, which keeps it in order.
pub(super) struct Inner {
    /// Those that were there from the start, in order.
    given: Vec<Pending>,
    first_vertex: VertexId,
    /// Where each vertex's edges begin in `given`.
    starts: Vec<u32>,
    /// A virtual edge is made only where no edge is left, so these have no twins.
    fused: Vec<Pending>,
    places: FxHashMap<u64, u32>,
}

impl Inner {
    pub fn new(vertices: &Range<VertexId>, given: Vec<Pending>) -> Self {
        let mut starts = vec![0; vertices.len() + 1];
        given.iter().for_each(|edge| starts[(edge.ends[0] - vertices.start) as usize + 1] += 1);
        (0..vertices.len()).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        Self { given, first_vertex: vertices.start, starts, fused: Vec::new(), places: FxHashMap::default() }
    }

    pub fn add(&mut self, edge: Pending) {
        self.places.insert(pair_key(edge.ends), self.fused.len() as u32);
        self.fused.push(edge);
    }

    /// Uses up the latest edge between `ends`.
    pub fn take(&mut self, ends: [VertexId; 2]) -> Option<Link> {
        let vertex = (ends[0] - self.first_vertex) as usize;
        let row = &mut self.given[self.starts[vertex] as usize..self.starts[vertex + 1] as usize];
        let beyond = row.partition_point(|edge| (edge.ends[1], edge.link) < (ends[1], NONE));
        let edge = match row[..beyond].last_mut() {
            Some(edge) if edge.ends == ends => edge,
            _ => &mut self.fused[self.places.remove(&pair_key(ends))? as usize],
        };
        Some(std::mem::replace(&mut edge.link, NONE))
    }

    /// The edges that are still unused, in order.
    pub fn into_edges(self) -> Vec<Pending> {
        let Self { given: mut edges, mut fused, .. } = self;
        edges.retain(|edge| edge.link != NONE);
        fused.retain(|edge| edge.link != NONE);
        fused.sort_unstable_by_key(Pending::rank);
        // Merged from the back, in place.
        let mut unmerged = edges.len();
        edges.extend(&fused);
        for (earlier, edge) in fused.iter().enumerate().rev() {
            while unmerged > 0 && edges[unmerged - 1].rank() > edge.rank() {
                unmerged -= 1;
                edges[unmerged + earlier + 1] = edges[unmerged];
            }
            edges[unmerged + earlier] = *edge;
        }
        edges
    }
}
