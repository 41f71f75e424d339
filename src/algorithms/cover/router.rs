//! The cheapest cycle through an edge among those that are short enough.
//!
//! Paths from one end are taken cheapest first, and a vertex is entered again only by a path of fewer edges.
//! A breadth-first search from the other end keeps pace. It completes those paths, and rules out the ones that
//! would get too long.

use crate::graph::{CycleSplitter, EdgeId, Multigraph, NONE, VertexId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// What an edge costs, at least 1, if it may be used.
type Price<'a> = &'a dyn Fn(EdgeId) -> Option<u64>;

#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub most_edges: u32,
    /// The search ends at once with a cycle whose other edges cost no more than this.
    pub good_enough: u64,
    /// After looking at so many edges, it takes the best cycle that it has.
    pub patience: usize,
}

impl Limits {
    pub const NONE: Self = Self { most_edges: u32::MAX, good_enough: 0, patience: usize::MAX };
}

/// A path, by its last edge.
#[derive(Clone, Copy)]
struct Path {
    cost: u64,
    edges: u32,
    last: EdgeId,
}

const NO_PATH: Path = Path { cost: u64::MAX, edges: NONE, last: NONE };

#[derive(Clone, Copy)]
struct Visit {
    /// The cheapest of the shortest paths from the goal.
    back: Path,
    /// The cheapest path from the start so far.
    cheapest: Path,
    /// The fewest edges of a path from the start that has been followed on.
    fewest: u32,
}

const UNSEEN: Visit = Visit { back: NO_PATH, cheapest: NO_PATH, fewest: NONE };

/// Keeps its arrays, so that a search costs only what it visits.
pub(super) struct Router<'a> {
    shape: &'a Multigraph,
    splitter: CycleSplitter<'a>,
    visits: Vec<Visit>,
    seen: Vec<VertexId>,
    /// Each path from the start, with its end and the path that it extends.
    paths: Vec<(Path, VertexId, u32)>,
    queue: BinaryHeap<Reverse<(u64, u32, u32)>>,
    /// The search from the goal has reached all within `radius`. `layer` is the rim, which has `layer_edges`.
    layer: Vec<VertexId>,
    layer_edges: usize,
    radius: u32,
    /// The least that an edge at the goal costs.
    toll: u64,
    /// The cost of the best cycle so far, and its path from the start.
    best: (u64, u32),
    /// The edges that the last search looked at.
    pub looked: usize,
}

