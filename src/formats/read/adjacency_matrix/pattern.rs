//! What tells an adjacency matrix from another square of numbers.

pub struct Pattern {
    pub is_hollow: bool,
    is_symmetric: bool,
    is_binary: bool,
    entries: usize,
}

impl Pattern {
    /// The `rows` are as long as they are many, with 0 for no edge.
    pub fn of(rows: &[Vec<f64>]) -> Self {
        let cells = || rows.iter().flatten();
        Self {
            is_hollow: rows.iter().enumerate().all(|(index, row)| row[index] == 0.0),
            is_symmetric: rows
                .iter()
                .enumerate()
                .all(|(index, row)| row.iter().zip(rows).all(|(cell, other)| *cell == other[index])),
            is_binary: cells().all(|cell| [0.0, 1.0].contains(cell)),
            entries: cells().filter(|&&cell| cell != 0.0).count(),
        }
    }

    /// Even three edges with weights hardly look like this by chance.
    pub fn is_plain(&self) -> bool {
        self.is_hollow && self.is_symmetric && self.entries > 2
    }

    pub fn is_suggestive(&self) -> bool {
        self.is_hollow || self.is_symmetric || self.is_binary
    }

    /// As edges, these rows would join only the vertices 0 and 1.
    pub fn is_binary(&self) -> bool {
        self.is_binary
    }
}
