//! Algorithm 7, PullUp: a cycle through contracted pieces becomes a cycle through their trees.

use super::working::Working;
use crate::graph::{EdgeId, Forest};

/// `cycle` is simple once each piece of `graph` is contracted, and `forest` connects each piece.
pub(super) fn pull_up(graph: &Working, forest: &Forest, piece_of: &[u32], cycle: &[EdgeId]) -> Vec<EdgeId> {
    let mut hops: Vec<_> = cycle.iter().map(|&edge| graph.ends_of_real(edge)).collect();
    let piece = |vertex: u32| piece_of[vertex as usize];
    // Turn each edge to run from the piece that the one before it entered.
    if hops.len() > 1 && !hops[1].map(piece).contains(&piece(hops[0][1])) {
        hops[0].reverse();
    }
    for index in 1..hops.len() {
        if piece(hops[index][0]) != piece(hops[index - 1][1]) {
            hops[index].reverse();
        }
    }
    let mut unfolded = Vec::new();
    for (index, &edge) in cycle.iter().enumerate() {
        unfolded.push(edge);
        unfolded.extend(graph.to_real(forest.path([hops[index][1], hops[(index + 1) % hops.len()][0]])));
    }
    unfolded
}
