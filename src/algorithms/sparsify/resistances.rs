//! Effective resistances within 1 ± ε, by random projections and Laplacian solves on a sketch.

use super::input::require_conductances;
use super::leverage::project;
use super::network::Network;
use super::report::percent;
use super::settings::{ACCURACY, Settings, Subroutine};
use super::solver::{LANES, MOST_DENSE, Solver};
use super::spectral_sketch::{SKETCH, sketch};
use super::{Stream, weights_of};
use crate::check::spectral;
use crate::graph::{Graph, VertexId, part_of_each};
use crate::trace::options::{OptionRange, OptionSpec, OptionValue};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Check, Error, Options, Outcome, words};

pub(super) const PROJECT: Line =
    "k times, drive a current of ±√weight along each edge that is left and solve for the potentials";
const ESTIMATE: Line = "for each pair, take the mean square of its difference in potential";
const RETURN: Line = "return those estimates";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["Resistances(G, pairs, ε)"], SKETCH, &[PROJECT, ESTIMATE, RETURN]];

pub(crate) const PAIRS: OptionSpec = OptionSpec {
    name: "pairs",
    label: "Pairs",
    help: "The pairs of vertices whose resistance is wanted. The default is one pair that lies far apart.",
    range: OptionRange::Pairs,
};

const UNSETTLED: &str = " But the iteration did not settle on this graph, so both figures may be too low.";

/// Visits to an edge or a vertex, in all solves together: about a minute's worth.
const MOST_WORK: f64 = 2e10;

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    let (epsilon, network) = (options.number(&ACCURACY), Network::new(&graph, &weights_of(&graph)));
    let far_pair = far_apart(&network);
    let pairs = match options.get(&PAIRS) {
        Some(OptionValue::Pairs(pairs)) if !pairs.is_empty() => pairs.clone(),
        _ => far_pair.iter().map(|&(pair, _)| pair).collect(),
    };
    if let Some(stray) = pairs.as_flattened().iter().find(|&&vertex| vertex as usize >= graph.vertex_count())
    {
        return Err(Error::Options(format!("The option pairs names vertex {stray}, which does not exist.")));
    }
    // An estimate's relative variance is at most 2/k, so each of the pairs misses by ε only rarely.
    let count = 8.0 * libm::log(20.0 * pairs.len().max(1) as f64) / (epsilon * epsilon);
    require_time(&network, count, pairs.len(), far_pair.map_or(0, |(_, distance)| distance))?;
    let (count, settings) =
        ((count as usize).next_multiple_of(LANES), Settings::within(epsilon, options, decomposition));
    Ok(Box::pin(async move {
        let estimates = estimate(&graph, &pairs, count, &settings, &tracer).await;
        let (mut values, mut unsettled) = (Vec::new(), 0);
        for (&pair, estimate) in pairs.iter().zip(estimates) {
            let potentials = spectral::potentials(&graph, pair, &tracer).await.unwrap_or_default();
            let exact = potentials.get(pair[0] as usize).copied().unwrap_or(f64::INFINITY);
            let is_settled =
                potentials.is_empty() || spectral::carries_unit_current(&graph, pair, &potentials);
            unsettled += usize::from(!is_settled);
            let narration =
                || narrate(&graph, pair, estimate, exact) + if is_settled { "" } else { UNSETTLED };
            tracer
                .step(ESTIMATE, || (Event::Current { pair, potentials, estimate, exact }, narration()))
                .await;
            values.push((estimate, exact));
        }
        let check = spectral::resistances_within(&values, epsilon);
        let settled =
            Check::never("The potentials behind each exact value carry one unit of current", unsettled);
        let remark = network
            .weights
            .is_empty()
            .then(|| "No edge can carry current from one vertex to another.".to_owned());
        let summary = || {
            let (pairs, error) = (words::count(pairs.len(), "pair"), percent(check.measured));
            let verdict = || {
                format!(
                    "Over {pairs}, no estimate is off by more than {error}, and ε allows {}.",
                    percent(epsilon)
                )
            };
            format!("Done. {}", remark.clone().unwrap_or_else(verdict))
        };
        tracer.step(RETURN, || (Event::Done, summary())).await;
        let resistances = Some(values.iter().map(|&(estimate, _)| estimate).collect());
        Outcome { resistances, remark, checks: vec![check, settled], ..Outcome::default() }
    }))
}

