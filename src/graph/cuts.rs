//! Small cuts, and the parts of a graph that have none.

use super::{DisjointSets, EdgeId, Flow, Forest, Multigraph, NONE, Random, SharedSort, VertexId};
use serde::Serialize;
use tsify::Tsify;

/// A way to separate the vertices into two sides.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Cut {
    /// The vertices on one side.
    pub side: Vec<u32>,
    /// The edges that cross to the other.
    pub edges: Vec<u32>,
}

impl Cut {
    /// The cut round `side`, told by its smaller side, with those of its edges that are `present`.
    pub(crate) fn around(shape: &Multigraph, side: &[VertexId], present: impl Fn(EdgeId) -> bool) -> Self {
        let mut is_inside = vec![false; shape.vertex_count()];
        side.iter().for_each(|&vertex| is_inside[vertex as usize] = true);
        let is_smaller = 2 * side.len() <= shape.vertex_count();
        let side: Vec<_> =
            shape.vertices().filter(|&vertex| is_inside[vertex as usize] == is_smaller).collect();
        let leaving = side.iter().flat_map(|&vertex| shape.incidences(vertex));
        let crossing =
            leaving.filter(|next| is_inside[next.neighbour as usize] != is_smaller && present(next.edge));
        Self { edges: crossing.map(|next| next.edge).collect(), side }
    }
}

/// A smallest cut, if it has fewer than `limit` edges.
pub(crate) fn smallest_cut(shape: &Multigraph, limit: usize) -> Option<Cut> {
    let cut = |side: &[VertexId]| Cut::around(shape, side, |_| true);
    let forest = Forest::breadth_first(shape, |_| true);
    let trees = forest.trees();
    if shape.vertex_count() < 2 || trees.len() > 1 {
        return trees.iter().min_by_key(|tree| tree.len()).filter(|_| trees.len() > 1).map(|tree| cut(tree));
    }
    let loads = forest.fundamental_loads(shape);
    if let Some(bridge) = shape.edges().find(|&edge| loads[edge as usize] == 0).filter(|_| limit > 1) {
        return Some(cut(&Forest::from_roots(shape, [0], |edge| edge != bridge).trees()[0]));
    }

    let degree =
        |&vertex: &VertexId| shape.incidences(vertex).iter().filter(|next| next.neighbour != vertex).count();
    let thinnest = shape.vertices().min_by_key(degree)?;
    let (mut size, mut side) = (limit.min(degree(&thinnest)), vec![thinnest]);
    // Any cut separates some vertex from all those before it. In a random order those are soon nearby.
    let mut order: Vec<VertexId> = shape.vertices().collect();
    Random::new(1).shuffle(&mut order);
    let (mut flow, mut is_earlier) = (Flow::new(shape), vec![false; shape.vertex_count()]);
    for pair in order.windows(2) {
        if size <= 2 {
            break;
        }
        is_earlier[pair[0] as usize] = true;
        let paths = flow.send(pair[1], |vertex| is_earlier[vertex as usize], size);
        if paths < size {
            (size, side) = (paths, flow.closure(pair[1], |_| false, |_| false).ok()?.to_vec());
        }
    }
    (size < limit).then(|| cut(&side))
}

/// The edges that lie in a cut of fewer than `k`.
pub(crate) fn weak_edges(shape: &Multigraph, k: usize) -> Vec<EdgeId> {
    if smallest_cut(shape, k).is_none() {
        return Vec::new();
    }
    let (mut flow, mut strong) = (Flow::new(shape), DisjointSets::new(shape.vertex_count()));
    let is_weak = |&edge: &EdgeId| {
        let [u, v] = shape.ends(edge);
        let is_strong = strong.find(u) == strong.find(v)
            || shape.degree(u).min(shape.degree(v)) >= k
                && flow.send(u, |vertex| vertex == v, k) == k
                && strong.merge(u, v);
        !is_strong
    };
    shape.edges().filter(is_weak).collect()
}

/// The most vertices that induce a k-edge-connected subgraph; none if no two do.
pub(crate) fn largest_connected_part(shape: &Multigraph, k: usize) -> Vec<VertexId> {
    let (mut best, mut pending): (Vec<VertexId>, _) =
        (Vec::new(), vec![shape.vertices().collect::<Vec<_>>()]);
    let mut local = vec![NONE; shape.vertex_count()];
    while let Some(vertices) = pending.pop() {
        if vertices.len() <= best.len().max(1) {
            continue;
        }
        let part = shape.induced(&vertices, &mut local);
        let doomed = doomed_edges(&part, k);
        if doomed.is_empty() && part.components().len() == 1 {
            best = vertices;
            continue;
        }
        let mut is_doomed = vec![false; part.edge_count()];
        doomed.into_iter().for_each(|edge| is_doomed[edge as usize] = true);
        let mut pieces = Forest::breadth_first(&part, |edge| !is_doomed[edge as usize]).trees();
        pieces.shared_sort_by_key(Vec::len);
        pending.extend(
            pieces.iter().map(|piece| piece.iter().map(|&vertex| vertices[vertex as usize]).collect()),
        );
    }
    best.sort_unstable();
    best
}

/// Edges that no k-edge-connected part holds: many at once where that is easy, and else one small cut.
fn doomed_edges(shape: &Multigraph, k: usize) -> Vec<EdgeId> {
    let mut degrees: Vec<usize> = shape.vertices().map(|vertex| shape.degree(vertex)).collect();
    let mut thin: Vec<VertexId> = shape.vertices().filter(|&vertex| degrees[vertex as usize] < k).collect();
    let mut edges = Vec::new();
    while let Some(vertex) = thin.pop() {
        for next in shape.incidences(vertex) {
            edges.push(next.edge);
            degrees[next.neighbour as usize] -= 1;
            thin.extend((degrees[next.neighbour as usize] + 1 == k).then_some(next.neighbour));
        }
    }
    if k > 1 {
        let is_bridge = bridge_flags(shape);
        edges.extend(shape.edges().filter(|&edge| is_bridge[edge as usize]));
    }
    if edges.is_empty() { smallest_cut(shape, k).map_or(edges, |cut| cut.edges) } else { edges }
}

/// For each edge, whether it is a bridge.
pub(crate) fn bridge_flags(shape: &Multigraph) -> Vec<bool> {
    let loads = Forest::breadth_first(shape, |_| true).fundamental_loads(shape);
    loads.into_iter().map(|load| load == 0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::samples::{connectivity_by_brute_force, random_multigraph};

    #[test]
    fn smallest_cuts_and_largest_parts_agree_with_brute_force() {
        let mut random = Random::new(4);
        for _ in 0..400 {
            let (shape, k) = (random_multigraph(&mut random, 8, 4), 1 + random.below(5) as usize);
            let least = connectivity_by_brute_force(&shape);
            assert_eq!(smallest_cut(&shape, k).map(|cut| cut.edges.len()), (least < k).then_some(least));

            let local = &mut vec![NONE; shape.vertex_count()];
            let mut holds = |vertices: &[u32]| {
                vertices.len() > 1 && connectivity_by_brute_force(&shape.induced(vertices, local)) >= k
            };
            let subsets = (0..1u32 << shape.vertex_count())
                .map(|mask| shape.vertices().filter(|v| mask >> v & 1 == 1).collect::<Vec<_>>());
            let largest =
                subsets.filter(|subset| holds(subset)).map(|subset| subset.len()).max().unwrap_or(0);
            let part = largest_connected_part(&shape, k);
            assert!(part.len() == largest && (largest == 0 || holds(&part)));
        }
    }
}
