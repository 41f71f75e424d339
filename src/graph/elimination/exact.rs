//! Exact elimination: a vertex's star becomes a clique. Lists of neighbours serve until the graph has filled in.

use super::{Conductor, Star, add_to, stars};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A matrix takes over once every vertex is joined to one in so many of those that are left.
const SPARSITY: usize = 4;
/// The matrix takes in this many pivots in one pass, since it does not fit in the cache.
const BATCH: usize = 24;

/// A vertex as it was eliminated. The last one of each component has no neighbours.
pub(crate) struct Pivot {
    pub vertex: usize,
    pub total: f64,
    pub star: Star,
}

pub(crate) struct Pivots {
    rows: Vec<Star>,
    fewest: BinaryHeap<Reverse<(usize, usize)>>,
    is_gone: Vec<bool>,
    places: Vec<usize>,
    left: usize,
    matrix: Option<Triangle>,
}

impl Pivots {
    pub fn new(size: usize, edges: impl Iterator<Item = Conductor>) -> Self {
        let (mut rows, mut places) = (stars(size, edges), vec![0; size]);
        for row in &mut rows {
            std::mem::take(row).into_iter().for_each(|entry| add_to(row, &mut places, entry));
        }
        let fewest = rows.iter().map(Vec::len).zip(0..size).map(Reverse).collect();
        Self { rows, fewest, is_gone: vec![false; size], places, left: size, matrix: None }
    }

    fn eliminate(&mut self, vertex: usize) -> Pivot {
        let star = std::mem::take(&mut self.rows[vertex]);
        let total = star.iter().map(|each| each.1).sum();
        (self.is_gone[vertex], self.left) = (true, self.left - 1);
        for &(near, weight) in &star {
            let (row, share) = (&mut self.rows[near as usize], weight / total);
            row.retain(|each| each.0 as usize != vertex);
            row.iter().enumerate().for_each(|(place, each)| self.places[each.0 as usize] = place);
            for &(far, other) in star.iter().filter(|each| each.0 != near) {
                add_to(row, &mut self.places, (far, share * other));
            }
            self.fewest.push(Reverse((row.len(), near as usize)));
        }
        Pivot { vertex, total, star }
    }

    fn take_matrix(&mut self) -> Triangle {
        let vertices: Vec<u32> =
            (0..self.rows.len() as u32).filter(|&each| !self.is_gone[each as usize]).collect();
        vertices.iter().enumerate().for_each(|(place, &vertex)| self.places[vertex as usize] = place);
        let row = |(place, &vertex): (usize, &u32)| {
            let mut row = vec![0.0; place];
            for (next, weight) in
                std::mem::take(&mut self.rows[vertex as usize]).into_iter().filter(|each| each.0 < vertex)
            {
                row[self.places[next as usize]] = weight;
            }
            row
        };
        Triangle { rows: vertices.iter().enumerate().map(row).collect(), vertices, waiting: Vec::new() }
    }
}

impl Iterator for Pivots {
    type Item = Pivot;

    fn next(&mut self) -> Option<Pivot> {
        loop {
            if let Some(matrix) = &mut self.matrix {
                return matrix.eliminate_last();
            }
            let Reverse((count, vertex)) = self.fewest.pop()?;
            if self.is_gone[vertex] || count != self.rows[vertex].len() {
                continue;
            }
            if SPARSITY * count < self.left {
                return Some(self.eliminate(vertex));
            }
            self.matrix = Some(self.take_matrix());
        }
    }
}

struct Triangle {
    vertices: Vec<u32>,
    /// Each vertex's weights to those before it.
    rows: Vec<Vec<f64>>,
    /// The rows and totals of the pivots that `rows` have not taken in yet.
    waiting: Vec<(Vec<f64>, f64)>,
}

impl Triangle {
    fn eliminate_last(&mut self) -> Option<Pivot> {
        if self.waiting.len() == BATCH {
            self.rows.iter_mut().for_each(|row| catch_up(row, &self.waiting));
            self.waiting.clear();
        }
        let (vertex, mut row) = (self.vertices.pop()? as usize, self.rows.pop()?);
        catch_up(&mut row, &self.waiting);
        let total = row.iter().sum();
        let star =
            self.vertices.iter().copied().zip(row.iter().copied()).filter(|each| each.1 > 0.0).collect();
        self.waiting.push((row, total));
        Some(Pivot { vertex, total, star })
    }
}

fn catch_up(row: &mut [f64], pivots: &[(Vec<f64>, f64)]) {
    for (other, total) in pivots {
        if other[row.len()] > 0.0 {
            let share = other[row.len()] / total;
            row.iter_mut().zip(other).for_each(|(own, other)| *own += share * other);
        }
    }
}
