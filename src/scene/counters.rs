//! The running figures beside the picture.

use super::{Mark, Register, Role, Scene, Sum};
use crate::catalog::Family;
use crate::trace::Event;
use crate::words;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Counter {
    pub label: &'static str,
    pub value: String,
}

impl Counter {
    pub(super) fn whole(label: &'static str, value: usize) -> Self {
        Self { label, value: words::grouped(value) }
    }

    pub(super) fn weight(label: &'static str, value: f64) -> Self {
        Self { label, value: words::number(value) }
    }
}

pub(crate) fn counters(scene: &Scene, family: Family) -> Vec<Counter> {
    let (whole, weight) = (Counter::whole, Counter::weight);
    let register = |label, register| whole(label, scene.register(register) as usize);
    let (cycles, longest) = (whole("Cycles", scene.cycle_count()), whole("Longest", scene.longest_cycle()));
    let undecided = scene.graph.edge_count() - scene.count(Role::InCycle) - scene.count(Role::Leftover);
    match family {
        Family::Distributed => scene.traffic_counters(),
        Family::Sparsifier => scene.sampling_counters(),
        Family::Cover => vec![
            cycles,
            longest,
            whole("In no cycle", scene.graph.edge_count() - scene.register(Register::LoadedEdges) as usize),
            register("Congestion", Register::Congestion),
            whole(
                "Without pairing",
                scene.baseline().into_iter().flatten().max().map_or(0, |&load| load as usize),
            ),
            register("Virtual edges", Register::LiveVirtuals),
        ],
        Family::Decomposition => vec![
            cycles,
            longest,
            whole("Edges in cycles", scene.count(Role::InCycle)),
            whole("Left over", scene.count(Role::Leftover)),
            whole("Undecided", undecided),
            if scene.is_ever(Role::Carried) {
                register("Virtual edges", Register::LiveVirtuals)
            } else if scene.is_ever(Role::SetAside) {
                whole("Set aside", scene.count(Role::SetAside))
            } else if scene.greatest_load() > 0 {
                register("Congestion", Register::Congestion)
            } else {
                register("Rounds", Register::Iterations)
            },
        ],
        Family::Structure if scene.has_segments() => vec![
            whole(
                "Marked",
                scene.graph.shape().vertices().filter(|&vertex| scene.mark(vertex) == Mark::Marked).count(),
            ),
            whole("Segments", scene.segments().count()),
            whole("⌈√n⌉", (scene.graph.vertex_count() as f64).sqrt().ceil() as usize),
        ],
        Family::Structure => vec![
            register("Groups flagged", Register::Alarms),
            whole("Flagged rightly", scene.count(Role::Alarm)),
            whole("Flagged falsely", scene.count(Role::FalseAlarm)),
        ],
        Family::Design if scene.is_ever(Role::Chosen) => vec![
            whole("Edges chosen", scene.count(Role::Chosen)),
            weight("Their weight", scene.sum(Sum::AddedWeight).max(0.0)),
            weight("Lower bound", scene.sum(Sum::LowerBound)),
            register("Cases tried", Register::Branches),
        ],
        Family::Design => {
            let probability = scene.sum(Sum::Probability);
            let mut counters = vec![
                register("Iterations", Register::Iterations),
                if scene.is_about_cuts() {
                    register("Cuts to cover", Register::OpenCuts)
                } else {
                    whole("Uncovered", scene.count(Role::Uncovered))
                },
                register("Edges added", Register::AddedEdges),
                weight("Tree weight", scene.sum(Sum::TreeWeight)),
                weight("Added weight", scene.sum(Sum::AddedWeight)),
                weight("Total weight", scene.sum(Sum::TreeWeight) + scene.sum(Sum::AddedWeight)),
            ];
            // An algorithm that makes one pass has no iterations to count.
            if !scene.ever(|event| matches!(event, Event::Iteration | Event::Candidates { .. })) {
                counters.remove(0);
            }
            if scene.is_charged() {
                counters.extend([
                    weight("Charged", scene.sum(Sum::Charged)),
                    weight("Optimum adds ≥", scene.sum(Sum::LowerBound)),
                ]);
            } else if scene.is_about_cuts() {
                let value = if probability > 0.0 {
                    words::power_of_two(libm::ilogb(probability))
                } else {
                    "–".to_owned()
                };
                counters.push(Counter { label: "Probability p", value });
            }
            counters
        }
    }
}
