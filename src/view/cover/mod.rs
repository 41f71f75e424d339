//! What the steps of a cycle cover mean on screen.

pub(crate) mod congestion;
mod pictures;
pub(crate) mod steps;

use super::counter::Counter;
use super::scene::{Register, Role, Scene};

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    let mut counters = vec![
        Counter::whole("Cycles", scene.cycle_count()),
        Counter::whole("Longest", scene.longest_cycle()),
        Counter::whole(
            "In no cycle",
            scene.graph.edge_count() - scene.register(Register::LoadedEdges) as usize,
        ),
        Counter::register(scene, "Congestion", Register::Congestion),
        Counter::whole(
            "If fundamental",
            scene.baseline().into_iter().flatten().max().map_or(0, |&load| load as usize),
        ),
    ];
    counters.extend(
        scene.is_ever(Role::Tree).then(|| Counter::whole("Virtual edges", scene.live_virtuals().count())),
    );
    counters
}
