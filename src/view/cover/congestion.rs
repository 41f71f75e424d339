//! How many cycles share each edge, as a band beneath it.

use crate::graph::EdgeId;
use crate::view::draw::{Curve, Foreground, Frame, Layer, Sieve, congestion_pen, ink};
use std::collections::BTreeMap;

const MOST_NUMBERED: usize = 40;

/// The edges that several cycles share, by how many. The view may ask for the fundamental cycles' instead.
fn shared_edges(frame: &Frame) -> BTreeMap<u32, Vec<EdgeId>> {
    let mut by_load: BTreeMap<u32, Vec<EdgeId>> = BTreeMap::new();
    if frame.scene.greatest_load > 1 {
        let baseline = frame.scene.baseline().filter(|_| frame.view.shows_baseline);
        for edge in frame.edges() {
            let load = baseline.map_or_else(|| frame.scene.load_of(edge), |loads| loads[edge as usize]);
            if load > 1 {
                by_load.entry(load).or_default().push(edge);
            }
        }
    }
    by_load
}

pub(crate) fn paint(frame: &Frame, layer: &mut Layer) {
    // A band is about this many times as much to draw as a line.
    const WIDTH: f64 = 20.0;
    for (load, mut edges) in shared_edges(frame) {
        let sieve =
            Sieve::for_edges(frame, edges.len(), WIDTH * ink(frame, edges.len(), |index| edges[index]));
        edges.retain(|&edge| sieve.keeps(edge));
        layer.stroke(&frame.curves(&edges), [congestion_pen(frame.palette, load, frame.scene.greatest_load)]);
    }
}

/// Writes the greatest loads on their edges.
pub(crate) fn number(front: &mut Foreground) {
    let (frame, shared) = (front.frame, shared_edges(front.frame));
    let most = if frame.spots().len() > 80 { MOST_NUMBERED / 4 } else { MOST_NUMBERED };
    let heaviest_first = shared
        .iter()
        .rev()
        .flat_map(|(&load, edges)| edges.iter().map(move |&edge| (load, frame.curve(edge))));
    for (load, curve) in
        heaviest_first.filter(|(_, curve): &(u32, Curve)| frame.is_in_view(curve.bounds())).take(most)
    {
        let text = frame.text(load.to_string(), 12.5, frame.palette.danger).bold(true);
        front.tag_edge(text, curve);
    }
}
