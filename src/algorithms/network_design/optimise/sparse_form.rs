//! Rewrites a cut with fewer terms, by subtracting the equations of vertices.
//!
//! A parity cut counts every edge within some sets of vertices. The equations cancel those, and leave
//! the edges across the borders and one excess for each vertex, few of which are ever in a basis.

use super::lp::{Lp, Row};
use crate::graph::{Multigraph, NONE, VertexId};

/// Multiples of an equation are below this.
const MULTIPLES: usize = 32;

pub(super) struct Rewriter<'a> {
    shape: &'a Multigraph,
    /// All zeros between calls: twice the coefficient of each edge, and the multiple of each vertex.
    doubled: Vec<i32>,
    multiples: Vec<i32>,
    term_counts: Vec<u32>,
}

impl<'a> Rewriter<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        let (doubled, size) = (vec![0; shape.edge_count()], shape.vertex_count());
        Self { shape, doubled, multiples: vec![0; size], term_counts: vec![0; size] }
    }

    /// A row that says the same as `row` wherever the equations hold, and is no longer.
    /// `excesses` has the column of each vertex's excess, or [`NONE`] if it has no equation.
    #[inline(never)]
    pub fn rewrite(&mut self, row: &Row, lp: &Lp, excesses: &[u32], work: &mut u64) -> Row {
        *work += 50 + 3 * row.terms.len() as u64;
        let equation = |vertex: VertexId| lp.row_of(excesses[vertex as usize]);
        let mut vertices = Vec::new();
        for &(edge, coefficient) in &row.terms {
            self.doubled[edge as usize] = 2 * coefficient;
            for end in self.shape.ends(edge) {
                if self.term_counts[end as usize] == 0 {
                    vertices.push(end);
                }
                self.term_counts[end as usize] += 1;
            }
        }
        vertices.retain(|&vertex| {
            let count = std::mem::take(&mut self.term_counts[vertex as usize]) as usize;
            excesses[vertex as usize] != NONE && 2 * count > equation(vertex).terms.len()
        });
        // Each end first takes half of what is common at it, and then answers to its neighbours.
        for &vertex in &vertices {
            self.multiples[vertex as usize] = self.commonest(vertex, equation(vertex), |_| 0, work) / 2;
        }
        for &vertex in &vertices {
            self.multiples[vertex as usize] =
                self.commonest(vertex, equation(vertex), |other| self.multiples[other as usize], work);
        }

        let mut sparse = Row { terms: Vec::new(), need: 2 * row.need };
        let mut edges: Vec<u32> = row.terms.iter().map(|&(edge, _)| edge).collect();
        for vertex in vertices {
            let multiple = std::mem::take(&mut self.multiples[vertex as usize]);
            if multiple > 0 {
                let equation = equation(vertex);
                for &(edge, _) in &equation.terms {
                    if self.doubled[edge as usize] == 0 {
                        edges.push(edge);
                    }
                    self.doubled[edge as usize] -= multiple;
                }
                sparse.terms.push((excesses[vertex as usize], multiple));
                sparse.need -= multiple * equation.need;
            }
        }
        let terms = edges.into_iter().map(|edge| (edge, std::mem::take(&mut self.doubled[edge as usize])));
        sparse.terms.extend(terms.filter(|&(_, coefficient)| coefficient != 0));
        if sparse.terms.len() < row.terms.len() { sparse } else { row.clone() }
    }

    /// The multiple of the `equation` of `vertex` that cancels most terms, after what its neighbours have `taken`.
    fn commonest(
        &self,
        vertex: VertexId,
        equation: &Row,
        taken: impl Fn(VertexId) -> i32,
        work: &mut u64,
    ) -> i32 {
        *work += 6 + equation.terms.len() as u64;
        let (mut votes, mut best) = ([0u32; MULTIPLES], 0);
        for &(edge, _) in &equation.terms {
            let rest = self.doubled[edge as usize] - taken(self.shape.opposite(edge, vertex));
            if let Ok(rest @ ..MULTIPLES) = usize::try_from(rest) {
                votes[rest] += 1;
                best = if votes[rest] > votes[best] { rest } else { best };
            }
        }
        best as i32
    }
}
