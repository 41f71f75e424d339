//! Numbered cells, and a journal that can put them in the state after any step.
//!
//! A change is stored as old XOR new, so the same operation does and undoes it. Going back therefore
//! gives exactly what was there on the way forward, and a seek costs only the changes that it passes.
//! A long run also has checkpoints, so that no seek passes many.

use crate::trace::Pack;

#[derive(Clone, Copy)]
pub(crate) enum Column {
    EdgeRoleAndTag,
    EdgeLoad,
    EdgeNote,
    EdgeWeight,
    CutIsCovered,
    VertexMark,
    NodeIsDeleted,
    CycleIsWithdrawn,
    CyclesOfLength,
    RoundsOfPurpose,
    Sum,
    Register,
}

const COLUMNS: usize = Column::Register as usize + 1;
/// An edge's role takes the lowest bits of its cell.
pub(super) const ROLE_BITS: u32 = 5;
const COLUMN_BITS: u32 = 4;
const _: () = assert!(COLUMNS <= 1 << COLUMN_BITS);
/// The journal is kept in chapters of about this many bytes.
const CHAPTER_BYTES: usize = if cfg!(test) { 32 } else { 1 << 14 };
/// Checkpoints are at least this many chapters apart.
const LEAST_INTERVAL: usize = if cfg!(test) { 2 } else { 64 };

/// Cells that were never written hold 0.
#[derive(Clone, Default)]
pub(crate) struct Cells {
    columns: [Vec<u32>; COLUMNS],
    /// How many edges have each role. Nearly every step changes these, so they are worked out, not journalled.
    role_counts: [u32; 1 << ROLE_BITS],
}

impl Cells {
    /// All edges have the first role.
    fn blank(edge_count: usize) -> Self {
        let mut cells = Self::default();
        cells.role_counts[0] = edge_count as u32;
        cells
    }

    pub fn get(&self, column: Column, index: u32) -> u32 {
        self.columns[column as usize].get(index as usize).copied().unwrap_or(0)
    }

    /// The 64 bits in the cells `2 * pair` and `2 * pair + 1`.
    pub fn get_wide(&self, column: Column, pair: u32) -> u64 {
        u64::from(self.get(column, 2 * pair + 1)) << 32 | u64::from(self.get(column, 2 * pair))
    }

    /// The cells of a column that are not 0, with their indices.
    pub fn nonzero(&self, column: Column) -> impl Iterator<Item = (u32, u32)> {
        (0..).zip(self.columns[column as usize].iter().copied()).filter(|cell| cell.1 != 0)
    }

    pub fn column(&self, column: Column) -> &[u32] {
        &self.columns[column as usize]
    }

    /// Their memory, in chapters of the journal.
    fn weight(&self) -> usize {
        self.columns.iter().map(|column| size_of_val(&column[..])).sum::<usize>() / CHAPTER_BYTES
    }

    pub fn count(&self, role: usize) -> usize {
        self.role_counts[role] as usize
    }

    /// Returns what the cell then holds.
    #[inline(always)]
    fn flip_uncounted(&mut self, column: usize, index: usize, difference: u32) -> u32 {
        let cells = &mut self.columns[column];
        if index >= cells.len() {
            cells.resize(index + 1, 0);
        }
        cells[index] ^= difference;
        cells[index]
    }

    fn flip(&mut self, column: usize, index: usize, difference: u32) {
        let cell = self.flip_uncounted(column, index, difference);
        if column == Column::EdgeRoleAndTag as usize {
            self.role_counts[(cell ^ difference) as usize % (1 << ROLE_BITS)] -= 1;
            self.role_counts[cell as usize % (1 << ROLE_BITS)] += 1;
        }
    }
}

/// The changes of some steps in a row. They have a fixed width, since a seek may pass half a million.
#[derive(Clone, Default)]
struct Chapter {
    steps_before: usize,
    /// Those after these steps.
    role_counts: [u32; 1 << ROLE_BITS],
    /// A cell's index and column, and a bit that says whether it takes the next of the differences, or else the last again.
    changes: Vec<u32>,
    differences: Vec<u32>,
    /// How many changes each step makes, packed.
    counts: Vec<u8>,
}

impl Chapter {
    fn after(steps_before: usize, cells: &Cells) -> Self {
        Self { steps_before, role_counts: cells.role_counts, ..Self::default() }
    }

