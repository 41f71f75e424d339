use crate::graph::elimination::Conductor;
use crate::graph::{EdgeId, Forest, Graph, Multigraph, VertexId};

/// The edges that carry current under some weights: all but loops and those of weight 0.
pub(super) struct Network {
    pub shape: Multigraph,
    /// For each edge of `shape`, the graph's edge and its weight.
    pub origins: Vec<EdgeId>,
    pub weights: Vec<f64>,
    pub degrees: Vec<f64>,
}

impl Network {
    pub fn new(graph: &Graph, weights: &[f64]) -> Self {
        let conducts = |&edge: &EdgeId| weights[edge as usize] > 0.0 && !graph.shape().is_loop(edge);
        let origins: Vec<EdgeId> = graph.shape().edges().filter(conducts).collect();
        let mut degrees = vec![0.0; graph.vertex_count()];
        for &edge in &origins {
            graph.ends(edge).into_iter().for_each(|end| degrees[end as usize] += weights[edge as usize]);
        }
        Self {
            shape: graph.shape().of_edges(&origins),
            weights: origins.iter().map(|&edge| weights[edge as usize]).collect(),
            origins,
            degrees,
        }
    }

    pub fn size(&self) -> usize {
        self.degrees.len()
    }

    /// Each edge's ends and weight.
    pub fn links(&self) -> impl Iterator<Item = Conductor> {
        (0..)
            .zip(&self.weights)
            .map(|(edge, &weight)| (self.shape.ends(edge).map(|end| end as usize), weight))
    }

    /// The last vertex that a breadth-first search from `start` reaches.
    pub fn farthest_from(&self, start: VertexId) -> VertexId {
        Forest::from_roots(&self.shape, [start], |_| true).lower_ends().next_back().unwrap_or(start)
    }
}

/// The weight at each of `size` vertices.
pub(super) fn degrees(size: usize, links: &[Conductor]) -> Vec<f64> {
    let mut degrees = vec![0.0; size];
    for (ends, weight) in links {
        ends.iter().for_each(|&end| degrees[end] += weight);
    }
    degrees
}
