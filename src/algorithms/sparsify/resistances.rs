//! Effective resistances within 1 ± ε: coarse leverages, then a sketch, then few solves on the sketch.

use super::input::require_conductances;
use super::leverage::project;
use super::network::Network;
use super::report::percent;
use super::settings::{ACCURACY, Settings, Subroutine};
use super::solver::{LANES, Solver};
use super::spectral_sketch::{MAKE_SKETCH, SUBROUTINE, sketch_for_estimate};
use super::{Stream, weights_of};
use crate::check::spectral::{self, Ohmmeter};
use crate::graph::{Graph, VertexId, part_of_each};
use crate::trace::options::{OptionRange, OptionSpec, OptionValue};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Check, Error, Options, Outcome, words};

const FEW: Line = "few pairs: a unit current through H for each";
const MANY: Line = "many: mean squares of k random currents";
const ESTIMATE: Line = "resistance ← the difference in potential";
const RETURN: Line = "return those estimates";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["Resistances(G, pairs, ε)", MAKE_SKETCH, FEW, MANY, ESTIMATE, RETURN], SUBROUTINE[0], SUBROUTINE[1]];

pub(crate) const PAIRS: OptionSpec = OptionSpec {
    name: "pairs",
    label: "Pairs",
    help: "The pairs of vertices whose resistance is wanted. The default is one pair that lies far apart.",
    range: OptionRange::Pairs,
};

const UNSETTLED: &str = " But the iteration did not settle on this graph, so both figures may be too low.";

/// Edges and vertices, times solves: about a minute's worth for the estimates, and some seconds' for the steps.
const MOST_WORK: usize = 2_000_000_000;
const MOST_SHOWN_WORK: usize = 10_000_000;
/// An exact value takes a solve on the whole graph, so no more pairs than this are checked.
const MOST_CHECKED: usize = 8;

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    let (epsilon, network) = (options.number(&ACCURACY), Network::new(&graph, &weights_of(&graph)));
    let pairs = match options.get(&PAIRS) {
        Some(OptionValue::Pairs(pairs)) if !pairs.is_empty() => pairs.clone(),
        _ => far_apart(&network).into_iter().collect(),
    };
    if let Some(stray) = pairs.as_flattened().iter().find(|&&vertex| vertex as usize >= graph.vertex_count())
    {
        return Err(Error::Options(format!("The option pairs names vertex {stray}, which does not exist.")));
    }
    let projections = projections(pairs.len(), epsilon);
    let solves = projections.unwrap_or(pairs.len());
    if solves.saturating_mul(graph.edge_count() + graph.vertex_count()) > MOST_WORK {
        return Err(Error::Graph(format!(
            "This would take too long: {}. Raise epsilon, or ask for fewer pairs.",
            words::count(solves, "linear system")
        )));
    }
    // Projections have an error of their own, so the sketch leaves them room.
    let settings =
        Settings::within(if projections.is_some() { epsilon / 2.0 } else { epsilon }, options, decomposition);
    Ok(Box::pin(async move {
        let (estimates, sketch_size) = estimate(&graph, &pairs, projections, &settings, &tracer).await;
        let (values, unsettled) = compare(&graph, &pairs, &estimates, &tracer).await;
        let check = spectral::resistances_within(&values, pairs.len(), epsilon);
        let settled =
            Check::never("The potentials behind each exact value carry one unit of current", unsettled);
        let remark = network
            .weights
            .is_empty()
            .then(|| "No edge can carry current from one vertex to another.".to_owned());
        let summary = || {
            let (pairs, error) = (words::count(values.len(), "checked pair"), percent(check.measured));
            let verdict = || {
                format!(
                    "Over {pairs}, no estimate is off by more than {error}, and ε allows {}.",
                    percent(epsilon)
                )
            };
            format!("Done. {}", remark.clone().unwrap_or_else(verdict))
        };
        tracer.step(RETURN, || (Event::Done, summary())).await;
        Outcome {
            resistances: Some(estimates),
            sketch_size: Some(sketch_size),
            remark,
            checks: vec![check, settled],
            ..Outcome::default()
        }
    }))
}

/// Two vertices of the largest component.
fn far_apart(network: &Network) -> Option<[VertexId; 2]> {
    let largest =
        network.shape.components().into_iter().max_by_key(Vec::len).filter(|members| members.len() > 1)?;
    let first = network.farthest_from(largest[0]);
    let second = network.farthest_from(first);
    Some([first.min(second), first.max(second)])
}

