//! The work that is measured.

use crate::clock::seconds;
use cyclescope::{Family, Graph, Options, Run, algorithms};

pub const MILLION: u32 = 1_000_000;

pub fn start(graph: &Graph, id: &str) -> Run {
    Run::new(graph, id, &Options::new()).unwrap_or_else(|error| panic!("{id}: {error}"))
}

/// Runs to the end without steps. A figure for a wrong result would mean nothing.
pub fn finish(mut run: Run) -> Run {
    assert!(run.finish().checks.iter().all(|check| check.holds), "a check fails");
    run
}

pub fn untraced_seconds(graph: &Graph, id: &str) -> f64 {
    seconds(|| finish(start(graph, id)))
}

pub fn ids(is_wanted: fn(Family) -> bool) -> impl Iterator<Item = &'static str> {
    algorithms().iter().filter(move |algorithm| is_wanted(algorithm.family)).map(|algorithm| algorithm.id)
}

pub fn accepts(graph: &Graph, id: &str) -> bool {
    Run::new(graph, id, &Options::new()).is_ok()
}
