//! A light k-edge-connected spanning subgraph, from §4 of Dory.
//!
//! Start from a minimum spanning tree and raise the connectivity by one at a time. That is a set cover
//! problem whose elements are the minimum cuts. Each raise adds a forest, and costs O(log n) times the
//! optimum in expectation.

use super::activation::{ACTIVATE, DOUBLE, NOMINATE, Schedule};
use super::minimum_cuts::MinimumCuts;
use super::optimise::repair::missing;
use super::spanning_tree::{KRUSKAL, grow_minimum};
use super::task::{BUILT, DROP};
use super::{K, Subgraph, Task};
use crate::check::design;
use crate::graph::{Cut, DisjointSets, EdgeId, Graph};
use crate::trace::{Candidate, Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const RAISE: Line = "for i = 1, …, k − 1:";
const LIST: Line = "  list the cuts with only i chosen edges";
const FREE: Line = "  add edges of weight 0 that cross one";
const REPEAT: Line = "  while a cut is uncovered:";
const FILTER: Line = "    add those that close no cycle of additions";
const MARK: Line = "    mark the cuts that they cross as covered";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["kECSS(G, k)"],
    KRUSKAL,
    &[RAISE, LIST, FREE, REPEAT, NOMINATE, DOUBLE, ACTIVATE, FILTER, MARK, super::RETURN, BUILT, DROP],
];

/// The list of minimum cuts can take memory in proportion to n².
const MOST_VERTICES: usize = 8000;
/// How many cuts a step lists, and how many get a step of their own.
const MOST_LISTED: usize = 100;
const MOST_SHOWN: usize = 4;

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let (k, seed) = (options.number(&K) as u32, options.seed());
    let task = Task::new(&graph, k, options)?.pruning(options).connected_enough()?;
    if k > 1 && graph.vertex_count() > MOST_VERTICES {
        let limit = words::grouped(MOST_VERTICES);
        return Err(Error::Graph(format!(
            "k-ecss lists every minimum cut, so it takes at most {limit} vertices. Try two-ecss or best-design."
        )));
    }
    Ok(Box::pin(async move {
        let graph = &task.graph;
        task.introduce(&tracer).await;
        let tree = grow_minimum(graph, task.built(), &tracer).await;
        let (mut edges, mut schedule) =
            ([task.built(), &task.new_among(&tree)].concat(), Schedule::new(graph, seed));
        // A raise needs a subgraph with no smaller cut, so it cannot go past the graph's own smallest.
        let last = task.shortfall.as_ref().map_or(k as usize - 1, |(cut, _)| cut.edges.len());
        for size in (1..=last).take_while(|_| graph.vertex_count() > 1) {
            let added = raise(graph, &edges, size, &mut schedule, &tracer).await;
            edges.extend(added);
        }
        if task.shortfall.is_some() {
            edges.extend(finish_greedily(&task, &edges, &tracer).await);
        }
        let sparse = design::few_edges(graph, &task.new_among(&edges), k);
        Subgraph { tree, edges, iterations: schedule.iterations }.conclude(&task, vec![sparse], &tracer).await
    }))
}

async fn finish_greedily(task: &Task, chosen: &[EdgeId], tracer: &Tracer) -> Vec<EdgeId> {
    let edges = missing(&task.graph, task.k, chosen, tracer).await;
    let narration = || {
        format!(
            "Some cuts cannot be covered, which the paper does not allow for. From light to heavy, each edge that crosses another cut of fewer than {} now joins: {}.",
            task.k,
            task.graph.edge_names(&edges)
        )
    };
    if !edges.is_empty() {
        tracer.step(BUILT, || (Event::Added { edges: edges.clone() }, narration())).await;
    }
    edges
}

/// One augmentation under way.
struct Raise<'a> {
    graph: &'a Graph,
    chosen: &'a [EdgeId],
    cuts: MinimumCuts<'a>,
    added: Vec<EdgeId>,
    /// The components of the added edges.
    forest: DisjointSets,
}

