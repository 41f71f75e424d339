//! Vertices, and the names and weights that there is room for.

use super::curve::{Curve, Pixel};
use super::figure::Spot;
use super::foreground::{Foreground, places_around};
use super::frame::Frame;
use super::palette::Palette;
use super::patches::name_patches;
use super::shape::{Color, Layer, Pen, Text};
use super::thinning::Sieve;
use crate::graph::{EdgeId, VertexId};
use crate::trace::block_number;
use crate::view::layout::Rect;
use crate::view::layout::blocks::Standing;
use crate::view::scene::{Mark, Role};
use crate::words;
use std::cmp::Reverse;

/// A step about more vertices than this points out none, since that would single out nothing.
const MOST_FEATURED: usize = 24;
/// A vertex of a smaller radius is a dot.
const LEAST_RING: f64 = 3.5;
const MOST_NAMES: usize = 250;
const MOST_WEIGHTS: usize = 130;
const MOST_NOTES: usize = 40;
const LONGEST_NAME: usize = 22;
/// Names appear once vertices are this many pixels apart. It takes more in blocks, and in a large graph during a run.
const ROOM_FOR_NAMES: f64 = 22.0;
/// Until then, this many hubs are named for each pixel of room.
const HUBS_PER_PIXEL: f64 = 2.5;

/// In a larger graph, dots belong to the backdrop, where they are drawn once for a step and hide nothing that it shows.
fn has_still_dots(frame: &Frame) -> bool {
    frame.spots().len() > 2000
}

pub(crate) fn paint_still_dots(frame: &Frame, layer: &mut Layer) {
    if has_still_dots(frame) {
        paint_marks(frame, layer);
        for (vertices, prominence) in
            frame.vertices_in_view().iter().zip([Prominence::Dim, Prominence::Plain])
        {
            let discs = vertices.iter().map(|&vertex| frame.spot(vertex)).map(|spot| (spot.at, spot.radius));
            layer.discs(discs.filter(|disc| disc.1 < LEAST_RING).collect(), ink(frame, prominence), None);
        }
    }
}

fn paint_marks(frame: &Frame, layer: &mut Layer) {
    for (mark, color) in [(Mark::Odd, frame.palette.warning), (Mark::Marked, frame.palette.ink)] {
        let marked = Sieve::thin(frame.scene.marked(mark).collect());
        let spots = || marked.iter().filter_map(|&vertex| frame.spots().get(vertex as usize));
        layer.discs(spots().map(|spot| (spot.at, 1.2 * spot.radius + 2.5)).collect(), color, None);
        // The gap keeps the ring apart from a vertex that is filled in.
        let gaps = spots().filter(|spot| spot.radius >= 7.0).map(|spot| (spot.at, spot.radius + 2.0));
        layer.discs(gaps.collect(), frame.palette.paper, None);
    }
}

fn ink(frame: &Frame, prominence: Prominence) -> Color {
    let Palette { ink, paper, .. } = *frame.palette;
    if prominence == Prominence::Dim { ink.mixed(paper, 0.5) } else { ink }
}

/// `more` writes what comes before the lesser names.
pub(crate) fn vertices_and_names(front: &mut Foreground, more: fn(&mut Foreground)) {
    let frame = front.frame;
    let mut featured = std::mem::take(&mut front.featured);
    featured.sort_unstable();
    featured.dedup();
    if featured.len() > MOST_FEATURED {
        featured.clear();
    }
    featured.retain(|&vertex| frame.is_in_view(Rect::square(frame.spot(vertex).at, 0.0)));
    let [mut dim, mut lit] = frame.vertices_in_view();
    [&mut dim, &mut lit].into_iter().for_each(|crowd| crowd.retain(|vertex| !featured.contains(vertex)));
    if !has_still_dots(frame) {
        paint_marks(frame, &mut front.under);
    }
    for (vertices, prominence) in
        [(&dim, Prominence::Dim), (&lit, Prominence::Plain), (&featured, Prominence::Featured)]
    {
        discs(front, vertices, prominence);
    }
    names(front, &featured, Prominence::Featured);
    region_names(front);
    name_patches(front);
    more(front);
    notes(front, &featured);
    names(front, &lit, Prominence::Plain);
    if frame.view.shows_weights {
        weights(front);
    }
    names(front, &dim, Prominence::Dim);
}

#[derive(Clone, Copy, PartialEq)]
enum Prominence {
    Dim,
    Plain,
    Featured,
}

