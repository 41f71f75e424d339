//! What the steps of a cycle cover mean on screen.

pub(crate) mod congestion;
mod pictures;
pub(crate) mod steps;

use super::counter::Counter;
use super::scene::{Register, Scene};

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    let mut counters = vec![
        Counter::whole("Cycles", scene.cycle_count()),
        Counter::whole("Longest", scene.longest_cycle()),
        Counter::whole(
            "In no cycle",
            scene.graph.edge_count() - scene.register(Register::LoadedEdges) as usize,
        ),
        Counter::register(scene, "Congestion", Register::Congestion),
    ];
    if let Some(loads) = scene.baseline() {
        counters.extend([
            Counter::whole("Without pairing", loads.iter().max().map_or(0, |&load| load as usize)),
            Counter::register(scene, "Virtual edges", Register::LiveVirtuals),
        ]);
    }
    counters
}
