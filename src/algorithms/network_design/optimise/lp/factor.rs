//! The inverse of a simplex basis: a sparse LU factorisation, with the updates of Forrest and Tomlin.
//!
//! Rows and columns are known by their place, which is their step of the elimination. An update
//! vacates one place and appends another, so it rewrites nothing and is easily taken back.

use super::elimination::{Steps, eliminate};
use super::vectors::{Entry, TINY, Vectors};

const MOST_UPDATES: usize = 100;

/// A pivot solves for three right sides, and one pass over the factors serves them all.
pub(super) type Triple = [f64; 3];

#[derive(Default)]
pub(super) struct Factor {
    pub row_at: Vec<u32>,
    pub place_of_row: Vec<u32>,
    lower_columns: Vectors,
    lower_rows: Vectors,
    /// Without the diagonal. Only the columns grow with updates.
    upper_columns: Vectors,
    upper_rows: Vectors,
    /// Of the diagonal, and 0 at a vacated place.
    reciprocals: Vec<f64>,
    /// For each update, the mix of earlier places that forms its row.
    mixes: Vectors,
    /// For each update, the place that it vacated and the reciprocal that stood there.
    vacated: Vec<Entry>,
    /// The makings of an update, from the latest solutions.
    mix: Vec<Entry>,
    spike: Vec<Entry>,
}

impl Factor {
    /// Also returns the column at each place. Fails if the matrix is singular or the work reaches `limit`.
    pub fn new(columns: &Vectors, limit: u64, work: &mut u64) -> Option<(Self, Vec<u32>)> {
        let Steps { pivots, multiples: mut lower_columns, rests: mut upper_rows } =
            eliminate(columns, limit, work)?;
        let size = pivots.len();
        *work += (10 * size + 2 * (lower_columns.entry_count() + upper_rows.entry_count())) as u64;
        let (mut place_of_row, mut place_of_column) = (vec![0; size], vec![0; size]);
        for (place, pivot) in (0..).zip(&pivots) {
            (place_of_row[pivot.row as usize], place_of_column[pivot.column as usize]) = (place, place);
        }
        lower_columns.renumber(&place_of_row);
        upper_rows.renumber(&place_of_column);
        let factor = Self {
            row_at: pivots.iter().map(|pivot| pivot.row).collect(),
            place_of_row,
            lower_rows: lower_columns.transposed(size),
            lower_columns,
            upper_columns: upper_rows.transposed(size),
            upper_rows,
            reciprocals: pivots.iter().map(|pivot| 1.0 / pivot.value).collect(),
            ..Self::default()
        };
        Some((factor, pivots.iter().map(|pivot| pivot.column).collect()))
    }

    pub fn place_count(&self) -> usize {
        self.reciprocals.len()
    }

    pub fn update_count(&self) -> usize {
        self.vacated.len()
    }

    /// Whether factorising afresh would pay.
    pub fn is_worn(&self) -> bool {
        let own = self.row_at.len() + self.lower_rows.entry_count() + self.upper_rows.entry_count();
        let added =
            self.mixes.entry_count() + self.upper_columns.entry_count() - self.upper_rows.entry_count();
        self.update_count() >= MOST_UPDATES || added > 2 * own
    }

    /// Replaces a column. The latest solutions must be for the unit row at its `place`, and first of
    /// three for the new column, which gave `pivot` there.
    pub fn replace(&mut self, place: usize, pivot: f64) {
        self.vacated.push((place as u32, std::mem::take(&mut self.reciprocals[place])));
        self.reciprocals.push(1.0 / pivot);
        self.mixes.push(self.mix.iter().copied());
        self.upper_columns.push(self.spike.iter().copied());
    }

    /// Takes back all but the first `kept` updates.
    pub fn rewind(&mut self, kept: usize) {
        for (place, reciprocal) in self.vacated.drain(kept..) {
            self.reciprocals[place as usize] = reciprocal;
        }
        self.reciprocals.truncate(self.row_at.len() + kept);
        self.upper_columns.truncate(self.row_at.len() + kept);
        self.mixes.truncate(kept);
    }

    /// Solves B·x = `right`, uses that up, and lists the places where x is not 0.
    #[inline(never)]
    pub fn solve(&mut self, right: &mut [Triple], solution: &mut Vec<(u32, Triple)>, work: &mut u64) {
        let is_tiny = |[a, b, c]: Triple| a.abs() + b.abs() + c.abs() <= TINY;
        let subtract = |entries: &[Entry], by: Triple, right: &mut [Triple]| {
            for &(at, value) in entries {
                let [a, b, c] = right[at as usize];
                right[at as usize] = [a - value * by[0], b - value * by[1], c - value * by[2]];
            }
            4 + entries.len()
        };
        let size = self.row_at.len();
        let mut steps = 2 * right.len() + self.mixes.entry_count();
        for place in 0..size {
            let entries = self.lower_columns.get(place);
            if !entries.is_empty() && !is_tiny(right[place]) {
                steps += subtract(entries, right[place], right);
            }
        }
        for update in 0..self.update_count() {
            right[size + update] = self.mixes.get(update).iter().fold([0.0; 3], |sum, &(at, value)| {
                let [a, b, c] = right[at as usize];
                [sum[0] + value * a, sum[1] + value * b, sum[2] + value * c]
            });
        }
        self.spike.clear();
        for (place, (each, &reciprocal)) in (0..).zip(right.iter().zip(&self.reciprocals)) {
            if each[0].abs() > TINY && reciprocal != 0.0 {
                self.spike.push((place, each[0]));
            }
        }
        solution.clear();
        for (place, &reciprocal) in self.reciprocals.iter().enumerate().rev() {
            let found = std::mem::take(&mut right[place]).map(|each| each * reciprocal);
            if !is_tiny(found) {
                solution.push((place as u32, found));
                steps += subtract(self.upper_columns.get(place), found, right);
            }
        }
        *work += 10 + 2 * steps as u64 / 3;
    }

