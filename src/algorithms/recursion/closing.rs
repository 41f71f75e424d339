use super::walks::Link;
use crate::graph::{CycleSplitter, EdgeId, Graph, VertexId};
use crate::trace::{Event, Line, Tracer};
use crate::words;

/// A walk that has returned to its start, and the edges, real or virtual, that it uses up.
pub(crate) struct ClosedWalk<'a> {
    pub start: VertexId,
    pub edges: &'a [EdgeId],
    pub replaces: &'a [Link],
}

/// Turns closed walks into simple cycles, and tells of each.
pub(crate) struct Closer<'a> {
    graph: &'a Graph,
    splitter: CycleSplitter<'a>,
    /// The line on which a walk is cut up.
    simplify: Line,
    pub cycles: Vec<Vec<EdgeId>>,
}

impl<'a> Closer<'a> {
    pub fn new(graph: &'a Graph, simplify: Line) -> Self {
        Self { graph, splitter: CycleSplitter::new(graph.shape()), simplify, cycles: Vec::new() }
    }

    /// `reason` is a sentence, without its full stop, on why the walk closes at `line`.
    pub async fn close(
        &mut self,
        walk: ClosedWalk<'_>,
        line: Line,
        reason: impl Fn() -> String,
        tracer: &Tracer,
    ) {
        let (graph, ClosedWalk { start, edges, replaces }) = (self.graph, walk);
        tracer.count(edges.len());
        if !tracer.is_listening() && self.splitter.is_short_cycle(start, edges) {
            return self.cycles.push(edges.to_vec());
        }
        let cycles = self.splitter.split(start, edges);
        let cancelled = edges.len() - cycles.iter().map(Vec::len).sum::<usize>();
        let route = || graph.walk_name(start, edges);
        if let ([cycle], 0) = (&cycles[..], cancelled) {
            let narration =
                || format!("{}. That closes the cycle {}, of length {}.", reason(), route(), edges.len());
            tracer
                .step(line, || {
                    (Event::Cycle { edges: cycle.clone(), replaces: replaces.to_vec() }, narration())
                })
                .await;
        } else {
            let flaw = if cancelled > 0 { "uses a tree edge twice" } else { "meets a vertex twice" };
            let narration = || format!("{}. That closes the walk {}, which {flaw}.", reason(), route());
            tracer
                .step(line, || {
                    (Event::ClosedWalk { edges: edges.to_vec(), replaces: replaces.to_vec() }, narration())
                })
                .await;
            for (number, cycle) in (1..).zip(&cycles) {
                let narration = || {
                    let cancelling =
                        if cancelled > 0 { "Once repeated edges cancel in pairs, the" } else { "The" };
                    let which =
                        if cycles.len() == 1 { ":".to_owned() } else { format!(". Number {number} is") };
                    let (parts, name) = (words::count(cycles.len(), "simple cycle"), graph.cycle_name(cycle));
                    format!("{cancelling} walk falls into {parts}{which} {name}, of length {}.", cycle.len())
                };
                tracer
                    .step(self.simplify, || {
                        (Event::Cycle { edges: cycle.clone(), replaces: vec![] }, narration())
                    })
                    .await;
            }
        }
        self.cycles.extend(cycles);
    }
}
