//! The effective resistances of edges, which sampling needs only to within a small factor.

use super::network::{Network, degrees};
use super::settings::Settings;
use super::solver::{Grounded, LANES, Lanes, Solver};
use super::{Stream, weights_of};
use crate::graph::elimination::{Conductor, Elimination};
use crate::graph::{Graph, Random, cuts};
use crate::trace::{Event, Line, Tracer};
use std::array::from_fn;

pub(super) const RESISTANCES: Line = "leverage ← weight · effective resistance";

/// Up to this many vertices, the whole inverse of the Laplacian is computed.
const MOST_INVERTED: usize = 400;
const ROUGH_PROJECTIONS: usize = 32;
const ROUGH_TOLERANCE: f64 = 1e-2;

/// The resistance between each edge's ends, or 0 for an edge that carries no current.
pub(super) async fn edge_resistances(graph: &Graph, settings: &Settings, tracer: &Tracer) -> Vec<f64> {
    let network = Network::new(graph, &weights_of(graph));
    let is_exact = network.size() <= MOST_INVERTED;
    let narration = || {
        let method = if settings.is_coarse {
            "A quick, rough estimate of it is enough here".to_owned()
        } else if is_exact {
            "The graph is small, so resistances are computed exactly".to_owned()
        } else {
            format!(
                "The graph is large, so resistances are estimated from {ROUGH_PROJECTIONS} random projections"
            )
        };
        format!(
            "An edge's leverage is the share of the current between its ends that it carries itself. {method}."
        )
    };
    tracer.step(RESISTANCES, || (Event::Remark, narration())).await;
    let links: Vec<Conductor> = network.links().collect();
    let pairs: Vec<[usize; 2]> = links.iter().map(|link| link.0).collect();
    let mut random = Stream::Leverage.random(settings.seed, 0);
    let found = if settings.is_coarse {
        coarse(&Elimination::new(network.size(), network.links()), pairs.iter().copied(), &mut random)
    } else if is_exact {
        let inverse = Grounded::new(&network).solve(network.size(), |row, column| f64::from(row == column));
        pairs.iter().map(|&[u, v]| inverse[(u, u)] + inverse[(v, v)] - 2.0 * inverse[(u, v)]).collect()
    } else {
        let solver = Solver::new(&network, ROUGH_TOLERANCE);
        project(&solver, &pairs, ROUGH_PROJECTIONS, random, tracer).await
    };
    let bridges = cuts::bridge_flags(&network.shape);
    let mut resistances = vec![0.0; graph.edge_count()];
    for ((&edge, found), is_bridge) in
        network.origins.iter().zip(confine(network.size(), &links, found)).zip(bridges)
    {
        // A bridge's resistance is known, and too low an estimate would put it at risk.
        resistances[edge as usize] = if is_bridge { 1.0 / graph.weight(edge) } else { found };
    }
    resistances
}

/// The resistances of `pairs`, mostly within a factor of 2.5, from an approximate `factor` and no solve.
pub(super) fn coarse(
    factor: &Elimination,
    pairs: impl Iterator<Item = [usize; 2]>,
    random: &mut Random,
) -> Vec<f64> {
    let potentials = factor.random_potentials::<ROUGH_PROJECTIONS>(random);
    pairs.map(|[u, v]| squared_gap(&potentials[u], &potentials[v]) / ROUGH_PROJECTIONS as f64).collect()
}

fn squared_gap(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| (a - b) * (a - b)).sum()
}

/// Moves estimates for all the `links` of a graph into the range that is possible: no more than the edge's own
/// resistance, and no less than that of all the edges at one end side by side.
pub(super) fn confine(size: usize, links: &[Conductor], mut estimates: Vec<f64>) -> Vec<f64> {
    let degrees = degrees(size, links);
    for (estimate, &([u, v], weight)) in estimates.iter_mut().zip(links) {
        *estimate = estimate.max(1.0 / degrees[u].min(degrees[v])).min(1.0 / weight);
    }
    estimates
}

/// Spielman and Srivastava's projections: drives a current of ±√w along every edge, `count` times over. The squared
/// difference in potential between two vertices has their resistance as its mean. `count` is a multiple of [`LANES`].
pub(super) async fn project(
    solver: &Solver<'_>,
    pairs: &[[usize; 2]],
    count: usize,
    mut random: Random,
    tracer: &Tracer,
) -> Vec<f64> {
    let mut estimates = vec![0.0; pairs.len()];
    for _ in 0..count / LANES {
        let mut currents = vec![[0.0; LANES]; solver.network.size()];
        for ([u, v], weight) in solver.network.links() {
            let (signs, root) = (random.bits(), weight.sqrt());
            // A branch on a random sign would be mispredicted half the time.
            let flows: Lanes = from_fn(|lane| f64::from_bits(root.to_bits() ^ signs >> lane << 63));
            currents[u] = from_fn(|lane| currents[u][lane] + flows[lane]);
            currents[v] = from_fn(|lane| currents[v][lane] - flows[lane]);
        }
        let potentials = solver.solve(currents, tracer).await;
        for (estimate, &[u, v]) in estimates.iter_mut().zip(pairs) {
            *estimate += squared_gap(&potentials[u], &potentials[v]) / count as f64;
        }
    }
    estimates
}
