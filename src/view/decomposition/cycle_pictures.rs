//! Searching, fusing, closing and giving up.

use crate::graph::{EdgeId, VertexId};
use crate::view::draw::{
    Curve, Foreground, MOST_VIVID, Pen, Pixel, crumble, faintness, spotlight, trace, traced, virtual_pen,
};
use crate::view::scene::{Register, Role};

const MOST_SPOTLIT: usize = 12;
/// Two edges come loose where they meet and become the two halves of an arc. Their walk stays lit.
pub(crate) fn fuse(front: &mut Foreground, link: u32, parts: &[u32]) {
    let (frame, scene) = (front.frame, front.frame.scene);
    let (ends, arc, fusing) = (scene.ends(link), frame.curve(link), frame.view.phase(0.25, 0.9));
    let walk = [
        frame.marker(frame.palette.paper.faded(0.8 * fusing), 7.0),
        frame.marker(frame.palette.pending.faded(0.6 * fusing), 3.0),
    ];
    front.under.stroke(&frame.curves(scene.walk(link)), walk);
    spotlight(front, parts, frame.view.phase(0.0, 0.15) * (1.0 - frame.view.phase(0.25, 0.45)));
    if fusing > 0.0 {
        let half = |side: usize| {
            frame.chain(ends[side], &parts[side..=side])[0].morph(&arc.part(side as f64, 0.5), fusing)
        };
        let curves = if fusing < 1.0 { vec![half(0), half(1)] } else { vec![arc] };
        let pen = Pen {
            color: frame.palette.ink.mixed(frame.palette.pending, fusing),
            ..virtual_pen(frame.palette).scaled(1.6)
        };
        front.under.stroke(&curves, [Pen::solid(frame.palette.paper.faded(0.85), pen.width + 4.0), pen]);
    }
    front.feature_ends(parts);
}

pub(crate) fn close_walk(front: &mut Foreground, edges: &[EdgeId], links: &[u32]) {
    let frame = front.frame;
    spotlight(front, links, 1.0 - 0.6 * frame.view.phase(0.3, 0.9));
    trace(
        front,
        &frame.round_trip(edges),
        frame.view.phase(0.15, 1.0),
        frame.palette.ink.mixed(frame.palette.pending, 0.5),
    );
    front.feature_ends(edges);
}

/// The cycle is traced once round, and a copy of it floats away towards the list of cycles.
pub(crate) fn trace_and_lift(front: &mut Foreground, edges: &[EdgeId], links: &[u32]) {
    let (frame, view) = (front.frame, front.frame.view);
    let (chain, color) =
        (frame.round_trip(edges), frame.palette.series(frame.scene.register(Register::Cycles) as usize - 1));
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
        front.over.stroke(&copy, [frame.marker(color.faded(0.75 - 0.4 * flight), 4.0)]);
    }
    front.feature_ends(edges);
}

/// Edges flare up and crumble into dots.
pub(crate) fn let_go(front: &mut Foreground, edges: &[EdgeId], links: &[u32], vertices: &[VertexId]) {
    let frame = front.frame;
    let crumbling = frame.view.phase(0.3, 0.9);
    if vertices.is_empty() && links.len() <= MOST_SPOTLIT {
        spotlight(front, links, 1.0 - crumbling);
        front.feature_ends(links);
    } else {
        front.under.stroke(
            &frame.curves(edges),
            frame.pens(Role::Plain, 0, (1.0 - crumbling) * faintness(edges.len(), MOST_VIVID)),
        );
        front.featured.extend(vertices);
    }
    crumble(front, edges, crumbling);
}

/// The path grows into the cycle while the stretch that it replaces crumbles.
pub(crate) fn splice(front: &mut Foreground, cycle: &[EdgeId], path: &[EdgeId], released: &[EdgeId]) {
    let (frame, share) = (front.frame, front.frame.view.phase(0.3, 0.95));
    let kept: Vec<EdgeId> = cycle.iter().copied().filter(|edge| !released.contains(edge)).collect();
    let pen = frame.marker(frame.palette.ink, 5.0);
    front.under.stroke(&frame.curves(&kept), [pen]);
    front.under.stroke(&frame.curves(released), [pen.faded(1.0 - share)]);
    crumble(front, released, share);
    trace(front, &frame.round_trip(path), share, frame.palette.safe);
    front.feature_ends(path);
}

/// The search tree spreads from its root, until one edge closes a cycle.
pub(crate) fn search(front: &mut Foreground, root: VertexId, edges: &[EdgeId], closing: EdgeId) {
    let frame = front.frame;
    let mut reached = rustc_hash::FxHashSet::from_iter([root]);
    let outwards = |&edge: &EdgeId| {
        let [u, v] = frame.figure.ends(edge).unwrap_or([root; 2]);
        let (from, to) = if reached.contains(&u) { (u, v) } else { (v, u) };
        reached.insert(to);
        frame.chain(from, &[edge])[0]
    };
    let branches: Vec<Curve> = edges.iter().map(outwards).collect();
    front.under.stroke(&traced(&branches, frame.view.phase(0.0, 0.72)), frame.pens(Role::Tree, 0, 1.0));
    let last = traced(&[frame.curve(closing)], frame.view.phase(0.72, 1.0));
    front.under.stroke(&last, [frame.marker(frame.palette.glow, 13.0), frame.marker(frame.palette.ink, 2.4)]);
    front.featured.push(root);
    front.feature_ends(&[closing]);
}
