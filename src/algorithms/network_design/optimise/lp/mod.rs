//! A covering linear program: minimise c·x subject to A·x ≥ b and 0 ≤ x ≤ 1, with A whole and ≥ 0.
//!
//! The search needs the dual values, for bounds that rounding cannot spoil, and must be able to stop
//! after a given amount of work. `microlp` gives no duals and stops a relaxation only by the clock,
//! and the solvers in C do not build for wasm32-unknown-unknown. Hence this one.

mod factor;
mod simplex;

pub(super) use simplex::Status;

use super::scale::Ticks;
use crate::graph::NONE;
use factor::{Factor, Vectors};

/// A row is removed once this many solutions in a row have not needed it.
const MOST_IDLE: u32 = 10;

/// The sum of the `terms`, each a column and its coefficient, is at least `need`.
pub(super) struct Row {
    pub terms: Vec<(u32, i32)>,
    pub need: i32,
    idle: u32,
}

impl Row {
    pub fn new(terms: Vec<(u32, i32)>, need: i32) -> Self {
        Self { terms, need, idle: 0 }
    }
}

/// A column, or the surplus of a row.
#[derive(Clone, Copy)]
struct Variable {
    lower: f64,
    upper: f64,
    value: f64,
    reduced_cost: f64,
    /// Where it is in the basis, or [`NONE`].
    place: u32,
    /// While it is basic, about the squared length of its row of the inverse.
    steepness: f64,
}

/// All that a pivot changes, so that a trial can be taken back.
#[derive(Clone)]
struct State {
    /// The columns, then one surplus for each row.
    variables: Vec<Variable>,
    basis: Vec<u32>,
    factor: Factor,
    /// The rows or limits have changed since the values were computed.
    is_stale: bool,
}

pub(super) struct Lp {
    costs: Vec<f64>,
    /// Reduced costs may have the wrong sign by this much.
    tolerance: f64,
    rows: Vec<Row>,
    /// The columns that have not been retired, in ascending order.
    live: Vec<u32>,
    /// `rows` transposed, or none if they have changed.
    by_column: Option<Vectors>,
    /// Zeros between pivots, one for each column.
    scratch: Vec<f64>,
    state: State,
}

/// A proof that no solution within the current limits costs less than `bound`.
pub(super) struct Certificate {
    pub bound: Ticks,
    /// For each column that is not fixed: moving it to 1 adds this if positive, to 0 its negation.
    pub reduced_costs: Vec<(u32, Ticks)>,
}

impl Lp {
    pub fn new(costs: Vec<f64>, tolerance: f64) -> Self {
        let column =
            Variable { lower: 0.0, upper: 1.0, value: 0.0, reduced_cost: 0.0, place: NONE, steepness: 1.0 };
        let variables = vec![column; costs.len()];
        Self {
            live: (0..costs.len() as u32).collect(),
            scratch: vec![0.0; costs.len()],
            costs,
            tolerance,
            rows: Vec::new(),
            by_column: None,
            state: State { variables, basis: Vec::new(), factor: Factor::default(), is_stale: true },
        }
    }

    pub fn column_count(&self) -> usize {
        self.costs.len()
    }

    pub fn columns(&self) -> impl Iterator<Item = u32> {
        self.live.iter().copied()
    }

    /// The work of one pass over the matrix.
    pub fn size(&self) -> u64 {
        self.rows.iter().map(|row| 1 + row.terms.len() as u64).sum::<u64>() + self.live.len() as u64
    }

    pub fn value(&self, column: u32) -> f64 {
        self.state.variables[column as usize].value
    }

    pub fn is_fixed(&self, column: u32) -> bool {
        let variable = &self.state.variables[column as usize];
        variable.lower == variable.upper
    }

    fn surpluses(&self) -> &[Variable] {
        &self.state.variables[self.costs.len()..]
    }