impl<'a> Router<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        Self {
            shape,
            splitter: CycleSplitter::new(shape),
            visits: vec![UNSEEN; shape.vertex_count()],
            seen: Vec::new(),
            paths: Vec::new(),
            queue: BinaryHeap::new(),
            layer: Vec::new(),
            layer_edges: 0,
            radius: 0,
            toll: 1,
            best: (u64::MAX, NONE),
            looked: 0,
        }
    }

    /// A simple cycle that has `edge` in it, if any is within the limits.
    pub fn cycle(&mut self, edge: EdgeId, limits: Limits, price: Price) -> Option<Vec<EdgeId>> {
        let (shape, [u, v]) = (self.shape, self.shape.ends(edge));
        let [start, goal] = if shape.degree(u) >= shape.degree(v) { [u, v] } else { [v, u] };
        let price = |other| if other == edge { None } else { price(other) };
        self.restart(start, goal, limits);
        let mut forward_work = 0;
        'search: while let Some(Reverse((_, _, index))) = self.queue.pop() {
            let (path, vertex, _) = self.paths[index as usize];
            if path.cost + 1 >= self.best.0 || (self.best.1 != NONE && self.looked > limits.patience) {
                break;
            }
            if path.edges >= self.visits[vertex as usize].fewest {
                continue;
            }
            self.visits[vertex as usize].fewest = path.edges;
            while !self.layer.is_empty()
                && self.looked - forward_work + self.layer_edges <= forward_work + shape.degree(vertex)
            {
                self.spread_from_goal(&price);
            }
            if !self.is_promising(index, limits) {
                continue;
            }
            for next in shape.incidences(vertex) {
                if self.best.0 <= limits.good_enough {
                    break 'search;
                }
                (forward_work, self.looked) = (forward_work + 1, self.looked + 1);
                if let Some(cost) = price(next.edge) {
                    let longer = Path { cost: path.cost + cost, edges: path.edges + 1, last: next.edge };
                    self.offer(longer, next.neighbour, index, limits);
                }
            }
        }
        (self.best.1 != NONE).then(|| self.best_cycle(edge, goal))
    }

    fn restart(&mut self, start: VertexId, goal: VertexId, limits: Limits) {
        self.seen.drain(..).for_each(|vertex| self.visits[vertex as usize] = UNSEEN);
        self.paths.clear();
        self.queue.clear();
        let empty = Path { cost: 0, edges: 0, last: NONE };
        self.visits[goal as usize].back = empty;
        self.seen.push(goal);
        (self.layer, self.layer_edges, self.radius) = (vec![goal], self.shape.degree(goal), 0);
        (self.toll, self.best, self.looked) = (1, (u64::MAX, NONE), 0);
        self.offer(empty, start, NONE, limits);
    }

    fn spread_from_goal(&mut self, price: &impl Fn(EdgeId) -> Option<u64>) {
        self.looked += std::mem::take(&mut self.layer_edges);
        self.radius += 1;
        for vertex in std::mem::take(&mut self.layer) {
            let so_far = self.visits[vertex as usize].back.cost;
            for next in self.shape.incidences(vertex) {
                let back = &mut self.visits[next.neighbour as usize].back;
                let Some(cost) = (back.edges >= self.radius).then(|| price(next.edge)).flatten() else {
                    continue;
                };
                if back.edges == NONE {
                    self.seen.push(next.neighbour);
                    self.layer.push(next.neighbour);
                    self.layer_edges += self.shape.degree(next.neighbour);
                }
                if so_far + cost < back.cost {
                    *back = Path { cost: so_far + cost, edges: self.radius, last: next.edge };
                }
            }
        }
        if self.radius == 1 {
            self.toll =
                self.layer.iter().map(|&next| self.visits[next as usize].back.cost).min().unwrap_or(1);
        }
    }

    fn offer(&mut self, path: Path, vertex: VertexId, previous: u32, limits: Limits) {
        let Visit { cheapest, fewest, .. } = self.visits[vertex as usize];
        if path.edges >= fewest || (cheapest.cost <= path.cost && cheapest.edges <= path.edges) {
            return;
        }
        let index = self.paths.len() as u32;
        self.paths.push((path, vertex, previous));
        if self.is_promising(index, limits) {
            if path.cost < cheapest.cost {
                self.visits[vertex as usize].cheapest = path;
                self.seen.push(vertex);
            }
            self.queue.push(Reverse((path.cost, path.edges, index)));
        } else if self.best.1 != index {
            self.paths.pop();
        }
    }

    /// Notes the cycle that this path gives as it is, and says whether a longer one could give a better.
    fn is_promising(&mut self, index: u32, limits: Limits) -> bool {
        let (path, vertex, _) = self.paths[index as usize];
        let back = self.visits[vertex as usize].back;
        let to_go = if self.layer.is_empty() { back.edges } else { back.edges.min(self.radius + 1) };
        if path.edges.saturating_add(to_go) >= limits.most_edges {
            return false;
        }
        if back.edges != NONE && path.cost + back.cost < self.best.0 {
            self.best = (path.cost + back.cost, index);
        }
        to_go > 0 && path.cost + u64::from(to_go - 1) + self.toll < self.best.0
    }

    fn best_cycle(&mut self, edge: EdgeId, goal: VertexId) -> Vec<EdgeId> {
        let (mut walk, mut index) = (Vec::new(), self.best.1);
        let mut at = self.paths[index as usize].1;
        while let (Path { last, .. }, _, previous) = self.paths[index as usize]
            && previous != NONE
        {
            walk.push(last);
            index = previous;
        }
        walk.push(edge);
        walk.reverse();
        while at != goal {
            walk.push(self.visits[at as usize].back.last);
            at = self.shape.opposite(walk[walk.len() - 1], at);
        }
        // The two halves can cross if the search ended early.
        let cycle = self.splitter.split(goal, &walk).into_iter().find(|cycle| cycle.contains(&edge));
        let mut cycle = cycle.expect("the walk has the edge just once");
        let place = cycle.iter().position(|&each| each == edge).unwrap_or(0);
        cycle.rotate_left(place);
        cycle
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::cycles::all_simple;
    use crate::graph::Random;
    use crate::graph::samples::random_multigraph;

    /// Bellman and Ford's algorithm, stopped after as many rounds as the path may have edges.
    fn least_cost(shape: &Multigraph, edge: EdgeId, most_edges: u32, costs: &[u64]) -> Option<u64> {
        let [start, goal] = shape.ends(edge).map(|end| end as usize);
        let mut least: Vec<_> =
            (0..shape.vertex_count()).map(|vertex| (vertex == start).then_some(0)).collect();
        for _ in 1..most_edges {
            let before = least.clone();
            for other in shape.edges().filter(|&other| other != edge) {
                let [u, v] = shape.ends(other).map(|end| end as usize);
                for (from, to) in [(u, v), (v, u)] {
                    let offer = before[from].map(|cost| cost + costs[other as usize]);
                    least[to] = least[to].into_iter().chain(offer).min();
                }
            }
        }
        least[goal]
    }

    #[test]
    fn a_cycle_is_the_cheapest_of_its_length_and_without_patience_still_short_and_simple() {
        let mut random = Random::new(6);
        for _ in 0..300 {
            let shape = random_multigraph(&mut random, 30, 3);
            let costs: Vec<u64> = shape.edges().map(|_| 1 << (2 * random.below(4))).collect();
            let mut router = Router::new(&shape);
            for edge in shape.edges() {
                let most_edges = 1 + random.below(9);
                let least = least_cost(&shape, edge, most_edges, &costs);
                for patience in [usize::MAX, 0] {
                    let limits = Limits { most_edges, patience, ..Limits::NONE };
                    let found = router.cycle(edge, limits, &|edge| Some(costs[edge as usize]));
                    assert_eq!(found.is_some(), least.is_some());
                    let Some(cycle) = found else { continue };
                    let cost: u64 = cycle[1..].iter().map(|&edge| costs[edge as usize]).sum();
                    assert!(patience == 0 || Some(cost) == least);
                    assert!(cycle[0] == edge && cycle.len() <= most_edges as usize);
                    assert!(all_simple(&shape, &[cycle]).holds);
                }
            }
        }
    }
}
