//! Measurements on large graphs, in memory linear in their size. Each error is one that some vector or
//! pair really has, so the true worst case is at least as great.

use super::circuit::{Change, Circuit, Wire};
use crate::graph::Random;
use crate::trace::Tracer;

const ASCENT_STEPS: usize = 80;
const SUSPECT_PAIRS: usize = 6;
const FIXED_VECTORS: usize = 4;
const SMOOTHINGS: usize = 4;
const MOST_SOLVER_STEPS: usize = 300;

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

/// Sets `target` to `own`·`target` + `share`·`other`.
fn blend(target: &mut [f64], own: f64, share: f64, other: &[f64]) {
    target.iter_mut().zip(other).for_each(|(value, other)| *value = own * *value + share * other);
}

pub(super) async fn spectral_error(before: &Circuit, change: &Change, tracer: &Tracer) -> f64 {
    let size = before.size();
    let mut spectral: f64 = 0.0;
    if change.is_directed {
        // The singular values of D are the eigenvalues of [0 D; Dᵀ 0].
        let doubled = |vector: &[f64]| {
            [change.apply(before, &vector[size..], false), change.apply(before, &vector[..size], true)]
                .concat()
        };
        spectral = greatest_quotient(before, 2 * size, &doubled, tracer).await;
    } else {
        for sign in [1.0, -1.0] {
            let signed =
                |vector: &[f64]| change.apply(before, vector, false).iter().map(|x| sign * x).collect();
            spectral = spectral.max(greatest_quotient(before, size, &signed, tracer).await);
        }
    }
    spectral
}

/// The worst relative error in the resistance of a few suspect pairs. Both circuits have the same components.
pub(super) async fn resistance_error(
    before: &Circuit,
    after: &Circuit,
    change: &Change,
    tracer: &Tracer,
) -> f64 {
    let mut worst: f64 = 0.0;
    for (u, v, _) in suspects(before, after, change) {
        let old = potentials(before, [u, v], 1e-5, tracer).await;
        let new = potentials(after, [u, v], 1e-5, tracer).await;
        worst = worst.max(((new[u] - new[v]) / (old[u] - old[v]) - 1.0).abs());
    }
    worst
}

/// The worst relative error in xᵀLx, over vectors x that depend on `before` alone. Each random one is smoothed a few
/// times, which takes it towards the graph's thinnest cuts.
pub(super) async fn quadratic_error(before: &Circuit, after: &Circuit, tracer: &Tracer) -> f64 {
    let (mut random, mut worst) = (Random::new(1), 0.0);
    for _ in 0..FIXED_VECTORS {
        let mut currents = before.random_currents(&mut random);
        for _ in 0..SMOOTHINGS {
            let vector = before.precondition(&currents);
            let power = before.power(&vector);
            if !power.is_normal() {
                break;
            }
            worst = f64::max(worst, (after.power(&vector) / power - 1.0).abs());
            currents = vector
                .iter()
                .zip(&before.degrees)
                .map(|(value, degree)| value * degree / power.sqrt())
                .collect();
            // Each component's currents must add up to 0.
            for members in &before.components {
                let sum = |values: &[f64]| members.iter().map(|&vertex| values[vertex]).sum::<f64>();
                let mean = sum(&currents) / sum(&before.degrees);
                members.iter().for_each(|&vertex| currents[vertex] -= mean * before.degrees[vertex]);
            }
        }
        tracer.breathe().await;
    }
    worst
}

