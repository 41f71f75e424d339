//! A result beside its baseline, which is really run on the same graph.

use crate::algorithms::cover::cycle_cover::shallow_forest;
use crate::catalog::{Algorithm, Contest, Optimum, Output, Run, Score, cost_warning};
use crate::graph::{Forest, Graph, Multigraph, NONE};
use crate::{Options, Outcome};
use rustc_hash::FxHashSet;
use serde::Serialize;
use tsify::Tsify;

/// Nobody has asked for the baseline's run, so it must be brief.
const MOST_EDGES: usize = 20_000;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Standing {
    /// What is compared. Less is better.
    figure: &'static str,
    pub own: f64,
    pub baseline: f64,
    winner: Winner,
    /// Whether the claim is about how the figure grows, so that a small graph need not show it.
    pub is_asymptotic: bool,
    /// Where it does not win here: the place among its examples of the smallest on which it does.
    winning_example: Option<usize>,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
enum Winner {
    Own,
    Baseline,
    Neither,
}

impl Score {
    fn name(self) -> &'static str {
        match self {
            Self::Operations => "Work for each edge in a cycle",
            Self::Leftover => "Edges left over",
            Self::Longest => "Longest cycle",
            Self::Iterations => "Iterations",
            Self::Weight => "Total weight",
            Self::Edges => "Edges to compute on",
            Self::DegreeError => "Worst change of a degree, in %",
            Self::QuadraticError => "Change of xᵀLx, in %",
        }
    }

    fn of(self, outcome: &Outcome) -> Option<f64> {
        let percent = |share: f64| (share * 1e4).round() / 100.0;
        Some(match self {
            // By its work alone, a run that leaves most edges over would look good.
            Self::Operations => {
                let placed = outcome.cycles.as_ref()?.iter().map(Vec::len).sum::<usize>();
                (placed > 0).then_some((10.0 * outcome.operations? as f64 / placed as f64).round() / 10.0)?
            }
            Self::Leftover => outcome.leftover.as_ref()?.len() as f64,
            Self::Longest => outcome.cycles.as_ref()?.iter().map(Vec::len).max()? as f64,
            Self::Iterations => outcome.iterations?.into(),
            Self::Weight => outcome.weight?,
            Self::Edges => outcome.sketch_size.or(outcome.edges.as_ref().map(Vec::len))? as f64,
            Self::DegreeError => percent(outcome.errors?.degree),
            Self::QuadraticError => percent(outcome.errors?.quadratic),
        })
    }
}

/// `None` if there is no baseline to run, or it would take long.
pub(crate) fn standing(
    graph: &Graph,
    algorithm: &Algorithm,
    options: &Options,
    outcome: &Outcome,
) -> Option<Standing> {
    let here = compare(graph, algorithm, options, outcome)?;
    let winning_example = if here.winner == Winner::Own { None } else { winning_example(algorithm) };
    Some(Standing { winning_example, ..here })
}

fn winning_example(algorithm: &Algorithm) -> Option<usize> {
    let mut examples: Vec<_> = algorithm
        .examples
        .iter()
        .map(|example| ((example.graph)(), (example.options)()))
        .enumerate()
        .collect();
    examples.sort_by_key(|(_, (graph, _))| graph.edge_count());
    examples.iter().find_map(|(place, (graph, options))| {
        let mut run = Run::new(graph, algorithm.id, options).ok()?;
        (compare(graph, algorithm, options, run.finish())?.winner == Winner::Own).then_some(*place)
    })
}

