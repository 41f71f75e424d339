//! Where the vertices of a scene stand at rest, and how large they are.

use super::drawing::Drawing;
use super::figure::{Figure, Spot, keep_apart};
use super::skeleton::GRAPH_SHARE;
use super::view::View;
use crate::layout::blocks::{Arrangement, Seat, arrange};
use crate::layout::{Point, working};
use crate::scene::{Nodes, Scene, Staging};

pub(super) const LARGEST_RADIUS: f64 = 16.0;
/// For vertices whose names stand beside them.
const LARGEST_BARE_RADIUS: f64 = 7.5;
const LARGEST_PIECE_RADIUS: f64 = 21.0;
const SMALLEST_RADIUS: f64 = 1.1;

/// Marks shrink a little on a phone. On a projector they grow, as far as `room` between vertices allows.
pub(super) fn magnification(view: &View, room: f64) -> f64 {
    let side = view.framing.width.min(view.framing.height);
    (side / 440.0).clamp(0.85, 1.0) * (side / 600.0).min(room / 55.0).clamp(1.0, 1.4)
}

/// The least radius of a vertex that holds a name of so many letters.
pub(super) fn radius_for(letters: usize) -> f64 {
    4.5 + 2.5 * letters as f64
}

pub(super) fn arrangement(scene: &Scene, drawing: &Drawing, view: &View, position: usize) -> Arrangement {
    let area = view.framing.home_area();
    let room = 0.38 * (area.width * area.height / drawing.positions.len().max(1) as f64).sqrt();
    let home =
        |is_lit| drawing.positions.iter().map(|&point| Seat { point, room, is_lit }).collect::<Vec<_>>();
    let seats = match scene.staging_at(position) {
        Staging::Overview => return arrange(&scene.blocks, position, 0, area),
        Staging::Focus(block) => return arrange(&scene.blocks, position, block, area),
        Staging::Home | Staging::Subtrees => home(true),
        Staging::Working(overlay) => working::seats(scene, overlay, &home(true), area),
        Staging::Beside => {
            let edge = Point::new(area.top_left().x, area.centre.y);
            let squeeze = |seat: Seat| Seat {
                point: edge.towards(seat.point, GRAPH_SHARE),
                room: 0.85 * seat.room,
                ..seat
            };
            home(true).into_iter().map(squeeze).collect()
        }
        Staging::Subtree(block) => {
            let mut seats = home(false);
            scene.blocks.get(block).vertices.iter().for_each(|&vertex| seats[vertex as usize].is_lit = true);
            seats
        }
    };
    Arrangement { seats, regions: Vec::new() }
}

pub(super) fn figure<'a>(
    scene: &'a Scene,
    drawing: &'a Drawing,
    view: &View,
    position: usize,
    seats: &[Seat],
) -> Figure<'a> {
    let overlay = scene.staging_at(position).overlay();
    let largest = match overlay.map(|id| &scene.overlay(id).nodes) {
        Some(Nodes::Pieces { .. }) => LARGEST_PIECE_RADIUS,
        _ if drawing.longest_label <= 3 => LARGEST_RADIUS,
        _ => LARGEST_BARE_RADIUS,
    };
    let named = radius_for(drawing.longest_label);
    let spot = |seat: &Seat| {
        let room = seat.room * view.framing.camera.scale;
        // A vertex swells to hold a short name, where that leaves a gap to its neighbours.
        let swells = seat.is_lit && drawing.longest_label <= 2 && 0.42 * room >= named;
        let least = if swells { named } else { SMALLEST_RADIUS };
        Spot {
            at: view.framing.project(seat.point),
            room,
            radius: (0.31 * room).min(largest * magnification(view, room)).max(least),
            is_lit: seat.is_lit,
        }
    };
    let mut spots: Vec<Spot> = seats.iter().map(spot).collect();
    keep_apart(&mut spots);
    Figure::new(scene, overlay, spots, &drawing.lanes)
}

/// Moves each node of `fine` by `share` towards the node of `coarse` that it is part of.
pub(super) fn merge(scene: &Scene, fine: &mut Figure, coarse: &Figure, share: f64) {
    let mut pull = |node: u32, into: usize| {
        let spot = &mut fine.spots[node as usize];
        *spot = spot.towards(coarse.spots[into], share);
    };
    match (coarse.overlay.map(|overlay| &overlay.nodes), fine.overlay.map(|overlay| &overlay.nodes)) {
        (Some(Nodes::Pieces { grouping, .. }), _) => {
            for (piece, group) in scene.groups(*grouping).iter().enumerate() {
                group.vertices.iter().for_each(|&node| pull(node, piece));
            }
        }
        (_, Some(Nodes::Copies(origins))) => {
            (0..).zip(origins).for_each(|(copy, &origin)| pull(copy, origin as usize))
        }
        _ => {}
    }
}
