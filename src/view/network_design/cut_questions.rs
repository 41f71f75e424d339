//! Which edge covers most cuts for its weight, and which label does a tree edge get?

use super::tree_questions::most_cost_effective;
use crate::graph::EdgeId;
use crate::trace::{Candidate, Event};
use crate::view::exercise::{Answers, Exercise};
use crate::view::scene::{Register, Scene, Subject};

/// Longer labels are written in hexadecimal, which is too much to work out by eye.
const MOST_BITS: usize = 8;

/// Asked only where every cut is listed, so that the student can see them all.
pub(crate) fn rating<'a>(scene: &'a Scene, candidates: &[Candidate]) -> Option<Exercise<'a>> {
    let Some(Event::Cuts { cuts, total, .. }) = scene.remembered(Register::CutsStep) else { return None };
    let uncovered = move |edge| {
        let ends = scene.graph.ends(edge);
        let open = (0..).zip(cuts).filter(|&(index, _)| !scene.is_covered(index));
        open.filter(|(_, cut)| cut.side.contains(&ends[0]) != cut.side.contains(&ends[1])).count() as u32
    };
    (cuts.len() == *total as usize)
        .then(|| most_cost_effective(scene, candidates[0], "uncovered cut", true, uncovered))
}

pub(crate) fn xor<'a>(
    scene: &'a Scene,
    edge: EdgeId,
    label: &str,
    inputs: &[EdgeId],
) -> Option<Exercise<'a>> {
    let is_binary = |text: &str| text.len() <= MOST_BITS && text.bytes().all(|digit| b"01".contains(&digit));
    let shown = |edge| scene.note(edge).filter(|note| is_binary(note));
    let terms = inputs.iter().map(|&input| shown(input)).collect::<Option<Vec<_>>>()?;
    if !(2..=4).contains(&terms.len()) || !is_binary(label) {
        return None;
    }
    let value = |text: &str| text.bytes().fold(0u32, |sum, digit| sum << 1 | u32::from(digit == b'1'));
    let (right, width) = (value(label), label.len());
    // The likely slips: OR in place of XOR, one label forgotten, and every bit the wrong way round.
    let or = terms.iter().fold(0, |sum, term| sum | value(term));
    let mut values = vec![right, or, right ^ value(terms[0]), right ^ ((1 << width) - 1)];
    values.sort_unstable();
    values.dedup();

    let graph = &scene.graph;
    let vertex = graph
        .ends(edge)
        .into_iter()
        .find(|end| inputs.iter().all(|&input| graph.ends(input).contains(end)))?;
    let reason =
        format!("{} = {label}. A bit is 1 where an odd number of the labels have a 1.", terms.join(" ⊕ "));
    Some(Exercise {
        prompt: format!(
            "The labels at {} must XOR to 0. Which label does {} get?",
            graph.label(vertex),
            graph.edge_name(edge)
        ),
        hint: "Go bit by bit: write 1 where an odd number of the other labels there have a 1.",
        subject: Subject { links: vec![edge], vertices: vec![vertex] },
        answers: Answers::Replies(values.iter().map(|value| format!("{value:0width$b}")).collect()),
        rule: Box::new(move |reply| (values[reply as usize] == right, reason.clone())),
    })
}
