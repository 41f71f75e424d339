//! Theorem 2 of Parter and Yogev: a nearly optimal decomposition, deterministically, from cycle covers.
//!
//! In a cover of low congestion each cycle overlaps few others, so a large share of them can be kept
//! edge-disjoint. The cover needs a shallow tree, so each phase first grows clusters of small radius.
//! The paper leaves this reduction to its full version; what is here is our reconstruction.

use super::balls::Balls;
use super::{Decomposition, Promise, RETURN};
use crate::algorithms::cover::key_task;
use crate::algorithms::cover::measures::{congestion, length_bound};
use crate::algorithms::recursion::branching::{EPSILON_BY_LOG, blocks_per_level};
use crate::graph::{EdgeId, Forest, Graph, Multigraph, SharedSort};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Check, Error, Options, Outcome, words};

const PHASE: Line = "phase by phase:";
const CLUSTER: Line = "  grow clusters until inside ≥ 2 · leaving";
const STOP: Line = "  if all are trees: stop; the rest is left over";
const COVER: Line = "  run CycleCover in each cluster";
const PICK: Line = "  keep edge-disjoint cycles, shortest first";
const REMOVE: Line = "  remove their edges; forget the other cycles";
const ROUTINE: Line = "CycleCover(T), for a cluster's tree T";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["DecomposeViaCovers(G, ε)", PHASE, CLUSTER, STOP, COVER, PICK, REMOVE, RETURN, ROUTINE],
    key_task::BODY,
];

const WHY_NONE: &str = "Clusters are kept shallow, and here each of them is a tree: every cycle runs through \
    several. That happens only in graphs with fewer than 2n edges, all of which may be left over.";

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let k = blocks_per_level(&graph, options, &EPSILON_BY_LOG);
    Ok(Box::pin(async move {
        let (result, longest) = decompose(&graph, k, &tracer).await;
        let promises =
            [Promise("2^splits·(2·radius + 1)", longest), Promise("2n", 2.0 * graph.vertex_count() as f64)];
        let theorem = beside_theorem(&graph, &result);
        let mut outcome = result.conclude(&graph, &tracer, promises, WHY_NONE).await;
        outcome.checks.insert(1, theorem);
        outcome
    }))
}

fn beside_theorem(graph: &Graph, result: &Decomposition) -> Check {
    let longest = result.cycles.iter().map(Vec::len).max().unwrap_or(0) as f64;
    let square = libm::log2(graph.vertex_count().max(2) as f64).powi(2);
    let [value, ratio] =
        [square, longest / square].map(|figure| words::number((100.0 * figure).round() / 100.0));
    let note = format!("That is {ratio} times log² n = {value}. The theorem names no constant.");
    Check::without_verdict("Longest cycle, beside Theorem 2's O(log² n)", longest, note)
}

/// Also returns the greatest length that any phase's cover allowed.
async fn decompose(graph: &Graph, k: u32, tracer: &Tracer) -> (Decomposition, f64) {
    let shape = graph.shape();
    let (mut cycles, mut longest, mut virtual_edges) = (Vec::new(), 1f64, 0);
    let mut remaining: Vec<EdgeId> = shape.edges().collect();
    let mut is_free = vec![true; shape.edge_count()];
    for phase in (1..).take_while(|_| shape.edge_count() > 0) {
        let opening = || {
            let narration = format!("Phase {phase} starts with {}.", words::count(remaining.len(), "edge"));
            (format!("Phase {phase}"), Event::Iteration, narration)
        };
        let tracer = tracer.at_level(phase).section(PHASE, opening).await;

        let (balls, forest) = cluster(shape, &remaining, &tracer);
        let is_inside = |edge: EdgeId| is_free[edge as usize] && balls.holds(shape.ends(edge));
        tracer.step(CLUSTER, || balls.describe(shape, &forest, &remaining, is_inside)).await;

        let mut to_cover = forest.outside(shape);
        tracer.count(remaining.len());
        to_cover.retain(|&edge| is_inside(edge));
        if to_cover.is_empty() {
            let reason = "No cluster holds a cycle, so fewer than n edges lie inside clusters and at most half as many between them";
            super::leave_over(&remaining, STOP, reason, &tracer).await;
            break;
        }
        let opening = || {
            let narration = format!(
                "Each cluster has a breadth-first tree. CycleCover now finds a cycle for the {} outside those trees.",
                words::count(to_cover.len(), "edge")
            );
            ("Cover".to_owned(), Event::SpanningTree { edges: forest.edges().collect() }, narration)
        };
        let inner = tracer.inner().section(COVER, opening).await;
        let mut cover = key_task::cover(graph, &forest, &to_cover, k, virtual_edges, &inner).await;
        virtual_edges += cover.virtual_edges;
        longest = longest.max(length_bound(cover.splits, forest.height()));
        cover.cycles.shared_sort_by_key(Vec::len);
        tracer.step(COVER, || describe_cover(shape, &cover.cycles, to_cover.len())).await;

        let (offered, before) = (cover.cycles.len(), cycles.len());
        for cycle in cover.cycles {
            tracer.count(cycle.len());
            if cycle.iter().all(|&edge| is_free[edge as usize]) {
                cycle.iter().for_each(|&edge| is_free[edge as usize] = false);
                let narration = || {
                    let name = graph.cycle_name(&cycle);
                    format!(
                        "{name}, of length {}, is a shortest cycle of the cover that overlaps none kept so far. It is kept.",
                        cycle.len()
                    )
                };
                tracer
                    .step(PICK, || {
                        (Event::Cycle { edges: cycle.clone(), replaces: cycle.clone() }, narration())
                    })
                    .await;
                cycles.push(cycle);
            }
        }
        tracer.count(remaining.len());
        remaining.retain(|&edge| is_free[edge as usize]);
        let narration = || {
            let (kept, rest) = (words::grouped(cycles.len() - before), words::count(remaining.len(), "edge"));
            format!(
                "Kept: {kept} of the cover's {}. Any other overlaps one of those. That leaves {rest}.",
                words::count(offered, "cycle")
            )
        };
        tracer.step(REMOVE, || (Event::Removed { edges: cycles[before..].concat() }, narration())).await;
        if remaining.is_empty() {
            break;
        }
    }
    (Decomposition { cycles, leftover: remaining }, longest)
}

/// Balls in the graph of the `remaining` edges, and a breadth-first tree in each.
fn cluster(shape: &Multigraph, remaining: &[EdgeId], tracer: &Tracer) -> (Balls, Forest) {
    let rest = shape.of_edges(remaining);
    // Copying them, growing the balls and growing the trees each go over all of them.
    tracer.count(3 * remaining.len());
    let balls = Balls::grow(&rest);
    let forest = Forest::within_parts(&rest, &balls.centre_of).with_edges_named(remaining);
    (balls, forest)
}

fn describe_cover(shape: &Multigraph, cycles: &[Vec<EdgeId>], covered: usize) -> (Event, String) {
    let narration = format!(
        "The {} outside the clusters' trees {} covered by {}, with congestion {}. The lower that is, the fewer \
         others a cycle can overlap.",
        words::count(covered, "edge"),
        words::agree(covered, "is", "are"),
        words::count(cycles.len(), "cycle"),
        congestion(shape, cycles),
    );
    (Event::Cover { cycles: cycles.to_vec() }, narration)
}
