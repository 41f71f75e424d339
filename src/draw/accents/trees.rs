//! Growing a tree, and changes to its edges.

use crate::draw::crowds::faintness;
use crate::draw::curve::Curve;
use crate::draw::foreground::Foreground;
use crate::graph::EdgeId;
use crate::scene::Role;

/// With more edges than this, a glow would cover the picture and point at nothing.
const MOST_GLOWING: usize = 150;

pub(super) fn glow(front: &mut Foreground, curves: &[Curve], opacity: f64) {
    if curves.len() <= MOST_GLOWING {
        let color = front.stage.palette.glow.faded(0.4 * opacity * faintness(curves.len(), 20));
        front.under.stroke(curves, [front.stage.marker(color, 14.0)]);
    }
}

/// What an iteration still has to deal with.
pub(super) fn point_out_open_edges(front: &mut Foreground) {
    let (stage, scene) = (front.stage, front.stage.scene);
    // Candidates that stand from before are the subject, and show by themselves.
    if scene.count(Role::Candidate) > 0 {
        return;
    }
    let roles: &[Role] =
        if scene.count(Role::Uncovered) > 0 { &[Role::Uncovered] } else { &[Role::Plain, Role::Reweighted] };
    let open = stage.edges().filter(|&edge| roles.contains(&scene.role(edge)) && stage.is_lit(edge));
    let open: Vec<EdgeId> = open.take(MOST_GLOWING + 1).collect();
    if open.len() <= MOST_GLOWING {
        let virtuals = scene.live_virtuals().filter(|&link| stage.is_lit(link)).take(MOST_GLOWING + 1);
        let links: Vec<u32> = open.iter().copied().chain(virtuals).collect();
        glow(front, &stage.curves(&links), 0.7 * stage.view.phase(0.0, 0.6));
        for edge in open {
            front.under.stroke(&[stage.curve(edge)], stage.pens(scene.role(edge), scene.tag(edge), 1.0));
        }
    }
}

/// The edge grows from both its ends.
pub(super) fn grow(front: &mut Foreground, edge: EdgeId) {
    let stage = front.stage;
    let (curve, reach) = (stage.curve(edge), stage.view.phase(0.0, 1.0) / 2.0);
    glow(front, &[curve], 1.5);
    front.under.stroke(&[curve], stage.pens(Role::Plain, 0, 1.0));
    front
        .under
        .stroke(&[curve.part(0.0, reach), curve.part(1.0, 1.0 - reach)], stage.pens(Role::Tree, 0, 1.0));
    front.feature_ends(&[edge]);
}

/// The new look spreads from the middle of each edge.
pub(super) fn recast(front: &mut Foreground, edges: &[EdgeId], from: Role, to: Role) {
    let stage = front.stage;
    let (curves, spread) = (stage.curves(edges), stage.view.phase(0.1, 0.9));
    if to != Role::Uncovered {
        glow(front, &curves, 1.0);
    }
    let opacity = if to.is_quiet() { faintness(curves.len(), MOST_GLOWING) } else { 1.0 };
    front.under.stroke(&curves, stage.pens(from, 0, opacity * (1.0 - spread)));
    let grown: Vec<_> =
        curves.iter().map(|curve| curve.part(0.5 - spread / 2.0, 0.5 + spread / 2.0)).collect();
    front.under.stroke(&grown, stage.pens(to, 0, opacity * (4.0 * spread).min(1.0)));
}
