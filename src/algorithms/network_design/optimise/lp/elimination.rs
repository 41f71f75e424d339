//! Sparse Gaussian elimination of a simplex basis.

use super::vectors::{Entry, TINY, Vectors};
use crate::graph::NONE;

/// A pivot must be at least this share of the largest entry of its column.
const STABILITY: f64 = 0.1;

#[derive(Clone, Copy)]
pub(super) struct Pivot {
    pub row: u32,
    pub column: u32,
    pub value: f64,
}

/// For each step: the pivot, the multiples of its row that cleared its column, and the rest of that row.
#[derive(Default)]
pub(super) struct Steps {
    pub pivots: Vec<Pivot>,
    pub multiples: Vectors,
    pub rests: Vectors,
}

/// Eliminates the square matrix with these `columns`, unless it is singular or the work reaches `limit`.
#[inline(never)]
pub(super) fn eliminate(columns: &Vectors, limit: u64, work: &mut u64) -> Option<Steps> {
    let mut steps = Steps::default();
    let mut nucleus = peel(columns, &mut steps, work)?;
    while steps.pivots.len() < columns.count() {
        let pivot = nucleus.choose(work).filter(|_| *work < limit)?;
        nucleus.eliminate(pivot, &mut steps, work);
    }
    Some(steps)
}

/// Takes the pivots that are alone in their column or row, which need no arithmetic, and returns what is left.
fn peel(columns: &Vectors, steps: &mut Steps, work: &mut u64) -> Option<Nucleus> {
    let size = columns.count();
    *work += (20 * size + 3 * columns.entry_count()) as u64;
    let rows = columns.transposed(size);
    let lengths = |lines: &Vectors| (0..size).map(|index| lines.get(index).len() as u32).collect::<Vec<_>>();
    let ones = |counts: &[u32]| (0..size as u32).filter(|&index| counts[index as usize] == 1).collect();
    // A line that is done has the count `NONE`.
    let (mut in_column, mut in_row) = (lengths(columns), lengths(&rows));
    let mut lone: Vec<u32> = ones(&in_column);
    while let Some(column) = lone.pop() {
        let &(row, value) = columns.get(column as usize).iter().find(|it| in_row[it.0 as usize] != NONE)?;
        (in_column[column as usize], in_row[row as usize]) = (NONE, NONE);
        steps.pivots.push(Pivot { row, column, value });
        steps.multiples.push([]);
        steps.rests.push(take_out(rows.get(row as usize), &mut in_column, &mut lone));
    }
    lone = ones(&in_row);
    while let Some(row) = lone.pop() {
        let &(column, value) = rows.get(row as usize).iter().find(|it| in_column[it.0 as usize] != NONE)?;
        (in_column[column as usize], in_row[row as usize]) = (NONE, NONE);
        steps.pivots.push(Pivot { row, column, value });
        let others = take_out(columns.get(column as usize), &mut in_row, &mut lone);
        steps.multiples.push(others.map(|(row, entry)| (row, entry / value)));
        steps.rests.push([]);
    }

    let mut nucleus = Nucleus {
        rows: vec![Vec::new(); size],
        columns: vec![Vec::new(); size],
        counts: vec![0; size],
        by_count: Vec::new(),
        least_count: 0,
        dense: vec![0.0; size],
    };
    for index in 0..size {
        if in_row[index] != NONE {
            let row = &mut nucleus.rows[index];
            row.reserve(2 * in_row[index] as usize);
            row.extend(rows.get(index).iter().filter(|it| in_column[it.0 as usize] != NONE));
            *work += 40 + 2 * row.len() as u64;
        }
        if in_column[index] != NONE {
            let column = &mut nucleus.columns[index];
            column.reserve(2 * in_column[index] as usize);
            column
                .extend(columns.get(index).iter().map(|it| it.0).filter(|&row| in_row[row as usize] != NONE));
            nucleus.counts[index] = in_column[index];
            nucleus.file(index as u32);
        }
    }
    Some(nucleus)
}

/// The entries of a `line` in the crossing lines that are not done. Those left with one entry join `lone`.
fn take_out(line: &[Entry], counts: &mut [u32], lone: &mut Vec<u32>) -> impl Iterator<Item = Entry> {
    line.iter().copied().filter(|&(crossing, _)| {
        let count = &mut counts[crossing as usize];
        if *count == NONE {
            return false;
        }
        *count -= 1;
        if *count == 1 {
            lone.push(crossing);
        }
        true
    })
}

/// The part of a matrix that is still to be eliminated.
struct Nucleus {
    rows: Vec<Vec<Entry>>,
    /// The rows in which each column has, or once had, an entry.
    columns: Vec<Vec<u32>>,
    counts: Vec<u32>,
    /// The columns that have, or once had, each count.
    by_count: Vec<Vec<u32>>,
    least_count: usize,
    /// The pivot's row, spread out; otherwise zeros.
    dense: Vec<f64>,
}

impl Nucleus {
    fn file(&mut self, column: u32) {
        let count = self.counts[column as usize] as usize;
        if count >= self.by_count.len() {
            self.by_count.resize(count + 1, Vec::new());
        }
        self.by_count[count].push(column);
        self.least_count = self.least_count.min(count);
    }

    /// The shortest row of a shortest column causes little fill.
    fn choose(&mut self, work: &mut u64) -> Option<Pivot> {
        let column = loop {
            *work += 2;
            match self.by_count.get_mut(self.least_count)?.pop() {
                Some(column) if self.counts[column as usize] as usize == self.least_count => break column,
                Some(_) => {}
                None => self.least_count += 1,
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

    fn eliminate(&mut self, pivot: Pivot, steps: &mut Steps, work: &mut u64) {
        let mut source = std::mem::take(&mut self.rows[pivot.row as usize]);
        source.retain(|entry| entry.0 != pivot.column);
        let targets = std::mem::take(&mut self.columns[pivot.column as usize]);
        steps.multiples.push(targets.into_iter().filter_map(|index| {
            let row = &mut self.rows[index as usize];
            *work += 4 + row.len() as u64;
            let at = row.iter().position(|entry| entry.0 == pivot.column)?;
            let multiple = row.swap_remove(at).1 / pivot.value;
            self.subtract(index, multiple, &source, work);
            Some((index, multiple))
        }));
        self.counts[pivot.column as usize] = NONE;
        for &(column, _) in &source {
            self.counts[column as usize] -= 1;
            self.file(column);
        }
        steps.pivots.push(pivot);
        steps.rests.push(source);
    }

    fn subtract(&mut self, index: u32, multiple: f64, source: &[Entry], work: &mut u64) {
        let row = &mut self.rows[index as usize];
        *work += (row.len() / 2 + 2 * source.len()) as u64;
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
