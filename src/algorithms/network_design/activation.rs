//! The symmetry breaking of Dory's §4, which §5 uses too.
//!
//! A candidate cannot know how many rivals cover its cuts, so all guess together: each is active with a
//! probability that starts tiny and keeps doubling. By the time it is large, the crowded cuts are covered.

use super::tap::rating;
use crate::graph::{EdgeId, Graph, Random};
use crate::trace::{Candidate, Event, Line, Tracer};
use crate::words;

pub(super) const NOMINATE: Line = "    candidates ← near-best new cuts ÷ weight";
pub(super) const DOUBLE: Line = "    p ← about 1/m when the best falls; it doubles every log n iterations";
pub(super) const ACTIVATE: Line = "    each candidate is active with probability p";

/// The probability p, and when it changes.
pub(crate) struct Odds {
    /// The top rating of the last iteration.
    rating: i32,
    /// p is 2 to the power of minus this.
    halvings: u32,
    first_halvings: u32,
    /// The iterations so far with this p, and how many it gets.
    spent: u32,
    patience: u32,
}

fn ceil_log(value: usize) -> u32 {
    value.max(2).next_power_of_two().ilog2()
}

impl Odds {
    pub fn new(vertex_count: usize, edge_count: usize) -> Self {
        let (first_halvings, patience) = (ceil_log(edge_count), ceil_log(vertex_count));
        Self { rating: i32::MAX, halvings: 0, first_halvings, spent: 0, patience }
    }

    /// Forgets the last rating, as a new augmentation begins.
    pub fn restart(&mut self) {
        self.rating = i32::MAX;
    }

    /// The most that [`Self::settle_on`] can return next.
    pub fn ceiling(&self) -> i32 {
        self.rating - i32::from(self.halvings == 0 && self.spent > 0)
    }

    /// The rating that makes a candidate, given the `top` one. This is Lemma 5.11's guard: it never
    /// rises, and falls after p = 1, even if labels have lied.
    pub fn settle_on(&mut self, top: i32) -> i32 {
        let top = top.min(self.ceiling());
        if top != self.rating {
            (self.rating, self.halvings, self.spent) = (top, self.first_halvings, 0);
        }
        top
    }

    pub fn next_halvings(&self) -> u32 {
        self.halvings - u32::from(self.spent == self.patience)
    }

    /// Begins an iteration.
    pub fn advance(&mut self) {
        (self.halvings, self.spent) = (self.next_halvings(), self.spent % self.patience + 1);
    }

    pub fn is_lucky(&self, random: &mut Random) -> bool {
        random.bits().leading_zeros() >= self.halvings
    }
}

pub(super) struct Schedule<'a> {
    graph: &'a Graph,
    random: Random,
    pub odds: Odds,
    pub iterations: u32,
    /// The iterations in which some candidate was active.
    additions: u32,
}

impl<'a> Schedule<'a> {
    pub fn new(graph: &'a Graph, seed: u64) -> Self {
        let odds = Odds::new(graph.vertex_count(), graph.edge_count());
        Self { graph, random: Random::new(seed), odds, iterations: 0, additions: 0 }
    }

    fn rate(&self, candidate: &Candidate) -> i32 {
        rating(candidate.uncovered, self.graph.weight(candidate.edge))
    }

    /// Those of the `useful` edges that have the top rating, or any from the odds' ceiling up.
    pub fn nearly_best(&self, useful: &[Candidate]) -> Vec<Candidate> {
        let top = useful.iter().map(|each| self.rate(each)).fold(i32::MIN, i32::max).min(self.odds.ceiling());
        useful.iter().copied().filter(|each| self.rate(each) >= top).collect()
    }

    /// Takes the nearly best edges, and runs iterations until some are active.
    /// Returns those and the tracer of their iteration, or `None` if there is no candidate.
    pub async fn next_active(
        &mut self,
        candidates: &[Candidate],
        what: &str,
        outer: &Tracer,
    ) -> Option<(Vec<EdgeId>, Tracer)> {
        let graph = self.graph;
        self.odds.settle_on(self.rate(candidates.first()?));
        self.additions += 1;
        let opening = || {
            (
                format!("Addition {}", self.additions),
                Event::Candidates { candidates: candidates.to_vec() },
                self.describe(candidates, what),
            )
        };
        let tracer = outer.at_level(self.iterations + 1).section(NOMINATE, opening).await;
        let (first, first_halvings) = (self.iterations, self.odds.halvings);
        let active = loop {
            let active = self.draw(candidates);
            if !active.is_empty() {
                break active;
            }
        };
        let (idle, probability) = (self.iterations - first - 1, libm::exp2(-f64::from(self.odds.halvings)));
        let chance = |halvings: u32| words::power_of_two(-(halvings as i32));
        if idle > 0 {
            let narration = || {
                let change = if first_halvings == self.odds.halvings {
                    "stays at".to_owned()
                } else {
                    format!("doubles from {} up to", chance(first_halvings))
                };
                format!(
                    "For {} no candidate is active, and the chance p {change} {}.",
                    words::count(idle as usize, "iteration"),
                    chance(self.odds.halvings)
                )
            };
            tracer
                .at_level(self.iterations - 1)
                .step(DOUBLE, || (Event::Waiting { iterations: idle, probability }, narration()))
                .await;
        }
        let tracer = tracer.at_level(self.iterations);
        let narration = || {
            let (names, verb) = (graph.edge_names(&active), words::agree(active.len(), "is", "are"));
            format!(
                "In iteration {}, each candidate has a chance of p = {}. {names} {verb} lucky, and so active.",
                self.iterations,
                chance(self.odds.halvings)
            )
        };
        tracer.step(ACTIVATE, || (Event::Active { edges: active.clone(), probability }, narration())).await;
        Some((active, tracer))
    }

    /// One iteration's coin tosses.
    fn draw(&mut self, candidates: &[Candidate]) -> Vec<EdgeId> {
        self.odds.advance();
        self.iterations += 1;
        let edges = candidates.iter().map(|each| each.edge);
        edges.filter(|_| self.odds.is_lucky(&mut self.random)).collect()
    }

    fn describe(&self, candidates: &[Candidate], what: &str) -> String {
        let Candidate { edge, uncovered } = candidates[0];
        let is_capped = candidates.iter().any(|each| self.rate(each) > self.odds.rating);
        let why = if is_capped { "Labels can overstate that, so the bar is kept low: all" } else { "All" };
        format!(
            "{} would cover {} at weight {}. {why} edges that cover at least {} per unit of weight count as nearly the best. That makes {}.",
            self.graph.edge_name(edge),
            words::count(uncovered as usize, what),
            words::number(self.graph.weight(edge)),
            words::power_of_two(self.odds.rating - 1),
            words::count(candidates.len(), "candidate"),
        )
    }
}
