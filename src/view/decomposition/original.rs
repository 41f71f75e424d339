//! The real graph, kept in sight beside a working graph of copies or pieces.

use crate::view::draw::{Curve, Foreground, Pen, Pixel, side_panel};
use crate::view::layout::Rect;
use crate::view::scene::{Nodes, OverlayId, Placement, Role, Scene};

const MOST_EDGES: usize = 3000;

/// Those that each node of a working graph stands for.
fn real_vertices(scene: &Scene, overlay: OverlayId) -> Vec<Vec<u32>> {
    match &scene.overlay(overlay).nodes {
        Nodes::Copies(origins) => origins.iter().map(|&origin| vec![origin]).collect(),
        Nodes::Pieces { parent, grouping } => {
            let finer = real_vertices(scene, *parent);
            let gather = |members: &[u32]| {
                members.iter().flat_map(|&member| &finer[member as usize]).copied().collect()
            };
            scene.groups(*grouping).iter().map(|piece| gather(&piece.vertices)).collect()
        }
    }
}

pub(crate) fn paint(front: &mut Foreground) {
    let (frame, scene, palette) = (front.frame, front.frame.scene, front.frame.palette);
    let Placement::Working(id) = scene.placement_at(scene.position()) else { return };
    let (overlay, shape, positions) = (scene.overlay(id), scene.graph.shape(), &frame.drawing.positions);
    let (panel, world) =
        (side_panel(front, "The original graph", 1.0), Rect::around(positions.iter().copied()));
    front.reserve(panel);
    let scale = (0.86 * panel.width / world.width.max(1.0)).min(0.8 * panel.height / world.height.max(1.0));
    let at = |vertex: u32| {
        let offset = (positions[vertex as usize] - world.centre) * scale;
        panel.centre + Pixel::new(offset.x, offset.y)
    };
    let line = |edge: u32| Curve::Line(shape.ends(edge).map(at));
    let stride = 1 + shape.edge_count() / MOST_EDGES;
    let (working, others): (Vec<u32>, Vec<u32>) =
        shape.edges().step_by(stride).partition(|&edge| overlay.index_of(edge).is_some());
    for (edges, opacity) in [(&others, 0.15), (&working, 0.6)] {
        front.under.stroke(
            &edges.iter().map(|&edge| line(edge)).collect::<Vec<_>>(),
            [Pen::solid(palette.quiet.faded(opacity), 1.0)],
        );
    }
    for edge in shape.edges().filter(|&edge| scene.role(edge) == Role::Held).take(MOST_EDGES) {
        front.under.stroke(&[line(edge)], [Pen::solid(palette.series(scene.tag(edge) as usize), 3.5)]);
    }
    let radius = (0.2 * panel.width / (positions.len() as f64).sqrt()).clamp(1.0, 4.5);
    if stride == 1 && matches!(overlay.nodes, Nodes::Pieces { .. }) {
        for (piece, members) in real_vertices(scene, id).iter().enumerate() {
            let halos = members.iter().map(|&vertex| (at(vertex), 2.2 * radius)).collect();
            front.under.discs(halos, palette.series(piece).faded(0.45), None);
        }
    }
    front.under.discs(
        shape.vertices().step_by(stride).map(|vertex| (at(vertex), 0.6 * radius)).collect(),
        palette.ink,
        None,
    );
}
