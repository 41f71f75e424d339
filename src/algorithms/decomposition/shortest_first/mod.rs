//! Our own decomposition, for when one simply wants few leftover edges and no cycle over 2 log n.
//!
//! A cycle uses an even number of edges at each vertex, so the leftover must reach every vertex of odd
//! degree. Setting aside a small such set first leaves a graph that splits into cycles completely.
//! Taking the shortest first keeps nearly all of them short, and re-splicing rescues most of the rest.

mod splice;
mod suspects;
mod t_join;

use super::{Decomposition, Promise, RETURN};
use crate::graph::{CycleSplitter, EdgeId, Forest, Graph, NONE, Residual, Search, VertexId, radix};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Check, Error, Options, Outcome, words};
use suspects::Suspects;

const ODD: Line = "each vertex of odd degree must lose an edge:";
const PAIR: Line = "  pair them by short paths; set those aside";
const LENGTH: Line = "for ℓ = 1, 2, …, 2 log n:";
const TAKE: Line = "  while there is a cycle of length ℓ, take it out";
const TOO_LONG: Line = "set aside the rest, whose cycles are too long";
const IMPROVE: Line = "while it helps:";
const SPLICE: Line = "  splice a set-aside path into a cycle";
const RECLAIM: Line = "  take out short cycles of set-aside edges";
const STOP: Line = "what is still set aside is left over";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["ShortestFirst(G)", ODD, PAIR, LENGTH, TAKE, TOO_LONG, IMPROVE, SPLICE, RECLAIM, STOP, RETURN]];

const SEARCHES_PER_BREATH: usize = 1024;

const WHY_NONE: &str = "Every cycle of this graph is longer than 2 log n.";

pub(crate) fn start(graph: Graph, _: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    Ok(Box::pin(async move {
        let limit = Promise::two_log_n(&graph);
        let (result, floor) = decompose(&graph, (limit.1 + 1e-9) as u32, &tracer).await;
        let claim = "The least that any decomposition must leave over: at most this run's leftover";
        let floor_check = Check::at_most(claim, floor as f64, result.leftover.len() as f64);
        Outcome {
            lower_bound: Some(floor as f64),
            ..result.conclude_checked(&graph, &tracer, limit, floor_check, WHY_NONE).await
        }
    }))
}

struct State<'a> {
    graph: &'a Graph,
    longest: u32,
    /// The edges among which cycles are being sought.
    pool: Residual<'a>,
    search: Search<'a>,
    splitter: CycleSplitter<'a>,
    /// One that was spliced away is left empty.
    cycles: Vec<Vec<EdgeId>>,
    cycle_of: Vec<u32>,
    /// Vertices with few edges come first, since they have the fewest ways into a cycle.
    order: Vec<VertexId>,
}

/// Also returns a lower bound on the leftover of any decomposition.
async fn decompose(graph: &Graph, longest: u32, tracer: &Tracer) -> (Decomposition, usize) {
    let shape = graph.shape();
    let order = radix::order(&shape.vertices().map(|vertex| shape.degree(vertex) as u64).collect::<Vec<_>>());
    let in_join = t_join::pair_odd_vertices(graph, &order, [ODD, PAIR], tracer).await;
    let join: Vec<EdgeId> = shape.edges().filter(|&edge| in_join[edge as usize]).collect();

    let (pool, search, splitter) = (Residual::new(shape), Search::new(shape), CycleSplitter::new(shape));
    let mut state = State {
        graph,
        longest,
        pool,
        search,
        splitter,
        cycles: Vec::new(),
        cycle_of: vec![NONE; shape.edge_count()],
        order,
    };
    join.iter().for_each(|&edge| state.pool.remove(edge));
    for length in 1..=longest {
        state.take_all(length, tracer).await;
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

    let loads = Forest::breadth_first(shape, |_| true).fundamental_loads(shape);
    let is_bridge = |edge: EdgeId| loads[edge as usize] == 0;
    join.iter().filter(|&&edge| !is_bridge(edge)).for_each(|&edge| state.pool.insert(edge));
    state.improve(tracer).await;
    // The pool, the search for bridges and the lower bound each go over all the edges.
    tracer.count(3 * shape.edge_count() + state.search.looked);

    let (leftover, floor) = (state.unused().collect::<Vec<_>>(), t_join::lower_bound(shape, is_bridge));
    let reason = format!(
        "Nothing more helps. Bridges and odd degrees force any decomposition to leave at least {}",
        words::grouped(floor)
    );
    super::leave_over(&leftover, STOP, &reason, tracer).await;
    state.cycles.retain(|cycle| !cycle.is_empty());
    (Decomposition { cycles: state.cycles, leftover }, floor)
}

impl State<'_> {
    fn unused(&self) -> impl Iterator<Item = EdgeId> {
        self.graph.shape().edges().filter(|&edge| self.cycle_of[edge as usize] == NONE)
    }

    /// The search enters only vertices that are `open`.
    fn short_cycle_near(
        &mut self,
        vertex: VertexId,
        length: u32,
        open: impl Fn(VertexId) -> bool,
    ) -> Option<Vec<EdgeId>> {
        let closing = (open(vertex) && self.pool.degree(vertex) > 0)
            .then(|| self.search.first_closing_edge(&self.pool, vertex, length, open))??;
        Some(self.search.cycle_of(closing))
    }

    /// Takes cycles of at most `length` edges until there are none. The section opens with the first.
    async fn take_all(&mut self, length: u32, outer: &Tracer) {
        let (shape, mut section) = (self.graph.shape(), None);
        let mut suspects = Suspects::new(shape, &self.pool);
        for index in 0..self.order.len() {
            let root = self.order[index];
            if index % SEARCHES_PER_BREATH == 0 {
                outer.breathe().await;
            }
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
            }
            suspects.clear(root, &self.pool);
        }
    }

    /// Takes a cycle's edges out of the pool.
    async fn keep(&mut self, cycle: Vec<EdgeId>, line: Line, verdict: &str, tracer: &Tracer) {
        for &edge in &cycle {
            self.pool.remove(edge);
            self.cycle_of[edge as usize] = self.cycles.len() as u32;
        }
        tracer.count(cycle.len());
        let narration =
            || format!("{}, of length {}, {verdict}.", self.graph.cycle_name(&cycle), cycle.len());
        tracer
            .step(line, || (Event::Cycle { edges: cycle.clone(), replaces: cycle.clone() }, narration()))
            .await;
        self.cycles.push(cycle);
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
                        Change::Splice(splice) => self.apply(splice, tracer).await,
                    }
                }
            }
        }
    }

    fn change_near(&mut self, vertex: VertexId) -> Option<Change> {
        self.short_cycle_near(vertex, self.longest, |_| true)
            .map(Change::Cycle)
            .or_else(|| self.best_splice(vertex).map(Change::Splice))
    }
}

enum Change {
    Cycle(Vec<EdgeId>),
    Splice(splice::Splice),
}
