//! The inverse of a simplex basis: a sparse LU factorisation, and one eta vector for each pivot since.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Anything smaller is what rounding left of a zero.
pub(super) const TINY: f64 = 1e-11;
/// A pivot must be at least this share of the largest entry of its column.
const STABILITY: f64 = 0.1;

type Entry = (u32, f64);

/// Sparse vectors, stored end to end.
#[derive(Clone, Default)]
pub(super) struct Vectors {
    ends: Vec<u32>,
    entries: Vec<Entry>,
}

impl Vectors {
    fn push(&mut self, entries: impl IntoIterator<Item = Entry>) {
        self.entries.extend(entries);
        self.ends.push(self.entries.len() as u32);
    }

    /// Groups `entries` by the vector, of `count`, that each belongs to.
    pub fn gather(count: usize, entries: impl Iterator<Item = (u32, Entry)> + Clone) -> Self {
        let mut ends = vec![0u32; count];
        entries.clone().for_each(|(vector, _)| ends[vector as usize] += 1);
        let mut total = 0;
        for end in &mut ends {
            total += std::mem::replace(end, total);
        }
        let mut placed = vec![(0, 0.0); total as usize];
        entries.for_each(|(vector, entry)| {
            placed[ends[vector as usize] as usize] = entry;
            ends[vector as usize] += 1;
        });
        Self { ends, entries: placed }
    }

    pub fn get(&self, index: usize) -> &[Entry] {
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.entries[start as usize..self.ends[index] as usize]
    }

    /// Subtracts `factor` times one vector from `dense`.
    pub fn subtract(&self, index: usize, factor: f64, dense: &mut [f64], work: &mut u64) {
        let entries = self.get(index);
        *work += 1 + entries.len() as u64 / 2;
        entries.iter().for_each(|&(at, value)| dense[at as usize] -= factor * value);
    }

    fn dot(&self, index: usize, dense: &[f64]) -> f64 {
        self.get(index).iter().fold(0.0, |sum, &(at, value)| sum + value * dense[at as usize])
    }
}

#[derive(Clone, Copy)]
struct Pivot {
    row: u32,
    column: u32,
    value: f64,
}

#[derive(Clone, Default)]
pub(super) struct Factor {
    pivots: Vec<Pivot>,
    /// The multiples of a pivot's row that were subtracted from others, and that row.
    lower: Vectors,
    lower_rows: Vec<u32>,
    /// In the order of the pivots, and without them.
    upper_rows: Vectors,
    upper_columns: Vectors,
    etas: Vectors,
    eta_pivots: Vec<Entry>,
}

impl Factor {
    /// Factorises the square matrix with these `rows`, unless it is singular or the work reaches `limit`.
    pub fn new(rows: Vec<Vec<Entry>>, limit: u64, work: &mut u64) -> Option<Self> {
        let size = rows.len();
        let mut active = Active::new(rows, work);
        let mut factor = Self::default();
        for _ in 0..size {
            let pivot = active.choose(work).filter(|_| *work < limit)?;
            let (row, multiples) = active.eliminate(pivot, work);
            factor.pivots.push(pivot);
            factor.upper_rows.push(row);
            if !multiples.is_empty() {
                factor.lower.push(multiples);
                factor.lower_rows.push(pivot.row);
            }
        }
        let entries = factor.pivots.iter().enumerate().flat_map(|(step, pivot)| {
            factor.upper_rows.get(step).iter().map(|&(column, value)| (column, (pivot.row, value)))
        });
        factor.upper_columns = Vectors::gather(size, entries);
        Some(factor)
    }

    /// Whether factorising afresh would pay.
    pub fn is_worn(&self) -> bool {
        let own_size = self.pivots.len() + self.lower.entries.len() + self.upper_rows.entries.len();
        self.eta_pivots.len() >= 100 || self.etas.entries.len() as u64 > 8 * own_size as u64
    }

    pub fn is_fresh(&self) -> bool {
        self.eta_pivots.is_empty()
    }

    /// Replaces the basis's column at `place` by the one for which `solve` gave `solved`.
    pub fn replace(&mut self, place: usize, solved: &[f64]) {
        let entries = (0..).zip(solved.iter().copied());
        self.etas.push(entries.filter(|&(at, value)| value.abs() > TINY && at as usize != place));
        self.eta_pivots.push((place as u32, solved[place]));
    }

    /// Solves B·x = `right`.
    pub fn solve(&self, mut right: Vec<f64>, work: &mut u64) -> Vec<f64> {
        *work += 10 + right.len() as u64;
        for (index, &row) in self.lower_rows.iter().enumerate() {
            if right[row as usize] != 0.0 {
                self.lower.subtract(index, right[row as usize], &mut right, work);
            }
        }
        let mut result = vec![0.0; right.len()];
        for &Pivot { row, column, value } in self.pivots.iter().rev() {
            if right[row as usize].abs() > TINY {
                result[column as usize] = right[row as usize] / value;
                self.upper_columns.subtract(column as usize, result[column as usize], &mut right, work);
            }
        }
        for (index, &(place, value)) in self.eta_pivots.iter().enumerate() {
            if result[place as usize] != 0.0 {
                result[place as usize] /= value;
                self.etas.subtract(index, result[place as usize], &mut result, work);
            }
        }
        result
    }

