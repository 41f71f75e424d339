//! The number of spanning trees within 1 ± ε, after Durfee, Peebles, Peng and Rao.
//!
//! Draw s edges by their estimated leverage. A tree survives only if n − 1 different draws hit its
//! edges, so the sample's count, divided by s(s − 1)…(s − n + 2)/s^(n−1), has the true count as its mean.

use super::input::require_conductances;
use super::leverage::confine;
use super::network::Network;
use super::report::percent;
use super::resistances::{PROJECT, estimate};
use super::settings::{ACCURACY, Settings, Subroutine};
use super::solver::Grounded;
use super::spectral_sketch::SKETCH;
use super::{Stream, count_kept, weights_of};
use crate::check::spectral;
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Graph, Options, Outcome, words};

const DRAW: Line =
    "draw s edges of G, each with a chance p in proportion to its estimated leverage, adding weight/(s·p)";
const COUNT: Line =
    "count the sample's spanning trees by a determinant, and divide by s(s − 1)…(s − n + 2)/s^(n−1)";
const RETURN: Line = "return that estimate";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&["Determinant(G, ε)"], SKETCH, &[PROJECT, DRAW, COUNT, RETURN]];

/// Both determinants come from dense matrices.
const MOST_VERTICES: usize = 1000;
const MOST_DRAWS: f64 = 1e8;
const DRAWS_PER_BREATH: usize = 100_000;
/// Rough leverages do, since more draws make up for them. These two settings leave about this relative variance.
const SKETCH_EPSILON: f64 = 0.6;
const PROJECTIONS: usize = 128;
const LEVERAGE_VARIANCE: f64 = 0.03;

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    let (epsilon, network) = (options.number(&ACCURACY), Network::new(&graph, &weights_of(&graph)));
    let known = known_count(&network);
    let draws = if known.is_some() { 0 } else { draws_needed(network.size(), epsilon)? };
    let settings = Settings::within(SKETCH_EPSILON, options, decomposition);
    Ok(Box::pin(async move {
        let estimate = match &known {
            Some((count, _)) => *count,
            None => log_count_of(&sample(&graph, &network, draws, &settings, &tracer).await, draws),
        };
        tracer.breathe().await;
        let exact = spectral::log_tree_count(&graph);
        let (check, remark) =
            (spectral::tree_count_within(estimate, exact, epsilon), known.map(|(_, why)| why));
        let comparison = || {
            let shape = graph.shape();
            let is_weighted = shape.edges().any(|edge| !shape.is_loop(edge) && graph.weight(edge) != 1.0);
            let count = from_logarithm(estimate);
            format!(
                "The sample suggests {count} spanning {}{}. The whole graph's determinant gives {}.",
                if count == "1" { "tree" } else { "trees" },
                if is_weighted { ", each counted as the product of its weights" } else { "" },
                from_logarithm(exact)
            )
        };
        tracer
            .step(COUNT, || (Event::TreeCount { estimate, exact }, remark.clone().unwrap_or_else(comparison)))
            .await;
        let verdict = || {
            format!("The estimate is off by {}, and ε allows {}.", percent(check.measured), percent(epsilon))
        };
        tracer
            .step(RETURN, || (Event::Done, format!("Done. {}", remark.clone().unwrap_or_else(verdict))))
            .await;
        Outcome { log_determinant: Some(estimate), remark, checks: vec![check], ..Outcome::default() }
    }))
}

/// The logarithm of the count and the reason for it, where there is nothing to estimate.
fn known_count(network: &Network) -> Option<(f64, String)> {
    match network.shape.components().len() {
        0 => Some((f64::NEG_INFINITY, "The graph has no vertices, so it has no spanning tree.".to_owned())),
        1 => {
            (network.size() == 1).then(|| (0.0, "A single vertex is its own only spanning tree.".to_owned()))
        }
        count => Some((
            f64::NEG_INFINITY,
            format!(
                "The edges of weight above 0 leave {}, so they hold no spanning tree.",
                words::count(count, "component")
            ),
        )),
    }
}

/// The logarithm of the estimate has a variance of about n²·v/s + n³/2s², where v is that of the leverages.
fn draws_needed(size: usize, epsilon: f64) -> Result<usize, Error> {
    if size > MOST_VERTICES {
        let limit = words::count(MOST_VERTICES, "vertex");
        return Err(Error::Graph(format!(
            "Counting spanning trees factors a dense matrix, so it takes at most {limit}. The graph has {}.",
            words::grouped(size)
        )));
    }
    let (n, deviation) = (size as f64, epsilon / 4.0);
    let draws = n * n * LEVERAGE_VARIANCE / (deviation * deviation) + n * n.sqrt() / deviation + 10.0 * n;
    if draws > MOST_DRAWS {
        let draws = words::number(draws.round());
        return Err(Error::Options(format!(
            "That accuracy would take too long here: {draws} draws. Raise epsilon."
        )));
    }
    Ok(draws as usize)
}

async fn sample(
    graph: &Graph,
    network: &Network,
    draws: usize,
    settings: &Settings,
    tracer: &Tracer,
) -> Network {
    let pairs: Vec<_> = network.origins.iter().map(|&edge| graph.ends(edge)).collect();
    let resistances: Vec<f64> =
        confine(network, estimate(graph, &pairs, PROJECTIONS, settings, tracer).await).collect();
    let mut total = 0.0;
    let add_up = |(weight, resistance): (&f64, &f64)| {
        total += weight * resistance;
        total
    };
    let running: Vec<f64> = network.weights.iter().zip(&resistances).map(add_up).collect();
    let (mut random, mut weights) = (Stream::Draws.random(settings.seed, 0), vec![0.0; graph.edge_count()]);
    for draw in 1..=draws {
        let point = random.fraction() * total;
        let hit = running[..running.len() - 1].partition_point(|&sum| sum <= point);
        // This is w/(s·p), since p = w·R/total.
        weights[network.origins[hit] as usize] += total / (draws as f64 * resistances[hit]);
        if draw.is_multiple_of(DRAWS_PER_BREATH) {
            tracer.breathe().await;
        }
    }
    let describe = || {
        let narration = format!(
            "{} draws from the whole graph hit {} of its {}. Each hit adds just enough weight to be right on average.",
            words::grouped(draws),
            words::grouped(count_kept(&weights)),
            words::count(graph.edge_count(), "edge")
        );
        (Event::Sampled { edges: graph.shape().edges().collect(), weights: weights.clone() }, narration)
    };
    tracer.step(DRAW, describe).await;
    Network::new(graph, &weights)
}

fn log_count_of(sample: &Network, draws: usize) -> f64 {
    if sample.shape.components().len() > 1 {
        return f64::NEG_INFINITY;
    }
    let survival: f64 = (0..sample.size() - 1).map(|used| libm::log1p(-(used as f64) / draws as f64)).sum();
    Grounded::new(sample).log_determinant() - survival
}

/// "1296" or "6.19 × 10^10", for numbers far beyond what a float holds.
pub(crate) fn from_logarithm(logarithm: f64) -> String {
    let digits = logarithm / std::f64::consts::LN_10;
    if digits.is_infinite() || (-3.0..6.0).contains(&digits) {
        return words::number(libm::exp(logarithm));
    }
    // The nudge keeps 9.999 from being shown as 10.
    let exponent = (digits + 2e-4).floor();
    format!("{} × 10^{exponent}", words::number(libm::exp10(digits - exponent).max(1.0)))
}
