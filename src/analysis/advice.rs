//! What else to try on a graph where an algorithm found nothing.

use crate::algorithms::decomposition::low_diameter::CONSTANTS;
use crate::algorithms::recursion::branching::BLOCKS;
use crate::catalog::{Algorithm, Output, Run, algorithms};
use crate::graph::SharedSort;
use crate::{Graph, Options, words};
use serde::Serialize;
use tsify::Tsify;

/// A run that was tried on the same graph, and found something.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Suggestion {
    label: String,
    pub(super) algorithm: &'static str,
    options: Options,
}

/// The most other algorithms that are suggested.
const MOST_RELATIVES: usize = 2;
/// Nobody has asked for these runs, so on a larger graph only near-linear algorithms are tried.
const MOST_EDGES_FOR_ALL: usize = 20_000;

/// The best of a few settings for `algorithm`, and the best others of its family. Every one is really run.
pub(crate) fn suggestions(graph: &Graph, algorithm: &Algorithm) -> Vec<Suggestion> {
    if !seeks_cycles(algorithm) || graph.why_acyclic().is_some() {
        return Vec::new();
    }
    let relatives = algorithms()
        .iter()
        .filter(|other| other.family == algorithm.family && other.id != algorithm.id && seeks_cycles(other));
    let mut others: Vec<_> = relatives.filter_map(|relative| best_setting(graph, relative)).collect();
    others.shared_sort_by_key(|(found, _)| std::cmp::Reverse(*found));
    others.truncate(MOST_RELATIVES);
    best_setting(graph, algorithm).into_iter().chain(others).map(|(_, suggestion)| suggestion).collect()
}

fn seeks_cycles(algorithm: &Algorithm) -> bool {
    matches!(algorithm.profile.output, Output::Decomposition | Output::Cover)
}

/// With the number of cycles that it finds.
fn best_setting(graph: &Graph, algorithm: &Algorithm) -> Option<(usize, Suggestion)> {
    if graph.edge_count() > MOST_EDGES_FOR_ALL && !algorithm.profile.is_near_linear {
        return None;
    }
    let mut settings = Vec::new();
    if algorithm.options.contains(&BLOCKS) {
        settings.extend(
            [2, 3, 4]
                .map(|blocks| (format!(" with {blocks} blocks"), Options::new().with(BLOCKS.name, blocks))),
        );
    }
    if algorithm.options.contains(&CONSTANTS) {
        settings.push((
            " with the classroom constants".to_owned(),
            Options::new().with(CONSTANTS.name, "classroom"),
        ));
    }
    settings.push((String::new(), Options::new()));
    let attempt = |(setting, options): (String, Options)| {
        let found = Run::new(graph, algorithm.id, &options).ok()?.finish().cycles.as_ref()?.len();
        let label = format!("{}{setting} finds {}", algorithm.title, words::count(found, "cycle"));
        (found > 0).then_some((found, Suggestion { label, algorithm: algorithm.id, options }))
    };
    settings.into_iter().filter_map(attempt).max_by_key(|(found, _)| *found)
}
