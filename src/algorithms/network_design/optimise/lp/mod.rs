//! A covering linear program: minimise c·x subject to A·x ≥ b and 0 ≤ x ≤ 1, with A whole and ≥ 0.
//! The simplex method sees each row in a sparse form, which may have signed coefficients and the excesses of equations.
//!
//! The search needs the dual values, for bounds that rounding cannot spoil, and must be able to stop
//! after a given amount of work. `microlp` gives no duals and stops a relaxation only by the clock,
//! and the solvers in C do not build for wasm32-unknown-unknown. Hence this one.

mod basis;
mod certificate;
mod core_program;
mod elimination;
mod factor;
mod row;
mod simplex;
mod vectors;

pub(super) use basis::Basis;
pub(super) use certificate::Certificate;
pub(super) use core_program::Status;
pub(super) use row::Row;

use super::scale::SPAN;
use crate::graph::SharedSort;
use core_program::Core;
use simplex::Variable;

/// A constraint is set aside once this many solutions in a row have not needed it, and later forgotten.
const IDLE_TO_SET_ASIDE: u32 = 2;
const IDLE_TO_FORGET: u32 = 25;
/// The `idle` of a slot whose constraint was forgotten.
const VACANT: u32 = u32::MAX;
const MOST_RECALLED: usize = 50;
const LEAST_VIOLATION_TO_RECALL: f64 = 0.05;
/// A reduced cost of this share of the cost per equation halves a column's mobility.
const STIFF: f64 = 0.07;

struct Column {
    cost: f64,
    variable: Variable,
    reduced_cost: f64,
    /// How many saved bases hold it.
    holders: u32,
}

struct Constraint {
    covering: Row,
    /// What is solved for in its place: the same demand, perhaps with excesses and signed coefficients.
    sparse: Row,
    /// Present while the constraint is active, that is, given to the simplex method.
    surplus: Option<Variable>,
    price: f64,
    /// How many solutions in a row have not needed it.
    idle: u32,
    /// How many saved bases hold it.
    holders: u32,
}

pub(super) struct Lp {
    /// The columns proper, then the excess of each equation.
    columns: Vec<Column>,
    proper_count: u32,
    /// Of all columns, as of the latest solution.
    values: Vec<f64>,
    /// The columns that have not been retired, in ascending order.
    live: Vec<u32>,
    /// The equations come first, and are always active.
    constraints: Vec<Constraint>,
    /// The constraints that were forgotten, whose slots can be used again.
    vacant: Vec<u32>,
    /// The total size of the saved bases.
    saved_size: usize,
    /// Reduced costs may have the wrong sign by this much.
    tolerance: f64,
    /// None if the rows or limits have changed since it was chosen.
    core: Option<Core>,
}

impl Lp {
    pub fn new(costs: Vec<f64>, tolerance: f64) -> Self {
        let mut lp = Self {
            columns: Vec::new(),
            proper_count: costs.len() as u32,
            values: Vec::new(),
            live: Vec::new(),
            constraints: Vec::new(),
            vacant: Vec::new(),
            saved_size: 0,
            tolerance,
            core: None,
        };
        costs.into_iter().for_each(|cost| lp.add_column(cost, 1.0));
        lp
    }

    fn add_column(&mut self, cost: f64, upper: f64) {
        self.live.push(self.columns.len() as u32);
        self.values.push(0.0);
        self.columns.push(Column {
            cost,
            variable: Variable::new(upper, false),
            reduced_cost: cost,
            holders: 0,
        });
    }

    /// The proper ones that have not been retired.
    pub fn columns(&self) -> impl Iterator<Item = u32> {
        self.live[..self.live.len() - self.equation_count()].iter().copied()
    }

    pub fn values(&self) -> &[f64] {
        &self.values[..self.proper_count as usize]
    }

    pub fn value(&self, column: u32) -> f64 {
        self.values[column as usize]
    }

    pub fn is_fractional(&self, column: u32) -> bool {
        (1e-6..1.0 - 1e-6).contains(&self.value(column))
    }

    /// From 0 to 1: how readily the next solutions will move `column`, to judge by its reduced cost.
    pub fn mobility(&self, column: u32) -> f64 {
        let stiff = STIFF * SPAN as f64 / self.equation_count().max(1) as f64;
        stiff / (stiff + self.columns[column as usize].reduced_cost.abs())
    }

    /// The squared distance from the solution to `row`, where a stiff column has further to go.
    pub fn depth(&self, row: &Row, work: &mut u64) -> f64 {
        *work += 2 * row.terms.len() as u64;
        let ease = |&(column, by): &(u32, i32)| f64::from(by) * f64::from(by) * self.mobility(column);
        let surplus = row.surplus(&self.values);
        surplus * surplus / row.terms.iter().map(ease).sum::<f64>()
    }

    pub fn is_fixed(&self, column: u32) -> bool {
        self.columns[column as usize].variable.is_fixed()
    }

    fn equation_count(&self) -> usize {
        self.columns.len() - self.proper_count as usize
    }

    fn active(&self) -> impl Iterator<Item = &Constraint> {
        self.constraints.iter().filter(|constraint| constraint.surplus.is_some())
    }

    /// The work of one pass over the active constraints.
    pub fn size(&self) -> u64 {
        self.active().map(|each| 1 + each.sparse.terms.len() as u64).sum::<u64>() + self.live.len() as u64
    }

    /// The active rows that may have less than `slack` to spare. A sparse form can have twice the surplus.
    pub fn tight_rows(&self, slack: f64) -> impl Iterator<Item = &Row> {
        self.active()
            .filter(move |each| each.surplus.is_some_and(|it| it.value < 2.0 * slack))
            .map(|each| &each.covering)
    }

