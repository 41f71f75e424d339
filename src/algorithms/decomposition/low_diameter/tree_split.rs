//! Algorithm 8, TreeSplit: connected pieces whose labels sum to between t and Dt + X.

use crate::graph::{Forest, Multigraph, NONE, VertexId};

/// A partition of some trees' vertices.
pub(super) struct Pieces {
    /// `NONE` for a vertex whose tree was not split.
    pub piece_of: Vec<u32>,
    pub count: usize,
}

/// Splits each tree of `forest` for which `quota` (asked of its root) gives a t. A tree whose labels
/// sum to less is one piece.
pub(super) fn tree_split(
    shape: &Multigraph,
    forest: &Forest,
    labels: &[u32],
    quota: impl Fn(VertexId) -> Option<f64>,
) -> Pieces {
    let trees = forest.trees();
    // The bound needs a root with one child, and a tree's last vertex is a leaf.
    let leaves = trees.iter().map(|tree| tree[tree.len() - 1]);
    let rerooted = Forest::of_edges_from(shape, &forest.edges().collect::<Vec<_>>(), leaves.collect());
    let mut pieces = Pieces { piece_of: vec![NONE; shape.vertex_count()], count: 0 };
    let mut extra: Vec<f64> = labels.iter().map(|&label| label.into()).collect();
    for (original, tree) in trees.iter().zip(rerooted.trees()) {
        let Some(quota) = quota(original[0]) else { continue };
        for &vertex in tree[1..].iter().rev() {
            if extra[vertex as usize] < quota {
                extra[rerooted.parent(vertex) as usize] += extra[vertex as usize];
            }
        }
        // If the root's piece is too light, the first piece that was cut off joins it again.
        let mut must_rejoin = extra[tree[0] as usize] < quota;
        for &vertex in &tree {
            let is_cut_off =
                vertex == tree[0] || (extra[vertex as usize] >= quota && !std::mem::take(&mut must_rejoin));
            pieces.piece_of[vertex as usize] = match is_cut_off {
                true => pieces.count as u32,
                false => pieces.piece_of[rerooted.parent(vertex) as usize],
            };
            pieces.count += usize::from(is_cut_off);
        }
    }
    pieces
}
