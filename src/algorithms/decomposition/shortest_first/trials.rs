//! A local search: force in a cycle through a set-aside edge, evict the cycles in its way, and mend the damage.
//!
//! A trial that loses nothing stands, so the set-aside edges wander until they meet and can be used.

use super::splice::Change;
use super::state::State;
use crate::graph::{EdgeId, NONE, Random, VertexId};
use crate::trace::Tracer;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The search gives up when each set-aside edge has had about so many trials since the last gain.
const PATIENCE: usize = 30;
/// How many edges the search for one cycle may look at.
const MOST_LOOKED: usize = 600;

pub(super) struct Trials<'a, 'b> {
    state: &'a mut State<'b>,
    is_bridge: &'a [bool],
    random: Random,
    count: usize,
    /// For each vertex: the trial that last reached it, and by which edge.
    arrivals: Vec<(usize, EdgeId)>,
}

impl<'a, 'b> Trials<'a, 'b> {
    pub fn new(state: &'a mut State<'b>, is_bridge: &'a [bool]) -> Self {
        let arrivals = vec![(0, NONE); state.graph.vertex_count()];
        Self { state, is_bridge, random: Random::new(1), count: 0, arrivals }
    }

    /// Ends when only `floor` edges are set aside, or after looking at about `budget` edges.
    pub async fn run(mut self, floor: usize, budget: usize, tracer: &Tracer) {
        let (end, mut last_gain) = (self.state.search.looked + budget, 0);
        let mut edges: Vec<EdgeId> = Vec::new();
        while self.state.unused_count > floor && self.state.search.looked < end {
            let Some(edge) = edges.pop() else {
                edges.extend(self.state.unused().filter(|&edge| !self.is_bridge[edge as usize]));
                self.state.search.looked += self.is_bridge.len();
                if self.count >= last_gain + PATIENCE * edges.len() {
                    break;
                }
                self.random.shuffle(&mut edges);
                continue;
            };
            if self.state.cycle_of[edge as usize] == NONE {
                self.count += 1;
                if self.cycle_through(edge).is_some_and(|cycle| self.gains_by_forcing(cycle)) {
                    last_gain = self.count;
                }
                tracer.tick().await;
            }
        }
    }

    /// A short cycle at random, with few edges that other cycles hold.
    fn cycle_through(&mut self, edge: EdgeId) -> Option<Vec<EdgeId>> {
        let (shape, state) = (self.state.graph.shape(), &mut *self.state);
        let from = shape.ends(edge)[self.random.below(2) as usize];
        let (to, end) = (shape.opposite(edge, from), state.search.looked + MOST_LOOKED);
        let mut frontier = BinaryHeap::from([Reverse((0, 1, from, edge))]);
        while self.arrivals[to as usize].0 != self.count {
            let Reverse((cost, length, vertex, arrival)) = frontier.pop()?;
            if self.arrivals[vertex as usize].0 == self.count {
                continue;
            }
            self.arrivals[vertex as usize] = (self.count, arrival);
            if vertex == to || length == state.longest || state.search.looked > end {
                continue;
            }
            state.search.looked += shape.degree(vertex);
            for next in shape.incidences(vertex) {
                let is_open = next.edge != edge && !self.is_bridge[next.edge as usize];
                if is_open && self.arrivals[next.neighbour as usize].0 != self.count {
                    let is_held = state.cycle_of[next.edge as usize] != NONE;
                    let price = if is_held { 16 + self.random.below(16) } else { self.random.below(4) };
                    frontier.push(Reverse((cost + price, length + 1, next.neighbour, next.edge)));
                }
            }
        }
        let (mut cycle, mut at) = (vec![edge], to);
        while at != from {
            cycle.push(self.arrivals[at as usize].1);
            at = shape.opposite(cycle[cycle.len() - 1], at);
        }
        Some(cycle)
    }

    /// Undoes everything if it loses.
    fn gains_by_forcing(&mut self, cycle: Vec<EdgeId>) -> bool {
        let (shape, state) = (self.state.graph.shape(), &mut *self.state);
        let (before, first_new) = (state.unused_count, state.cycles.len() as u32);
        let (mut withdrawn, mut damaged): (_, Vec<VertexId>) = (Vec::new(), Vec::new());
        for &edge in &cycle {
            let index = state.cycle_of[edge as usize];
            if index != NONE {
                let old = state.withdraw(index);
                damaged.extend(&shape.vertices_along(shape.start_of(&old), &old)[1..]);
                withdrawn.push((index, old));
            }
        }
        state.add(cycle);
        self.random.shuffle(&mut damaged);
        for vertex in damaged {
            state.search.looked += shape.degree(vertex);
            while let Some(change) = state.change_near(vertex) {
                match change {
                    Change::Cycle(cycle) => state.add(cycle),
                    Change::Splice(splice) => {
                        withdrawn.push((splice.cycle, state.withdraw(splice.cycle)));
                        state.replacements(splice).into_iter().for_each(|new| state.add(new));
                    }
                }
            }
        }
        if state.unused_count > before {
            state.withdraw_from(first_new as usize);
            for (index, old) in withdrawn.into_iter().filter(|&(index, _)| index < first_new) {
                state.restore(index, old);
            }
        }
        state.unused_count < before
    }
}
