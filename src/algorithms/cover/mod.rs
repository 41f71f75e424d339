//! Low-congestion cycle covers: short cycles that may share edges, but not too many on any one.

pub(crate) mod best_cover;
pub(crate) mod cycle_cover;
mod detour;
mod disjoint_matching;
pub(crate) mod key_task;
mod least_length;
mod loads;
pub(crate) mod local_cover;
pub(crate) mod measures;
mod router;
mod tree_blocks;

use crate::check::{Check, cycles};
use crate::graph::{EdgeId, Forest, Graph};
use crate::trace::{Event, Line, Tracer};
use crate::{Outcome, words};

const BRIDGES: Line = "set aside the bridges: they lie on no cycle";
pub(crate) const RETURN: Line = "return the cycles";

/// Reports and returns the edges on which no `fundamental` cycle puts a load.
async fn set_aside_bridges(graph: &Graph, fundamental: &[u32], tracer: &Tracer) -> Vec<EdgeId> {
    tracer.count(graph.edge_count());
    let bridges: Vec<EdgeId> =
        graph.shape().edges().filter(|&edge| fundamental[edge as usize] == 0).collect();
    if !bridges.is_empty() {
        let verdict = words::agree(bridges.len(), "is a bridge", "are bridges");
        let narration = || format!("{} {verdict}, on no cycle at all.", graph.edge_names(&bridges));
        tracer.step(BRIDGES, || (Event::Bridges { edges: bridges.clone() }, narration())).await;
    }
    bridges
}

/// As [`set_aside_bridges`], for a cover that has no tree of its own.
async fn find_bridges(graph: &Graph, tracer: &Tracer) -> Vec<EdgeId> {
    tracer.count(graph.edge_count());
    let fundamental = Forest::breadth_first(graph.shape(), |_| true).fundamental_loads(graph.shape());
    set_aside_bridges(graph, &fundamental, tracer).await
}

pub(crate) struct Covering {
    pub cycles: Vec<Vec<EdgeId>>,
    pub bridges: Vec<EdgeId>,
    pub least_length: Option<u32>,
}

impl Covering {
    /// Also finds the least possible length, if that is affordable. That work is not counted as the algorithm's.
    pub async fn new(graph: &Graph, cycles: Vec<Vec<EdgeId>>, bridges: Vec<EdgeId>, tracer: &Tracer) -> Self {
        let least_length = least_length::beside_cover(graph.shape(), &cycles, tracer).await;
        Self { cycles, bridges, least_length }
    }

    /// Reports the last step, which ends with `aside`, and adds to the algorithm's own `checks`.
    pub async fn conclude(
        self,
        graph: &Graph,
        mut checks: Vec<Check>,
        aside: &str,
        tracer: &Tracer,
    ) -> Outcome {
        let (Self { cycles, bridges, least_length }, shape) = (self, graph.shape());
        let congestion = measures::congestion(shape, &cycles);
        let longest = cycles.iter().map(Vec::len).max().unwrap_or(0);
        let comparison = match least_length.map(|least| least as usize) {
            Some(least) if least == longest => "No cover can do with less.".to_owned(),
            Some(least) => format!("The least possible is {}.", words::grouped(least)),
            None => "Finding the least possible would take longer than the cover did, so that is left out."
                .to_owned(),
        };
        let summary = || match cycles.len() {
            0 => "Done. The graph has no cycle, so nothing can be covered.".to_owned(),
            count => format!(
                "Done. Every edge{} is covered, by {} with congestion {congestion}. {aside}The longest cycle has {}. {comparison}",
                if bridges.is_empty() { "" } else { " but the bridges" },
                words::count(count, "cycle"),
                words::count(longest, "edge"),
            ),
        };
        tracer.step(RETURN, || (Event::Done, summary())).await;
        checks.extend([
            Check::without_verdict("Longest cycle, beside the best cover's", longest as f64, comparison),
            cycles::all_simple(shape, &cycles),
            cycles::cover(shape, &cycles, &bridges),
        ]);
        let remark = cycles.is_empty().then(|| graph.why_acyclic().unwrap_or_default().to_owned());
        Outcome {
            cycles: Some(cycles),
            uncovered: Some(bridges),
            congestion: Some(congestion),
            least_length,
            operations: Some(tracer.operations()),
            remark,
            checks,
            ..Outcome::default()
        }
    }
}
