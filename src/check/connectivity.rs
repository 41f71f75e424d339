use crate::graph::{EdgeId, Multigraph, VertexId};

/// How a subgraph hangs together.
pub(crate) struct Connectivity {
    pub components: usize,
    /// In increasing order.
    pub bridges: Vec<EdgeId>,
}

/// The checkers' own union–find.
pub(super) struct Parts(Vec<VertexId>);

impl Parts {
    pub fn new(size: usize) -> Self {
        Self((0..size as VertexId).collect())
    }

    /// The least vertex of a part.
    pub fn leader(&mut self, mut at: VertexId) -> VertexId {
        while self.0[at as usize] != at {
            self.0[at as usize] = self.0[self.0[at as usize] as usize];
            at = self.0[at as usize];
        }
        at
    }

    /// Returns whether the two were apart.
    pub fn join(&mut self, ends: [VertexId; 2]) -> bool {
        let [u, v] = ends.map(|end| self.leader(end));
        self.0[u.max(v) as usize] = u.min(v);
        u != v
    }
}

/// Examines the subgraph of the edges that are `present`, by Tarjan's test of 1974: a tree edge is a bridge if
/// no other edge leaves the numbers that its subtree has in preorder. Any spanning tree will do for that, so
/// the edges are read in their own order, which on a large graph is much quicker than a depth-first search.
pub(crate) fn examine(shape: &Multigraph, present: impl Fn(EdgeId) -> bool) -> Connectivity {
    examine_ascending(shape, &shape.edges().filter(|&edge| present(edge)).collect::<Vec<_>>())
}

fn examine_ascending(shape: &Multigraph, edges: &[EdgeId]) -> Connectivity {
    let (size, mut parts) = (shape.vertex_count(), Parts::new(shape.vertex_count()));
    let tree: Vec<EdgeId> = edges.iter().copied().filter(|&edge| parts.join(shape.ends(edge))).collect();
    let (upwards, mut sizes) = (leaves_first(shape, &tree), vec![1u32; size]);
    upwards.iter().for_each(|&(child, parent, _)| sizes[parent as usize] += sizes[child as usize]);
    // Each vertex's number, and the next that is free for a child. Each tree counts from 0.
    let mut numbers = vec![(0, 1); size];
    for &(child, parent, _) in upwards.iter().rev() {
        let number = numbers[parent as usize].1;
        numbers[parent as usize].1 += sizes[child as usize];
        numbers[child as usize] = (number, number + 1);
    }

    // Each vertex's number, and the least and the greatest that an edge outside the tree leads to.
    let mut reach: Vec<[u32; 3]> = numbers.iter().map(|&(number, _)| [number; 3]).collect();
    let widen = |[own, low, high]: [u32; 3], least: u32, most: u32| [own, low.min(least), high.max(most)];
    let mut tree_edges = tree.iter().peekable();
    for &edge in edges.iter().filter(|edge| tree_edges.next_if_eq(edge).is_none()) {
        let [u, v] = shape.ends(edge).map(|end| end as usize);
        let (at_u, at_v) = (reach[u], reach[v]);
        (reach[u], reach[v]) = (widen(at_u, at_v[0], at_v[0]), widen(at_v, at_u[0], at_u[0]));
    }
    let mut bridges = Vec::new();
    for (child, parent, edge) in upwards {
        let [own, low, high] = reach[child as usize];
        reach[parent as usize] = widen(reach[parent as usize], low, high);
        bridges.extend((low == own && high < own + sizes[child as usize]).then_some(edge));
    }
    bridges.sort_unstable();
    Connectivity { components: size - tree.len(), bridges }
}

/// Each edge of a forest as (child, parent, edge), in an order in which leaves can be plucked.
fn leaves_first(shape: &Multigraph, tree: &[EdgeId]) -> Vec<(VertexId, VertexId, EdgeId)> {
    // A vertex's degree, and the XOR of its neighbours and of its edges. At a leaf those are the only ones.
    let mut left = vec![(0u32, 0, 0); shape.vertex_count()];
    for &edge in tree {
        let [u, v] = shape.ends(edge);
        for (end, other) in [(u, v), (v, u)] {
            let (degree, neighbours, edges) = left[end as usize];
            left[end as usize] = (degree + 1, neighbours ^ other, edges ^ edge);
        }
    }
    let mut leaves: Vec<VertexId> = shape.vertices().filter(|&vertex| left[vertex as usize].0 == 1).collect();
    let (mut plucked, mut next) = (Vec::with_capacity(tree.len()), 0);
    while let Some(&leaf) = leaves.get(next) {
        next += 1;
        if let (1, parent, edge) = left[leaf as usize] {
            let (degree, neighbours, edges) = left[parent as usize];
            left[parent as usize] = (degree - 1, neighbours ^ leaf, edges ^ edge);
            leaves.extend((degree == 2).then_some(parent));
            plucked.push((leaf, parent, edge));
        }
    }
    plucked
}

pub(crate) fn examine_edges<'a>(
    shape: &Multigraph,
    edges: impl IntoIterator<Item = &'a EdgeId>,
) -> Connectivity {
    let mut present = vec![false; shape.edge_count()];
    edges.into_iter().for_each(|&edge| present[edge as usize] = true);
    examine(shape, |edge| present[edge as usize])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;
    use crate::graph::samples::random_multigraph;

    #[test]
    fn a_bridge_is_an_edge_whose_loss_adds_a_component() {
        let mut random = Random::new(9);
        for _ in 0..500 {
            let shape = random_multigraph(&mut random, 25, 2);
            let without = |lost| {
                let ends = shape.edges().filter(|&edge| Some(edge) != lost).map(|edge| shape.ends(edge));
                Multigraph::new(shape.vertex_count(), ends.collect()).components().len()
            };
            let found = examine(&shape, |_| true);
            assert_eq!(found.components, without(None));
            assert!(shape.edges().filter(|&edge| without(Some(edge)) > found.components).eq(found.bridges));
        }
    }
}
