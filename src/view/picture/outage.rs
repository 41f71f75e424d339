//! A network with failed edges: the traffic going round them, or the vertices that are cut off.

use crate::analysis::detours::{Hop, Traffic};
use crate::analysis::outage::Outage;
use crate::view::draw::{Curve, Foreground, Pen, Pixel, caption, outage_pens, traced};
use crate::words;

const MOST_DOTS: usize = 5000;
const MOST_NUMBERED: usize = 12;

pub(crate) fn paint(front: &mut Foreground, outage: &Outage) {
    let (frame, palette) = (front.frame, front.frame.palette);
    let [working, detour, broken] = outage_pens(palette)
        .map(|pens| pens.into_iter().map(|pen| pen.scaled(frame.bold_scale())).collect::<Vec<_>>());
    let halo = |&vertex: &u32| {
        (frame.spot(vertex).at, (1.4 * frame.spot(vertex).radius + 5.0) * frame.view.phase(0.0, 0.5))
    };
    front.under.discs(
        outage.stranded.iter().map(halo).collect(),
        palette.danger.faded(0.35),
        Some(Pen::solid(palette.danger, 1.5).dashed(3.0, 4.0)),
    );
    if frame.drawing.is_under_test() {
        front.under.stroke(&frame.curves(&outage.working), working);
    }
    for (from, path) in &outage.detours {
        let route = traced(&frame.chain(*from, path), frame.view.phase(0.0, 1.0));
        front.under.stroke(&route, detour.clone());
        let tip = route.last().filter(|_| frame.view.phase(0.0, 1.0) < 1.0).map(|curve| (curve.at(1.0), 8.0));
        front.top.discs(tip.into_iter().collect(), palette.series(0), Some(Pen::solid(palette.paper, 2.0)));
    }
    let (failed, dead) = (frame.curves(&outage.failed), frame.curves(&outage.lost));
    front.under.stroke(&dead, [Pen::solid(palette.paper, 7.0 * frame.bold_scale())]);
    front.under.stroke(&[&failed[..], &dead].concat(), broken);
    let sites = outage.failed_sites.iter().map(|&site| frame.spot(site).at);
    let cross = |at: Pixel| {
        [Pixel::new(8.0, 8.0), Pixel::new(8.0, -8.0)].map(|arm| Curve::Line([at - arm, at + arm]))
    };
    front.featured.extend(&outage.failed_sites);
    front.over.stroke(
        &failed.iter().map(|curve| curve.at(0.5)).chain(sites).flat_map(cross).collect::<Vec<_>>(),
        [Pen::solid(palette.paper, 8.0), Pen::solid(palette.danger, 4.0)],
    );
    front.feature_ends(&outage.failed);
    outage.traffic.iter().for_each(|traffic| paint_traffic(front, traffic));
}

/// Messages cross their edges as dots. Those that have to wait lie at the mouth of theirs, with their number.
fn paint_traffic(front: &mut Foreground, traffic: &Traffic) {
    let (frame, palette, radius) = (front.frame, front.frame.palette, 6.5 * front.frame.bold_scale());
    let waiting = traffic.queues.values().sum::<u32>() as usize;
    let [moving, waiting, arrived] = [traffic.moving.len(), waiting, traffic.arrived].map(words::grouped);
    caption(front, format!("Round {}: {moving} move, {waiting} wait, {arrived} have arrived", traffic.round));

    let way = |&(from, edge): &Hop| frame.chain(from, &[edge])[0];
    let shown = traffic.moving.iter().step_by(1 + traffic.moving.len() / MOST_DOTS);
    let trails: Vec<Curve> =
        shown.map(|hop| way(hop).part(0.0, 0.2 + 0.5 * frame.view.phase(0.0, 0.35))).collect();
    let tails: Vec<Curve> = trails.iter().map(|trail| trail.part(0.7, 1.0)).collect();
    front.under.stroke(&tails, [Pen::solid(palette.series(0).faded(0.6), 0.7 * radius)]);
    let rim = Some(Pen::solid(palette.paper, 1.5));
    front.top.discs(trails.iter().map(|trail| (trail.at(1.0), radius)).collect(), palette.series(0), rim);

    let mut queues: Vec<(u32, Hop)> = traffic.queues.iter().map(|(&hop, &length)| (length, hop)).collect();
    queues.sort_unstable();
    let size = |length: u32| radius * f64::from(length).sqrt().min(2.5);
    let piles = queues.iter().rev().take(MOST_DOTS).map(|(length, hop)| (way(hop).at(0.27), size(*length)));
    front.over.discs(piles.collect(), palette.danger, rim);
    for (length, hop) in queues.iter().rev().take(MOST_NUMBERED).filter(|queue| queue.0 > 1) {
        let text = frame.text(length.to_string(), 13.0, palette.danger).bold(true);
        front.tag_vertex(text, way(hop).at(0.27), size(*length) + 3.0, Pixel::new(0.0, -1.0));
    }
}
