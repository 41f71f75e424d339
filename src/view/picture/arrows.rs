//! The directions of arcs.

use crate::view::draw::{Curve, Foreground, Pen, Pixel};
use crate::view::scene::Role;
use rustc_hash::FxHashSet;

/// More arrowheads than this would only blur the picture. Zooming in brings them back.
const MOST_ARROWS: usize = 1500;

pub(crate) fn paint(front: &mut Foreground) {
    let frame = front.frame;
    if !frame.view.shows_arrows || !frame.scene.graph.is_directed() {
        return;
    }
    // Arcs that have just been dropped are still on show.
    let animated: FxHashSet<_> = frame.effects.animated.iter().collect();
    let arcs = frame
        .edges()
        .filter(|&edge| frame.scene.role(edge) != Role::Gone || animated.contains(&edge))
        .filter(|edge| !frame.effects.dims_backdrop || animated.contains(edge))
        .map(|edge| frame.curve(edge));
    let in_view: Vec<Curve> =
        arcs.filter(|curve| frame.is_in_view(curve.bounds())).take(MOST_ARROWS + 1).collect();
    let size = 9.0 * frame.pen_scale.max(0.6) * if in_view.len() > 100 { 0.7 } else { 1.0 };
    let barbs = in_view.iter().filter(|_| in_view.len() <= MOST_ARROWS).flat_map(|curve| {
        let (tip, way): (Pixel, Pixel) = (curve.at(0.7), (curve.at(0.71) - curve.at(0.69)).unit());
        [0.5, -0.5].map(|side| Curve::arc(tip, tip - (way + way.normal() * side) * size, 0.0))
    });
    front.under.stroke(&barbs.collect::<Vec<_>>(), [Pen::solid(frame.palette.ink, 0.2 * size)]);
}
