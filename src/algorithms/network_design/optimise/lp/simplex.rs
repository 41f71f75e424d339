//! The dual simplex method, with steepest-edge pricing and a ratio test that flips bounds.
//!
//! Every column has two limits, so any basis can be made dual feasible by putting each at the right
//! one. The method thus goes on from where it stood, whatever rows were added or columns fixed.

use super::factor::{Factor, TINY, Vectors};
use super::{Lp, State, Variable};
use crate::graph::NONE;

/// How far a value may lie outside its limits.
const FEASIBLE: f64 = 1e-7;
const LEAST_PIVOT: f64 = 1e-7;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Status {
    Optimal,
    Infeasible,
    /// The work allowed has been done. The duals give a bound even so.
    Paused,
}

/// The variables of the pivot row, each with the rate at which the dual step lowers its reduced cost.
type Rates = Vec<(u32, f64)>;

impl Lp {
    /// Pivots until the work reaches `pause`. A factorisation goes on past that, but not past `limit`.
    #[inline(never)]
    pub fn solve(&mut self, pause: u64, limit: u64, work: &mut u64) -> Status {
        loop {
            if (self.state.is_stale || self.state.factor.is_worn()) && !self.refresh(limit, work) {
                return Status::Paused;
            }
            let Some(place) = self.choose_leaving(work) else { return Status::Optimal };
            if !self.pivot(place, work) {
                *work += self.size();
                if self.is_infeasible() {
                    return Status::Infeasible;
                }
                // Rounding is to blame. If a fresh factorisation has not helped, start over.
                if self.state.factor.is_fresh() {
                    self.reset_basis();
                }
                self.state.is_stale = true;
            }
            if *work >= pause {
                return Status::Paused;
            }
        }
    }

    /// Estimates by how much a few pivots raise the objective once the basic `column` is fixed `at` 0 or 1.
    #[inline(never)]
    pub fn trial(&mut self, column: u32, at: bool, pivots: u32, work: &mut u64) -> f64 {
        let (saved, before) = (self.state.clone(), self.objective());
        *work += 2 * saved.variables.len() as u64 + 4 * self.rows.len() as u64;
        self.fix(column, Some(at));
        let mut is_stuck = false;
        for _ in 0..pivots {
            let Some(place) = self.choose_leaving(work) else { break };
            is_stuck = !self.pivot(place, work);
            if is_stuck {
                break;
            }
        }
        let gain = if is_stuck { f64::INFINITY } else { self.objective() - before };
        self.state = saved;
        gain
    }

    fn objective(&self) -> f64 {
        self.columns().fold(0.0, |sum, column| sum + self.costs[column as usize] * self.value(column))
    }

    fn reset_basis(&mut self) {
        let State { variables, basis, .. } = &mut self.state;
        variables.iter_mut().for_each(|variable| (variable.place, variable.steepness) = (NONE, 1.0));
        for (place, index) in (self.costs.len()..variables.len()).enumerate() {
            (basis[place], variables[index].place) = (index as u32, place as u32);
        }
    }

    fn basis_rows(&self) -> Vec<Vec<(u32, f64)>> {
        let entries = |(row, surplus): (&super::Row, &Variable)| {
            let place = |column: u32| self.state.variables[column as usize].place;
            let terms =
                row.terms.iter().map(|&(column, coefficient)| (place(column), f64::from(coefficient)));
            terms.chain([(surplus.place, -1.0)]).filter(|&(place, _)| place != NONE).collect()
        };
        self.rows.iter().zip(self.surpluses()).map(entries).collect()
    }

