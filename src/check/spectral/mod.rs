//! How far a reweighted graph is from the original, and the exact values that estimates are held against.

mod circuit;
mod dense;
mod iterative;
#[cfg(test)]
mod tests;

use super::{Check, ROUNDING};
use crate::graph::elimination::{Conductor, Pivots};
use crate::graph::{Graph, VertexId};
use crate::trace::{Errors, Tracer};
use crate::words;
use circuit::{Change, Circuit};

/// Up to this many vertices, the spectral error is exact.
const MOST_DIAGONALISED: usize = 400;
/// Up to this many, every pair's resistance is measured.
const MOST_INVERTED: usize = 1000;

/// Measures the graph under new `weights`, one for each edge. The tracer is only asked to breathe.
pub(crate) async fn errors(graph: &Graph, weights: &[f64], is_directed: bool, tracer: &Tracer) -> Errors {
    let (before, after) = (Circuit::of(graph), Circuit::new(graph, weights));
    let (change, size) = (Change::new(graph, weights, is_directed), graph.vertex_count());
    let edges = weights.iter().filter(|&&weight| weight > 0.0).count() as u32;
    let degree = degree_drift(graph, weights, is_directed);
    let mut errors = Errors {
        edges,
        spectral: 0.0,
        quadratic: 0.0,
        resistance: 0.0,
        degree,
        is_exact: true,
        covers_all_pairs: true,
    };
    if change.wires.is_empty() {
        return errors;
    }
    errors.is_exact = size <= MOST_DIAGONALISED;
    errors.quadratic = iterative::quadratic_error(&before, &after, tracer).await;
    errors.spectral = match errors.is_exact {
        true => dense::spectral_error(&before, &change, tracer).await,
        false => iterative::spectral_error(&before, &change, tracer).await,
    };
    if after.components.len() > before.components.len() {
        errors.resistance = f64::INFINITY;
        // A part that is cut off has lost all the weight that joined it to the rest.
        errors.spectral = errors.spectral.max(f64::from(!is_directed));
    } else if size <= MOST_INVERTED {
        errors.resistance = dense::resistance_error(&before, &after, tracer).await;
    } else {
        errors.resistance = iterative::resistance_error(&before, &after, &change, tracer).await;
        errors.covers_all_pairs = false;
    }
    errors
}

pub(crate) fn spectral_error_within(errors: &Errors, epsilon: f64) -> Check {
    let caveat =
        (!errors.is_exact).then_some("It comes from a search, so the true error may be a little higher.");
    let check = error_within("spectral error", errors.spectral, epsilon, caveat);
    if errors.resistance.is_finite() {
        return check;
    }
    Check { holds: false, note: Some("A component has fallen apart.".to_owned()), ..check }
}

pub(crate) fn resistance_error_within(errors: &Errors, epsilon: f64) -> Check {
    let caveat = (!errors.covers_all_pairs)
        .then_some("Only a few pairs were tried, so another may be off by more than ε.");
    error_within("worst relative error in a resistance", errors.resistance, epsilon, caveat)
}

pub(crate) fn quadratic_error_within(errors: &Errors, epsilon: f64) -> Check {
    error_within(
        "relative error in xᵀLx for some vectors x that were fixed beforehand",
        errors.quadratic,
        epsilon,
        None,
    )
}

/// With a `caveat`, only a lower bound is known.
fn error_within(what: &str, error: f64, epsilon: f64, caveat: Option<&str>) -> Check {
    let subject = match caveat {
        Some(_) => format!("A lower bound on the {what}"),
        None => what[..1].to_uppercase() + &what[1..],
    };
    let check = Check::at_most(format!("{subject}: at most ε, for most seeds"), error, epsilon);
    Check { note: caveat.map(str::to_owned), ..check }
}

/// The greatest change in a vertex's weighted degree, or in its balance, as a share of that degree.
fn degree_drift(graph: &Graph, weights: &[f64], is_directed: bool) -> f64 {
    let mut sums = vec![(0.0, 0.0); graph.vertex_count()];
    for (edge, weight) in (0..).zip(weights) {
        for (end, sign) in graph.ends(edge).into_iter().zip([if is_directed { -1.0 } else { 1.0 }, 1.0]) {
            let (drift, degree) = &mut sums[end as usize];
            *drift += sign * (weight - graph.weight(edge));
            *degree += graph.weight(edge);
        }
    }
    sums.iter()
        .filter(|(_, degree)| *degree > 0.0)
        .map(|(drift, degree)| drift.abs() / degree)
        .fold(0.0, f64::max)
}

