//! Weak duality in whole numbers: any prices give a bound, however the simplex method came by them.

use super::super::scale::Ticks;
use super::{Lp, Row};

/// A proof that no solution within the current limits costs less than `bound`.
pub(crate) struct Certificate {
    pub bound: Ticks,
    /// For each column that is not fixed: moving it to 1 adds this if positive, to 0 its negation.
    pub reduced_costs: Vec<(u32, Ticks)>,
}

impl Lp {
    /// `costs` are the exact ones, and retired columns are not counted.
    #[inline(never)]
    pub fn certify(&self, costs: &[i64], work: &mut u64) -> Certificate {
        let mut reduced: Vec<Ticks> = costs.iter().copied().map(Ticks::from).collect();
        reduced.resize(self.columns.len(), 0);
        let mut bound = 0;
        *work += costs.len() as u64 / 2 + self.size() + 2 * self.live.len() as u64;
        let mut charge = |row: &Row, price: Ticks, reduced: &mut [Ticks]| {
            bound += price * Ticks::from(row.need);
            for &(column, coefficient) in &row.terms {
                reduced[column as usize] -=
                    if coefficient == 1 { price } else { price * Ticks::from(coefficient) };
            }
        };
        let (equations, others) = self.constraints.split_at(self.equation_count());
        for constraint in others.iter().filter(|it| it.surplus.is_some() && it.price > 0.0) {
            charge(&constraint.sparse, Ticks::from(constraint.price as i64), &mut reduced);
        }
        for (excess, equation) in (costs.len()..).zip(equations) {
            // An equation may have any price. This one leaves its excess no negative reduced cost.
            let price = Ticks::from(equation.price as i64).max(-reduced[excess]);
            charge(&equation.sparse, price, &mut reduced);
        }
        let mut reduced_costs = Vec::new();
        for column in self.columns() {
            let (variable, cost) = (&self.columns[column as usize].variable, reduced[column as usize]);
            if (if cost < 0 { variable.upper } else { variable.lower }) == 1.0 {
                bound += cost;
            }
            if !variable.is_fixed() {
                reduced_costs.push((column, cost));
            }
        }
        Certificate { bound, reduced_costs }
    }
}
