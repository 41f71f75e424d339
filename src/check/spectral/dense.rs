//! Exact measurements on small graphs, in memory that grows with the square of their size.

use super::circuit::{Change, Circuit};
use crate::graph::elimination::{Pivot, Pivots};
use crate::trace::Tracer;
use nalgebra::{Cholesky, DMatrix, Dyn};

fn heaviest(circuit: &Circuit, members: &[usize]) -> usize {
    let heavier =
        |best: usize, next: &usize| if circuit.degrees[*next] > circuit.degrees[best] { *next } else { best };
    members.iter().fold(members[0], heavier)
}

/// Factors the Laplacian with a wire to earth from each component. That makes it definite, and changes
/// no generalised eigenvalue.
pub(super) fn factor(circuit: &Circuit) -> Cholesky<f64, Dyn> {
    let mut matrix = DMatrix::zeros(circuit.size(), circuit.size());
    for &(u, v, weight) in &circuit.wires {
        for (near, far) in [(u, v), (v, u)] {
            matrix[(near, near)] += weight;
            matrix[(near, far)] -= weight;
        }
    }
    for members in &circuit.components {
        let root = heaviest(circuit, members);
        matrix[(root, root)] += circuit.degrees[root];
    }
    // Should rounding cancel a pivot, the lightest wire is about what was lost.
    let lightest = circuit.wires.iter().map(|wire| wire.2).reduce(f64::min).unwrap_or(1.0);
    Cholesky::new_with_substitute(matrix, lightest).expect("the substitute pivot is positive")
}

pub(super) async fn spectral_error(before: &Circuit, change: &Change, tracer: &Tracer) -> f64 {
    let (size, old) = (before.size(), factor(before));
    let column = |index| {
        let unit: Vec<f64> = (0..size).map(|row| f64::from(row == index)).collect();
        change.apply(before, &unit, false)
    };
    let mut relative = DMatrix::from_vec(size, size, (0..size).flat_map(column).collect());
    for _ in 0..2 {
        old.l_dirty().solve_lower_triangular_mut(&mut relative);
        relative.transpose_mut();
        tracer.breathe().await;
    }
    let radius = |matrix: &DMatrix<f64>| matrix.symmetric_eigenvalues().amax();
    if change.is_directed { radius(&relative.tr_mul(&relative)).sqrt() } else { radius(&relative) }
}

/// The worst relative error in the resistance of any pair. Both circuits have the same components.
pub(super) async fn resistance_error(before: &Circuit, after: &Circuit, tracer: &Tracer) -> f64 {
    let (old, new) = (resistances(before, tracer).await, resistances(after, tracer).await);
    let pairs = (0..before.size()).flat_map(|u| (0..u).map(move |v| (u, v)));
    pairs
        .filter(|&(u, v)| before.component_of[u] == before.component_of[v])
        .map(|(u, v)| (new(u, v) / old(u, v) - 1.0).abs())
        .fold(0.0, f64::max)
}

/// The resistance of any pair within a component. A vertex's follow from those of the neighbours that outlast it.
pub(super) async fn resistances(circuit: &Circuit, tracer: &Tracer) -> impl Fn(usize, usize) -> f64 + use<> {
    let size = circuit.size();
    let pivots: Vec<Pivot> = Pivots::new(size, circuit.conductors()).collect();
    let (mut ranks, mut matrix) = (vec![0; size], vec![0.0; size * size]);
    for (rank, Pivot { vertex, total, star }) in pivots.iter().rev().enumerate() {
        ranks[*vertex] = rank;
        let shares = || star.iter().map(|&(next, weight)| (ranks[next as usize], weight / total));
        let mut means = vec![0.0; rank];
        for (next, share) in shares() {
            means.iter_mut().zip(&matrix[next * size..]).for_each(|(mean, value)| *mean += share * value);
        }
        let spread: f64 = shares().map(|(next, share)| share * means[next] / 2.0).sum();
        for (other, mean) in means.into_iter().enumerate().filter(|_| !star.is_empty()) {
            let resistance = total.recip() + (mean - spread);
            (matrix[rank * size + other], matrix[other * size + rank]) = (resistance, resistance);
        }
        tracer.tick().await;
    }
    move |u, v| matrix[ranks[u] * size + ranks[v]]
}
