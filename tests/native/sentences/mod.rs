//! A narrated sentence is a claim. Each is held to its step's payload, or to brute force.

mod cycles;
mod designs_and_sparsifiers;

use crate::oracle::*;
use crate::support::*;
use cyclescope::{Event, Graph, Options, Run};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::ops::RangeInclusive;

/// A phrase with # for each figure, and what must hold of those figures wherever it is said.
type Claim = (&'static str, fn(&Said, &[f64]) -> bool);

const LEAST_MET: u32 = 5;

/// What the steps so far have shown.
#[derive(Clone, Default)]
struct History {
    tree: Vec<u32>,
    chosen: Vec<u32>,
    shares: Vec<(u32, f64)>,
    /// The edges supposed in, and out.
    case: [Vec<u32>; 2],
    weights: Vec<f64>,
    has_sampled: bool,
    highways: usize,
    /// The cycles of the result, of which a withdrawn one is left empty.
    cycles: Vec<Vec<u32>>,
    leftover: Vec<u32>,
    /// The real edges of the working graph, with their ends there.
    working: Vec<(u32, [u32; 2])>,
}

impl History {
    fn follow(&mut self, event: Event) {
        match event {
            Event::Tree { edges, .. } | Event::SpanningTree { edges, .. } | Event::Design { edges, .. } => {
                (self.tree, self.chosen) = (edges.clone(), edges);
            }
            Event::TreeEdge { edge, .. } | Event::Tally { candidate: edge, joins: true, .. } => {
                self.chosen.push(edge)
            }
            Event::Added { edges, .. } => self.chosen.extend(edges),
            Event::Exchange { added, removed, .. } => {
                self.chosen = [without(&self.chosen, &removed), added].concat()
            }
            Event::Relaxation { shares, .. } => {
                self.shares = shares.iter().map(|each| (each.edge, each.share)).collect()
            }
            Event::Branch { included, excluded, .. } => self.case = [included, excluded],
            Event::Segment { segment, .. } => self.highways += usize::from(!segment.highway.is_empty()),
            Event::Coin { cycle: edges, weights, .. } | Event::Sampled { edges, weights, .. } => {
                for (edge, weight) in edges.into_iter().zip(weights) {
                    self.has_sampled |= std::mem::replace(&mut self.weights[edge as usize], weight) > 0.0;
                }
            }
            Event::Cycle { edges, .. } => self.cycles.push(edges),
            Event::Withdrawn { cycle, .. } => self.cycles[cycle as usize].clear(),
            Event::Leftover { edges, .. } => self.leftover.extend(edges),
            Event::Split { edges, ends, .. } | Event::Contract { edges, ends, .. } => {
                self.working = edges.into_iter().zip(ends).collect()
            }
            _ => {}
        }
    }

    fn live(&self) -> Vec<u32> {
        (0..self.weights.len() as u32).filter(|&edge| self.weights[edge as usize] > 0.0).collect()
    }
}

struct Said<'a> {
    graph: &'a Graph,
    k: usize,
    narration: String,
    payload: Value,
    before: History,
    now: &'a History,
}

impl Said<'_> {
    fn field<T: serde::de::DeserializeOwned>(&self, pointer: &str) -> T {
        T::deserialize(self.payload.pointer(pointer).expect(pointer)).unwrap()
    }

    fn edges(&self) -> Vec<u32> {
        self.field("/edges")
    }

    fn all(&self) -> Vec<u32> {
        all_edges(self.graph)
    }

    fn loops(&self) -> Vec<u32> {
        self.all().into_iter().filter(|&edge| self.graph.ends(edge)[0] == self.graph.ends(edge)[1]).collect()
    }

    /// The graph's edges, but for those that the sentence sets aside.
    fn counted(&self) -> Vec<u32> {
        let aside = match &self.narration {
            text if text.contains("loops aside") => self.loops(),
            text if text.contains("bridges aside") => bridges(self.graph, &self.all()),
            _ => Vec::new(),
        };
        without(&self.all(), &aside)
    }

    fn degree(&self, vertex: u32) -> usize {
        self.counted().iter().flat_map(|&edge| self.graph.ends(edge)).filter(|&end| end == vertex).count()
    }

    fn uncovered(&self) -> usize {
        let counted = self.counted();
        bridges(self.graph, &self.now.chosen).iter().filter(|edge| counted.contains(edge)).count()
    }

    fn parts(&self, edges: &[u32]) -> usize {
        distinct(components(self.graph, edges))
    }

    fn weight(&self) -> f64 {
        weight(self.graph, &self.now.chosen)
    }

    fn shares(&self, worth: impl Fn(u32) -> f64) -> f64 {
        self.now.shares.iter().map(|&(edge, share)| share * worth(edge)).sum()
    }

    /// Each cut, as the edges that cross it.
    fn cuts(&self, edges: &[u32]) -> impl Iterator<Item = Vec<u32>> {
        let crosses =
            |side: u32, edge| self.graph.ends(edge).map(|end| side >> end & 1).iter().sum::<u32>() == 1;
        (1..1 << (self.graph.vertex_count() - 1))
            .map(move |side| edges.iter().copied().filter(|&edge| crosses(side, edge)).collect())
    }

    /// The lightest design that `edges` hold, if only the `optional` ones may go.
    fn lightest(&self, edges: &[u32], optional: &[u32]) -> f64 {
        if connectivity(self.graph, edges) < self.k {
            return f64::INFINITY;
        }
        let drop = |index| self.lightest(&without(edges, &[optional[index]]), &optional[index + 1..]);
        (0..optional.len()).map(drop).fold(weight(self.graph, edges), f64::min)
    }

    fn lightest_in_case(&self) -> f64 {
        let edges = without(&self.all(), &self.now.case[1]);
        self.lightest(&edges, &without(&edges, &self.now.case[0]))
    }

    /// Whether the step left each vertex's sum as it was, where a weight counts `at_source` times at its source.
    fn keeps_sums(&self, at_source: f64) -> bool {
        let mut drifts = vec![0.0; self.graph.vertex_count()];
        for (edge, (new, old)) in (0..).zip(self.now.weights.iter().zip(&self.before.weights)) {
            for (end, sign) in self.graph.ends(edge).into_iter().zip([at_source, 1.0]) {
                drifts[end as usize] += sign * (new - old);
            }
        }
        drifts.iter().all(|drift| drift.abs() < 1e-9)
    }

    /// Whether `shown` is the sum over all spanning trees of the product of their edges' `worth`.
    fn counts_trees(&self, shown: f64, worth: impl Fn(u32) -> f64) -> bool {
        let all = self.all();
        let trees =
            subsets(&all).filter(|tree| tree.len() + 1 == self.graph.vertex_count() && self.parts(tree) == 1);
        let count: f64 = trees.map(|tree| tree.into_iter().map(&worth).product::<f64>()).sum();
        near(shown, count) || near(shown, count / 10f64.powf(count.log10().floor()))
    }
}

