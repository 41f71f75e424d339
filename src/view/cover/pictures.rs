//! Pairs that climb a tree, and the cycles of a cover.

use crate::graph::{EdgeId, VertexId};
use crate::view::draw::{Curve, Foreground, Pen, Pixel, crumble, glow, spotlight, trace, traced};

/// A cover of more cycles is shown by its congestion alone.
const MOST_OUTLINED: usize = 40;

/// The two marks of each pair run along their path until they meet.
pub(crate) fn climb(front: &mut Foreground, links: &[u32], pairs: &[[VertexId; 2]], paths: &[Vec<EdgeId>]) {
    let (frame, reach) = (front.frame, front.frame.view.phase(0.2, 0.95) / 2.0);
    glow(front, &frame.curves(links), 1.3);
    spotlight(front, links, 1.0);
    for (&[first, _], path) in pairs.iter().zip(paths) {
        let forwards = frame.chain(first, path);
        let backwards: Vec<Curve> = forwards.iter().rev().map(|curve| curve.part(1.0, 0.0)).collect();
        for half in [traced(&forwards, reach), traced(&backwards, reach)] {
            front.under.stroke(&half, [frame.marker(frame.palette.pending, 7.0)]);
            let tip = half.last().map(|curve| (curve.at(1.0), 7.0 * frame.bold_scale()));
            front.over.discs(
                tip.into_iter().collect(),
                frame.palette.pending,
                Some(Pen::solid(frame.palette.paper, 2.0)),
            );
        }
    }
    front.featured.extend(pairs.as_flattened());
}

/// Each cycle is drawn a little shrunk, so that those which share an edge can be told apart.
pub(crate) fn offer(front: &mut Foreground, cycles: &[Vec<EdgeId>]) {
    let frame = front.frame;
    for (index, cycle) in cycles.iter().enumerate().filter(|_| cycles.len() <= MOST_OUTLINED) {
        let chain = frame.round_trip(cycle);
        let middle = Pixel::mean(chain.iter().map(|curve| curve.at(0.5)));
        let inset = |point: Pixel| {
            point + (middle - point).unit() * (17.0 + 3.0 * (index % 3) as f64) * frame.pen_scale
        };
        let shrunk: Vec<_> = chain.iter().map(|curve| curve.map(inset)).collect();
        front.under.stroke(
            &traced(&shrunk, frame.view.phase(0.0, 0.9)),
            [Pen::solid(frame.palette.series(index), 2.0 * frame.bold_scale())],
        );
    }
}

/// The kept cycles fade out of the graph.
pub(crate) fn remove(front: &mut Foreground, edges: &[EdgeId]) {
    let frame = front.frame;
    front.under.stroke(
        &frame.curves(edges),
        [Pen::solid(frame.palette.ink.faded(1.0 - frame.view.phase(0.1, 1.0)), 3.0 * frame.pen_scale)],
    );
}

/// The first edge stands out, and its shortest way round is traced.
pub(crate) fn hardest(front: &mut Foreground, cycle: &[EdgeId]) {
    let frame = front.frame;
    glow(front, &frame.curves(&cycle[..1]), 1.6);
    spotlight(front, &cycle[..1], 1.0);
    trace(front, &frame.round_trip(cycle)[1..], frame.view.phase(0.15, 0.9), frame.palette.pending);
    front.feature_ends(cycle);
}

/// A cycle flares up in its colour and crumbles.
pub(crate) fn withdraw(front: &mut Foreground, cycle: u32, edges: &[EdgeId]) {
    let (frame, share) = (front.frame, front.frame.view.phase(0.3, 0.9));
    let color = frame.palette.series(cycle as usize).faded(1.0 - share);
    front.under.stroke(&frame.curves(edges), [frame.marker(color, 5.0)]);
    crumble(front, edges, share);
    front.feature_ends(edges);
}
