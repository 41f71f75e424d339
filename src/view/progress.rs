//! How a run stands, in figures and in a few words, by the kind of its result.

use super::counter::Counter;
use super::scene::{Register, Role, Scene, Sum};
use super::{congest, counting, cover, decomposition, network_design, sparsify};
use crate::catalog::{IS_STARTER, Output};
use crate::words;

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    let Some(algorithm) = scene.algorithm else { return Vec::new() };
    match algorithm.profile.output {
        output if scene.passes_messages() => congest::traffic::counters(scene, output),
        Output::Decomposition => decomposition::counters(scene),
        Output::Cover => cover::counters(scene),
        _ if IS_STARTER => Vec::new(),
        Output::Sparsifier => sparsify::measurements::counters(scene),
        Output::Tree | Output::Augmentation | Output::Subgraph | Output::CutCover => {
            network_design::augmentation::counters(scene)
        }
        Output::TreeCount => counting::counters(scene),
        Output::Search => network_design::optimisation::counters(scene),
        Output::Segments => network_design::segments::counters(scene),
        Output::CutPairs => network_design::cuts::counters(scene),
    }
}

pub(crate) fn summary(scene: &Scene) -> String {
    let Some(algorithm) = scene.algorithm else { return String::new() };
    let counted = |register, noun| words::count(scene.register(register) as usize, noun);
    let cycles = || words::count(scene.cycle_count(), "cycle");
    match algorithm.profile.output {
        _ if scene.passes_messages() => congest::traffic::summary(scene),
        _ if scene.existing.is_some() => {
            words::count(scene.count(Role::Added) + scene.count(Role::Chosen), "new link")
        }
        Output::Decomposition => {
            format!("{}, {} left over", cycles(), words::count(scene.count(Role::Leftover), "edge"))
        }
        Output::Cover => format!("{}, congestion {}", cycles(), scene.register(Register::Congestion)),
        _ if IS_STARTER => String::new(),
        Output::Sparsifier => format!("{} kept", words::count(sparsify::steps::edges_kept(scene), "edge")),
        Output::Tree | Output::Augmentation | Output::Subgraph | Output::CutCover => {
            format!("{} added to the tree", counted(Register::AddedEdges, "edge"))
        }
        Output::TreeCount => counting::summary(scene),
        Output::Search => format!("weight {}", words::number(scene.sum(Sum::AddedWeight).max(0.0))),
        Output::Segments => words::count(scene.segments().count(), "segment"),
        Output::CutPairs => format!("{} flagged", counted(Register::Alarms, "group")),
    }
}
