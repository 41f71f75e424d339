//! Edge connectivity by Menger's theorem, with Ford and Fulkerson's maximum flow.

use super::connectivity::Parts;
use crate::graph::{EdgeId, Multigraph, NONE, Random, VertexId};

/// How many vertices have fewer than k edge-disjoint paths to the earlier ones of their component.
/// Every cut separates some vertex from all those before it. In a random order those are soon nearby.
pub(crate) fn weak_vertices(shape: &Multigraph, k: u32) -> usize {
    let (mut search, mut random, mut weak) = (Paths::new(shape), Random::new(0), 0);
    for mut members in shape.components() {
        random.shuffle(&mut members);
        for pair in members.windows(2) {
            search.is_sink[pair[0] as usize] = true;
            weak += usize::from(!search.has_paths(pair[1], k));
        }
    }
    weak
}

/// How many of the `pairs` have fewer than k edge-disjoint paths between them.
pub(crate) fn weak_pairs(shape: &Multigraph, pairs: impl Iterator<Item = [VertexId; 2]>, k: u32) -> usize {
    // Being so connected is transitive.
    let (mut search, mut strong) = (Paths::new(shape), Parts::new(shape.vertex_count()));
    let is_weak = |&[u, v]: &[VertexId; 2]| {
        search.is_sink[v as usize] = true;
        let is_strong = strong.leader(u) == strong.leader(v) || search.has_paths(u, k) && strong.join([u, v]);
        search.is_sink[v as usize] = false;
        !is_strong
    };
    pairs.filter(is_weak).count()
}

struct Paths<'a> {
    shape: &'a Multigraph,
    is_sink: Vec<bool>,
    /// All `NONE` between searches.
    arrivals: Vec<EdgeId>,
    /// For each edge that carries flow, the end that it flows from.
    tails: Vec<VertexId>,
}

impl<'a> Paths<'a> {
    fn new(shape: &'a Multigraph) -> Self {
        let size = shape.vertex_count();
        Self {
            shape,
            is_sink: vec![false; size],
            arrivals: vec![NONE; size],
            tails: vec![NONE; shape.edge_count()],
        }
    }

    fn has_paths(&mut self, source: VertexId, count: u32) -> bool {
        let mut used = Vec::new();
        let found = (0..count).all(|_| self.add_path(source, &mut used));
        used.iter().for_each(|&edge| self.tails[edge as usize] = NONE);
        found
    }

    /// Sends one more unit from `source` to a sink, if that is possible.
    fn add_path(&mut self, source: VertexId, used: &mut Vec<EdgeId>) -> bool {
        let (mut queue, mut done, mut sink) = (vec![source], 0, None);
        while let Some(&vertex) = queue.get(done).filter(|_| sink.is_none()) {
            done += 1;
            for next in self.shape.incidences(vertex) {
                let is_new = next.neighbour != source && self.arrivals[next.neighbour as usize] == NONE;
                if is_new && self.tails[next.edge as usize] != vertex {
                    self.arrivals[next.neighbour as usize] = next.edge;
                    queue.push(next.neighbour);
                    if self.is_sink[next.neighbour as usize] {
                        sink = Some(next.neighbour);
                        break;
                    }
                }
            }
        }
        let mut at = sink.unwrap_or(source);
        while at != source {
            let edge = self.arrivals[at as usize];
            at = self.shape.opposite(edge, at);
            self.tails[edge as usize] = if self.tails[edge as usize] == NONE { at } else { NONE };
            used.push(edge);
        }
        queue.iter().for_each(|&vertex| self.arrivals[vertex as usize] = NONE);
        sink.is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::samples::{connectivity_by_brute_force, random_multigraph};

    #[test]
    fn a_connected_graph_has_a_weak_vertex_just_if_it_has_a_small_cut() {
        let mut random = Random::new(8);
        for _ in 0..1000 {
            let (shape, k) = (random_multigraph(&mut random, 8, 5), 1 + random.below(5));
            let least = connectivity_by_brute_force(&shape);
            assert!(least == 0 || (weak_vertices(&shape, k) > 0) == (least < k as usize));
        }
    }
}
