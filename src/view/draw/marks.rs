//! Movements that steps of several problems share.

use super::curve::{Curve, traced};
use super::foreground::Foreground;
use super::pens::virtual_pen;
use super::shape::{Color, Pen};
use super::thinning::faintness;
use crate::graph::{EdgeId, VertexId};
use crate::view::layout::Rect;
use crate::view::scene::Role;

/// With more edges than this, a glow would cover the picture and point at nothing.
const MOST_GLOWING: usize = 150;

pub(crate) fn glow(front: &mut Foreground, curves: &[Curve], opacity: f64) {
    if curves.len() <= MOST_GLOWING {
        let color = front.frame.palette.glow.faded(0.4 * opacity * faintness(curves.len(), 20));
        front.under.stroke(curves, [front.frame.marker(color, 14.0)]);
    }
}

/// What an iteration still has to deal with.
pub(crate) fn point_out_open_edges(front: &mut Foreground) {
    let (frame, scene) = (front.frame, front.frame.scene);
    // Candidates that stand from before are the subject, and show by themselves.
    if scene.count(Role::Candidate) > 0 {
        return;
    }
    let roles: &[Role] =
        if scene.count(Role::Uncovered) > 0 { &[Role::Uncovered] } else { &[Role::Plain, Role::Reweighted] };
    let open = frame.edges().filter(|&edge| roles.contains(&scene.role(edge)) && frame.is_lit(edge));
    let open: Vec<EdgeId> = open.take(MOST_GLOWING + 1).collect();
    if open.len() <= MOST_GLOWING {
        let virtuals = scene.live_virtuals().filter(|&link| frame.is_lit(link)).take(MOST_GLOWING + 1);
        let links: Vec<u32> = open.iter().copied().chain(virtuals).collect();
        glow(front, &frame.curves(&links), 0.7 * frame.view.phase(0.0, 0.6));
        for edge in open {
            front.under.stroke(&[frame.curve(edge)], frame.pens(scene.role(edge), scene.tag(edge), 1.0));
        }
    }
}

/// The new pattern spreads from the middle of each edge.
pub(crate) fn change_role(front: &mut Foreground, edges: &[EdgeId], from: Role, to: Role) {
    let frame = front.frame;
    let (curves, spread) = (frame.curves(edges), frame.view.phase(0.1, 0.9));
    if to != Role::Uncovered {
        glow(front, &curves, 1.0);
    }
    let opacity = if to.is_quiet() { faintness(curves.len(), MOST_GLOWING) } else { 1.0 };
    front.under.stroke(&curves, frame.pens(from, 0, opacity * (1.0 - spread)));
    let grown: Vec<_> =
        curves.iter().map(|curve| curve.part(0.5 - spread / 2.0, 0.5 + spread / 2.0)).collect();
    front.under.stroke(&grown, frame.pens(to, 0, opacity * (4.0 * spread).min(1.0)));
}

/// The tree spreads from its root. `edges` are in breadth-first order.
pub(crate) fn plant(front: &mut Foreground, edges: &[EdgeId]) {
    let (frame, curves) = (front.frame, front.frame.curves(edges));
    let planted = (frame.view.phase(0.0, 0.95) * curves.len() as f64) as usize;
    front.under.stroke(&curves[planted..], frame.pens(Role::Plain, 0, 1.0));
    front.under.stroke(&curves[..planted], frame.pens(Role::Tree, 0, 1.0));
}

pub(crate) const MOST_SNIPS: usize = 60;

/// A stroke across each tree edge that is cut.
pub(crate) fn snip(front: &mut Foreground, severed: &[EdgeId]) {
    let (frame, length) = (front.frame, 10.0 * front.frame.view.phase(0.0, 0.5));
    let across = |curve: &Curve| {
        let side = (curve.at(0.6) - curve.at(0.4)).unit().normal() * length;
        Curve::Line([curve.at(0.5) - side, curve.at(0.5) + side])
    };
    let curves = frame.curves(&severed[..severed.len().min(MOST_SNIPS)]);
    front.under.stroke(&curves, [frame.marker(frame.palette.ink, 2.6)]);
    front
        .over
        .stroke(&curves.iter().map(across).collect::<Vec<_>>(), [frame.marker(frame.palette.danger, 3.5)]);
}

/// More edges than this are given up faintly.
pub(crate) const MOST_VIVID: usize = 150;

/// Draws real and virtual edges boldly, each in its own pattern.
pub(crate) fn spotlight(front: &mut Foreground, links: &[u32], opacity: f64) {
    let frame = front.frame;
    let (virtuals, real): (Vec<u32>, Vec<u32>) =
        links.iter().partition(|&&link| frame.scene.virtual_edge(link).is_some());
    front.under.stroke(&frame.curves(&real), [frame.marker(frame.palette.ink, 3.2).faded(opacity)]);
    front.under.stroke(&frame.curves(&virtuals), [virtual_pen(frame.palette).scaled(1.3).faded(opacity)]);
}

/// Draws the first `share` of a chain, with the tip of the pen showing while it moves.
pub(crate) fn trace(front: &mut Foreground, chain: &[Curve], share: f64, color: Color) {
    let (drawn, pen) = (traced(chain, share), front.frame.marker(color, 5.0));
    front.under.stroke(&drawn, [Pen::solid(front.frame.palette.paper.faded(0.85), pen.width + 4.0), pen]);
    if let Some(last) = drawn.last().filter(|_| share < 1.0) {
        front.over.discs(
            vec![(last.at(1.0), 1.5 * pen.width)],
            color,
            Some(Pen::solid(front.frame.palette.paper, 2.0)),
        );
    }
}

pub(crate) fn crumble(front: &mut Foreground, edges: &[EdgeId], share: f64) {
    let frame = front.frame;
    let color = if edges.first().is_some_and(|&edge| frame.scene.role(edge) == Role::SetAside) {
        frame.palette.warning
    } else {
        frame.palette.danger
    };
    let size = if edges.len() > 60 { 2.0 } else { 4.0 };
    front.under.stroke(
        &frame.curves(edges),
        [frame.marker(color.faded(share * faintness(edges.len(), MOST_VIVID)), size).dashed(0.1, 2.0 * size)],
    );
}

/// Draws attention to edges whose note is new, by a glow that fades to a trace.
pub(crate) fn flash(front: &mut Foreground, edges: &[EdgeId]) {
    let frame = front.frame;
    glow(front, &frame.curves(edges), 1.6 - 1.1 * frame.view.phase(0.2, 1.0));
}

/// Beyond this many vertices, only a cut's smaller side is tinted.
const MOST_TINTED: usize = 300;

/// One side in round halos and the other in square ones, with a stroke across the edges between them.
pub(crate) fn sides(front: &mut Foreground, side: &[VertexId], edges: &[EdgeId], share: f64) {
    let frame = front.frame;
    let reach = |vertex: VertexId| (1.3 * frame.spot(vertex).radius + 7.0 * frame.bold_scale()) * share;
    let [near, far] = [0, 1].map(|tint| frame.palette.series(tint));
    if frame.spots().len() <= MOST_TINTED {
        for vertex in (0..frame.spots().len() as u32).filter(|vertex| !side.contains(vertex)) {
            front.under.plate(
                Rect::square(frame.spot(vertex).at, 1.75 * reach(vertex)),
                3.0,
                far.faded(0.2),
                None,
            );
        }
    }
    front.under.discs(
        side.iter().map(|&vertex| (frame.spot(vertex).at, reach(vertex) + 2.0 * share)).collect(),
        near.faded(0.4),
        Some(Pen::solid(near, 1.5)),
    );
    snip(front, edges);
}
