//! Blocks, virtual edges, cycles and leftover edges.

use super::cycle_pictures::{close_walk, fuse, let_go, search, splice, trace_and_lift};
use super::questions;
use crate::catalog::Output;
use crate::graph::EdgeId;
use crate::trace::event::CyclesStep;
use crate::trace::{Kind, Step};
use crate::view::draw::{Growth, change_role, entry, just_dropped, ring, role_pens};
use crate::view::exercise::Topic;
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Mark, Placement, Register, Role, Scene};

pub(crate) fn meaning<'q, 'a>(event: CyclesStep, step: &Step, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        CyclesStep::Blocks { path, blocks, subtrees } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| {
                let block = scene.blocks.split(path, blocks, subtrees, scene.recording());
                scene.place(if subtrees.is_empty() {
                    Placement::Focus(block)
                } else {
                    Placement::Subtree(block)
                });
            })
            .effects(|_, effects| effects.growth = Some(Growth::AllAtOnce))
            .no_headline()
            .tints("block"),
        CyclesStep::VirtualEdge { edge, ends, walk, replaces } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| {
                settle(scene, walk, replaces, Role::Carried, *edge);
                scene.add_virtual(*ends);
            })
            .takes_over(&[*edge])
            .draws(|front| fuse(front, *edge, replaces))
            .part(|part| {
                let name = || part.scene.graph.pair_name(*ends);
                walk.contains(&part.edge).then(|| format!("Carried by the virtual edge {}", name()))
            })
            .asks(Topic::Pairing, |scene| questions::pairing(scene, replaces, false, step)),
        CyclesStep::ClosedWalk { edges, replaces } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| settle(scene, edges, replaces, Role::Plain, 0))
            .effects(|scene, effects| effects.animated = outside_tree(scene, edges))
            .draws(|front| close_walk(front, edges, replaces))
            .edges_are(edges, "In a closed walk")
            .asks(Topic::Pairing, |scene| questions::pairing(scene, replaces, true, step)),
        CyclesStep::Cycle { edges, replaces } => query
            .lasts(3.0, Tone::Gain)
            .changes(|scene| add_cycle(scene, edges, replaces))
            .effects(|scene, effects| effects.animated = outside_tree(scene, edges))
            .draws(|front| trace_and_lift(front, edges, replaces))
            .part(|part| {
                let number = || part.scene.cycles.partition_point(|&found| found <= part.position);
                edges.contains(&part.edge).then(|| format!("In cycle {}", number()))
            })
            .asks(Topic::Pairing, |scene| questions::pairing(scene, replaces, true, step)),
        CyclesStep::Leftover { edges, replaces, vertices } => query
            .lasts(2.0, Tone::Loss)
            .changes(|scene| {
                settle(scene, edges, replaces, Role::Leftover, 0);
                scene.ledger.mark(vertices, Mark::Dropped);
            })
            .takes_over(edges)
            .draws(|front| let_go(front, edges, replaces, vertices))
            .edges_are(edges, "Left over")
            .legend(just_dropped)
            .legend(|palette| {
                let faded = palette.ink.mixed(palette.paper, 0.6);
                vertices.first().map(|_| ring("dropped vertex", faded, 11.0, palette))
            })
            .asks(Topic::Leftover, |scene| match vertices.is_empty() {
                true => questions::odd_one(scene, replaces),
                false => questions::peeling(scene, edges[0]),
            }),
        CyclesStep::SetAside { edges, replaces, released } => query
            .lasts(2.0, Tone::Loss)
            .changes(|scene| {
                settle(scene, edges, replaces, Role::SetAside, 0);
                scene.set_role(released, Role::Plain, 0);
                flip_parity(scene, edges.iter().chain(released));
            })
            .takes_over(edges)
            .draws(|front| {
                let_go(front, edges, replaces, &[]);
                change_role(front, released, Role::SetAside, Role::Plain);
            })
            .edges_are(edges, "Set aside")
            .edges_are(released, "Back in")
            .asks(Topic::Leftover, |scene| questions::odd_one(scene, replaces)),
        CyclesStep::HandOver { edges } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| {
                scene.place(Placement::Home);
                scene.set_role(edges, Role::Plain, 0);
                scene.retire_cycles();
            })
            .takes_over(edges)
            .draws(|front| change_role(front, edges, Role::SetAside, Role::Plain))
            .edges_are(edges, "Handed over"),
        CyclesStep::OddVertices { vertices } => query
            .lasts(3.0, Tone::Neutral)
            .changes(|scene| scene.ledger.mark(vertices, Mark::Odd))
            .legend(|palette| [ring("odd degree", palette.warning, 12.0, palette)]),
        CyclesStep::Splice { cycle, path, released } => query
            .lasts(3.4, Tone::Pending)
            .changes(|scene| {
                let index = scene.ledger.latest.tag(cycle[0]);
                scene.ledger.set(Column::CycleIsWithdrawn, index, 1);
                scene.ledger.add(Column::CyclesOfLength, cycle.len() as u32, -1);
                scene.set_role(cycle, Role::SetAside, 0);
            })
            .takes_over(cycle)
            .draws(|front| splice(front, cycle, path, released))
            .edges_are(path, "Spliced in")
            .edges_are(released, "Spliced out"),
        CyclesStep::Search { root, edges, closing } => query
            .lasts(3.0, Tone::Pending)
            .draws(|front| search(front, *root, edges, *closing))
            .legend(|palette| [entry("search tree", role_pens(palette, Role::Tree, 0))]),
    }
}

/// A cover's tree stays in view beneath its cycles.
fn outside_tree(scene: &Scene, edges: &[EdgeId]) -> Vec<EdgeId> {
    edges.iter().copied().filter(|&edge| scene.role(edge) != Role::Tree).collect()
}

fn add_cycle(scene: &mut Scene, edges: &[EdgeId], replaces: &[u32]) {
    settle(scene, edges, replaces, Role::InCycle, scene.cycles.len() as u32);
    scene.cycles.push(scene.recording());
    scene.ledger.bump(Register::Cycles, 1);
    scene.ledger.add(Column::CyclesOfLength, edges.len() as u32, 1);
    if scene.gives(Output::Cover) {
        scene.load(edges);
    }
}

/// Uses up `links`, and gives `edges` their role. A cover's tree edges serve many walks, so they stay what they are.
pub(crate) fn settle(scene: &mut Scene, edges: &[EdgeId], links: &[u32], role: Role, tag: u32) {
    for index in links.iter().filter_map(|link| link.checked_sub(scene.graph.edge_count() as u32)) {
        scene.virtuals_used_at[index as usize] = scene.recording() as u32;
    }
    scene.set_role(&latest_outside_tree(scene, edges), role, tag);
}

/// As [`outside_tree`], at the step that is being recorded.
pub(crate) fn latest_outside_tree(scene: &Scene, edges: &[EdgeId]) -> Vec<EdgeId> {
    edges.iter().copied().filter(|&edge| scene.ledger.latest.role(edge) != Role::Tree).collect()
}

fn flip_parity<'a>(scene: &mut Scene, edges: impl Iterator<Item = &'a EdgeId>) {
    if scene.ever(Kind::OddVertices) {
        let ends: Vec<_> = edges.flat_map(|&edge| scene.graph.ends(edge)).collect();
        for end in ends {
            let is_odd = scene.ledger.latest.mark(end) == Mark::Odd;
            scene.ledger.mark(&[end], if is_odd { Mark::Plain } else { Mark::Odd });
        }
    }
}
