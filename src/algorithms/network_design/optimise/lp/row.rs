/// The sum of the `terms`, each a column and its coefficient, is at least `need`.
#[derive(Clone, Default)]
pub(crate) struct Row {
    pub terms: Vec<(u32, i32)>,
    pub need: i32,
}

impl Row {
    pub fn surplus(&self, values: &[f64]) -> f64 {
        let add =
            |sum, &(column, coefficient): &(u32, i32)| sum + f64::from(coefficient) * values[column as usize];
        self.terms.iter().fold(-f64::from(self.need), add)
    }

    /// Moves the columns for which `constant` has a value to the right side.
    pub fn substitute(&mut self, constant: impl Fn(u32) -> Option<bool>) {
        self.terms.retain(|&(column, coefficient)| {
            let value = constant(column);
            self.need -= if value == Some(true) { coefficient } else { 0 };
            value.is_none()
        });
    }
}
