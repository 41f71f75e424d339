//! Clusters, pieces and subtrees: tinted regions that follow a tree while its vertices stay in place.

use super::curve::{Curve, Pixel};
use super::foreground::{Foreground, places_around};
use super::shape::{Layer, Pen};
use super::stage::Stage;
use crate::scene::{Patch, Role};
use crate::trace::Event;
use rustc_hash::FxHashSet;

const MOST_NAMED: usize = 24;

/// How much of a patch has appeared at each vertex: clusters spread as their vertices are reached,
/// and anything else swells all at once.
fn growth<'a>(stage: &'a Stage) -> impl Fn(u32) -> f64 + 'a {
    let (arrivals, swelling) = match stage.scene.event() {
        Some(Event::Clusters { arrivals, .. }) => (&arrivals[..], 1.0),
        Some(
            Event::Pieces { .. } | Event::Fragments { .. } | Event::Blocks { .. } | Event::LastBlock { .. },
        ) => (&[][..], stage.view.phase(0.0, 0.8)),
        _ => (&[][..], 1.0),
    };
    let newest = match stage.scene.event() {
        Some(Event::Segment { segment }) => segment
            .edges
            .iter()
            .flat_map(|&edge| stage.scene.ends(edge))
            .filter(|&end| end != segment.root)
            .collect(),
        _ => FxHashSet::default(),
    };
    let clock = (arrivals.iter().copied().fold(0.0, f64::max) + 1.0) * stage.view.progress;
    move |node| match arrivals.get(node as usize) {
        Some(arrival) => (clock - arrival).clamp(0.0, 1.0),
        None if newest.contains(&node) => stage.view.phase(0.0, 0.8),
        None => swelling,
    }
}

pub(super) fn paint(stage: &Stage, layer: &mut Layer) {
    let (patches, grown) = (stage.scene.patches(stage.figure.overlay_id), growth(stage));
    let reach = |patch: &Patch| stage.spot(patch.vertices[0]).radius * 1.25 + 4.0 * stage.pen_scale;
    let branches = |patch: &Patch| -> Vec<Curve> {
        let branch = |&edge: &u32| {
            let [a, b] = stage.figure.ends(edge)?.map(&grown);
            let curve = stage.curve(edge);
            (a.min(b) > 0.0).then(|| if a >= b { curve.part(0.0, b) } else { curve.part(1.0, 1.0 - a) })
        };
        patch.tree.iter().filter_map(branch).collect()
    };
    let wash = |patch: &Patch| stage.palette.paper.mixed(stage.palette.series(patch.tint), 0.22);
    for patch in &patches {
        layer.stroke(&branches(patch), [Pen::solid(wash(patch), 1.25 * reach(patch))]);
    }
    for patch in &patches {
        let discs =
            patch.vertices.iter().map(|&node| (stage.spot(node).at, (reach(patch) + 2.0) * grown(node)));
        layer.discs(discs.collect(), wash(patch), None);
    }
    // A cover's tree is drawn in its own right, and cycles that unfold must stand out from their pieces.
    let is_unfolding = matches!(stage.scene.event(), Some(Event::PullUp { .. }));
    if !stage.scene.is_ever(Role::Tree) && !is_unfolding {
        for patch in &patches {
            layer.stroke(
                &branches(patch),
                [Pen::solid(
                    stage.palette.series(patch.tint).mixed(stage.palette.ink, 0.6),
                    2.6 * stage.bold_scale(),
                )],
            );
        }
    }
}

pub(super) fn name(front: &mut Foreground) {
    let stage = front.stage;
    let patches = stage.scene.patches(stage.figure.overlay_id);
    if patches.len() > MOST_NAMED || (super::glides(stage.scene) && stage.view.progress < 0.85) {
        return;
    }
    for patch in patches {
        let color = stage.palette.series(patch.tint).mixed(stage.palette.ink, 0.25);
        let text = stage.text(patch.name, 14.0, color).bold(true).haloed(stage.palette.paper);
        // The last vertices are leaves, which no other block shares.
        let spots = patch.vertices.iter().rev().take(6).map(|&node| stage.spot(node));
        let bounds = text.bounds();
        let places = spots
            .flat_map(|spot| places_around(spot.at, 1.25 * spot.radius + 5.0, bounds, Pixel::new(0.0, 1.0)));
        front.write_where_free(&text, front.clearance.ranked(bounds, places));
    }
}
