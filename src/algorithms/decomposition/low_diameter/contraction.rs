//! The graph in which each piece is one vertex, and its shortest cycles.

use super::low_diam_decomp::Clustering;
use super::tree_split::Pieces;
use super::working::{Cycles, Working};
use crate::graph::{Multigraph, NONE, VertexId};

/// The pieces, with the edges inside clusters that are not in a piece's own tree.
pub(super) fn contract(graph: &Working, clustering: &Clustering, pieces: &Pieces) -> Working {
    let shape = &graph.shape;
    let describe = |vertex: VertexId| {
        let index = vertex as usize;
        (pieces.piece_of[index], clustering.centre_of[index], clustering.forest.parent_edge(vertex))
    };
    let vertices: Vec<_> = shape.vertices().map(describe).collect();
    let (mut real, mut ends) =
        (Vec::with_capacity(shape.edge_count()), Vec::with_capacity(shape.edge_count()));
    for edge in shape.edges() {
        let [u, v] = shape.ends(edge);
        let ((piece, centre, above), (other_piece, other_centre, other_above)) =
            (vertices[u as usize], vertices[v as usize]);
        let is_swallowed = piece == other_piece && (above == edge || other_above == edge);
        if centre == other_centre && piece != NONE && !is_swallowed {
            real.push(graph.real[edge as usize]);
            ends.push([piece, other_piece]);
        }
    }
    Working { shape: Multigraph::new(pieces.count, ends), real }
}

/// A maximal set of vertex-disjoint cycles of length 2, and then of length 1.
pub(super) fn double_edges_and_loops(graph: &Working) -> Cycles {
    let (shape, mut cycles) = (&graph.shape, Vec::new());
    let mut is_used = vec![false; shape.vertex_count()];
    // For each vertex, the last one that was seen to have an edge to it.
    let mut seen_from = vec![NONE; shape.vertex_count()];
    let between =
        |u, v| shape.incidences(u).iter().filter(move |next| next.neighbour == v).map(|next| next.edge);
    for u in shape.vertices() {
        if is_used[u as usize] {
            continue;
        }
        let neighbours = shape.incidences(u).iter().map(|next| next.neighbour);
        let free = neighbours.filter(|&v| v > u && !is_used[v as usize]);
        if let Some(v) = free.filter(|&v| std::mem::replace(&mut seen_from[v as usize], u) == u).min() {
            (is_used[u as usize], is_used[v as usize]) = (true, true);
            cycles.push(graph.to_real(between(u, v).take(2)));
        }
    }
    let loops = shape.vertices().filter(|&u| !is_used[u as usize]).filter_map(|u| between(u, u).next());
    cycles.extend(loops.map(|edge| graph.to_real([edge])));
    cycles
}
