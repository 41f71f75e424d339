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
const _: () = assert!(COLUMNS < 1 << COLUMN_BITS);
/// The journal is kept in chapters of about this many bytes, and a seek may read two in vain.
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

    #[inline]
    fn flip(&mut self, column: usize, index: usize, difference: u32) {
        let cells = &mut self.columns[column];
        if index >= cells.len() {
            cells.resize(index + 1, 0);
        }
        cells[index] ^= difference;
        if column == Column::EdgeRoleAndTag as usize {
            self.role_counts[(cells[index] ^ difference) as usize % (1 << ROLE_BITS)] -= 1;
            self.role_counts[cells[index] as usize % (1 << ROLE_BITS)] += 1;
        }
    }
}

/// The changes of some steps in a row.
///
/// A change is its index and column, a bit that says whether its difference is that of the change before it, and if not
/// that difference. A 0 ends each step.
#[derive(Default)]
struct Chapter {
    steps_before: usize,
    bytes: Vec<u8>,
}

impl Chapter {
    /// Does or undoes what leads from the state after `from` steps to that after `to`.
    fn apply(&self, [from, to]: [usize; 2], cells: &mut Cells) {
        let (bytes, mut steps, mut difference) = (&mut &self.bytes[..], self.steps_before, 0);
        let mut changes = Vec::with_capacity(bytes.len() / 2);
        while steps < to && !bytes.is_empty() {
            let header = u64::unpack(bytes);
            if header == 0 {
                steps += 1;
                continue;
            }
            if header & 1 == 0 {
                difference = u64::unpack(bytes) as u32;
            }
            if steps >= from {
                let column = (header >> 1) as usize % (1 << COLUMN_BITS) - 1;
                changes.push((column, (header >> (1 + COLUMN_BITS)) as usize, difference));
            }
        }
        // Reading all the cells first lets their cache misses overlap.
        let cell = |&(column, index, _): &(usize, usize, u32)| cells.columns[column].get(index);
        std::hint::black_box(changes.iter().filter_map(cell).fold(0, |all, cell| all ^ cell));
        changes.into_iter().for_each(|(column, index, difference)| cells.flip(column, index, difference));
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
    last_difference: u32,
    /// The cells after so many chapters.
    checkpoints: Vec<(usize, Cells)>,
}

impl Ledger {
    pub fn new(edge_count: usize) -> Self {
        let [mut latest, mut shown, start] = [(); 3].map(|()| Cells::blank(edge_count));
        for cells in [&mut latest, &mut shown] {
            cells.columns[Column::EdgeRoleAndTag as usize].reserve_exact(edge_count);
        }
        Self { latest, shown, checkpoints: vec![(0, start)], ..Self::default() }
    }

    pub fn set(&mut self, column: Column, index: u32, value: u32) {
        let difference = self.latest.get(column, index) ^ value;
        if difference == 0 {
            return;
        }
        self.latest.flip(column as usize, index as usize, difference);
        let repeats = std::mem::replace(&mut self.last_difference, difference) == difference;
        ((u64::from(index) << COLUMN_BITS | (column as u64 + 1)) << 1 | u64::from(repeats))
            .pack(&mut self.open.bytes);
        if !repeats {
            difference.pack(&mut self.open.bytes);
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
        self.open.bytes.push(0);
        self.step_count += 1;
        if self.open.bytes.len() < CHAPTER_BYTES {
            return;
        }
        self.chapters.push(Chapter { steps_before: self.open.steps_before, bytes: self.open.bytes.to_vec() });
        self.open.bytes.clear();
        (self.open.steps_before, self.last_difference) = (self.step_count, 0);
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
        let goal = self.chapter_after(to);
        let kept = self.checkpoints.iter().map(|(at, cells)| (*at, chapter(*at).steps_before, cells));
        let known = kept.chain([(self.chapters.len(), self.step_count, &self.latest)]);
        let (at, steps, cells) = known.min_by_key(|each| each.0.abs_diff(goal)).expect("the start is known");
        // Copying a byte is about eight times quicker than applying one.
        if at.abs_diff(goal) + self.latest.weight() / 8 + 1 < self.chapter_after(from).abs_diff(goal) {
            self.shown
                .columns
                .iter_mut()
                .zip(&cells.columns)
                .for_each(|(shown, kept)| shown.clone_from(kept));
            self.shown.role_counts = cells.role_counts;
            from = steps;
        }
        let stretch = [from.min(to), from.max(to)];
        if from != to {
            for index in self.chapter_after(stretch[0])..=self.chapter_after(stretch[1]) {
                chapter(index).apply(stretch, &mut self.shown);
            }
        }
        self.position = to;
    }
}
