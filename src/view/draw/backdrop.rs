//! The part of a picture that stands still during a step: regions, and the edges that it leaves alone.

use super::curve::Curve;
use super::frame::Frame;
use super::palette::SERIES_LENGTH;
use super::pens::virtual_pen;
use super::shape::{Layer, Pen};
use super::thinning::{Sieve, ink};
use crate::catalog::Output;
use crate::view::layout::blocks::Standing;
use crate::view::scene::{Register, Role};
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

/// Edges are drawn at full strength until their total length is this many times the picture's side.
/// Beyond that they are thinned, so that they do not clot.
const UNCROWDED: f64 = 20.0;
/// Fainter than this cannot be seen, and is not worth drawing.
const FAINTEST: f64 = 0.008;
/// A block of no more vertices than this keeps all its edges while it is worked on, however large the graph.
const FEW: usize = 100;

pub(crate) fn paint_edges(frame: &Frame, layer: &mut Layer) {
    let animated: FxHashSet<u32> = frame.effects.animated.iter().copied().collect();
    let in_view = |link: u32| {
        let curve = Some(link).filter(|link| !animated.contains(link)).map(|link| frame.curve(link));
        curve.filter(|curve| frame.is_in_view(curve.bounds()))
    };

    // Keyed so that what is out of the light, and what matters less, is painted first.
    let mut batches: BTreeMap<(bool, usize, u32), Vec<Curve>> = BTreeMap::new();
    let retired = frame.scene.register(Register::RetiredCycles);
    let edge_ink = ink(frame, frame.scene.graph.edge_count(), |edge| edge as u32);
    let sieves = Role::ALL.map(|role| {
        let shown = frame.scene.existing.as_ref().filter(|_| role == Role::Plain).map(Vec::len);
        Sieve::for_edges(frame, shown.unwrap_or(frame.scene.count(role)), edge_ink)
    });
    let is_focused = frame.spots().iter().filter(|spot| spot.is_lit).nth(FEW).is_none();
    let is_wanted =
        |&edge: &u32| sieves[frame.scene.role(edge) as usize].keeps(edge) || is_focused && frame.is_lit(edge);
    for edge in frame.edges().filter(is_wanted) {
        let (role, tag) = (frame.scene.role(edge), frame.scene.tag(edge));
        if let Some(curve) = in_view(edge).filter(|_| role != Role::Candidate) {
            let tint = if matches!(
                role,
                Role::InCycle
                    | Role::Held
                    | Role::Highway
                    | Role::Alarm
                    | Role::Reweighted
                    | Role::AwaitingCoin
            ) {
                tag % SERIES_LENGTH as u32
            } else {
                0
            };
            let is_lit = frame.is_lit(edge) && !(role == Role::InCycle && tag < retired);
            batches.entry((is_lit || role == Role::Held, role as usize, tint)).or_default().push(curve);
        }
    }
    let lit: f64 = batches.iter().filter(|(key, _)| key.0).map(|(_, curves)| crowding(frame, curves)).sum();
    let all: f64 = batches.values().map(|curves| crowding(frame, curves)).sum();
    for ((is_lit, role, tint), curves) in batches {
        let role = Role::ALL[role];
        let opacity = strength(frame, role, is_lit, if is_lit { lit } else { all });
        if opacity > FAINTEST {
            layer.stroke(&curves, frame.pens(role, tint, opacity));
        }
    }

    let live: Vec<u32> = frame.scene.live_virtuals().collect();
    // Arcs take longer to draw than lines.
    let sieve = Sieve::for_edges(frame, live.len(), 2.0 * ink(frame, live.len(), |index| live[index]));
    for is_lit in [false, true] {
        let is_wanted =
            |&link: &u32| (sieve.keeps(link) || is_focused && is_lit) && frame.is_lit(link) == is_lit;
        let curves: Vec<Curve> = live.iter().copied().filter(is_wanted).filter_map(in_view).collect();
        let opacity = thinning(crowding(frame, &curves)) * if is_lit { 1.0 } else { 0.4 };
        let scale = if is_lit { frame.pen_scale } else { 0.6 * frame.pen_scale };
        layer.stroke(&curves, [virtual_pen(frame.palette).scaled(scale).faded(opacity)]);
    }
}

/// The total length of `curves`, in sides of the picture.
fn crowding(frame: &Frame, curves: &[Curve]) -> f64 {
    let side = frame.view.framing.bounds().longer_side();
    curves.iter().map(|curve| (curve.bounds().longer_side() / side).min(1.0)).sum()
}

fn thinning(crowd: f64) -> f64 {
    libm::pow(UNCROWDED / crowd.max(UNCROWDED), 0.36)
}

/// The opacity of a batch of edges in a picture with that much `crowd`.
fn strength(frame: &Frame, role: Role, is_lit: bool, crowd: f64) -> f64 {
    let thinned = thinning(crowd);
    // In blocks, edges that are settled step back, and the more of them there are the further.
    let in_blocks = |opacity: f64| thinned + (opacity - thinned) * frame.gathered;
    let settled = |opacity: f64| opacity * thinned * thinned * if is_lit { 1.0 } else { 0.5 * thinned };
    // Where a tree or regions are the subject, the other edges are background.
    let is_backed = frame.scene.position() > 0
        && [Role::Tree, Role::Uncovered, Role::Chosen].iter().any(|&role| frame.scene.is_ever(role))
        || frame.scene.register(Register::Grouping) > 0;
    match role {
        Role::Plain if frame.gathered > 0.0 => {
            in_blocks(thinned * thinned.sqrt() * if is_lit { 1.0 } else { 0.3 })
        }
        Role::Plain => thinned * if is_backed { 0.65 } else { 1.0 } * if is_lit { 1.0 } else { 0.3 },
        Role::InCycle if frame.scene.gives(Output::Cover) => thinned * if is_lit { 0.45 } else { 0.15 },
        Role::InCycle if !is_lit && frame.gathered == 0.0 => 0.16 * thinned,
        Role::InCycle => in_blocks(settled(0.2)).powf(0.5 + 0.5 * frame.gathered),
        Role::Leftover | Role::Carried | Role::SetAside | Role::Idle => in_blocks(settled(0.6)),
        Role::Gone => thinned.powi(4),
        Role::Tree | Role::Chosen | Role::Reweighted | Role::AwaitingCoin if is_lit => thinned,
        _ if is_lit => 1.0,
        _ => 0.3,
    }
}

pub(crate) fn paint_zones(frame: &Frame, layer: &mut Layer) {
    for zone in frame.zones.iter().filter(|zone| zone.bounds.width > 5.0 && frame.is_in_view(zone.bounds)) {
        let path = &frame.scene.blocks.get(zone.region.block).path;
        let tint = frame.palette.series(path[path.len() - 1] as usize).faded(zone.opacity);
        let edge = Pen::solid(tint.faded(0.55), (zone.bounds.width / 60.0).clamp(0.6, 1.5));
        let (fill, outline) = match zone.region.standing {
            Standing::Focus => (0.035, edge),
            Standing::Lit => (0.11, edge),
            Standing::Waiting => (0.07, edge.faded(0.5)),
            Standing::Vacated => (0.0, edge.dashed(3.0, 4.0)),
        };
        layer.plate(
            zone.bounds,
            zone.region.roundness * zone.bounds.width.min(zone.bounds.height),
            tint.faded(fill),
            Some(outline),
        );
    }
}