/// Returns edges that cover every cut of `size` edges in `chosen`, which has no smaller one.
async fn raise(
    graph: &Graph,
    chosen: &[EdgeId],
    size: usize,
    schedule: &mut Schedule<'_>,
    outer: &Tracer,
) -> Vec<EdgeId> {
    let cuts = MinimumCuts::new(graph.shape(), chosen, size);
    let mut state =
        Raise { graph, chosen, cuts, added: Vec::new(), forest: DisjointSets::new(graph.vertex_count()) };
    let tracer = outer.section(RAISE, || state.describe_cuts(size)).await;
    for (number, cut) in (1..).zip(state.cuts.list()).take(if tracer.is_listening() { MOST_SHOWN } else { 0 })
    {
        tracer.step(LIST, || describe_cut(graph, number, cut)).await;
    }

    let mut is_outside = vec![true; graph.edge_count()];
    chosen.iter().for_each(|&edge| is_outside[edge as usize] = false);
    let mut useful: Vec<Candidate> = graph
        .shape()
        .edges()
        .filter(|&edge| is_outside[edge as usize])
        .map(|edge| Candidate { edge, uncovered: 0 })
        .collect();
    state.recount(&mut useful);
    let free: Vec<EdgeId> =
        useful.iter().map(|each| each.edge).filter(|&edge| graph.weight(edge) == 0.0).collect();
    if !free.is_empty() {
        state.add(free, [FREE; 2], &tracer).await;
        state.recount(&mut useful);
    }
    schedule.odds.restart();
    while let Some((active, tracer)) =
        schedule.next_active(&schedule.nearly_best(&useful), "uncovered cut", &tracer).await
    {
        state.add(active, [FILTER, MARK], &tracer).await;
        state.recount(&mut useful);
    }
    state.added
}

impl Raise<'_> {
    fn recount(&self, useful: &mut Vec<Candidate>) {
        useful.iter_mut().for_each(|each| each.uncovered = self.cuts.crossed[each.edge as usize]);
        useful.retain(|each| each.uncovered > 0);
    }

    /// The chosen edges that lie in an uncovered cut.
    fn fragile(&self) -> Vec<EdgeId> {
        self.chosen.iter().copied().filter(|&edge| self.cuts.crossed[edge as usize] > 0).collect()
    }

    /// Kruskal's algorithm takes the added edges first and the active ones next, so this is the paper's MST.
    async fn add(&mut self, active: Vec<EdgeId>, [add_line, mark_line]: [Line; 2], tracer: &Tracer) {
        let graph = self.graph;
        let (joining, closing): (Vec<_>, Vec<_>) = active.into_iter().partition(|&edge| {
            let [u, v] = graph.ends(edge);
            self.forest.merge(u, v)
        });
        let narration = || {
            let verdict = words::agree(
                joining.len(),
                "closes no cycle of added edges, so it joins",
                "close no cycle of added edges, so they join",
            );
            format!("{} {verdict}.", graph.edge_names(&joining))
        };
        tracer.step(add_line, || (Event::Added { edges: joining.clone() }, narration())).await;
        if !closing.is_empty() {
            let narration = format!(
                "{} would close a cycle of added edges. The rest of that cycle covers the same cuts, so nothing is lost by refusing.",
                graph.edge_names(&closing)
            );
            tracer.step(add_line, || (Event::Rejected { edges: closing }, narration)).await;
        }

        let mut edges = if tracer.is_listening() { self.fragile() } else { Vec::new() };
        let covered = self.cuts.cover(&joining);
        self.added.extend(joining);
        let describe = || {
            edges.retain(|&edge| self.cuts.crossed[edge as usize] == 0);
            let narration = format!(
                "That covers {}, and leaves {}.",
                words::count(covered.len(), "cut"),
                words::grouped(self.cuts.uncovered)
            );
            let cuts = covered.iter().filter(|&&cut| cut < MOST_LISTED).map(|&cut| cut as u32).collect();
            (Event::CutsCovered { cuts, remaining: self.cuts.uncovered as u32, edges }, narration)
        };
        tracer.step(mark_line, describe).await;
    }

    fn describe_cuts(&self, size: usize) -> (String, Event, String) {
        let (edges, goal) = (words::count(size, "edge"), size + 1);
        let narration = match self.cuts.total {
            0 => format!("No cut has only {edges}, so the chosen edges are {goal}-edge-connected already."),
            total => format!(
                "The chosen edges have {} of only {edges}. To make them {goal}-edge-connected, a new edge must cross each.",
                words::count(total, "cut")
            ),
        };
        let cuts = self.cuts.list().take(MOST_LISTED).collect();
        let event = Event::Cuts {
            cuts,
            total: self.cuts.total as u32,
            edges: self.chosen.to_vec(),
            fragile: self.fragile(),
        };
        (format!("From {size} to {goal}"), event, narration)
    }
}

fn describe_cut(graph: &Graph, number: u32, cut: Cut) -> (Event, String) {
    let narration = format!(
        "Cut {number}: losing {} would separate {} from the rest.",
        graph.edge_names(&cut.edges),
        graph.vertex_names(&cut.side)
    );
    (Event::Cut { side: cut.side, edges: cut.edges }, narration)
}
