//! Solves the program through its core: the active rows, and the columns whose reduced costs are near 0.
//!
//! The other columns rest at a limit. If the new prices would move one, a wider core is chosen.

use super::Lp;
use super::simplex::{Simplex, Stop};
use super::vectors::Vectors;
use crate::graph::NONE;

const LEAST_WIDTH: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Status {
    Optimal,
    Infeasible,
    /// The work allowed has been done. The duals give a bound even so.
    Paused,
}

pub(super) struct Core {
    simplex: Simplex,
    /// In ascending order.
    columns: Vec<u32>,
    /// The free columns that were left out.
    resting: Vec<u32>,
    /// How many were let in for their reduced costs alone.
    width: usize,
}

impl Lp {
    /// Pivots until the work reaches `pause`. A factorisation goes on past that, but not past `limit`.
    #[inline(never)]
    pub fn solve(&mut self, pause: u64, limit: u64, work: &mut u64) -> Status {
        let mut width = LEAST_WIDTH + self.equation_count() / 2;
        loop {
            let mut core = self.core.take().unwrap_or_else(|| self.choose_core(width, work));
            let stop = core.simplex.solve(pause, limit, work);
            self.read_solution(&core, work);
            let would_move = |&index: &u32| {
                let column = &self.columns[index as usize];
                column.reduced_cost * column.variable.freedom() < -2.0 * self.tolerance
            };
            match stop {
                Stop::Paused => self.core = Some(core),
                Stop::Optimal if !core.resting.iter().any(would_move) => {
                    self.core = Some(core);
                    return Status::Optimal;
                }
                Stop::Stuck if self.is_infeasible(work) => return Status::Infeasible,
                Stop::Stuck if core.resting.is_empty() => {
                    core.simplex.reset_basis();
                    self.core = Some(core);
                }
                Stop::Optimal | Stop::Stuck => {
                    width = 2 * core.width;
                    self.core = Some(self.choose_core(width, work));
                }
            }
            if *work >= pause {
                return Status::Paused;
            }
        }
    }

    /// Estimates by how much, up to `enough`, a few pivots raise the optimum once the fractional `column` is fixed.
    pub fn trial(&mut self, column: u32, at: bool, pivots: u32, enough: f64, work: &mut u64) -> f64 {
        let core = self.core.as_mut().expect("trials follow a solution");
        let index = core.columns.binary_search(&column).expect("a fractional column is basic");
        core.simplex.trial(index, f64::from(at), pivots, enough, work)
    }

    #[inline(never)]
    fn choose_core(&mut self, width: usize, work: &mut u64) -> Core {
        *work += 200 + 2 * self.size() + 3 * self.live.len() as u64 + self.columns.len() as u64 / 8;
        // Negative where the column would move as it is.
        let reluctance = |index: u32| {
            let column = &self.columns[index as usize];
            (column.variable.freedom() != 0.0).then(|| column.reduced_cost * column.variable.freedom())
        };
        // Positive floats are ordered as their bits are.
        let key = |index: u32| Some((reluctance(index)?.max(0.0).abs().to_bits(), index));
        let mut keys: Vec<(u64, u32)> = self.live.iter().filter_map(|&index| key(index)).collect();
        let last = if width < keys.len() { *keys.select_nth_unstable(width).1 } else { (u64::MAX, 0) };

        let (mut columns, mut resting, mut numbers) =
            (Vec::new(), Vec::new(), vec![NONE; self.columns.len()]);
        for &index in &self.live {
            let variable = self.columns[index as usize].variable;
            if key(index).is_some_and(|key| key > last) {
                resting.push(index);
                self.values[index as usize] = variable.value;
            } else if variable.is_fixed() && !variable.is_basic {
                self.values[index as usize] = variable.lower;
            } else {
                numbers[index as usize] = columns.len() as u32;
                columns.push(index);
            }
        }
        let chosen = columns.iter().map(|&index| &self.columns[index as usize]);
        let (mut variables, mut costs): (Vec<_>, Vec<_>) = chosen.map(|it| (it.variable, it.cost)).unzip();
        let (mut rows, mut needs) = (Vectors::default(), Vec::new());
        for constraint in self.active() {
            let mut need = f64::from(constraint.sparse.need);
            let entries = constraint.sparse.terms.iter().filter_map(|&(column, coefficient)| {
                let number = numbers[column as usize];
                if number == NONE {
                    need -= f64::from(coefficient) * self.values[column as usize];
                }
                (number != NONE).then_some((number, f64::from(coefficient)))
            });
            rows.push(entries.chain([(variables.len() as u32, -1.0)]));
            needs.push(need);
            variables.extend(constraint.surplus);
            costs.push(0.0);
        }
        Core { simplex: Simplex::new(variables, costs, rows, needs, self.tolerance), columns, resting, width }
    }

    fn read_solution(&mut self, core: &Core, work: &mut u64) {
        let mut solved = core.simplex.variables();
        for (&index, (variable, _)) in core.columns.iter().zip(&mut solved) {
            (self.columns[index as usize].variable, self.values[index as usize]) = (variable, variable.value);
        }
        let active = self.constraints.iter_mut().filter(|constraint| constraint.surplus.is_some());
        for (constraint, (surplus, price)) in active.zip(solved) {
            (constraint.surplus, constraint.price) = (Some(surplus), price);
        }
        self.price_columns(work);
    }

    #[inline(never)]
    pub(super) fn price_columns(&mut self, work: &mut u64) {
        *work += self.size() / 2 + self.live.len() as u64 + self.constraints.len() as u64;
        for &index in &self.live {
            let column = &mut self.columns[index as usize];
            column.reduced_cost = column.cost;
        }
        for constraint in self.constraints.iter().filter(|it| it.surplus.is_some() && it.price != 0.0) {
            for &(column, coefficient) in &constraint.sparse.terms {
                self.columns[column as usize].reduced_cost -= constraint.price * f64::from(coefficient);
            }
        }
    }
}
