//! Finds cuts across which a fractional solution carries less than k.
//!
//! In any order of the vertices, such a cut separates some vertex from all those before it, so one flow
//! for each finds one. As in Hao and Orlin's method, each flow starts from what the last has left. Along
//! a depth-first order that is nearly right already, and the searches stay short.

use super::problem::Problem;
use super::progress::Progress;
use crate::graph::{EdgeId, Incidence, Multigraph, NONE, Random, SharedSort, VertexId, part_of_each};

/// A smaller shortfall is taken for rounding.
const SHORTFALL: f64 = 1e-4;
/// Less room than this on an edge is taken for none.
const CRUMB: f64 = 1e-9;

pub(super) struct Cut {
    /// The smaller side, in ascending order.
    pub side: Vec<VertexId>,
    pub value: f64,
}

/// Returns distinct cuts, the thinnest first. Unless the budget ran out, none means that there is none.
/// If the problem has classes, only cuts that split one count, since no other can be mended.
pub(super) async fn thin_cuts(
    problem: &Problem<'_>,
    values: &[(EdgeId, f64)],
    random: &mut Random,
    progress: &mut Progress<'_>,
) -> Vec<Cut> {
    let size = problem.shape.vertex_count();
    progress.work += 200 + 10 * (size + values.len()) as u64;
    let mut network = Network {
        shape: Multigraph::new(size, values.iter().map(|&(edge, _)| problem.shape.ends(edge)).collect()),
        values,
        rooms: values.iter().map(|&(_, value)| [value; 2]).collect(),
        used: Vec::new(),
        arrivals: vec![NONE; size],
        is_sink: vec![false; size],
        reached: Vec::new(),
    };
    // Another root finds other cuts.
    let mut order = network.depth_first_order(random.below(size as u32));
    let class_of = part_of_each(size, problem.classes.as_deref().unwrap_or_default());
    order.shared_sort_by_key(|&vertex| class_of[vertex as usize]);

    let mut cuts = Vec::new();
    // Nested sides could otherwise add up to the square of the size.
    let mut room = 40 * size;
    for class in order.chunk_by(|&a, &b| class_of[a as usize] == class_of[b as usize]) {
        for pair in class.windows(2) {
            if room == 0 || progress.is_exhausted() {
                break;
            }
            network.is_sink[pair[0] as usize] = true;
            if let Some(cut) = network.cut_from(pair[1], f64::from(problem.k) - SHORTFALL, &mut progress.work)
            {
                room = room.saturating_sub(cut.side.len());
                cuts.push(cut);
            }
            progress.tick().await;
        }
        network.reset(class);
    }
    cuts.shared_sort_by(|a, b| a.side.cmp(&b.side));
    cuts.dedup_by(|a, b| a.side == b.side);
    cuts.shared_sort_by(|a, b| a.value.total_cmp(&b.value).then(a.side.len().cmp(&b.side.len())));
    cuts
}

fn smaller_side(members: &[VertexId], size: usize) -> Vec<VertexId> {
    let mut side = members.to_vec();
    side.sort_unstable();
    if 2 * side.len() < size || (2 * side.len() == size && side[0] == 0) {
        return side;
    }
    (0..size as VertexId).filter(|vertex| side.binary_search(vertex).is_err()).collect()
}

/// The edges that have values, with a flow that is conserved at every vertex but the sinks.
struct Network<'a> {
    shape: Multigraph,
    values: &'a [(EdgeId, f64)],
    /// What each edge can still carry from its lesser end, and from its greater.
    rooms: Vec<[f64; 2]>,
    /// The edges that carry flow, perhaps several times over.
    used: Vec<EdgeId>,
    arrivals: Vec<EdgeId>,
    is_sink: Vec<bool>,
    /// By the latest search.
    reached: Vec<VertexId>,
}

impl Network<'_> {
    /// Follows the edges of greatest value first.
    fn depth_first_order(&self, root: VertexId) -> Vec<VertexId> {
        let (mut order, mut is_seen) = (Vec::new(), vec![false; self.is_sink.len()]);
        let mut waiting: Vec<VertexId> = self.shape.vertices().rev().chain([root]).collect();
        while let Some(vertex) = waiting.pop() {
            if !std::mem::replace(&mut is_seen[vertex as usize], true) {
                order.push(vertex);
                for is_heavy in [false, true] {
                    let edges = self.shape.incidences(vertex).iter();
                    let alike = edges.filter(|each| (self.values[each.edge as usize].1 > 0.9) == is_heavy);
                    waiting.extend(alike.map(|each| each.neighbour));
                }
            }
        }
        order
    }

    fn reset(&mut self, sinks: &[VertexId]) {
        sinks.iter().for_each(|&vertex| self.is_sink[vertex as usize] = false);
        for edge in self.used.drain(..) {
            self.rooms[edge as usize] = [self.values[edge as usize].1; 2];
        }
    }

    /// The thinnest cut between `source` and the sinks, unless it carries `enough`.
    #[inline(never)]
    fn cut_from(&mut self, source: VertexId, enough: f64, work: &mut u64) -> Option<Cut> {
        let (mut value, mut path) = (0.0, Vec::new());
        while value < enough {
            let sink = self.search(source, work);
            path.clear();
            let mut at = sink.unwrap_or(source);
            while at != source {
                let edge = self.arrivals[at as usize];
                let from = self.shape.opposite(edge, at);
                path.push((edge, usize::from(from > at)));
                at = from;
            }
            self.reached.iter().for_each(|&vertex| self.arrivals[vertex as usize] = NONE);
            if sink.is_none() {
                *work += 10 * self.reached.len() as u64;
                return Some(Cut { side: smaller_side(&self.reached, self.is_sink.len()), value });
            }
            *work += 10 + 2 * path.len() as u64;
            let amount = path
                .iter()
                .fold(f64::INFINITY, |least, &(edge, way)| least.min(self.rooms[edge as usize][way]));
            for &(edge, way) in &path {
                let room = &mut self.rooms[edge as usize];
                if room[0] == room[1] {
                    self.used.push(edge);
                }
                room[way] -= amount;
                room[1 - way] += amount;
            }
            value += amount;
        }
        None
    }

    /// The nearest sink that more flow reaches from `source`.
    fn search(&mut self, source: VertexId, work: &mut u64) -> Option<VertexId> {
        self.reached.clear();
        self.reached.push(source);
        let mut next = 0;
        while let Some(&vertex) = self.reached.get(next) {
            (next, *work) = (next + 1, *work + 3 + self.shape.degree(vertex) as u64);
            for &Incidence { edge, neighbour } in self.shape.incidences(vertex) {
                let is_new = neighbour != source && self.arrivals[neighbour as usize] == NONE;
                if is_new && self.rooms[edge as usize][usize::from(vertex > neighbour)] > CRUMB {
                    self.arrivals[neighbour as usize] = edge;
                    self.reached.push(neighbour);
                    if self.is_sink[neighbour as usize] {
                        return Some(neighbour);
                    }
                }
            }
        }
        None
    }
}
