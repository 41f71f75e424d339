//! Chvátal–Gomory cuts with multipliers 0 and ½.
//!
//! Where rows add up to even coefficients and an odd right side, half that side can be rounded up.
//! Five vertices of degree 3, say, need eight edges and not seven and a half. These cuts include the
//! blossom and odd partition inequalities, without which odd k leaves a wide gap.

mod bits;
mod fillers;
mod rounds;
mod sums;
mod total;

pub(super) use rounds::Rounds;

use super::lp::Row;
use super::relaxation::Relaxation;
use crate::graph::SharedSort;
use bits::Bits;
use fillers::Fillers;
use sums::Sums;

const MOST_CUTS: usize = 50;
/// A sum that has this share of its summands in common with a better one is passed over.
const MOST_OVERLAP: f64 = 0.7;
/// Of the terms that go into one cut. It keeps the coefficients far from overflow.
const MOST_LENGTH: u64 = 1 << 22;

/// Rows that the solution violates, and that hold for every design that agrees with the settled edges.
#[inline(never)]
pub(super) fn parity_cuts(relaxation: &Relaxation, work: &mut u64) -> Vec<Row> {
    let Some(mut sums) = Sums::new(&relaxation.lp, work) else { return Vec::new() };
    let mut ranked: Vec<(f64, Bits)> = Vec::new();
    for (loss, chosen) in sums.odd_ones(work) {
        let (length, lack) = (sums.length(&chosen), 1.0 - loss);
        *work += 30 + u64::from(chosen.count());
        if length <= MOST_LENGTH {
            ranked.push((length as f64 / (lack * lack * lack), chosen));
        }
    }
    // Short and well violated cuts come first.
    ranked.shared_sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut distinct: Vec<Bits> = Vec::new();
    for (_, chosen) in ranked {
        *work += 8 * distinct.len() as u64;
        let resembles = |other: &Bits| {
            let shared = chosen.shared_count(other);
            f64::from(shared) >= MOST_OVERLAP * f64::from(chosen.count() + other.count() - shared)
        };
        if !distinct.iter().any(resembles) {
            distinct.push(chosen);
        }
        if distinct.len() == MOST_CUTS {
            break;
        }
    }
    let mut fillers = Fillers::new(relaxation, work);
    distinct.iter().map(|chosen| sums.whole_half(chosen, &mut fillers, work)).collect()
}
