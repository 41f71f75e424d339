//! The cycles so far, and the pool of edges that they leave.

use crate::graph::{CycleSplitter, EdgeId, Graph, NONE, Residual, Search, VertexId};
use crate::trace::{Event, Line, Tracer};

pub(super) struct State<'a> {
    pub graph: &'a Graph,
    pub longest: u32,
    /// The edges among which cycles are being sought.
    pub pool: Residual<'a>,
    pub search: Search<'a>,
    pub splitter: CycleSplitter<'a>,
    /// One that was withdrawn is left empty.
    pub cycles: Vec<Vec<EdgeId>>,
    pub cycle_of: Vec<u32>,
    pub unused_count: usize,
    /// Vertices with few edges come first, since they have the fewest ways into a cycle.
    pub order: Vec<VertexId>,
}

impl<'a> State<'a> {
    pub fn new(graph: &'a Graph, longest: u32, order: Vec<VertexId>) -> Self {
        let shape = graph.shape();
        Self {
            graph,
            longest,
            pool: Residual::new(shape),
            search: Search::new(shape),
            splitter: CycleSplitter::new(shape),
            cycles: Vec::new(),
            cycle_of: vec![NONE; shape.edge_count()],
            unused_count: shape.edge_count(),
            order,
        }
    }

    pub fn unused(&self) -> impl Iterator<Item = EdgeId> {
        self.graph.shape().edges().filter(|&edge| self.cycle_of[edge as usize] == NONE)
    }

    /// The search enters only vertices that are `open`.
    pub fn short_cycle_near(
        &mut self,
        vertex: VertexId,
        length: u32,
        open: impl Fn(VertexId) -> bool,
    ) -> Option<Vec<EdgeId>> {
        let closing = (open(vertex) && self.pool.degree(vertex) > 0)
            .then(|| self.search.first_closing_edge(&self.pool, vertex, length, open))??;
        Some(self.search.cycle_of(closing))
    }

    /// Takes a cycle's edges out of the pool.
    pub async fn keep(&mut self, cycle: Vec<EdgeId>, line: Line, verdict: &str, tracer: &Tracer) {
        tracer.count(cycle.len());
        let narration =
            || format!("{}, of length {}, {verdict}.", self.graph.cycle_name(&cycle), cycle.len());
        tracer
            .step(line, || (Event::Cycle { edges: cycle.clone(), replaces: cycle.clone() }, narration()))
            .await;
        self.add(cycle);
    }

    pub fn add(&mut self, cycle: Vec<EdgeId>) {
        self.cycles.push(Vec::new());
        self.restore(self.cycles.len() as u32 - 1, cycle);
    }

    pub fn restore(&mut self, index: u32, cycle: Vec<EdgeId>) {
        for &edge in &cycle {
            self.pool.remove(edge);
            self.cycle_of[edge as usize] = index;
        }
        self.unused_count -= cycle.len();
        self.cycles[index as usize] = cycle;
    }

    /// Puts a cycle's edges back in the pool.
    pub fn withdraw(&mut self, index: u32) -> Vec<EdgeId> {
        let cycle = std::mem::take(&mut self.cycles[index as usize]);
        for &edge in &cycle {
            self.pool.insert(edge);
            self.cycle_of[edge as usize] = NONE;
        }
        self.unused_count += cycle.len();
        cycle
    }

    /// Withdraws and forgets all but the first `count` cycles.
    pub fn withdraw_from(&mut self, count: usize) -> Vec<Vec<EdgeId>> {
        let later = (count..self.cycles.len()).map(|index| self.withdraw(index as u32)).collect();
        self.cycles.truncate(count);
        later
    }
}
