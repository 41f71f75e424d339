//! A low-congestion cycle cover, after §3 of Parter and Yogev.
//!
//! The key task covers the edges outside a breadth-first tree. Definition 5 wants every edge, and the
//! paper does not say how, so the last stage is ours: each tree edge that is still bare gets a short
//! cycle that steers round congested edges.

use super::detour::Detours;
use super::loads::Loads;
use super::measures::{congestion_bound, length_bound, shares};
use super::{BRIDGES, Covering, RETURN, key_task, set_aside_bridges};
use crate::algorithms::recursion::branching::{EPSILON_BY_LOG, blocks_per_level};
use crate::check::cycles;
use crate::graph::{EdgeId, Forest, Graph, Multigraph, radix};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const TREE: Line = "T ← a breadth-first tree; k ← ⌈n^ε⌉";
const COMPLETE: Line = "give bare tree edges short, uncrowded cycles";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["CycleCover(G, ε)", TREE, BRIDGES], key_task::BODY, &[COMPLETE, RETURN]];

/// To a detour, the most congested edge costs this many times what a free one does.
const DEAREST: u64 = 4;

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let k = blocks_per_level(&graph, options, &EPSILON_BY_LOG);
    Ok(Box::pin(async move { solve(&graph, k, &tracer).await }))
}

/// A busy root tends to give a shallow tree.
pub(crate) fn shallow_forest(shape: &Multigraph) -> Forest {
    let busiest_first: Vec<u64> = shape.vertices().map(|vertex| !(shape.degree(vertex) as u64)).collect();
    Forest::from_roots(shape, radix::order(&busiest_first), |_| true)
}

async fn solve(graph: &Graph, k: u32, tracer: &Tracer) -> Outcome {
    let shape = graph.shape();
    let forest = shallow_forest(shape);
    let fundamental = forest.fundamental_loads(shape);
    tracer.count(shape.edge_count());
    let worst_fundamental = fundamental.iter().copied().max().unwrap_or(0);
    let describe_tree = || {
        let narration = format!(
            "A breadth-first tree of depth {} keeps all tree paths short. Closing every other edge by its tree path \
             would already give a cover, but up to {} would share one edge: that is its congestion.",
            forest.height(),
            words::count(worst_fundamental as usize, "cycle"),
        );
        (Event::CoverTree { edges: forest.edges().collect(), fundamental: fundamental.clone() }, narration)
    };
    tracer.step(TREE, describe_tree).await;
    let bridges = set_aside_bridges(graph, &fundamental, tracer).await;

    let outside = forest.outside(shape);
    let cover = key_task::cover(graph, &forest, &outside, k, 0, tracer).await;
    let mut checks = vec![
        cycles::congestion(
            shape,
            &cover.cycles,
            "at most splits·(K − 1)(K + 2)/2 + k, with K = max(k, 3)",
            congestion_bound(cover.splits, shares(k), k),
        ),
        cycles::each_once(shape, &cover.cycles, &outside),
    ];
    // A detour is no dearer than a fundamental cycle, so it is at most DEAREST times as long.
    let longest =
        length_bound(cover.splits, forest.height()).max(DEAREST as f64 * f64::from(2 * forest.height() + 1));

    let mut loads = Loads::new(shape);
    cover.cycles.into_iter().for_each(|cycle| loads.add(cycle));
    let bare = forest.edges().filter(|&edge| fundamental[edge as usize] > 0 && loads.of(edge) == 0).collect();
    cover_bare(graph, bare, &mut loads, tracer).await;
    checks.push(cycles::longest(shape, &loads.cycles, "at most max(4, 2^splits)·(2·depth + 1)", longest));
    let aside =
        format!("Fundamental cycles alone would reach {}. ", words::grouped(worst_fundamental as usize));
    Covering::new(graph, loads.cycles, bridges, tracer).await.conclude(graph, checks, &aside, tracer).await
}

async fn cover_bare(graph: &Graph, bare: Vec<EdgeId>, loads: &mut Loads, tracer: &Tracer) {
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
        if loads.of(edge) == 0 {
            let full = u64::from(loads.greatest()).pow(2).max(1);
            let cycle = detours.cheapest_cycle(edge, full, |edge| {
                tracer.count(1);
                full + (DEAREST - 1) * u64::from(loads.of(edge)).pow(2)
            });
            let narration = || {
                let (name, route) = (graph.edge_name(edge), graph.cycle_name(&cycle));
                format!("{name} gets the cycle {route}, the shortest when crowded edges count as longer.")
            };
            tracer
                .step(COMPLETE, || (Event::Cycle { edges: cycle.clone(), replaces: vec![] }, narration()))
                .await;
            loads.add(cycle);
        }
    }
}
