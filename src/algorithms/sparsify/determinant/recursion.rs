//! The recursion on Schur complements.

use super::walks::{self, Complement, Walk};
use crate::algorithms::sparsify::leverage::{coarse, confine};
use crate::algorithms::sparsify::network::degrees;
use crate::check::spectral::log_tree_count;
use crate::graph::elimination::{Conductor, Elimination};
use crate::graph::{Graph, Random, VertexId};
use crate::trace::{Event, Line, Link, Tracer};
use crate::words::{self, from_logarithm};

const CALL: Line = "Count(G)";
const EXACT: Line = "if G is small, count its trees exactly";
const SPLIT: Line = "choose at random which vertices go or stay";
const WALK: Line = "split edges into copies; from both ends of each, walk to vertices that stay";
const JOIN: Line = "S ← an edge between the ends of each walk";
const MULTIPLY: Line = "return Count(S) · Count(G with S merged)";
pub(super) const PSEUDOCODE: &[Line] = &[CALL, EXACT, SPLIT, WALK, JOIN, MULTIPLY];

/// A vertex stays if more of its weight leads to others that go, so that walks are short.
const MOST_INSIDE: f64 = 10.0 / 11.0;
/// With fewer, a generous ε would leave a small complement in pieces.
const FEWEST_COPIES: f64 = 8.0;
/// A step lists no more links than this.
const MOST_LISTED: usize = 2000;

/// Graphs of up to this many vertices are counted exactly.
fn base(size: usize) -> usize {
    (size / 7).max(4)
}

pub(super) fn levels(size: usize) -> f64 {
    libm::log2(size as f64 / base(size) as f64).ceil().max(0.0)
}

/// Errors add up over the vertices and over the levels.
pub(super) fn copies_per_leverage(size: usize, epsilon: f64) -> f64 {
    (0.15 * size as f64 * levels(size) / (epsilon * epsilon)).max(FEWEST_COPIES)
}

/// A connected graph of the recursion.
pub(super) struct Part {
    /// The real vertex after which each of its own is named.
    pub vertices: Vec<VertexId>,
    pub links: Vec<Conductor>,
}

impl Part {
    fn listed(&self) -> Vec<Link> {
        let link = |&(ends, weight): &Conductor| Link { ends: ends.map(|end| self.vertices[end]), weight };
        self.links.iter().step_by(self.links.len().div_ceil(MOST_LISTED).max(1)).map(link).collect()
    }

    fn size_in_words(&self) -> String {
        format!(
            "{} and {}",
            words::count(self.vertices.len(), "vertex"),
            words::count(self.links.len(), "edge")
        )
    }

    /// With all vertices but the `eliminated` ones merged into `hub`, which comes first.
    fn merged(&self, is_eliminated: &[bool], hub: usize) -> Self {
        let (mut vertices, mut places) = (vec![self.vertices[hub]], vec![0; is_eliminated.len()]);
        for vertex in (0..places.len()).filter(|&vertex| is_eliminated[vertex]) {
            places[vertex] = vertices.len();
            vertices.push(self.vertices[vertex]);
        }
        let (mut links, mut spokes) = (Vec::new(), vec![0.0; vertices.len()]);
        for &(ends, weight) in &self.links {
            match ends.map(|end| places[end]) {
                [0, end] | [end, 0] => spokes[end] += weight,
                ends => links.push((ends, weight)),
            }
        }
        links.extend((1..spokes.len()).map(|end| ([0, end], spokes[end])).filter(|link| link.1 > 0.0));
        Self { vertices, links }
    }
}

/// How a graph of the recursion came about.
enum Origin {
    /// With a factor of its sketch.
    Whole(Elimination),
    Complement,
    Merged(Vec<VertexId>),
}

pub(super) struct Recursion<'a> {
    graph: &'a Graph,
    base: usize,
    copies: f64,
    random: Random,
}

impl<'a> Recursion<'a> {
    pub fn new(graph: &'a Graph, epsilon: f64, random: Random) -> Self {
        let size = graph.vertex_count();
        Self { graph, base: base(size), copies: copies_per_leverage(size, epsilon), random }
    }

    /// The logarithm of the estimate.
    pub async fn count_whole(&mut self, whole: Part, sketch: Elimination, tracer: &Tracer) -> f64 {
        self.count(whole, Origin::Whole(sketch), 0, tracer).await
    }

    async fn count(&mut self, part: Part, origin: Origin, level: u32, outer: &Tracer) -> f64 {
        let (size, graph) = (part.vertices.len(), self.graph);
        let tracer = outer.at_level(level).section(CALL, || introduce(graph, &part, &origin)).await;
        if size <= self.base {
            let logarithm = log_tree_count(size, part.links.iter().copied(), &tracer).await;
            let narration = || {
                let count = from_logarithm(logarithm);
                format!(
                    "This graph is small enough to be counted exactly. The products of its trees' weights add up to {count}."
                )
            };
            tracer.step(EXACT, || (Event::Counted { logarithm }, narration())).await;
            return logarithm;
        }
        let (is_eliminated, hub) = self.split(&part);
        let side = |wanted: bool| -> Vec<VertexId> {
            part.vertices
                .iter()
                .zip(&is_eliminated)
                .filter(|each| *each.1 == wanted)
                .map(|each| *each.0)
                .collect()
        };
        let (eliminated, kept) = (side(true), side(false));
        let describe = || {
            let narration = format!(
                "{} will go, and the other {} stay. Two smaller counts will be multiplied. One graph has only those that stay, wired to conduct as before: the Schur complement. The other has them merged into one vertex.",
                graph.vertex_names(&eliminated),
                words::count(kept.len(), "vertex")
            );
            (Event::Halves { eliminated, kept: kept.clone() }, narration)
        };
        tracer.step(SPLIT, describe).await;
        let copies = self.copies_of(&part, origin);
        let complement = self.complement(&part, &copies, &is_eliminated, kept.clone(), &tracer).await;
        let merged = part.merged(&is_eliminated, hub);
        drop((part, copies));
        let first = Box::pin(self.count(complement, Origin::Complement, level + 1, &tracer)).await;
        let second = Box::pin(self.count(merged, Origin::Merged(kept), level + 1, &tracer)).await;
        let narration = || {
            let [first, second, both] = [first, second, first + second].map(from_logarithm);
            format!(
                "The complement counts {first}, and the merged graph {second}. Their product, {both}, is the estimate for this graph."
            )
        };
        tracer.step(MULTIPLY, || (Event::Counted { logarithm: first + second }, narration())).await;
        first + second
    }

