//! Which edge is left over, and does this pair close a cycle?

use crate::graph::{EdgeId, VertexId};
use crate::trace::{Step, block_name};
use crate::view::exercise::{Answers, Exercise, MOST_OFFERED, link_name, shuffled};
use crate::view::scene::{Placement, Role, Scene, Subject};
use crate::words;

fn is_in_play(scene: &Scene, link: u32) -> bool {
    match scene.virtual_edge(link) {
        Some(_) => scene.live_virtuals().any(|live| live == link),
        None => scene.role(link) == Role::Plain,
    }
}

/// The naive algorithm may drop any vertex with at most two edges.
pub(crate) fn peeling(scene: &Scene, dropped: EdgeId) -> Option<Exercise<'_>> {
    let graph = &scene.graph;
    let remaining = move |vertex: VertexId| {
        graph.shape().incidences(vertex).iter().filter(|next| is_in_play(scene, next.edge)).count()
    };
    let thinner_end = move |edge| {
        let [u, v] = graph.ends(edge);
        if remaining(u) <= remaining(v) { u } else { v }
    };
    let stays = |&edge: &EdgeId| is_in_play(scene, edge) && remaining(thinner_end(edge)) > 2;
    let others: Vec<_> =
        shuffled(scene, graph.shape().edges()).into_iter().filter(stays).take(MOST_OFFERED).collect();
    let rule = move |edge| {
        let (name, end) = (link_name(scene, edge), thinner_end(edge));
        if !is_in_play(scene, edge) {
            (false, format!("{name} is out of the graph already."))
        } else if remaining(end) <= 2 {
            let edges = words::count(remaining(end), "edge");
            (
                true,
                format!("{} has only {edges} left, so it is dropped, and {name} with it.", graph.label(end)),
            )
        } else {
            (
                false,
                format!("Both ends of {name} still have 3 edges or more. Look for a vertex with 2 or fewer."),
            )
        }
    };
    (!others.is_empty()).then(|| Exercise {
        prompt: "Which edge can be left over right now?".to_owned(),
        hint: "A vertex that has only 1 or 2 grey edges left is dropped, along with them.",
        subject: Subject::default(),
        answers: Answers::Edges(dropped, others),
        rule: Box::new(rule),
    })
}

/// FasterLongerCycles may give up any one of a vertex's edges into a block, if their number is odd.
pub(crate) fn odd_one<'a>(scene: &'a Scene, given_up: &[u32]) -> Option<Exercise<'a>> {
    let (Placement::Focus(block), &[given_up]) = (scene.placement_at(scene.position() + 1), given_up) else {
        return None;
    };
    let part_of = move |vertex| {
        let mut parts = scene.blocks.children(block, scene.position());
        parts.find(|&part| scene.blocks.get(part).vertices.binary_search(&vertex).is_ok())
    };
    let vertex = scene.ends(given_up).into_iter().min()?;
    let real = scene.graph.shape().incidences(vertex).iter().map(|next| next.edge);
    let links: Vec<u32> = real
        .filter(|&edge| is_in_play(scene, edge))
        .chain(scene.live_virtuals().filter(|&link| scene.ends(link).contains(&vertex)))
        .collect();
    let target = move |link| {
        let [u, v] = scene.ends(link);
        part_of(u ^ v ^ vertex)
    };
    let (at, listed) = (scene.graph.label(vertex), shuffled(scene, links.iter().copied()));
    let rule = move |link| {
        let name = link_name(scene, link);
        let Some(part) = target(link).filter(|_| links.contains(&link)) else {
            return (false, format!("{name} is not one of the edges that {at} has now."));
        };
        let block = block_name(&scene.blocks.get(part).path);
        let size = links.iter().filter(|&&other| target(other) == Some(part)).count();
        let reason = match size {
            _ if part_of(vertex) == Some(part) => {
                return (false, format!("{name} lies inside {block}, so it waits for a later level."));
            }
            1 => format!("{name} is the only edge from {at} into {block}, so it has no partner."),
            _ if size % 2 == 1 => {
                format!(
                    "{at} has {size} edges into {block}, an odd number. Any one of them may be the odd one out."
                )
            }
            _ => format!("{at} has {size} edges into {block}, an even number, so each finds a partner."),
        };
        (size % 2 == 1, reason)
    };
    Some(Exercise {
        prompt: format!("Which edge at {at} is left over?"),
        hint: "A vertex's edges into another block pair up, block by block. An odd one out is left over.",
        subject: Subject { links: Vec::new(), vertices: vec![vertex] },
        answers: Answers::Edges(given_up, listed),
        rule: Box::new(rule),
    })
}

/// The first and last of `used` are a pair, which the `step` `closes` or fuses.
pub(crate) fn pairing<'a>(scene: &'a Scene, used: &[u32], closes: bool, step: &Step) -> Option<Exercise<'a>> {
    let hint = match scene.placement_at(scene.position()) {
        Placement::Focus(_) => {
            "They do if their far ends are the same, or joined by a real or virtual edge that is unused."
        }
        Placement::Subtree(_) => {
            "In a cover, they do only if they end at the same vertex in the other block."
        }
        _ => return None,
    };
    let &[first, .., second] = used else { return None };
    let [one, other] = [first, second].map(|link| link_name(scene, link));
    let reason = match (closes, scene.placement_at(scene.position())) {
        (false, Placement::Subtree(_)) => format!("Their ends in the other block differ. {}", step.narration),
        _ => step.narration.clone(),
    };
    let prompt = format!("{one} and {other} pair up. Do they close a cycle?");
    Some(Exercise::yes_or_no(prompt, hint, Subject::links(&[first, second]), closes, reason))
}
