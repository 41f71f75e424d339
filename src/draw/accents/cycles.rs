//! Searching, fusing, closing and giving up.

use crate::draw::crowds::faintness;
use crate::draw::curve::{Curve, Pixel, traced};
use crate::draw::foreground::Foreground;
use crate::draw::look::virtual_pen;
use crate::draw::shape::{Color, Pen};
use crate::graph::{EdgeId, VertexId};
use crate::scene::{Register, Role};

const MOST_SPOTLIT: usize = 12;
/// More edges than this are given up faintly.
const MOST_VIVID: usize = 150;

/// Draws real and virtual edges boldly, each in its own pattern.
pub(super) fn spotlight(front: &mut Foreground, links: &[u32], opacity: f64) {
    let stage = front.stage;
    let (virtuals, real): (Vec<u32>, Vec<u32>) =
        links.iter().partition(|&&link| stage.scene.virtual_edge(link).is_some());
    front.under.stroke(&stage.curves(&real), [stage.marker(stage.palette.ink, 3.2).faded(opacity)]);
    front.under.stroke(&stage.curves(&virtuals), [virtual_pen(stage.palette).scaled(1.3).faded(opacity)]);
}

/// Draws the first `share` of a chain, with the tip of the pen showing while it moves.
pub(super) fn trace(front: &mut Foreground, chain: &[Curve], share: f64, color: Color) {
    let (drawn, pen) = (traced(chain, share), front.stage.marker(color, 5.0));
    front.under.stroke(&drawn, [Pen::solid(front.stage.palette.paper.faded(0.85), pen.width + 4.0), pen]);
    if let Some(last) = drawn.last().filter(|_| share < 1.0) {
        front.over.discs(
            vec![(last.at(1.0), 1.5 * pen.width)],
            color,
            Some(Pen::solid(front.stage.palette.paper, 2.0)),
        );
    }
}

/// Two edges come loose where they meet and become the two halves of an arc. Their walk stays lit.
pub(super) fn fuse(front: &mut Foreground, link: u32, parts: &[u32]) {
    let (stage, scene) = (front.stage, front.stage.scene);
    let (ends, arc, fusing) = (scene.ends(link), stage.curve(link), stage.view.phase(0.25, 0.9));
    let walk = [
        stage.marker(stage.palette.paper.faded(0.8 * fusing), 7.0),
        stage.marker(stage.palette.pending.faded(0.6 * fusing), 3.0),
    ];
    front.under.stroke(&stage.curves(scene.walk(link)), walk);
    spotlight(front, parts, stage.view.phase(0.0, 0.15) * (1.0 - stage.view.phase(0.25, 0.45)));
    if fusing > 0.0 {
        let half = |side: usize| {
            stage.chain(ends[side], &parts[side..=side])[0].morph(&arc.part(side as f64, 0.5), fusing)
        };
        let curves = if fusing < 1.0 { vec![half(0), half(1)] } else { vec![arc] };
        let pen = Pen {
            color: stage.palette.ink.mixed(stage.palette.pending, fusing),
            ..virtual_pen(stage.palette).scaled(1.6)
        };
        front.under.stroke(&curves, [Pen::solid(stage.palette.paper.faded(0.85), pen.width + 4.0), pen]);
    }
    front.feature_ends(parts);
}

pub(super) fn close_walk(front: &mut Foreground, edges: &[EdgeId], links: &[u32]) {
    let stage = front.stage;
    spotlight(front, links, 1.0 - 0.6 * stage.view.phase(0.3, 0.9));
    trace(
        front,
        &stage.round_trip(edges),
        stage.view.phase(0.15, 1.0),
        stage.palette.ink.mixed(stage.palette.pending, 0.5),
    );
    front.feature_ends(edges);
}

