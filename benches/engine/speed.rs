//! The rows about the speed of one algorithm on one graph.

use crate::clock::{best, seconds, warm};
use crate::graphs::Family;
use crate::report::{Report, milliseconds};
use crate::runs::{MILLION, untraced_seconds};
use crate::search::Adjacency;

pub fn against_search(report: &Report, family: Family) {
    let what = format!("faster-longer-cycles: against one breadth-first search ({family})");
    report.row(&what, 30.0, "times", || {
        let sample = family.sample(MILLION);
        let (graph, adjacency) = (sample.graph(), Adjacency::new(&sample));
        let search = || warm(|| seconds(|| adjacency.search()));
        let [run, search] = best([&|| untraced_seconds(&graph, "faster-longer-cycles"), &search]);
        (run / search, format!("{} against {} on a million edges", milliseconds(run), milliseconds(search)))
    });
}

/// It has 15 ms in wasm, which may be half as fast.
pub fn small_tap(report: &Report) {
    report.row("tap: time on 1,000 vertices (geometric, mean degree 19)", 7.5, "ms", || {
        let graph = Family::Geometric(19).sample(9500).graph();
        let [time] = best([&|| untraced_seconds(&graph, "tap")]);
        (time * 1e3, format!("{} for {} edges", milliseconds(time), graph.edge_count()))
    });
}
