//! Positions for a graph that has none: each component by itself, then all packed in rows.

use super::{Point, Rect, springs};
use crate::graph::{Multigraph, NONE, Random, SharedSort};

/// Up to this many edges, several layouts are tried and the one with the fewest crossings is kept.
const FEW_EDGES: usize = 120;
const ATTEMPTS: usize = 8;
/// Between components, where a vertex takes an area of about 1.
const GAP: f64 = 1.0;
const SCREEN_ASPECT: f64 = 1.4;
/// What a rough layout may spend on each level of the whole graph, in springs pulled.
const ROUGH_BUDGET: f64 = 1.2e7;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Finish {
    /// Takes little longer than reading the graph did.
    Rough,
    Fine,
}

pub(crate) fn lay_out(shape: &Multigraph, finish: Finish, progress: &mut dyn FnMut(f64)) -> Vec<Point> {
    let mut components = shape.components();
    components.shared_sort_by_key(|members| std::cmp::Reverse(members.len()));
    let mut local = vec![NONE; shape.vertex_count()];
    let mut random = Random::new(1);
    let (mut drawings, mut done) = (Vec::new(), 0.0);
    for (rank, members) in components.iter().enumerate() {
        let part = shape.induced(members, &mut local);
        let attempts = if part.edge_count() <= FEW_EDGES && rank < ATTEMPTS { ATTEMPTS } else { 1 };
        let share = members.len() as f64 / shape.vertex_count() as f64;
        let budget = if finish == Finish::Rough { share * ROUGH_BUDGET } else { f64::INFINITY };
        let progress = &mut |part| progress(done + part * share);
        drawings.push(lay_out_connected(&part, attempts, budget, &mut random, progress));
        done += share;
    }

    let mut points = vec![Point::default(); shape.vertex_count()];
    for ((members, drawing), offset) in components.iter().zip(&drawings).zip(pack(&drawings)) {
        members.iter().zip(drawing).for_each(|(&vertex, &point)| points[vertex as usize] = point + offset);
    }
    points
}

fn lay_out_connected(
    shape: &Multigraph,
    attempts: usize,
    budget: f64,
    random: &mut Random,
    progress: &mut dyn FnMut(f64),
) -> Vec<Point> {
    if shape.vertex_count() <= 2 {
        return shape.vertices().map(|vertex| Point::new(vertex.into(), 0.0)).collect();
    }
    let mut drawings: Vec<_> =
        (0..attempts).map(|_| springs::lay_out(shape, budget, random, progress)).collect();
    if attempts > 1 {
        drawings.shared_sort_by_key(|points| crossings(shape, points));
    }
    let mut points = drawings.swap_remove(0);
    turn_flat(&mut points);
    if budget.is_infinite() {
        super::spreading::spread(shape, &mut points);
    }
    let factor = 1.2 * (points.len() as f64).sqrt() / Rect::around(points.iter().copied()).longer_side();
    points.into_iter().map(|point| point * factor).collect()
}

fn crossings(shape: &Multigraph, points: &[Point]) -> usize {
    let lines: Vec<[Point; 2]> =
        shape.edges().map(|edge| shape.ends(edge).map(|end| points[end as usize])).collect();
    let separates = |[a, b]: [Point; 2], [c, d]: [Point; 2]| {
        (b - a).normal().dot(c - a) * (b - a).normal().dot(d - a) < -1e-9
    };
    let crossed_by_earlier = |(index, &line): (usize, &[Point; 2])| {
        lines[..index].iter().filter(|&&other| separates(line, other) && separates(other, line)).count()
    };
    lines.iter().enumerate().map(crossed_by_earlier).sum()
}

/// Turns a drawing so that its long axis lies across the screen.
fn turn_flat(points: &mut [Point]) {
    let centre = Point::mean(points.iter().copied());
    let doubled = |point: &Point| {
        let offset = *point - centre;
        Point::<super::World>::new(offset.x * offset.x - offset.y * offset.y, 2.0 * offset.x * offset.y)
    };
    let mean = Point::mean(points.iter().map(doubled));
    let axis = Point::polar(1.0, libm::atan2(mean.y, mean.x) / 2.0);
    points.iter_mut().for_each(|point| *point = Point::new(point.dot(axis), point.dot(axis.normal())));
}

/// How far to move each drawing so that they stand in rows, largest first.
fn pack(drawings: &[Vec<Point>]) -> Vec<Point> {
    let boxes: Vec<Rect> =
        drawings.iter().map(|points| Rect::around(points.iter().copied()).grown(GAP / 2.0)).collect();
    let area: f64 = boxes.iter().map(|each| each.width * each.height).sum();
    let row_width = boxes.iter().map(|each| each.width).fold((area * SCREEN_ASPECT).sqrt(), f64::max);
    let (mut corner, mut row_height) = (Point::default(), 0.0);
    let place = |each: &Rect| {
        if corner.x + each.width > row_width {
            corner = Point::new(0.0, corner.y + std::mem::take(&mut row_height));
        }
        let offset = corner - each.top_left();
        corner.x += each.width;
        row_height = each.height.max(row_height);
        offset
    };
    boxes.iter().map(place).collect()
}
