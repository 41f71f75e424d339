//! Which algorithm gives which measures, known before anything is run.

use crate::check::Measure::{self, Congestion, Leftover, Length, Ratio, Rounds};
use crate::{Algorithm, Family, algorithms};
use serde::Serialize;
use tsify::Tsify;

/// An algorithm that has something to plot.
#[derive(Serialize, Tsify)]
pub(crate) struct Subject {
    id: &'static str,
    measures: &'static [Measure],
}

pub(crate) fn subjects() -> Vec<Subject> {
    let all =
        algorithms().iter().map(|algorithm| Subject { id: algorithm.id, measures: measures(algorithm) });
    all.filter(|subject| !subject.measures.is_empty()).collect()
}

pub(super) fn measures(algorithm: &Algorithm) -> &'static [Measure] {
    match (algorithm.family, algorithm.id) {
        (Family::Decomposition, _) => &[Length, Leftover],
        (Family::Cover, _) => &[Length, Congestion],
        (Family::Sparsifier | Family::Structure, _) | (_, "fault-tolerant-mst") => &[],
        (Family::Design, _) => &[Ratio],
        (_, "congest-decomposition") => &[Length, Leftover, Rounds],
        (_, "congest-cycle-cover") => &[Length, Congestion, Rounds],
        (_, "congest-two-ecss" | "congest-k-ecss" | "congest-three-ecss") => &[Ratio, Rounds],
        (Family::Distributed, _) => &[Rounds],
    }
}

/// The order of growth in the paper, which has no constant to plot. The cycles' are Parter and Yogev's Table 1.
pub(super) fn published(algorithm: &Algorithm, measure: Measure) -> Option<&'static str> {
    Some(match (algorithm.id, measure) {
        ("low-diameter", Length) => "O(log n)^(1/δ − 1)",
        ("dense-hybrid", Length) => "O(log n)^(1/δ)",
        ("low-diameter" | "dense-hybrid", Leftover) => "O(n)",
        ("via-cycle-cover", Length) => "O(log² n)",
        ("via-cycle-cover", Leftover) => "O(n log n)",
        ("faster-longer-cycles", Length) => "nᵒ⁽¹⁾",
        ("faster-longer-cycles", Leftover) => "n¹⁺ᵒ⁽¹⁾",
        ("tap" | "two-ecss" | "congest-two-ecss", Ratio) => "O(log n)",
        ("k-ecss" | "congest-k-ecss", Ratio) => "O(k log n) in expectation",
        ("three-ecss" | "congest-three-ecss", Ratio) => "O(log n) in expectation",
        _ => return None,
    })
}
