//! The baseline, after Spielman and Srivastava: each edge by itself, with a chance that follows its leverage.

use super::input::require_conductances;
use super::leverage::{RESISTANCES, edge_resistances};
use super::report::{self, RETURN};
use super::settings::{Settings, Subroutine};
use super::{Stream, count_kept};
use crate::check::spectral;
use crate::graph::{EdgeId, Graph, Random};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const CHANCES: Line = "p_e ← in proportion to e's leverage, at most 1";
const DRAW: Line = "keep each e with chance p_e; w_e ← w_e / p_e";
const MEASURE: Line = "measure the error";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["IndependentSampling(G)", RESISTANCES, CHANCES, DRAW, MEASURE, RETURN]];

/// The draws are shown in this many steps at most.
const MOST_STEPS: usize = 12;

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    let settings = Settings::new(options, decomposition);
    Ok(Box::pin(async move {
        let resistances = edge_resistances(&graph, &settings, &tracer).await;
        report::drop_weightless(&graph, &tracer).await;
        let least = least_size(&graph, &resistances, settings.epsilon);
        let chances = chances(&graph, &resistances, settings.target(&graph).max(least));
        let weights = draw(&graph, &chances, Stream::Draws.random(settings.seed, 0));
        tell_draws(&graph, &chances, &weights, &tracer).await;
        let errors = spectral::errors(&graph, &weights, false, &tracer).await;
        tracer.step(MEASURE, || report::describe_errors(errors, None)).await;

        let within = |epsilon| spectral::spectral_error_within(&errors, epsilon);
        let kept = count_kept(&weights);
        let is_short = match settings.keep {
            Some(_) => least.min(kept) > settings.target(&graph),
            None => kept == graph.edge_count(),
        };
        let reason = match settings.epsilon {
            Some(epsilon) => {
                format!(
                    "Sampling aims at no fewer edges than its error bound needs for ε = {}.",
                    words::number(epsilon)
                )
            }
            None => "Sampling aims at no fewer edges than a spanning tree and the loops have.".to_owned(),
        };
        let shortfall = is_short.then(|| match settings.keep {
            None if least < kept => "By chance, every edge stayed.".to_owned(),
            _ => report::shortfall(&graph, &settings, kept, &reason),
        });
        let checks = settings.epsilon.map(within).into_iter().collect();
        report::conclude(&graph, &weights, errors, checks, shortfall, &tracer).await
    }))
}

/// The expected number of edges if each has a chance of its leverage times 2·ln(n)/ε². Without an ε it
/// is that of a spanning forest and the loops, at which every bridge is still certain to stay.
fn least_size(graph: &Graph, resistances: &[f64], epsilon: Option<f64>) -> usize {
    let scale = epsilon
        .map_or(1.0, |epsilon| 2.0 * libm::log(graph.vertex_count().max(2) as f64) / (epsilon * epsilon));
    (scaled_chances(graph, resistances, scale).sum::<f64>() - 1e-6).ceil() as usize
}

/// A loop has no leverage, and is kept so that its mean weight is right too.
fn scaled_chances(graph: &Graph, resistances: &[f64], scale: f64) -> impl Iterator<Item = f64> {
    (0..).zip(resistances).map(move |(edge, &resistance)| match graph.weight(edge) {
        0.0 => 0.0,
        weight if resistance == 0.0 || scale * weight * resistance > 1.0 - 1e-9 => 1.0,
        weight => scale * weight * resistance,
    })
}

/// Each edge's chance, so that `size` of them are kept on average.
pub(super) fn chances(graph: &Graph, resistances: &[f64], size: usize) -> Vec<f64> {
    let (mut low, mut high): (f64, f64) = (1.0, 1e20);
    for _ in 0..40 {
        let middle = (low * high).sqrt();
        if scaled_chances(graph, resistances, middle).sum::<f64>() < size as f64 {
            low = middle;
        } else {
            high = middle;
        }
    }
    scaled_chances(graph, resistances, high).collect()
}

/// The new weight of each edge.
pub(super) fn draw(graph: &Graph, chances: &[f64], mut random: Random) -> Vec<f64> {
    let weight = |(edge, &chance)| if random.fraction() < chance { graph.weight(edge) / chance } else { 0.0 };
    (0..).zip(chances).map(weight).collect()
}

async fn tell_draws(graph: &Graph, chances: &[f64], weights: &[f64], tracer: &Tracer) {
    let (certain, open): (Vec<EdgeId>, Vec<EdgeId>) = graph
        .shape()
        .edges()
        .filter(|&edge| graph.weight(edge) > 0.0)
        .partition(|&edge| chances[edge as usize] == 1.0);
    let describe = || {
        let narration = format!(
            "The chances add up to {}, which is how many edges stay on average. {} certain to stay.",
            words::number(chances.iter().sum()),
            match certain.len() {
                0 => "None is".to_owned(),
                count => format!("{} {}", graph.edge_names(&certain), words::agree(count, "is", "are")),
            }
        );
        (Event::Protected { edges: certain }, narration)
    };
    tracer.step(CHANCES, describe).await;
    for edges in open.chunks(open.len().div_ceil(MOST_STEPS).max(1)) {
        let describe = || {
            let weights: Vec<f64> = edges.iter().map(|&edge| weights[edge as usize]).collect();
            let fate = match weights[0] {
                0.0 => "vanishes".to_owned(),
                weight => format!("stays, with weight {}", words::number(weight)),
            };
            let narration = format!(
                "{} has a chance of {} and {fate}. This step draws {} and keeps {}.",
                graph.edge_name(edges[0]),
                words::number(chances[edges[0] as usize]),
                words::count(edges.len(), "edge"),
                words::grouped(count_kept(&weights))
            );
            (Event::Sampled { edges: edges.to_vec(), weights }, narration)
        };
        tracer.step(DRAW, describe).await;
    }
}
