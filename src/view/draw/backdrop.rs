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

/// Edges are drawn at full strength until their total length is this many times the picture's side.
/// Beyond that they are thinned, so that they do not clot.
const UNCROWDED: f64 = 20.0;
/// Fainter than this cannot be seen, and is not worth drawing.
const FAINTEST: f64 = 0.008;
/// A block of no more vertices than this keeps all its edges while it is worked on, however large the graph.
const FEW: usize = 100;
const SAMPLED: usize = 1000;

pub(crate) fn paint_edges(frame: &Frame, layer: &mut Layer) {
    let animated: FxHashSet<u32> = frame.effects.animated.iter().copied().collect();
    let in_view = |link: u32| {
        let curve = Some(link).filter(|link| !animated.contains(link)).map(|link| frame.curve(link));
        curve.filter(|curve| frame.is_in_view(curve.bounds()))
    };

    // By light, role and tint, so that what is out of the light, and what matters less, is painted first.
    let mut batches = vec![Vec::new(); 2 * Role::ALL.len() * SERIES_LENGTH];
    let retired = frame.scene.register(Register::RetiredCycles);
    let edge_count = frame.scene.graph.edge_count();
    let any_ink = ink(frame, edge_count, |edge| edge as u32);
    // In one role, edges can be far longer than in another.
    let mut samples = Role::ALL.map(|_| Vec::new());
    for edge in (0..edge_count as u32).step_by(edge_count / SAMPLED + 1) {
        samples[frame.scene.role(edge) as usize].push(edge);
    }
    let sieves = Role::ALL.map(|role| {
        let sample = &samples[role as usize];
        let edge_ink =
            if sample.len() < 8 { any_ink } else { ink(frame, sample.len(), |index| sample[index]) };
        let shown = frame.scene.existing.as_ref().filter(|_| role == Role::Plain).map(Vec::len);
        // In blocks, settled edges are only a haze.
        let is_haze = frame.gathered > 0.0 && matches!(role, Role::InCycle | Role::Leftover | Role::Carried);
        let count = shown.unwrap_or(frame.scene.count(role));
        Sieve::for_edges(frame, count, if is_haze { 3.0 * edge_ink } else { edge_ink })
    });
    let is_focused = frame.spots().iter().filter(|spot| spot.is_lit).nth(FEW).is_none();
    let few_lit: Vec<bool> =
        frame.spots().iter().take_while(|_| is_focused).map(|spot| spot.is_lit).collect();
    let is_in_focus = |link: u32| {
        is_focused
            && frame.figure.ends(link).is_some_and(|[end, _]| few_lit[end as usize])
            && frame.is_lit(link)
    };
    let is_sieved = |edge: u32| sieves[frame.scene.role(edge) as usize].keeps(edge);
    let wanted = match frame.shows_all_edges() {
        true => {
            let scene = frame.scene;
            let mut kept = scene.ledger.shown.edges_by_role(edge_count, sieves, Sieve::keeps);
            let lit = (0..).zip(&few_lit).filter(|vertex| *vertex.1);
            let near =
                lit.flat_map(|(vertex, _)| scene.graph.shape().incidences(vertex)).map(|each| each.edge);
            let mut spared: Vec<_> = near.filter(|&edge| !is_sieved(edge) && is_in_focus(edge)).collect();
            spared.sort_unstable();
            spared.dedup();
            kept.extend(spared);
            kept
        }
        false => frame.edges().filter(|&edge| is_sieved(edge) || is_in_focus(edge)).collect(),
    };
    for edge in wanted {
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
            let row = usize::from(is_lit || role == Role::Held) * Role::ALL.len() + role as usize;
            batches[row * SERIES_LENGTH + tint as usize].push(curve);
        }
    }
    let (dim, lit) = batches.split_at(batches.len() / 2);
    let [dim, lit] = [dim, lit].map(|half| half.iter().map(|curves| crowding(frame, curves)).sum::<f64>());
    for (index, curves) in batches.into_iter().enumerate().filter(|batch| !batch.1.is_empty()) {
        let (row, tint) = (index / SERIES_LENGTH, (index % SERIES_LENGTH) as u32);
        let (is_lit, role) = (row >= Role::ALL.len(), Role::ALL[row % Role::ALL.len()]);
        let opacity = strength(frame, role, is_lit, if is_lit { lit } else { dim + lit });
        if opacity > FAINTEST {
            layer.stroke(&curves, frame.pens(role, tint, opacity));
        }
    }

    let skipped = (frame.scene.virtuals.len() / SAMPLED + 1).next_power_of_two() as u32 - 1;
    let sample: Vec<_> = frame.scene.live_virtuals_among(|link| link & skipped == 0).collect();
    // Arcs take longer to draw than lines.
    let arc_ink = 2.0 * ink(frame, sample.len(), |index| sample[index]);
    let sieve = Sieve::for_edges(frame, sample.len() * (skipped as usize + 1), arc_ink);
    let live: Vec<_> = match is_focused {
        true => frame.scene.live_virtuals().filter(|&link| sieve.keeps(link) || is_in_focus(link)).collect(),
        false => frame.scene.live_virtuals_among(|link| sieve.keeps(link)).collect(),
    };
    for is_lit in [false, true] {
        let is_wanted = |&link: &u32| frame.is_lit(link) == is_lit;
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
