//! The rounds of cycle sampling, which all the cycle sparsifiers share.

use super::independent_sampling::{chances, draw};
use super::leverage::edge_resistances;
use super::plan::{Batch, Plan};
use super::report::{self, MEASURE};
use super::settings::Settings;
use super::{Stream, count_kept, weights_of};
use crate::check::spectral;
use crate::graph::{Graph, Random};
use crate::trace::{Errors, Event, Line, Tracer};
use crate::{Outcome, words};

pub(super) const REPEAT: Line = "while there are too many edges, and ε allows:";
pub(super) const PROTECT: Line = "  protect high leverages and a spanning tree";
pub(super) const PROTECT_IN_PARTS: Line =
    "  protect high leverages, a spanning tree, and edges between parts or at low degrees";
pub(super) const BUCKET: Line = "  for each bucket of other edges, by weight:";
pub(super) const BIPARTITION: Line = "    take those that cross a large cut";
pub(super) const DECOMPOSE: Line = "    decompose them into short cycles";
pub(super) const ALTERNATE: Line =
    "    toss a coin for each: double the odd or the even edges; drop the rest";
pub(super) const ROTATE: Line = "    toss for a way round each: double the arcs along it; drop the rest";

const MOST_ROUNDS: u32 = 60;
/// Edges of more than this many times the mean leverage are protected, until too few others are left.
const FIRST_FACTOR: f64 = 1.25;
const WIDENING: f64 = 1.3;
/// A round should be able to remove this share of the edges, and is not worth its time below the second.
const GOOD_REACH: f64 = 0.08;
const LEAST_REACH: f64 = 0.005;
/// The same where no share of the edges was asked for, so that the last few matter less.
const LEAST_REACH_WITHOUT_KEEP: f64 = 0.03;
/// How many times other cuts are tried before sampling gives up.
const MOST_RETRIES: u32 = 3;

pub(super) enum Scheme {
    DegreePreserving,
    Sketch { part_of: Vec<u32> },
    Eulerian,
}

impl Scheme {
    pub fn is_directed(&self) -> bool {
        matches!(self, Self::Eulerian)
    }
}

pub(super) struct Sampler<'a> {
    pub graph: &'a Graph,
    pub settings: &'a Settings,
    pub scheme: Scheme,
    pub weights: Vec<f64>,
    /// In the original graph. Sampling changes them so little that they serve for every round.
    pub resistances: Vec<f64>,
    /// For each vertex, the variance that coins have added to its edges' leverages. Kept only under an ε.
    pub noise: Vec<f64>,
    pub kept: usize,
    rounds: u32,
    /// The errors of `weights`, if a listener has had them measured.
    errors: Option<Errors>,
}

impl<'a> Sampler<'a> {
    pub async fn run(graph: &'a Graph, settings: &'a Settings, scheme: Scheme, tracer: &Tracer) -> Self {
        let resistances = edge_resistances(graph, settings, tracer).await;
        report::drop_weightless(graph, tracer).await;
        let (weights, noise) = (weights_of(graph), vec![0.0; graph.vertex_count()]);
        let kept = count_kept(&weights);
        let mut sampler =
            Self { graph, settings, scheme, weights, resistances, noise, kept, rounds: 0, errors: None };
        let mut factor = FIRST_FACTOR;
        while sampler.surplus() > 0 && sampler.rounds < MOST_ROUNDS {
            let Some(plan) = sampler.worthwhile_plan(&mut factor, tracer).await else { break };
            sampler.play(plan, tracer).await;
        }
        sampler
    }

    fn surplus(&self) -> usize {
        self.kept.saturating_sub(self.settings.target(self.graph))
    }

    async fn worthwhile_plan(&self, factor: &mut f64, tracer: &Tracer) -> Option<Plan> {
        let (mut random, mut retries) = (Stream::Sides.random(self.settings.seed, self.rounds), 0);
        let least = if self.settings.keep.is_some() { LEAST_REACH } else { LEAST_REACH_WITHOUT_KEEP };
        while retries <= MOST_RETRIES {
            let plan = self.plan(*factor, &mut random, tracer).await;
            let reaches =
                |share: f64| plan.reach() as f64 >= (share * self.kept as f64).min(self.surplus() as f64);
            if reaches(if plan.can_widen { GOOD_REACH } else { least }) {
                return Some(plan);
            } else if plan.can_widen {
                *factor *= WIDENING;
            } else {
                retries += 1;
            }
        }
        None
    }

    async fn play(&mut self, plan: Plan, outer: &Tracer) {
        (self.rounds, self.errors) = (self.rounds + 1, None);
        let round = self.rounds;
        let opening = || {
            let goal = match self.settings.keep {
                Some(_) => format!("The aim is {}", words::grouped(self.settings.target(self.graph))),
                None => "ε allows some more to go".to_owned(),
            };
            let narration = format!("Round {round} starts with {}. {goal}.", words::count(self.kept, "edge"));
            (format!("Round {round}"), Event::Iteration, narration)
        };
        let tracer = outer.at_level(round).section(REPEAT, opening).await;
        let (line, others) = match self.scheme {
            Scheme::Sketch { .. } => {
                (PROTECT_IN_PARTS, ", those between parts or at a vertex with few edges,")
            }
            _ => (PROTECT, ","),
        };
        let protection = || {
            let has_loop = plan.protected.iter().any(|&edge| self.graph.shape().is_loop(edge));
            let loops = if has_loop { " the loops," } else { "" };
            let narration = format!(
                "This round leaves {} alone: any with a leverage above {}{others}{loops} and a spanning tree that holds the graph together.",
                words::count(plan.protected.len(), "edge"),
                words::number(plan.threshold)
            );
            (Event::Protected { edges: plan.protected.clone() }, narration)
        };
        tracer.step(line, protection).await;
        let mut random = Stream::Coins.random(self.settings.seed, round);
        for (number, batch) in (1..).zip(&plan.batches) {
            if self.surplus() > 0 {
                self.sample(number, batch, &mut random, &tracer).await;
            }
        }
        self.noise = plan.noise;
        if tracer.is_listening() {
            self.compare_with_baseline(&tracer).await;
        }
    }

