//! Clusters and pieces, and the working graphs that splitting and contracting make.

use super::contraction_pictures::{drop_edges, head_starts, select, tour, trace_all};
use crate::graph::EdgeId;
use crate::trace::event::ContractionStep;
use crate::view::draw::{Growth, entry, just_dropped, point_out_open_edges, severed, snip};
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Column, Nodes, Placement, Register, Role, Scene, Withheld};

pub(crate) fn meaning<'q, 'a>(event: ContractionStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        ContractionStep::Clusters { clusters, cut, arrivals, shifts } => query
            .lasts(4.0, Tone::Pending)
            .changes(|scene| {
                scene.forget_groups();
                scene.group();
                scene.set_role(cut, Role::Idle, 0);
                scene.withheld().cut = cut.clone();
            })
            .effects(|_, effects| effects.growth = Some(Growth::Spreading(arrivals.clone())))
            .draws(|front| head_starts(front, clusters, shifts))
            .edges_are(cut, "Cut by the clusters")
            .tints("cluster")
            .legend(|_| shifts.first().map(|_| entry("+ number: head start", []))),
        ContractionStep::Subgraph { edges } => query
            .lasts(2.0, Tone::Neutral)
            .changes(Scene::retire_cycles)
            .effects(|_, effects| effects.dims_backdrop = true)
            .draws(|front| select(front, edges)),
        ContractionStep::Split { origins, edges, ends } => query
            .lasts(3.4, Tone::Pending)
            .changes(|scene| enter(scene, Nodes::Copies(origins.clone()), edges, ends)),
        ContractionStep::Pieces { severed: edges, .. } => query
            .lasts(3.4, Tone::Pending)
            .changes(Scene::group)
            .effects(|_, effects| effects.growth = Some(Growth::AllAtOnce))
            .draws(|front| snip(front, edges))
            .tints("piece P, Q")
            .legend(severed),
        ContractionStep::Contract { edges, ends } => query.lasts(3.4, Tone::Pending).changes(|scene| {
            let grouping = scene.ledger.latest.register(Register::Grouping);
            let parent = scene.placement().overlay().expect("only a working graph is contracted");
            enter(scene, Nodes::Pieces { parent, grouping }, edges, ends);
        }),
        ContractionStep::Thinned { edges } => thinning(query.lasts(2.0, Tone::Loss), edges)
            .draws(|front| drop_edges(front, edges, front.frame.view.phase(0.2, 0.9))),
        ContractionStep::EulerTours { tours, edges } => {
            thinning(query.lasts(6.0, Tone::Loss), edges).draws(|front| tour(front, tours))
        }
        ContractionStep::Descend => query.lasts(2.0, Tone::Neutral).draws(point_out_open_edges),
        ContractionStep::DisjointCycles { cycles } => query
            .lasts(4.0, Tone::Pending)
            .changes(|scene| {
                // Those that a subroutine has shown keep their colours.
                if scene.return_roles() {
                    scene.held_cycles -= cycles.len() as u32;
                }
                for cycle in cycles {
                    scene.held_cycles += 1;
                    hold(scene, cycle, scene.held_cycles);
                }
            })
            .effects(|_, effects| {
                effects.animated = cycles.concat();
                effects.headline = cycles.is_empty().then(|| "No cycle here".to_owned());
            })
            .draws(|front| trace_all(front, cycles))
            .all_are(cycles, "In a cycle of the working graph"),
        ContractionStep::PullUp { cycles } => query
            .lasts(4.0, Tone::Pending)
            .changes(|scene| {
                leave(scene);
                // A cycle keeps its colour as it unfolds.
                for cycle in cycles {
                    hold(scene, cycle, scene.ledger.latest.tag(cycle[0]));
                }
            })
            .effects(|_, effects| effects.hides_region_trees = true)
            .all_are(cycles, "In an unfolded cycle"),
        ContractionStep::Rejoin => query.lasts(2.0, Tone::Neutral).changes(leave),
    }
}

fn thinning<'q, 'a>(meaning: Meaning<'q, 'a>, edges: &[EdgeId]) -> Meaning<'q, 'a> {
    meaning
        .changes(|scene| {
            scene.set_role(edges, Role::Idle, 0);
            scene.withheld().thinned.extend(edges);
        })
        .edges_are(edges, "Thinned out")
        .legend(just_dropped)
}

fn enter(scene: &mut Scene, nodes: Nodes, edges: &[EdgeId], ends: &[[u32; 2]]) {
    let overlay = scene.add_overlay(nodes, edges, ends);
    scene.place(Placement::Working(overlay));
    scene.withheld.push(Withheld::default());
}

fn leave(scene: &mut Scene) {
    let Some(overlay) = scene.placement().overlay() else { return };
    scene.forget_groups();
    let thinned = scene.withheld.pop().unwrap_or_default().thinned;
    scene.set_role(&thinned, Role::Plain, 0);
    match scene.overlays[overlay].nodes {
        Nodes::Copies(_) => scene.place(Placement::Home),
        Nodes::Pieces { parent, grouping } => {
            scene.place(Placement::Working(parent));
            scene.ledger.set_register(Register::Grouping, grouping);
        }
    }
}

pub(crate) fn hold(scene: &mut Scene, cycle: &[EdgeId], tint: u32) {
    scene.set_role(cycle, Role::Held, tint);
    if let Some(overlay) = scene.placement().overlay().map(|id| &scene.overlays[id]) {
        for node in cycle.iter().filter_map(|&edge| overlay.ends(edge)).flatten() {
            scene.ledger.set(Column::NodeIsDeleted, overlay.first_node + node, 1);
        }
    }
}