    /// Fixes `column` at 0 or 1, or frees it.
    pub fn fix(&mut self, column: u32, at: Option<bool>) {
        let variable = &mut self.columns[column as usize].variable;
        (variable.lower, variable.upper) = at.map_or((0.0, 1.0), |at| (f64::from(at), f64::from(at)));
        self.core = None;
    }

    /// Takes the columns that `is_settled`, which must be fixed for good, out of the matrix.
    /// Those in a basis stay for now. Returns those that went at 1.
    #[inline(never)]
    pub fn retire(&mut self, is_settled: impl Fn(u32) -> bool, work: &mut u64) -> Vec<u32> {
        *work += self.live.len() as u64;
        let constant = |index: u32| {
            let Column { variable, holders, .. } = &self.columns[index as usize];
            let goes = index < self.proper_count && is_settled(index) && !variable.is_basic && *holders == 0;
            goes.then_some(variable.lower == 1.0)
        };
        let (mut gone, live): (Vec<u32>, _) =
            self.live.iter().partition(|&&column| constant(column).is_some());
        // A few are not worth a pass over all rows.
        if 16 * gone.len() <= self.live.len() {
            return Vec::new();
        }
        let mut constants = vec![None; self.columns.len()];
        for &column in &gone {
            constants[column as usize] = constant(column);
            self.values[column as usize] = self.columns[column as usize].variable.lower;
        }
        for row in self.constraints.iter_mut().flat_map(|each| [&mut each.covering, &mut each.sparse]) {
            *work += 1 + row.terms.len() as u64;
            row.substitute(|column| constants[column as usize]);
        }
        (self.live, self.core) = (live, None);
        gone.retain(|&column| constants[column as usize] == Some(true));
        gone
    }

    /// Adds `row` as an equation, with a new column for its excess, and returns that column.
    /// All equations must be added before any other row.
    pub fn add_with_excess(&mut self, row: Row) -> u32 {
        let excess = self.columns.len() as u32;
        // No solution reaches this limit.
        self.add_column(0.0, f64::from(row.terms.iter().map(|term| term.1).sum::<i32>().max(1)));
        let sparse = Row { terms: [&row.terms[..], &[(excess, -1)]].concat(), need: row.need };
        self.insert(row, sparse, 0.0);
        excess
    }

    /// The row of which the column `excess` is the excess.
    pub fn row_of(&self, excess: u32) -> &Row {
        &self.constraints[(excess - self.proper_count) as usize].covering
    }

    /// Given the equations, `sparse` must be `covering` or twice that.
    pub fn add(&mut self, covering: Row, sparse: Row) {
        self.insert(covering, sparse, f64::INFINITY);
    }

    fn insert(&mut self, covering: Row, sparse: Row, most_surplus: f64) {
        let surplus = Some(Variable::new(most_surplus, true));
        let constraint = Constraint { covering, sparse, surplus, price: 0.0, idle: 0, holders: 0 };
        match self.vacant.pop() {
            Some(slot) => self.constraints[slot as usize] = constraint,
            None => self.constraints.push(constraint),
        }
        self.core = None;
    }

    /// Ages the constraints that the solution does not need. They are first set aside, and later forgotten.
    pub fn age_rows(&mut self, work: &mut u64) {
        *work += self.constraints.len() as u64;
        let equations = self.equation_count();
        for (slot, each) in (0..).zip(&mut self.constraints).skip(equations) {
            if each.idle == VACANT {
                continue;
            }
            each.idle = if each.surplus.is_some_and(|surplus| !surplus.is_basic) { 0 } else { each.idle + 1 };
            if each.idle >= IDLE_TO_SET_ASIDE && each.surplus.take().is_some() {
                self.core = None;
            }
            if each.idle >= IDLE_TO_FORGET && each.holders == 0 {
                (each.covering, each.sparse, each.idle) = (Row::default(), Row::default(), VACANT);
                self.vacant.push(slot);
            }
        }
    }

    /// Activates the constraints that were set aside and are now violated. Returns whether there were any.
    #[inline(never)]
    pub fn recall_rows(&mut self, work: &mut u64) -> bool {
        let mut violated = Vec::new();
        for each in
            self.constraints.iter_mut().filter(|each| each.surplus.is_none() && each.idle < IDLE_TO_FORGET)
        {
            *work += 4 + each.sparse.terms.len() as u64 / 2;
            let surplus = each.sparse.surplus(&self.values);
            if surplus < -LEAST_VIOLATION_TO_RECALL {
                violated.push((surplus * surplus / each.sparse.terms.len() as f64, each));
            }
        }
        violated.shared_sort_by(|a, b| b.0.total_cmp(&a.0));
        violated.truncate(MOST_RECALLED);
        for (_, each) in &mut violated {
            (each.surplus, each.idle) = (Some(Variable::new(f64::INFINITY, true)), 0);
            self.core = None;
        }
        !violated.is_empty()
    }

    /// Exact, since no coefficient is negative: if anything is feasible, the upper limits are.
    fn is_infeasible(&self, work: &mut u64) -> bool {
        let most = |&(column, coefficient): &(u32, i32)| {
            i64::from(coefficient) * self.columns[column as usize].variable.upper as i64
        };
        self.active().any(|Constraint { covering, .. }| {
            *work += covering.terms.len() as u64;
            covering.terms.iter().map(most).sum::<i64>() < i64::from(covering.need)
        })
    }
}