    /// Factorises the basis and computes all values anew. Returns whether `limit` allowed that.
    fn refresh(&mut self, limit: u64, work: &mut u64) -> bool {
        *work += 100 + 2 * self.size();
        if self.by_column.is_none() {
            *work += self.size() + self.costs.len() as u64 / 2;
            let entries = (0..).zip(&self.rows).flat_map(|(index, row)| {
                row.terms.iter().map(move |&(column, coefficient)| (column, (index, f64::from(coefficient))))
            });
            self.by_column = Some(Vectors::gather(self.costs.len(), entries));
        }
        self.state.factor = loop {
            match Factor::new(self.basis_rows(), limit, work) {
                Some(factor) => break factor,
                None if *work >= limit => return false,
                None => self.reset_basis(),
            }
        };
        let State { variables, basis, factor, is_stale } = &mut self.state;
        let by_column = self.by_column.as_ref().expect("it was just built");
        let basic_costs = basis.iter().map(|&index| self.costs.get(index as usize).copied().unwrap_or(0.0));
        let prices = factor.solve_transposed(basic_costs.collect(), work);
        for (surplus, &price) in variables[self.costs.len()..].iter_mut().zip(&prices) {
            surplus.reduced_cost = if surplus.place == NONE { price.max(0.0) } else { 0.0 };
            surplus.value = 0.0;
        }
        let mut needs: Vec<f64> = self.rows.iter().map(|row| f64::from(row.need)).collect();
        for column in self.live.iter().map(|&column| column as usize) {
            let variable = &mut variables[column];
            variable.reduced_cost = 0.0;
            if variable.place != NONE {
                continue;
            }
            let terms = by_column.get(column).iter();
            let paid = terms.fold(0.0, |sum, &(row, coefficient)| sum + coefficient * prices[row as usize]);
            let reduced = self.costs[column] - paid;
            // Flipping on mere noise could go on for ever.
            let is_clear = reduced.abs() > 2.0 * self.tolerance + 1e-14 * paid.abs();
            let is_high = if is_clear { reduced < 0.0 } else { variable.value == 1.0 };
            variable.value = if is_high { variable.upper } else { variable.lower };
            variable.reduced_cost = if is_high { reduced.min(0.0) } else { reduced.max(0.0) };
            if variable.value != 0.0 {
                by_column.subtract(column, 1.0, &mut needs, work);
            }
        }
        for (&index, value) in basis.iter().zip(factor.solve(needs, work)) {
            variables[index as usize].value = value;
        }
        *is_stale = false;
        true
    }

    fn choose_leaving(&self, work: &mut u64) -> Option<usize> {
        *work += self.rows.len() as u64;
        let (mut best, mut best_score) = (None, 0.0);
        for (place, &index) in self.state.basis.iter().enumerate() {
            let Variable { lower, upper, value, steepness, .. } = self.state.variables[index as usize];
            let excess = if value < lower { lower - value } else { value - upper };
            if excess > FEASIBLE && excess * excess >= best_score * steepness {
                (best, best_score) = (Some(place), excess * excess / steepness);
            }
        }
        best
    }

    /// Moves the variable at `place` out of the basis. Returns whether one could take its place.
    fn pivot(&mut self, place: usize, work: &mut u64) -> bool {
        let leaving = self.state.basis[place] as usize;
        let Variable { lower, upper, value, .. } = self.state.variables[leaving];
        let (goal, direction) = if value < lower { (lower, 1.0) } else { (upper, -1.0) };
        let mut unit = vec![0.0; self.rows.len()];
        unit[place] = 1.0;
        let inverse_row = self.state.factor.solve_transposed(unit, work);
        let rates = self.rates(&inverse_row, direction, work);
        let Some(((entering, rate), flips)) = self.ratio_test(&rates, (value - goal).abs(), work) else {
            return false;
        };
        let column = self.solve_columns(&[(entering, 1.0)], work);
        if (column[place] + direction * rate).abs() > 1e-6 * rate.abs() {
            return false;
        }
        self.flip(&flips, work);
        self.update_steepness(place, entering, &column, inverse_row, work);

        let State { variables, basis, factor, .. } = &mut self.state;
        let dual_step = (variables[entering as usize].reduced_cost / rate).max(0.0);
        rates.iter().for_each(|&(index, rate)| variables[index as usize].reduced_cost -= dual_step * rate);
        let step = (variables[leaving].value - goal) / column[place];
        shift(variables, basis, &column, step);
        let gone = &mut variables[leaving];
        (gone.value, gone.reduced_cost, gone.place) = (goal, direction * dual_step, NONE);
        let come = &mut variables[entering as usize];
        (come.value, come.reduced_cost, come.place) = (come.value + step, 0.0, place as u32);
        basis[place] = entering;
        factor.replace(place, &column);
        *work += 50 + 2 * column.len() as u64;
        true
    }

