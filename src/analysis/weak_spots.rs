//! The single links, pairs of links and single sites whose failure splits a network.

use crate::algorithms::network_design::labels::Labels;
use crate::graph::{EdgeId, Forest, Multigraph, NONE, Random, VertexId};
use crate::words;

#[derive(Debug, Default, PartialEq)]
pub(crate) struct WeakSpots {
    pub bridges: Vec<EdgeId>,
    /// Any two edges of one class are a cut pair.
    pub classes: Vec<Vec<EdgeId>>,
    pub cut_vertices: Vec<VertexId>,
    pub components: usize,
}

impl WeakSpots {
    /// Those of the subgraph made of `edges`. Labels of 64 bits find the cuts, so a pair is false by a chance of 2⁻⁶⁴.
    pub fn of(shape: &Multigraph, edges: &[EdgeId]) -> Self {
        let own = shape.of_edges(edges);
        let forest = Forest::breadth_first(&own, |_| true);
        let labels = Labels::draw(&own, &forest, &forest.outside(&own), 64, &mut Random::new(1));
        let named = |local: Vec<EdgeId>| local.into_iter().map(|edge| edges[edge as usize]).collect();
        let (bridges, others): (Vec<_>, Vec<_>) = own.edges().partition(|&edge| labels.of(edge) == 0);
        Self {
            bridges: named(bridges),
            classes: labels.classes(others.into_iter()).into_iter().map(named).collect(),
            cut_vertices: cut_vertices(&own),
            components: forest.each_tree().count(),
        }
    }

    pub fn pair_count(&self) -> usize {
        let pairs = |class: &Vec<EdgeId>| class.len().saturating_mul(class.len() - 1) / 2;
        self.classes.iter().map(pairs).fold(0, usize::saturating_add)
    }

    /// "It has 2 bridges, …".
    pub fn summary(&self) -> String {
        let counts = [
            (self.bridges.len(), "bridge"),
            (self.pair_count(), "cut pair"),
            (self.cut_vertices.len(), "cut vertex"),
        ];
        let found: Vec<_> =
            counts.iter().filter(|each| each.0 > 0).map(|&(count, noun)| words::count(count, noun)).collect();
        match (self.components, words::list(found.iter())) {
            (0 | 1, none) if none.is_empty() => "No two links, and no one site, can split it.".to_owned(),
            (0 | 1, found) => format!("It has {found}."),
            (parts, none) if none.is_empty() => format!("It is in {} already.", words::count(parts, "part")),
            (parts, found) => format!("It is in {} already, and has {found}.", words::count(parts, "part")),
        }
    }
}

/// Hopcroft and Tarjan's low points, with a stack in place of recursion.
fn cut_vertices(shape: &Multigraph) -> Vec<VertexId> {
    let size = shape.vertex_count();
    let (mut depths, mut lowest, mut pieces) = (vec![NONE; size], vec![0; size], vec![1; size]);
    for root in shape.vertices() {
        if depths[root as usize] != NONE {
            continue;
        }
        // Any other vertex also leaves the piece above it.
        (depths[root as usize], pieces[root as usize]) = (0, 0);
        let mut path = vec![(root as usize, shape.incidences(root).iter())];
        while let Some((vertex, onward)) = path.last_mut() {
            let vertex = *vertex;
            match onward.next().map(|each| each.neighbour as usize) {
                Some(next) if depths[next] == NONE => {
                    (depths[next], lowest[next]) = (depths[vertex] + 1, depths[vertex]);
                    path.push((next, shape.incidences(next as VertexId).iter()));
                }
                Some(next) => lowest[vertex] = lowest[vertex].min(depths[next]),
                None => {
                    path.pop();
                    if let Some(&(parent, _)) = path.last() {
                        pieces[parent] += u32::from(lowest[vertex] >= depths[parent]);
                        lowest[parent] = lowest[parent].min(lowest[vertex]);
                    }
                }
            }
        }
    }
    shape.vertices().filter(|&vertex| pieces[vertex as usize] > 1).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::samples::random_multigraph;

    #[test]
    fn weak_spots_are_just_what_splits_the_network() {
        let mut random = Random::new(3);
        for _ in 0..400 {
            let shape = random_multigraph(&mut random, 9, 2);
            let edges: Vec<EdgeId> = shape.edges().filter(|edge| edge % 5 != 1).collect();
            let parts = |works: &dyn Fn(EdgeId) -> bool| {
                Forest::breadth_first(&shape, |edge| edges.contains(&edge) && works(edge)).trees().len()
            };
            let (spots, whole) = (WeakSpots::of(&shape, &edges), parts(&|_| true));
            assert_eq!(spots.components, whole);
            for vertex in shape.vertices() {
                let splits = parts(&|edge| !shape.ends(edge).contains(&vertex)) > whole + 1;
                assert_eq!(spots.cut_vertices.contains(&vertex), splits);
            }
            for &first in &edges {
                assert_eq!(spots.bridges.contains(&first), parts(&|edge| edge != first) > whole);
                for &second in edges.iter().filter(|&&second| second < first) {
                    let is_pair = parts(&|edge| edge != first && edge != second) > whole
                        && ![first, second].iter().any(|edge| spots.bridges.contains(edge));
                    let in_class = |class: &Vec<EdgeId>| class.contains(&first) && class.contains(&second);
                    assert_eq!(spots.classes.iter().any(in_class), is_pair);
                }
            }
        }
    }
}
