//! Where a candidate is drawn.

use crate::graph::EdgeId;
use crate::view::draw::{Curve, Frame, Pixel};
use crate::view::scene::Role;

pub(crate) fn candidate_arc(frame: &Frame, edge: EdgeId) -> Curve {
    frame.bowed(edge, 0.13)
}

/// A real or virtual edge where it is drawn: a candidate stands out as an arc.
pub(crate) fn drawn_curve(frame: &Frame, link: u32) -> Curve {
    let is_candidate = frame.scene.virtual_edge(link).is_none() && frame.scene.role(link) == Role::Candidate;
    if is_candidate { candidate_arc(frame, link) } else { frame.curve(link) }
}

/// Where a card's leader line and the votes end: on the arc, or on the edge once that is decided.
pub(crate) fn landing(frame: &Frame, edge: EdgeId) -> Pixel {
    let straightened = match frame.scene.role(edge) {
        Role::Candidate => 0.0,
        _ if frame.effects.animated.contains(&edge) => frame.view.phase(0.45, 1.0),
        _ => 1.0,
    };
    candidate_arc(frame, edge).at(0.5).towards(frame.curve(edge).at(0.5), straightened)
}