fn compare(graph: &Graph, algorithm: &Algorithm, options: &Options, outcome: &Outcome) -> Option<Standing> {
    let (shape, contest) =
        (graph.shape(), algorithm.profile.contest.filter(|_| graph.edge_count() <= MOST_EDGES)?);
    let (figure, own, baseline) = match contest {
        Contest::Against(id, score) => {
            let mut options = options.clone();
            if let Some(kept) = outcome.errors.map(|errors| errors.edges as f64 / graph.edge_count() as f64) {
                options = Options::new().with("keep", kept).with("seed", options.seed() as f64);
            } else if let Some(Optimum::Connectivity(k)) = algorithm.profile.optimum {
                options = options.with("k", k);
            }
            cost_warning(graph, id, &options).is_none().then_some(())?;
            let rival = Run::new(graph, id, &options).ok()?.into_outcome();
            // An augmentation's weight leaves out its tree.
            let tree = outcome
                .tree
                .as_deref()
                .filter(|_| score == Score::Weight && algorithm.profile.output == Output::Augmentation);
            (outcome.added.is_some() == rival.added.is_some()).then_some(())?;
            (
                score.name(),
                score.of(outcome)? + graph.total_weight(tree.unwrap_or_default()),
                score.of(&rival)?,
            )
        }
        Contest::AnyCycles => {
            (Score::Longest.name(), Score::Longest.of(outcome)?, longest_by_walking(shape) as f64)
        }
        Contest::FundamentalCycles => {
            let loads = shallow_forest(shape).fundamental_loads(shape);
            ("Most detours on one link", outcome.congestion?.into(), loads.into_iter().max()?.into())
        }
        Contest::OneAtATime => {
            let (edges, tree) = (outcome.added.as_ref().or(outcome.edges.as_ref())?, outcome.tree.as_ref()?);
            let tree: FxHashSet<_> = tree.iter().collect();
            let added = edges.iter().filter(|edge| !tree.contains(edge)).count();
            (Score::Iterations.name(), Score::Iterations.of(outcome)?, added as f64)
        }
        Contest::WholeGraph(score) => {
            let all: Vec<_> = shape.edges().collect();
            let whole =
                Outcome { weight: Some(graph.total_weight(&all)), edges: Some(all), ..Outcome::default() };
            (score.name(), score.of(outcome)?, score.of(&whole)?)
        }
        Contest::WholeTree => {
            let longest = outcome.segments.as_ref()?.iter().map(|segment| segment.highway.len()).max()?;
            (
                "Longest way up",
                longest as f64,
                Forest::of_edges(shape, outcome.tree.as_ref()?).height().into(),
            )
        }
    };
    let is_asymptotic =
        matches!(contest, Contest::OneAtATime | Contest::Against(_, Score::Operations | Score::Iterations));
    let winner = if own < baseline * (1.0 - 1e-9) {
        Winner::Own
    } else if own > baseline * (1.0 + 1e-9) {
        Winner::Baseline
    } else {
        Winner::Neither
    };
    Some(Standing { figure, own, baseline, winner, is_asymptotic, winning_example: None })
}

/// Walks along unused edges, and takes out a cycle whenever the walk meets itself.
fn longest_by_walking(shape: &Multigraph) -> usize {
    let mut onward: Vec<_> = shape.vertices().map(|vertex| shape.incidences(vertex).iter()).collect();
    let (mut is_used, mut depths, mut longest) =
        (vec![false; shape.edge_count()], vec![NONE; shape.vertex_count()], 0);
    for start in shape.vertices() {
        let mut walk = vec![start as usize];
        while let Some(&at) = walk.last() {
            depths[at] = walk.len() as u32 - 1;
            let next = onward[at].find(|each| !std::mem::replace(&mut is_used[each.edge as usize], true));
            let kept = match next.map(|each| each.neighbour as usize) {
                None => walk.len() - 1,
                Some(next) if depths[next] == NONE => {
                    walk.push(next);
                    continue;
                }
                Some(next) => {
                    longest = longest.max(walk.len() - depths[next] as usize);
                    depths[next] as usize + 1
                }
            };
            walk.drain(kept..).for_each(|left| depths[left] = NONE);
        }
    }
    longest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms;

    #[test]
    fn every_algorithm_beats_its_baseline_on_an_example() {
        let losers = algorithms()
            .iter()
            .filter(|each| each.profile.contest.is_some() && winning_example(each).is_none());
        // On graphs small enough to watch, their constants outweigh their better growth.
        assert_eq!(losers.map(|each| each.id).collect::<Vec<_>>(), ["low-diameter", "k-ecss"]);
    }

    #[test]
    fn k_ecss_needs_fewer_iterations_than_links_on_a_wheel_of_400() {
        let spokes = (1..=400).map(|rim| format!("hub v{rim}\n"));
        let text: String =
            spokes.chain((1..=400).map(|rim| format!("v{rim} v{}\n", rim % 400 + 1))).collect();
        let (graph, options) =
            (Graph::parse(text.as_bytes(), &Default::default()).unwrap(), Options::new().with("k", 2));
        let algorithm = algorithms().iter().find(|each| each.id == "k-ecss").unwrap();
        let mut run = Run::new(&graph, algorithm.id, &options).unwrap();
        assert_eq!(compare(&graph, algorithm, &options, run.finish()).unwrap().winner, Winner::Own);
    }

    #[test]
    fn a_walk_closes_the_cycle_that_it_meets_first() {
        let wheel = (0..6).map(|rim| [rim, (rim + 1) % 6]).chain((0..6).map(|rim| [rim, 6]));
        assert_eq!(longest_by_walking(&Multigraph::new(7, wheel.collect())), 6);
    }
}
