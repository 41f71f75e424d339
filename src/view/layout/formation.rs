//! Two sides that face each other, a ring between them, and a row below for the vertices that wait.

use super::blocks::Slot;
use super::{Point, Rect, sunflower};
use crate::graph::VertexId;
use crate::view::scene::Formation;
use std::f64::consts::{PI, TAU};

/// More vertices than this fill their place, where fewer stand on an arc or a ring.
const LARGEST_ARC: usize = 16;
const LARGEST_RING: usize = 40;
/// The share of the height that the row takes.
const ROW: f64 = 0.09;

fn above_the_row(area: Rect) -> Rect {
    Rect {
        centre: area.centre - Point::new(0.0, ROW * area.height / 2.0),
        height: (1.0 - ROW) * area.height,
        ..area
    }
}

pub(crate) fn side_bounds(area: Rect) -> [Rect; 2] {
    let area = above_the_row(area);
    let (width, height) = (0.27 * area.width, 0.92 * area.height);
    [-1.0, 1.0].map(|way| Rect {
        centre: area.centre + Point::new(way * (area.width - width), area.height - height) * 0.5,
        width,
        height,
    })
}

/// Moves `slots` from home, where none is lit.
pub(crate) fn arrange(formation: &Formation, slots: &mut [Slot], area: Rect) {
    let Formation { sides, ring, merged, has_own_edges, .. } = formation;
    let has_sides = !sides[0].is_empty();
    if has_sides || *has_own_edges {
        let mut is_placed = vec![false; slots.len()];
        sides.iter().chain([ring, merged]).flatten().for_each(|&vertex| is_placed[vertex as usize] = true);
        let pitch = area.width / is_placed.iter().filter(|&&is| !is).count().max(12) as f64;
        let start = area.top_left() + Point::new(0.0, (1.0 - ROW / 2.0) * area.height);
        for (index, (slot, _)) in slots.iter_mut().zip(is_placed).filter(|each| !each.1).enumerate() {
            (slot.point, slot.room) =
                (start + Point::new(pitch * (index as f64 + 0.5), 0.0), pitch.min(slot.room));
        }
    }
    for ((side, bounds), way) in sides.iter().zip(side_bounds(area)).zip([-1.0, 1.0]) {
        let count = side.len() as f64;
        // On an arc, no edge within the side passes through another of its vertices.
        let on_arc = |index: usize| {
            let down = (2.0 * index as f64 + 1.0) / count - 1.0;
            (Point::new(way * (0.5 - 1.3 * down * down), 0.94 * down), bounds.height / count)
        };
        let seat =
            |index| if side.len() <= LARGEST_ARC { on_arc(index) } else { filling(index, count, bounds) };
        put(slots, side, bounds, ring.is_empty(), seat);
    }
    let (stage, count) = (above_the_row(area), ring.len() as f64);
    let widest = if *has_own_edges { 0.88 } else { 0.4 } * stage.width;
    let tallest = if *has_own_edges { 0.88 } else { 0.6 } * stage.height;
    let bounds = Rect::square(stage.centre, widest.min(tallest) * (0.5 + 0.06 * count).min(1.0));
    put(slots, ring, bounds, true, |index| match ring.len() <= LARGEST_RING {
        true => (
            Point::polar(1.0, TAU * index as f64 / count - PI / 2.0),
            bounds.width * libm::sin(PI / count.max(2.0)),
        ),
        false => filling(index, count, bounds),
    });
    for &vertex in merged {
        slots[vertex as usize] = Slot { point: slots[ring[0] as usize].point, room: 0.0, is_lit: false };
    }
}

fn filling(index: usize, count: f64, bounds: Rect) -> (Point, f64) {
    (sunflower(index) * (0.9 / count.sqrt()), 0.7 * (bounds.width * bounds.height / count).sqrt())
}

/// A `seat` is a point between −1 and 1 each way, and the room there.
fn put(
    slots: &mut [Slot],
    vertices: &[VertexId],
    bounds: Rect,
    is_lit: bool,
    seat: impl Fn(usize) -> (Point, f64),
) {
    for (index, &vertex) in vertices.iter().enumerate() {
        let (Point { x, y, .. }, room) = seat(index);
        slots[vertex as usize] = Slot {
            point: bounds.centre + Point::new(x * bounds.width, y * bounds.height) * 0.5,
            room,
            is_lit,
        };
    }
}
