//! Chvátal–Gomory cuts with multipliers 0 and ½, found by elimination modulo 2.
//!
//! Where rows add up to even coefficients and an odd right side, half that side can be rounded up.
//! Five vertices of degree 3, say, need eight edges and not seven and a half. These cuts include the
//! blossom and odd partition inequalities, without which odd k leaves a wide gap.

use super::lp::{Lp, Row};
use crate::graph::{NONE, SharedSort};

/// Elimination is cubic, so rows and fractional edges beyond this many are not worth their work.
const MOST_FRACTIONAL: usize = 2_000;
const MOST_CUTS: usize = 50;
/// A sum's cut is violated by half of what its loss lacks to 1.
const MOST_LOSS: f64 = 0.9;
/// Earlier cuts are summed again, but large coefficients would make the basis hard to invert.
const LARGEST_COEFFICIENT: i32 = 4;
const NEGLIGIBLE: f64 = 1e-6;

/// A sum of tight rows, modulo 2.
#[derive(Default)]
struct Sum {
    /// The fractional columns with odd coefficients, by rank.
    odd: Bits,
    rows: Bits,
    /// Of the right side, once the columns above ½ are counted down from 1.
    is_odd: bool,
}

#[inline(never)]
pub(super) fn parity_cuts(lp: &Lp, work: &mut u64) -> Vec<Row> {
    let loss = |column: u32| lp.value(column).min(1.0 - lp.value(column));
    let mut fractional: Vec<u32> = lp.columns().filter(|&column| loss(column) > NEGLIGIBLE).collect();
    if fractional.len() > MOST_FRACTIONAL {
        return Vec::new();
    }
    // The columns that would lose most are eliminated first.
    fractional.shared_sort_by(|&a, &b| loss(b).total_cmp(&loss(a)));
    let mut ranks = vec![NONE; lp.column_count()];
    (0..).zip(&fractional).for_each(|(rank, &column)| ranks[column as usize] = rank);

    let is_fractional = |row: &&Row| row.terms.iter().any(|&(column, _)| ranks[column as usize] != NONE);
    let is_modest = |row: &&Row| row.terms.iter().all(|&(_, coefficient)| coefficient <= LARGEST_COEFFICIENT);
    let mut rows: Vec<&Row> = lp.tight_rows().filter(is_fractional).filter(is_modest).collect();
    rows.shared_sort_by_key(|row| row.terms.len());
    rows.truncate(MOST_FRACTIONAL);
    *work += 2 * lp.size();

    let mut pivots: Vec<Option<Sum>> = fractional.iter().map(|_| None).collect();
    let mut found: Vec<(f64, Bits)> = Vec::new();
    for (index, row) in (0..).zip(&rows) {
        let mut sum = Sum { is_odd: row.need % 2 == 1, ..Sum::default() };
        sum.rows.flip(index);
        for &(column, _) in row.terms.iter().filter(|&(_, coefficient)| coefficient % 2 == 1) {
            sum.is_odd ^= lp.value(column) > 0.5;
            if ranks[column as usize] != NONE {
                sum.odd.flip(ranks[column as usize]);
            }
        }
        let mut best: Option<(f64, Bits)> = None;
        loop {
            *work += 10 + (sum.odd.0.len() + sum.rows.0.len()) as u64;
            if sum.is_odd {
                let limit = best.as_ref().map_or(MOST_LOSS, |best| best.0);
                let add = |total: f64, rank: u32| {
                    Some(total + loss(fractional[rank as usize])).filter(|&total| total < limit)
                };
                if let Some(total) = sum.odd.ones().try_fold(0.0, add) {
                    best = Some((total, sum.rows.clone()));
                }
            }
            let Some(rank) = sum.odd.ones().next() else { break };
            let Some(pivot) = &pivots[rank as usize] else {
                pivots[rank as usize] = Some(sum);
                break;
            };
            sum.odd.add(&pivot.odd);
            sum.rows.add(&pivot.rows);
            sum.is_odd ^= pivot.is_odd;
        }
        found.extend(best);
    }
    // Short and well violated cuts come first.
    found.shared_sort_by_key(|(loss, chosen)| {
        let length: u64 = chosen.ones().map(|index| rows[index as usize].terms.len() as u64).sum();
        (length as f64 / ((1.0 - loss) * (1.0 - loss))) as u64
    });
    found.truncate(MOST_CUTS);
    found.iter().map(|(_, chosen)| halve(lp, chosen.ones().map(|index| rows[index as usize]), work)).collect()
}

/// Adds up `rows`, evens each coefficient with x ≥ 0 or −x ≥ −1, whichever is tighter, and halves.
fn halve<'a>(lp: &Lp, rows: impl Iterator<Item = &'a Row>, work: &mut u64) -> Row {
    let (mut all, mut need) = (Vec::new(), 0);
    for row in rows {
        all.extend_from_slice(&row.terms);
        need += row.need;
    }
    *work += 10 * all.len() as u64;
    all.sort_unstable();
    let mut terms = Vec::new();
    for repeats in all.chunk_by(|a, b| a.0 == b.0) {
        let (column, count) = (repeats[0].0, repeats.iter().map(|term| term.1).sum::<i32>());
        let rounds_down = count % 2 == 1 && lp.value(column) > 0.5;
        need -= i32::from(rounds_down);
        let coefficient = if rounds_down { count / 2 } else { (count + 1) / 2 };
        if coefficient > 0 {
            terms.push((column, coefficient));
        }
    }
    Row::new(terms, (need + 1).div_euclid(2))
}

#[derive(Clone, Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn flip(&mut self, index: u32) {
        let word = index as usize / 64;
        self.0.resize(self.0.len().max(word + 1), 0);
        self.0[word] ^= 1 << (index % 64);
    }

    fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word ^= other);
    }

    fn ones(&self) -> impl Iterator<Item = u32> {
        (0..).zip(&self.0).flat_map(|(index, &word)| {
            let nonzero = |word: u64| (word != 0).then_some(word);
            std::iter::successors(nonzero(word), move |word| nonzero(word & (word - 1)))
                .map(move |word| 64 * index + word.trailing_zeros())
        })
    }
}
