//! Exchanges along trails that remove and add edges in turn, as Lin and Kernighan's do for tours.
//!
//! Such a trail keeps the degrees of its inner vertices, so few of the exchanges that gain weight
//! fail the costly test of connectivity.

use super::Milestone;
use super::progress::{Progress, Voice};
use super::subgraph::Subgraph;
use crate::graph::{EdgeId, Incidence, VertexId};
use std::collections::VecDeque;

/// How many edges to try adding after the first, second, … removal.
const BREADTH: [usize; 5] = [8, 5, 3, 2, 2];
/// Limits on the trails that start with one edge, for ties can make them very many.
const MOST_STEPS: u32 = 300;
const MOST_TESTS: u32 = 12;

/// Improves `subgraph` around `vertices` and wherever that leads, or until the work reaches `until`.
pub(super) async fn improve(
    subgraph: &mut Subgraph<'_>,
    vertices: impl Iterator<Item = VertexId>,
    until: u64,
    voice: Voice,
    progress: &mut Progress<'_>,
) {
    let problem = subgraph.problem;
    let mut is_waiting = vec![false; problem.shape.vertex_count()];
    let mut waiting: VecDeque<VertexId> =
        vertices.filter(|&vertex| !std::mem::replace(&mut is_waiting[vertex as usize], true)).collect();
    while let Some(origin) = waiting.pop_front() {
        is_waiting[origin as usize] = false;
        progress.work += u64::from(subgraph.degree(origin));
        for first in subgraph.incidences(origin).to_vec() {
            if progress.work >= until {
                return;
            }
            progress.tick().await;
            let Some([added, removed]) = Trail::exchange(subgraph, origin, first, until, &mut progress.work)
            else {
                continue;
            };
            for end in added.iter().chain(&removed).flat_map(|&edge| problem.shape.ends(edge)) {
                if !std::mem::replace(&mut is_waiting[end as usize], true) {
                    waiting.push_back(end);
                }
            }
            if voice == Voice::Aloud {
                let milestone = match added[..] {
                    [] => Milestone::Dropped { edge: first.edge },
                    _ => Milestone::Exchanged { added: &added, removed: &removed },
                };
                progress.tell(milestone).await;
            }
            break;
        }
    }
}

struct Trail<'s, 'a> {
    subgraph: &'s mut Subgraph<'a>,
    until: u64,
    work: &'s mut u64,
    origin: VertexId,
    added: Vec<EdgeId>,
    removed: Vec<EdgeId>,
    steps: u32,
    tests: u32,
}

impl<'s, 'a> Trail<'s, 'a> {
    /// Makes an exchange that removes `first`, if one gains. Returns the edges added and removed.
    #[inline(never)]
    fn exchange(
        subgraph: &'s mut Subgraph<'a>,
        origin: VertexId,
        first: Incidence,
        until: u64,
        work: &'s mut u64,
    ) -> Option<[Vec<EdgeId>; 2]> {
        let mut trail =
            Self { subgraph, until, work, origin, added: vec![], removed: vec![], steps: 0, tests: 0 };
        trail.remove(first, 0.0).then_some([trail.added, trail.removed])
    }

    fn is_spent(&self) -> bool {
        self.steps >= MOST_STEPS || self.tests >= MOST_TESTS
    }

    /// Goes on by removing an edge. Like `add` and `close`, it returns whether an exchange was made.
    fn remove(&mut self, Incidence { edge, neighbour }: Incidence, gain: f64) -> bool {
        let problem = self.subgraph.problem;
        *self.work += 4;
        if problem.is_forced(edge) || self.removed.contains(&edge) {
            return false;
        }
        self.steps += 1;
        self.removed.push(edge);
        let gain = gain + problem.cost(edge);
        if !self.is_short(neighbour) && self.close(gain) {
            return true;
        }
        let mut breadth = BREADTH[self.removed.len() - 1];
        for &next in &problem.nearest[neighbour as usize] {
            *self.work += 2;
            if breadth == 0 || problem.cost(next.edge) > gain || self.is_spent() {
                break;
            }
            if self.is_absent(next.edge) {
                breadth -= 1;
                if self.add(next, gain) {
                    return true;
                }
            }
        }
        self.removed.pop();
        false
    }

    fn add(&mut self, Incidence { edge, neighbour }: Incidence, gain: f64) -> bool {
        self.added.push(edge);
        let gain = gain - self.subgraph.problem.cost(edge);
        if self.close(gain) {
            return true;
        }
        if self.removed.len() < BREADTH.len() {
            // A failed test reorders these, which at worst tries one twice and another not at all.
            for index in 0..self.subgraph.incidences(neighbour).len() {
                if self.is_spent() {
                    break;
                }
                if self.remove(self.subgraph.incidences(neighbour)[index], gain) {
                    return true;
                }
            }
        }
        self.added.pop();
        false
    }

    /// Ends the trail here, and gives the origin its lightest absent edge if it is one short.
    fn close(&mut self, gain: f64) -> bool {
        if !self.is_short(self.origin) {
            return self.test(gain);
        }
        let problem = self.subgraph.problem;
        let nearest = &problem.nearest[self.origin as usize];
        let found = nearest.iter().position(|each| self.is_absent(each.edge));
        *self.work += found.unwrap_or(nearest.len()) as u64;
        let Some(index) = found else { return false };
        self.added.push(nearest[index].edge);
        let made = self.test(gain - problem.cost(nearest[index].edge));
        if !made {
            self.added.pop();
        }
        made
    }

    fn test(&mut self, gain: f64) -> bool {
        // A gain that is only rounding could lead round in circles.
        if gain <= 1e-13 * self.subgraph.problem.total_cost(&self.removed) {
            return false;
        }
        self.tests += 1;
        self.subgraph.try_exchange(&self.added, &self.removed, self.until, self.work)
    }

    fn is_absent(&self, edge: EdgeId) -> bool {
        !self.subgraph.contains(edge) && !self.added.contains(&edge)
    }

    /// Whether the exchange would leave `vertex` with fewer than k edges.
    fn is_short(&mut self, vertex: VertexId) -> bool {
        *self.work += 8;
        let problem = self.subgraph.problem;
        let at_vertex = |edges: &[EdgeId]| {
            edges.iter().filter(|&&edge| problem.shape.ends(edge).contains(&vertex)).count() as u32
        };
        self.subgraph.degree(vertex) + at_vertex(&self.added) < problem.k + at_vertex(&self.removed)
    }
}
