//! A changing set of edges that can tell whether two vertices are joined by k disjoint paths.

use super::problem::Problem;
use crate::graph::{EdgeId, Incidence, NONE, VertexId};

pub(super) struct Subgraph<'a> {
    pub problem: &'a Problem<'a>,
    chosen: Vec<bool>,
    incidences: Vec<Vec<Incidence>>,
    /// The end from which a unit of flow enters each edge, or [`NONE`].
    flow_from: Vec<VertexId>,
    carrying: Vec<EdgeId>,
    /// A search marks its source's side with `stamp` and its sink's with `stamp + 1`.
    marks: Vec<u64>,
    stamp: u64,
    reached_by: Vec<EdgeId>,
    queues: [Vec<VertexId>; 2],
}

impl<'a> Subgraph<'a> {
    pub fn new(problem: &'a Problem<'a>, edges: &[EdgeId]) -> Self {
        let (vertex_count, edge_count) = (problem.shape.vertex_count(), problem.shape.edge_count());
        let mut subgraph = Self {
            problem,
            chosen: vec![false; edge_count],
            incidences: vec![Vec::new(); vertex_count],
            flow_from: vec![NONE; edge_count],
            carrying: Vec::new(),
            marks: vec![0; vertex_count],
            stamp: 0,
            reached_by: vec![NONE; vertex_count],
            queues: Default::default(),
        };
        edges.iter().for_each(|&edge| subgraph.insert(edge));
        subgraph
    }

    pub fn contains(&self, edge: EdgeId) -> bool {
        self.chosen[edge as usize]
    }

    pub fn edges(&self) -> Vec<EdgeId> {
        self.problem.shape.edges().filter(|&edge| self.contains(edge)).collect()
    }

    /// Loops are left out.
    pub fn incidences(&self, vertex: VertexId) -> &[Incidence] {
        &self.incidences[vertex as usize]
    }

    pub fn degree(&self, vertex: VertexId) -> u32 {
        self.incidences(vertex).len() as u32
    }

    pub fn insert(&mut self, edge: EdgeId) {
        self.chosen[edge as usize] = true;
        let [u, v] = self.problem.shape.ends(edge);
        if u != v {
            self.incidences[u as usize].push(Incidence { edge, neighbour: v });
            self.incidences[v as usize].push(Incidence { edge, neighbour: u });
        }
    }

    fn remove(&mut self, edge: EdgeId, work: &mut u64) {
        self.chosen[edge as usize] = false;
        for end in self.problem.shape.ends(edge) {
            *work += 4 + u64::from(self.degree(end));
            self.incidences[end as usize].retain(|each| each.edge != edge);
        }
    }

    /// Makes the exchange if the subgraph is shown to stay k-edge-connected before the work reaches
    /// `until`, and returns whether it did.
    #[inline(never)]
    pub fn try_exchange(&mut self, added: &[EdgeId], removed: &[EdgeId], until: u64, work: &mut u64) -> bool {
        added.iter().for_each(|&edge| self.insert(edge));
        removed.iter().for_each(|&edge| self.remove(edge, work));
        // Only a cut that lost an edge can have become too thin.
        let holds = removed.iter().all(|&edge| self.has_k_paths(self.problem.shape.ends(edge), until, work));
        if !holds {
            removed.iter().for_each(|&edge| self.insert(edge));
            added.iter().for_each(|&edge| self.remove(edge, work));
        }
        holds
    }

    pub fn has_k_paths(&mut self, ends: [VertexId; 2], until: u64, work: &mut u64) -> bool {
        let k = self.problem.k;
        let found =
            ends.iter().all(|&end| self.degree(end) >= k) && (0..k).all(|_| self.augment(ends, until, work));
        self.carrying.drain(..).for_each(|edge| self.flow_from[edge as usize] = NONE);
        found
    }

    /// Searches from both ends at once, so that a failure costs only the smaller side of the cut.
    fn augment(&mut self, ends: [VertexId; 2], until: u64, work: &mut u64) -> bool {
        self.stamp += 2;
        for (side, end) in ends.into_iter().enumerate() {
            self.marks[end as usize] = self.stamp + side as u64;
            self.reached_by[end as usize] = NONE;
            self.queues[side].clear();
            self.queues[side].push(end);
        }
        let mut next = 0;
        while *work < until {
            for side in 0..2 {
                let Some(&vertex) = self.queues[side].get(next) else { return false };
                *work += 2 + u64::from(self.degree(vertex));
                for &Incidence { edge, neighbour } in &self.incidences[vertex as usize] {
                    let tail = [vertex, neighbour][side];
                    let mark = self.marks[neighbour as usize];
                    if mark == self.stamp + side as u64 || self.flow_from[edge as usize] == tail {
                        continue;
                    }
                    if mark >= self.stamp {
                        self.send_through(edge, tail);
                        return true;
                    }
                    self.marks[neighbour as usize] = self.stamp + side as u64;
                    self.reached_by[neighbour as usize] = edge;
                    self.queues[side].push(neighbour);
                }
            }
            next += 1;
        }
        false
    }

    /// Sends a unit along the path on which the two searches met at `meeting`.
    fn send_through(&mut self, meeting: EdgeId, tail: VertexId) {
        let shape = self.problem.shape;
        self.send(meeting, tail);
        for (side, mut vertex) in [tail, shape.opposite(meeting, tail)].into_iter().enumerate() {
            while self.reached_by[vertex as usize] != NONE {
                let edge = self.reached_by[vertex as usize];
                let previous = shape.opposite(edge, vertex);
                self.send(edge, [previous, vertex][side]);
                vertex = previous;
            }
        }
    }

    fn send(&mut self, edge: EdgeId, tail: VertexId) {
        let from = &mut self.flow_from[edge as usize];
        // Opposite units cancel.
        *from = if *from == NONE { tail } else { NONE };
        self.carrying.push(edge);
    }
}
