//! The part of a picture that stands still during a step: regions, and the edges that it leaves alone.

use super::accents::animated_links;
use super::crowds::{Sieve, ink};
use super::curve::Curve;
use super::look::virtual_pen;
use super::palette::SERIES_LENGTH;
use super::shape::Layer;
use super::stage::Stage;
use super::{congestion, patches, zones};
use crate::scene::{Register, Role};
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

/// Edges are drawn at full strength until their total length is this many times the picture's side.
/// Beyond that they are thinned, so that they do not clot.
const UNCROWDED: f64 = 20.0;
/// Fainter than this cannot be seen, and is not worth drawing.
const FAINTEST: f64 = 0.008;
/// A block of no more vertices than this keeps all its edges while it is worked on, however large the graph.
const FEW: usize = 100;

pub(crate) fn backdrop(stage: &Stage) -> Layer {
    let mut layer = Layer::default();
    zones::paint(stage, &mut layer);
    patches::paint(stage, &mut layer);
    congestion::paint(stage, &mut layer);
    let animated: FxHashSet<u32> = animated_links(stage.scene).into_iter().collect();
    let in_view = |link: u32| {
        let curve = Some(link).filter(|link| !animated.contains(link)).map(|link| stage.curve(link));
        curve.filter(|curve| stage.is_in_view(curve.bounds()))
    };

    // Keyed so that what is out of the light, and what matters less, is painted first.
    let mut batches: BTreeMap<(bool, usize, u32), Vec<Curve>> = BTreeMap::new();
    let retired = stage.scene.register(Register::RetiredCycles);
    let edge_ink = ink(stage, stage.scene.graph.edge_count(), |edge| edge as u32);
    let sieves = Role::ALL.map(|role| Sieve::for_edges(stage, stage.scene.count(role), edge_ink));
    let is_focused = stage.spots().iter().filter(|spot| spot.is_lit).nth(FEW).is_none();
    let is_wanted =
        |&edge: &u32| sieves[stage.scene.role(edge) as usize].keeps(edge) || is_focused && stage.is_lit(edge);
    for edge in stage.edges().filter(is_wanted) {
        let (role, tag) = (stage.scene.role(edge), stage.scene.tag(edge));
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
            let is_lit = stage.is_lit(edge) && !(role == Role::InCycle && tag < retired);
            batches.entry((is_lit || role == Role::Held, role as usize, tint)).or_default().push(curve);
        }
    }
    let lit: f64 = batches.iter().filter(|(key, _)| key.0).map(|(_, curves)| crowding(stage, curves)).sum();
    let all: f64 = batches.values().map(|curves| crowding(stage, curves)).sum();
    for ((is_lit, role, tint), curves) in batches {
        let role = Role::ALL[role];
        let opacity = strength(stage, role, is_lit, if is_lit { lit } else { all });
        if opacity > FAINTEST {
            layer.stroke(&curves, stage.pens(role, tint, opacity));
        }
    }

    let live: Vec<u32> = stage.scene.live_virtuals().collect();
    // Arcs take longer to draw than lines.
    let sieve = Sieve::for_edges(stage, live.len(), 2.0 * ink(stage, live.len(), |index| live[index]));
    for is_lit in [false, true] {
        let is_wanted =
            |&link: &u32| (sieve.keeps(link) || is_focused && is_lit) && stage.is_lit(link) == is_lit;
        let curves: Vec<Curve> = live.iter().copied().filter(is_wanted).filter_map(in_view).collect();
        let opacity = thinning(crowding(stage, &curves)) * if is_lit { 1.0 } else { 0.4 };
        let scale = if is_lit { stage.pen_scale } else { 0.6 * stage.pen_scale };
        layer.stroke(&curves, [virtual_pen(stage.palette).scaled(scale).faded(opacity)]);
    }
    layer
}

/// The total length of `curves`, in sides of the picture.
fn crowding(stage: &Stage, curves: &[Curve]) -> f64 {
    let side = stage.view.framing.bounds().longer_side();
    curves.iter().map(|curve| (curve.bounds().longer_side() / side).min(1.0)).sum()
}

fn thinning(crowd: f64) -> f64 {
    libm::pow(UNCROWDED / crowd.max(UNCROWDED), 0.36)
}

/// The opacity of a batch of edges in a picture with that much `crowd`.
fn strength(stage: &Stage, role: Role, is_lit: bool, crowd: f64) -> f64 {
    let thinned = thinning(crowd);
    // In blocks, edges that are settled step back, and the more of them there are the further.
    let in_blocks = |opacity: f64| thinned + (opacity - thinned) * stage.gathered;
    let settled = |opacity: f64| opacity * thinned * thinned * if is_lit { 1.0 } else { 0.5 * thinned };
    // Where a tree or regions are the subject, the other edges are background.
    let is_backed = stage.scene.position() > 0
        && [Role::Tree, Role::Uncovered, Role::Chosen].iter().any(|&role| stage.scene.is_ever(role))
        || stage.scene.register(Register::Grouping) > 0;
    match role {
        Role::Plain if stage.gathered > 0.0 => {
            in_blocks(thinned * thinned.sqrt() * if is_lit { 1.0 } else { 0.3 })
        }
        Role::Plain => thinned * if is_backed { 0.65 } else { 1.0 } * if is_lit { 1.0 } else { 0.3 },
        Role::InCycle if stage.scene.baseline().is_some() => thinned * if is_lit { 0.45 } else { 0.15 },
        Role::InCycle if !is_lit && stage.gathered == 0.0 => 0.16 * thinned,
        Role::InCycle => in_blocks(settled(0.2)).powf(0.5 + 0.5 * stage.gathered),
        Role::Leftover | Role::Carried | Role::SetAside | Role::Idle => in_blocks(settled(0.6)),
        Role::Gone => thinned.powi(4),
        Role::Tree | Role::Chosen | Role::Reweighted | Role::AwaitingCoin if is_lit => thinned,
        _ if is_lit => 1.0,
        _ => 0.3,
    }
}
