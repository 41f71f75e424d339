//! Definitions, written for clarity and not for speed.

use crate::support::{all_edges, sorted};
use cyclescope::Graph;

/// For each vertex, the least vertex that `edges` connect it with.
pub fn components(graph: &Graph, edges: &[u32]) -> Vec<u32> {
    let mut labels: Vec<u32> = (0..graph.vertex_count() as u32).collect();
    for &edge in edges {
        let [a, b] = graph.ends(edge).map(|end| labels[end as usize]);
        labels.iter_mut().filter(|label| **label == a.max(b)).for_each(|label| *label = a.min(b));
    }
    labels
}

pub fn without(edges: &[u32], removed: &[u32]) -> Vec<u32> {
    edges.iter().copied().filter(|edge| !removed.contains(edge)).collect()
}

pub fn bridges(graph: &Graph, edges: &[u32]) -> Vec<u32> {
    let whole = components(graph, edges);
    sorted(edges.iter().copied().filter(|&edge| components(graph, &without(edges, &[edge])) != whole))
}

/// Whether `edges` connect as much, and survive as much, as the whole graph.
pub fn is_as_robust(graph: &Graph, edges: &[u32]) -> bool {
    let all = all_edges(graph);
    components(graph, edges) == components(graph, &all) && bridges(graph, edges) == bridges(graph, &all)
}

pub fn weight(graph: &Graph, edges: &[u32]) -> f64 {
    edges.iter().map(|&edge| graph.weight(edge)).sum()
}

pub fn subsets(edges: &[u32]) -> impl Iterator<Item = Vec<u32>> {
    (0..1u32 << edges.len()).map(move |mask| {
        (0..).zip(edges).filter(|(bit, _)| mask >> bit & 1 == 1).map(|(_, &edge)| edge).collect()
    })
}

/// The weight of the lightest subset of `edges` that is feasible.
pub fn optimum(graph: &Graph, edges: &[u32], is_feasible: impl Fn(&[u32]) -> bool) -> f64 {
    subsets(edges).fold(f64::INFINITY, |best, subset| {
        let weight = weight(graph, &subset);
        if weight < best && is_feasible(&subset) { weight } else { best }
    })
}

/// The tree edges that `edge` covers: those without which the tree no longer joins its ends.
pub fn tree_path(graph: &Graph, tree: &[u32], edge: u32) -> Vec<u32> {
    let [u, v] = graph.ends(edge);
    let separates = |&tree_edge: &u32| {
        let labels = components(graph, &without(tree, &[tree_edge]));
        labels[u as usize] != labels[v as usize]
    };
    tree.iter().copied().filter(separates).collect()
}

/// Where `walk` leads from `start`, if it can be followed.
pub fn follow(graph: &Graph, start: u32, walk: &[u32]) -> Option<u32> {
    walk.iter().try_fold(start, |at, &edge| {
        let [u, v] = graph.ends(edge);
        [u, v].contains(&at).then_some(u ^ v ^ at)
    })
}

/// Closed, in order, and with every vertex on exactly two edge ends.
pub fn is_simple_cycle(graph: &Graph, cycle: &[u32]) -> bool {
    let ends = sorted(cycle.iter().flat_map(|&edge| graph.ends(edge)));
    ends.chunk_by(|a, b| a == b).all(|same| same.len() == 2)
        && sorted(cycle.iter().copied()).windows(2).all(|pair| pair[0] != pair[1])
        && graph.ends(cycle[0]).iter().any(|&start| follow(graph, start, cycle) == Some(start))
}

/// One side of every cut, with a bit for each of its vertices.
pub fn sides(graph: &Graph) -> std::ops::Range<u32> {
    1..1 << (graph.vertex_count() - 1)
}

pub fn crossing(graph: &Graph, edges: &[u32], side: u32) -> Vec<u32> {
    let crosses = |&edge: &u32| graph.ends(edge).iter().filter(|&&end| side >> end & 1 == 1).count() == 1;
    edges.iter().copied().filter(crosses).collect()
}

/// The fewest of `edges` in any cut, by trying them all.
pub fn connectivity(graph: &Graph, edges: &[u32]) -> usize {
    sides(graph).map(|side| crossing(graph, edges, side).len()).min().unwrap_or(usize::MAX)
}

/// The pairs of `edges`, neither a bridge, whose loss disconnects something.
pub fn cut_pairs(graph: &Graph, edges: &[u32]) -> Vec<[u32; 2]> {
    let (whole, sound) = (components(graph, edges), sorted(without(edges, &bridges(graph, edges))));
    let pairs = sound.iter().flat_map(|&a| sound.iter().filter(move |&&b| a < b).map(move |&b| [a, b]));
    pairs.filter(|pair| components(graph, &without(edges, pair)) != whole).collect()
}

/// The edges of the shortest cycle through `edge`, or `None` for a bridge.
pub fn shortest_cycle(graph: &Graph, edge: u32) -> Option<usize> {
    let ([start, goal], others) = (graph.ends(edge), without(&all_edges(graph), &[edge]));
    let mut reached = std::collections::BTreeSet::from([start]);
    (1..=graph.vertex_count()).find(|_| {
        let is_there = reached.contains(&goal);
        let touched = others.iter().map(|&other| graph.ends(other));
        let onward: Vec<_> = touched.filter(|ends| ends.iter().any(|end| reached.contains(end))).collect();
        reached.extend(onward.into_iter().flatten());
        is_there
    })
}