    fn rates(&mut self, inverse_row: &[f64], direction: f64, work: &mut u64) -> Rates {
        let mut rates = Rates::new();
        for (index, (row, &share)) in (self.costs.len() as u32..).zip(self.rows.iter().zip(inverse_row)) {
            if share.abs() > TINY {
                *work += 2 + row.terms.len() as u64 / 2;
                rates.push((index, direction * share));
                for &(column, coefficient) in &row.terms {
                    let sum = &mut self.scratch[column as usize];
                    if *sum == 0.0 {
                        rates.push((column, 0.0));
                    }
                    *sum -= direction * share * f64::from(coefficient);
                }
            }
        }
        *work += 3 * rates.len() as u64;
        rates.retain_mut(|(index, rate)| {
            if let Some(sum) = self.scratch.get_mut(*index as usize) {
                *rate = std::mem::take(sum);
            }
            let variable = &self.state.variables[*index as usize];
            rate.abs() > TINY && variable.place == NONE && variable.lower < variable.upper
        });
        rates
    }

    /// Returns the entering variable with its rate, and the columns that move to their other limit.
    fn ratio_test(&self, rates: &Rates, mut excess: f64, work: &mut u64) -> Option<((u32, f64), Vec<u32>)> {
        let variable = |index: u32| &self.state.variables[index as usize];
        let blocks = |&(index, rate): &(u32, f64)| {
            rate.abs() > LEAST_PIVOT && (rate > 0.0) == (variable(index).value == 0.0)
        };
        let ratio = |&(index, rate): &(u32, f64)| (variable(index).reduced_cost / rate).max(0.0);
        let mut ahead: Rates = rates.iter().copied().filter(blocks).collect();
        let mut flips = Vec::new();
        while !ahead.is_empty() {
            *work += 2 * ahead.len() as u64;
            // Harris: of those that block at nearly the same step, the largest pivot is the safest.
            let reach = ahead
                .iter()
                .map(|each| ratio(each) + self.tolerance / each.1.abs())
                .fold(f64::INFINITY, f64::min);
            let first: Rates = ahead.extract_if(.., |each| ratio(each) <= reach).collect();
            excess -= first.iter().map(|&(index, rate)| rate.abs() * variable(index).upper).sum::<f64>();
            if excess <= FEASIBLE {
                let entering = first.into_iter().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
                return Some((entering, flips));
            }
            flips.extend(first.iter().map(|&(index, _)| index));
        }
        None
    }

    /// The inverse of the basis times the sum of these multiples of variables' columns.
    fn solve_columns(&self, multiples: &[(u32, f64)], work: &mut u64) -> Vec<f64> {
        let by_column = self.by_column.as_ref().expect("a refresh comes before any pivot");
        let mut sum = vec![0.0; self.rows.len()];
        for &(index, multiple) in multiples {
            match (index as usize).checked_sub(self.costs.len()) {
                Some(row) => sum[row] -= multiple,
                None => by_column.subtract(index as usize, -multiple, &mut sum, work),
            }
        }
        self.state.factor.solve(sum, work)
    }

    fn flip(&mut self, columns: &[u32], work: &mut u64) {
        if columns.is_empty() {
            return;
        }
        let moves: Vec<_> = columns.iter().map(|&column| (column, 1.0 - 2.0 * self.value(column))).collect();
        let effect = self.solve_columns(&moves, work);
        moves.iter().for_each(|&(column, change)| self.state.variables[column as usize].value += change);
        shift(&mut self.state.variables, &self.state.basis, &effect, 1.0);
    }

    /// The recurrence of Forrest and Goldfarb.
    fn update_steepness(
        &mut self,
        place: usize,
        entering: u32,
        column: &[f64],
        inverse_row: Vec<f64>,
        work: &mut u64,
    ) {
        let State { variables, basis, factor, .. } = &mut self.state;
        let length = inverse_row.iter().fold(0.0, |sum, share| sum + share * share);
        let products = factor.solve(inverse_row, work);
        for ((&index, &entry), product) in basis.iter().zip(column).zip(products) {
            if entry != 0.0 {
                let (ratio, steepness) = (entry / column[place], &mut variables[index as usize].steepness);
                *steepness = (*steepness + ratio * (ratio * length - 2.0 * product)).max(1e-4);
            }
        }
        variables[entering as usize].steepness = (length / (column[place] * column[place])).max(1e-4);
    }
}

/// Lowers the basic variables by `step` times `column`.
fn shift(variables: &mut [Variable], basis: &[u32], column: &[f64], step: f64) {
    for (&index, &entry) in basis.iter().zip(column).filter(|&(_, &entry)| entry != 0.0) {
        variables[index as usize].value -= step * entry;
    }
}
