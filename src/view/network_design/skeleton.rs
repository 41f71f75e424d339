//! The skeleton tree beside the graph, and the edges that cover a selected tree edge.

use crate::graph::{EdgeId, Forest, Multigraph};
use crate::view::draw::{Curve, Foreground, Pen, Pixel, places_around, range_pen, side_panel, tidy};
use crate::view::layout::Rect;
use crate::view::scene::{Role, Scene};
use crate::words;

const MOST_TAGGED: usize = 6;

/// The marked vertices fly out of the graph, and the highways straighten between them.
pub(crate) fn paint(front: &mut Foreground) {
    let frame = front.frame;
    let highways: Vec<_> =
        frame.scene.segments().enumerate().filter(|(_, segment)| !segment.highway.is_empty()).collect();
    let mut vertices: Vec<u32> =
        frame.scene.segments().flat_map(|segment| [segment.root, segment.descendant]).collect();
    vertices.sort_unstable();
    vertices.dedup();
    let node = |vertex: u32| vertices.partition_point(|&other| other < vertex) as u32;
    let shape = Multigraph::new(
        vertices.len(),
        highways.iter().map(|(_, segment)| [node(segment.root), node(segment.descendant)]).collect(),
    );
    // A tree's root is its least vertex, here as in the graph.
    let forest = Forest::breadth_first(&shape, |_| true);

    let arrival = if frame.glides { frame.view.phase(0.2, 1.0) } else { 1.0 };
    let panel = side_panel(front, "Skeleton tree", arrival);
    let inner = Rect {
        centre: panel.centre + Pixel::new(0.0, 14.0),
        width: panel.width - 16.0,
        height: panel.height - 84.0,
    };
    let place = |(node, [across, down]): (usize, [f64; 2])| {
        frame
            .spot(vertices[node])
            .at
            .towards(inner.top_left() + Pixel::new(across * inner.width, down * inner.height), arrival)
    };
    let points: Vec<Pixel> = tidy(&forest).into_iter().enumerate().map(place).collect();
    for (edge, (tint, _)) in shape.edges().zip(&highways) {
        let line = Curve::Line(shape.ends(edge).map(|end| points[end as usize]));
        front.under.stroke(&[line], frame.pens(Role::Highway, *tint as u32, 1.0));
        (1..8)
            .filter(|_| edge < 60)
            .for_each(|eighth| front.reserve(Rect::square(line.at(f64::from(eighth) / 8.0), 5.0)));
    }
    let radius = (40.0 / (points.len() as f64).sqrt()).clamp(2.0, 7.0);
    front.over.discs(points.iter().map(|&point| (point, radius)).collect(), frame.palette.ink, None);
    points.iter().take(60).for_each(|&point| front.reserve(Rect::square(point, 2.0 * radius)));
    for (&point, &vertex) in points.iter().zip(&vertices).take(60).filter(|_| arrival == 1.0) {
        let text = frame
            .text(words::shortened(frame.scene.graph.label(vertex), 10), 13.0, frame.palette.ink)
            .haloed(frame.palette.surface);
        let places = places_around(point, radius + 3.0, text.bounds(), Pixel::new(1.0, 0.0));
        front.write_where_free(
            &text,
            places.filter(|&centre| panel.encloses(&Rect { centre, ..text.bounds() })),
        );
    }
}

pub(crate) fn paint_ranges(front: &mut Foreground, tree_edge: EdgeId) {
    let frame = front.frame;
    for (range, edges) in covering_edges(frame.scene, tree_edge).into_iter().flatten().enumerate() {
        let (curves, pen) = (frame.curves(&edges), range_pen(frame.palette, range));
        front.under.stroke(
            &curves,
            [Pen::solid(frame.palette.paper, pen.width + 3.0), pen].map(|pen| pen.scaled(frame.bold_scale())),
        );
        for curve in curves.iter().take(MOST_TAGGED) {
            front.tag(
                frame.text(RANGES[range], 12.0, pen.color).bold(true),
                [0.5, 0.35, 0.65].map(|along| curve.at(along)),
            );
        }
    }
}

/// What the edges that cover a tree edge are called, by how many of their ends lie in its segment.
const RANGES: [&str; 3] = ["long-range", "mid-range", "short-range"];

/// For a tree edge whose segment is formed, the edges that cover it, in the order of [`RANGES`].
pub(crate) fn covering_edges(scene: &Scene, edge: EdgeId) -> Option<[Vec<EdgeId>; 3]> {
    let segment = scene.segments().find(|segment| segment.edges.contains(&edge))?;
    // A network goes on to add edges while its segments are on show.
    let is_in_tree =
        |&edge: &EdgeId| !matches!(scene.role(edge), Role::Plain | Role::Candidate | Role::Added);
    let tree: Vec<_> = scene.graph.shape().edges().filter(is_in_tree).collect();
    Some(crate::algorithms::network_design::segments::ranges(&scene.graph, &tree, segment, edge))
}

pub(crate) fn describe_ranges(scene: &Scene, edge: EdgeId) -> Option<String> {
    let [long, mid, short] = covering_edges(scene, edge)?.map(|edges| words::grouped(edges.len()));
    Some(format!(
        "The edges that cover it: {short} short-range (both ends in its segment), {mid} mid-range (one end) and {long} long-range (neither)."
    ))
}
