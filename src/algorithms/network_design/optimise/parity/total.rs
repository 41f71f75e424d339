use super::super::lp::Row;

/// A sum of rows in the making.
pub(super) struct Total {
    /// For each column; all zeros between sums.
    coefficients: Vec<i32>,
    columns: Vec<u32>,
    need: i32,
}

impl Total {
    pub fn new(column_count: usize) -> Self {
        Self { coefficients: vec![0; column_count], columns: Vec::new(), need: 0 }
    }

    pub fn add(&mut self, row: &Row, work: &mut u64) {
        *work += 4 + row.terms.len() as u64;
        self.need += row.need;
        for &(column, coefficient) in &row.terms {
            if self.coefficients[column as usize] == 0 {
                self.columns.push(column);
            }
            self.coefficients[column as usize] += coefficient;
        }
    }

    pub fn columns(&self) -> &[u32] {
        &self.columns
    }

    pub fn is_odd(&self, column: u32) -> bool {
        self.coefficients[column as usize] % 2 == 1
    }

    /// Evens each coefficient with x ≥ 0 or −x ≥ −1, whichever is tighter, halves, and starts a new sum.
    #[inline(never)]
    pub fn take_half(&mut self, values: &[f64], work: &mut u64) -> Row {
        *work += 30 + self.columns.len() as u64;
        let (mut terms, mut need) = (Vec::with_capacity(self.columns.len()), std::mem::take(&mut self.need));
        for column in self.columns.drain(..) {
            let total = std::mem::take(&mut self.coefficients[column as usize]);
            let rounds_down = total & i32::from(values[column as usize] > 0.5);
            need -= rounds_down;
            if total > rounds_down {
                terms.push((column, (total + 1) / 2 - rounds_down));
            }
        }
        Row { terms, need: (need + 1).div_euclid(2) }
    }
}
