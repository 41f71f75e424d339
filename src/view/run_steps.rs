//! The steps that runs of every problem have.

use super::draw::{change_role, point_out_open_edges};
use super::meaning::{Meaning, Query, Tone};
use super::progress::summary;
use super::scene::{Mark, Placement, Register, Role, Scene};
use super::{inner, network_design, sparsify};
use crate::catalog::Output;
use crate::trace::Step;
use crate::trace::event::RunStep;
use crate::words;

pub(crate) fn meaning<'q, 'a>(event: RunStep, step: &Step, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        RunStep::Opening => query.lasts(3.0, Tone::Neutral).headline(|_| "The aim".to_owned()),
        RunStep::Level => query.lasts(2.4, Tone::Neutral).draws(point_out_open_edges).changes(|scene| {
            match scene.placement() {
                Placement::Focus(_) => scene.place(Placement::Overview),
                Placement::Subtree(_) => scene.place(Placement::Subtrees),
                _ => {}
            }
        }),
        RunStep::Phase => query.lasts(2.4, Tone::Neutral).changes(|scene| scene.place(Placement::Home)),
        RunStep::Iteration => query
            .lasts(1.4, Tone::Neutral)
            .changes(|scene| scene.ledger.bump(Register::Iterations, 1))
            .draws(point_out_open_edges),
        RunStep::Bridges { edges } => query
            .lasts(2.0, Tone::Loss)
            .changes(|scene| scene.set_role(edges, Role::Bridge, 0))
            .takes_over(edges)
            .draws(|front| {
                let before = match front.frame.scene {
                    scene if !scene.gives(Output::Cover) => Role::Uncovered,
                    scene if scene.is_ever(Role::Tree) => Role::Tree,
                    _ => Role::Plain,
                };
                change_role(front, edges, before, Role::Bridge);
            })
            .edges_are(edges, "Set aside as a bridge"),
        RunStep::Remark => query.lasts(3.0, Tone::Neutral).draws(point_out_open_edges).headline(|scene| {
            if scene.gives(Output::Search) {
                "More demands".to_owned()
            } else {
                let edges = words::count(sparsify::steps::edges_kept(scene), "edge");
                format!("Line {}: computing on {edges}", step.line)
            }
        }),
        RunStep::Inner { event } => inner::meaning(event, step, query),
        RunStep::Done => query
            .lasts(2.4, Tone::Neutral)
            .changes(finish)
            .headline(|scene| format!("Done: {}", summary(scene))),
    }
}

fn finish(scene: &mut Scene) {
    sparsify::steps::close_bucket(scene);
    network_design::augmentation::erase_charges(scene);
    network_design::augmentation::tell_new_from_built(scene);
    if scene.placement() != Placement::Beside {
        scene.place(Placement::Home);
    }
    scene.ledger.set_register(Register::RetiredCycles, 0);
    scene.forget_groups();
    // The result is about the whole graph, and dropped vertices may lie on its cycles.
    let vertices = scene.graph.shape().vertices();
    let dropped: Vec<_> =
        vertices.filter(|&vertex| scene.ledger.latest.mark(vertex) == Mark::Dropped).collect();
    scene.ledger.mark(&dropped, Mark::Plain);
}
