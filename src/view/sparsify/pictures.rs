//! Coins that move weight between edges, and currents through the result.

use crate::algorithms::sparsify::flows;
use crate::graph::{EdgeId, VertexId};
use crate::view::draw::{Color, Curve, Foreground, Pen, Pixel, caption, faintness, glow, traced};
use crate::view::scene::{Role, Scene};
use crate::words;

/// With more edges or vertices than this, figures on each could not be read.
const MOST_TAGGED: usize = 16;
const MOST_POTENTIALS: usize = 50;
/// Currents fall into this many widths.
const WIDTHS: usize = 12;

fn tag_vertex(front: &mut Foreground, vertex: VertexId, text: String, color: Color) {
    let (spot, text) = (front.frame.spot(vertex), front.frame.text(text, 13.0, color).bold(true));
    let outwards = spot.at - front.frame.view.framing.bounds().centre;
    front.tag_vertex(text, spot.at, 1.25 * spot.radius + 5.0, outwards);
}

/// Draws attention to some edges, however many they are.
pub(crate) fn single_out(front: &mut Foreground, edges: &[EdgeId], title: &str) {
    let (frame, curves) = (front.frame, front.frame.curves(edges));
    let strength = frame.view.phase(0.0, 0.6) * faintness(curves.len(), 60);
    front.under.stroke(&curves, [Pen::solid(frame.palette.ink.faded(strength), 2.8 * frame.bold_scale())]);
    caption(front, format!("{title}: {}", words::count(edges.len(), "edge")));
}

pub(crate) fn parts(front: &mut Foreground, parts: &[Vec<VertexId>]) {
    let frame = front.frame;
    for (index, part) in parts.iter().enumerate() {
        let disc = |&vertex: &VertexId| {
            (frame.spot(vertex).at, (1.3 * frame.spot(vertex).radius + 6.0) * frame.view.phase(0.0, 0.7))
        };
        front.under.discs(part.iter().map(disc).collect(), frame.palette.series(index).faded(0.35), None);
    }
}

pub(crate) fn trace_cycles(front: &mut Foreground, cycles: &[Vec<EdgeId>]) {
    let frame = front.frame;
    let opacity = faintness(cycles.len(), 40);
    for (index, cycle) in (0..).zip(cycles) {
        front.under.stroke(
            &traced(&frame.round_trip(cycle), frame.view.phase(0.0, 0.9)),
            frame.pens(Role::AwaitingCoin, index, opacity),
        );
    }
}

/// Edges that gain weight swell, and those that lose it wither.
pub(crate) fn reweigh(
    front: &mut Foreground,
    edges: &[EdgeId],
    weights: &[f64],
    title: &str,
    shows_degrees: bool,
) {
    let (frame, scene, share) = (front.frame, front.frame.scene, front.frame.view.phase(0.2, 0.9));
    let is_legible = edges.len() <= MOST_TAGGED;
    caption(front, title.to_owned());
    if shows_degrees {
        glow(front, &frame.curves(edges), 1.0);
        front.feature_ends(edges);
    }
    for ((&edge, &now), &before) in edges
        .iter()
        .zip(weights)
        .zip(scene.sampling.earlier_weights.get(&scene.position()).into_iter().flatten())
    {
        let (curve, (role, tag)) = (frame.curve(edge), role_at_weight(scene, edge, now));
        let color = if now >= before { frame.palette.safe } else { frame.palette.danger };
        if !is_legible && !shows_degrees {
            front.under.stroke(&[curve], frame.pens(role, tag, 0.6));
            front.under.stroke(&[curve], [Pen::solid(color.faded(0.6 * (1.0 - share)), frame.pen_scale)]);
            continue;
        }
        let pen = frame.marker(color, 4.0 + share * if now >= before { 3.0 } else { -1.8 });
        front.under.stroke(
            &[curve],
            [if now == 0.0 { pen.dashed(8.0 - 6.0 * share, 0.1 + 7.0 * share) } else { pen }],
        );
        if is_legible {
            let text = format!("{} → {}", words::number(before), words::number(now));
            front.tag_edge(frame.text(text, 13.0, color).bold(true), curve);
        }
    }
    if shows_degrees && is_legible {
        let mut ends: Vec<VertexId> = edges.iter().flat_map(|&edge| scene.graph.ends(edge)).collect();
        ends.sort_unstable();
        ends.dedup();
        for vertex in ends {
            let [entering, leaving] = flows(&scene.graph, vertex, |edge| scene.weight(edge));
            let text = match frame.view.shows_arrows && scene.graph.is_directed() {
                true => format!("in {}, out {}", words::number(entering), words::number(leaving)),
                false => format!("degree {}", words::number(entering + leaving)),
            };
            tag_vertex(front, vertex, text, frame.palette.ink);
        }
    }
}

