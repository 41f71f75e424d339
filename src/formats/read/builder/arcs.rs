//! Merges opposite arcs, and keeps or drops the parallel edges and loops that remain.

use super::Direction;
use crate::formats::ParseOptions;
use crate::graph::Choice;
use crate::graph::{VertexId, radix};
use crate::words;

/// Three equally long columns.
pub struct Edges {
    pub ends: Vec<[VertexId; 2]>,
    pub weights: Vec<Option<f64>>,
    pub directions: Vec<Direction>,
}

/// The two arcs of an opposite pair, in the order of the file.
type Pair = [usize; 2];

impl Edges {
    /// The ends and weights of the edges that stay, and for each which of the file's it is.
    pub fn finish(
        mut self,
        options: &ParseOptions,
        labels: &[String],
        notes: &mut Vec<String>,
        choices: &mut Vec<Choice>,
    ) -> (Vec<[VertexId; 2]>, Vec<f64>, Vec<u32>) {
        let directed = options.directed;
        if directed && self.directions.contains(&Direction::Undirected) {
            notes.push("Each undirected edge is read as one arc, from its source to its target.".to_owned());
        } else if !directed && self.directions.contains(&Direction::Directed) {
            notes.push("The file's directions are ignored.".to_owned());
        }
        let (pairs, mut repeats) = self.pairs_and_repeats(directed, labels.len());
        let mut is_dropped = vec![false; self.ends.len()];
        if !pairs.is_empty() {
            let merges = options.merge_arcs.unwrap_or(true);
            choices.push(Choice::of_flag(
                "mergeArcs",
                "Opposite arcs",
                merges,
                ["Merge into one edge", "Keep as two edges"],
            ));
            if merges {
                self.note_merges(&pairs, labels, notes);
                for &[first, second] in &pairs {
                    self.weights[first] = self.weights[first].or(self.weights[second]);
                    is_dropped[second] = true;
                }
                repeats.retain(|&edge| !is_dropped[edge]);
            } else {
                let verb = words::agree(pairs.len(), "is", "are");
                notes.push(format!(
                    "{} of opposite arcs {verb} not merged.",
                    words::count(pairs.len(), "pair")
                ));
            }
        }

        let mut settle = |edges: &[usize], noun: &str, keeps: bool| {
            let (verb, fate) =
                (words::agree(edges.len(), "is", "are"), if keeps { "kept" } else { "dropped" });
            notes.push(format!("{} {verb} {fate}.", words::count(edges.len(), noun)));
            edges.iter().for_each(|&edge| is_dropped[edge] = !keeps);
        };
        if !repeats.is_empty() {
            let keeps = options.parallel_edges.unwrap_or(true);
            settle(&repeats, "parallel edge", keeps);
            choices.push(Choice::of_flag(
                "parallelEdges",
                "Parallel edges",
                keeps,
                ["Keep all", "Keep the first"],
            ));
        }
        let loops: Vec<usize> =
            (0..self.ends.len()).filter(|&edge| self.ends[edge][0] == self.ends[edge][1]).collect();
        if !loops.is_empty() {
            let keeps = options.loops.unwrap_or(true);
            settle(&loops, "loop", keeps);
            choices.push(Choice::of_flag("loops", "Loops", keeps, ["Keep", "Drop"]));
        }
        let (mut ends, mut origins) =
            (Vec::with_capacity(self.ends.len()), Vec::with_capacity(self.ends.len()));
        for (edge, [u, v]) in (0..).zip(self.ends).filter(|&(edge, _)| !is_dropped[edge as usize]) {
            let goes_back = directed && u != v && self.directions[edge as usize] == Direction::Mutual;
            ends.extend([[u, v]].into_iter().chain(goes_back.then_some([v, u])));
            origins.resize(ends.len(), edge);
        }
        (ends, origins.iter().map(|&edge| self.weights[edge as usize].unwrap_or(1.0)).collect(), origins)
    }

    /// Pairs the k-th arc from u to v with the k-th from v to u, and lists the edges other than
    /// loops that repeat an earlier edge's ends.
    fn pairs_and_repeats(&self, directed: bool, vertex_count: usize) -> (Vec<Pair>, Vec<usize>) {
        let key = |[u, v]: [VertexId; 2]| {
            let (high, low) = if directed { (u, v) } else { (u.min(v), u.max(v)) };
            u64::from(high) * vertex_count as u64 + u64::from(low)
        };
        let keys: Vec<u64> = self.ends.iter().map(|&ends| key(ends)).collect();

        let (mut pairs, mut repeats) = (Vec::new(), Vec::new());
        radix::each_repeat(&keys, &mut |bundle| {
            let [u, v] = self.ends[bundle[0] as usize];
            if u == v {
                return;
            }
            repeats.extend(bundle[1..].iter().map(|&edge| edge as usize));
            let arcs = |rising: bool| {
                bundle.iter().map(|&edge| edge as usize).filter(move |&edge| {
                    let [u, v] = self.ends[edge];
                    self.directions[edge].may_merge() && (u < v) == rising
                })
            };
            pairs.extend(arcs(true).zip(arcs(false)).map(|(a, b)| [a.min(b), a.max(b)]));
        });
        (pairs, repeats)
    }

    fn note_merges(&self, pairs: &[Pair], labels: &[String], notes: &mut Vec<String>) {
        let result = words::agree(pairs.len(), "is merged into one edge", "are merged into one edge each");
        notes.push(format!("{} of opposite arcs {result}.", words::count(pairs.len(), "pair")));

        let conflicts = pairs.iter().filter_map(|&[first, second]| {
            let (kept, dropped) = (self.weights[first]?, self.weights[second]?);
            (kept != dropped && !(kept.is_nan() && dropped.is_nan())).then_some((first, kept, dropped))
        });
        if let Some((edge, kept, dropped)) = conflicts.clone().min_by_key(|&(edge, ..)| edge) {
            let [u, v] = self.ends[edge].map(|end| words::shortened(&labels[end as usize], 40));
            let count = words::count(conflicts.count(), "pair");
            notes.push(format!(
                "In {count} the weights differ, and the first in the file is kept: \
                 {u}–{v} weighs {kept}, not {dropped}."
            ));
        }
    }
}
