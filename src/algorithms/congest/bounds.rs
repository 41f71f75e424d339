//! What a run's rounds are to be compared with. None of this reaches a vertex, or the count of rounds.

use crate::graph::{Forest, Graph};
use crate::trace::Event;
use crate::words;

/// Searching from every vertex would keep the first step of a large run waiting.
const MOST_SEARCH_WORK: usize = 30_000_000;

/// A bound on the rounds, without its constant.
#[derive(Clone, Copy)]
pub(super) struct Bound {
    formula: &'static str,
    /// From D, n and log n.
    value: fn(f64, f64, f64) -> f64,
    factor: f64,
}

const fn bound(formula: &'static str, value: fn(f64, f64, f64) -> f64) -> Bound {
    Bound { formula, value, factor: 1.0 }
}

pub(super) const WAVE: Bound = bound("D", |diameter, _, _| diameter);
pub(super) const PIPELINE: Bound = bound("D + n", |diameter, n, _| diameter + n);
pub(super) const MST: Bound = bound("(D + √n)·log n", |diameter, n, log| (diameter + n.sqrt()) * log);
pub(super) const TWO_ECSS: Bound =
    bound("(D + √n)·log² n", |diameter, n, log| (diameter + n.sqrt()) * log * log);
pub(super) const THREE_ECSS: Bound = bound("D·log³ n", |diameter, _, log| diameter * log * log * log);
pub(super) const CYCLES: Bound = bound("2^(c·√log n), if c = 1", |_, _, log| libm::exp2(log.sqrt()));

pub(super) fn weighted_three_ecss(height: u32) -> Bound {
    Bound { factor: height.into(), ..bound("MST height·log³ n", |_, _, log| log * log * log) }
}

pub(super) fn gather(edges: usize) -> Bound {
    Bound { factor: edges as f64, ..bound("m", |_, _, _| 1.0) }
}

pub(super) fn k_ecss(k: u32) -> Bound {
    Bound {
        factor: k.into(), ..bound("k·(D·log³ n + n)", |diameter, n, log| diameter * log * log * log + n)
    }
}

/// The greatest distance seen, and whether that is certain to be the diameter.
fn diameter(graph: &Graph) -> (u32, bool) {
    let (shape, n) = (graph.shape(), graph.vertex_count());
    let searches = (MOST_SEARCH_WORK / (4 * n + 2 * graph.edge_count()).max(1)).clamp(2, n.max(2)).min(n);
    let (mut is_searched, mut next, mut greatest) = (vec![false; n], 0, 0);
    for _ in 0..searches {
        is_searched[next as usize] = true;
        let tree = Forest::from_roots(shape, [next], |_| true);
        greatest = greatest.max(tree.height());
        next = tree.lower_ends().rfind(|&far| !is_searched[far as usize]).unwrap_or(next);
    }
    (greatest, searches == n)
}

pub(super) fn describe(graph: &Graph, bound: Bound, budget: u32) -> (Event, String) {
    let ((diameter, is_exact), n) = (diameter(graph), graph.vertex_count() as f64);
    let narration = format!(
        "Every vertex is a computer, and they act in rounds. In a round, an edge carries one message each way, of at \
         most {budget} bits. The diameter D is {}{}.",
        if is_exact { "" } else { "at least " },
        words::grouped(diameter as usize),
    );
    let value = bound.factor * (bound.value)(diameter.into(), n, libm::log2(n.max(2.0)));
    (
        Event::Network { diameter, is_exact, budget, formula: bound.formula.to_owned(), bound: value },
        narration,
    )
}
