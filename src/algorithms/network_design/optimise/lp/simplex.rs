//! The dual simplex method, with steepest-edge pricing and a ratio test that flips bounds.
//!
//! Every column has two limits, so any basis can be made dual feasible by putting each at the right
//! one. The method thus goes on from where it stood, whatever rows were added or columns fixed.

use super::factor::{Factor, Triple};
use super::vectors::{Entry, Vectors};

/// How far a value may lie outside its limits.
const FEASIBLE: f64 = 1e-7;
const LEAST_PIVOT: f64 = 1e-7;
const LEAST_STEEPNESS: f64 = 1e-4;

/// A column, or the surplus of a row.
#[derive(Clone, Copy)]
pub(super) struct Variable {
    pub lower: f64,
    pub upper: f64,
    pub value: f64,
    /// While it is basic, about the squared length of its row of the inverse.
    pub steepness: f64,
    pub is_basic: bool,
}

impl Variable {
    pub fn new(upper: f64, is_basic: bool) -> Self {
        Self { lower: 0.0, upper, value: 0.0, steepness: 1.0, is_basic }
    }

    pub fn is_fixed(&self) -> bool {
        self.lower == self.upper
    }

    /// The direction in which it can enter the basis, or 0.
    pub fn freedom(&self) -> f64 {
        match self {
            _ if self.is_basic || self.is_fixed() => 0.0,
            _ if self.value == self.lower => 1.0,
            _ => -1.0,
        }
    }

    /// How promising it is to move this basic variable to its nearer limit.
    fn urgency(&self) -> f64 {
        let excess = if self.value < self.lower { self.lower - self.value } else { self.value - self.upper };
        if excess > FEASIBLE { excess * excess / self.steepness } else { 0.0 }
    }
}

pub(super) enum Stop {
    Optimal,
    /// No pivot mends some row, even with fresh factors: the program is infeasible, or rounding is to blame.
    Stuck,
    Paused,
}

/// All that a pivot changes but the factors, so that a trial can be taken back.
#[derive(Clone, Default)]
struct State {
    /// The columns, then one surplus for each row.
    variables: Vec<Variable>,
    reduced_costs: Vec<f64>,
    freedoms: Vec<f64>,
    /// By place in the factors.
    basis: Vec<u32>,
    urgencies: Vec<f64>,
}

/// Kept between pivots to save allocations. The right sides are all zeros then.
#[derive(Default)]
struct Scratch {
    right: Vec<f64>,
    rights: Vec<Triple>,
    inverse_row: Vec<Entry>,
    solved: Vec<(u32, Triple)>,
    /// For each variable, the rate at which the dual step lowers its reduced cost.
    rates: Vec<f64>,
    /// The variables that limit the dual step, each with the step at which it does.
    blockers: Vec<Entry>,
    flips: Vec<u32>,
}

/// Minimises `costs`·x subject to `rows`·x = `needs` and the variables' limits.
#[derive(Default)]
pub(super) struct Simplex {
    costs: Vec<f64>,
    rows: Vectors,
    columns: Vectors,
    needs: Vec<f64>,
    /// Reduced costs may have the wrong sign by this much.
    tolerance: f64,
    state: State,
    factor: Factor,
    is_factorised: bool,
    scratch: Scratch,
}

impl Simplex {
    /// The last `variables` are the rows' surpluses, and as many are basic as there are rows.
    pub fn new(
        variables: Vec<Variable>,
        costs: Vec<f64>,
        rows: Vectors,
        needs: Vec<f64>,
        tolerance: f64,
    ) -> Self {
        Self {
            columns: rows.transposed(variables.len()),
            state: State { reduced_costs: vec![0.0; variables.len()], variables, ..State::default() },
            costs,
            rows,
            needs,
            tolerance,
            ..Self::default()
        }
    }

    /// Each variable with its reduced cost, which for a surplus is the price of its row.
    pub fn variables(&self) -> impl Iterator<Item = (Variable, f64)> {
        let pairs = self.state.variables.iter().zip(&self.state.reduced_costs);
        pairs.map(|(&variable, &reduced)| (variable, if variable.is_basic { 0.0 } else { reduced }))
    }

