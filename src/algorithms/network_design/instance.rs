//! A tree augmentation problem, and what the algorithms for it have in common.

use super::lower_bound;
use crate::check::{Check, design};
use crate::graph::{DisjointSets, EdgeId, Forest, Graph, TreePaths, VertexId};
use crate::trace::{Charge, Event, Line, Tracer};
use crate::{Outcome, words};

pub(super) const BEGIN: Line = "an edge covers the path in T between its ends";
pub(super) const BRIDGES: Line = "set aside the bridges: nothing covers them";
const FREE: Line = "add every edge of weight 0";
pub(super) const PRELUDE: &[Line] = &[BEGIN, BRIDGES, FREE];
pub(super) const REPEAT: Line = "while a tree edge is uncovered:";
pub(super) const MARK: Line = "  mark what is now covered";
pub(super) const BOUND: Line = "(analysis) scale the charges to a lower bound";
pub(super) const RETURN: Line = "return the added edges";

/// An edge outside the tree. It covers the tree paths from its two ends up to `meet`, all three
/// being numbered as in the instance's forest.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub edge: EdgeId,
    pub ends: [VertexId; 2],
    pub meet: VertexId,
    pub weight: f64,
}

/// A shrinking set of tree edges, each named by its lower end. A path is walked in time proportional
/// to the members on it, since union–find skips the rest.
#[derive(Clone)]
pub(super) struct TreeEdges<'a> {
    forest: &'a Forest,
    skip: DisjointSets,
    pub count: usize,
}

impl<'a> TreeEdges<'a> {
    pub fn all(forest: &'a Forest) -> Self {
        Self { forest, skip: DisjointSets::new(forest.vertex_count()), count: forest.lower_ends().count() }
    }

    pub fn contains(&self, lower_end: VertexId) -> bool {
        self.skip.is_representative(lower_end)
    }

    pub fn remove(&mut self, lower_end: VertexId) {
        self.skip.merge(lower_end, self.forest.parent(lower_end));
        self.count -= 1;
    }

    /// Removes the members that `link` covers, and passes each to `taken`.
    pub fn take_path(&mut self, link: &Link, mut taken: impl FnMut(VertexId)) {
        for end in link.ends {
            let mut lower_end = self.skip.find(end);
            while lower_end > link.meet {
                self.remove(lower_end);
                taken(lower_end);
                lower_end = self.skip.find(lower_end);
            }
        }
    }
}

pub(super) struct Instance<'a> {
    pub graph: &'a Graph,
    pub tree: Vec<EdgeId>,
    /// Its vertices are numbered depth first, so that an ancestor is lesser and a path lies close together.
    pub forest: Forest,
    /// That number for each of the graph's vertices.
    numbers: Vec<VertexId>,
    /// Those of the links.
    pub paths: TreePaths,
    /// In the order of their edges. Loops cover nothing and are left out.
    pub links: Vec<Link>,
    /// Present if a network is being strengthened: its edges, which weigh 0, in ascending order.
    pub existing: Option<&'a [EdgeId]>,
}

/// An augmentation under construction.
pub(super) struct Progress<'a> {
    pub uncovered: TreeEdges<'a>,
    pub added: Vec<EdgeId>,
    /// What §3.3 charges each tree edge, by its lower end.
    pub costs: Vec<f64>,
    pub bridges: Vec<EdgeId>,
    pub iterations: u32,
}

impl Progress<'_> {
    /// What qualifies a count of the `uncovered`.
    fn aside(&self) -> &'static str {
        if self.bridges.is_empty() { "" } else { ", bridges aside" }
    }
}

/// A finished augmentation.
pub(super) struct Augmentation {
    pub added: Vec<EdgeId>,
    pub bridges: Vec<EdgeId>,
    pub iterations: u32,
    pub total_cost: f64,
    pub lower_bound: f64,
    /// The most that any edge's tree path was charged, as a multiple of that edge's weight.
    pub overload: f64,
}

impl<'a> Instance<'a> {
    pub fn new(graph: &'a Graph, tree: Vec<EdgeId>) -> Self {
        let shape = graph.shape();
        let forest = Forest::of_edges(shape, &tree);
        let numbers = forest.depth_first_numbers();
        let (forest, mut outside) = (forest.renumbered(&numbers), forest.outside(shape));
        outside.retain(|&edge| !shape.is_loop(edge));
        let ends_of = |edge| shape.ends(edge).map(|end| numbers[end as usize]);
        let paths = TreePaths::new(&forest, outside.iter().map(|&edge| ends_of(edge)).collect());
        let link = |(&edge, &meet)| Link { edge, ends: ends_of(edge), meet, weight: graph.weight(edge) };
        let links = outside.iter().zip(&paths.meets).map(link).collect();
        Self { graph, tree, forest, numbers, paths, links, existing: None }
    }

