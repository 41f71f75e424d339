//! Cuts as two sides, labels, and the search for the best design.

use super::cycles::crumble;
use super::trees::glow;
use crate::draw::curve::Curve;
use crate::draw::foreground::Foreground;
use crate::draw::look::share_pen;
use crate::draw::shape::Pen;
use crate::graph::{EdgeId, VertexId};
use crate::layout::Rect;
use crate::scene::{Register, Role};
use crate::trace::Event;
use crate::words;

/// Beyond this many vertices, only a cut's smaller side is tinted.
const MOST_TINTED: usize = 300;
const MOST_TAGGED: usize = 30;

/// One side in round halos and the other in square ones, with a stroke across the edges between them.
pub(in crate::draw) fn sides(front: &mut Foreground, side: &[VertexId], edges: &[EdgeId], share: f64) {
    let stage = front.stage;
    let reach = |vertex: VertexId| (1.3 * stage.spot(vertex).radius + 7.0 * stage.bold_scale()) * share;
    let [near, far] = [0, 1].map(|tint| stage.palette.series(tint));
    if stage.spots().len() <= MOST_TINTED {
        for vertex in (0..stage.spots().len() as u32).filter(|vertex| !side.contains(vertex)) {
            front.under.plate(
                Rect::square(stage.spot(vertex).at, 1.75 * reach(vertex)),
                3.0,
                far.faded(0.2),
                None,
            );
        }
    }
    front.under.discs(
        side.iter().map(|&vertex| (stage.spot(vertex).at, reach(vertex) + 2.0 * share)).collect(),
        near.faded(0.4),
        Some(Pen::solid(near, 1.5)),
    );
    super::working::snip(front, edges);
}

/// Labels flow from the other edges at a vertex into the edge above it.
pub(super) fn xor(front: &mut Foreground, edge: EdgeId, inputs: &[EdgeId]) {
    let (stage, share) = (front.stage, front.stage.view.phase(0.1, 0.85));
    let (inputs, target) = (stage.curves(&inputs[..inputs.len().min(MOST_TAGGED)]), stage.curve(edge));
    glow(front, &[target], 1.6);
    front.under.stroke(&inputs, [stage.marker(stage.palette.pending, 3.5)]);
    front.under.stroke(&[target], stage.pens(Role::Tree, 0, 1.0));
    let tokens = inputs
        .iter()
        .filter(|_| share < 1.0)
        .map(|input| (input.at(0.5).towards(target.at(0.5), share), 6.0));
    front.over.discs(tokens.collect(), stage.palette.pending, None);
    front.feature_ends(&[edge]);
}

pub(super) fn alarm(front: &mut Foreground, edges: &[EdgeId], false_alarms: &[EdgeId]) {
    let stage = front.stage;
    let curves = stage.curves(edges);
    glow(front, &curves, 2.0 * stage.view.phase(0.0, 0.5));
    for (&edge, &curve) in edges.iter().zip(&curves) {
        front.under.stroke(
            &[curve],
            stage.pens(stage.scene.role(edge), stage.scene.tag(edge), 0.3 + 0.7 * stage.view.phase(0.0, 0.6)),
        );
    }
    for curve in stage.curves(&false_alarms[..false_alarms.len().min(MOST_TAGGED)]) {
        front.tag(
            stage.text("false alarm", 13.0, stage.palette.danger).bold(true),
            [0.27, 0.73, 0.5].map(|along| curve.at(along)),
        );
    }
    front.feature_ends(edges);
}

/// Draws attention to edges whose note is new, by a glow that fades to a trace.
pub(super) fn flash(front: &mut Foreground, edges: &[EdgeId]) {
    let stage = front.stage;
    glow(front, &stage.curves(edges), 1.6 - 1.1 * stage.view.phase(0.2, 1.0));
}

pub(super) fn exchange(front: &mut Foreground, added: &[EdgeId], removed: &[EdgeId]) {
    let (stage, share) = (front.stage, front.stage.view.phase(0.2, 0.9));
    front.under.stroke(&stage.curves(removed), stage.pens(Role::Chosen, 0, 1.0 - share));
    crumble(front, removed, share);
    super::trees::recast(front, added, Role::Plain, Role::Chosen);
    front.feature_ends(&[added, removed].concat());
}

/// The last fractional choice, and the suppositions in force, for as long as the search is about them.
pub(super) fn search(front: &mut Foreground, event: &Event) {
    let (stage, scene) = (front.stage, front.stage.scene);
    let presence = match event {
        Event::Relaxation { .. } => stage.view.phase(0.0, 0.6),
        Event::Pruned | Event::Branch { .. } => 1.0 - 0.75 * stage.view.phase(0.0, 0.8),
        Event::Remark => 1.0 - 0.4 * stage.view.phase(0.0, 0.8),
        _ => 1.0,
    };
    if let Some(Event::Branch { included, excluded }) = scene.remembered(Register::BranchStep) {
        let swell = if matches!(event, Event::Branch { .. }) { stage.view.phase(0.0, 0.6) } else { 1.0 };
        for (edges, word, color) in
            [(included, "in", stage.palette.safe), (excluded, "out", stage.palette.danger)]
        {
            let curves = stage.curves(edges);
            front.under.stroke(&curves, [stage.marker(color.faded(0.3 * swell), 16.0)]);
            curves.iter().for_each(|curve| front.tag_edge(stage.text(word, 14.0, color).bold(true), *curve));
        }
    }
    let Some(Event::Relaxation { shares, .. }) = scene.remembered(Register::RelaxationStep) else { return };
    let (whole, partial): (Vec<_>, Vec<_>) = shares.iter().partition(|each| each.share > 0.999);
    for (part, is_whole) in [(&whole, true), (&partial, false)] {
        let curves: Vec<Curve> = part.iter().map(|each: &&crate::Share| stage.curve(each.edge)).collect();
        front
            .under
            .stroke(&curves, [share_pen(stage.palette, is_whole).scaled(stage.bold_scale()).faded(presence)]);
    }
    for each in partial.iter().take(MOST_TAGGED) {
        let share = stage.text(words::number(each.share), 13.0, stage.palette.pending).bold(true);
        front.tag_edge(share, stage.curve(each.edge));
    }
}