    /// Solves y·B = `right`.
    pub fn solve_transposed(&self, mut right: Vec<f64>, work: &mut u64) -> Vec<f64> {
        *work += 10 + (right.len() + (self.etas.entries.len() + self.lower.entries.len()) / 2) as u64;
        for (index, &(place, value)) in self.eta_pivots.iter().enumerate().rev() {
            right[place as usize] = (right[place as usize] - self.etas.dot(index, &right)) / value;
        }
        let mut result = vec![0.0; right.len()];
        for (step, &Pivot { row, column, value }) in self.pivots.iter().enumerate() {
            if right[column as usize].abs() > TINY {
                result[row as usize] = right[column as usize] / value;
                self.upper_rows.subtract(step, result[row as usize], &mut right, work);
            }
        }
        for (index, &row) in self.lower_rows.iter().enumerate().rev() {
            result[row as usize] -= self.lower.dot(index, &result);
        }
        result
    }
}

/// The part of a matrix that is still to be eliminated.
struct Active {
    rows: Vec<Vec<Entry>>,
    /// The rows in which each column has, or once had, an entry.
    columns: Vec<Vec<u32>>,
    counts: Vec<u32>,
    /// Pivots in these cause no fill. They may be out of date, as may `by_count`.
    lone_columns: Vec<u32>,
    lone_rows: Vec<u32>,
    by_count: BinaryHeap<Reverse<(u32, u32)>>,
    /// The pivot's row, spread out; otherwise zeros.
    dense: Vec<f64>,
}

impl Active {
    fn new(rows: Vec<Vec<Entry>>, work: &mut u64) -> Self {
        let size = rows.len() as u32;
        let mut columns = vec![Vec::new(); rows.len()];
        for (index, row) in (0..).zip(&rows) {
            *work += 50 + 6 * row.len() as u64;
            row.iter().for_each(|&(column, _)| columns[column as usize].push(index));
        }
        let counts: Vec<u32> = columns.iter().map(|rows| rows.len() as u32).collect();
        Self {
            lone_columns: (0..size).filter(|&column| counts[column as usize] == 1).collect(),
            lone_rows: (0..size).filter(|&row| rows[row as usize].len() == 1).collect(),
            by_count: counts.iter().copied().zip(0..).map(Reverse).collect(),
            dense: vec![0.0; rows.len()],
            rows,
            columns,
            counts,
        }
    }

    fn choose(&mut self, work: &mut u64) -> Option<Pivot> {
        let column = loop {
            if let Some(column) = self.lone_columns.pop() {
                if self.counts[column as usize] == 1 {
                    break column;
                }
            } else if let Some(row) = self.lone_rows.pop() {
                if let [(column, value)] = self.rows[row as usize][..] {
                    return Some(Pivot { row, column, value });
                }
            } else {
                let Reverse((count, column)) = self.by_count.pop()?;
                *work += 10;
                match self.counts[column as usize] {
                    0 => {}
                    now if now <= count => break column,
                    now => self.by_count.push(Reverse((now, column))),
                }
            }
        };
        let entries = self.columns[column as usize].iter().filter_map(|&row| {
            let &(_, value) = self.rows[row as usize].iter().find(|entry| entry.0 == column)?;
            Some(Pivot { row, column, value })
        });
        let largest = entries.clone().fold(0.0, |largest, entry| entry.value.abs().max(largest));
        entries
            .filter(|entry| entry.value.abs() >= STABILITY * largest)
            .min_by_key(|entry| self.rows[entry.row as usize].len())
    }

    /// Returns the rest of the pivot's row, and the multiples of it that cleared the pivot's column.
    fn eliminate(&mut self, pivot: Pivot, work: &mut u64) -> (Vec<Entry>, Vec<Entry>) {
        let mut source = std::mem::take(&mut self.rows[pivot.row as usize]);
        source.retain(|entry| entry.0 != pivot.column);
        let mut multiples = Vec::new();
        for index in std::mem::take(&mut self.columns[pivot.column as usize]) {
            let row = &mut self.rows[index as usize];
            *work += 1 + row.len() as u64;
            let Some(at) = row.iter().position(|entry| entry.0 == pivot.column) else { continue };
            let multiple = row.swap_remove(at).1 / pivot.value;
            multiples.push((index, multiple));
            if !source.is_empty() {
                self.subtract(index, multiple, &source, work);
            }
            if self.rows[index as usize].len() == 1 {
                self.lone_rows.push(index);
            }
        }
        self.counts[pivot.column as usize] = 0;
        for &(column, _) in &source {
            self.counts[column as usize] -= 1;
            match self.counts[column as usize] {
                1 => self.lone_columns.push(column),
                count => self.by_count.push(Reverse((count, column))),
            }
        }
        (source, multiples)
    }

    fn subtract(&mut self, index: u32, multiple: f64, source: &[Entry], work: &mut u64) {
        let row = &mut self.rows[index as usize];
        *work += (row.len() + 2 * source.len()) as u64;
        source.iter().for_each(|&(column, value)| self.dense[column as usize] = multiple * value);
        row.retain_mut(|(column, value)| {
            *value -= std::mem::take(&mut self.dense[*column as usize]);
            let stays = value.abs() > TINY;
            self.counts[*column as usize] -= u32::from(!stays);
            stays
        });
        for &(column, _) in source {
            let fill = -std::mem::take(&mut self.dense[column as usize]);
            if fill.abs() > TINY {
                row.push((column, fill));
                self.columns[column as usize].push(index);
                self.counts[column as usize] += 1;
            }
        }
    }
}
