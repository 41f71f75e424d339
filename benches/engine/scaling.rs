//! The rows about a million edges: growth from a tenth of that, memory, and the wait for the first step.

use crate::clock::{best, seconds};
use crate::costs::{Costs, READING, SEARCH, seconds_up_to};
use crate::graphs::Family;
use crate::memory::peak_of;
use crate::report::{Report, megabytes, milliseconds};
use crate::runs::{MILLION, accepts, ids, start};
use cyclescope::Family::{Decomposition, Distributed};
use cyclescope::Graph;
use std::cell::LazyCell;

const LINEAR: [&str; 4] = ["faster-longer-cycles", "two-ecss", "cut-pairs", "segments"];
const ALMOST_LINEAR: [&str; 3] = ["cycle-cover", "via-cycle-cover", "dense-hybrid"];
/// On a sparse graph the first does nothing, and the others refuse it.
const NEED_DENSITY: [&str; 3] = ["low-diameter", "three-ecss", "best-design"];
const MOST_BEFORE_FIRST_STEP: f64 = 0.1;

/// How much faster than a plain search's time a linear algorithm's may grow.
const LEEWAY: f64 = 1.2;
const AS_A_SEARCH: &str = "times a search's";

fn most_growth(id: &str) -> Option<f64> {
    let beyond_linear = match id {
        _ if LINEAR.contains(&id) => 1.0,
        _ if ALMOST_LINEAR.contains(&id) => 5.0 / 3.0,
        // In a random graph, it looks at about √n vertices for each cycle.
        "shortest-first" => 10f64.sqrt(),
        // Theorem 1.2 of Liu, Sachdeva and Yu gives O(m·n^(1/(c+1))), and c is 2 by default.
        "low-diameter" => 10f64.cbrt(),
        _ => return None,
    };
    Some(LEEWAY * beyond_linear)
}

/// The algorithms that need a dense graph, or else all the others.
pub fn algorithms(report: &Report, family: Family, is_dense: bool) {
    let sample = LazyCell::new(|| family.sample(MILLION));
    let graph = LazyCell::new(|| sample.graph());
    let search = LazyCell::new(|| Costs::of(family, SEARCH));
    for id in ids(|family| family != Distributed).filter(|id| NEED_DENSITY.contains(id) == is_dense) {
        let title = |what: &str| format!("{id}: {what} ({family})");
        let costs = LazyCell::new(|| Costs::of(family, id));
        if let Some(limit) = most_growth(id) {
            report.row(&title("growth in time"), limit, AS_A_SEARCH, || costs.time_growth(&search));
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
                first_step(&graph, id, |patience| seconds_up_to(patience, family, id))
            });
        }
    }
}

fn first_step(graph: &Graph, id: &str, untraced_up_to: impl Fn(f64) -> f64) -> (f64, String) {
    let until_first_step = || {
        let mut run = start(graph, id);
        (run.next(), run)
    };
    let [first] = best([&|| seconds(until_first_step)]);
    let patience = 1.0 + 2.0 * first / MOST_BEFORE_FIRST_STEP;
    let untraced = untraced_up_to(patience);
    let at_least = if untraced >= patience { "at least " } else { "" };
    let detail = format!("{} of {at_least}{} untraced", milliseconds(first), milliseconds(untraced));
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
    report
        .row(&title("growth in time"), LEEWAY, AS_A_SEARCH, || costs.time_growth(&Costs::of(family, SEARCH)));
    report.row(&title("growth in peak memory"), 12.0, "times", || costs.memory_growth());
}