    async fn sample(&mut self, number: u32, batch: &Batch, random: &mut Random, outer: &Tracer) {
        let tracer = outer.section(BUCKET, || self.describe_bucket(number, batch)).await;
        if let Some((side, edges)) = &batch.bipartition {
            let narration = || {
                format!(
                    "With {} on one side, {} of them cross to the other. A cycle of those has even length.",
                    self.graph.vertex_names(side),
                    words::grouped(edges.len())
                )
            };
            let event = || Event::Bipartition { side: side.clone(), edges: edges.clone() };
            tracer.step(BIPARTITION, || (event(), narration())).await;
        }
        let decomposition = || {
            let cycles: Vec<_> = batch.coins.iter().map(|coin| coin.cycle.clone()).collect();
            let narration = format!(
                "Sorting them into cycles, by {}, gives {} to toss a coin on, none longer than {}.",
                self.settings.decomposition.id,
                words::count(cycles.len(), "cycle"),
                cycles.iter().map(Vec::len).max().unwrap_or(0)
            );
            (Event::SampledCycles { cycles }, narration)
        };
        tracer.step(DECOMPOSE, decomposition).await;
        let line = if self.scheme.is_directed() { ROTATE } else { ALTERNATE };
        for coin in &batch.coins {
            if self.surplus() == 0 {
                break;
            }
            let heads = coin.toss(&mut self.weights, random);
            self.kept -= coin.cycle.iter().filter(|&&edge| self.weights[edge as usize] == 0.0).count();
            tracer.step(line, || coin.describe(self.graph, heads, &self.weights)).await;
        }
    }

    fn describe_bucket(&self, number: u32, batch: &Batch) -> (String, Event, String) {
        let weights = || batch.edges.iter().map(|&edge| self.weights[edge as usize]);
        let (least, most) = (weights().fold(f64::INFINITY, f64::min), weights().fold(0.0, f64::max));
        let (count, [weight, most]) =
            (words::count(batch.edges.len(), "edge"), [least, most].map(words::number));
        let range = if weight == most { String::new() } else { format!(" to {most}") };
        let narration = format!("{count} of weight {weight}{range} are sampled together.");
        (format!("Bucket {number}"), Event::Bucket { edges: batch.edges.clone(), weight: least }, narration)
    }

    /// This is for the listener alone. It stands outside the step's closure so that it can pause for breath.
    async fn compare_with_baseline(&mut self, tracer: &Tracer) {
        let (graph, is_directed) = (self.graph, self.scheme.is_directed());
        let errors = spectral::errors(graph, &self.weights, is_directed, tracer).await;
        self.errors = Some(errors);
        let chances = chances(graph, &self.resistances, self.kept);
        let independent = draw(graph, &chances, Stream::Baseline.random(self.settings.seed, self.rounds));
        let baseline = spectral::errors(graph, &independent, is_directed, tracer).await;
        tracer.step(MEASURE, || report::describe_errors(errors, Some(baseline))).await;
    }

    /// Reports the last step and checks the result.
    pub async fn conclude(self, tracer: &Tracer) -> Outcome {
        let is_directed = self.scheme.is_directed();
        let errors = match self.errors {
            Some(errors) => errors,
            None => spectral::errors(self.graph, &self.weights, is_directed, tracer).await,
        };
        let mut checks = vec![
            spectral::degrees_stand_still(&errors, is_directed),
            spectral::stays_connected(self.graph, &self.weights),
        ];
        checks.extend(self.settings.epsilon.into_iter().flat_map(|epsilon| match self.scheme {
            Scheme::Sketch { .. } => {
                vec![
                    spectral::resistance_error_within(&errors, epsilon),
                    spectral::quadratic_error_within(&errors, epsilon),
                ]
            }
            _ => vec![spectral::spectral_error_within(&errors, epsilon)],
        }));
        report::conclude(self.graph, &self.weights, errors, checks, self.shortfall(), tracer).await
    }

    fn shortfall(&self) -> Option<String> {
        if self.surplus() == 0 || self.settings.keep.is_none() && self.rounds > 0 {
            return None;
        }
        let decomposition = self.settings.decomposition.id;
        let protected = match self.scheme {
            Scheme::Sketch { .. } => {
                "A spanning tree, any loops, and edges between parts or at a vertex with few edges"
            }
            _ => "A spanning tree and any loops",
        };
        let reason = match (self.graph.why_acyclic(), self.settings.epsilon) {
            (Some(reason), _) => reason.to_owned(),
            _ if self.rounds == MOST_ROUNDS => format!("Sampling ends after {MOST_ROUNDS} rounds."),
            (_, Some(epsilon)) => format!(
                "The decomposition {decomposition} finds too few cycles that can be sampled within ε = {}.",
                words::number(epsilon)
            ),
            _ => format!(
                "{protected} must stay, and the decomposition {decomposition} finds too few cycles to sample among the others."
            ),
        };
        Some(report::shortfall(self.graph, self.settings, self.kept, &reason))
    }
}