    /// Pivots until the work reaches `pause`. A factorisation goes on past that, but not past `limit`.
    #[inline(never)]
    pub fn solve(&mut self, pause: u64, limit: u64, work: &mut u64) -> Stop {
        loop {
            if (!self.is_factorised || self.factor.is_worn()) && !self.refresh(limit, work) {
                return Stop::Paused;
            }
            let Some(place) = self.choose_leaving(work) else { return Stop::Optimal };
            if self.pivot(place, work).is_none() {
                if self.factor.update_count() == 0 {
                    return Stop::Stuck;
                }
                self.is_factorised = false;
            }
            if *work >= pause {
                return Stop::Paused;
            }
        }
    }

    /// Estimates by how much, up to `enough`, a few pivots raise the optimum once the basic `column` is fixed `at`.
    #[inline(never)]
    pub fn trial(&mut self, column: usize, at: f64, pivots: u32, enough: f64, work: &mut u64) -> f64 {
        let (saved, updates) = (self.state.clone(), self.factor.update_count());
        *work += saved.variables.len() as u64;
        let State { variables, basis, urgencies, .. } = &mut self.state;
        (variables[column].lower, variables[column].upper) = (at, at);
        if let Some(place) = basis.iter().rposition(|&index| index as usize == column) {
            urgencies[place] = variables[column].urgency();
        }
        let mut gain = 0.0;
        for _ in 0..pivots {
            let Some(place) = self.choose_leaving(work).filter(|_| gain < enough) else { break };
            gain += self.pivot(place, work).unwrap_or(enough);
        }
        self.state = saved;
        self.factor.rewind(updates);
        gain.clamp(0.0, enough)
    }

    /// Makes the surpluses the basis, which cannot be singular.
    pub fn reset_basis(&mut self) {
        let column_count = self.costs.len() - self.needs.len();
        for (index, variable) in self.state.variables.iter_mut().enumerate() {
            (variable.is_basic, variable.steepness) = (index >= column_count, 1.0);
        }
        self.is_factorised = false;
    }

    /// Factorises the basis and computes all values anew. Returns whether `limit` allowed that.
    #[inline(never)]
    fn refresh(&mut self, limit: u64, work: &mut u64) -> bool {
        *work += (500 + 6 * self.costs.len() + self.rows.entry_count()) as u64;
        self.is_factorised = false;
        while !self.is_factorised {
            let variables = &self.state.variables;
            let basic: Vec<u32> =
                (0..variables.len() as u32).filter(|&it| variables[it as usize].is_basic).collect();
            let mut matrix = Vectors::default();
            basic.iter().for_each(|&index| matrix.push(self.columns.get(index as usize).iter().copied()));
            match Factor::new(&matrix, limit, work) {
                Some((factor, order)) => {
                    self.state.basis = order.into_iter().map(|index| basic[index as usize]).collect();
                    (self.factor, self.is_factorised) = (factor, true);
                }
                None if *work >= limit => return false,
                None => self.reset_basis(),
            }
        }
        self.compute_reduced_costs(work);
        self.compute_values(work);
        true
    }

    /// Also puts each variable outside the basis at the limit that its reduced cost calls for.
    fn compute_reduced_costs(&mut self, work: &mut u64) {
        let State { variables, reduced_costs, freedoms, basis, .. } = &mut self.state;
        let mut prices: Vec<f64> = basis.iter().map(|&index| self.costs[index as usize]).collect();
        let found = &mut self.scratch.inverse_row;
        self.factor.solve_transposed(&mut prices, 0, found, work);
        found.iter().for_each(|&(place, price)| prices[self.factor.row_at[place as usize] as usize] = price);
        for (index, variable) in variables.iter_mut().enumerate().filter(|(_, variable)| !variable.is_basic) {
            let paid = self.columns.dot(index, &prices);
            let reduced = self.costs[index] - paid;
            // Flipping on mere noise could go on for ever.
            let is_clear =
                reduced.abs() > 2.0 * self.tolerance + 1e-12 * paid.abs() && variable.upper.is_finite();
            let is_high = if is_clear { reduced < 0.0 } else { variable.value == variable.upper };
            variable.value = if is_high { variable.upper } else { variable.lower };
            reduced_costs[index] = if reduced * variable.freedom() < 0.0 { 0.0 } else { reduced };
        }
        *freedoms = variables.iter().map(Variable::freedom).collect();
    }

