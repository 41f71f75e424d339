//! A network with its weak spots and the links that are proposed for it, and a better design set against a result.

use crate::graph::{EdgeId, Status};
use crate::view::draw::{
    Curve, Difference, Foreground, Pen, Survey, cut_pair_pen, glow, role_pens, spurned_pen,
};
use crate::view::scene::{Role, Target};
use crate::words;

/// More than this many in view would be one blot.
const MOST_MARKED: usize = 4000;
const MOST_PRICED: usize = 24;

fn in_view(front: &Foreground, edges: impl IntoIterator<Item = EdgeId>) -> Vec<Curve> {
    let curves = edges.into_iter().map(|edge| front.frame.curve(edge));
    let all: Vec<Curve> = curves.filter(|curve| front.frame.is_in_view(curve.bounds())).collect();
    all.iter().copied().step_by(1 + all.len() / MOST_MARKED).collect()
}

/// Draws over the plain edges that the backdrop has there.
fn redraw(front: &mut Foreground, edges: impl IntoIterator<Item = EdgeId>, pens: Vec<Pen>) {
    let (frame, curves) = (front.frame, in_view(front, edges));
    front.under.stroke(&curves, [Pen::solid(frame.palette.paper, 2.6 * frame.pen_scale)]);
    front
        .under
        .stroke(&curves, pens.into_iter().map(|pen| pen.scaled(frame.bold_scale())).collect::<Vec<_>>());
}

pub(crate) fn paint(front: &mut Foreground, Survey { spots, .. }: &Survey) {
    let (frame, palette, graph) = (front.frame, front.frame.palette, &front.frame.scene.graph);
    redraw(front, graph.with_status(&[Status::Forbidden]), vec![spurned_pen(palette)]);
    let new = graph.with_status(&[Status::Offered, Status::Fixed]);
    // While something has failed, the picture is about that alone.
    if frame.drawing.outage.is_none() {
        if let Some(Target::Edge(edge)) = frame.view.hovered.or(frame.view.selected) {
            let partners = spots.classes.iter().find(|class| class.contains(&edge));
            glow(front, &frame.curves(partners.map_or(&[], Vec::as_slice)), 1.5);
        }
        redraw(front, spots.classes.iter().flatten().copied(), vec![cut_pair_pen(palette, !new.is_empty())]);
        redraw(front, spots.bridges.iter().copied(), role_pens(palette, Role::Bridge, 0));
    }
    redraw(front, new.iter().copied(), role_pens(palette, Role::Added, 0));
    if frame.drawing.outage.is_some() {
        return;
    }
    let marked = spots.cut_vertices.iter().step_by(1 + spots.cut_vertices.len() / MOST_MARKED);
    let rings =
        marked.map(|&vertex| (frame.spot(vertex).at, frame.spot(vertex).radius + 5.0 * frame.bold_scale()));
    front.under.discs(
        rings.collect(),
        palette.paper,
        Some(Pen::solid(palette.danger, 3.0 * frame.bold_scale())),
    );
    for &edge in new.iter().filter(|_| new.len() <= MOST_PRICED) {
        let (curve, cost) = (frame.curve(edge), graph.weight(edge));
        let price =
            frame.text(words::number(if cost < 10.0 { cost } else { cost.round() }), 12.5, palette.chosen);
        if curve.bounds().longer_side() > 2.5 * price.bounds().width {
            front.tag_edge(price.bold(true), curve);
        }
    }
}

pub(crate) fn paint_difference(front: &mut Foreground, Difference { shared, gained, spared }: &Difference) {
    let palette = front.frame.palette;
    redraw(front, shared.iter().copied(), role_pens(palette, Role::Built, 0));
    redraw(front, spared.iter().copied(), vec![spurned_pen(palette)]);
    redraw(front, gained.iter().copied(), role_pens(palette, Role::Added, 0));
}
