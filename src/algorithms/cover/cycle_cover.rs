//! A low-congestion cycle cover, after §3 of Parter and Yogev.
//!
//! The key task covers the edges outside a breadth-first tree. Definition 5 wants every edge, and the
//! paper does not say how, so the last stage is ours: each tree edge that is still bare gets a short
//! cycle that steers round congested edges.

use super::detour::Detours;
use super::key_task;
use super::measures::{congestion_bound, length_bound, shares};
use crate::algorithms::recursion::branching::{EPSILON_BY_LOG, blocks_per_level};
use crate::check::{Check, cycles};
use crate::graph::{EdgeId, Forest, Graph, Multigraph, radix};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const TREE: Line = "build a breadth-first tree T, and let k = ⌈n^ε⌉";
const BRIDGES: Line = "set aside the bridges, which lie on no cycle";
const COMPLETE: Line = "give each tree edge that is still bare a short cycle that avoids congested edges";
const RETURN: Line = "return the cycles";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["CycleCover(G, ε)", TREE, BRIDGES], key_task::BODY, &[COMPLETE, RETURN]];

/// To a detour, the most congested edge costs this many times what a free one does.
const DEAREST: u64 = 4;

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let k = blocks_per_level(&graph, options, &EPSILON_BY_LOG);
    Ok(Box::pin(async move { solve(&graph, k, &tracer).await }))
}

async fn solve(graph: &Graph, k: u32, tracer: &Tracer) -> Outcome {
    let shape = graph.shape();
    // A busy root tends to give a shallow tree.
    let busiest_first: Vec<u64> = shape.vertices().map(|vertex| !(shape.degree(vertex) as u64)).collect();
    let forest = Forest::from_roots(shape, radix::order(&busiest_first), |_| true);
    let fundamental = forest.fundamental_loads(shape);
    let worst_fundamental = fundamental.iter().copied().max().unwrap_or(0);
    let describe_tree = || {
        let narration = format!(
            "A breadth-first tree of depth {} keeps all tree paths short. Closing every other edge by its tree path \
             would already give a cover, but one edge would lie on {}: that is its congestion.",
            forest.height(),
            words::count(worst_fundamental as usize, "cycle"),
        );
        (Event::CoverTree { edges: forest.edges().collect(), fundamental: fundamental.clone() }, narration)
    };
    tracer.step(TREE, describe_tree).await;
    let uncovered: Vec<EdgeId> = shape.edges().filter(|&edge| fundamental[edge as usize] == 0).collect();
    if !uncovered.is_empty() {
        let verdict = words::agree(uncovered.len(), "is a bridge", "are bridges");
        let narration = || format!("{} {verdict}, on no cycle at all.", graph.edge_names(&uncovered));
        tracer.step(BRIDGES, || (Event::Bridges { edges: uncovered.clone() }, narration())).await;
    }

    let outside = forest.outside(shape);
    let cover = key_task::cover(graph, &forest, &outside, k, tracer).await;
    let mut checks = vec![
        cycles::congestion(
            shape,
            &cover.cycles,
            "at most levels·(K − 1)(K + 2)/2 + k, with K = max(k, 3)",
            congestion_bound(cover.splits, shares(k), k),
        ),
        cycles::each_once(shape, &cover.cycles, &outside),
    ];
    // A detour is no dearer than a fundamental cycle, so it is at most DEAREST times as long.
    let longest =
        length_bound(cover.splits, forest.height()).max(DEAREST as f64 * f64::from(2 * forest.height() + 1));

    let mut loads = Loads::new(shape, cover.cycles);
    let bare = forest.edges().filter(|&edge| fundamental[edge as usize] > 0);
    loads.cover_bare(graph, bare, tracer).await;
    let Loads { cycles, greatest, .. } = loads;
    let summary = || {
        let but = if uncovered.is_empty() { "" } else { " but the bridges" };
        format!(
            "Done. Every edge{but} is covered, by {} with congestion {greatest}. Fundamental cycles alone would reach {}.",
            words::count(cycles.len(), "cycle"),
            words::grouped(worst_fundamental as usize),
        )
    };
    tracer.step(RETURN, || (Event::Done, summary())).await;

    let rest: [Check; 3] = [
        cycles::longest(shape, &cycles, "at most max(4, 2^levels)·(2·depth + 1)", longest),
        cycles::all_simple(shape, &cycles),
        cycles::cover(shape, &cycles, &uncovered),
    ];
    checks.extend(rest);
    let remark = cycles.is_empty().then(|| graph.why_acyclic().unwrap_or_default().to_owned());
    Outcome {
        cycles: Some(cycles),
        uncovered: Some(uncovered),
        congestion: Some(greatest),
        remark,
        checks,
        ..Outcome::default()
    }
}

/// The cycles so far, and how many of them each edge lies on.
struct Loads {
    cycles: Vec<Vec<EdgeId>>,
    of_edge: Vec<u32>,
    greatest: u32,
}

impl Loads {
    fn new(shape: &Multigraph, cycles: Vec<Vec<EdgeId>>) -> Self {
        let mut loads = Self {
            cycles: Vec::with_capacity(cycles.len()),
            of_edge: vec![0; shape.edge_count()],
            greatest: 0,
        };
        cycles.into_iter().for_each(|cycle| loads.add(cycle));
        loads
    }

    fn add(&mut self, cycle: Vec<EdgeId>) {
        for &edge in &cycle {
            self.of_edge[edge as usize] += 1;
            self.greatest = self.greatest.max(self.of_edge[edge as usize]);
        }
        self.cycles.push(cycle);
    }

    async fn cover_bare(&mut self, graph: &Graph, tree_edges: impl Iterator<Item = EdgeId>, tracer: &Tracer) {
        let bare: Vec<EdgeId> = tree_edges.filter(|&edge| self.of_edge[edge as usize] == 0).collect();
        if bare.is_empty() {
            return;
        }
        let opening = || {
            let verdict = words::agree(bare.len(), "is", "are");
            let narration = format!(
                "Every edge outside the tree is covered, but in the tree {} {verdict} not.",
                graph.edge_names(&bare)
            );
            ("Bare tree edges".to_owned(), Event::Phase, narration)
        };
        let tracer = tracer.section(COMPLETE, opening).await;
        let mut detours = Detours::new(graph.shape());
        for edge in bare {
            if self.of_edge[edge as usize] == 0 {
                let cycle = self.detour(&mut detours, edge);
                let narration = || {
                    let (name, route) = (graph.edge_name(edge), graph.cycle_name(&cycle));
                    format!(
                        "{name} gets the cycle {route}, the cheapest when congested edges count for more."
                    )
                };
                tracer
                    .step(COMPLETE, || (Event::Cycle { edges: cycle.clone(), replaces: vec![] }, narration()))
                    .await;
                self.add(cycle);
            }
        }
    }

    /// The cheapest cycle through `edge`, which is no bridge.
    fn detour(&self, detours: &mut Detours, edge: EdgeId) -> Vec<EdgeId> {
        let full = u64::from(self.greatest).pow(2).max(1);
        let cost = |edge: EdgeId| full + (DEAREST - 1) * u64::from(self.of_edge[edge as usize]).pow(2);
        detours.cheapest_cycle(edge, full, cost)
    }
}
