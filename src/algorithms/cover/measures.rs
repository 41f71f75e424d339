//! A cover's congestion, and what the key task promises, on one processor or in a network.

use crate::graph::{EdgeId, Multigraph};

/// How many shares a block is cut into. With a half as the quota, a block could keep nearly all its
/// edges, and the recursion would barely shrink.
pub(crate) fn shares(k: u32) -> u32 {
    k.max(3)
}

/// Each level at most doubles a walk and adds a tree path, and closing it adds one more path.
pub(crate) fn length_bound(levels: u32, height: u32) -> f64 {
    libm::exp2(levels.into()) * f64::from(2 * height + 1)
}

/// Where a block has this many `parts`, each level puts a tree edge on one matching path for each other
/// part, and on one odd edge's path for each two. The last block closes at most k edges.
pub(crate) fn congestion_bound(levels: u32, parts: u32, k: u32) -> f64 {
    let parts = f64::from(parts);
    f64::from(levels) * (parts - 1.0) * (parts + 2.0) / 2.0 + f64::from(k)
}

/// The most `cycles` that share one edge.
pub(crate) fn congestion(shape: &Multigraph, cycles: &[Vec<EdgeId>]) -> u32 {
    let mut loads = vec![0; shape.edge_count()];
    cycles.iter().flatten().for_each(|&edge| loads[edge as usize] += 1);
    loads.into_iter().max().unwrap_or(0)
}