pub(crate) fn degrees_stand_still(errors: &Errors, is_directed: bool) -> Check {
    let what = if is_directed { "in-weight minus out-weight" } else { "weighted degree" };
    Check::at_most(format!("Relative change in any vertex's {what}: only rounding"), errors.degree, ROUNDING)
}

pub(crate) fn stays_connected(graph: &Graph, weights: &[f64]) -> Check {
    let extra = Circuit::new(graph, weights).components.len() - Circuit::of(graph).components.len();
    Check::never("Every component stays connected", extra)
}

pub(crate) fn invents_nothing(graph: &Graph, weights: &[f64]) -> Check {
    let is_valid =
        |edge, weight: f64| weight == 0.0 || weight.is_normal() && weight > 0.0 && graph.weight(edge) > 0.0;
    let faults = (0..).zip(weights).filter(|&(edge, &weight)| !is_valid(edge, weight)).count();
    Check::never("Every edge kept is one of the graph's, and has a finite weight above 0", faults)
}

/// Unit currents through the whole graph, each solved to ten digits.
pub(crate) struct Ohmmeter(Circuit);

impl Ohmmeter {
    pub fn new(graph: &Graph) -> Self {
        Self(Circuit::of(graph))
    }

    /// The potentials when one unit of current flows from the first vertex to the second, which is at 0 like
    /// every other component. Empty if no path joins the two.
    pub async fn potentials(&self, pair: [VertexId; 2], tracer: &Tracer) -> Vec<f64> {
        let (circuit, [source, sink]) = (&self.0, pair.map(|vertex| vertex as usize));
        let component = circuit.component_of[source];
        if component != circuit.component_of[sink] {
            return Vec::new();
        }
        let mut potentials = iterative::potentials(circuit, [source, sink], 1e-10, tracer).await;
        let ground = potentials[sink];
        circuit.components[component].iter().for_each(|&vertex| potentials[vertex] -= ground);
        potentials
    }

    /// Whether `potentials` obey Kirchhoff's current law. Iteration can fall short where weights lie far apart.
    pub fn carries_unit_current(&self, [source, sink]: [VertexId; 2], potentials: &[f64]) -> bool {
        let mut surplus = self.0.apply(potentials);
        surplus[source as usize] -= 1.0;
        surplus[sink as usize] += 1.0;
        surplus.iter().all(|current| current.abs() < 1e-2)
    }
}

/// The natural logarithm of the sum, over all spanning trees, of the product of their weights. By Kirchhoff's
/// theorem that is the product of all pivots but the last.
pub(crate) async fn log_tree_count(
    size: usize,
    edges: impl Iterator<Item = Conductor>,
    tracer: &Tracer,
) -> f64 {
    let mut sum = if size == 0 { f64::NEG_INFINITY } else { 0.0 };
    for pivot in Pivots::new(size, edges).take(size.saturating_sub(1)) {
        sum += libm::log(pivot.total);
        if pivot.star.len() > 200 { tracer.breathe() } else { tracer.tick() }.await;
    }
    sum
}

/// Each of `values` is an estimate and its exact value. They are a sample of so many `pairs`.
pub(crate) fn resistances_within(values: &[(f64, f64)], pairs: usize, epsilon: f64) -> Check {
    let error = |&(estimate, exact): &(f64, f64)| {
        if estimate == exact { 0.0 } else { (estimate / exact - 1.0).abs() }
    };
    let worst = values.iter().map(error).fold(0.0, f64::max);
    let caveat = (values.len() < pairs).then(|| {
        format!(
            "Only {} of the {} were checked, since each takes a solve.",
            values.len(),
            words::count(pairs, "pair")
        )
    });
    error_within("relative error of the worst estimate", worst, epsilon, caveat.as_deref())
}

/// Takes the logarithms of both counts.
pub(crate) fn tree_count_within(estimate: f64, exact: f64, epsilon: f64) -> Check {
    let error = if estimate == exact { 0.0 } else { libm::expm1(estimate - exact).abs() };
    error_within("relative error in the number of spanning trees", error, epsilon, None)
}
