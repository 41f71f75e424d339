//! The card beside each candidate: its rating, its random number and its votes.

use super::arcs::{candidate_arc, landing};
use crate::algorithms::network_design::tap::VOTE_SHARE;
use crate::trace::{Candidate, Event, Kind};
use crate::view::draw::{Color, Curve, Foreground, Frame, Pen, Pixel, Screen, Text, places_around};
use crate::view::layout::Rect;
use crate::view::scene::{Role, Scene};
use crate::words;
use std::ops::Range;

const ROW: f64 = 16.0;
/// Places are tried in rings this far apart.
const RING: f64 = 11.0;
/// The rings in which a card is plainly its edge's, and those to which only the step's own candidate may go.
const NEAR: Range<u32> = 0..4;
const FAR: Range<u32> = 4..30;

/// What is known about one candidate at the present step.
pub(crate) struct Entry {
    pub candidate: Candidate,
    pub number: Option<f64>,
    pub votes: Option<u32>,
    /// Whether the step is about it.
    pub is_current: bool,
}

/// A brief card has only the latest of its rows.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Full,
    Brief,
}

/// Where no full card fits near its edge a brief one may, and else the candidate waits for its own step.
pub(crate) fn deal(front: &mut Foreground, entries: &[Entry], event: &Event, opacity: f64) {
    let mut slots: Vec<_> = entries
        .iter()
        .map(|entry| {
            [Form::Full, Form::Brief].into_iter().find_map(|form| find_room(front, entry, form, NEAR))
        })
        .collect();
    // This comes last, so that the other cards stay where they are from one candidate's step to the next.
    for (entry, found) in entries.iter().zip(&mut slots).filter(|(entry, _)| entry.is_current) {
        *found = found.or_else(|| find_room(front, entry, Form::Brief, FAR));
    }
    let placed = || entries.iter().zip(&slots).filter_map(|(entry, slot)| Some((entry, (*slot)?)));
    for (entry, (_, room)) in placed() {
        let (color, _) = verdict(front.frame, entry);
        let leader = Curve::Line([landing(front.frame, entry.candidate.edge), room.centre]);
        front.under.stroke(&[leader], [front.frame.marker(color.faded(0.3 * opacity), 7.0)]);
    }
    for (entry, (form, room)) in placed() {
        paint(front, entry, event, form, room, opacity);
    }
}

fn rating(frame: &Frame, entry: &Entry, color: Color) -> Text {
    let Candidate { edge, uncovered } = entry.candidate;
    frame
        .text(format!("{uncovered} ÷ {}", words::number(frame.scene.graph.weight(edge))), 13.0, color)
        .bold(true)
}

fn verdict(frame: &Frame, entry: &Entry) -> (Color, &'static str) {
    match frame.scene.role(entry.candidate.edge) {
        Role::Candidate => (frame.palette.pending, ""),
        Role::Added => (frame.palette.chosen, "✓ "),
        _ => (frame.palette.danger, "✗ "),
    }
}

/// Room is claimed for all that a card will hold, so that it does not jump as it fills.
fn find_room(
    front: &mut Foreground,
    entry: &Entry,
    form: Form,
    rings: Range<u32>,
) -> Option<(Form, Rect<Screen>)> {
    let (frame, is_voted_on) = (front.frame, has_votes(front.frame.scene));
    let (least_width, height) = match form {
        Form::Full if is_voted_on => (70.0, 3.0 * ROW + 16.0),
        Form::Brief if is_voted_on => (50.0, ROW + 4.0),
        _ => (0.0, ROW + 4.0),
    };
    let width = rating(frame, entry, frame.palette.ink).bounds().width.max(least_width * frame.magnification);
    let card = Rect { centre: Pixel::default(), width: width + 10.0, height: height * frame.magnification };
    let arc = candidate_arc(frame, entry.candidate.edge);
    let (apex, outwards) = (arc.at(0.5), arc.at(0.5) - arc.at(0.0).towards(arc.at(1.0), 0.5));
    let spacious = card.grown(2.0);
    let places = rings.flat_map(|ring| places_around(apex, 4.0 + RING * f64::from(ring), spacious, outwards));
    front.claim(spacious, places).map(|centre| (form, Rect { centre, ..card }))
}

fn paint(front: &mut Foreground, entry: &Entry, event: &Event, form: Form, room: Rect<Screen>, opacity: f64) {
    let (frame, palette, uncovered) = (front.frame, front.frame.palette, entry.candidate.uncovered);
    let ((color, sign), is_full) = (verdict(frame, entry), form == Form::Full);
    let mut rows = vec![rating(frame, entry, color.faded(opacity))];
    if let Some(number) = entry.number {
        // The digits spin, and slow down to what was drawn.
        let spin =
            if matches!(event, Event::Numbers { .. }) { 1.0 - frame.view.phase(0.0, 0.85) } else { 0.0 };
        let (verb, shown) = (if is_full { "drew " } else { "" }, (number + 7.3 * spin * spin).fract());
        rows.push(frame.text(format!("{verb}{shown:.3}"), 12.0, palette.ink));
    }
    let counted = if matches!(event, Event::Votes { .. }) { frame.view.phase(0.6, 1.0) } else { 1.0 };
    let votes = entry.votes.map(|votes| (f64::from(votes) * counted).floor());
    rows.extend(
        votes.map(|votes| frame.text(format!("{sign}{votes} of {uncovered}"), 12.0, palette.ink).bold(true)),
    );
    if !is_full {
        rows.drain(..rows.len() - 1);
    }

    let (row, votes) = (ROW * frame.magnification, votes.filter(|_| is_full));
    let bounds =
        Rect { height: row * (rows.len() as f64 + if votes.is_some() { 1.0 } else { 0.25 }), ..room };
    let outline = Pen::solid(color.faded(opacity), if entry.is_current { 2.6 } else { 1.2 });
    front.over.plate(bounds, 7.0, palette.surface.faded(opacity), Some(outline));
    let down = |rows: f64| Pixel::new(room.centre.x, bounds.top_left().y + row * (rows + 0.125));
    for (index, text) in rows.into_iter().enumerate() {
        // A tally of many votes is set smaller, to stay on its card.
        let size = text.size * (room.width / text.bounds().width).min(1.0);
        front.over.write(Text { size, ..text }.at(down(index as f64 + 0.5)));
    }
    if let Some(votes) = votes {
        let track = Rect { centre: down(3.3), width: room.width - 18.0, height: 0.0 };
        gauge(front, track, votes / f64::from(uncovered), color);
    }
}

/// A bar filled to `share`, with a tick at the share that a candidate needs.
fn gauge(front: &mut Foreground, track: Rect<Screen>, share: f64, color: Color) {
    let palette = front.frame.palette;
    let bar = Curve::Line([track.top_left(), track.top_left() + Pixel::new(track.width, 0.0)]);
    front.over.stroke(&[bar], [Pen::solid(palette.quiet.faded(0.3), 4.0)]);
    front.over.stroke(&[bar.part(0.0, share)], (share > 0.0).then_some(Pen::solid(color, 4.0)));
    let (threshold, half) = (bar.at(f64::from(VOTE_SHARE).recip()), Pixel::new(0.0, 4.0));
    front.over.stroke(&[Curve::Line([threshold - half, threshold + half])], [Pen::solid(palette.ink, 1.5)]);
}

/// Whether candidates are decided by voting in this run.
pub(crate) fn has_votes(scene: &Scene) -> bool {
    scene.ever(Kind::Votes)
}
