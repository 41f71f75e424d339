//! What a design algorithm is asked: the costs, the connectivity, and the edges that are built already.

use super::optimise::repair::redundant;
use super::{require_connectivity, require_costs, why_nothing};
use crate::check::{Check, design};
use crate::graph::{Cut, EdgeId, Graph, Multigraph, Status, cuts};
use crate::trace::options::{OptionRange, OptionSpec, OptionValue};
use crate::trace::{Event, Line, Tracer};
use crate::{Error, Options, Outcome, words};

pub(crate) const EXISTING: OptionSpec = OptionSpec {
    name: "existing",
    label: "Existing",
    help: "The edges that are built already. They cost nothing and all stay, and the others are candidates.",
    range: OptionRange::Edges,
};

pub(crate) const PRUNE: OptionSpec = OptionSpec {
    name: "prune",
    label: "Prune",
    help: "Afterwards, drop each edge that is not needed, heaviest first. This is ours, and not in the paper.",
    range: OptionRange::Flag,
};

pub(super) const BUILT: Line = "(with existing) built edges are free, and stay";
pub(super) const DROP: Line = "(ours, with prune) drop needless edges";

/// With the option `existing`: the graph in which those edges weigh 0, and the edges in ascending order.
pub(crate) fn costs(graph: &Graph, options: &Options) -> Result<Option<(Graph, Vec<EdgeId>)>, Error> {
    let Some(OptionValue::Edges(existing)) = options.get(&EXISTING) else { return Ok(None) };
    let (mut existing, mut parts) = (existing.clone(), graph.to_parts());
    existing.sort_unstable();
    existing.dedup();
    for &edge in &existing {
        *parts.weights.get_mut(edge as usize).ok_or_else(|| {
            let count = words::count(graph.edge_count(), "edge");
            Error::Options(format!("The option existing names edge {edge}, but the graph has {count}."))
        })? = 0.0;
    }
    Ok(Some((Graph::from_parts(parts), existing)))
}

/// Where a graph marks edges as built or fixed, those are the `existing` ones, unless the options name others.
pub(crate) fn with_marked_edges(graph: &Graph, options: Options) -> Options {
    match graph.statuses().is_empty() || options.get(&EXISTING).is_some() {
        true => options,
        false => options.with(EXISTING.name, graph.with_status(&[Status::Built, Status::Fixed])),
    }
}

pub(crate) struct Task {
    /// Its weights are the costs, so an existing edge has 0.
    pub graph: Graph,
    pub k: u32,
    /// In ascending order.
    pub existing: Option<Vec<EdgeId>>,
    /// Where the candidates fall short of k: a smallest cut, and every edge in a cut of fewer than k.
    pub shortfall: Option<(Cut, Vec<EdgeId>)>,
    prunes: bool,
}

impl Task {
    pub fn plain(graph: &Graph, k: u32) -> Self {
        Self { graph: graph.clone(), k, existing: None, shortfall: None, prunes: false }
    }

    /// Reads the option `existing`.
    pub fn new(graph: &Graph, k: u32, options: &Options) -> Result<Self, Error> {
        let Some((graph, existing)) = costs(graph, options)? else {
            return require_costs(graph).map(|()| Self::plain(graph, k));
        };
        require_costs(&graph)?;
        let shortfall = cuts::smallest_cut(graph.shape(), k as usize)
            .map(|cut| (cut, cuts::weak_edges(graph.shape(), k as usize)));
        Ok(Self { graph, k, existing: Some(existing), shortfall, prunes: false })
    }

    /// Reads the option `prune`.
    pub fn pruning(self, options: &Options) -> Self {
        Self { prunes: options.is_on(&PRUNE), ..self }
    }

    /// Without existing edges, a graph that is not k-edge-connected is refused.
    pub fn connected_enough(self) -> Result<Self, Error> {
        if self.existing.is_none() {
            require_connectivity(&self.graph, self.k)?;
        }
        Ok(self)
    }

    pub fn built(&self) -> &[EdgeId] {
        self.existing.as_deref().unwrap_or_default()
    }

    pub fn is_built(&self, edge: EdgeId) -> bool {
        self.built().binary_search(&edge).is_ok()
    }

    pub fn new_among(&self, edges: &[EdgeId]) -> Vec<EdgeId> {
        edges.iter().copied().filter(|&edge| !self.is_built(edge)).collect()
    }

