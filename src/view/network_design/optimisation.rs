//! The search for the best design.

use crate::graph::EdgeId;
use crate::trace::event::OptimisationStep;
use crate::trace::{Event, Share};
use crate::view::counter::Counter;
use crate::view::draw::{
    Curve, Foreground, change_role, crumble, entry, flash, just_dropped, share_pen, sides, sides_of_a_cut,
};
use crate::view::meaning::{Meaning, Query, Tone};
use crate::view::scene::{Register, Role, Scene, Sum};
use crate::words;

const MOST_TAGGED: usize = 30;

pub(crate) fn meaning<'q, 'a>(event: OptimisationStep, query: Query<'q, 'a>) -> Meaning<'q, 'a> {
    match event {
        OptimisationStep::Design { edges } => query
            .lasts(2.6, Tone::Gain)
            .changes(|scene| {
                let before = scene.with_role(scene.graph.shape().edges(), Role::Chosen);
                scene.set_role(&before, Role::Plain, 0);
                let new: Vec<_> = edges.iter().copied().filter(|&edge| !scene.is_built(edge)).collect();
                scene.set_role(&new, Role::Chosen, 0);
                scene.ledger.set_sum(Sum::AddedWeight, scene.graph.total_weight(edges));
            })
            .draws(|front| {
                let scene = front.frame.scene;
                flash(front, &edges.iter().copied().filter(|&edge| !scene.is_built(edge)).collect::<Vec<_>>())
            }),
        OptimisationStep::Exchange { added, removed } => query
            .lasts(if added.is_empty() { 1.2 } else { 3.0 }, Tone::Gain)
            .changes(|scene| {
                scene.set_role(removed, Role::Plain, 0);
                scene.set_role(added, Role::Chosen, 0);
                let change = scene.graph.total_weight(added) - scene.graph.total_weight(removed);
                scene.ledger.add_to_sum(Sum::AddedWeight, change);
            })
            .takes_over(added)
            .draws(|front| exchange(front, added, removed))
            .edges_are(added, "Taken in")
            .edges_are(removed, "Dropped")
            .legend(just_dropped),
        OptimisationStep::Relaxation { lower_bound, .. } => query
            .lasts(3.0, Tone::Pending)
            .changes(|scene| {
                scene.ledger.set_sum(Sum::LowerBound, *lower_bound);
                scene.remember(Register::RelaxationStep);
            })
            .headline(|_| format!("Lower bound: {}", words::number(*lower_bound)))
            .legend(|palette| {
                [
                    entry("chosen wholly", [share_pen(palette, true)]),
                    entry("in part", [share_pen(palette, false)]),
                ]
            }),
        OptimisationStep::Cut { side, edges } => query
            .lasts(3.0, Tone::Pending)
            .draws(|front| sides(front, side, edges, front.frame.view.phase(0.0, 0.6)))
            .legend(sides_of_a_cut),
        OptimisationStep::Branch { .. } => query
            .lasts(2.0, Tone::Pending)
            .changes(|scene| {
                scene.ledger.bump(Register::Branches, 1);
                scene.remember(Register::BranchStep);
            })
            .headline(|scene| format!("Case {}", scene.register(Register::Branches))),
        OptimisationStep::Pruned => query.lasts(2.0, Tone::Loss).headline(|_| "Case closed".to_owned()),
    }
}

fn exchange(front: &mut Foreground, added: &[EdgeId], removed: &[EdgeId]) {
    let (frame, share) = (front.frame, front.frame.view.phase(0.2, 0.9));
    front.under.stroke(&frame.curves(removed), frame.pens(Role::Chosen, 0, 1.0 - share));
    crumble(front, removed, share);
    change_role(front, added, Role::Plain, Role::Chosen);
    front.feature_ends(&[added, removed].concat());
}

/// Whether the step is about a fractional choice, behind which the best design steps back.
pub(crate) fn is_searching(scene: &Scene, event: &Event) -> bool {
    scene.register(Register::RelaxationStep) > 0
        && !matches!(event, Event::Design { .. } | Event::Exchange { .. } | Event::Done)
}

/// The last fractional choice, and the suppositions in force, for as long as the search is about them.
pub(crate) fn show(front: &mut Foreground, event: &Event) {
    let (frame, scene) = (front.frame, front.frame.scene);
    let presence = match event {
        Event::Relaxation { .. } => frame.view.phase(0.0, 0.6),
        Event::Pruned | Event::Branch { .. } => 1.0 - 0.75 * frame.view.phase(0.0, 0.8),
        Event::Remark => 1.0 - 0.4 * frame.view.phase(0.0, 0.8),
        _ => 1.0,
    };
    if let Some(Event::Branch { included, excluded }) = scene.remembered(Register::BranchStep) {
        let swell = if matches!(event, Event::Branch { .. }) { frame.view.phase(0.0, 0.6) } else { 1.0 };
        for (edges, word, color) in
            [(included, "in", frame.palette.safe), (excluded, "out", frame.palette.danger)]
        {
            let curves = frame.curves(edges);
            front.under.stroke(&curves, [frame.marker(color.faded(0.3 * swell), 16.0)]);
            curves.iter().for_each(|curve| front.tag_edge(frame.text(word, 14.0, color).bold(true), *curve));
        }
    }
    let Some(Event::Relaxation { shares, .. }) = scene.remembered(Register::RelaxationStep) else { return };
    let (whole, partial): (Vec<_>, Vec<_>) =
        shares.iter().filter(|each| !scene.is_built(each.edge)).partition(|each| each.share > 0.999);
    for (part, is_whole) in [(&whole, true), (&partial, false)] {
        let curves: Vec<Curve> = part.iter().map(|each: &&Share| frame.curve(each.edge)).collect();
        front
            .under
            .stroke(&curves, [share_pen(frame.palette, is_whole).scaled(frame.bold_scale()).faded(presence)]);
    }
    for each in partial.iter().take(MOST_TAGGED) {
        let share = frame.text(words::number(each.share), 13.0, frame.palette.pending).bold(true);
        front.tag_edge(share, frame.curve(each.edge));
    }
}

pub(crate) fn counters(scene: &Scene) -> Vec<Counter> {
    vec![
        Counter::whole("Edges chosen", scene.count(Role::Chosen)),
        Counter::weight("Their weight", scene.sum(Sum::AddedWeight).max(0.0)),
        Counter::weight("Lower bound", scene.sum(Sum::LowerBound)),
        Counter::register(scene, "Cases tried", Register::Branches),
    ]
}