/// Two vertices of the largest component, and the number of edges between them.
fn far_apart(network: &Network) -> Option<([VertexId; 2], usize)> {
    let largest =
        network.shape.components().into_iter().max_by_key(Vec::len).filter(|members| members.len() > 1)?;
    let (first, _) = network.farthest_from(largest[0]);
    let (second, distance) = network.farthest_from(first);
    Some(([first.min(second), first.max(second)], distance))
}

/// An iterative solve takes a few steps for each edge of the `distance` across the graph.
fn require_time(network: &Network, solves: f64, pairs: usize, distance: usize) -> Result<(), Error> {
    let (n, m) = (network.size() as f64, network.weights.len() as f64);
    let (each, each_pair) = if network.size() <= MOST_DENSE {
        (n * n + 4.0 * m + 100.0, n * n * n / 6.0 + 20.0 * m)
    } else {
        let each = (m + 4.0 * n) * (40.0 + 3.0 * distance as f64);
        (each, 3.0 * each)
    };
    if solves * each + pairs as f64 * each_pair <= MOST_WORK {
        return Ok(());
    }
    Err(Error::Graph(format!(
        "This would take too long: about {} linear systems on a graph that is {} across. Raise epsilon, or ask for fewer pairs.",
        words::number(solves.round() + pairs as f64),
        words::count(distance, "edge")
    )))
}

/// Estimates the resistance of each pair from `count` projections on a sketch.
pub(super) async fn estimate(
    graph: &Graph,
    pairs: &[[VertexId; 2]],
    count: usize,
    settings: &Settings,
    tracer: &Tracer,
) -> Vec<f64> {
    let sketch = sketch(graph, settings, tracer).await;
    let network = Network::new(graph, &sketch.weights);
    let describe = || {
        let size = match sketch.kept {
            kept if kept == graph.edge_count() => {
                "No edge could be spared, so the sketch is the whole graph".to_owned()
            }
            kept => format!(
                "The sketch has {} of the {}",
                words::grouped(kept),
                words::count(graph.edge_count(), "edge")
            ),
        };
        let method = if network.size() <= MOST_DENSE { "exactly" } else { "by iteration" };
        format!("{size}. On it, {} patterns of random currents are solved {method}.", words::grouped(count))
    };
    tracer.step(PROJECT, || (Event::Remark, describe())).await;
    let component_of = part_of_each(network.size(), &network.shape.components());
    let pairs: Vec<[usize; 2]> = pairs.iter().map(|pair| pair.map(|vertex| vertex as usize)).collect();
    let work_per_step = count as f64 * (network.weights.len() + 4 * network.size()) as f64;
    let solver = Solver::new(&network, 1e-4, (2.0 * MOST_WORK / work_per_step).min(1e6) as usize);
    let found = project(&solver, &pairs, count, Stream::Projections.random(settings.seed, 0), tracer).await;
    let if_joined = |(&[u, v], found): (&[usize; 2], f64)| {
        if component_of[u] == component_of[v] { found } else { f64::INFINITY }
    };
    pairs.iter().zip(found).map(if_joined).collect()
}

fn narrate(graph: &Graph, pair: [VertexId; 2], estimate: f64, exact: f64) -> String {
    let [from, to] = pair.map(|vertex| graph.label(vertex));
    if exact.is_infinite() {
        format!(
            "The edges of weight above 0 leave {from} and {to} in different components. No current can flow, so their resistance is infinite."
        )
    } else if pair[0] == pair[1] {
        format!("The resistance from {from} to itself is 0.")
    } else {
        format!(
            "The resistance from {from} to {to} is estimated as {}. A unit of current through the whole graph shows it to be {}, so that is off by {}.",
            words::number(estimate),
            words::number(exact),
            percent((estimate / exact - 1.0).abs())
        )
    }
}