    pub async fn introduce(&self, tracer: &Tracer) {
        let Some(edges) = &self.existing else { return };
        let narration = || {
            format!(
                "The network has {} already, at no cost. With {} to choose from, it is to be made {}-edge-connected.",
                words::count(edges.len(), "edge"),
                words::count(self.graph.edge_count() - edges.len(), "candidate"),
                self.k
            )
        };
        tracer.step(BUILT, || (Event::Existing { edges: edges.clone() }, narration())).await;
    }

    /// The `edges` that stay, and how many went.
    pub async fn prune(
        &self,
        mut edges: Vec<EdgeId>,
        tree: &[EdgeId],
        outer: &Tracer,
    ) -> (Vec<EdgeId>, usize) {
        if !self.prunes {
            return (edges, 0);
        }
        let (graph, mut dropped) =
            (&self.graph, redundant(&self.graph, self.k, &edges, self.built(), outer).await);
        let opening = || {
            let narration = format!(
                "A later edge may have made an earlier one needless. Tried from heavy to light, {} can go. This pass is ours, and not in the paper.",
                words::count(dropped.len(), "edge")
            );
            ("Pruning".to_owned(), Event::Phase, narration)
        };
        let (tracer, mut tree) = (outer.section(DROP, opening).await, tree.to_vec());
        tree.sort_unstable();
        for &edge in &dropped {
            let describe = || {
                let narration = format!(
                    "Without {}, no cut between its ends has fewer than {}. It goes, which saves {}.",
                    graph.edge_name(edge),
                    words::count(self.k as usize, "edge"),
                    words::number(graph.weight(edge))
                );
                (Event::Dropped { edge, from_tree: tree.binary_search(&edge).is_ok() }, narration)
            };
            tracer.step(DROP, describe).await;
        }
        dropped.sort_unstable();
        edges.retain(|edge| dropped.binary_search(edge).is_err());
        (edges, dropped.len())
    }

    /// What remains weak, in a sentence.
    fn weakness(&self) -> Option<String> {
        let (cut, weak) = self.shortfall.as_ref()?;
        let (graph, side) = (&self.graph, self.graph.vertex_names(&cut.side));
        let worst = match cut.edges.len() {
            0 => format!("nothing joins {side} to the rest"),
            _ => format!("losing {} cuts off {side}", graph.edge_names(&cut.edges)),
        };
        let others = match weak.len() - cut.edges.len() {
            0 => String::new(),
            count => {
                format!(" Cuts of fewer than {} edges hold {} besides.", self.k, words::count(count, "edge"))
            }
        };
        Some(format!("Even with every candidate, {worst}.{others}"))
    }

    /// The last steps of a run with existing edges, whose result is `edges`. The `verdict` completes a sentence on their weight.
    pub async fn report(
        &self,
        edges: &[EdgeId],
        line: Line,
        verdict: impl FnOnce() -> String,
        tracer: &Tracer,
    ) {
        if let Some((Cut { side, edges }, _)) = &self.shortfall {
            let event = || Event::Cut { side: side.clone(), edges: edges.clone() };
            tracer.step(BUILT, || (event(), self.weakness().unwrap_or_default())).await;
        }
        let summary = || {
            let state = match self.shortfall {
                None => format!("{}-edge-connected", self.k),
                Some(_) => "as well connected as the candidates allow".to_owned(),
            };
            match self.new_among(edges).len() {
                0 => format!("Done. The network is {state} as it stands."),
                count => format!(
                    "Done. With {} the network is {state}. That costs {}, {}.",
                    words::count(count, "new edge"),
                    words::number(self.graph.total_weight(edges)),
                    verdict()
                ),
            }
        };
        tracer.step(line, || (Event::Done, summary())).await;
    }

    pub fn connectivity_check(&self, edges: &[EdgeId]) -> Check {
        let check: fn(&Multigraph, &[EdgeId], u32) -> Check =
            if self.shortfall.is_some() { design::as_connected_as_possible } else { design::edge_connected };
        check(self.graph.shape(), edges, self.k)
    }

    /// Adds what an outcome says about existing edges.
    pub fn complete(&self, mut outcome: Outcome) -> Outcome {
        let (Some(existing), Some(edges)) = (&self.existing, &outcome.edges) else { return outcome };
        outcome.checks.push(design::keeps_all(existing, edges));
        Outcome {
            added: Some(self.new_among(edges)),
            weak: Some(self.shortfall.as_ref().map(|(_, weak)| weak.clone()).unwrap_or_default()),
            remark: self.weakness().or_else(|| why_nothing(&self.graph)),
            ..outcome
        }
    }
}