    fn compute_values(&mut self, work: &mut u64) {
        let State { variables, basis, urgencies, .. } = &mut self.state;
        let mut needs = self.needs.clone();
        for (index, variable) in variables.iter_mut().enumerate() {
            if variable.is_basic {
                variable.value = 0.0;
            } else if variable.value != 0.0 {
                self.columns.subtract(index, variable.value, &mut needs);
            }
        }
        let mut rights: Vec<Triple> =
            self.factor.row_at.iter().map(|&row| [needs[row as usize], 0.0, 0.0]).collect();
        self.factor.solve(&mut rights, &mut self.scratch.solved, work);
        for &(place, [value, ..]) in &self.scratch.solved {
            variables[basis[place as usize] as usize].value = value;
        }
        *urgencies = basis.iter().map(|&index| variables[index as usize].urgency()).collect();
    }

    fn choose_leaving(&self, work: &mut u64) -> Option<usize> {
        *work += self.state.urgencies.len() as u64 / 4;
        let (mut best, mut most) = (None, 0.0);
        for (place, &urgency) in self.state.urgencies.iter().enumerate() {
            if urgency > most {
                (best, most) = (Some(place), urgency);
            }
        }
        best
    }

    /// Moves the variable at `place` out of the basis, if one can replace it, and returns what the objective gains.
    #[inline(never)]
    fn pivot(&mut self, place: usize, work: &mut u64) -> Option<f64> {
        let leaving = self.state.basis[place] as usize;
        let Variable { lower, upper, value, .. } = self.state.variables[leaving];
        let (goal, direction) = if value < lower { (lower, 1.0) } else { (upper, -1.0) };
        self.compute_rates(place, direction, work);
        let entering = self.ratio_test((value - goal).abs(), work)?;
        self.solve_for(entering, work);

        let Scratch { inverse_row, solved, rates, flips, .. } = &self.scratch;
        let &(_, [pivot, _, flipped]) = solved.iter().find(|each| each.0 as usize == place)?;
        if (pivot + direction * rates[entering]).abs() > 1e-6 * pivot.abs() {
            return None;
        }
        let State { variables, reduced_costs, freedoms, basis, urgencies } = &mut self.state;
        let step = (value - flipped - goal) / pivot;
        let mut gain = step * reduced_costs[entering];
        for index in flips.iter().map(|&index| index as usize) {
            let variable = &mut variables[index];
            gain += freedoms[index] * variable.upper * reduced_costs[index];
            variable.value = variable.upper - variable.value;
            freedoms[index] = -freedoms[index];
        }
        let dual_step = (reduced_costs[entering] / rates[entering]).max(0.0);
        reduced_costs.iter_mut().zip(rates).for_each(|(reduced, rate)| *reduced -= dual_step * rate);
        reduced_costs[leaving] = direction * dual_step;

        // The steepness follows the recurrence of Forrest and Goldfarb.
        let length = inverse_row.iter().fold(0.0, |sum, (_, share)| sum + share * share);
        let reciprocal = 1.0 / pivot;
        for &(at, [entry, product, flipped]) in solved {
            let (variable, ratio) = (&mut variables[basis[at as usize] as usize], entry * reciprocal);
            let steepness = variable.steepness + ratio * (ratio * length - 2.0 * product);
            variable.steepness = if steepness > LEAST_STEEPNESS { steepness } else { LEAST_STEEPNESS };
            variable.value -= step * entry + flipped;
            urgencies[at as usize] = variable.urgency();
        }
        let gone = &mut variables[leaving];
        (gone.value, gone.is_basic) = (goal, false);
        (freedoms[leaving], urgencies[place]) = (gone.freedom(), 0.0);
        let come = &mut variables[entering];
        (come.value, come.is_basic) = (come.value + step, true);
        come.steepness = (length * reciprocal * reciprocal).max(LEAST_STEEPNESS);
        freedoms[entering] = 0.0;
        basis.push(entering as u32);
        urgencies.push(come.urgency());
        self.factor.replace(place, pivot);
        *work += (50 + 2 * solved.len() + rates.len() / 8) as u64;
        Some(gain)
    }

