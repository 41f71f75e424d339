//! Opens up the crowded places of a large drawing, so that a community is a patch and not a blot.
//!
//! A vertex with too little room acts as a spring of incompressible fluid. Its flow falls off as 1/distance,
//! which moves everything else aside and keeps the gaps between communities as large as they were.

use super::quadtree::Quadtree;
use super::{Point, Rect};
use crate::graph::{Incidence, Multigraph};
use rustc_hash::FxHashMap;
use std::f64::consts::TAU;

/// Smaller drawings have room enough.
const FEWEST_VERTICES: usize = 200;
/// The share of the drawing's square that the vertices' rooms take together.
const FILL: f64 = 0.24;
/// Crowding is counted in cells that should hold this many vertices.
const PER_CELL: f64 = 6.0;
const ROUNDS: usize = 12;
/// The share of the missing room that one round makes.
const STRIDE: f64 = 0.3;

pub(super) fn spread(shape: &Multigraph, points: &mut [Point]) {
    let side = Rect::around(points.iter().copied()).longer_side();
    if points.len() < FEWEST_VERTICES || side == 0.0 {
        return;
    }
    let room = FILL * side * side / points.len() as f64;
    let pitch = (PER_CELL * room).sqrt();
    for round in 0..ROUNDS {
        // The cells shift from round to round, or their walls would show.
        let shift = [0.618, 0.382].map(|step| step * round as f64);
        let cell = |point: &Point| {
            [(point.x / pitch + shift[0]).floor() as i32, (point.y / pitch + shift[1]).floor() as i32]
        };
        let mut counts: FxHashMap<[i32; 2], f64> = FxHashMap::default();
        points.iter().for_each(|point| *counts.entry(cell(point)).or_default() += 1.0);
        let source = |(vertex, point): (u32, &Point)| {
            let count = counts[&cell(point)];
            let flow = STRIDE * room * (1.0 - PER_CELL / count) / TAU;
            // Along a ring or a ladder, vertices are close but in order, and spreading would scramble them.
            let reaches_past =
                |next: &Incidence| (points[next.neighbour as usize] - *point).length() > pitch / count.sqrt();
            (flow > 0.0 && shape.incidences(vertex).iter().any(reaches_past)).then_some((*point, flow))
        };
        let (sources, flows): (Vec<Point>, Vec<f64>) = (0..).zip(points.iter()).filter_map(source).unzip();
        if sources.is_empty() {
            return;
        }
        let tree = Quadtree::new(&sources, &flows);
        // Two vertices that nearly coincide would otherwise throw each other across the drawing.
        let farthest = (flows.iter().sum::<f64>() * 2.0).sqrt();
        for point in points.iter_mut() {
            let push = tree.push_on(*point);
            *point += push * (farthest / push.length().max(farthest));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::sunflower;
    use super::*;

    #[test]
    fn tight_clumps_open_up_and_stay_apart() {
        let clump = |x: f64| (0..500).map(move |index| Point::new(x, 0.0) + sunflower(index) * 0.5);
        let mut points: Vec<Point> = clump(0.0).chain(clump(1000.0)).collect();
        spread(
            &Multigraph::new(1000, (0..1000).map(|at| [at, at / 500 * 500 + (at + 250) % 500]).collect()),
            &mut points,
        );
        let [left, right] = [0, 500].map(|first| Rect::around(points[first..first + 500].iter().copied()));
        assert!(left.width.min(right.height) > 250.0 && !left.overlaps(&right), "{left:?} {right:?}");
    }

    #[test]
    fn an_even_drawing_and_a_ring_are_left_alone() {
        let ring = Multigraph::new(1000, (0..1000).map(|at| [at, (at + 1) % 1000]).collect());
        let circle = (0..1000).map(|at| Point::polar(1.0, TAU * f64::from(at) / 1000.0)).collect();
        for before in [(0..1000).map(sunflower).collect::<Vec<Point>>(), circle] {
            let mut points = before.clone();
            spread(&ring, &mut points);
            assert_eq!(points, before);
        }
    }
}