/// How many projections keep all the `pairs` within ε in 19 runs of 20, by Chernoff's bound. `None` if there are
/// fewer pairs than that.
fn projections(pairs: usize, epsilon: f64) -> Option<usize> {
    let count = 2.0 * libm::log(20.0 * pairs as f64) / (epsilon - libm::log1p(epsilon));
    (pairs > LANES && count < pairs as f64).then(|| (count as usize).next_multiple_of(LANES))
}

/// With the number of edges that they were solved on.
async fn estimate(
    graph: &Graph,
    pairs: &[[VertexId; 2]],
    projections: Option<usize>,
    settings: &Settings,
    tracer: &Tracer,
) -> (Vec<f64>, usize) {
    let (sketch, size) = sketch_for_estimate(graph, settings, tracer).await;
    let narration = || match projections {
        Some(count) => format!(
            "{size} On it, {} patterns of random currents serve all {}.",
            words::grouped(count),
            words::count(pairs.len(), "pair")
        ),
        None => format!("{size} On it, one linear system is solved for each pair that a path joins."),
    };
    tracer.step(if projections.is_some() { MANY } else { FEW }, || (Event::Remark, narration())).await;
    let component_of = part_of_each(sketch.size(), &sketch.shape.components());
    let is_joined = |&[u, v]: &[usize; 2]| component_of[u] == component_of[v];
    let pairs = pairs.iter().map(|pair| pair.map(|vertex| vertex as usize));
    let joined: Vec<[usize; 2]> = pairs.clone().filter(is_joined).collect();
    let epsilon = settings.epsilon.unwrap_or(1.0);
    let mut found = match projections {
        Some(count) => {
            let random = Stream::Projections.random(settings.seed, 0);
            // A pattern has n times one pair's energy, and what the solver leaves undone gathers at thin cuts.
            let tolerance = epsilon / (sketch.size() as f64).sqrt();
            project(&Solver::new(&sketch, tolerance), &joined, count, random, tracer).await
        }
        // A resistance is off by about the square of the tolerance. Where it is cheap, that is kept out of sight.
        None => {
            let tolerance = if joined.len() <= LANES { 1e-8 } else { epsilon / 10.0 };
            drive(&Solver::new(&sketch, tolerance), &joined, tracer).await
        }
    }
    .into_iter();
    let estimates =
        pairs.map(|pair| is_joined(&pair).then(|| found.next()).flatten().unwrap_or(f64::INFINITY));
    (estimates.collect(), sketch.weights.len())
}

/// The difference in potential that a unit of current makes, for each of the `pairs`.
async fn drive(solver: &Solver<'_>, pairs: &[[usize; 2]], tracer: &Tracer) -> Vec<f64> {
    let mut resistances = Vec::new();
    for batch in pairs.chunks(LANES) {
        let mut currents = vec![[0.0; LANES]; solver.network.size()];
        for (lane, &[u, v]) in batch.iter().enumerate() {
            currents[u][lane] += 1.0;
            currents[v][lane] -= 1.0;
        }
        let potentials = solver.solve(currents, tracer).await;
        resistances.extend(
            batch.iter().enumerate().map(|(lane, &[u, v])| potentials[u][lane] - potentials[v][lane]),
        );
    }
    resistances
}

/// The estimates and exact values of a few pairs, and for how many of them the iteration did not settle.
/// A listener is shown more pairs, which the checks do not count.
async fn compare(
    graph: &Graph,
    pairs: &[[VertexId; 2]],
    estimates: &[f64],
    tracer: &Tracer,
) -> (Vec<(f64, f64)>, usize) {
    let (ohmmeter, mut values, mut unsettled) = (Ohmmeter::new(graph), Vec::new(), 0);
    let most_shown = MOST_SHOWN_WORK / (graph.edge_count() + graph.vertex_count()).max(1);
    for (index, (&pair, &estimate)) in pairs.iter().zip(estimates).enumerate() {
        let is_checked = index.is_multiple_of(pairs.len().div_ceil(MOST_CHECKED));
        if !(is_checked || tracer.is_listening() && index < most_shown) {
            continue;
        }
        let potentials = ohmmeter.potentials(pair, tracer).await;
        let exact = potentials.get(pair[0] as usize).copied().unwrap_or(f64::INFINITY);
        let is_settled = potentials.is_empty() || ohmmeter.carries_unit_current(pair, &potentials);
        let narration = || narrate(graph, pair, estimate, exact) + if is_settled { "" } else { UNSETTLED };
        tracer.step(ESTIMATE, || (Event::Current { pair, potentials, estimate, exact }, narration())).await;
        if is_checked {
            values.push((estimate, exact));
            unsettled += usize::from(!is_settled);
        }
    }
    (values, unsettled)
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
