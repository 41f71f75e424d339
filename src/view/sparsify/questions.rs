//! Given what a coin does to one edge of its cycle, what must it do to another?

use crate::graph::EdgeId;
use crate::view::exercise::Exercise;
use crate::view::scene::{Scene, Subject};

pub(crate) fn coin<'a>(
    scene: &'a Scene,
    cycle: &[EdgeId],
    weights: &[f64],
    is_directed: bool,
) -> Option<Exercise<'a>> {
    // Going by the position varies the distance, and with it the answer.
    let distance = 1 + scene.position() % (cycle.len().checked_sub(1).filter(|&others| others > 0)?).min(3);
    let [told, asked] = [0, distance].map(|index| weights[index] > scene.weight(cycle[index]));
    let [first, second] = [0, distance].map(|index| scene.graph.edge_name(cycle[index]));
    let change = |gains| if gains { "heavier" } else { "lighter" };
    let prompt = format!(
        "The coin on the cycle {} makes {first} {}. Does it make {second} {} too?",
        scene.graph.cycle_name(cycle),
        change(told),
        change(told),
    );
    let rule = if is_directed {
        "Arcs that point the same way round the cycle change alike, and the others the opposite way, so that every vertex stays balanced."
    } else {
        "Gains and losses alternate round the cycle, so that each vertex has one of each and keeps its degree."
    };
    let hint = if is_directed {
        "At every vertex, as much must flow in as out."
    } else {
        "No vertex's weighted degree may change."
    };
    let reason = format!("{rule} So {second} gets {}.", change(asked));
    Some(Exercise::yes_or_no(
        prompt,
        hint,
        Subject::links(&[cycle[0], cycle[distance]]),
        told == asked,
        reason,
    ))
}
