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
    bodies: Vec<(Point, f64)>,
    cells: Vec<Cell>,
}

impl Quadtree {
    pub fn new(points: &[Point], masses: &[f64]) -> Self {
        let bodies = points.iter().copied().zip(masses.iter().copied()).collect();
        let mut tree = Self { bodies, cells: Vec::new() };
        tree.split(0..points.len(), 0);
        tree
    }

    fn split(&mut self, range: Range<usize>, depth: u32) {
        let bodies = &mut self.bodies[range.clone()];
        let bounds = Rect::around(bodies.iter().map(|body| body.0));
        let mass: f64 = bodies.iter().map(|body| body.1).sum();
        let centre = bodies.iter().fold(Point::default(), |sum, body| sum + body.0 * (body.1 / mass));
        let index = self.cells.len();
        self.cells.push(Cell { centre, mass, size: bounds.longer_side(), bodies: range.clone(), after: 0 });
        if bodies.len() > LEAF_SIZE && depth < DEEPEST {
            let quadrant = |body: &(Point, f64)| (body.0.x < bounds.centre.x, body.0.y < bounds.centre.y);
            bodies.sort_by_key(quadrant);
            let sizes: Vec<usize> =
                bodies.chunk_by(|a, b| quadrant(a) == quadrant(b)).map(<[_]>::len).collect();
            sizes.into_iter().fold(range.start, |start, size| {
                self.split(start..start + size, depth + 1);
                start + size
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
                self.bodies[cell.bodies.clone()].iter().for_each(|&(from, mass)| total += push(from, mass));
            } else {
                index += 1;
                continue;
            }
            index = cell.after;
        }
        total
    }
}
