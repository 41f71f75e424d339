//! Numbered cells, and a journal that can put them in the state after any step.
//!
//! A change is stored as old XOR new, so the same operation does and undoes it. Going back therefore
//! gives exactly what was there on the way forward, and a seek costs only the changes that it passes.
//! A long run also has checkpoints, so that no seek passes many.

#[derive(Clone, Copy)]
pub(crate) enum Column {
    EdgeRole,
    EdgeTag,
    EdgeLoad,
    EdgeNote,
    EdgeWeight,
    CutIsCovered,
    VertexMark,
    NodeIsDeleted,
    VirtualIsLive,
    CycleIsWithdrawn,
    CyclesOfLength,
    RoundsOfPurpose,
    RoleCount,
    Sum,
    Register,
}

const COLUMNS: usize = Column::Register as usize + 1;
const INDEX_BITS: u32 = 28;
/// Checkpoints are at least this many changes apart.
const LEAST_INTERVAL: usize = if cfg!(test) { 16 } else { 1 << 19 };

/// Cells that were never written hold 0.
#[derive(Clone, Default)]
pub(crate) struct Cells([Vec<u32>; COLUMNS]);

impl Cells {
    pub fn get(&self, column: Column, index: u32) -> u32 {
        self.0[column as usize].get(index as usize).copied().unwrap_or(0)
    }

    /// The 64 bits in the cells `2 * pair` and `2 * pair + 1`.
    pub fn get_wide(&self, column: Column, pair: u32) -> u64 {
        u64::from(self.get(column, 2 * pair + 1)) << 32 | u64::from(self.get(column, 2 * pair))
    }

    /// The cells of a column that are not 0, with their indices.
    pub fn nonzero(&self, column: Column) -> impl Iterator<Item = (u32, u32)> {
        (0..).zip(self.0[column as usize].iter().copied()).filter(|cell| cell.1 != 0)
    }

    fn len(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    fn apply(&mut self, change: Change) {
        let column = &mut self.0[(change.address >> INDEX_BITS) as usize];
        let index = (change.address % (1 << INDEX_BITS)) as usize;
        if index >= column.len() {
            column.resize(index + 1, 0);
        }
        column[index] ^= change.difference;
    }
}

#[derive(Clone, Copy)]
struct Change {
    address: u32,
    difference: u32,
}

#[derive(Default)]
pub(crate) struct Ledger {
    /// The cells after everything that is recorded.
    pub latest: Cells,
    /// The cells after `position` steps.
    pub shown: Cells,
    pub position: usize,
    changes: Vec<Change>,
    /// For each step, how many changes there are up to its end.
    ends: Vec<usize>,
    /// The cells after so many changes.
    checkpoints: Vec<(usize, Cells)>,
}

impl Ledger {
    pub fn set(&mut self, column: Column, index: u32, value: u32) {
        let difference = self.latest.get(column, index) ^ value;
        if difference != 0 {
            let change = Change { address: (column as u32) << INDEX_BITS | index, difference };
            self.latest.apply(change);
            self.changes.push(change);
        }
    }

    pub fn set_wide(&mut self, column: Column, pair: u32, value: u64) {
        self.set(column, 2 * pair, value as u32);
        self.set(column, 2 * pair + 1, (value >> 32) as u32);
    }

    pub fn add(&mut self, column: Column, index: u32, amount: i32) {
        self.set(column, index, self.latest.get(column, index).wrapping_add_signed(amount));
    }

    pub fn end_step(&mut self) {
        self.ends.push(self.changes.len());
        let since = self.changes.len() - self.checkpoints.last().map_or(0, |checkpoint| checkpoint.0);
        // A cell is half the size of a change, so the checkpoints never outweigh the journal.
        if since >= LEAST_INTERVAL && since >= self.latest.len() / 2 {
            self.checkpoints.push((self.changes.len(), self.latest.clone()));
        }
    }

    /// Moves `shown` to the state after `position` steps, or after the last one recorded.
    pub fn seek(&mut self, position: usize) {
        let position = position.min(self.ends.len());
        let [mut from, to] =
            [self.position, position].map(|steps| self.ends[..steps].last().copied().unwrap_or(0));
        let nearest = self.checkpoints.iter().min_by_key(|checkpoint| checkpoint.0.abs_diff(to));
        // Copying a cell is about eight times quicker than applying a change.
        if let Some((at, cells)) =
            nearest.filter(|(at, cells)| at.abs_diff(to) + cells.len() / 8 < from.abs_diff(to))
        {
            self.shown.0.iter_mut().zip(&cells.0).for_each(|(shown, kept)| shown.clone_from(kept));
            from = *at;
        }
        self.changes[from.min(to)..from.max(to)].iter().for_each(|&change| self.shown.apply(change));
        self.position = position;
    }
}
