//! An approximate Cholesky factor of a Laplacian, after Kyng and Sachdeva, as a preconditioner.
//!
//! Eliminating a vertex exactly would join all its neighbours. Here a random tree on them stands in for that
//! clique, with the same mean, so the graph never gains an edge. Unlike the degrees alone, the factor sees thin cuts.

use super::{Conductor, Star, add_to, stars};
use crate::graph::random::Random;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(crate) struct Elimination {
    /// In order: the vertex, its total weight at the time, and where its `shares` end.
    pivots: Vec<(usize, f64, usize)>,
    /// Each pivot's neighbours, with their parts of its weight.
    shares: Star,
}

impl Elimination {
    pub fn new(size: usize, edges: impl Iterator<Item = Conductor>) -> Self {
        let mut rows = stars(size, edges);
        let mut counts: Vec<usize> = rows.iter().map(Vec::len).collect();
        let mut fewest: BinaryHeap<_> = counts.iter().copied().zip(0..size).map(Reverse).collect();
        let (mut is_gone, mut places) = (vec![false; size], vec![0; size]);
        // The draws change only how close the factor is, so they need no seed.
        let (mut random, mut factor) = (Random::new(0), Self { pivots: Vec::new(), shares: Vec::new() });
        while let Some(Reverse((count, vertex))) = fewest.pop() {
            if count != counts[vertex] || std::mem::replace(&mut is_gone[vertex], true) {
                continue;
            }
            let mut star = Star::new();
            for entry in
                std::mem::take(&mut rows[vertex]).into_iter().filter(|each| !is_gone[each.0 as usize])
            {
                counts[entry.0 as usize] -= 1;
                add_to(&mut star, &mut places, entry);
            }
            star.sort_unstable_by_key(|&(next, weight)| (weight.to_bits(), next));
            // From each neighbour on, the weight of it and the later ones.
            let mut tails: Vec<f64> = star.iter().map(|each| each.1).collect();
            (1..tails.len()).rev().for_each(|index| tails[index - 1] += tails[index]);
            let total = tails.first().copied().unwrap_or(0.0);
            for (index, &later) in tails.iter().enumerate().skip(1) {
                let drawn = random.fraction() * later;
                let partner = index + tails[index + 1..].partition_point(|&tail| tail > drawn);
                let (ends, weight) =
                    ([star[index - 1].0, star[partner].0], star[index - 1].1 * (later / total));
                for (end, other) in [(ends[0], ends[1]), (ends[1], ends[0])] {
                    rows[end as usize].push((other, weight));
                    counts[end as usize] += 1;
                }
            }
            fewest.extend(star.iter().map(|&(next, _)| Reverse((counts[next as usize], next as usize))));
            factor.shares.extend(star.iter().map(|&(next, weight)| (next, weight / total)));
            factor.pivots.push((vertex, total, factor.shares.len()));
        }
        factor
    }

    fn shares_of(&self, index: usize) -> &[(u32, f64)] {
        &self.shares[index.checked_sub(1).map_or(0, |before| self.pivots[before].2)..self.pivots[index].2]
    }

    /// Turns `N` patterns of currents into about the potentials that drive them. One vertex of each component gets 0.
    pub fn solve<const N: usize>(&self, values: &mut [[f64; N]]) {
        for (index, &(vertex, total, _)) in self.pivots.iter().enumerate() {
            let current = values[vertex];
            for &(next, share) in self.shares_of(index) {
                values[next as usize]
                    .iter_mut()
                    .zip(current)
                    .for_each(|(value, current)| *value += share * current);
            }
            values[vertex] = current.map(|current| if total > 0.0 { current / total } else { 0.0 });
        }
        self.add_later_neighbours(values);
    }

    /// `N` patterns of potentials, in which the mean square of a difference is about the resistance across it.
    pub fn random_potentials<const N: usize>(&self, random: &mut Random) -> Vec<[f64; N]> {
        let mut values = vec![[0.0; N]; self.pivots.len()];
        for &(vertex, total, _) in self.pivots.iter().filter(|pivot| pivot.1 > 0.0) {
            let (signs, size) = (random.bits(), total.sqrt().recip());
            values[vertex] = std::array::from_fn(|lane| if signs >> lane & 1 == 0 { size } else { -size });
        }
        self.add_later_neighbours(&mut values);
        values
    }

    fn add_later_neighbours<const N: usize>(&self, values: &mut [[f64; N]]) {
        for (index, &(vertex, ..)) in self.pivots.iter().enumerate().rev() {
            let mut sum = values[vertex];
            for &(next, share) in self.shares_of(index) {
                sum.iter_mut().zip(&values[next as usize]).for_each(|(own, other)| *own += share * other);
            }
            values[vertex] = sum;
        }
    }
}
