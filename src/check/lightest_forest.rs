//! Borůvka's algorithm, since the trees that it checks come from Kruskal's.

use super::connectivity::Parts;
use crate::graph::{EdgeId, Graph, NONE, VertexId};

/// The weight and the number of trees of a minimum spanning forest of the edges that are `present`.
pub(super) fn lightest_forest(graph: &Graph, present: impl Fn(EdgeId) -> bool) -> (f64, usize) {
    let usable = graph.shape().edges().filter(|&edge| present(edge) && !graph.shape().is_loop(edge));
    let mut edges = Vec::with_capacity(graph.edge_count());
    // The bits of numbers that are not negative compare as the numbers do.
    edges.extend(usable.map(|edge| (graph.ends(edge), graph.weight(edge).abs().to_bits())));
    let (mut size, mut trees, mut weight) = (graph.vertex_count(), graph.vertex_count(), 0.0);
    while !edges.is_empty() {
        // Each vertex's lightest edge, by weight and then by its other end.
        let mut lightest = vec![(u64::MAX, NONE); size];
        for &([u, v], bits) in &edges {
            for (end, other) in [(u, v), (v, u)] {
                if (bits, other) < lightest[end as usize] {
                    lightest[end as usize] = (bits, other);
                }
            }
        }
        let mut parts = Parts::new(size);
        let choices = || (0..).zip(&lightest).filter(|(_, choice)| choice.1 != NONE);
        for (_, &(bits, _)) in choices().filter(|&(vertex, choice)| parts.join([vertex, choice.1])) {
            weight += f64::from_bits(bits);
            trees -= 1;
        }
        let mut names = vec![NONE; std::mem::take(&mut size)];
        for (vertex, _) in choices() {
            let leader = parts.leader(vertex);
            names[vertex as usize] = if leader == vertex { size as VertexId } else { names[leader as usize] };
            size += usize::from(leader == vertex);
        }
        edges.retain_mut(|(ends, _)| {
            *ends = ends.map(|end| names[end as usize]);
            ends[0] != ends[1]
        });
    }
    (weight, trees)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::network_design::spanning_tree::lightest_with;
    use crate::graph::Random;
    use crate::graph::samples::random_multigraph;

    #[test]
    fn it_agrees_with_kruskal_despite_ties() {
        let mut random = Random::new(3);
        for _ in 0..500 {
            let shape = random_multigraph(&mut random, 40, 3);
            let edges =
                shape.edges().map(|edge| shape.ends(edge)).map(|[u, v]| (u, v, random.below(4).into()));
            let graph = Graph::new(shape.vertices().map(|_| ""), edges).unwrap();
            let tree = lightest_with(&graph, &[]);
            let expected = (graph.total_weight(&tree), graph.vertex_count() - tree.len());
            assert_eq!(lightest_forest(&graph, |_| true), expected);
        }
    }
}
