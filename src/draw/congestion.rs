//! How many cycles share each edge, as a band beneath it.

use super::crowds::{Sieve, ink};
use super::curve::Curve;
use super::foreground::Foreground;
use super::look::congestion_pen;
use super::shape::Layer;
use super::stage::Stage;
use crate::graph::EdgeId;
use std::collections::BTreeMap;

const MOST_NUMBERED: usize = 40;

/// The edges that several cycles share, by how many. The view may ask for the fundamental cycles' instead.
fn shared_edges(stage: &Stage) -> BTreeMap<u32, Vec<EdgeId>> {
    let mut by_load: BTreeMap<u32, Vec<EdgeId>> = BTreeMap::new();
    if stage.scene.greatest_load() > 1 {
        let baseline = stage.scene.baseline().filter(|_| stage.view.shows_baseline);
        for edge in stage.edges() {
            let load = baseline.map_or_else(|| stage.scene.load_of(edge), |loads| loads[edge as usize]);
            if load > 1 {
                by_load.entry(load).or_default().push(edge);
            }
        }
    }
    by_load
}

pub(super) fn paint(stage: &Stage, layer: &mut Layer) {
    // A band is about this many times as much to draw as a line.
    const WIDTH: f64 = 20.0;
    for (load, mut edges) in shared_edges(stage) {
        let sieve =
            Sieve::for_edges(stage, edges.len(), WIDTH * ink(stage, edges.len(), |index| edges[index]));
        edges.retain(|&edge| sieve.keeps(edge));
        layer.stroke(
            &stage.curves(&edges),
            [congestion_pen(stage.palette, load, stage.scene.greatest_load())],
        );
    }
}

/// Writes the greatest loads on their edges.
pub(super) fn number(front: &mut Foreground) {
    let (stage, shared) = (front.stage, shared_edges(front.stage));
    let most = if stage.spots().len() > 80 { MOST_NUMBERED / 4 } else { MOST_NUMBERED };
    let heaviest_first = shared
        .iter()
        .rev()
        .flat_map(|(&load, edges)| edges.iter().map(move |&edge| (load, stage.curve(edge))));
    for (load, curve) in
        heaviest_first.filter(|(_, curve): &(u32, Curve)| stage.is_in_view(curve.bounds())).take(most)
    {
        let text = stage.text(load.to_string(), 12.5, stage.palette.danger).bold(true);
        front.tag_edge(text, curve);
    }
}