    /// Which vertices go, and the heaviest, which never does.
    fn split(&mut self, part: &Part) -> (Vec<bool>, usize) {
        let (size, degrees) = (part.vertices.len(), degrees(part.vertices.len(), &part.links));
        let hub = (0..size).fold(0, |best, next| if degrees[next] > degrees[best] { next } else { best });
        let mut others: Vec<usize> = (0..size).filter(|&vertex| vertex != hub).collect();
        loop {
            self.random.shuffle(&mut others);
            let (mut is_drawn, mut inside) = (vec![false; size], vec![0.0; size]);
            others[..size / 2].iter().for_each(|&vertex| is_drawn[vertex] = true);
            for (ends, weight) in part.links.iter().filter(|(ends, _)| ends.iter().all(|&end| is_drawn[end]))
            {
                ends.iter().for_each(|&end| inside[end] += weight);
            }
            let goes = |vertex: usize| is_drawn[vertex] && inside[vertex] <= MOST_INSIDE * degrees[vertex];
            if (0..size).any(goes) {
                return ((0..size).map(goes).collect(), hub);
            }
        }
    }

    /// Into how many copies each link is split, so that no copy has much leverage.
    fn copies_of(&mut self, part: &Part, origin: Origin) -> Vec<u32> {
        let (size, links) = (part.vertices.len(), &part.links);
        let factor = match origin {
            Origin::Whole(sketch) => sketch,
            _ => Elimination::new(size, links.iter().copied()),
        };
        let resistances =
            confine(size, links, coarse(&factor, links.iter().map(|link| link.0), &mut self.random));
        links
            .iter()
            .zip(resistances)
            .map(|(link, resistance)| ((self.copies * link.1 * resistance).ceil() as u32).max(1))
            .collect()
    }

    async fn complement(
        &mut self,
        part: &Part,
        copies: &[u32],
        is_eliminated: &[bool],
        kept: Vec<VertexId>,
        tracer: &Tracer,
    ) -> Part {
        let Complement { links, walks, examples } =
            walks::complement(&part.links, copies, is_eliminated, &mut self.random, tracer).await;
        for walk in examples {
            tracer.step(WALK, || describe_walk(self.graph, part, &walk)).await;
        }
        let complement = Part { vertices: kept, links };
        let describe = || {
            let narration = format!(
                "All the other walks follow at once, which makes {}. With any edges that were there already, they join the vertices that stay by {}. This graph stands in for the Schur complement.",
                words::number(walks as f64),
                words::count(complement.links.len(), "edge")
            );
            (Event::Complement { walks, links: complement.listed() }, narration)
        };
        tracer.step(JOIN, describe).await;
        complement
    }
}

fn introduce(graph: &Graph, part: &Part, origin: &Origin) -> (String, Event, String) {
    let size = part.size_in_words();
    let (title, narration, merged) = match origin {
        Origin::Whole(_) => {
            ("Whole graph", format!("Counting starts with the {size} that conduct."), Vec::new())
        }
        Origin::Complement => {
            ("Complement", format!("The complement is counted first, with its {size}."), Vec::new())
        }
        Origin::Merged(merged) => {
            let (names, hub) = (graph.vertex_names(merged), graph.label(part.vertices[0]));
            let narration = format!(
                "Now the other factor: {names} merge into one vertex, called {hub}. With those that were to go, that makes {size}."
            );
            ("Merged", narration, merged.clone())
        }
    };
    let title = format!("{title}: {}", words::count(part.vertices.len(), "vertex"));
    (title, Event::Subproblem { vertices: part.vertices.clone(), links: part.listed(), merged }, narration)
}

fn describe_walk(graph: &Graph, part: &Part, walk: &Walk) -> (Event, String) {
    let path: Vec<VertexId> = walk.path.iter().map(|&vertex| part.vertices[vertex]).collect();
    let [first, last] = [path[0], path[path.len() - 1]].map(|end| graph.label(end));
    let result = match walk.weight {
        0.0 => format!("Both arrive at {first}, so this walk adds no edge"),
        weight => format!(
            "They arrive at {first} and {last}, which get an edge of weight {}, as the walk conducts that well",
            words::number(weight)
        ),
    };
    let narration = format!(
        "The edge {} is split into {}. From both ends of one, a walk follows random edges until it is at a vertex that stays. {result}.",
        graph.pair_name([path[walk.start], path[walk.start + 1]]),
        words::count(walk.copies as usize, "thin copy")
    );
    (Event::Walk { path, start: walk.start as u32, weight: walk.weight }, narration)
}
