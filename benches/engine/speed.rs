//! The rows about the speed of one algorithm on one graph.

use crate::clock::{best, seconds, warm};
use crate::costs::samples;
use crate::graphs::Family;
use crate::report::{Report, milliseconds};
use crate::runs::untraced_seconds;
use crate::search::Adjacency;

pub fn against_search(report: &Report, family: Family) {
    let what = format!("faster-longer-cycles: against one breadth-first search ({family})");
    report.row(&what, 30.0, "times", || {
        let samples = samples(family);
        let (graph, [small, large]) = (samples[1].graph(), samples.each_ref().map(Adjacency::new));
        let search = |adjacency: &Adjacency| warm(|| seconds(|| adjacency.search()));
        let run = || untraced_seconds(&graph, "faster-longer-cycles");
        let [run, small, large] = best([&run, &|| search(&small), &|| search(&large)]);
        // The search is linear, so its growth shows what this machine's caches add to any other.
        let detail = format!(
            "{} against {} on a million edges; the search itself grows {:.1} times from 100,000",
            milliseconds(run),
            milliseconds(large),
            large / small
        );
        (run / large, detail)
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
