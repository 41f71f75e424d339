//! Edge connectivity by Menger's theorem, with Ford and Fulkerson's maximum flow.

use crate::graph::{EdgeId, Multigraph, NONE, Random, VertexId};

/// How many vertices have fewer than k edge-disjoint paths to the earlier ones of their component.
/// Every cut separates some vertex from all those before it. In a random order those are soon nearby.
pub(crate) fn weak_vertices(shape: &Multigraph, k: u32) -> usize {
    let mut search = Paths {
        shape,
        is_sink: vec![false; shape.vertex_count()],
        arrivals: vec![NONE; shape.vertex_count()],
        tails: vec![NONE; shape.edge_count()],
    };
    let (mut random, mut weak) = (Random::new(0), 0);
    for mut members in shape.components() {
        random.shuffle(&mut members);
        for pair in members.windows(2) {
            search.is_sink[pair[0] as usize] = true;
            let mut used = Vec::new();
            weak += usize::from(!(0..k).all(|_| search.add_path(pair[1], &mut used)));
            used.iter().for_each(|&edge| search.tails[edge as usize] = NONE);
        }
    }
    weak
}

struct Paths<'a> {
    shape: &'a Multigraph,
    is_sink: Vec<bool>,
    /// All `NONE` between searches.
    arrivals: Vec<EdgeId>,
    /// For each edge that carries flow, the end that it flows from.
    tails: Vec<VertexId>,
}

impl Paths<'_> {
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
