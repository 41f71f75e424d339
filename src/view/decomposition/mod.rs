//! What the steps of a short cycle decomposition mean on screen. Covers share its blocks and virtual edges.

pub(crate) mod contraction;
mod contraction_pictures;
pub(crate) mod cycle_pictures;
pub(crate) mod cycles;
pub(crate) mod original;
mod questions;

use super::counter::Counter;
use super::scene::{Register, Role, Scene};

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    let [in_cycles, leftover] = [Role::InCycle, Role::Leftover].map(|role| scene.count(role));
    vec![
        Counter::whole("Cycles", scene.cycle_count()),
        Counter::whole("Longest", scene.longest_cycle()),
        Counter::whole("Edges in cycles", in_cycles),
        Counter::whole("Left over", leftover),
        Counter::whole("Undecided", scene.graph.edge_count() - in_cycles - leftover),
        if scene.is_ever(Role::Carried) {
            Counter::whole("Virtual edges", scene.live_virtuals().count())
        } else if scene.is_ever(Role::SetAside) {
            Counter::whole("Set aside", scene.count(Role::SetAside))
        } else if scene.greatest_load > 0 {
            Counter::register(scene, "Congestion", Register::Congestion)
        } else {
            Counter::register(scene, "Rounds", Register::Iterations)
        },
    ]
}
