//! What the steps that count spanning trees mean on screen.

mod pictures;

use super::counter::Counter;
use super::draw::{Pen, caption, entry, plant, role_pens, virtual_pen};
use super::meaning::{Meaning, Query, Tone};
use super::scene::{Call, Formation, Mark, Placement, Register, Role, Scene, Sum};
use super::sparsify::steps::forget_sampling;
use crate::trace::Event;
use crate::trace::event::CountingStep;
use crate::words;
use pictures::count_in_figures;

pub(crate) fn meaning<'q, 'a>(event: CountingStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        CountingStep::SampleTree { edges } => query
            .lasts(2.4, Tone::Neutral)
            .takes_over(edges)
            .headline(|_| "One of the spanning trees".to_owned())
            .draws(|front| plant(front, edges))
            .legend(|palette| [entry("spanning tree", role_pens(palette, Role::Tree, 0))]),
        CountingStep::Subproblem { vertices, merged, .. } => query
            .lasts(2.6, Tone::Neutral)
            .changes(|scene| {
                if scene.calls.is_empty() {
                    forget_sampling(scene);
                }
                scene.calls.push(Call {
                    parent: open_call(scene),
                    position: scene.recording(),
                    counted_at: None,
                });
                scene.ledger.set_register(Register::Call, scene.calls.len() as u32);
                scene.ledger.mark(&std::mem::take(&mut scene.sampling.side), Mark::Plain);
                let (ring, merged) =
                    (vertices.clone(), merged.iter().copied().filter(|&each| each != vertices[0]).collect());
                scene.form(Formation { ring, merged, has_own_edges: true, ..Formation::default() });
            })
            .draws(|front| pictures::subproblem(front, 1.0)),
        CountingStep::Halves { eliminated, kept } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| {
                if !scene.can_move_vertices() {
                    scene.ledger.mark(eliminated, Mark::Marked);
                    scene.sampling.side = eliminated.clone();
                }
                let sides = [eliminated.clone(), kept.clone()];
                scene.form(Formation {
                    sides,
                    names: ["These go", "These stay"],
                    has_own_edges: true,
                    ..Formation::default()
                });
            })
            .headline(|_| "Split in two".to_owned())
            .draws(|front| pictures::subproblem(front, 1.0)),
        CountingStep::Walk { path, start, weight } => query
            .lasts(4.0, Tone::Pending)
            .draws(|front| pictures::walk(front, path, *start as usize, *weight))
            .legend(|palette| {
                [
                    entry("random walk", [Pen::solid(palette.series(2), 5.0)]),
                    entry("its new edge", [virtual_pen(palette)]),
                ]
            }),
        CountingStep::Complement { walks, links } => query
            .lasts(3.0, Tone::Gain)
            .changes(|scene| scene.ledger.add_to_sum(Sum::Walks, *walks as f64))
            .headline(|_| format!("{} walks become edges", words::number(*walks as f64)))
            .draws(|front| pictures::complement(front, links)),
        CountingStep::Counted { logarithm } => query
            .lasts(2.6, Tone::Gain)
            .changes(|scene| {
                let Some(call) = open_call(scene) else { return };
                scene.calls[call].counted_at = Some(scene.recording());
                scene.ledger.set_register(Register::Call, call as u32 + 1);
                scene.place(scene.placement_at(scene.calls[call].position));
            })
            .headline(|_| format!("This graph counts {}", count_in_figures(*logarithm)))
            .draws(|front| pictures::subproblem(front, 1.0)),
        CountingStep::TreeCount { estimate, exact } => query
            .lasts(3.0, Tone::Gain)
            .changes(|scene| scene.place(Placement::Home))
            .effects(|_, effects| effects.lingers = true)
            .draws(|front| {
                let [estimate, exact] = [*estimate, *exact].map(count_in_figures);
                caption(front, format!("Spanning trees: estimated {estimate}, exactly {exact}"));
            }),
    }
}

/// While recording: the innermost graph that has no count yet.
fn open_call(scene: &Scene) -> Option<usize> {
    scene.calls.iter().rposition(|call| call.counted_at.is_none())
}

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    let counted = scene.calls.iter().filter(|call| call.counted_at.is_some_and(|at| at <= scene.position()));
    vec![
        Counter::whole("Graphs counted", counted.count()),
        Counter { label: "Random walks", value: words::number(scene.sum(Sum::Walks)) },
    ]
}

pub(crate) fn summary(scene: &Scene) -> String {
    match scene.event_at(scene.position().saturating_sub(1)) {
        Some(Event::TreeCount { estimate, .. }) => format!("about {} trees", count_in_figures(*estimate)),
        _ => String::new(),
    }
}
