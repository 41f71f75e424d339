//! Graphs on which recursion would overflow a stack, and a careless loop would take quadratic time.

use crate::clock::{best, seconds};
use crate::graphs::Family;
use crate::report::{Report, milliseconds};
use crate::runs::{MILLION, accepts, finish, ids, start};
use cyclescope::Graph;

/// As in wasm. An overflow ends the benchmark.
const STACK: usize = 1 << 20;
/// For ten times the vertices: midway, by ratio, between linear and quadratic.
const LIMIT: f64 = 31.0;

/// With narration, and with dropping the steps and the outcome.
fn stepped_seconds(graph: &Graph, id: &str) -> f64 {
    seconds(|| {
        let mut run = start(graph, id);
        run.by_ref().for_each(drop);
        drop(finish(run));
    })
}

fn worst_growth(family: Family) -> (f64, String) {
    let [small, large] = [MILLION / 10, MILLION].map(|size| family.sample(size).graph());
    let time = |id| {
        let [short, long] = best([&|| stepped_seconds(&small, id), &|| stepped_seconds(&large, id)]);
        (long / short, id, [short, long].map(milliseconds))
    };
    let times: Vec<_> = ids(|_| true).filter(|id| accepts(&large, id)).map(time).collect();
    let (ratio, id, [short, long]) =
        times.iter().max_by(|a, b| a.0.total_cmp(&b.0)).expect("decompositions accept any graph");
    let count = times.len();
    (
        *ratio,
        format!("{count} algorithms accept it; {id} grows most, from {short} on 100,000 vertices to {long}"),
    )
}

pub fn row(report: &Report, family: Family) {
    let what = format!("stepping on a 1 MB stack: worst growth in time ({family} of a million vertices)");
    report.row(&what, LIMIT, "times", || {
        let thread = std::thread::Builder::new().stack_size(STACK).spawn(move || worst_growth(family));
        thread.expect("a thread starts").join().expect("no run panics")
    });
}
