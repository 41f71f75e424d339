//! Claim 5.8 of Dory: how many cut pairs a link covers, from the labels on its tree path.
//!
//! While each labelling only splits the classes of the last, counts only fall. So a link is counted again
//! only when its old rating could make it a candidate.

use super::cactus::Cactus;
use super::instance::{Instance, Link};
use super::labels::Labels;
use super::stretches::Stretches;
use super::tap::rating;
use crate::graph::{EdgeId, NONE};
use crate::trace::Candidate;

pub(super) struct PairCounts<'a> {
    instance: &'a Instance<'a>,
    /// For each link, a rating that it does not exceed.
    bounds: Vec<i32>,
    /// In order, the links whose bound is at least `floor`, each with its index.
    leaders: Vec<(Link, usize)>,
    floor: i32,
    /// For each chosen edge, the first with its label. A tree edge is numbered by its lower end, and the others follow.
    class_of: Vec<u32>,
    sizes: Vec<u32>,
    cactus: Option<Cactus>,
    /// For when the labels form no cactus.
    stretches: Stretches,
}

const UNRATED: i32 = i32::MAX;
/// Labels never hide a cut pair, so a link that counts none is of no more use.
const USELESS: i32 = i32::MIN;

impl<'a> PairCounts<'a> {
    pub fn new(instance: &'a Instance<'a>) -> Self {
        Self {
            instance,
            bounds: vec![UNRATED; instance.links.len()],
            leaders: Vec::new(),
            floor: UNRATED,
            class_of: Vec::new(),
            sizes: Vec::new(),
            cactus: None,
            stretches: Stretches::default(),
        }
    }

    /// Takes new `labels` of the tree and of the chosen edges `outside` it, which may only be appended to.
    pub fn relabel(&mut self, labels: &Labels, outside: &[EdgeId]) {
        let Instance { forest, links, .. } = self.instance;
        let known = self.class_of.len().saturating_sub(forest.vertex_count());
        for &edge in &outside[known..] {
            self.bounds[links.partition_point(|link| link.edge < edge)] = USELESS;
        }
        let tree = (0..forest.vertex_count() as u32).map(|vertex| forest.parent_edge(vertex));
        let class_of = labels.first_alike(&tree.chain(outside.iter().copied()).collect::<Vec<_>>());
        let old = |edge: u32| self.class_of.get(edge as usize).copied().unwrap_or(NONE);
        let only_splits = (0..)
            .zip(&class_of)
            .all(|(edge, &first)| edge == first || old(edge) != NONE && old(edge) == old(first));
        if !only_splits && !self.class_of.is_empty() {
            // A false alarm can raise any count, but must not bring back a link that had reached 0.
            for (index, link) in links.iter().enumerate() {
                let is_useless = self.bounds[index] == USELESS || self.count(link) == 0;
                self.bounds[index] = if is_useless { USELESS } else { UNRATED };
            }
            self.leaders.clear();
        }
        self.sizes = vec![0; class_of.len()];
        class_of.iter().for_each(|&class| self.sizes[class as usize] += 1);
        self.cactus = Cactus::new(forest, &class_of, &self.sizes);
        if self.cactus.is_none() {
            self.stretches = Stretches::new(forest, &class_of, &self.sizes);
        }
        self.class_of = class_of;
    }

    #[inline(always)]
    fn count(&mut self, link: &Link) -> u32 {
        let pairs = match &self.cactus {
            Some(cactus) => cactus.pairs_between(link.ends),
            None => self.stretches.pairs_of(link, &self.sizes),
        };
        pairs.min(u32::MAX.into()) as u32
    }

