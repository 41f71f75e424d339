//! Laplacians as lists of wires, which can be applied to a vector without forming a matrix.

use crate::graph::elimination::{Conductor, Elimination};
use crate::graph::{Graph, Multigraph, Random};
use std::cell::OnceCell;

/// Two different vertices, and a conductance or a change in one.
pub(super) type Wire = (usize, usize, f64);

fn wires(graph: &Graph, weight: impl Fn(u32) -> f64) -> Vec<Wire> {
    let wire = |edge| (graph.ends(edge)[0] as usize, graph.ends(edge)[1] as usize, weight(edge));
    graph.shape().edges().map(wire).filter(|&(u, v, weight)| u != v && weight != 0.0).collect()
}

fn add_currents(wires: &[Wire], potentials: &[f64], currents: &mut [f64]) {
    for &(u, v, weight) in wires {
        let current = weight * (potentials[u] - potentials[v]);
        currents[u] += current;
        currents[v] -= current;
    }
}

/// A graph's edges as conductances, with directions ignored.
pub(super) struct Circuit {
    pub wires: Vec<Wire>,
    /// Weighted and without loops; 1 for a vertex with no wire.
    pub degrees: Vec<f64>,
    pub components: Vec<Vec<usize>>,
    pub component_of: Vec<usize>,
    factor: OnceCell<Elimination>,
}

impl Circuit {
    pub fn of(graph: &Graph) -> Self {
        Self::from_wires(graph.vertex_count(), wires(graph, |edge| graph.weight(edge)))
    }

    pub fn new(graph: &Graph, weights: &[f64]) -> Self {
        Self::from_wires(graph.vertex_count(), wires(graph, |edge| weights[edge as usize]))
    }

    fn from_wires(size: usize, wires: Vec<Wire>) -> Self {
        let mut degrees = vec![0.0; size];
        for &(u, v, weight) in &wires {
            degrees[u] += weight;
            degrees[v] += weight;
        }
        degrees.iter_mut().filter(|degree| **degree == 0.0).for_each(|degree| *degree = 1.0);
        let shape = Multigraph::new(size, wires.iter().map(|&(u, v, _)| [u as u32, v as u32]).collect());
        let widen = |members: Vec<u32>| members.into_iter().map(|vertex| vertex as usize).collect();
        let components: Vec<Vec<usize>> = shape.components().into_iter().map(widen).collect();
        let mut component_of = vec![0; size];
        for (index, members) in components.iter().enumerate() {
            members.iter().for_each(|&vertex| component_of[vertex] = index);
        }
        Self { wires, degrees, components, component_of, factor: OnceCell::new() }
    }

    pub fn size(&self) -> usize {
        self.degrees.len()
    }

    pub fn conductors(&self) -> impl Iterator<Item = Conductor> {
        self.wires.iter().map(|&(u, v, weight)| ([u, v], weight))
    }

    /// xᵀLx.
    pub fn power(&self, potentials: &[f64]) -> f64 {
        self.wires
            .iter()
            .map(|&(u, v, weight)| weight * (potentials[u] - potentials[v]) * (potentials[u] - potentials[v]))
            .sum()
    }

    /// Currents of size √weight along the wires, which give every direction the same chance, thin cuts too.
    pub fn random_currents(&self, random: &mut Random) -> Vec<f64> {
        let mut currents = vec![0.0; self.size()];
        for &(u, v, weight) in &self.wires {
            let current = (random.fraction() - 0.5) * weight.sqrt();
            (currents[u], currents[v]) = (currents[u] + current, currents[v] - current);
        }
        currents
    }

    /// The Laplacian times each of the vectors that lie end to end in `potentials`.
    pub fn apply(&self, potentials: &[f64]) -> Vec<f64> {
        let mut currents = vec![0.0; potentials.len()];
        for (from, to) in potentials.chunks(self.size()).zip(currents.chunks_mut(self.size())) {
            add_currents(&self.wires, from, to);
        }
        currents
    }

    /// Roughly undoes [`Self::apply`]. That only steers a search: what the search finds is measured by `apply`.
    pub fn precondition(&self, currents: &[f64]) -> Vec<f64> {
        let (factor, mut values) =
            (self.factor.get_or_init(|| Elimination::new(self.size(), self.conductors())), currents.to_vec());
        values.chunks_mut(self.size()).for_each(|vector| factor.solve(vector.as_chunks_mut::<1>().0));
        values
    }

    /// Projects onto the Laplacian's range, as its pseudoinverse does.
    fn centre(&self, values: &mut [f64]) {
        for members in &self.components {
            let mean = members.iter().map(|&vertex| values[vertex]).sum::<f64>() / members.len() as f64;
            members.iter().for_each(|&vertex| values[vertex] -= mean);
        }
    }
}

/// The new Laplacian minus the old. A directed one is doubled, since errors are relative to the
/// symmetric part (L + Lᵀ)/2, in which each arc has half the weight that it has in a [`Circuit`].
pub(super) struct Change {
    pub wires: Vec<Wire>,
    pub is_directed: bool,
}

impl Change {
    pub fn new(graph: &Graph, weights: &[f64], is_directed: bool) -> Self {
        Self { wires: wires(graph, |edge| weights[edge as usize] - graph.weight(edge)), is_directed }
    }

    pub fn apply(&self, before: &Circuit, vector: &[f64], is_transposed: bool) -> Vec<f64> {
        let mut image = vec![0.0; vector.len()];
        if !self.is_directed {
            add_currents(&self.wires, vector, &mut image);
            return image;
        }
        let mut vector = vector.to_vec();
        before.centre(&mut vector);
        for &(source, target, weight) in &self.wires {
            if is_transposed {
                image[source] += 2.0 * weight * (vector[source] - vector[target]);
            } else {
                image[source] += 2.0 * weight * vector[source];
                image[target] -= 2.0 * weight * vector[source];
            }
        }
        before.centre(&mut image);
        image
    }
}
