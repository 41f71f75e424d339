//! The sequential greedy rule of Dory's §2.1: always add the most cost-effective edge.
//!
//! It is within H(n) of the optimum, but takes up to n iterations, which is what voting avoids.
//! An edge's cost-effectiveness only falls, so a heap of stale values finds the best one quickly.

use super::instance::{Augmentation, BOUND, Instance, Link, MARK, PRELUDE, REPEAT, RETURN};
use super::spanning_tree::TreeChoice;
use super::{harmonic, require_costs};
use crate::check::design;
use crate::graph::{Forest, Graph, VertexId};
use crate::trace::{Candidate, Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

const RATE: Line = "  rate each edge: newly covered ÷ weight";
const ADD: Line = "  add the best; charge it to what it newly covers";
pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["GreedyTAP(G, tree T)"], PRELUDE, &[REPEAT, RATE, ADD, MARK, BOUND, RETURN]];

/// How many of the best edges a step shows.
const SHORTLIST: usize = 3;

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    let choice = TreeChoice::new(&graph, options)?;
    Ok(Box::pin(async move {
        let (tree, tree_name) = choice.build(&graph);
        let instance = Instance::introduce(&graph, tree, tree_name, &tracer).await;
        let result = augment(&instance, &tracer).await;
        let weight = graph.total_weight(&result.added);
        let checks =
            vec![design::approximation(weight, result.lower_bound, "at most H(n)", harmonic(&graph))];
        instance.conclude(result, checks, &tracer).await
    }))
}

async fn augment(instance: &Instance<'_>, tracer: &Tracer) -> Augmentation {
    let graph = instance.graph;
    let mut progress = instance.begin_with_free_edges(tracer).await;
    let mut ranking = Ranking::new(instance);
    for lower_end in instance.forest.lower_ends().filter(|&lower_end| progress.uncovered.contains(lower_end))
    {
        ranking.counts.change(lower_end, 1);
    }
    ranking.price_all();
    let mut unpaid = progress.uncovered.clone();
    while progress.uncovered.count > 0 {
        let tracer = instance.iterate(&mut progress, tracer).await;
        tracer.step(RATE, || describe_shortlist(graph, &ranking.best(SHORTLIST))).await;

        let (link, uncovered) = ranking.best(1)[0];
        let narration =
            || format!("{} is added, and no other edge in this iteration.", graph.edge_name(link.edge));
        tracer.step(ADD, || (Event::Added { edges: vec![link.edge] }, narration())).await;
        unpaid.take_path(&link, |lower_end| {
            progress.costs[lower_end as usize] = link.weight / f64::from(uncovered);
            ranking.counts.change(lower_end, -1);
        });
        instance.add(&[link], &mut progress, MARK, &tracer).await;
    }
    instance.complete(progress, tracer).await
}

fn describe_shortlist(graph: &Graph, best: &[(Link, u32)]) -> (Event, String) {
    let rate = |&(link, uncovered): &(Link, u32)| words::number(f64::from(uncovered) / link.weight);
    let rival = match best.get(1) {
        Some(second) => format!("Next comes {}, with {}", graph.edge_name(second.0.edge), rate(second)),
        None => "No other edge covers anything new".to_owned(),
    };
    let (link, uncovered) = best[0];
    let narration = format!(
        "{} would cover {} at weight {}, or {} per unit of weight. No edge does better. {rival}.",
        graph.edge_name(link.edge),
        words::count(uncovered as usize, "uncovered tree edge"),
        words::number(link.weight),
        rate(&best[0]),
    );
    let candidates = best.iter().map(|&(link, uncovered)| Candidate { edge: link.edge, uncovered }).collect();
    (Event::Candidates { candidates }, narration)
}

/// The links by weight per uncovered edge, least first, and ties by index.
struct Ranking<'a> {
    links: &'a [Link],
    counts: RootPathCounts,
    /// Each key is at most the link's true price, as bits.
    heap: BinaryHeap<Reverse<(u64, u32)>>,
}

impl<'a> Ranking<'a> {
    fn new(instance: &'a Instance) -> Self {
        Self {
            links: &instance.links,
            counts: RootPathCounts::new(&instance.forest),
            heap: BinaryHeap::new(),
        }
    }

    /// A link's uncovered count and its price.
    fn price(&self, link: &Link) -> (u32, u64) {
        let [first, second, meet] = [link.ends[0], link.ends[1], link.meet].map(|at| self.counts.above(at));
        let uncovered = first + second - 2 * meet;
        (uncovered, (link.weight / f64::from(uncovered)).to_bits())
    }

    fn price_all(&mut self) {
        let priced = (0..).zip(self.links).map(|(index, link)| (self.price(link), index));
        self.heap = priced
            .filter(|((count, _), _)| *count > 0)
            .map(|((_, price), index)| Reverse((price, index)))
            .collect();
    }

    /// The `wanted` best links, each with its uncovered count. Asking does not change later answers.
    fn best(&mut self, wanted: usize) -> Vec<(Link, u32)> {
        let (mut best, mut fresh) = (Vec::new(), Vec::new());
        while best.len() < wanted
            && let Some(Reverse((key, index))) = self.heap.pop()
        {
            let link = self.links[index as usize];
            let (uncovered, price) = self.price(&link);
            if uncovered > 0 && price == key {
                best.push((link, uncovered));
                fresh.push(Reverse((key, index)));
            } else if uncovered > 0 {
                self.heap.push(Reverse((price, index)));
            }
        }
        self.heap.extend(fresh);
        best
    }
}

/// Counts the marked tree edges between a vertex and its root: a Fenwick tree over the vertices,
/// which are numbered depth first.
struct RootPathCounts {
    subtrees: Vec<Range<u32>>,
    sums: Vec<i32>,
}

impl RootPathCounts {
    fn new(forest: &Forest) -> Self {
        Self { subtrees: forest.subtree_ranges(), sums: vec![0; forest.vertex_count()] }
    }

    fn change(&mut self, lower_end: VertexId, by: i32) {
        let Range { start, end } = self.subtrees[lower_end as usize];
        for (mut index, by) in [(start as usize, by), (end as usize, -by)] {
            while let Some(sum) = self.sums.get_mut(index) {
                *sum += by;
                index |= index + 1;
            }
        }
    }

    fn above(&self, vertex: VertexId) -> u32 {
        let (mut end, mut total) = (vertex as usize + 1, 0);
        while end > 0 {
            total += self.sums[end - 1];
            end &= end - 1;
        }
        total as u32
    }
}
