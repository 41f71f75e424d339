//! Clustering, thinning, and finding cycles in a working graph. Splitting and contracting are glides.

use super::cycles::{crumble, trace};
use crate::draw::crowds::faintness;
use crate::draw::curve::{Curve, Pixel};
use crate::draw::foreground::{Foreground, places_around};
use crate::graph::EdgeId;
use crate::scene::Role;
use crate::trace::Group;

const MOST_SHIFTS: usize = 45;
const MOST_SNIPS: usize = 60;
/// A longer tour is over too quickly to follow.
const LONGEST_TOUR: usize = 400;

pub(super) fn select(front: &mut Foreground, edges: &[EdgeId]) {
    let stage = front.stage;
    let shown = (stage.view.phase(0.0, 0.9) * edges.len() as f64) as usize;
    let opacity = faintness(edges.len(), 60);
    front.under.stroke(
        &stage.curves(&edges[..shown]),
        [stage.pens(Role::Plain, 0, opacity)[0].inked(stage.palette.ink)],
    );
}

/// Points out the centres, and writes each vertex's head start beside it.
pub(super) fn head_starts(front: &mut Foreground, clusters: &[Group], shifts: &[f64]) {
    let stage = front.stage;
    let centres: Vec<u32> = clusters.iter().map(|cluster| cluster.vertices[0]).collect();
    let others =
        (0..shifts.len() as u32).filter(|node| shifts.len() <= MOST_SHIFTS && !centres.contains(node));
    for node in centres.iter().copied().take(MOST_SHIFTS).chain(others).filter(|_| !shifts.is_empty()) {
        let (spot, is_centre) = (stage.spot(node), centres.contains(&node));
        let (size, color) = if is_centre { (14.0, stage.palette.ink) } else { (11.0, stage.palette.quiet) };
        let text = stage
            .text(format!("+{:.1}", shifts[node as usize]), size, color)
            .bold(is_centre)
            .haloed(stage.palette.paper);
        front.write_where_free(
            &text,
            places_around(spot.at, spot.radius + 2.0, text.bounds(), Pixel::new(0.0, -1.0)),
        );
    }
    front.featured.extend(centres);
}

/// A stroke across each tree edge that is cut.
pub(super) fn snip(front: &mut Foreground, severed: &[EdgeId]) {
    let (stage, length) = (front.stage, 10.0 * front.stage.view.phase(0.0, 0.5));
    let across = |curve: &Curve| {
        let side = (curve.at(0.6) - curve.at(0.4)).unit().normal() * length;
        Curve::Line([curve.at(0.5) - side, curve.at(0.5) + side])
    };
    let curves = stage.curves(&severed[..severed.len().min(MOST_SNIPS)]);
    front.under.stroke(&curves, [stage.marker(stage.palette.ink, 2.6)]);
    front
        .over
        .stroke(&curves.iter().map(across).collect::<Vec<_>>(), [stage.marker(stage.palette.danger, 3.5)]);
}

pub(super) fn drop_edges(front: &mut Foreground, edges: &[EdgeId], share: f64) {
    let stage = front.stage;
    if edges.len() <= LONGEST_TOUR {
        front.under.stroke(&stage.curves(edges), stage.pens(Role::Plain, 0, 1.0 - share));
        crumble(front, edges, share);
    }
}

/// A pen runs round each tour, and every other edge crumbles behind it.
pub(super) fn tour(front: &mut Foreground, tours: &[Vec<EdgeId>]) {
    let stage = front.stage;
    for tour in tours.iter().filter(|tour| tour.len() <= LONGEST_TOUR).take(MOST_SNIPS) {
        let reach = stage.view.progress * tour.len() as f64;
        for (index, (&edge, curve)) in tour.iter().zip(stage.round_trip(tour)).enumerate() {
            let passed = (reach - index as f64).clamp(0.0, 1.0);
            if index % 2 == 0 {
                drop_edges(front, &[edge], passed);
            } else if passed > 0.0 {
                front.under.stroke(&[curve.part(0.0, passed)], [stage.marker(stage.palette.ink, 3.0)]);
            }
            if 0.0 < passed && passed < 1.0 {
                front.over.discs(vec![(curve.at(passed), 7.0)], stage.palette.ink, None);
            }
        }
    }
}

pub(super) fn trace_all(front: &mut Foreground, cycles: &[Vec<EdgeId>]) {
    let stage = front.stage;
    for cycle in cycles {
        front.under.stroke(&stage.curves(cycle), stage.pens(Role::Plain, 0, 1.0));
        trace(
            front,
            &stage.round_trip(cycle),
            stage.view.phase(0.1, 0.9),
            stage.palette.series(stage.scene.tag(cycle[0]) as usize),
        );
    }
}
