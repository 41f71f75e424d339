//! A file's coordinates, turned into positions on the screen's plane.

use super::{Point, Rect, sunflower};
use crate::graph::{Coordinates, Graph};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// `None` if the graph has no two different positions.
pub(super) fn positions(graph: &Graph) -> Option<Vec<Point>> {
    let usable = |vertex| graph.position(vertex).filter(|pair| pair.iter().all(|value| value.abs() < 1e100));
    let mut points: Vec<Option<Point>> =
        graph.shape().vertices().map(|vertex| usable(vertex).map(|[x, y]| Point::new(x, y))).collect();
    let middle = Rect::around(points.iter().flatten().copied()).centre;
    let (across, down) = match graph.coordinates() {
        Coordinates::Screen => (1.0, 1.0),
        Coordinates::Cartesian => (1.0, -1.0),
        // An equirectangular map that is true to scale at the graph's own latitude.
        Coordinates::Geographic => (libm::cos(middle.y.to_radians()).max(0.1), -1.0),
    };
    points.iter_mut().flatten().for_each(|point| *point = Point::new(point.x * across, point.y * down));

    let bounds = Rect::around(points.iter().flatten().copied());
    if bounds.longer_side() < 1e-100 {
        return None;
    }
    place_beside_neighbours(graph, &mut points);
    let spacing = 0.15 * bounds.longer_side() / (points.len() as f64).sqrt();
    let strays = bounds.centre + Point::new(0.0, bounds.height / 2.0 + 6.0 * spacing);
    let mut crowds: FxHashMap<[u64; 2], usize> = FxHashMap::default();
    let spread_out = |point: Option<Point>| {
        let point = point.unwrap_or(strays);
        let crowd = crowds.entry([point.x.to_bits(), point.y.to_bits()]).or_default();
        *crowd += 1;
        if *crowd == 1 { point } else { point + sunflower(*crowd - 1) * spacing }
    };
    Some(points.into_iter().map(spread_out).collect())
}

/// Gives each vertex without a position the mean of its placed neighbours', working outwards.
fn place_beside_neighbours(graph: &Graph, points: &mut [Option<Point>]) {
    let shape = graph.shape();
    let mut placed: VecDeque<_> =
        shape.vertices().filter(|&vertex| points[vertex as usize].is_some()).collect();
    while let Some(vertex) = placed.pop_front() {
        for next in shape.incidences(vertex).iter().map(|each| each.neighbour) {
            if points[next as usize].is_none() {
                let around = shape.incidences(next).iter().filter_map(|each| points[each.neighbour as usize]);
                points[next as usize] = Some(Point::mean(around));
                placed.push_back(next);
            }
        }
    }
}
