//! Messages on their way, and what vertices have learned from them.

use crate::graph::EdgeId;
use crate::trace::Sent;
use crate::view::draw::{Curve, Foreground, Frame, Pen, Pixel, caption, glow};
use crate::view::network_design::arcs::candidate_arc;
use crate::view::scene::Role;
use crate::words;

/// A message comes to rest this far along its edge, so that a still picture shows its direction.
const REST: f64 = 0.72;
/// With more vertices, their facts are left to the inspector.
const MOST_TAGGED: usize = 60;
const LONGEST_TAG: usize = 24;

/// The way that a message has come, up to where it is now. On a short edge it stops clear of the vertex.
pub(crate) fn message_trail(frame: &Frame, message: &Sent) -> Curve {
    let way = match frame.scene.role(message.edge) {
        Role::Candidate => {
            let start = f64::from(frame.scene.ends(message.edge)[0] != message.from);
            candidate_arc(frame, message.edge).part(start, 1.0 - start)
        }
        _ => frame.chain(message.from, &[message.edge])[0],
    };
    let gap = frame.spot(message.to).radius + 9.0 * frame.bold_scale();
    let rest = (1.0 - gap / (way.at(1.0) - way.at(0.0)).length().max(1.0)).clamp(0.55, REST);
    way.part(0.0, rest * frame.view.phase(0.0, 0.9))
}

/// Messages are solid and signals hollow. The one that the narration quotes glows.
pub(crate) fn round(front: &mut Foreground, round: u32, messages: &[Sent]) {
    let (frame, palette) = (front.frame, front.frame.palette);
    caption(front, format!("Round {}", words::grouped(round as usize)));
    if let Some(quoted) = messages.iter().find(|message| !message.signal).or(messages.first()) {
        glow(front, &[message_trail(frame, quoted)], 1.6);
    }
    for is_signal in [true, false] {
        let alike = messages.iter().filter(|message| message.signal == is_signal);
        let trails: Vec<Curve> = alike.map(|message| message_trail(frame, message)).collect();
        let (color, radius) = if is_signal { (palette.quiet, 5.0) } else { (palette.series(0), 7.0) };
        let radius = radius * frame.bold_scale();
        for (from, width) in [(0.6, 0.4), (0.8, 0.8)] {
            let tails: Vec<Curve> = trails.iter().map(|trail| trail.part(from, 1.0)).collect();
            front.under.stroke(&tails, [Pen::solid(color.faded(0.6), width * radius)]);
        }
        let heads = trails.iter().map(|trail| (trail.at(1.0), radius)).collect();
        let (fill, rim) = if is_signal { (palette.surface, color) } else { (color, palette.paper) };
        front.top.discs(heads, fill, Some(Pen::solid(rim, (0.4 * radius).min(2.0))));
    }
}

pub(crate) fn learned(front: &mut Foreground, topic: &str, facts: &[String], edges: &[EdgeId]) {
    let frame = front.frame;
    glow(front, &frame.curves(edges), frame.view.phase(0.0, 0.6));
    caption(front, topic.to_owned());
    for (vertex, fact) in (0..).zip(facts).filter(|each| facts.len() <= MOST_TAGGED && !each.1.is_empty()) {
        let (spot, text) = (
            frame.spot(vertex),
            frame.text(words::shortened(fact, LONGEST_TAG), 13.0, frame.palette.pending).bold(true),
        );
        front.tag_vertex(text, spot.at, spot.radius + 5.0, Pixel::new(0.0, -1.0));
    }
}
