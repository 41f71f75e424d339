/// Anything smaller is what rounding left of a zero.
pub(super) const TINY: f64 = 1e-11;

pub(super) type Entry = (u32, f64);

/// Sparse vectors, stored end to end.
pub(super) struct Vectors {
    starts: Vec<u32>,
    entries: Vec<Entry>,
}

impl Default for Vectors {
    fn default() -> Self {
        Self { starts: vec![0], entries: Vec::new() }
    }
}

impl Vectors {
    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    pub fn get(&self, index: usize) -> &[Entry] {
        &self.entries[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    pub fn push(&mut self, entries: impl IntoIterator<Item = Entry>) {
        self.entries.extend(entries);
        self.starts.push(self.entries.len() as u32);
    }

    pub fn truncate(&mut self, count: usize) {
        self.starts.truncate(count + 1);
        self.entries.truncate(self.starts[count] as usize);
    }

    pub fn renumber(&mut self, numbers: &[u32]) {
        self.entries.iter_mut().for_each(|entry| entry.0 = numbers[entry.0 as usize]);
    }

    /// The `count` columns of the matrix that has these rows.
    pub fn transposed(&self, count: usize) -> Self {
        let mut starts = vec![0u32; count + 1];
        self.entries.iter().for_each(|&(at, _)| starts[at as usize + 1] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += std::mem::replace(start, total);
        }
        let mut entries = vec![(0, 0.0); self.entries.len()];
        for index in 0..self.count() {
            for &(at, value) in self.get(index) {
                let next = &mut starts[at as usize + 1];
                entries[*next as usize] = (index as u32, value);
                *next += 1;
            }
        }
        Self { starts, entries }
    }

    /// Subtracts `factor` times one vector from `dense`, and returns the number of its entries.
    pub fn subtract(&self, index: usize, factor: f64, dense: &mut [f64]) -> usize {
        let entries = self.get(index);
        entries.iter().for_each(|&(at, value)| dense[at as usize] -= factor * value);
        entries.len()
    }

    pub fn dot(&self, index: usize, dense: &[f64]) -> f64 {
        self.get(index).iter().fold(0.0, |sum, &(at, value)| sum + value * dense[at as usize])
    }
}