    fn push(&mut self, column: Column, index: u32, difference: u32) {
        assert!(index.leading_zeros() > COLUMN_BITS, "so many cells would not fit in memory");
        let is_new = self.differences.last() != Some(&difference);
        self.changes.push((index << COLUMN_BITS | column as u32) << 1 | u32::from(is_new));
        self.differences.extend(is_new.then_some(difference));
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.changes[..]) + size_of_val(&self.differences[..]) + self.counts.len()
    }

    /// How many of its changes lead to the state after so many `steps` of the run.
    fn changes_until(&self, steps: usize) -> usize {
        let (bytes, own) = (&mut &self.counts[..], steps.saturating_sub(self.steps_before));
        // Each count takes a byte at least.
        if own >= bytes.len() {
            return self.changes.len();
        }
        std::iter::from_fn(|| (!bytes.is_empty()).then(|| usize::unpack(bytes))).take(own).sum()
    }

    /// Has `flip` do or undo its changes between the states after so many `steps`.
    #[inline(never)]
    fn apply(&self, steps: [usize; 2], mut flip: impl FnMut(usize, usize, u32)) {
        let [a, b] = steps.map(|steps| self.changes_until(steps));
        let is_new = |change: u32| (change & 1) as usize;
        let mut taken: usize = self.changes[..a.min(b)].iter().copied().map(is_new).sum();
        for &change in &self.changes[a.min(b)..a.max(b)] {
            taken += is_new(change);
            let (index, column) = (change >> (1 + COLUMN_BITS), (change >> 1) % (1 << COLUMN_BITS));
            flip(column as usize, index as usize, self.differences[taken - 1]);
        }
    }
}

#[derive(Default)]
pub(crate) struct Ledger {
    /// The cells after everything that is recorded.
    pub latest: Cells,
    /// The cells after `position` steps.
    pub shown: Cells,
    pub position: usize,
    step_count: usize,
    chapters: Vec<Chapter>,
    open: Chapter,
    /// How many of its changes belong to steps that have ended.
    counted: usize,
    /// The cells after so many chapters.
    checkpoints: Vec<(usize, Cells)>,
}

impl Ledger {
    pub fn new(edge_count: usize) -> Self {
        let [mut latest, mut shown, start] = [(); 3].map(|()| Cells::blank(edge_count));
        for cells in [&mut latest, &mut shown] {
            cells.columns[Column::EdgeRoleAndTag as usize].reserve_exact(edge_count);
        }
        Self {
            latest,
            shown,
            open: Chapter::after(0, &start),
            checkpoints: vec![(0, start)],
            ..Self::default()
        }
    }

    pub fn set(&mut self, column: Column, index: u32, value: u32) {
        let difference = self.latest.get(column, index) ^ value;
        if difference == 0 {
            return;
        }
        self.latest.flip(column as usize, index as usize, difference);
        self.open.push(column, index, difference);
    }

    pub fn set_wide(&mut self, column: Column, pair: u32, value: u64) {
        self.set(column, 2 * pair, value as u32);
        self.set(column, 2 * pair + 1, (value >> 32) as u32);
    }

    pub fn add(&mut self, column: Column, index: u32, amount: i32) {
        self.set(column, index, self.latest.get(column, index).wrapping_add_signed(amount));
    }

    pub fn end_step(&mut self) {
        (self.open.changes.len() - self.counted).pack(&mut self.open.counts);
        (self.step_count, self.counted) = (self.step_count + 1, self.open.changes.len());
        if self.open.bytes() < CHAPTER_BYTES {
            return;
        }
        // A copy has no room to spare.
        self.chapters.push(self.open.clone());
        (self.open, self.counted) = (Chapter::after(self.step_count, &self.latest), 0);
        let since = self.chapters.len() - self.checkpoints.last().map_or(0, |checkpoint| checkpoint.0);
        // So the checkpoints always take less than the journal does.
        if since >= LEAST_INTERVAL.max(self.latest.weight() * 9 / 8) {
            self.checkpoints.push((self.chapters.len(), self.latest.clone()));
        }
    }

    /// The index of the chapter that goes on from the state after so many `steps`.
    fn chapter_after(&self, steps: usize) -> usize {
        let begun = self.chapters.partition_point(|chapter| chapter.steps_before <= steps);
        (begun + usize::from(self.open.steps_before <= steps)) - 1
    }

    /// Moves `shown` to the state after `position` steps, or after the last one recorded.
    pub fn seek(&mut self, position: usize) {
        let (mut from, to) = (self.position, position.min(self.step_count));
        let chapter = |index: usize| self.chapters.get(index).unwrap_or(&self.open);
        let (mut here, goal) = (self.chapter_after(from), self.chapter_after(to));
        if here != goal {
            let kept = self.checkpoints.iter().map(|(at, cells)| (*at, chapter(*at).steps_before, cells));
            let known = kept.chain([(self.chapters.len(), self.step_count, &self.latest)]);
            let (at, steps, cells) =
                known.min_by_key(|each| each.0.abs_diff(goal)).expect("the start is known");
            // Copying a byte is about four times quicker than applying one.
            if at.abs_diff(goal) + self.latest.weight() / 4 + 1 < here.abs_diff(goal) {
                self.shown.columns.clone_from(&cells.columns);
                (here, from) = (at, steps);
            }
            // Counting roles on the way would make each change wait for the cache miss of the one before.
            let start = chapter(goal).steps_before;
            for index in here.min(goal)..=here.max(goal) {
                chapter(index).apply([from, start], |column, cell, difference| {
                    self.shown.flip_uncounted(column, cell, difference);
                });
            }
            (from, self.shown.role_counts) = (start, chapter(goal).role_counts);
        }
        chapter(goal).apply([from, to], |column, cell, difference| self.shown.flip(column, cell, difference));
        self.position = to;
    }
}
