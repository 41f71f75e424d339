//! The rows about a million edges: growth from a tenth of that, memory, and the wait for the first step.

use crate::clock::{best, seconds};
use crate::costs::{Costs, READING};
use crate::graphs::Family;
use crate::memory::peak_of;
use crate::report::{Report, megabytes, milliseconds};
use crate::runs::{MILLION, accepts, ids, start};
use cyclescope::Family::{Decomposition, Distributed};
use cyclescope::Graph;
use std::cell::LazyCell;

const LINEAR: [&str; 4] = ["faster-longer-cycles", "two-ecss", "cut-pairs", "segments"];
const ALMOST_LINEAR: [&str; 4] = ["cycle-cover", "via-cycle-cover", "dense-hybrid", "shortest-first"];
/// On a sparse graph the first does nothing, and the others refuse it.
const NEED_DENSITY: [&str; 3] = ["low-diameter", "three-ecss", "best-design"];
const MOST_BEFORE_FIRST_STEP: f64 = 0.1;

fn most_growth(id: &str) -> Option<f64> {
    // Theorem 1.2 of Liu, Sachdeva and Yu gives O(m·n^(1/(c+1))), and c is 2 by default.
    let twice_predicted = 2.0 * 10.0 * 10f64.cbrt();
    (LINEAR.contains(&id).then_some(15.0))
        .or(ALMOST_LINEAR.contains(&id).then_some(25.0))
        .or((id == "low-diameter").then_some(twice_predicted))
}

/// The algorithms that need a dense graph, or else all the others.
pub fn algorithms(report: &Report, family: Family, is_dense: bool) {
    let sample = LazyCell::new(|| family.sample(MILLION));
    let graph = LazyCell::new(|| sample.graph());
    for id in ids(|family| family != Distributed).filter(|id| NEED_DENSITY.contains(id) == is_dense) {
        let title = |what: &str| format!("{id}: {what} ({family})");
        let costs = LazyCell::new(|| Costs::of(family, id));
        if let Some(limit) = most_growth(id) {
            report.row(&title("growth in time"), limit, "times", || costs.time_growth());
        }
        if LINEAR.contains(&id) {
            report.row(&title("growth in peak memory"), 12.0, "times", || costs.memory_growth());
        }
        if ids(|family| family == Decomposition).any(|other| other == id) {
            report.row(&title("peak memory"), 200.0, "bytes an edge", || {
                // The sample is made here, so that it does not count as the graph's memory.
                let edges = sample.edges.len() as f64;
                let (run, graph) = (costs.bytes[1], peak_of(|| drop(sample.graph())));
                let detail = format!("{} for the run and {} for the graph", megabytes(run), megabytes(graph));
                ((run + graph) / edges, detail)
            });
        }
        if report.wants(&title("first step")) && accepts(&graph, id) {
            report.row(&title("first step"), MOST_BEFORE_FIRST_STEP, "of the run", || {
                first_step(&graph, id, costs.seconds[1])
            });
        }
    }
}

fn first_step(graph: &Graph, id: &str, untraced: f64) -> (f64, String) {
    let until_first_step = || {
        let mut run = start(graph, id);
        (run.next(), run)
    };
    let [first] = best([&|| seconds(until_first_step)]);
    let detail = format!("{} of {} untraced", milliseconds(first), milliseconds(untraced));
    // Taking every step can only be slower, and for some algorithms it takes minutes.
    if first / untraced <= MOST_BEFORE_FIRST_STEP {
        return (first / untraced, detail);
    }
    let [stepped] = best([&|| seconds(|| start(graph, id).count())]);
    (first / stepped, format!("{detail}, and of {} with every step", milliseconds(stepped)))
}

pub fn reading(report: &Report, family: Family) {
    let costs = LazyCell::new(|| Costs::of(family, READING));
    let title = |what: &str| format!("reading an edge list: {what} ({family})");
    report.row(&title("growth in time"), 15.0, "times", || costs.time_growth());
    report.row(&title("growth in peak memory"), 12.0, "times", || costs.memory_growth());
}
