//! Where the copies and contracted pieces of a working graph stand.

use super::blocks::Slot;
use super::{Point, Rect};
use crate::graph::SharedSort;
use crate::view::scene::{Nodes, OverlayId, Scene};
use std::f64::consts::TAU;

/// Up to this many pieces stand in a ring, where their many parallel edges can be told apart.
const LARGEST_RING: usize = 20;

/// `home` has the real vertices' slots, and `area` is what the picture shows.
pub(crate) fn slots(scene: &Scene, overlay: OverlayId, home: &[Slot], area: Rect) -> Vec<Slot> {
    match &scene.overlay(overlay).nodes {
        Nodes::Copies(origins) => origins
            .chunk_by(|a, b| a == b)
            .flat_map(|copies| fan_out(home[copies[0] as usize], copies.len()))
            .collect(),
        Nodes::Pieces { parent, grouping } => {
            let finer = slots(scene, *parent, home, area);
            let middle_of =
                |members: &[u32]| Point::mean(members.iter().map(|&member| finer[member as usize].point));
            let mut points: Vec<Point> =
                scene.groups(*grouping).iter().map(|piece| middle_of(&piece.vertices)).collect();
            if points.len() <= LARGEST_RING {
                spread_round(&mut points, area);
            }
            let room = 0.5 * (area.width * area.height / points.len() as f64).sqrt();
            points.into_iter().map(|point| Slot { point, room, is_lit: true }).collect()
        }
    }
}

fn fan_out(slot: Slot, copies: usize) -> impl Iterator<Item = Slot> {
    let (distance, room) = match copies {
        1 => (0.0, slot.room),
        _ => (slot.room * (0.24 + 0.055 * copies.min(8) as f64), 0.8 * slot.room),
    };
    let place =
        move |index: usize| slot.point + Point::polar(distance, TAU * index as f64 / copies as f64 + 3.6);
    (0..copies).map(move |index| Slot { point: place(index), room, ..slot })
}

/// Spaces the points evenly on an ellipse, in the order in which they lie round their middle.
fn spread_round(points: &mut [Point], area: Rect) {
    let middle = Point::mean(points.iter().copied());
    let bearing = |point: Point| libm::atan2(point.y - middle.y, point.x - middle.x);
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.shared_sort_by(|&a, &b| bearing(points[a]).total_cmp(&bearing(points[b])));
    let (start, reach) = (
        bearing(points[order[0]]),
        if points.len() == 1 { 0.0 } else { (0.16 + 0.04 * points.len() as f64).min(0.34) },
    );
    for (rank, &index) in order.iter().enumerate() {
        let way = Point::<super::World>::polar(reach, start + TAU * rank as f64 / order.len() as f64);
        points[index] = area.centre + Point::new(way.x * area.width, way.y * area.height);
    }
}
