//! Clusters, pieces and subtrees: tinted regions that follow a tree while its vertices stay in place.

use super::curve::{Curve, Pixel};
use super::effects::Growth;
use super::foreground::{Foreground, places_around};
use super::frame::Frame;
use super::shape::{Layer, Pen};
use super::thinning::Sieve;
use crate::view::scene::{Patch, Role};
use rustc_hash::FxHashSet;

const MOST_NAMED: usize = 24;

/// How much of a patch has appeared at each vertex.
fn growth<'a>(frame: &'a Frame) -> impl Fn(u32) -> f64 + 'a {
    let swollen = frame.view.phase(0.0, 0.8);
    let (arrivals, newest, others): (&[f64], FxHashSet<u32>, _) = match &frame.effects.growth {
        Some(Growth::AllAtOnce) => (&[], FxHashSet::default(), swollen),
        Some(Growth::Spreading(arrivals)) => (arrivals, FxHashSet::default(), 1.0),
        Some(Growth::Only(vertices)) => (&[], vertices.iter().copied().collect(), 1.0),
        None => (&[], FxHashSet::default(), 1.0),
    };
    let clock = (arrivals.iter().copied().fold(0.0, f64::max) + 1.0) * frame.view.progress;
    move |node| match arrivals.get(node as usize) {
        Some(arrival) => (clock - arrival).clamp(0.0, 1.0),
        None if newest.contains(&node) => swollen,
        None => others,
    }
}

pub(crate) fn paint_patches(frame: &Frame, layer: &mut Layer) {
    let (patches, grown) = (frame.scene.patches(frame.figure.overlay_id), growth(frame));
    let sieve = Sieve::for_patches(frame, patches.iter().map(|patch| patch.vertices.len()).sum());
    let reach = |patch: &Patch| frame.spot(patch.vertices[0]).radius * 1.25 + 4.0 * frame.pen_scale;
    let branches = |patch: &Patch| -> Vec<Curve> {
        let branch = |&edge: &u32| {
            let [a, b] = frame.figure.ends(edge)?.map(&grown);
            let curve = frame.curve(edge);
            (a.min(b) > 0.0).then(|| if a >= b { curve.part(0.0, b) } else { curve.part(1.0, 1.0 - a) })
        };
        patch.tree.iter().filter(|&&edge| sieve.keeps(edge)).filter_map(branch).collect()
    };
    let wash = |patch: &Patch| frame.palette.paper.mixed(frame.palette.series(patch.tint), 0.22);
    for patch in &patches {
        layer.stroke(&branches(patch), [Pen::solid(wash(patch), 1.25 * reach(patch))]);
    }
    for patch in &patches {
        let kept = patch.vertices.iter().filter(|&&node| sieve.keeps(node));
        let discs = kept.map(|&node| (frame.spot(node).at, (reach(patch) + 2.0) * grown(node)));
        layer.discs(discs.collect(), wash(patch), None);
    }
    // A run's own tree is drawn in its own right.
    if !frame.scene.is_ever(Role::Tree) && !frame.effects.hides_region_trees {
        for patch in &patches {
            layer.stroke(
                &branches(patch),
                [Pen::solid(
                    frame.palette.series(patch.tint).mixed(frame.palette.ink, 0.6),
                    2.6 * frame.bold_scale(),
                )],
            );
        }
    }
}

pub(crate) fn name_patches(front: &mut Foreground) {
    let frame = front.frame;
    // Their patches take long to gather.
    if frame.scene.segments().nth(MOST_NAMED).is_some() {
        return;
    }
    let patches = frame.scene.patches(frame.figure.overlay_id);
    if patches.len() > MOST_NAMED || (frame.glides && frame.view.progress < 0.85) {
        return;
    }
    for patch in &patches {
        let color = frame.palette.series(patch.tint).mixed(frame.palette.ink, 0.25);
        let text = frame.text(&patch.name, 14.0, color).bold(true).haloed(frame.palette.paper);
        // The last vertices are leaves, which no other block shares.
        let spots = patch.vertices.iter().rev().take(6).map(|&node| frame.spot(node));
        let bounds = text.bounds();
        let places = spots
            .flat_map(|spot| places_around(spot.at, 1.25 * spot.radius + 5.0, bounds, Pixel::new(0.0, 1.0)));
        front.write_where_free(&text, front.clearance.ranked(bounds, places));
    }
}