    #[inline(never)]
    fn compute_rates(&mut self, place: usize, direction: f64, work: &mut u64) {
        let Scratch { right, inverse_row, rates, .. } = &mut self.scratch;
        right.resize(self.factor.place_count(), 0.0);
        right[place] = 1.0;
        self.factor.solve_transposed(right, place, inverse_row, work);
        rates.clear();
        rates.resize(self.costs.len(), 0.0);
        let mut steps = 0;
        for &(at, share) in inverse_row.iter() {
            steps +=
                6 + self.rows.subtract(self.factor.row_at[at as usize] as usize, direction * share, rates);
        }
        *work += steps as u64 / 3;
    }

    /// Returns the entering variable, and lists the columns that move to their other limit.
    #[inline(never)]
    fn ratio_test(&mut self, mut excess: f64, work: &mut u64) -> Option<usize> {
        let Scratch { rates, blockers, flips, .. } = &mut self.scratch;
        let State { variables, reduced_costs, freedoms, .. } = &self.state;
        // Writing each and counting only some spares a branch that no processor could predict.
        blockers.resize(rates.len(), (0, 0.0));
        let mut count = 0;
        for (index, (rate, freedom)) in (0..).zip(rates.iter().zip(freedoms)) {
            blockers[count].0 = index;
            count += usize::from(rate * freedom > LEAST_PIVOT);
        }
        *work += (rates.len() / 4 + count) as u64;
        let mut ahead = &mut blockers[..count];
        for (index, step) in ahead.iter_mut() {
            *step = (reduced_costs[*index as usize] / rates[*index as usize]).max(0.0);
        }
        let size = |index: u32| rates[index as usize].abs();
        flips.clear();
        while !ahead.is_empty() {
            *work += ahead.len() as u64;
            // Harris: of those that block at nearly the same step, the largest pivot is the safest.
            let mut reach = f64::INFINITY;
            for &(index, step) in ahead.iter() {
                if step < reach {
                    reach = reach.min(step + self.tolerance / size(index));
                }
            }
            let mut reached = 0;
            for next in 0..ahead.len() {
                if ahead[next].1 <= reach {
                    ahead.swap(reached, next);
                    reached += 1;
                }
            }
            let first;
            (first, ahead) = ahead.split_at_mut(reached);
            let first = first.iter().map(|&(index, _)| index);
            excess -= first.clone().map(|index| size(index) * variables[index as usize].upper).sum::<f64>();
            if excess <= FEASIBLE {
                return first.min_by(|&a, &b| size(b).total_cmp(&size(a))).map(|index| index as usize);
            }
            flips.extend(first);
        }
        None
    }

    /// Applies the inverse to the entering column, to its own pivot row, and to the flips.
    fn solve_for(&mut self, entering: usize, work: &mut u64) {
        let Scratch { rights, inverse_row, solved, flips, .. } = &mut self.scratch;
        rights.resize(self.factor.place_count(), [0.0; 3]);
        inverse_row.iter().for_each(|&(place, share)| rights[place as usize][1] = share);
        let mut add = |index: usize, multiple: f64, side: usize| {
            *work += self.columns.get(index).len() as u64;
            for &(row, value) in self.columns.get(index) {
                rights[self.factor.place_of_row[row as usize] as usize][side] += multiple * value;
            }
        };
        add(entering, 1.0, 0);
        for index in flips.iter().map(|&index| index as usize) {
            add(index, self.state.freedoms[index] * self.state.variables[index].upper, 2);
        }
        self.factor.solve(rights, solved, work);
    }
}
