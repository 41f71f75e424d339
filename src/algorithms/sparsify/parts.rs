//! Well-connected parts, by repeated sweep cuts.

use super::network::Network;
use crate::graph::{NONE, Random, SharedSort, VertexId};
use crate::trace::Tracer;

/// A part is split by a cut that carries less than this share of its smaller side's weighted degree.
pub(super) const LEAST_CONDUCTANCE: f64 = 0.05;
const SMOOTHING_STEPS: usize = 40;
const DEEPEST: u32 = 16;

/// Every vertex is in one part, and the parts are in the order of their least vertices.
pub(super) async fn well_connected(
    network: &Network,
    mut random: Random,
    tracer: &Tracer,
) -> Vec<Vec<VertexId>> {
    let mut pending: Vec<_> = network.shape.components().into_iter().map(|members| (members, 0)).collect();
    let (mut parts, mut local) = (Vec::new(), vec![NONE; network.size()]);
    while let Some((mut members, depth)) = pending.pop() {
        let piece = Piece::new(network, &members, &mut local);
        // With no more edges than vertices there is nothing to sample, however it is cut.
        let is_worth_cutting = depth < DEEPEST && piece.links.len() > members.len();
        let cut = if is_worth_cutting {
            piece.sweep(&piece.smooth_values(&mut random, tracer).await)
        } else {
            None
        };
        if let Some(sides) = cut {
            pending.extend(sides.map(|side| (side.iter().map(|&index| members[index]).collect(), depth + 1)));
        } else {
            members.sort_unstable();
            parts.push(members);
        }
    }
    parts.shared_sort_by_key(|members| members[0]);
    parts
}

/// The subgraph on some vertices, which are numbered from 0.
struct Piece {
    links: Vec<(usize, usize, f64)>,
    /// In the whole network, so that what was cut off before still counts.
    degrees: Vec<f64>,
}

impl Piece {
    /// `local` is all [`NONE`] before and after.
    fn new(network: &Network, members: &[VertexId], local: &mut [u32]) -> Self {
        (0..).zip(members).for_each(|(index, &vertex)| local[vertex as usize] = index);
        let mut links = Vec::new();
        for (near, &vertex) in members.iter().enumerate() {
            for next in network.shape.incidences(vertex) {
                let far = local[next.neighbour as usize] as usize;
                if far < near {
                    links.push((near, far, network.weights[next.edge as usize]));
                }
            }
        }
        members.iter().for_each(|&vertex| local[vertex as usize] = NONE);
        Self { links, degrees: members.iter().map(|&vertex| network.degrees[vertex as usize]).collect() }
    }

    /// Random values after a lazy random walk, which evens them out everywhere but across a thin cut.
    async fn smooth_values(&self, random: &mut Random, tracer: &Tracer) -> Vec<f64> {
        let mut values: Vec<f64> = self.degrees.iter().map(|_| random.fraction()).collect();
        for _ in 0..SMOOTHING_STEPS {
            let before = values.clone();
            for &(u, v, weight) in &self.links {
                let flow = weight * (before[u] - before[v]) / 2.0;
                values[u] -= flow / self.degrees[u];
                values[v] += flow / self.degrees[v];
            }
            tracer.breathe().await;
        }
        values
    }

    /// The sides of the thinnest cut between low and high `values`, if it is thin enough.
    fn sweep(&self, values: &[f64]) -> Option<[Vec<usize>; 2]> {
        let mut order: Vec<usize> = (0..values.len()).collect();
        order.shared_sort_by(|&a, &b| values[a].total_cmp(&values[b]));
        let mut rank = vec![0; order.len()];
        order.iter().enumerate().for_each(|(index, &vertex)| rank[vertex] = index);
        let mut changes = vec![0.0; order.len()];
        for &(u, v, weight) in &self.links {
            changes[rank[u].min(rank[v])] += weight;
            changes[rank[u].max(rank[v])] -= weight;
        }
        let total: f64 = self.degrees.iter().sum();
        let (mut crossing, mut volume, mut best) = (0.0, 0.0, (LEAST_CONDUCTANCE, None));
        for size in 1..order.len() {
            crossing += changes[size - 1];
            volume += self.degrees[order[size - 1]];
            let conductance = crossing / f64::min(volume, total - volume);
            if conductance < best.0 {
                best = (conductance, Some(size));
            }
        }
        best.1.map(|size| [order[..size].to_vec(), order[size..].to_vec()])
    }
}
