//! The folklore decomposition that Liu, Sachdeva and Yu recall in their §1.
//!
//! Where every vertex has three edges or more, a breadth-first search doubles in width at each depth,
//! so it runs into itself within log n steps. That gives cycles of length at most 2 log n and at most
//! 2n leftover edges, in O(mn) time.

use super::{Decomposition, Promise, RETURN};
use crate::graph::{EdgeId, Graph, Multigraph, Residual, Search, VertexId};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const REPEAT: Line = "while edges remain:";
const PEEL: Line = "  drop vertices of degree ≤ 2, until none is left; their edges are left over";
const SEARCH: Line = "  search breadth first until two branches meet";
const EXTRACT: Line = "  take out the cycle that they close";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&["Naive(G)", REPEAT, PEEL, SEARCH, EXTRACT, RETURN]];

const WHY_NONE: &str = "The algorithm searches only where every vertex has degree 3 or more. Here, dropping the \
    vertices of lower degree leaves others of lower degree, until nothing remains. It may leave 2n edges over, \
    and this sparse graph has no more than that.";

pub(crate) fn start(graph: Graph, _: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    Ok(Box::pin(async move {
        let result = decompose(&graph, &tracer).await;
        let promises = [Promise::two_log_n(&graph), Promise("2n", 2.0 * graph.vertex_count() as f64)];
        result.conclude(&graph, &tracer, promises, WHY_NONE).await
    }))
}

async fn decompose(graph: &Graph, tracer: &Tracer) -> Decomposition {
    let shape = graph.shape();
    let mut result = Decomposition::default();
    let has_loops = shape.edges().any(|edge| shape.is_loop(edge));
    // Made after the first step, so that it comes at once.
    let mut tools = None;
    let (mut round, mut edge_count) = (0, shape.edge_count());
    while edge_count > 0 {
        round += 1;
        let opening = || {
            let narration = format!(
                "Round {round} starts with {}. If every vertex has degree 3 or more, a short cycle must exist.",
                words::count(edge_count, "edge")
            );
            (format!("Round {round}"), Event::Iteration, narration)
        };
        let tracer = tracer.at_level(round).section(REPEAT, opening).await;
        let (core, search) = tools.get_or_insert_with(|| (Core::new(shape, &tracer), Search::new(shape)));

        while let Some((vertices, edges)) = core.peel() {
            result.leftover.extend(&edges);
            tracer.step(PEEL, || describe_peeling(graph, vertices, edges)).await;
        }
        let Some(closing) = core.search(search) else { break };
        let cycle = search.cycle_of(closing);
        tracer.step(SEARCH, || describe_search(graph, search, closing, has_loops)).await;
        cycle.iter().for_each(|&edge| core.remove(edge));
        let extraction = || {
            let narration = format!(
                "{} and the search tree close the cycle {}, of length {}. Its edges are taken out.",
                graph.edge_name(closing),
                graph.cycle_name(&cycle),
                cycle.len()
            );
            (Event::Cycle { edges: cycle.clone(), replaces: cycle.clone() }, narration)
        };
        tracer.step(EXTRACT, extraction).await;
        result.cycles.push(cycle);
        edge_count = core.edge_count;
    }
    result
}

fn describe_peeling(graph: &Graph, vertices: Vec<VertexId>, edges: Vec<EdgeId>) -> (Event, String) {
    let narration = format!(
        "{} {} at most 2 edges, too few for a search to branch. {} dropped, and {} {} left over.",
        graph.vertex_names(&vertices),
        words::agree(vertices.len(), "has", "each have"),
        words::agree(vertices.len(), "It is", "They are"),
        words::count(edges.len(), "edge"),
        words::agree(edges.len(), "is", "are"),
    );
    (Event::Leftover { replaces: edges.clone(), edges, vertices }, narration)
}

fn describe_search(graph: &Graph, search: &Search, closing: EdgeId, has_loops: bool) -> (Event, String) {
    let (root, edges) = (search.root(), search.tree());
    let narration = format!(
        "Every remaining vertex has degree 3 or more{}, so a search from {} must run into itself. After {}, \
         the edge {} leads to one that it has already reached.",
        if has_loops { " (a loop counts twice)" } else { "" },
        graph.label(root),
        words::count(edges.len() + 1, "vertex"),
        graph.edge_name(closing),
    );
    (Event::Search { root, edges, closing }, narration)
}

/// The remaining graph, which keeps track of the vertices that are due to be peeled.
pub(super) struct Core<'a> {
    shape: &'a Multigraph,
    residual: Residual<'a>,
    edge_count: usize,
    thin: Vec<VertexId>,
    /// No vertex before this one has an edge.
    cursor: VertexId,
    /// Only for counting.
    tracer: Tracer,
}

impl<'a> Core<'a> {
    pub fn new(shape: &'a Multigraph, tracer: &Tracer) -> Self {
        tracer.count(shape.edge_count());
        let thin = shape.vertices().filter(|&vertex| shape.degree(vertex) <= 2).collect();
        Self {
            shape,
            residual: Residual::new(shape),
            edge_count: shape.edge_count(),
            thin,
            cursor: 0,
            tracer: tracer.clone(),
        }
    }

    fn remove(&mut self, edge: EdgeId) {
        self.residual.remove(edge);
        self.edge_count -= 1;
        self.tracer.count(1);
        self.thin.extend(self.shape.ends(edge).into_iter().filter(|&end| self.residual.degree(end) <= 2));
    }

    /// Drops the vertices that have one or two edges now, and returns them with those edges.
    pub fn peel(&mut self) -> Option<(Vec<VertexId>, Vec<EdgeId>)> {
        let mut vertices = std::mem::take(&mut self.thin);
        vertices.retain(|&vertex| self.residual.degree(vertex) > 0);
        vertices.sort_unstable();
        vertices.dedup();
        let mut edges = Vec::new();
        vertices.iter().for_each(|&vertex| self.isolate(vertex, |edge| edges.push(edge)));
        (!vertices.is_empty()).then_some((vertices, edges))
    }

    /// Removes the edges at `vertex`, and passes each to `removed`.
    pub fn isolate(&mut self, vertex: VertexId, mut removed: impl FnMut(EdgeId)) {
        while let Some(&incidence) = self.residual.incidences(vertex).first() {
            self.remove(incidence.edge);
            removed(incidence.edge);
        }
    }

    /// Searches from the first vertex that has edges. Once peeling is done, that always closes a cycle.
    pub fn search(&mut self, search: &mut Search) -> Option<EdgeId> {
        self.cursor =
            (self.cursor..self.shape.vertices().end).find(|&vertex| self.residual.degree(vertex) > 0)?;
        let closing = search.first_closing_edge(&self.residual, self.cursor, u32::MAX, |_| true);
        self.tracer.count(std::mem::take(&mut search.looked));
        closing
    }
}
