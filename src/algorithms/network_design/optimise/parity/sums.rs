//! Finds sums of rows that are odd on the right and nearly even on the left, by elimination modulo 2.
//!
//! If a sum is even on both sides, its half cuts nothing off, but is a new row to add up. Cuts like the
//! combs of the travelling salesman need such rows, since modulo 2 a cut is just the sum of its vertices.

use super::super::lp::{Lp, Row};
use super::bits::Bits;
use super::fillers::Fillers;
use super::total::Total;
use crate::graph::{NONE, SharedSort};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Elimination is cubic, so rows and fractional edges beyond this many are not worth their work.
const MOST_FRACTIONAL: usize = 2_000;
/// A sum loses its rows' slack, and what its odd columns lack to being whole. Its cut is violated by half of
/// what that loss lacks to 1.
const MOST_LOSS: f64 = 0.9;
const MOST_SLACK: f64 = 0.5;
const MOST_SLACK_TO_HALVE: f64 = 0.3;
/// Earlier cuts are summed again, but large coefficients would make the basis hard to invert.
const LARGEST_COEFFICIENT: i32 = 3;
const NEGLIGIBLE: f64 = 1e-6;

/// A row as the elimination sees it: only its fractional columns, by rank.
struct Summand<'a> {
    fractional: Row,
    slack: f64,
    /// The number of terms that went into the whole row.
    length: u64,
    source: Source<'a>,
}

enum Source<'a> {
    Given(&'a Row),
    /// Half the sum of these summands, with its whole row once that has been needed.
    Half(Bits, Option<Row>),
}

/// A sum of summands, modulo 2.
#[derive(Clone, Default)]
struct Sum {
    /// The fractional columns with odd coefficients, by rank.
    odd: Bits,
    summands: Bits,
    /// Of the right side, once the columns above ½ are counted down from 1.
    is_odd: bool,
    /// At least that of the summands together.
    slack: f64,
}

pub(super) struct Sums<'a> {
    values: &'a [f64],
    /// The fractional values by rank: those that would lose most by rounding come first.
    shares: Vec<f64>,
    /// The given rows, then the halves of their even sums.
    summands: Vec<Summand<'a>>,
    given_count: u32,
    /// For each rank, a sum whose first odd column it is.
    pivots: Vec<Option<Sum>>,
    total: Total,
}

fn loss(value: f64) -> f64 {
    value.min(1.0 - value)
}

impl<'a> Sums<'a> {
    /// Returns none if the solution is too fractional.
    #[inline(never)]
    pub fn new(lp: &'a Lp, work: &mut u64) -> Option<Self> {
        let values = lp.values();
        let mut fractional: Vec<u32> = lp.columns().filter(|&it| lp.is_fractional(it)).collect();
        if fractional.len() > MOST_FRACTIONAL {
            return None;
        }
        *work += (values.len() / 2 + 30 * fractional.len()) as u64;
        fractional.shared_sort_by(|&a, &b| loss(lp.value(b)).total_cmp(&loss(lp.value(a))));
        let shares: Vec<f64> = fractional.iter().map(|&column| lp.value(column)).collect();
        let mut ranks = vec![NONE; values.len()];
        (0..).zip(&fractional).for_each(|(rank, &column)| ranks[column as usize] = rank);

        let mut summands = Vec::new();
        for row in lp.tight_rows(MOST_SLACK) {
            *work += 20 + row.terms.len() as u64;
            let (mut fractional, mut largest) = (Row { terms: Vec::new(), need: row.need }, 0);
            for &(column, coefficient) in &row.terms {
                largest = largest.max(coefficient);
                match ranks[column as usize] {
                    NONE => fractional.need -= coefficient * i32::from(values[column as usize] > 0.5),
                    rank => fractional.terms.push((rank, coefficient)),
                }
            }
            let slack = fractional.surplus(&shares).max(0.0);
            if !fractional.terms.is_empty() && slack < MOST_SLACK && largest <= LARGEST_COEFFICIENT {
                let length = row.terms.len() as u64;
                summands.push(Summand { fractional, slack, length, source: Source::Given(row) });
            }
        }
        summands.shared_sort_by_key(Summand::priority);
        summands.truncate(MOST_FRACTIONAL);
        let (pivots, total) = (vec![None; shares.len()], Total::new(values.len()));
        Some(Self { values, shares, given_count: summands.len() as u32, summands, pivots, total })
    }

