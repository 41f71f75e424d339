//! Where the vertices of a scene stand at rest, and how large they are.

use super::drawing::Drawing;
use super::figure::{Figure, Spot, keep_apart};
use super::resting::Resting;
use super::view::View;
use crate::view::layout::blocks::{Arrangement, Slot, arrange};
use crate::view::layout::{Point, Rect, formation, working};
use crate::view::scene::{Formation, Nodes, Placement, Scene};
use std::rc::Rc;

/// The share of the picture's width that the graph keeps beside another picture.
pub(crate) const GRAPH_SHARE: f64 = 0.7;
pub(crate) const LARGEST_RADIUS: f64 = 16.0;
/// For vertices whose names stand beside them.
const LARGEST_BARE_RADIUS: f64 = 7.5;
const LARGEST_PIECE_RADIUS: f64 = 21.0;
const SMALLEST_RADIUS: f64 = 1.1;

/// Marks shrink a little on a phone. On a projector they grow, as far as `room` between vertices allows.
pub(crate) fn magnification(view: &View, room: f64) -> f64 {
    let side = view.framing.width.min(view.framing.height);
    (side / 440.0).clamp(0.85, 1.0) * (side / 600.0).min(room / 55.0).clamp(1.0, 1.4)
}

/// The least radius of a vertex that holds a name of so many letters.
pub(crate) fn radius_for(letters: usize) -> f64 {
    4.5 + 2.5 * letters as f64
}

pub(crate) fn formation_area(formation: &Formation, view: &View) -> Rect {
    let area = view.framing.home_area();
    let width = if formation.has_own_edges { GRAPH_SHARE } else { 1.0 } * area.width;
    Rect { centre: area.centre - Point::new((area.width - width) / 2.0, 0.0), width, ..area }
}

fn arrangement(scene: &Scene, drawing: &Drawing, view: &View, position: usize) -> Arrangement {
    let area = view.framing.home_area();
    let room = 0.38 * (area.width * area.height / drawing.positions.len().max(1) as f64).sqrt();
    let home =
        |is_lit| drawing.positions.iter().map(|&point| Slot { point, room, is_lit }).collect::<Vec<_>>();
    let edge = Point::new(area.top_left().x, area.centre.y);
    let squeeze =
        |slot: Slot| Slot { point: edge.towards(slot.point, GRAPH_SHARE), room: 0.85 * slot.room, ..slot };
    let squeezed = |slots: Vec<Slot>| slots.into_iter().map(squeeze).collect();
    let slots = match scene.placement_at(position) {
        Placement::Overview => return arrange(&scene.blocks, position, 0, area),
        Placement::Focus(block) => return arrange(&scene.blocks, position, block, area),
        Placement::Home | Placement::Subtrees => {
            let (mut slots, inner) =
                (home(true), Rect { width: 0.9 * area.width, height: 0.84 * area.height, ..area });
            let places = scene.tree.iter().flat_map(|tree| &tree.places).filter(|_| view.rooting > 0.0);
            let pitch =
                inner.height / scene.tree.as_ref().map_or(1.0, |tree| tree.forest.height().max(1).into());
            for (slot, [across, down]) in slots.iter_mut().zip(places) {
                slot.room -= (slot.room - pitch).max(0.0) * view.rooting;
                slot.point = slot.point.towards(
                    inner.top_left() + Point::new(across * inner.width, down * inner.height),
                    view.rooting,
                );
            }
            slots
        }
        Placement::Working(overlay) => squeezed(working::slots(scene, overlay, &home(true), area)),
        Placement::Beside => squeezed(home(true)),
        Placement::Formation(index) => {
            let (formation, mut slots) = (&scene.formations[index], home(false));
            if scene.can_move_vertices() {
                formation::arrange(formation, &mut slots, formation_area(formation, view));
            } else {
                formation
                    .sides
                    .iter()
                    .chain([&formation.ring])
                    .flatten()
                    .for_each(|&vertex| slots[vertex as usize].is_lit = true);
                slots = squeezed(slots);
            }
            slots
        }
        Placement::Subtree(block) => {
            let mut slots = home(false);
            scene.blocks.get(block).vertices.iter().for_each(|&vertex| slots[vertex as usize].is_lit = true);
            slots
        }
    };
    Arrangement { slots, regions: Vec::new() }
}

/// With more vertices, there is no rooted tree for them to glide to, and working out their places takes a while.
const MOST_PLACED_AFRESH: usize = 2000;

pub(crate) fn resting(scene: &Scene, drawing: &Drawing, view: &View, position: usize) -> Resting {
    let work_out = || {
        let Arrangement { slots, regions } = arrangement(scene, drawing, view, position);
        Resting {
            spots: Rc::new(spots(scene, drawing, view, position, &slots)),
            regions,
            drawn: Rc::default(),
        }
    };
    if drawing.positions.len() <= MOST_PLACED_AFRESH || position != scene.position() {
        return work_out();
    }
    drawing.last_resting.or_else((scene.placement_number(position), view.framing), work_out)
}

fn spots(scene: &Scene, drawing: &Drawing, view: &View, position: usize, slots: &[Slot]) -> Vec<Spot> {
    let overlay = scene.placement_at(position).overlay();
    let largest = match overlay.map(|id| &scene.overlay(id).nodes) {
        Some(Nodes::Pieces { .. }) => LARGEST_PIECE_RADIUS,
        _ if drawing.longest_label <= 3 => LARGEST_RADIUS,
        _ => LARGEST_BARE_RADIUS,
    };
    let named = radius_for(drawing.longest_label);
    let mut spots = Vec::with_capacity(slots.len());
    for alike in slots.chunk_by(|a, b| (a.room, a.is_lit) == (b.room, b.is_lit)) {
        let (room, is_lit) = (alike[0].room * view.framing.camera.scale, alike[0].is_lit);
        // A vertex swells to hold a short name, where that leaves a gap to its neighbours.
        let swells = is_lit && drawing.longest_label <= 2 && 0.42 * room >= named;
        let least = if swells { named } else { SMALLEST_RADIUS };
        let radius = (0.31 * room).min(largest * magnification(view, room)).max(least);
        spots.extend(alike.iter().map(|slot| Spot {
            at: view.framing.project(slot.point),
            room,
            radius,
            is_lit,
        }));
    }
    keep_apart(&mut spots);
    spots
}

/// Moves each node of `fine` by `share` towards the node of `coarse` that it is part of.
pub(crate) fn merge(scene: &Scene, fine: &mut Figure, coarse: &Figure, share: f64) {
    let spots = Rc::make_mut(&mut fine.spots);
    let mut pull = |node: u32, into: usize| {
        let spot = &mut spots[node as usize];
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
