//! Lower bounds on the optimum: from degrees, and for an augmentation from the costs of Dory's §3.3.
//!
//! Give each tree edge a price, such that no link's path is priced above that link's weight. Any
//! augmentation covers each tree edge, so it weighs at least the sum of the prices.

use super::instance::Instance;
use crate::graph::{EdgeId, Graph};
use crate::trace::Tracer;

/// Further rounds gain little, and each climbs every path twice.
const ROUNDS: usize = 3;

/// For each link, the sum of the `prices` on its path over its weight.
pub(super) fn loads(instance: &Instance, prices: &[f64]) -> Vec<f64> {
    let mut loads = instance.paths.sums(&instance.forest, prices);
    for (load, link) in loads.iter_mut().zip(&instance.links).filter(|(load, _)| **load != 0.0) {
        *load /= link.weight;
    }
    loads
}

/// Divides each price by the greatest load among the links that cover it. That leaves no link
/// overloaded, and raises the prices that have room. Returns the greatest load of all.
fn rescale(instance: &Instance, prices: &mut [f64]) -> f64 {
    // Loads are not negative, so their bits compare as they do.
    let loads: Vec<u64> = loads(instance, prices).into_iter().map(f64::to_bits).collect();
    let greatest = instance.paths.greatest(&instance.forest, &loads);
    for (price, load) in prices.iter_mut().zip(greatest).filter(|&(_, load)| load != 0) {
        *price /= f64::from_bits(load);
    }
    loads.into_iter().map(f64::from_bits).fold(0.0, f64::max)
}

/// Prices whose sum is at least the paper's bound, which divides all costs by the one greatest load.
/// Also returns that load.
pub(super) async fn prices(instance: &Instance<'_>, mut costs: Vec<f64>, tracer: &Tracer) -> (Vec<f64>, f64) {
    let overload = rescale(instance, &mut costs);
    for _ in 1..ROUNDS {
        tracer.breathe().await;
        rescale(instance, &mut costs);
    }
    (costs, overload)
}

/// Every solution holds the `bridges` (sorted), and k more edges at each vertex that lies on a cycle.
pub(super) fn from_degrees(graph: &Graph, k: u32, bridges: &[EdgeId]) -> f64 {
    let (shape, mut is_bridge) = (graph.shape(), vec![false; graph.edge_count()]);
    bridges.iter().for_each(|&edge| is_bridge[edge as usize] = true);
    // Each vertex's least weights so far, in increasing order. k is cut to the least degree, or 2,
    // which bounds the table and can only lower the result.
    let k = (k as usize).min(shape.vertices().map(|vertex| shape.degree(vertex)).min().unwrap_or(0).max(2));
    let mut least = vec![f64::INFINITY; k * shape.vertex_count()];
    for edge in shape.edges().filter(|&edge| !is_bridge[edge as usize] && !shape.is_loop(edge)) {
        for end in shape.ends(edge) {
            least[k * end as usize..][..k].iter_mut().fold(graph.weight(edge), |weight, held| {
                std::mem::replace(held, held.min(weight)).max(weight)
            });
        }
    }
    let lightest = |weights: &[f64]| weights.iter().filter(|weight| weight.is_finite()).sum::<f64>();
    // Each edge is counted from both ends.
    graph.total_weight(bridges) + least.chunks(k).map(lightest).sum::<f64>() / 2.0
}
