//! The directions of arcs.

use super::curve::{Curve, Pixel};
use super::foreground::Foreground;
use super::shape::Pen;
use crate::scene::Role;
use crate::trace::Event;

/// More arrowheads than this would only blur the picture. Zooming in brings them back.
const MOST_ARROWS: usize = 1500;

pub(super) fn paint(front: &mut Foreground) {
    let stage = front.stage;
    if !stage.view.shows_arrows || !stage.scene.graph.is_directed() {
        return;
    }
    // The arcs that a coin has just dropped are still on show.
    let tossed = match stage.scene.event() {
        Some(Event::Coin { cycle, .. }) => &cycle[..],
        _ => &[],
    };
    let arcs = stage
        .edges()
        .filter(|&edge| stage.scene.role(edge) != Role::Gone || tossed.contains(&edge))
        .map(|edge| stage.curve(edge));
    let in_view: Vec<Curve> =
        arcs.filter(|curve| stage.is_in_view(curve.bounds())).take(MOST_ARROWS + 1).collect();
    let size = 9.0 * stage.pen_scale.max(0.6) * if in_view.len() > 100 { 0.7 } else { 1.0 };
    let barbs = in_view.iter().filter(|_| in_view.len() <= MOST_ARROWS).flat_map(|curve| {
        let (tip, way): (Pixel, Pixel) = (curve.at(0.7), (curve.at(0.71) - curve.at(0.69)).unit());
        [0.5, -0.5].map(|side| Curve::arc(tip, tip - (way + way.normal() * side) * size, 0.0))
    });
    front.under.stroke(&barbs.collect::<Vec<_>>(), [Pen::solid(stage.palette.ink, 0.2 * size)]);
}
