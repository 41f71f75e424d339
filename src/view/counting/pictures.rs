//! The graph whose trees are being counted, a walk through it, and the recursion tree beside it.

use crate::graph::{Forest, Multigraph, VertexId};
use crate::trace::{Event, Link};
use crate::view::draw::{
    Color, Curve, Foreground, Frame, Pen, Pixel, SUPERSCRIPTS, Text, caption, faintness, side_panel, tidy,
    trace, virtual_pen,
};
use crate::view::layout::Rect;
use crate::view::scene::{Register, Scene};
use crate::words;

/// With more links than this, their weights could not be read.
const MOST_TAGGED: usize = 6;
const WIDTHS: usize = 6;

/// "1296" or "6.19 × 10¹⁰".
pub(super) fn count_in_figures(logarithm: f64) -> String {
    let text = words::from_logarithm(logarithm);
    let Some((base, exponent)) = text.split_once('^') else { return text };
    let raise = |sign: char| sign.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    base.chars().chain(exponent.chars().map(raise)).collect()
}

fn line(frame: &Frame, ends: [VertexId; 2]) -> Curve {
    Curve::Line(ends.map(|end| frame.spot(end).at))
}

fn graph_of(scene: &Scene, call: usize) -> (&[VertexId], &[Link]) {
    match scene.event_at(scene.calls[call].position) {
        Some(Event::Subproblem { vertices, links, .. }) => (vertices, links),
        _ => (&[], &[]),
    }
}

/// Heavier links are wider. Each is bent outwards by `bulge` times its length.
fn draw_links(front: &mut Foreground, links: &[Link], color: Color, bulge: f64) {
    let (frame, heaviest) = (front.frame, links.iter().map(|link| link.weight).fold(0.0, f64::max));
    let is_even = links.iter().all(|link| link.weight == heaviest);
    let mut by_width: [Vec<Curve>; WIDTHS + 1] = Default::default();
    for link in links {
        let [from, to] = link.ends.map(|end| frame.spot(end).at);
        let curve = Curve::arc(from, to, bulge * (to - from).length() * (to.y - from.y).signum());
        by_width[if is_even { 2 } else { (link.weight / heaviest * WIDTHS as f64) as usize }].push(curve);
        if links.len() <= MOST_TAGGED && color.alpha == 1.0 {
            front.tag_edge(frame.text(words::number(link.weight), 13.0, frame.palette.ink), curve);
        }
    }
    let color = color.faded(faintness(links.len(), 80));
    for (width, curves) in by_width.iter().enumerate() {
        front
            .under
            .stroke(curves, [Pen::solid(color, (0.7 + 0.55 * width as f64) * frame.pen_scale.max(0.5))]);
    }
}

pub(super) fn subproblem(front: &mut Foreground, opacity: f64) {
    let call = front.frame.scene.register(Register::Call) as usize - 1;
    recursion_tree(front, call);
    draw_links(front, graph_of(front.frame.scene, call).1, front.frame.palette.quiet.faded(opacity), 0.0);
}

/// The old graph fades as the new one appears.
pub(super) fn complement(front: &mut Foreground, links: &[Link]) {
    let share = front.frame.view.phase(0.1, 0.9);
    subproblem(front, 0.6 - 0.45 * share);
    draw_links(front, links, front.frame.palette.pending.faded(share), -0.3);
}

/// It spreads both ways from the edge after `start`, and then its ends are joined.
pub(super) fn walk(front: &mut Foreground, path: &[VertexId], start: usize, weight: f64) {
    let (frame, ends) = (front.frame, [path[0], path[path.len() - 1]]);
    caption(front, if weight > 0.0 { "A walk becomes an edge" } else { "This walk adds nothing" }.to_owned());
    subproblem(front, 0.35);
    let legs: Vec<Curve> = path.windows(2).map(|pair| line(frame, [pair[0], pair[1]])).collect();
    let back: Vec<Curve> = legs[..start].iter().rev().map(|leg| leg.part(1.0, 0.0)).collect();
    for chain in [&back[..], &legs[start + 1..]] {
        trace(front, chain, frame.view.phase(0.1, 0.65), frame.palette.series(2));
    }
    front.under.stroke(&legs[start..=start], [frame.marker(frame.palette.ink, 4.0)]);
    front.tag_edge(frame.text("start", 13.0, frame.palette.ink).bold(true), legs[start]);
    front.featured.extend(ends);
    if weight > 0.0 {
        let ([from, to], grown) = (ends.map(|end| frame.spot(end).at), frame.view.phase(0.65, 1.0));
        let arc = Curve::arc(from, to, -(0.2 * (to - from).length() + 20.0) * (to.y - from.y).signum());
        front.under.stroke(&[arc.part(0.0, grown)], [virtual_pen(frame.palette).scaled(1.5)]);
        front.tag_edge(
            frame.text(words::number(weight), 13.0, frame.palette.pending.faded(grown)).bold(true),
            arc,
        );
    }
}

/// Each graph is a disc with its number of vertices, and is filled once it is counted.
fn recursion_tree(front: &mut Foreground, present: usize) {
    let (frame, scene, palette) = (front.frame, front.frame.scene, front.frame.palette);
    let panel = side_panel(front, "Recursion", 1.0);
    let branches = (0..).zip(&scene.calls).filter_map(|(child, call)| Some([call.parent? as u32, child]));
    let shape = Multigraph::new(scene.calls.len(), branches.collect());
    let leaves = scene.calls.len().div_ceil(2) as f64;
    let forest = Forest::breadth_first(&shape, |_| true);
    let radius = (0.42 * (panel.height - 44.0) / leaves)
        .min(0.5 * panel.width / f64::from(forest.height() + 1))
        .min(15.0 * frame.magnification);
    let corner = panel.top_left() + Pixel::new(radius + 4.0, 36.0);
    let place = |[down, across]: [f64; 2]| {
        corner + Pixel::new(across * (panel.width - 2.0 * radius - 8.0), down * (panel.height - 44.0))
    };
    let points: Vec<Pixel> = tidy(&forest).into_iter().map(place).collect();
    let lines: Vec<Curve> =
        shape.edges().map(|edge| Curve::Line(shape.ends(edge).map(|end| points[end as usize]))).collect();
    front.under.stroke(&lines, [Pen::solid(palette.quiet, 1.4)]);
    front.under.discs(vec![(points[present], radius + 5.0)], palette.glow, None);
    for (index, (call, &point)) in scene.calls.iter().zip(&points).enumerate() {
        let is_counted = call.counted_at.is_some_and(|at| at <= scene.position());
        let ink = if call.position <= scene.position() { palette.ink } else { palette.quiet };
        let (fill, lettering) =
            if is_counted { (palette.safe, palette.surface) } else { (palette.surface, ink) };
        front.under.discs(vec![(point, radius)], fill, Some(Pen::solid(ink, 1.2)));
        front.reserve(Rect::square(point, 2.0 * radius));
        let size = graph_of(scene, index).0.len().to_string();
        let letters = radius * (2.1 / size.len() as f64).min(1.1);
        if letters >= 7.0 {
            front.under.write(Text::new(size, letters, lettering).bold(true).at(point));
        }
    }
}
