//! Clustering, thinning, and finding cycles in a working graph. Splitting and contracting are glides.

use crate::graph::EdgeId;
use crate::trace::Group;
use crate::view::draw::{Foreground, MOST_SNIPS, Pixel, crumble, faintness, places_around, trace};
use crate::view::scene::Role;

const MOST_SHIFTS: usize = 45;
/// A longer tour is over too quickly to follow.
const LONGEST_TOUR: usize = 400;

pub(crate) fn select(front: &mut Foreground, edges: &[EdgeId]) {
    let frame = front.frame;
    let shown = (frame.view.phase(0.0, 0.9) * edges.len() as f64) as usize;
    let opacity = faintness(edges.len(), 60);
    front.under.stroke(
        &frame.curves(&edges[..shown]),
        [frame.pens(Role::Plain, 0, opacity)[0].inked(frame.palette.ink)],
    );
}

/// Points out the centres, and writes each vertex's head start beside it.
pub(crate) fn head_starts(front: &mut Foreground, clusters: &[Group], shifts: &[f64]) {
    let frame = front.frame;
    let centres: Vec<u32> = clusters.iter().map(|cluster| cluster.vertices[0]).collect();
    let others =
        (0..shifts.len() as u32).filter(|node| shifts.len() <= MOST_SHIFTS && !centres.contains(node));
    for node in centres.iter().copied().take(MOST_SHIFTS).chain(others).filter(|_| !shifts.is_empty()) {
        let (spot, is_centre) = (frame.spot(node), centres.contains(&node));
        let (size, color) = if is_centre { (14.0, frame.palette.ink) } else { (11.0, frame.palette.quiet) };
        let text = frame
            .text(format!("+{:.1}", shifts[node as usize]), size, color)
            .bold(is_centre)
            .haloed(frame.palette.paper);
        front.write_where_free(
            &text,
            places_around(spot.at, spot.radius + 2.0, text.bounds(), Pixel::new(0.0, -1.0)),
        );
    }
    front.featured.extend(centres);
}

pub(crate) fn drop_edges(front: &mut Foreground, edges: &[EdgeId], share: f64) {
    let frame = front.frame;
    if edges.len() <= LONGEST_TOUR {
        front.under.stroke(&frame.curves(edges), frame.pens(Role::Plain, 0, 1.0 - share));
        crumble(front, edges, share);
    }
}

/// A pen runs round each tour, and every other edge crumbles behind it.
pub(crate) fn tour(front: &mut Foreground, tours: &[Vec<EdgeId>]) {
    let frame = front.frame;
    for tour in tours.iter().filter(|tour| tour.len() <= LONGEST_TOUR).take(MOST_SNIPS) {
        let reach = frame.view.progress * tour.len() as f64;
        for (index, (&edge, curve)) in tour.iter().zip(frame.round_trip(tour)).enumerate() {
            let passed = (reach - index as f64).clamp(0.0, 1.0);
            if index % 2 == 0 {
                drop_edges(front, &[edge], passed);
            } else if passed > 0.0 {
                front.under.stroke(&[curve.part(0.0, passed)], [frame.marker(frame.palette.ink, 3.0)]);
            }
            if 0.0 < passed && passed < 1.0 {
                front.over.discs(vec![(curve.at(passed), 7.0)], frame.palette.ink, None);
            }
        }
    }
}

pub(crate) fn trace_all(front: &mut Foreground, cycles: &[Vec<EdgeId>]) {
    let frame = front.frame;
    for cycle in cycles {
        front.under.stroke(&frame.curves(cycle), frame.pens(Role::Plain, 0, 1.0));
        trace(
            front,
            &frame.round_trip(cycle),
            frame.view.phase(0.1, 0.9),
            frame.palette.series(frame.scene.tag(cycle[0]) as usize),
        );
    }
}
