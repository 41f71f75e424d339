//! A network with failed edges: the traffic going round them, or the vertices that are cut off.

use crate::analysis::outage::Outage;
use crate::view::draw::{Curve, Foreground, Pen, Pixel, outage_pens, traced};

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
    front.under.stroke(&frame.curves(&outage.working), working);
    for (from, path) in &outage.detours {
        let route = traced(&frame.chain(*from, path), frame.view.phase(0.0, 1.0));
        front.under.stroke(&route, detour.clone());
    }
    let failed = frame.curves(&outage.failed);
    front.under.stroke(&failed, broken);
    let cross = |curve: &Curve| {
        [Pixel::new(8.0, 8.0), Pixel::new(8.0, -8.0)]
            .map(|arm| Curve::Line([curve.at(0.5) - arm, curve.at(0.5) + arm]))
    };
    front.over.stroke(
        &failed.iter().flat_map(cross).collect::<Vec<_>>(),
        [Pen::solid(palette.paper, 8.0), Pen::solid(palette.danger, 4.0)],
    );
    front.feature_ends(&outage.failed);
}