/// Vertices are tinted by potential, and dots run down each edge, whose width shows its current.
pub(crate) fn current(
    front: &mut Foreground,
    pair: [VertexId; 2],
    potentials: &[f64],
    [estimate, exact]: [f64; 2],
) {
    let (frame, graph, palette) = (front.frame, &front.frame.scene.graph, front.frame.palette);
    front.featured.extend(pair);
    let name = graph.pair_name(pair);
    if potentials.is_empty() {
        return caption(front, format!("No path joins {name}: the resistance is infinite"));
    }
    caption(
        front,
        format!("Resistance {name}: estimated {}, exactly {}", words::number(estimate), words::number(exact)),
    );
    let mut by_width: [Vec<Curve>; WIDTHS + 1] = Default::default();
    for edge in frame.edges() {
        let [from, to] = graph.ends(edge).map(|end| potentials[end as usize]);
        let (flow, curve) = ((from - to) * graph.weight(edge), frame.curve(edge));
        let width = (flow.abs().sqrt() * WIDTHS as f64).round() as usize;
        by_width[width.min(WIDTHS)].push(if flow > 0.0 { curve } else { curve.part(1.0, 0.0) });
    }
    let opacity = 0.5 * faintness(by_width[0].len(), 100);
    front.under.stroke(&by_width[0], frame.pens(Role::Plain, 0, opacity));
    for (width, curves) in by_width.iter().enumerate().skip(1) {
        let width = 1.2 * width as f64 * frame.pen_scale.max(0.6);
        front.under.stroke(curves, [Pen::solid(palette.pending.faded(0.45), width)]);
        let dots =
            curves.iter().map(|curve| (curve.at(0.15 + 0.55 * frame.view.progress), 0.6 * width + 0.8));
        front.under.discs(dots.collect(), palette.pending, None);
    }
    let [high, low] = pair.map(|end| potentials[end as usize]);
    for (vertex, spot) in (0..).zip(frame.spots()) {
        let height = if high > low {
            ((potentials[vertex as usize] - low) / (high - low)).clamp(0.0, 1.0)
        } else {
            0.0
        };
        let tint = palette.series(0).mixed(palette.warning, height).faded(0.6);
        front.under.discs(vec![(spot.at, 1.3 * spot.radius + 2.0)], tint, None);
        if potentials.len() <= MOST_POTENTIALS {
            let volts = words::number((height * (high - low) * 1e9).round() / 1e9);
            let text = frame.text(format!("{volts} V"), 12.0, palette.ink).bold(true);
            front.tag_vertex(text, spot.at, 1.3 * spot.radius + 4.0, Pixel::new(0.7, -0.7));
        }
    }
}

/// The role of an edge whose weight has changed to this. The tag counts doublings, from a quarter.
pub(crate) fn role_at_weight(scene: &Scene, edge: EdgeId, weight: f64) -> (Role, u32) {
    match if weight == 0.0 { 0.0 } else { weight / scene.graph.weight(edge) } {
        0.0 => (Role::Gone, 0),
        1.0 => (Role::Plain, 0),
        ratio => (Role::Reweighted, (libm::log2(ratio).round() + 2.0).clamp(0.0, 7.0) as u32),
    }
}
