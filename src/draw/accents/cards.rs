//! The card beside each candidate: its rating, its random number and its votes.

use super::ballot::{candidate_arc, landing};
use crate::augment::tap::VOTE_SHARE;
use crate::draw::curve::{Curve, Pixel, Screen};
use crate::draw::foreground::{Foreground, places_around};
use crate::draw::shape::{Color, Pen, Text};
use crate::draw::stage::Stage;
use crate::layout::Rect;
use crate::scene::Role;
use crate::trace::{Candidate, Event};
use crate::words;
use std::ops::Range;

const ROW: f64 = 16.0;
/// Places are tried in rings this far apart.
const RING: f64 = 11.0;
/// The rings in which a card is plainly its edge's, and those to which only the step's own candidate may go.
const NEAR: Range<u32> = 0..4;
const FAR: Range<u32> = 4..30;

/// What is known about one candidate at the present step.
pub(super) struct Entry {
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
pub(super) fn deal(front: &mut Foreground, entries: &[Entry], event: &Event, opacity: f64) {
    let mut seats: Vec<_> = entries
        .iter()
        .map(|entry| [Form::Full, Form::Brief].into_iter().find_map(|form| seat(front, entry, form, NEAR)))
        .collect();
    // This comes last, so that the other cards stay where they are from one candidate's step to the next.
    for (entry, found) in entries.iter().zip(&mut seats).filter(|(entry, _)| entry.is_current) {
        *found = found.or_else(|| seat(front, entry, Form::Brief, FAR));
    }
    let seated = || entries.iter().zip(&seats).filter_map(|(entry, seat)| Some((entry, (*seat)?)));
    for (entry, (_, room)) in seated() {
        let (color, _) = verdict(front.stage, entry);
        let leader = Curve::Line([landing(front.stage, entry.candidate.edge), room.centre]);
        front.under.stroke(&[leader], [front.stage.marker(color.faded(0.3 * opacity), 7.0)]);
    }
    for (entry, (form, room)) in seated() {
        paint(front, entry, event, form, room, opacity);
    }
}

fn rating(stage: &Stage, entry: &Entry, color: Color) -> Text {
    let Candidate { edge, uncovered } = entry.candidate;
    stage
        .text(format!("{uncovered} ÷ {}", words::number(stage.scene.graph.weight(edge))), 13.0, color)
        .bold(true)
}

fn verdict(stage: &Stage, entry: &Entry) -> (Color, &'static str) {
    match stage.scene.role(entry.candidate.edge) {
        Role::Candidate => (stage.palette.pending, ""),
        Role::Added => (stage.palette.chosen, "✓ "),
        _ => (stage.palette.danger, "✗ "),
    }
}

/// Room is claimed for all that a card will hold, so that it does not jump as it fills.
fn seat(
    front: &mut Foreground,
    entry: &Entry,
    form: Form,
    rings: Range<u32>,
) -> Option<(Form, Rect<Screen>)> {
    let (stage, has_votes) = (front.stage, front.stage.scene.has_votes());
    let (least_width, height) = match form {
        Form::Full if has_votes => (70.0, 3.0 * ROW + 16.0),
        Form::Brief if has_votes => (50.0, ROW + 4.0),
        _ => (0.0, ROW + 4.0),
    };
    let width = rating(stage, entry, stage.palette.ink).bounds().width.max(least_width * stage.magnification);
    let card = Rect { centre: Pixel::default(), width: width + 10.0, height: height * stage.magnification };
    let arc = candidate_arc(stage, entry.candidate.edge);
    let (apex, outwards) = (arc.at(0.5), arc.at(0.5) - arc.at(0.0).towards(arc.at(1.0), 0.5));
    let spacious = card.grown(2.0);
    let places = rings.flat_map(|ring| places_around(apex, 4.0 + RING * f64::from(ring), spacious, outwards));
    front.claim(spacious, places).map(|centre| (form, Rect { centre, ..card }))
}

fn paint(front: &mut Foreground, entry: &Entry, event: &Event, form: Form, room: Rect<Screen>, opacity: f64) {
    let (stage, palette, uncovered) = (front.stage, front.stage.palette, entry.candidate.uncovered);
    let ((color, sign), is_full) = (verdict(stage, entry), form == Form::Full);
    let mut rows = vec![rating(stage, entry, color.faded(opacity))];
    if let Some(number) = entry.number {
        // The digits spin, and slow down to what was drawn.
        let spin =
            if matches!(event, Event::Numbers { .. }) { 1.0 - stage.view.phase(0.0, 0.85) } else { 0.0 };
        let (verb, shown) = (if is_full { "drew " } else { "" }, (number + 7.3 * spin * spin).fract());
        rows.push(stage.text(format!("{verb}{shown:.3}"), 12.0, palette.ink));
    }
    let counted = if matches!(event, Event::Votes { .. }) { stage.view.phase(0.6, 1.0) } else { 1.0 };
    let votes = entry.votes.map(|votes| (f64::from(votes) * counted).floor());
    rows.extend(
        votes.map(|votes| stage.text(format!("{sign}{votes} of {uncovered}"), 12.0, palette.ink).bold(true)),
    );
    if !is_full {
        rows.drain(..rows.len() - 1);
    }

    let (row, votes) = (ROW * stage.magnification, votes.filter(|_| is_full));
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
    let palette = front.stage.palette;
    let bar = Curve::Line([track.top_left(), track.top_left() + Pixel::new(track.width, 0.0)]);
    front.over.stroke(&[bar], [Pen::solid(palette.quiet.faded(0.3), 4.0)]);
    front.over.stroke(&[bar.part(0.0, share)], (share > 0.0).then_some(Pen::solid(color, 4.0)));
    let (threshold, half) = (bar.at(f64::from(VOTE_SHARE).recip()), Pixel::new(0.0, 4.0));
    front.over.stroke(&[Curve::Line([threshold - half, threshold + half])], [Pen::solid(palette.ink, 1.5)]);
}