/// Edges with no end in common whose ends' resistance has changed most, to judge by weights and degrees.
fn suspects(before: &Circuit, after: &Circuit, change: &Change) -> Vec<Wire> {
    let score = |&(u, v, weight): &Wire| {
        let [old, new] = [before, after].map(|circuit| 1.0 / circuit.degrees[u] + 1.0 / circuit.degrees[v]);
        let shortcut = 2.0 * weight / (after.degrees[u] * after.degrees[v]);
        (u, v, ((new - shortcut) / old - 1.0).abs())
    };
    let mut scored: Vec<Wire> = change.wires.iter().map(score).collect();
    scored.sort_by(|a, b| b.2.total_cmp(&a.2));
    let mut is_used = vec![false; before.size()];
    let is_fresh = |&(u, v, _): &Wire| {
        let is_fresh = !is_used[u] && !is_used[v];
        if is_fresh {
            (is_used[u], is_used[v]) = (true, true);
        }
        is_fresh
    };
    scored.into_iter().filter(is_fresh).take(SUSPECT_PAIRS).collect()
}

/// Climbs xᵀDx / xᵀLx by preconditioned conjugate gradients with an exact line search.
async fn greatest_quotient(
    circuit: &Circuit,
    length: usize,
    change: &dyn Fn(&[f64]) -> Vec<f64>,
    tracer: &Tracer,
) -> f64 {
    // A vector travels with its images under L and D.
    let with_images = |vector: Vec<f64>| [circuit.apply(&vector), change(&vector), vector];
    let normalise = |images: &mut [Vec<f64>; 3]| {
        let norm = dot(&images[0], &images[2]).sqrt();
        images.iter_mut().flatten().for_each(|value| *value /= norm);
        norm
    };
    let mut random = Random::new(0);
    let noise: Vec<f64> =
        (0..length / circuit.size()).flat_map(|_| circuit.random_currents(&mut random)).collect();
    let mut point = with_images(circuit.precondition(&noise));
    let (mut direction, mut last_slope, mut best) = (vec![0.0; length], f64::INFINITY, 0.0);
    if !normalise(&mut point).is_normal() {
        return best;
    }
    for _ in 0..ASCENT_STEPS {
        let quotient = dot(&point[1], &point[2]);
        best = quotient.max(best);
        let mut gradient = point[1].clone();
        blend(&mut gradient, 1.0, -quotient, &point[0]);
        let uphill = circuit.precondition(&gradient);
        let slope = dot(&gradient, &uphill);
        blend(&mut direction, slope / last_slope, 1.0, &uphill);
        let overlap = dot(&direction, &point[0]);
        blend(&mut direction, 1.0, -overlap, &point[2]);
        let mut other = with_images(direction.clone());
        if slope < 1e-12 || !normalise(&mut other).is_normal() {
            break;
        }
        let angle = libm::atan2(2.0 * dot(&point[1], &other[2]), quotient - dot(&other[1], &other[2])) / 2.0;
        let (sine, cosine) = libm::sincos(angle);
        point.iter_mut().zip(&other).for_each(|(own, other)| blend(own, cosine, sine, other));
        last_slope = slope;
        tracer.breathe().await;
    }
    best
}

/// Conjugate gradients for a unit current between two vertices of one component.
pub(super) async fn potentials(
    circuit: &Circuit,
    [source, sink]: [usize; 2],
    tolerance: f64,
    tracer: &Tracer,
) -> Vec<f64> {
    let zeros = || vec![0.0; circuit.size()];
    let (mut solution, mut residual, mut direction) = (zeros(), zeros(), zeros());
    residual[source] += 1.0;
    residual[sink] -= 1.0;
    let goal = tolerance * tolerance * dot(&residual, &circuit.precondition(&residual));
    let mut last_size = f64::INFINITY;
    for _ in 0..MOST_SOLVER_STEPS {
        let scaled = circuit.precondition(&residual);
        let size = dot(&residual, &scaled);
        blend(&mut direction, size / last_size, 1.0, &scaled);
        let image = circuit.apply(&direction);
        let curvature = dot(&direction, &image);
        if size <= goal || curvature <= 0.0 {
            break;
        }
        blend(&mut solution, 1.0, size / curvature, &direction);
        blend(&mut residual, 1.0, -size / curvature, &image);
        last_size = size;
        tracer.breathe().await;
    }
    solution
}
