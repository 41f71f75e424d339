use crate::view::congest::pictures::message_trail;
use crate::view::draw::{Frame, Pixel};
use crate::view::layout::Rect;
use crate::view::network_design::arcs::drawn_curve;
use crate::view::scene::{Role, Target};

fn nearest(candidates: impl Iterator<Item = (f64, Target)>, reach: f64) -> Option<Target> {
    candidates.filter(|each| each.0 <= reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|each| each.1)
}

/// What lies within `reach` pixels of `point`. Vertices and messages win over edges, and bold edges over faint ones.
pub(crate) fn pick(frame: &Frame, point: Pixel, reach: f64) -> Option<Target> {
    let scene = frame.scene;
    let vertices = (0..)
        .zip(frame.spots())
        .filter(|_| frame.figure.overlay.is_none())
        .map(|(vertex, spot)| ((spot.at - point).length() - spot.radius, Target::Vertex(vertex)));
    let distance = |link: u32| {
        let curve = drawn_curve(frame, link);
        let is_near = curve.bounds().grown(reach).overlaps(&Rect::square(point, 0.0));
        (if is_near { curve.distance_to(point) } else { f64::INFINITY })
            + if frame.is_lit(link) { 0.0 } else { reach / 2.0 }
    };
    let is_faint = |edge| match scene.role(edge) {
        Role::Carried => true,
        Role::InCycle | Role::Leftover => frame.gathered > 0.5,
        _ => false,
    };
    let real = frame
        .edges()
        .map(|edge| (distance(edge) + f64::from(is_faint(edge)) * reach / 2.0, Target::Edge(edge)));
    let virtuals = scene.live_virtuals().map(|link| (distance(link) - 1.5, Target::Virtual(link)));
    let messages = (0..).zip(scene.messages()).map(|(index, message)| {
        ((message_trail(frame, message).at(1.0) - point).length() - 4.0, Target::Message(index))
    });
    nearest(vertices.chain(messages), reach / 2.0).or_else(|| nearest(virtuals.chain(real), reach))
}
