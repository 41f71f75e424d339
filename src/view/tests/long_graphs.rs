//! Nothing recurses as deep as the graph is long: not a run, its narration, its scene, or dropping them.

use crate::Options;
use crate::catalog::{Family, algorithms};
use crate::graph::Graph;
use crate::view::timeline::Timeline;

/// With at least 16 bytes a call, recursing along this many vertices would overflow the stack.
const SIZE: u32 = 24_000;
const STACK: usize = 256 << 10;

fn record_everything(edges: impl Iterator<Item = (u32, u32)>) {
    let labels = (0..SIZE).map(|vertex| vertex.to_string());
    let graph = Graph::new(labels, edges.map(|(u, v)| (u, v, 1.0))).unwrap();
    let record = move || {
        for algorithm in algorithms() {
            let options = Options::new().with("k", 1);
            let Ok(mut timeline) = Timeline::new(graph.clone(), algorithm.id, &options) else {
                assert_ne!(algorithm.family, Family::Decomposition);
                continue;
            };
            assert!(!timeline.record(|| true));
            timeline.scene.seek(usize::MAX);
            timeline.scene.seek(0);
            assert!(timeline.outcome().unwrap().checks.iter().all(|check| check.holds), "{}", algorithm.id);
        }
    };
    std::thread::Builder::new().stack_size(STACK).spawn(record).unwrap().join().unwrap();
}

#[test]
fn a_path_fits_a_small_stack() {
    record_everything((1..SIZE).map(|vertex| (vertex - 1, vertex)));
}

#[test]
fn a_star_fits_a_small_stack() {
    record_everything((1..SIZE).map(|vertex| (0, vertex)));
}

#[test]
fn a_ring_fits_a_small_stack() {
    record_everything((0..SIZE).map(|vertex| (vertex, (vertex + 1) % SIZE)));
}
