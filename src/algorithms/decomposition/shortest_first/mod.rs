//! Our own decomposition, for when one simply wants few leftover edges and no cycle over 2 log n.
//!
//! A cycle uses an even number of edges at each vertex, so the leftover must reach every vertex of odd
//! degree. Setting aside a small such set first leaves a graph that splits into cycles completely.
//! Taking the shortest first keeps nearly all of them short, and re-splicing rescues most of the rest.
//! A local search then escapes some of the choices that were made too early.

mod lower_bound;
mod matching;
mod splice;
mod state;
mod suspects;
mod t_join;
mod trades;
mod trials;

use super::{Decomposition, Promise, RETURN};
use crate::graph::{EdgeId, Graph, cuts, radix};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Check, Error, Options, Outcome, words};
use splice::Change;
use state::State;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use suspects::Suspects;

const ODD: Line = "each vertex of odd degree must lose an edge:";
const PAIR: Line = "  pair them by short paths; set those aside";
const LENGTH: Line = "for ℓ = 1, 2, …, 2 log n:";
const TAKE: Line = "  while there is a cycle of length ℓ, take it out";
const TOO_LONG: Line = "set aside the rest, whose cycles are too long";
const IMPROVE: Line = "while it helps:";
const SPLICE: Line = "  splice a set-aside path into a cycle";
const RECLAIM: Line = "  take out short cycles of set-aside edges";
const SEARCH: Line = "unseen, try forcing in other cycles:";
const TRADE: Line = "  trade cycles for ones with more edges";
const STOP: Line = "what is still set aside is left over";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&[
    "ShortestFirst(G)",
    ODD,
    PAIR,
    LENGTH,
    TAKE,
    TOO_LONG,
    IMPROVE,
    SPLICE,
    RECLAIM,
    SEARCH,
    TRADE,
    STOP,
    RETURN,
]];

const SEARCHES_PER_BREATH: usize = 1024;

/// Where triangles or squares tile a graph, each taken forces the next. Following longer cycles so does harm.
const LONGEST_TILE: u32 = 4;

/// How many edges the local search may look at. That tapers off to none on a graph of `LARGE` edges.
const BUDGET: usize = 3_000_000;
const LARGE: usize = 100_000;
const TAPER: usize = 40;
/// The lower bound may look at so many times as many, since its looks are quicker.
const BOUND_SHARE: usize = 4;

const WHY_NONE: &str = "Every cycle of this graph is longer than 2 log n.";

pub(crate) fn start(graph: Graph, _: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let budget = BUDGET.min(TAPER * LARGE.saturating_sub(graph.edge_count()));
    Ok(work(graph, Effort { longest_tile: LONGEST_TILE, budget }, tracer))
}

/// For a caller that decomposes again and again, and so gains little from each leftover edge that is saved.
pub(crate) fn start_plain(graph: Graph, _: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    Ok(work(graph, Effort { longest_tile: 0, budget: 0 }, tracer))
}

#[derive(Clone, Copy)]
struct Effort {
    longest_tile: u32,
    budget: usize,
}

fn work(graph: Graph, effort: Effort, tracer: Tracer) -> Work<Outcome> {
    Box::pin(async move {
        let limit = Promise::two_log_n(&graph);
        let (result, floor) = decompose(&graph, (limit.1 + 1e-9) as u32, effort, &tracer).await;
        let claim = "The least that any decomposition must leave over: at most this run's leftover";
        let floor_check = Check::at_most(claim, floor as f64, result.leftover.len() as f64);
        Outcome {
            lower_bound: Some(floor as f64),
            ..result.conclude_checked(&graph, &tracer, limit, floor_check, WHY_NONE).await
        }
    })
}