    /// In order, the links with the top rating, or with any from `ceiling` up. None if no link covers a pair.
    pub fn best(&mut self, ceiling: i32) -> Vec<Candidate> {
        let (mut best, mut leaders) = (Vec::new(), std::mem::take(&mut self.leaders));
        while best.is_empty() {
            if leaders.is_empty() || ceiling < self.floor {
                self.floor = self.bounds.iter().copied().fold(USELESS, i32::max).min(ceiling);
                if self.floor == USELESS {
                    break;
                }
                leaders.clear();
                for (index, &bound) in self.bounds.iter().enumerate() {
                    if bound >= self.floor {
                        leaders.push((self.instance.links[index], index));
                    }
                }
            }
            best.resize(leaders.len(), Candidate { edge: NONE, uncovered: 0 });
            let mut kept = 0;
            // Whether a link stays is hard to predict, so there is no branch on it.
            for place in 0..leaders.len() {
                let (link, index) = leaders[place];
                let uncovered = self.count(&link);
                let bound = if uncovered == 0 { USELESS } else { rating(uncovered, link.weight) };
                let bound = bound.min(self.bounds[index]);
                self.bounds[index] = bound;
                (leaders[kept], best[kept]) = ((link, index), Candidate { edge: link.edge, uncovered });
                kept += usize::from(bound >= self.floor);
            }
            leaders.truncate(kept);
            best.truncate(kept);
        }
        self.leaders = leaders;
        best
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::{Graph, Random};

    /// The first edges form a tree, which is often a path.
    fn tree_with_links(random: &mut Random) -> Graph {
        let (size, spread) = (2 + random.below(30), 1 + random.below(4));
        let mut ends: Vec<_> = (1..size).map(|at| (at, at - 1 - random.below(spread.min(at)))).collect();
        ends.extend((0..3 * size).map(|_| (random.below(size), random.below(size))));
        let edges = ends.into_iter().map(|(u, v)| (u, v, f64::from(1 + random.below(9))));
        Graph::new((0..size).map(|_| ""), edges).unwrap()
    }

    /// The pairs of `chosen` edges with one label, of which just one is on the link's path.
    fn pairs_by_definition(instance: &Instance, labels: &Labels, chosen: &[EdgeId], link: &Link) -> u32 {
        let path = instance.forest.path(link.ends);
        let others = || chosen.iter().filter(|other| !path.contains(other));
        path.iter()
            .map(|&edge| others().filter(|&&other| labels.of(other) == labels.of(edge)).count() as u32)
            .sum()
    }

    #[test]
    fn a_tree_that_goes_round_a_ring_both_ways_has_its_cactus() {
        let ends = [(0, 1), (1, 2), (0, 3), (3, 4), (1, 3), (2, 4), (0, 4)];
        let graph = Graph::new([""; 5], ends.map(|(u, v)| (u, v, 1.0))).unwrap();
        let instance = Instance::new(&graph, vec![0, 1, 2, 3]);
        let forest = crate::graph::Forest::of_edges(graph.shape(), &instance.tree);
        let labels = Labels::draw(graph.shape(), &forest, &[4, 5], 64, &mut Random::new(1));
        let mut counts = PairCounts::new(&instance);
        counts.relabel(&labels, &[4, 5]);
        assert!(counts.cactus.is_some());
        assert_eq!(counts.best(i32::MAX), [Candidate { edge: 6, uncovered: 3 }]);
    }

    #[test]
    fn the_best_links_are_those_of_the_definition_whatever_the_labels() {
        let (random, mut by_cactus, mut by_stretches) = (&mut Random::new(1), 0, 0);
        for bits in [2, 4, 6, 64].repeat(60) {
            let graph = tree_with_links(random);
            let instance = Instance::new(&graph, (0..graph.vertex_count() as u32 - 1).collect());
            let (mut counts, mut useful) = (PairCounts::new(&instance), instance.links.clone());
            let forest = crate::graph::Forest::of_edges(graph.shape(), &instance.tree);
            let (mut outside, mut ceiling) = (Vec::new(), i32::MAX);
            loop {
                let labels = Labels::draw(graph.shape(), &forest, &outside, bits, random);
                let chosen = [&instance.tree[..], &outside].concat();
                let pairs = |link: &Link| pairs_by_definition(&instance, &labels, &chosen, link);
                useful.retain(|link| !outside.contains(&link.edge) && pairs(link) > 0);
                let rate = |link: &Link| rating(pairs(link), link.weight);
                let top = useful.iter().map(rate).max().unwrap_or(0).min(ceiling);
                let leaders = useful.iter().filter(|link| rate(link) >= top);
                let expected: Vec<_> =
                    leaders.map(|link| Candidate { edge: link.edge, uncovered: pairs(link) }).collect();

                counts.relabel(&labels, &outside);
                assert_eq!(counts.best(ceiling), expected);
                let is_covered = instance.tree.iter().all(|&edge| labels.of(edge) != 0);
                assert!(counts.cactus.is_some() || bits < 64 || !is_covered);
                *(if counts.cactus.is_some() { &mut by_cactus } else { &mut by_stretches }) += 1;
                if expected.is_empty() {
                    break;
                }
                outside.push(expected[random.below(expected.len() as u32) as usize].edge);
                ceiling = top - i32::from(random.below(8) == 0);
            }
        }
        assert!(by_cactus > 500 && by_stretches > 500, "{by_cactus} and {by_stretches}");
    }
}
