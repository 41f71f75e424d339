//! The cheapest cycle through an edge, by Dijkstra's algorithm.
//!
//! A search from one end alone can visit most of the graph. So a second comes to meet it, and what that one
//! learns keeps the first to the cheapest paths. Ties fall just as they would without it.

use crate::graph::{EdgeId, Multigraph, NONE, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const FAR: u64 = u64::MAX / 4;

/// The search from one end.
struct Side {
    /// For each vertex, the least distance so far and its last edge.
    labels: Vec<(u64, EdgeId)>,
    labelled: Vec<VertexId>,
    frontier: BinaryHeap<Reverse<(u64, VertexId)>>,
    edges_seen: usize,
}

impl Side {
    fn restart(&mut self, root: VertexId) {
        self.labelled.drain(..).for_each(|vertex| self.labels[vertex as usize].0 = FAR);
        self.frontier.clear();
        self.edges_seen = 0;
        self.offer(root, 0, NONE);
    }

    fn distance(&self, vertex: VertexId) -> u64 {
        self.labels[vertex as usize].0
    }

    fn offer(&mut self, vertex: VertexId, distance: u64, edge: EdgeId) {
        if distance < self.distance(vertex) {
            self.labels[vertex as usize] = (distance, edge);
            self.labelled.push(vertex);
            self.frontier.push(Reverse((distance, vertex)));
        }
    }

    fn nearest(&self) -> Option<(u64, VertexId)> {
        self.frontier.peek().map(|entry| entry.0)
    }
}

/// Keeps its arrays, so that a detour costs only what it visits.
pub(super) struct Detours<'a> {
    shape: &'a Multigraph,
    sides: [Side; 2],
}

impl<'a> Detours<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        let side = |()| Side {
            labels: vec![(FAR, NONE); shape.vertex_count()],
            labelled: Vec::new(),
            frontier: BinaryHeap::new(),
            edges_seen: 0,
        };
        Self { shape, sides: [(); 2].map(side) }
    }

    /// `edge` is neither a bridge nor a loop. No edge costs less than `least`, which is above 0.
    pub fn cheapest_cycle(&mut self, edge: EdgeId, least: u64, cost: impl Fn(EdgeId) -> u64) -> Vec<EdgeId> {
        let (shape, [u, v]) = (self.shape, self.shape.ends(edge));
        let [start, goal] = if shape.degree(u) <= shape.degree(v) { [u, v] } else { [v, u] };
        let onward = |vertex| shape.incidences(vertex).iter().filter(|next| next.edge != edge);
        let [forward, backward] = &mut self.sides;
        forward.restart(start);
        backward.restart(goal);

        let mut cheapest = FAR;
        while let (Some(front), Some(back)) = (forward.nearest(), backward.nearest())
            && front.0 + back.0 + least < cheapest
        {
            let is_forward =
                forward.edges_seen + shape.degree(front.1) <= backward.edges_seen + shape.degree(back.1);
            let (side, other, (distance, vertex)) = if is_forward {
                (&mut *forward, &*backward, front)
            } else {
                (&mut *backward, &*forward, back)
            };
            side.frontier.pop();
            if distance == side.distance(vertex) {
                side.edges_seen += shape.degree(vertex);
                for next in onward(vertex) {
                    let offer = distance + cost(next.edge);
                    side.offer(next.neighbour, offer, next.edge);
                    cheapest = cheapest.min(offer + other.distance(next.neighbour));
                }
            }
        }

        let horizon = backward.nearest().map_or(FAR, |back| back.0 + least);
        let may_lead_there = |vertex, distance| distance + backward.distance(vertex).min(horizon) <= cheapest;
        while let Some(Reverse((distance, vertex))) = forward.frontier.pop()
            && distance + least < forward.distance(goal)
        {
            if distance == forward.distance(vertex) && may_lead_there(vertex, distance) {
                onward(vertex)
                    .for_each(|next| forward.offer(next.neighbour, distance + cost(next.edge), next.edge));
            }
        }
        let (mut cycle, mut at) = (vec![edge], goal);
        while at != start {
            cycle.push(forward.labels[at as usize].1);
            at = shape.opposite(forward.labels[at as usize].1, at);
        }
        cycle
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::cycles::all_simple;
    use crate::graph::Random;
    use crate::graph::samples::random_multigraph;

    #[test]
    fn a_detour_is_as_cheap_as_bellman_and_ford_find() {
        let mut random = Random::new(6);
        for _ in 0..200 {
            let shape = random_multigraph(&mut random, 30, 3);
            let costs: Vec<u64> = shape.edges().map(|_| 2 + u64::from(random.below(7))).collect();
            let mut detours = Detours::new(&shape);
            for edge in shape.edges().filter(|&edge| !shape.is_loop(edge)) {
                let [start, goal] = shape.ends(edge).map(|end| end as usize);
                let mut distances = vec![FAR; shape.vertex_count()];
                distances[start] = 0;
                for other in shape.vertices().flat_map(|_| shape.edges()).filter(|&other| other != edge) {
                    let ends = shape.ends(other).map(|end| end as usize);
                    let offer = distances[ends[0]].min(distances[ends[1]]) + costs[other as usize];
                    ends.iter().for_each(|&end| distances[end] = distances[end].min(offer));
                }
                if distances[goal] < FAR {
                    let cycle = detours.cheapest_cycle(edge, 2, |edge| costs[edge as usize]);
                    assert_eq!(
                        cycle[1..].iter().map(|&edge| costs[edge as usize]).sum::<u64>(),
                        distances[goal]
                    );
                    assert!(all_simple(&shape, &[cycle]).holds);
                }
            }
        }
    }
}