/// Also returns a lower bound on the leftover of any decomposition.
async fn decompose(graph: &Graph, longest: u32, effort: Effort, tracer: &Tracer) -> (Decomposition, usize) {
    let shape = graph.shape();
    let order = radix::order(&shape.vertices().map(|vertex| shape.degree(vertex) as u64).collect::<Vec<_>>());
    let in_join = t_join::pair_odd_vertices(graph, &order, [ODD, PAIR], tracer).await;
    let join: Vec<EdgeId> = shape.edges().filter(|&edge| in_join[edge as usize]).collect();

    let mut state = State::new(graph, longest, order);
    join.iter().for_each(|&edge| state.pool.remove(edge));
    for length in 1..=longest {
        state.pool.pack();
        state.take_all(length, length <= effort.longest_tile, tracer).await;
    }
    let too_long: Vec<EdgeId> = state.unused().filter(|&edge| !in_join[edge as usize]).collect();
    if !too_long.is_empty() {
        let narration = || {
            format!(
                "The last {} edges form only cycles longer than 2 log n, which here allows {longest} edges.",
                words::grouped(too_long.len())
            )
        };
        tracer
            .step(TOO_LONG, || {
                (Event::SetAside { edges: too_long.clone(), replaces: vec![], released: vec![] }, narration())
            })
            .await;
    }

    let is_bridge = cuts::bridge_flags(shape);
    join.iter().filter(|&&edge| !is_bridge[edge as usize]).for_each(|&edge| state.pool.insert(edge));
    state.pool.pack();
    state.improve(tracer).await;
    let bound_budget = BOUND_SHARE * effort.budget;
    let floor =
        lower_bound::least_leftover(shape, &is_bridge, state.unused_count, bound_budget, tracer).await;
    if effort.budget > 0 && state.unused_count > floor {
        state.trade(&is_bridge, floor, effort.budget, [SEARCH, TRADE], tracer).await;
    }
    // The pool, the search for bridges and the lower bound each go over all the edges.
    tracer.count(3 * shape.edge_count() + state.search.looked);

    let leftover: Vec<EdgeId> = state.unused().collect();
    let reason = format!(
        "Nothing better was found. Bridges and odd degrees force any decomposition to leave at least {}",
        words::grouped(floor)
    );
    super::leave_over(&leftover, STOP, &reason, tracer).await;
    state.cycles.retain(|cycle| !cycle.is_empty());
    (Decomposition { cycles: state.cycles, leftover }, floor)
}

impl State<'_> {
    /// Takes cycles of at most `length` edges until there are none. The section opens with the first.
    ///
    /// If it `tiles`, a vertex that a cycle leaves with just two edges is next. The cycles then spread from the
    /// first as one pattern, where any other order would begin many that do not fit together.
    async fn take_all(&mut self, length: u32, tiles: bool, outer: &Tracer) {
        let (shape, mut section) = (self.graph.shape(), None);
        let mut suspects = Suspects::new(shape, &self.pool);
        let (mut forced, mut index) = (BinaryHeap::new(), 0);
        while index < self.order.len() || !forced.is_empty() {
            if index % SEARCHES_PER_BREATH == 0 && forced.is_empty() {
                outer.breathe().await;
            }
            let root = match forced.pop() {
                Some(Reverse(vertex)) => vertex,
                None => {
                    index += 1;
                    self.order[index - 1]
                }
            };
            while let Some(cycle) = self.short_cycle_near(root, length, |vertex| suspects.contains(vertex)) {
                let passed = shape.vertices_along(shape.start_of(&cycle), &cycle);
                if section.is_none() {
                    let narration = format!(
                        "No cycle is shorter than {length} now, so those of length {length} come next."
                    );
                    let opening = || (format!("Length {length}"), Event::Iteration, narration);
                    section = Some(outer.at_level(length).section(LENGTH, opening).await);
                }
                self.keep(
                    cycle,
                    TAKE,
                    "is as short as any cycle that remains",
                    section.as_ref().unwrap_or(outer),
                )
                .await;
                suspects.lose_cycle(&passed[1..], &self.pool);
                let next = passed[1..].iter().copied().filter(|&vertex| tiles && suspects.is_forced(vertex));
                forced.extend(next.map(Reverse));
            }
            suspects.clear(root, &self.pool);
        }
    }

    /// Each change shrinks the pool, so this ends.
    async fn improve(&mut self, outer: &Tracer) {
        let mut section = None;
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for index in 0..self.order.len() {
                let vertex = self.order[index];
                if index % SEARCHES_PER_BREATH == 0 {
                    outer.breathe().await;
                }
                while let Some(change) = self.change_near(vertex) {
                    has_changed = true;
                    if section.is_none() {
                        let narration = "Some set-aside edges can still be worked into cycles.";
                        let opening = || ("Re-splicing".to_owned(), Event::Phase, narration.to_owned());
                        section = Some(outer.section(IMPROVE, opening).await);
                    }
                    let tracer = section.as_ref().unwrap_or(outer);
                    match change {
                        Change::Cycle(cycle) => {
                            self.keep(cycle, RECLAIM, "is made of set-aside edges alone", tracer).await
                        }
                        Change::Splice(splice) => self.apply(splice, SPLICE, tracer).await,
                    }
                }
            }
        }
    }
}
