//! Parallel edges are drawn side by side.

use crate::graph::radix;

/// For each edge, its sideways place among its parallels, centred on 0. For a loop, its rank at its vertex.
/// The list ends with the last edge that has a parallel.
pub(crate) fn lanes(all_ends: &[[u32; 2]]) -> Vec<f32> {
    let keys: Vec<_> =
        all_ends.iter().map(|&[u, v]| u64::from(u.min(v)) << 32 | u64::from(u.max(v))).collect();
    let mut lanes = Vec::new();
    radix::each_repeat(&keys, &mut |parallels| {
        for (rank, &edge) in parallels.iter().enumerate() {
            let ([u, v], centred) =
                (all_ends[edge as usize], rank as f32 - (parallels.len() - 1) as f32 / 2.0);
            lanes.resize(lanes.len().max(edge as usize + 1), 0.0);
            lanes[edge as usize] = if u == v {
                rank as f32
            } else if u < v {
                centred
            } else {
                -centred
            };
        }
    });
    lanes
}
