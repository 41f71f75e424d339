//! Algorithm 1, GraphReduce: at most twice the vertices, and no degree above the mean.

use super::working::Working;
use crate::graph::{EdgeId, Multigraph, VertexId};

pub(super) fn degree_limit(shape: &Multigraph, edges: &[EdgeId]) -> usize {
    (2 * edges.len()).div_ceil(shape.vertex_count())
}

/// Deals the `edges` at each vertex out to copies. Also returns the vertex that each copy came from.
pub(super) fn graph_reduce(shape: &Multigraph, edges: &[EdgeId]) -> (Working, Vec<VertexId>) {
    let (limit, mut degrees) = (degree_limit(shape, edges), vec![0u32; shape.vertex_count()]);
    edges.iter().flat_map(|&edge| shape.ends(edge)).for_each(|end| degrees[end as usize] += 1);
    // For each vertex, the copy that is being filled and how many edges that has.
    let (mut origins, mut filling) = (Vec::new(), Vec::new());
    for (vertex, degree) in (0..).zip(degrees) {
        filling.push((origins.len() as VertexId, 0));
        origins.extend(std::iter::repeat_n(vertex, (degree as usize).div_ceil(limit)));
    }
    let mut next_copy = |vertex: VertexId| {
        let (copy, held) = filling[vertex as usize];
        filling[vertex as usize] = if held + 1 == limit as u32 { (copy + 1, 0) } else { (copy, held + 1) };
        copy
    };
    let edges = edges.iter().map(|&edge| (edge, shape.ends(edge).map(&mut next_copy)));
    (Working::new(origins.len(), edges), origins)
}