fn discs(front: &mut Foreground, vertices: &[VertexId], prominence: Prominence) {
    let (frame, palette) = (front.frame, front.frame.palette);
    let ink = ink(frame, prominence);
    let is_featured = prominence == Prominence::Featured;
    let disc = |spot: Spot| (spot.at, if is_featured { spot.radius.max(4.0) } else { spot.radius });
    let (rings, dots): (Vec<_>, _) =
        vertices.iter().map(|&vertex| disc(frame.spot(vertex))).partition(|disc| disc.1 >= LEAST_RING);
    if !has_still_dots(frame) {
        front.under.discs(dots, ink, None);
    }
    let (fill, lettering) = if is_featured { (ink, palette.surface) } else { (palette.surface, ink) };
    let outline = Pen::solid(ink, rings.first().map_or(1.0, |ring| (ring.1 / 8.0).clamp(1.2, 1.8)));
    front.under.discs(rings, fill, Some(outline));
    // A contracted piece keeps the tint that it had as a region.
    for &piece in vertices.iter().filter(|_| frame.figure.is_contracted() && !is_featured) {
        front.under.discs(vec![disc(frame.spot(piece))], palette.series(piece as usize).faded(0.28), None);
    }
    for &vertex in vertices.iter().filter(|&&vertex| frame.holds_label(frame.spot(vertex))) {
        let (label, spot) = (frame.figure.name(vertex), frame.spot(vertex));
        let size = spot.radius * [1.15, 1.15, 0.95, 0.78][label.chars().count().min(3)];
        front.under.write(Text::new(label, size, lettering).bold(true).at(spot.at));
    }
}

fn names(front: &mut Foreground, vertices: &[VertexId], prominence: Prominence) {
    let (frame, palette) = (front.frame, front.frame.palette);
    let is_featured = prominence == Prominence::Featured;
    let busy = frame.gathered.max(f64::from(frame.scene.position() > 0 && frame.spots().len() > 80));
    let has_room = |spot: Spot| is_featured || spot.room >= ROOM_FOR_NAMES * (1.0 + 0.7 * busy);
    let unnamed = vertices.iter().copied().filter(|&vertex| !frame.holds_label(frame.spot(vertex)));
    let (mut named, mut cramped): (Vec<_>, Vec<_>) =
        unnamed.partition(|&vertex| has_room(frame.spot(vertex)));
    // As on a map, the greatest places are named first, and more of them the closer one looks.
    let shape = frame.scene.graph.shape();
    let greatest = |vertices: &mut Vec<VertexId>, most: usize| {
        if vertices.len() > most && frame.figure.overlay.is_none() {
            vertices.select_nth_unstable_by_key(most, |&vertex| (Reverse(shape.degree(vertex)), vertex));
        }
        vertices.truncate(most);
    };
    let room = cramped.first().map_or(0.0, |&vertex| frame.spot(vertex).room);
    greatest(
        &mut cramped,
        if busy == 0.0 && frame.spots().len() > 80 { (HUBS_PER_PIXEL * room) as usize } else { 0 },
    );
    greatest(&mut named, MOST_NAMES);
    for vertex in named.into_iter().chain(cramped) {
        let (spot, name) = (frame.spot(vertex), words::shortened(&frame.figure.name(vertex), LONGEST_NAME));
        let size = if is_featured { 14.5 } else { (9.0 + spot.room / 11.0).clamp(11.0, 15.0) };
        let color = if prominence == Prominence::Dim { palette.quiet } else { palette.ink };
        let text = frame.text(name, size, color).bold(is_featured).haloed(palette.paper);
        let around = |distance| places_around(spot.at, distance, text.bounds(), Pixel::new(0.0, -1.0));
        let near = spot.radius.max(4.0) + 2.0;
        let placed = front.write_where_free(&text, front.clearance.ranked(text.bounds(), around(near)));
        if placed && !has_room(spot) {
            // Hubs are often neighbours, and their names would form a heap.
            front.reserve(Rect::square(spot.at, 6.0 * size));
        }
        // A vertex that the step is about is named even if the name must cover other vertices, but not over other writing.
        let further = [12.0, 24.0, 36.0].into_iter().flat_map(|further| around(near + further));
        if is_featured && !placed && !front.write_where_free(&text, further) {
            let rooms = around(near).chain([spot.at]).map(|centre| Rect { centre, ..text.bounds() });
            let mut inside = rooms.filter(|room| frame.view.framing.bounds().encloses(room));
            if let Some(room) = inside.find(|room| !front.over.has_writing_in(room.grown(-1.5))) {
                front.reserve(room);
                front.over.write(text.clone().at(room.centre));
            }
        }
    }
}