    /// Shows the tree, which a sentence calls `name`, before the longer work of [`Self::new`].
    pub async fn introduce(graph: &'a Graph, tree: Vec<EdgeId>, name: &str, tracer: &Tracer) -> Self {
        tracer.step(BEGIN, || describe_tree(graph, &tree, name)).await;
        Self::new(graph, tree)
    }

    /// Sets the bridges aside.
    pub async fn begin(&self, tracer: &Tracer) -> Progress<'_> {
        let (graph, forest) = (self.graph, &self.forest);
        let mut uncovered = TreeEdges::all(forest);
        let (is_coverable, mut bridges) = (self.paths.covered(forest), Vec::new());
        for lower_end in forest.lower_ends().filter(|&lower_end| !is_coverable[lower_end as usize]) {
            uncovered.remove(lower_end);
            bridges.push(forest.parent_edge(lower_end));
        }
        bridges.sort_unstable();
        if !bridges.is_empty() {
            let narration = || {
                let verdict = words::agree(bridges.len(), "is a bridge: it lies", "are bridges: they lie");
                let names = graph.edge_names(&bridges);
                format!("{names} {verdict} on no cycle of the graph, so no choice of edges can help there.")
            };
            tracer.step(BRIDGES, || (Event::Bridges { edges: bridges.clone() }, narration())).await;
        }

