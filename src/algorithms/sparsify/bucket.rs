//! Edges of similar weight, and the cycles among them.

use super::settings::Settings;
use crate::graph::{EdgeId, Graph, Multigraph, Parts, Random, SharedSort, VertexId};

/// A decomposition cannot pause for breath, so it gets no more edges than this at once.
const MOST_EDGES: usize = 24_000;
const IMPROVING_PASSES: usize = 3;

/// Groups `edges` by the power of two below their weight, lightest first. A group with fewer than
/// `least` edges would hold few cycles, so it joins the next.
pub(super) fn by_weight(mut edges: Vec<EdgeId>, weights: &[f64], least: usize) -> Vec<Vec<EdgeId>> {
    let class = |&edge: &EdgeId| libm::ilogb(weights[edge as usize]);
    edges.shared_sort_by_key(class);
    let mut groups: Vec<Vec<EdgeId>> = Vec::new();
    let mut remaining = edges.len();
    for members in edges.chunk_by(|a, b| class(a) == class(b)) {
        match groups.last_mut() {
            Some(last) if last.len() < least || remaining < least / 2 => last.extend(members),
            _ => groups.push(members.to_vec()),
        }
        remaining -= members.len();
    }
    groups
}

/// Cuts a group that is too large into buckets, and keeps the edges of neighbouring vertices together.
pub(super) fn limit_size(graph: &Graph, mut edges: Vec<EdgeId>) -> Vec<Vec<EdgeId>> {
    let count = edges.len().div_ceil(MOST_EDGES);
    if count > 1 {
        let (shape, _) = compact(graph, &edges);
        let mut rank = vec![0; shape.vertex_count()];
        (0..).zip(shape.components().concat()).for_each(|(index, vertex)| rank[vertex as usize] = index);
        let first_end =
            |local| shape.ends(local).map(|end| rank[end as usize]).into_iter().min().unwrap_or(0u32);
        let mut ranked: Vec<(u32, EdgeId)> = shape.edges().map(first_end).zip(edges).collect();
        ranked.sort_unstable();
        edges = ranked.into_iter().map(|(_, edge)| edge).collect();
    }
    edges.chunks(edges.len().div_ceil(count)).map(<[EdgeId]>::to_vec).collect()
}

/// The graph of `edges` alone, and the real vertex for each of its own.
fn compact(graph: &Graph, edges: &[EdgeId]) -> (Multigraph, Vec<VertexId>) {
    let mut vertices: Vec<VertexId> = edges.iter().flat_map(|&edge| graph.ends(edge)).collect();
    vertices.sort_unstable();
    vertices.dedup();
    let local = |end: VertexId| vertices.partition_point(|&other| other < end) as VertexId;
    let ends = edges.iter().map(|&edge| graph.ends(edge).map(local)).collect();
    (Multigraph::new(vertices.len(), ends), vertices)
}

/// One side of a cut that at least half of `edges` cross, and those that do.
pub(super) fn bipartition(
    graph: &Graph,
    edges: &[EdgeId],
    random: &mut Random,
) -> (Vec<VertexId>, Vec<EdgeId>) {
    let (shape, vertices) = compact(graph, edges);
    let mut order: Vec<VertexId> = shape.vertices().collect();
    random.shuffle(&mut order);
    // Each vertex in turn takes the side opposite most of its neighbours so far.
    let mut signs = vec![0; vertices.len()];
    for &vertex in (0..IMPROVING_PASSES).flat_map(|_| &order) {
        let pull: i32 = shape.incidences(vertex).iter().map(|next| signs[next.neighbour as usize]).sum();
        signs[vertex as usize] = if pull == 0 { 2 * random.below(2) as i32 - 1 } else { -pull.signum() };
    }
    let crosses = |&local: &EdgeId| shape.ends(local).map(|end| signs[end as usize]).iter().sum::<i32>() == 0;
    let crossing = shape.edges().filter(crosses).map(|local| edges[local as usize]).collect();
    (
        vertices.into_iter().zip(&signs).filter(|(_, sign)| **sign > 0).map(|(vertex, _)| vertex).collect(),
        crossing,
    )
}

/// Edge-disjoint cycles among `edges`, with directions ignored.
pub(super) async fn cycles(
    graph: &Graph,
    edges: &[EdgeId],
    settings: &Settings,
    seed: u32,
) -> Vec<Vec<EdgeId>> {
    let (shape, vertices) = compact(graph, edges);
    let bucket = Graph::from_parts(Parts {
        labels: vec![String::new(); vertices.len()],
        positions: vec![None; vertices.len()],
        ends: shape.all_ends().to_vec(),
        weights: vec![1.0; edges.len()],
        ..Parts::default()
    });
    let mut cycles = settings.cycles_of(bucket, seed).await;
    cycles.iter_mut().flatten().for_each(|edge| *edge = edges[*edge as usize]);
    cycles
}
