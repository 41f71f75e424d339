//! Barnes–Hut repulsion: a far group of points pushes like one heavy point.

use super::{Point, Rect};
use std::ops::Range;

/// A group counts as far once its size is below this share of its distance.
const FAR: f64 = 1.0;
const LEAF_SIZE: usize = 6;
/// Points that coincide would otherwise be split for ever.
const DEEPEST: u32 = 24;

struct Cell {
    centre: Point,
    mass: f64,
    size: f64,
    bodies: Range<usize>,
    /// The next cell that is not inside this one. Cells are stored depth first.
    after: usize,
}

pub(super) struct Quadtree {
    /// Each with its mass and its index.
    bodies: Vec<(Point, f64, u32)>,
    cells: Vec<Cell>,
}

impl Quadtree {
    pub fn new(points: &[Point], masses: &[f64]) -> Self {
        let bodies =
            (0..).zip(points).zip(masses).map(|((index, &point), &mass)| (point, mass, index)).collect();
        let mut tree = Self { bodies, cells: Vec::new() };
        tree.split(0..points.len(), 0, &mut Vec::new());
        tree
    }

    /// The indices of the points, cell by cell.
    pub fn order(&self) -> impl Iterator<Item = u32> {
        self.bodies.iter().map(|body| body.2)
    }

    fn split(&mut self, range: Range<usize>, depth: u32, spare: &mut Vec<(Point, f64, u32)>) {
        let bodies = &mut self.bodies[range.clone()];
        let bounds = Rect::around(bodies.iter().map(|body| body.0));
        let mass: f64 = bodies.iter().map(|body| body.1).sum();
        let centre = bodies.iter().fold(Point::default(), |sum, body| sum + body.0 * (body.1 / mass));
        let index = self.cells.len();
        self.cells.push(Cell { centre, mass, size: bounds.longer_side(), bodies: range.clone(), after: 0 });
        if bodies.len() > LEAF_SIZE && depth < DEEPEST {
            let quadrant =
                |at: Point| 2 * usize::from(at.x < bounds.centre.x) + usize::from(at.y < bounds.centre.y);
            let mut ends = [0; 4];
            bodies.iter().for_each(|body| ends[quadrant(body.0)] += 1);
            ends.iter_mut().fold(0, |total, end| total + std::mem::replace(end, total));
            bodies.clone_into(spare);
            for &body in spare.iter() {
                let end = &mut ends[quadrant(body.0)];
                bodies[*end] = body;
                *end += 1;
            }
            ends.map(|end| range.start + end).into_iter().fold(range.start, |start, end| {
                if start < end {
                    self.split(start..end, depth + 1, spare);
                }
                end
            });
        }
        self.cells[index].after = self.cells.len();
    }

    /// The push on a unit mass at `point`, which falls off as 1/distance.
    pub fn push_on(&self, point: Point) -> Point {
        let push =
            |from: Point, mass: f64| (point - from) * (mass / (point - from).dot(point - from).max(1e-9));
        let (mut total, mut index) = (Point::default(), 0);
        while let Some(cell) = self.cells.get(index) {
            let apart = point - cell.centre;
            if cell.size * cell.size <= FAR * FAR * apart.dot(apart) {
                total += push(cell.centre, cell.mass);
            } else if cell.after == index + 1 {
                self.bodies[cell.bodies.clone()]
                    .iter()
                    .for_each(|&(from, mass, _)| total += push(from, mass));
            } else {
                index += 1;
                continue;
            }
            index = cell.after;
        }
        total
    }
}
