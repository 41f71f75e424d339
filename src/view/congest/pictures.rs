//! Messages on their way, and what vertices have learned from them.

use crate::graph::{EdgeId, SharedSort};
use crate::trace::{Event, Sent};
use crate::view::draw::{Color, Curve, Foreground, Frame, Pen, Pixel, caption, glow, places_around};
use crate::view::layout::Rect;
use crate::view::network_design::arcs::candidate_arc;
use crate::view::scene::{Role, Scene};
use crate::words;
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

/// A message comes to rest this far along its edge, so that a still picture shows its direction.
const REST: f64 = 0.72;
/// With more vertices, their facts are left to the inspector.
const MOST_TAGGED: usize = 60;
const LONGEST_TAG: usize = 24;
/// More labels than this would bury the graph.
const MOST_LABELLED: usize = 12;
/// More dots than this would hide one another at their full size.
const CROWD: usize = 200;

/// The way that a message has come, up to where it is now.
pub(crate) fn message_trail(frame: &Frame, message: &Sent) -> Curve {
    way_to_rest(frame, message).part(0.0, frame.view.phase(0.0, 0.9))
}

/// On a short edge a message stops clear of the vertex.
fn way_to_rest(frame: &Frame, message: &Sent) -> Curve {
    let way = match frame.scene.role(message.edge) {
        Role::Candidate => {
            let start = f64::from(frame.scene.ends(message.edge)[0] != message.from);
            candidate_arc(frame, message.edge).part(start, 1.0 - start)
        }
        _ => frame.chain(message.from, &[message.edge])[0],
    };
    let gap = frame.spot(message.to).radius + 9.0 * frame.bold_scale();
    let rest = (1.0 - gap / (way.at(1.0) - way.at(0.0)).length().max(1.0)).clamp(0.55, REST);
    way.part(0.0, rest)
}

/// Signals have none.
fn look(message: &Sent) -> Option<u8> {
    (!message.signal).then_some(message.look)
}

fn color_and_radius(frame: &Frame, look: Option<u8>) -> (Color, f64) {
    let palette = frame.palette;
    let (color, radius) = look.map_or((palette.quiet, 5.0), |look| (palette.series(look.into()), 7.0));
    (color, radius * frame.bold_scale() * if frame.scene.messages().len() > CROWD { 0.6 } else { 1.0 })
}

/// The rounds with nothing but signals that reach up to the step shown, latest first.
fn stretch_of_signals(scene: &Scene) -> impl Iterator<Item = (u32, &[Sent])> {
    (1..=scene.position()).rev().map_while(|position| match scene.event_at(position)? {
        Event::Round { round, messages, .. } if messages.iter().all(|message| message.signal) => {
            Some((*round, &messages[..]))
        }
        _ => None,
    })
}

/// Messages are solid, in a colour for each kind, and signals are hollow.
pub(crate) fn round(front: &mut Foreground, round: u32, messages: &[Sent]) {
    let (frame, palette, last) = (front.frame, front.frame.palette, words::grouped(round as usize));
    let heading = match stretch_of_signals(frame.scene).skip(1).last() {
        Some((first, _)) => format!("Rounds {} to {last}: only end signals", words::grouped(first as usize)),
        None => format!("Round {last}"),
    };
    caption(front, heading);
    // The page shows a stretch of signals as one step, so its earlier rounds leave faint dots.
    let earlier = stretch_of_signals(frame.scene).skip(1).flat_map(|each| each.1).take(CROWD);
    let dots = earlier.map(|signal| (way_to_rest(frame, signal).at(1.0), 3.5 * frame.bold_scale())).collect();
    front.under.discs(dots, palette.surface, Some(Pen::solid(palette.quiet.faded(0.6), 1.2)));
    for kind in messages.iter().map(look).collect::<BTreeSet<_>>() {
        let alike = messages.iter().filter(|message| look(message) == kind);
        let trails: Vec<Curve> = alike.map(|message| message_trail(frame, message)).collect();
        let (color, radius) = color_and_radius(frame, kind);
        for (from, width) in [(0.6, 0.4), (0.8, 0.8)] {
            let tails: Vec<Curve> = trails.iter().map(|trail| trail.part(from, 1.0)).collect();
            front.under.stroke(&tails, [Pen::solid(color.faded(0.6), width * radius)]);
        }
        let heads = trails.iter().map(|trail| (trail.at(1.0), radius)).collect();
        let (fill, rim) = if kind.is_none() { (palette.surface, color) } else { (color, palette.paper) };
        front.top.discs(heads, fill, Some(Pen::solid(rim, (0.4 * radius).min(2.0))));
    }
    label(front, messages);
}

/// Labels as many messages as have room. Each kind has its turn first, then each different label, then the rest.
fn label(front: &mut Foreground, messages: &[Sent]) {
    let (frame, palette) = (front.frame, front.frame.palette);
    let room = |message: &Sent| {
        Rect::square(way_to_rest(frame, message).at(1.0), 2.0 * color_and_radius(frame, look(message)).1)
    };
    let in_view =
        messages.iter().map(|message| (message, room(message))).filter(|each| frame.is_in_view(each.1));
    let (mut kinds, mut labels) = (FxHashSet::default(), FxHashSet::default());
    let mut ranked: Vec<_> = in_view
        .map(|(message, room)| {
            let is_repeated = [!kinds.insert(look(message)), !labels.insert(&message.label)];
            ((is_repeated, message.signal), message, room)
        })
        .collect();
    ranked.shared_sort_by_key(|each| each.0);
    ranked.iter().take(CROWD).for_each(|each| front.reserve(each.2));
    // Among many, saying the same again would only hide the dots.
    let is_crowded = ranked.len() > MOST_LABELLED;
    ranked.retain(|((is_repeated, is_signal), ..)| !(is_repeated[1] && (is_crowded || *is_signal)));
    for (_, message, room) in ranked.into_iter().take(MOST_LABELLED) {
        let (color, radius) = color_and_radius(frame, look(message));
        let text = frame.text(&message.label, 12.0, if message.signal { palette.quiet } else { palette.ink });
        let (text, way) = (text.bold(!message.signal), way_to_rest(frame, message));
        let mut plate = text.bounds().grown(1.5);
        plate.width += 5.0;
        let side = (way.at(1.0) - way.at(0.8)).normal();
        // Its room is claimed where the dot comes to rest, so that it travels without hopping.
        let Some(rest) = front.claim(plate, places_around(room.centre, radius + 1.5, plate, side)) else {
            continue;
        };
        plate.centre = rest + (message_trail(frame, message).at(1.0) - room.centre);
        front.top.plate(plate, 5.0, palette.surface.mixed(color, 0.14), Some(Pen::solid(color, 1.2)));
        front.top.write(text.at(plate.centre));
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