fn distinct(values: impl IntoIterator<Item = u32>) -> usize {
    sorted(values).chunk_by(|a, b| a == b).count()
}

/// Figures are rounded to two decimals.
const ROUNDING: f64 = 0.0051;

fn near(shown: f64, value: f64) -> bool {
    (shown - value).abs() <= ROUNDING
}

fn is(shown: f64, count: usize) -> bool {
    shown == count as f64
}

/// The narration with # for each figure, and the figures.
fn read(narration: &str) -> (String, Vec<f64>) {
    let mut figures = Vec::new();
    let mut blank = |word: &str| {
        let length = word.find(|letter: char| !"0123456789.,e-".contains(letter)).unwrap_or(word.len());
        let number = word[..length].trim_end_matches(['.', ',', 'e', '-']);
        let Ok(figure) = number.replace(',', "").parse::<f64>() else { return word.to_owned() };
        figures.push(figure);
        word.replacen(number, "#", 1)
    };
    (narration.split(' ').map(&mut blank).collect::<Vec<_>>().join(" "), figures)
}

/// Runs each of `ids` with each of `options` and k = 2 or 3, and tests the `claims` wherever they are made.
fn hold(
    ids: &[&str],
    options: &[Options],
    graphs: impl Strategy<Value = Graph>,
    count: u32,
    claims: &[Claim],
) {
    let met = RunCounts::default();
    proptest!(cases(count), |(graph in graphs, k in 2..4u32, seed in 0..99u32)| {
        for (id, options) in ids.iter().flat_map(|id| options.iter().map(move |options| (id, options))) {
            let run = Run::new(&graph, id, &options.clone().with("k", k).with("seed", seed));
            let weights = all_edges(&graph).into_iter().map(|edge| graph.weight(edge)).collect();
            let mut history = History { weights, ..History::default() };
            for step in run.into_iter().flatten().filter(|step| !matches!(step.event, Event::Round { .. })) {
                let ((text, figures), payload, before) = (read(&step.narration), json!(step.event), history.clone());
                history.follow(step.event);
                let said = Said { graph: &graph, k: k as usize, narration: step.narration, payload, before, now: &history };
                for (phrase, holds) in claims {
                    let Some(at) = text.find(phrase) else { continue };
                    met.add(phrase);
                    let figures = &figures[text[..at].matches('#').count()..];
                    prop_assert!(holds(&said, figures), "{}, “{}”: {}", id, phrase, said.narration);
                }
            }
        }
    });
    claims.iter().for_each(|(phrase, _)| met.assert_at_least(phrase, LEAST_MET));
}

/// Some copies of a ring, and `chords` drawn freely. The weights are mixed, or 0 and 1, or 1 but for loops.
fn ringed(
    sizes: RangeInclusive<u32>,
    rings: RangeInclusive<u32>,
    chords: usize,
) -> impl Strategy<Value = Graph> {
    let weight = prop_oneof![1 => Just(0.0), 12 => (1..10).prop_map(f64::from), 2 => 0.01..9.0];
    let draws =
        prop::collection::vec((0..99u32, 0..99u32, weight), (sizes.end() * rings.end()) as usize + chords);
    (sizes, rings, draws, 0..6).prop_map(move |(size, rings, draws, kind)| {
        let edge = |(index, (u, v, weight)): (u32, (u32, u32, f64))| {
            let [u, v] = if index < size * rings { [index, index + 1] } else { [u, v] }.map(|end| end % size);
            match kind {
                0 => (u, v, weight.ceil().min(1.0)),
                1 if u != v => (u, v, 1.0),
                _ => (u, v, weight),
            }
        };
        graph_of(size, (0..size * rings + chords as u32).zip(draws).map(edge))
    })
}
