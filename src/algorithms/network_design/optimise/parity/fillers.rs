//! The vertices that have just k edges, all whole.
//!
//! Adding the row of one to a sum leaves its cut as violated as it was. But where most of its edges
//! were odd, they are spared the rounding, so the cut is sparser and holds off more solutions.

use super::super::lp::Row;
use super::super::relaxation::Relaxation;
use super::total::Total;
use crate::graph::Multigraph;

pub(super) struct Fillers<'a> {
    shape: &'a Multigraph,
    /// For each vertex that is one.
    rows: Vec<Option<&'a Row>>,
    /// How much each edge matters.
    weights: Vec<f64>,
    /// For each filler, half the weight of its edges.
    thresholds: Vec<f64>,
    /// For each filler, the weight of its odd edges. All zeros between sums.
    odd_weights: Vec<f64>,
}

impl<'a> Fillers<'a> {
    pub fn new(relaxation: &'a Relaxation, work: &mut u64) -> Self {
        let (shape, lp) = (relaxation.problem.shape, &relaxation.lp);
        *work += (shape.edge_count() / 4 + 4 * shape.vertex_count() + 4 * lp.columns().count()) as u64;
        let mut weights = vec![0.0; shape.edge_count()];
        lp.columns().for_each(|edge| weights[edge as usize] = lp.mobility(edge));
        let is_whole = |row: &&Row| row.terms.iter().all(|&(edge, _)| !lp.is_fractional(edge));
        let rows: Vec<_> =
            shape.vertices().map(|vertex| relaxation.tight_row(vertex).filter(is_whole)).collect();
        let half = |row: &Row| row.terms.iter().map(|&(edge, _)| weights[edge as usize]).sum::<f64>() / 2.0;
        let thresholds = rows.iter().map(|row| row.map_or(0.0, half)).collect();
        Self { shape, odd_weights: vec![0.0; rows.len()], rows, weights, thresholds }
    }

    /// Greedily adds to `total` the rows that lessen the weight of its odd edges.
    #[inline(never)]
    pub fn fill(&mut self, total: &mut Total, work: &mut u64) {
        *work += 2 * total.columns().len() as u64;
        let mut met = Vec::new();
        for &edge in total.columns().iter().filter(|&&edge| total.is_odd(edge)) {
            for end in self.shape.ends(edge).into_iter().filter(|&end| self.rows[end as usize].is_some()) {
                self.odd_weights[end as usize] += self.weights[edge as usize];
                met.push(end);
            }
        }
        let (mut used, mut next) = (Vec::new(), 0);
        while let Some(&vertex) = met.get(next) {
            (next, *work) = (next + 1, *work + 2);
            let helps = self.odd_weights[vertex as usize] > self.thresholds[vertex as usize];
            let Some(row) = self.rows[vertex as usize].take_if(|_| helps) else { continue };
            used.push((vertex, row));
            total.add(row, work);
            for &(edge, _) in &row.terms {
                let (other, weight) = (self.shape.opposite(edge, vertex), self.weights[edge as usize]);
                self.odd_weights[other as usize] += if total.is_odd(edge) { weight } else { -weight };
                met.push(other);
            }
        }
        met.into_iter().for_each(|vertex| self.odd_weights[vertex as usize] = 0.0);
        used.into_iter().for_each(|(vertex, row)| self.rows[vertex as usize] = Some(row));
    }
}