/// The cycle is traced once round, and a copy of it floats away towards the list of cycles.
pub(super) fn trace_and_lift(front: &mut Foreground, edges: &[EdgeId], links: &[u32]) {
    let (stage, view) = (front.stage, front.stage.view);
    let (chain, color) =
        (stage.round_trip(edges), stage.palette.series(stage.scene.register(Register::Cycles) as usize - 1));
    spotlight(front, links, 1.0 - 0.65 * view.phase(0.3, 0.65));
    trace(front, &chain, view.phase(0.1, 0.62), color);

    let (rise, flight) = (view.phase(0.62, 0.76), view.phase(0.76, 1.0));
    if rise > 0.0 && flight < 1.0 {
        let middle = Pixel::mean(chain.iter().map(|curve| curve.at(0.5)));
        let goal = (middle + Pixel::new(-6.0, -14.0) * rise)
            .towards(Pixel::new(0.0, 0.85 * view.framing.height), flight);
        let size = (1.0 + 0.06 * rise) * (1.0 - 0.95 * flight);
        let copy: Vec<_> =
            chain.iter().map(|curve| curve.map(|point| goal + (point - middle) * size)).collect();
        front.over.stroke(&copy, [stage.marker(color.faded(0.75 - 0.4 * flight), 4.0)]);
    }
    front.feature_ends(edges);
}

/// Edges flare up and crumble into dots.
pub(super) fn let_go(front: &mut Foreground, edges: &[EdgeId], links: &[u32], vertices: &[VertexId]) {
    let stage = front.stage;
    let crumbling = stage.view.phase(0.3, 0.9);
    if vertices.is_empty() && links.len() <= MOST_SPOTLIT {
        spotlight(front, links, 1.0 - crumbling);
        front.feature_ends(links);
    } else {
        front.under.stroke(
            &stage.curves(edges),
            stage.pens(Role::Plain, 0, (1.0 - crumbling) * faintness(edges.len(), MOST_VIVID)),
        );
        front.featured.extend(vertices);
    }
    crumble(front, edges, crumbling);
}

pub(super) fn crumble(front: &mut Foreground, edges: &[EdgeId], share: f64) {
    let stage = front.stage;
    let color = if edges.first().is_some_and(|&edge| stage.scene.role(edge) == Role::SetAside) {
        stage.palette.warning
    } else {
        stage.palette.danger
    };
    let size = if edges.len() > 60 { 2.0 } else { 4.0 };
    front.under.stroke(
        &stage.curves(edges),
        [stage.marker(color.faded(share * faintness(edges.len(), MOST_VIVID)), size).dashed(0.1, 2.0 * size)],
    );
}

/// The path grows into the cycle while the stretch that it replaces crumbles.
pub(super) fn splice(front: &mut Foreground, cycle: &[EdgeId], path: &[EdgeId], released: &[EdgeId]) {
    let (stage, share) = (front.stage, front.stage.view.phase(0.3, 0.95));
    let kept: Vec<EdgeId> = cycle.iter().copied().filter(|edge| !released.contains(edge)).collect();
    let pen = stage.marker(stage.palette.ink, 5.0);
    front.under.stroke(&stage.curves(&kept), [pen]);
    front.under.stroke(&stage.curves(released), [pen.faded(1.0 - share)]);
    crumble(front, released, share);
    trace(front, &stage.round_trip(path), share, stage.palette.safe);
    front.feature_ends(path);
}

/// The search tree spreads from its root, until one edge closes a cycle.
pub(super) fn search(front: &mut Foreground, root: VertexId, edges: &[EdgeId], closing: EdgeId) {
    let stage = front.stage;
    let mut reached = rustc_hash::FxHashSet::from_iter([root]);
    let outwards = |&edge: &EdgeId| {
        let [u, v] = stage.scene.ends(edge);
        let (from, to) = if reached.contains(&u) { (u, v) } else { (v, u) };
        reached.insert(to);
        stage.chain(from, &[edge])[0]
    };
    let branches: Vec<Curve> = edges.iter().map(outwards).collect();
    front.under.stroke(&traced(&branches, stage.view.phase(0.0, 0.72)), stage.pens(Role::Tree, 0, 1.0));
    let last = traced(&[stage.curve(closing)], stage.view.phase(0.72, 1.0));
    front.under.stroke(&last, [stage.marker(stage.palette.glow, 13.0), stage.marker(stage.palette.ink, 2.4)]);
    front.featured.push(root);
    front.feature_ends(&[closing]);
}
