//! A saved solution, from which a node that has waited takes few pivots.

use super::Lp;
use super::simplex::Variable;

/// The saved bases together hold on to at most so many terms, though they share most of them.
const MOST_SAVED: usize = 1 << 25;

pub(crate) struct Basis {
    /// Those that are basic or above 0, with their steepness if basic.
    columns: Vec<(u32, Option<f32>)>,
    /// The active constraints with their prices, and the steepness of a basic surplus.
    constraints: Vec<(u32, f64, Option<f32>)>,
    size: usize,
}

fn steepness_if_basic(variable: Variable) -> Option<f32> {
    variable.is_basic.then_some(variable.steepness as f32)
}

fn put_back(variable: &mut Variable, steepness: Option<f32>) {
    (variable.is_basic, variable.steepness) = (steepness.is_some(), steepness.map_or(1.0, f64::from));
}

impl Lp {
    /// Returns none if there is no room. A basis keeps its rows and columns until it is released.
    pub fn save(&mut self, work: &mut u64) -> Option<Basis> {
        *work += 2 * (self.live.len() + self.constraints.len()) as u64;
        let size = self.size() as usize;
        if self.saved_size + size > MOST_SAVED {
            return None;
        }
        self.saved_size += size;
        let mut basis = Basis { columns: Vec::new(), constraints: Vec::new(), size };
        for &index in &self.live {
            let column = &mut self.columns[index as usize];
            if column.variable.is_basic || column.variable.value != 0.0 {
                column.holders += u32::from(column.variable.is_basic);
                basis.columns.push((index, steepness_if_basic(column.variable)));
            }
        }
        for (slot, constraint) in (0..).zip(&mut self.constraints) {
            if let Some(surplus) = constraint.surplus {
                constraint.holders += 1;
                basis.constraints.push((slot, constraint.price, steepness_if_basic(surplus)));
            }
        }
        Some(basis)
    }

    pub fn restore(&mut self, basis: &Basis, work: &mut u64) {
        *work += 2 * (self.live.len() + self.constraints.len()) as u64;
        for &index in &self.live {
            let variable = &mut self.columns[index as usize].variable;
            (variable.is_basic, variable.value) = (false, 0.0);
        }
        for &(index, steepness) in &basis.columns {
            let variable = &mut self.columns[index as usize].variable;
            variable.value = 1.0;
            put_back(variable, steepness);
        }
        self.constraints.iter_mut().for_each(|constraint| constraint.surplus = None);
        let equations = self.equation_count() as u32;
        for &(slot, price, steepness) in &basis.constraints {
            let mut surplus = Variable::new(if slot < equations { 0.0 } else { f64::INFINITY }, false);
            put_back(&mut surplus, steepness);
            let constraint = &mut self.constraints[slot as usize];
            (constraint.surplus, constraint.price, constraint.idle) = (Some(surplus), price, 0);
        }
        self.core = None;
        self.price_columns(work);
    }

    pub fn release(&mut self, basis: Basis) {
        self.saved_size -= basis.size;
        for (index, steepness) in basis.columns {
            self.columns[index as usize].holders -= u32::from(steepness.is_some());
        }
        basis.constraints.into_iter().for_each(|(slot, ..)| self.constraints[slot as usize].holders -= 1);
    }
}