fn region_names(front: &mut Foreground) {
    let frame = front.frame;
    for zone in frame.zones.iter().filter(|zone| zone.bounds.width > 34.0 && zone.opacity > 0.5) {
        let path = &frame.scene.blocks.get(zone.region.block).path;
        let color = frame.palette.series(path[path.len() - 1] as usize).mixed(frame.palette.ink, 0.25);
        let size = if zone.bounds.width > 125.0 { 15.0 } else { 12.0 };
        let write = |name: String| frame.text(name, size, color).bold(true);
        let in_full = write(format!("Block {}", block_number(path)));
        let text = if in_full.bounds().width < 1.1 * zone.bounds.width {
            in_full
        } else {
            write(block_number(path))
        };
        let rim = |turn: f64| {
            zone.bounds.centre + Pixel::polar(zone.bounds.height / 2.0, turn * std::f64::consts::TAU)
        };
        let outside = |way: f64| rim(0.5 - way / 4.0) + Pixel::new(0.0, way * 0.5 * size);
        let middle = (zone.region.standing == Standing::Vacated).then_some(zone.bounds.centre);
        let places = [rim(0.75), outside(-1.0), rim(0.625), rim(0.875), rim(0.25), outside(1.0)];
        front.tag(text, middle.into_iter().chain(places));
        let why_empty = frame.text("enlarged", 11.0, frame.palette.quiet);
        front.write_where_free(
            &why_empty,
            middle.map(|at| at + Pixel::new(0.0, 1.3 * size * frame.magnification)),
        );
    }
}

/// Those of `edges` that are in view, with their curves; none if they are too many to write on.
fn few_in_view(frame: &Frame, edges: impl Iterator<Item = EdgeId>) -> Vec<(EdgeId, Curve)> {
    let curves = edges.map(|edge| (edge, frame.curve(edge)));
    let in_view: Vec<_> =
        curves.filter(|(_, curve)| frame.is_in_view(curve.bounds())).take(MOST_WEIGHTS + 1).collect();
    if in_view.len() > MOST_WEIGHTS { Vec::new() } else { in_view }
}

/// Labels and charges. Many would bury the picture, so then only the edges between `featured` vertices have theirs.
fn notes(front: &mut Foreground, featured: &[VertexId]) {
    let frame = front.frame;
    if !frame.scene.has_notes() || frame.drawing.is_under_test() {
        return;
    }
    let noted = || frame.edges().filter(|&edge| frame.scene.note(edge).is_some());
    let mut in_view = few_in_view(frame, noted());
    if !(1..=MOST_NOTES).contains(&in_view.len()) {
        in_view = few_in_view(
            frame,
            noted().filter(|&edge| frame.scene.ends(edge).iter().all(|end| featured.contains(end))),
        );
        in_view.truncate(MOST_NOTES);
    }
    for &(edge, curve) in &in_view {
        let note = frame.scene.note(edge).unwrap_or_default();
        let text =
            frame.text(note, if in_view.len() <= 30 { 12.5 } else { 10.5 }, frame.palette.pending).bold(true);
        if curve.bounds().longer_side() > 24.0 {
            front.tag_edge(text, curve);
        }
    }
}

fn weights(front: &mut Foreground) {
    let frame = front.frame;
    // A candidate's card has its weight.
    let edges = frame.edges().filter(|&edge| {
        !matches!(frame.scene.role(edge), Role::Candidate | Role::Gone) && !frame.scene.is_built(edge)
    });
    let in_view = few_in_view(frame, edges);
    let size = if in_view.len() <= 40 { 13.5 } else { 11.0 };
    let color = frame.palette.ink.mixed(frame.palette.quiet, 0.6);
    let label = |&(edge, curve): &(u32, Curve)| {
        let text =
            frame.text(words::number(frame.scene.weight(edge)), size, color).haloed(frame.palette.paper);
        ((curve.at(1.0) - curve.at(0.0)).length().max(curve.bounds().longer_side())
            > text.bounds().width + 30.0 * frame.magnification)
            .then_some((text, curve))
    };
    let labels: Vec<_> = in_view.iter().filter_map(label).collect();
    // Weights on a few long edges alone would look as if those edges were special.
    if 3 * labels.len() < 2 * in_view.len() {
        return;
    }
    for (text, curve) in labels {
        let (side, bounds) = ((curve.at(0.6) - curve.at(0.4)).unit().normal(), text.bounds());
        let clear = 4.0 + (side.x.abs() * bounds.width + side.y.abs() * bounds.height) / 2.0;
        let beside = |along| [clear, -clear].map(|distance| curve.at(along) + side * distance);
        // The margin keeps a weight from seeming to belong to another edge that passes close by.
        let places = [0.5, 0.38, 0.62, 0.26, 0.74].into_iter().flat_map(beside);
        front.write_where_free(&text, front.clearance.ranked(bounds.grown(3.5), places));
    }
}