    /// Solves y·B = `right`, which is 0 before `first`, uses that up, and lists the places where y is not 0.
    #[inline(never)]
    pub fn solve_transposed(
        &mut self,
        right: &mut [f64],
        first: usize,
        solution: &mut Vec<Entry>,
        work: &mut u64,
    ) {
        let size = self.row_at.len();
        let mut steps = 2 * right.len();
        self.mix.clear();
        for place in first..right.len() {
            if place >= size {
                right[place] -= self.upper_columns.dot(place, right);
                steps += self.upper_columns.get(place).len();
            }
            let found = right[place] * self.reciprocals[place];
            right[place] = 0.0;
            if found.abs() > TINY {
                right[place] = found;
                self.mix.push((place as u32, found));
                if place < size {
                    steps += 6 + self.upper_rows.subtract(place, found, right);
                }
            }
        }
        for update in (0..self.update_count()).rev() {
            let found = std::mem::take(&mut right[size + update]);
            if found.abs() > TINY {
                steps += 6 + self.mixes.subtract(update, -found, right);
            }
        }
        solution.clear();
        for place in (0..size).rev() {
            let found = std::mem::take(&mut right[place]);
            if found.abs() > TINY {
                solution.push((place as u32, found));
                steps += 6 + self.lower_rows.subtract(place, found, right);
            }
        }
        *work += 10 + steps as u64 / 3;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;

    const SIZE: usize = 30;

    /// Dominant in the row `home`, so that columns with different homes are independent.
    fn column(home: u32, random: &mut Random) -> Vec<Entry> {
        let mut entries = vec![(home, 20.0)];
        for row in (0..SIZE as u32).filter(|&row| row != home) {
            if random.below(14) == 0 {
                entries.push((row, [-1.0, 1.0, 2.0][random.below(3) as usize]));
            }
        }
        entries
    }

    /// Checks the solutions for the unit row at `place` and for `column` against `basis`, and returns the pivot.
    fn solve_both(factor: &mut Factor, basis: &[Vec<Entry>], place: usize, column: &[Entry]) -> f64 {
        let (mut right, mut row) = (vec![0.0; factor.place_count()], Vec::new());
        right[place] = 1.0;
        factor.solve_transposed(&mut right, place, &mut row, &mut 0);
        row.iter().for_each(|&(at, share)| right[factor.row_at[at as usize] as usize] = share);
        for (at, entries) in basis.iter().enumerate() {
            let product: f64 = entries.iter().map(|&(row, value)| value * right[row as usize]).sum();
            assert!((product - f64::from(at == place)).abs() < 1e-7);
        }

        let (mut rights, mut solved) = (vec![[0.0; 3]; factor.place_count()], Vec::new());
        let mut rest = [0.0; SIZE];
        for &(row, value) in column {
            (rights[factor.place_of_row[row as usize] as usize][0], rest[row as usize]) = (value, value);
        }
        factor.solve(&mut rights, &mut solved, &mut 0);
        for &(at, [share, ..]) in &solved {
            basis[at as usize].iter().for_each(|&(row, value)| rest[row as usize] -= share * value);
        }
        assert!(rest.iter().all(|value| value.abs() < 1e-7));
        solved.iter().find(|each| each.0 as usize == place).unwrap().1[0]
    }

    #[test]
    fn it_inverts_the_basis_through_updates_and_rewinds() {
        for seed in 0..40 {
            let (mut random, mut matrix) = (Random::new(seed), Vectors::default());
            (0..SIZE as u32).for_each(|home| matrix.push(column(home, &mut random)));
            let (mut factor, order) = Factor::new(&matrix, u64::MAX, &mut 0).unwrap();
            let mut bases =
                vec![order.iter().map(|&it| matrix.get(it as usize).to_vec()).collect::<Vec<_>>()];
            for _ in 0..60 {
                if random.below(10) == 0 {
                    bases.truncate(1 + random.below(bases.len() as u32) as usize);
                    factor.rewind(bases.len() - 1);
                }
                let (mut basis, home) = (bases[bases.len() - 1].clone(), random.below(SIZE as u32));
                let place = basis.iter().position(|it| it.first().is_some_and(|it| it.0 == home)).unwrap();
                let entering = column(home, &mut random);
                let pivot = solve_both(&mut factor, &basis, place, &entering);
                factor.replace(place, pivot);
                basis[place].clear();
                basis.push(entering);
                bases.push(basis);
            }
        }
    }

    #[test]
    fn a_singular_matrix_is_refused() {
        let lone_twins = [vec![(0, 1.0)], vec![(0, 2.0)], vec![(1, 1.0), (2, 1.0)]];
        let even_sum = [vec![(0, 1.0), (1, 1.0)], vec![(1, 1.0), (2, 1.0)], vec![(0, 1.0), (2, -1.0)]];
        for columns in [lone_twins, even_sum] {
            let mut matrix = Vectors::default();
            columns.into_iter().for_each(|entries| matrix.push(entries));
            assert!(Factor::new(&matrix, u64::MAX, &mut 0).is_none());
        }
    }
}
