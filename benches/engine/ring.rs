//! A light ring with long, heavy chords: its minimum spanning tree is a path, and each chord covers much of it.

use crate::clock::best;
use crate::report::{Report, milliseconds};
use crate::runs::untraced_seconds;
use cyclescope::Graph;

/// Each vertex has chords to the `fan` vertices that lie farthest round from it.
fn chorded_ring(size: u32, fan: u32) -> Graph {
    let ring = (0..size).map(|at| (at, (at + 1) % size, 1.0));
    let chords_of = |span: u32| {
        let starts = 0..if 2 * span == size { span } else { size };
        starts.map(move |at| (at, (at + span) % size, 1000.0))
    };
    let chords = (0..=fan / 2).flat_map(|shortfall| chords_of(size / 2 - shortfall));
    Graph::new((0..size).map(|_| ""), ring.chain(chords)).expect("every end is a vertex")
}

/// `two-ecss` is the yardstick, since `three-ecss` begins with it.
pub fn three_ecss(report: &Report) {
    for (name, size, fan, limit) in [("1,000", 1000, 501, 4.0), ("20,000", 20_000, 1, 70.0)] {
        let what = format!("three-ecss: against two-ecss (ring of {name} vertices with long, heavy chords)");
        report.row(&what, limit, "times", || {
            let graph = chorded_ring(size, fan);
            let run = |id| untraced_seconds(&graph, id);
            let [three, two] = best([&|| run("three-ecss"), &|| run("two-ecss")]);
            let [slow, quick] = [three, two].map(milliseconds);
            (three / two, format!("{slow} against {quick} for {} edges", graph.edge_count()))
        });
    }
}
