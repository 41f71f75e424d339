//! What a round will toss coins on. All of it is settled before any coin falls, which keeps the sampling unbiased.

use super::bucket;
use super::coin::Coin;
use super::rounds::{Sampler, Scheme};
use crate::graph::{DisjointSets, EdgeId, Random, SharedSort, VertexId};
use crate::trace::Tracer;

/// A sketch's resistances are off by two or three times the greatest leverage that it samples.
const SKETCH_MARGIN: f64 = 3.0;
/// The fewest edges in its part that a vertex of a sketch needs, where no ε says otherwise.
const LEAST_SKETCH_DEGREE: f64 = 3.0;

/// A bucket in which there is something to toss.
pub(super) struct Batch {
    pub edges: Vec<EdgeId>,
    /// One side, and the edges that leave it.
    pub bipartition: Option<(Vec<VertexId>, Vec<EdgeId>)>,
    /// The least harmful come first.
    pub coins: Vec<Coin>,
}

pub(super) struct Plan {
    pub protected: Vec<EdgeId>,
    pub threshold: f64,
    /// Whether a higher threshold would free more edges.
    pub can_widen: bool,
    pub batches: Vec<Batch>,
    /// The sampler's `noise` once every coin is tossed.
    pub noise: Vec<f64>,
}

impl Plan {
    /// About how many edges it can remove.
    pub fn reach(&self) -> usize {
        self.batches.iter().flat_map(|batch| &batch.coins).map(|coin| coin.cycle.len() / 2).sum()
    }
}

impl Sampler<'_> {
    fn leverage(&self, edge: EdgeId) -> f64 {
        self.weights[edge as usize] * self.resistances[edge as usize]
    }

    /// Plans to sample edges of at most `factor` times the mean leverage.
    pub(super) async fn plan(&self, factor: f64, random: &mut Random, tracer: &Tracer) -> Plan {
        let graph = self.graph;
        let mut live: Vec<EdgeId> =
            graph.shape().edges().filter(|&edge| self.weights[edge as usize] > 0.0).collect();
        live.sort_by(|&a, &b| self.leverage(b).total_cmp(&self.leverage(a)));
        let mean = live.iter().map(|&edge| self.leverage(edge)).sum::<f64>() / live.len().max(1) as f64;
        let ceiling = match (&self.scheme, self.settings.epsilon) {
            (Scheme::Sketch { .. }, Some(epsilon)) => epsilon / SKETCH_MARGIN,
            _ => f64::INFINITY,
        };
        let threshold = ceiling.min(factor * mean);

        let is_inside = self.inside_test(&live);
        let mut forest = DisjointSets::new(graph.vertex_count());
        let mut can_widen = false;
        let (mut free, mut protected): (Vec<EdgeId>, Vec<EdgeId>) = live.iter().partition(|&&edge| {
            let ([u, v], leverage) = (graph.ends(edge), self.leverage(edge));
            let is_spare = u != v && !forest.merge(u, v) && is_inside(edge);
            can_widen |= is_spare && threshold < leverage && leverage <= ceiling;
            is_spare && leverage <= threshold
        });
        protected.sort_unstable();
        random.shuffle(&mut free);
        let mut plan =
            Plan { protected, threshold, can_widen, batches: Vec::new(), noise: self.noise.clone() };
        for group in bucket::by_weight(free, &self.weights, 2 * graph.vertex_count()) {
            for edges in bucket::limit_size(graph, group) {
                tracer.breathe().await;
                let batch = self.batch(edges, &mut plan.noise, random).await;
                plan.batches.extend((!batch.coins.is_empty()).then_some(batch));
            }
        }
        plan
    }

    /// A sketch samples only within a part, and only between vertices with many edges there.
    fn inside_test(&self, live: &[EdgeId]) -> Box<dyn Fn(EdgeId) -> bool + '_> {
        let Scheme::Sketch { part_of } = &self.scheme else { return Box::new(|_| true) };
        let ends = |edge| self.graph.ends(edge).map(|end| end as usize);
        let mut degrees = vec![0.0; part_of.len()];
        for [u, v] in live.iter().map(|&edge| ends(edge)).filter(|&[u, v]| u != v && part_of[u] == part_of[v])
        {
            degrees[u] += 1.0;
            degrees[v] += 1.0;
        }
        let least = self.settings.epsilon.map_or(LEAST_SKETCH_DEGREE, f64::recip);
        Box::new(move |edge| {
            let [u, v] = ends(edge);
            part_of[u] == part_of[v] && degrees[u] > least && degrees[v] > least
        })
    }

    async fn batch(&self, edges: Vec<EdgeId>, noise: &mut [f64], random: &mut Random) -> Batch {
        let is_directed = self.scheme.is_directed();
        let bipartition = (!is_directed).then(|| bucket::bipartition(self.graph, &edges, random));
        let sampled = bipartition.as_ref().map_or(&edges, |(_, crossing)| crossing);
        let cycles = bucket::cycles(self.graph, sampled, self.settings, random.bits() as u32).await;
        let priced = |cycle| {
            let coin = Coin::new(self.graph, cycle, &self.weights, is_directed);
            (coin.cycle.iter().map(|&edge| self.harm(&coin, edge)).fold(0.0, f64::max), coin)
        };
        let mut coins: Vec<(f64, Coin)> = cycles.into_iter().map(priced).collect();
        coins.shared_sort_by(|a, b| a.0.total_cmp(&b.0));
        let coins = coins.into_iter().map(|(_, coin)| coin).filter(|coin| self.admits(coin, noise)).collect();
        Batch { edges, bipartition, coins }
    }

    /// The variance of the change in an edge's leverage.
    fn harm(&self, coin: &Coin, edge: EdgeId) -> f64 {
        coin.variance() * self.resistances[edge as usize] * self.resistances[edge as usize]
    }

    /// Adds a coin's harm to its vertices' `noise`, unless that is more than ε allows. The spectral error
    /// of a random matrix is near the root of the greatest noise, and a margin covers its spread.
    fn admits(&self, coin: &Coin, noise: &mut [f64]) -> bool {
        let limit = match (&self.scheme, self.settings.epsilon) {
            (Scheme::DegreePreserving, Some(epsilon)) => epsilon / 1.5,
            (Scheme::Eulerian, Some(epsilon)) => epsilon / 2.5,
            _ => return true,
        };
        let shares = || {
            let at_ends = |&edge| self.graph.ends(edge).map(|end| (end as usize, self.harm(coin, edge)));
            coin.cycle.iter().flat_map(at_ends)
        };
        shares().for_each(|(vertex, harm)| noise[vertex] += harm);
        let fits = shares().all(|(vertex, _)| noise[vertex] <= limit * limit);
        if !fits {
            shares().for_each(|(vertex, harm)| noise[vertex] -= harm);
        }
        fits
    }
}