    /// The sums that give violated cuts, each with its loss.
    #[inline(never)]
    pub fn odd_ones(&mut self, work: &mut u64) -> Vec<(f64, Bits)> {
        let mut waiting: BinaryHeap<_> =
            self.summands.iter().map(Summand::priority).zip(0..).map(Reverse).collect();
        let (mut found, mut sum) = (Vec::new(), Sum::default());
        while let Some(Reverse((_, index))) = waiting.pop() {
            found.extend(self.reduce(index, &mut sum, work));
            match sum.odd.ones().next() {
                Some(rank) if sum.slack < loss(self.shares[rank as usize]) => {
                    self.pivots[rank as usize] = Some(sum.clone());
                }
                None if self.is_worth_halving(&sum) => {
                    let half = self.fractional_half(&sum.summands, work);
                    waiting.push(Reverse((half.priority(), self.summands.len() as u32)));
                    self.summands.push(half);
                }
                _ => {}
            }
        }
        found.iter_mut().for_each(|(_, chosen)| self.shorten(chosen, work));
        found
    }

    /// Halves of halves would be too dense.
    fn is_worth_halving(&self, sum: &Sum) -> bool {
        !sum.is_odd && sum.slack < MOST_SLACK_TO_HALVE && sum.summands.ones().all(|it| it < self.given_count)
    }

    pub fn length(&self, chosen: &Bits) -> u64 {
        chosen.ones().map(|index| self.summands[index as usize].length).sum()
    }

    /// Makes `sum` one summand plus all pivots that apply. Returns the best odd sum on the way, with its loss.
    fn reduce(&self, index: u32, sum: &mut Sum, work: &mut u64) -> Option<(f64, Bits)> {
        let Summand { fractional, slack, .. } = &self.summands[index as usize];
        *work += 60 + fractional.terms.len() as u64;
        sum.odd.clear();
        sum.summands.clear();
        sum.summands.flip(index);
        (sum.is_odd, sum.slack) = (fractional.need % 2 != 0, *slack);
        for &(rank, _) in fractional.terms.iter().filter(|&(_, coefficient)| coefficient % 2 == 1) {
            sum.is_odd ^= self.shares[rank as usize] > 0.5;
            sum.odd.flip(rank);
        }
        let mut best: Option<(f64, Bits)> = None;
        loop {
            *work += 8 + (sum.odd.word_count() + sum.summands.word_count()) as u64 / 4;
            let limit = best.as_ref().map_or(MOST_LOSS, |best| best.0);
            if sum.is_odd && sum.slack < limit {
                let add = |total: f64, rank: u32| {
                    Some(total + loss(self.shares[rank as usize])).filter(|&total| total < limit)
                };
                if let Some(total) = sum.odd.ones().try_fold(sum.slack, add) {
                    best = Some((total, sum.summands.clone()));
                }
            }
            let first = sum.odd.ones().next();
            let Some(pivot) = first.and_then(|rank| self.pivots[rank as usize].as_ref()) else { return best };
            sum.odd.add(&pivot.odd);
            sum.summands.add(&pivot.summands);
            sum.is_odd ^= pivot.is_odd;
            sum.slack += pivot.slack;
        }
    }

    /// Adding an even sum changes no parity, and may cancel summands.
    fn shorten(&self, chosen: &mut Bits, work: &mut u64) {
        for summand in self.summands[self.given_count as usize..].iter().rev() {
            *work += 2 + chosen.word_count() as u64 / 2;
            if let Source::Half(parts, _) = &summand.source
                && summand.slack < NEGLIGIBLE
                && 2 * parts.shared_count(chosen) > parts.count()
            {
                chosen.add(parts);
            }
        }
    }

    fn fractional_half(&mut self, chosen: &Bits, work: &mut u64) -> Summand<'a> {
        chosen.ones().for_each(|index| self.total.add(&self.summands[index as usize].fractional, work));
        let fractional = self.total.take_half(&self.shares, work);
        Summand {
            slack: fractional.surplus(&self.shares).max(0.0),
            fractional,
            length: self.length(chosen),
            source: Source::Half(chosen.clone(), None),
        }
    }

    /// Half the sum of the `chosen` summands, with all their columns. It recurses once at most.
    pub fn whole_half(&mut self, chosen: &Bits, fillers: &mut Fillers, work: &mut u64) -> Row {
        for index in chosen.ones().map(|index| index as usize) {
            if let Source::Half(parts, None) = &self.summands[index].source {
                let parts = parts.clone();
                let whole = self.whole_half(&parts, fillers, work);
                self.summands[index].source = Source::Half(parts, Some(whole));
            }
        }
        let rows = chosen.ones().filter_map(|index| match &self.summands[index as usize].source {
            Source::Given(row) => Some(*row),
            Source::Half(_, whole) => whole.as_ref(),
        });
        rows.for_each(|row| self.total.add(row, work));
        fillers.fill(&mut self.total, work);
        self.total.take_half(self.values, work)
    }
}

impl Summand<'_> {
    /// Tight rows come first, and short ones among those.
    fn priority(&self) -> (u32, u64) {
        ((20.0 * self.slack + 0.99) as u32, self.length)
    }
}