    pub fn tight_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().zip(self.surpluses()).filter(|(_, surplus)| surplus.value < 1e-6).map(|(row, _)| row)
    }

    /// Fixes `column` at 0 or 1, or frees it.
    pub fn fix(&mut self, column: u32, at: Option<bool>) {
        let variable = &mut self.state.variables[column as usize];
        (variable.lower, variable.upper) = at.map_or((0.0, 1.0), |at| (f64::from(at), f64::from(at)));
        self.state.is_stale = true;
    }

    /// Takes the columns that `is_settled`, which must be fixed for good, out of the matrix.
    /// Basic ones stay for now. Returns those that went at 1.
    #[inline(never)]
    pub fn retire(&mut self, is_settled: impl Fn(u32) -> bool) -> Vec<u32> {
        let variables = &mut self.state.variables;
        let gone: Vec<u32>;
        let goes = |column: u32| variables[column as usize].place == NONE && is_settled(column);
        (gone, self.live) = self.live.iter().partition(|&&column| goes(column));
        if gone.is_empty() {
            return gone;
        }
        for Row { terms, need, .. } in &mut self.rows {
            terms.retain(|&(column, coefficient)| {
                if goes(column) {
                    *need -= coefficient * variables[column as usize].lower as i32;
                }
                !goes(column)
            });
        }
        (self.by_column, self.state.is_stale) = (None, true);
        gone.into_iter().filter(|&column| variables[column as usize].lower == 1.0).collect()
    }

    pub fn add(&mut self, row: Row) {
        let State { variables, basis, is_stale, .. } = &mut self.state;
        let place = basis.len() as u32;
        basis.push(variables.len() as u32);
        variables.push(Variable {
            lower: 0.0,
            upper: f64::INFINITY,
            value: 0.0,
            reduced_cost: 0.0,
            place,
            steepness: 1.0,
        });
        self.rows.push(row);
        (self.by_column, *is_stale) = (None, true);
    }

    /// Ages the rows that the solution does not need, and removes the old ones but for the first `kept`.
    pub fn remove_idle_rows(&mut self, kept: usize) {
        let State { variables, basis, is_stale, .. } = &mut self.state;
        let mut surpluses = variables.split_off(self.costs.len()).into_iter().enumerate();
        self.rows.retain_mut(|row| {
            let (index, surplus) = surpluses.next().expect("each row has a surplus");
            row.idle = if surplus.place == NONE || index < kept { 0 } else { row.idle + 1 };
            if row.idle < MOST_IDLE {
                variables.push(surplus);
            }
            row.idle < MOST_IDLE
        });
        if self.rows.len() < basis.len() {
            basis.clear();
            for (index, variable) in (0..).zip(variables).filter(|(_, variable)| variable.place != NONE) {
                variable.place = basis.len() as u32;
                basis.push(index);
            }
            (self.by_column, *is_stale) = (None, true);
        }
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// Weak duality in whole numbers: any multipliers ≥ 0 give a bound, however the simplex method
    /// came by them. `costs` are the exact ones, and retired columns are not counted.
    #[inline(never)]
    pub fn certify(&self, costs: &[i64], work: &mut u64) -> Certificate {
        let mut reduced: Vec<Ticks> = costs.iter().copied().map(Ticks::from).collect();
        let mut bound = 0;
        *work += costs.len() as u64 / 2 + 2 * self.size();
        for (row, surplus) in self.rows.iter().zip(self.surpluses()) {
            let price = Ticks::from(surplus.reduced_cost as i64);
            if price > 0 {
                bound += price * Ticks::from(row.need);
                for &(column, coefficient) in &row.terms {
                    reduced[column as usize] -=
                        if coefficient == 1 { price } else { price * Ticks::from(coefficient) };
                }
            }
        }
        let mut reduced_costs = Vec::new();
        for column in self.columns() {
            let (variable, cost) = (&self.state.variables[column as usize], reduced[column as usize]);
            if (if cost < 0 { variable.upper } else { variable.lower }) == 1.0 {
                bound += cost;
            }
            if !self.is_fixed(column) {
                reduced_costs.push((column, cost));
            }
        }
        Certificate { bound, reduced_costs }
    }

    /// Exact, since no coefficient is negative: if anything is feasible, the upper limits are.
    fn is_infeasible(&self) -> bool {
        let most = |&(column, coefficient): &(u32, i32)| {
            i64::from(coefficient) * self.state.variables[column as usize].upper as i64
        };
        self.rows.iter().any(|row| row.terms.iter().map(most).sum::<i64>() < i64::from(row.need))
    }
}