        let costs = vec![0.0; forest.vertex_count()];
        Progress { uncovered, added: Vec::new(), costs, bridges, iterations: 0 }
    }

    /// As [`Self::begin`], and then adds the edges that cost nothing.
    pub async fn begin_with_free_edges(&self, tracer: &Tracer) -> Progress<'_> {
        let (graph, mut progress) = (self.graph, self.begin(tracer).await);
        let mut free: Vec<Link> = self.links.iter().filter(|link| link.weight == 0.0).copied().collect();
        if let Some(existing) = self.existing {
            free = self.cover_by_existing(free, existing, &mut progress, tracer).await;
        }
        if !free.is_empty() {
            let describe = || {
                let edges: Vec<_> = free.iter().map(|link| link.edge).collect();
                let verdict =
                    words::agree(edges.len(), "weighs nothing, so it is", "weigh nothing, so they are");
                let narration = format!("{} {verdict} added at once.", graph.edge_names(&edges));
                (Event::Added { edges }, narration)
            };
            tracer.step(FREE, describe).await;
            self.add(&free, &mut progress, FREE, tracer).await;
        }
        progress
    }

    /// Takes in those of the `free` links that exist. Returns those of the others that still cover something in their turn,
    /// since a link to a site at the same place is not worth proposing unless it helps.
    async fn cover_by_existing(
        &self,
        free: Vec<Link>,
        existing: &[EdgeId],
        progress: &mut Progress<'_>,
        tracer: &Tracer,
    ) -> Vec<Link> {
        let (built, mut others): (Vec<Link>, _) =
            free.into_iter().partition(|link| existing.binary_search(&link.edge).is_ok());
        let mut edges = Vec::new();
        for link in &built {
            progress.uncovered.take_path(link, |lower_end| edges.push(self.forest.parent_edge(lower_end)));
        }
        if !edges.is_empty() {
            let narration = format!(
                "Existing edges outside the tree cover {} already. That leaves {}{}.",
                words::count(edges.len(), "tree edge"),
                words::grouped(progress.uncovered.count),
                progress.aside()
            );
            tracer.step(FREE, || (Event::Covered { edges }, narration)).await;
        }
        let mut uncovered = progress.uncovered.clone();
        others.retain(|link| {
            let before = uncovered.count;
            uncovered.take_path(link, |_| {});
            uncovered.count < before
        });
        others
    }

    /// Opens the next iteration, and returns its tracer.
    pub async fn iterate(&self, progress: &mut Progress<'_>, tracer: &Tracer) -> Tracer {
        progress.iterations += 1;
        let (number, left, aside) = (progress.iterations, progress.uncovered.count, progress.aside());
        let opening = || {
            let narration = format!(
                "Iteration {number}: {} {} uncovered{aside}. Each edge outside the tree counts how many it would cover.",
                words::count(left, "tree edge"),
                words::agree(left, "is", "are"),
            );
            (format!("Iteration {number}"), Event::Iteration, narration)
        };
        tracer.at_level(number).section(REPEAT, opening).await
    }

    /// Adds `links` and reports what they cover.
    pub async fn add(&self, links: &[Link], progress: &mut Progress<'_>, line: Line, tracer: &Tracer) {
        let mut edges = Vec::new();
        for link in links {
            progress.added.push(link.edge);
            progress.uncovered.take_path(link, |lower_end| edges.push(self.forest.parent_edge(lower_end)));
        }
        let describe = || {
            let rest = match progress.uncovered.count {
                0 => "None is left".to_owned(),
                left => {
                    format!("{} {} still uncovered", words::grouped(left), words::agree(left, "is", "are"))
                }
            };
            let subject = words::agree(links.len(), "edge covers", "edges cover");
            let (covered, aside) = (words::count(edges.len(), "more tree edge"), progress.aside());
            let narration = format!("The new {subject} {covered}. {rest}{aside}.");
            (Event::Covered { edges }, narration)
        };
        tracer.step(line, describe).await;
    }

    /// The `costs`, by lower end, of those tree edges that are `chosen`.
    pub fn charges(&self, costs: &[f64], chosen: impl Iterator<Item = VertexId>) -> Vec<Charge> {
        chosen
            .map(|lower_end| Charge {
                edge: self.forest.parent_edge(lower_end),
                cost: costs[lower_end as usize],
            })
            .collect()
    }

    /// The sum of `values`, by lower end, added in the order of the graph's vertices.
    fn total(&self, values: &[f64]) -> f64 {
        self.numbers.iter().fold(0.0, |total, &vertex| total + values[vertex as usize])
    }

    /// The sum of the `costs`, and the most that they load any link's path, as a multiple of its weight.
    pub fn audit(&self, costs: &[f64]) -> (f64, f64) {
        (self.total(costs), lower_bound::loads(self, costs).into_iter().fold(0.0, f64::max))
    }

    /// Turns the costs into a lower bound.
    pub async fn complete(&self, progress: Progress<'_>, tracer: &Tracer) -> Augmentation {
        let Progress { added, costs, bridges, iterations, .. } = progress;
        let total_cost = self.total(&costs);
        let (prices, overload) = lower_bound::prices(self, costs, tracer).await;
        // Rounding must not lift the bound above a solution that is optimal.
        let lower_bound = self.total(&prices).min(self.graph.total_weight(&added));
        if iterations > 0 {
            let describe = || {
                let narration = format!(
                    "How cheap could a solution be? The charges are adjusted so that no edge covers more in charges than it weighs. A solution must cover them all, so it costs at least their sum, {}.",
                    words::number(lower_bound)
                );
                let charges = self.charges(
                    &prices,
                    self.forest.lower_ends().filter(|&lower_end| prices[lower_end as usize] > 0.0),
                );
                (Event::Charges { charges, total: total_cost, lower_bound }, narration)
            };
            tracer.step(BOUND, describe).await;
        }
        Augmentation { added, bridges, iterations, total_cost, lower_bound, overload }
    }

    /// Why nothing was `added`, if nothing was.
    pub fn remark(&self, added: &[EdgeId]) -> Option<String> {
        let reason = match self.tree.len() {
            0 => "The tree has no edges, so there is nothing to cover.",
            _ => "Every tree edge is a bridge: the graph has no spare edge that could cover one.",
        };
        added.is_empty().then(|| reason.to_owned())
    }

    /// Reports the last step, and returns the outcome of an algorithm that only augments.
    pub async fn conclude(self, result: Augmentation, mut checks: Vec<Check>, tracer: &Tracer) -> Outcome {
        let (shape, weight) = (self.graph.shape(), self.graph.total_weight(&result.added));
        let summary = || {
            format!(
                "Done. Adding {} of total weight {} covers every tree edge{}. No solution weighs less than {}.",
                words::count(result.added.len(), "edge"),
                words::number(weight),
                if result.bridges.is_empty() { "" } else { " that is not a bridge" },
                words::number(result.lower_bound),
            )
        };
        tracer.step(RETURN, || (Event::Done, summary())).await;
        checks.push(design::survives_one_failure(shape, self.tree.iter().chain(&result.added)));
        checks.push(design::spanning_forest(shape, &self.tree));
        Outcome {
            remark: self.remark(&result.added),
            tree: Some(self.tree),
            edges: Some(result.added),
            weight: Some(weight),
            lower_bound: Some(result.lower_bound),
            bridges: Some(result.bridges),
            iterations: Some(result.iterations),
            checks,
            ..Outcome::default()
        }
    }
}

fn describe_tree(graph: &Graph, tree: &[EdgeId], name: &str) -> (Event, String) {
    let components = graph.vertex_count() - tree.len();
    let parts = if components > 1 { format!(", in {components} separate parts") } else { String::new() };
    let narration = format!(
        "{name} has {} and weighs {}{parts}. Losing any edge would split it. An added edge protects, \
         or covers, the whole tree path between its ends.",
        words::count(tree.len(), "edge"),
        words::number(graph.total_weight(tree)),
    );
    (Event::Tree { edges: tree.to_vec() }, narration)
}
