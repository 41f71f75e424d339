//! Laplacian systems, by conjugate gradients with an approximate Cholesky factor. A small Laplacian can also be inverted.

use super::network::Network;
use crate::graph::elimination::Elimination;
use crate::trace::Tracer;
use nalgebra::{Cholesky, DMatrix, Dyn};
use std::array::from_fn;

/// Iteration takes about 5 steps for each digit. This many are reached only where rounding keeps it from settling.
const MOST_STEPS: usize = 200;
/// Systems are solved this many at a time, so that they share each pass over the edges.
pub(super) const LANES: usize = 8;
pub(super) type Lanes = [f64; LANES];

/// The Cholesky factor of the Laplacian in which one vertex of each component is held at potential 0.
pub(super) struct Grounded {
    factor: Cholesky<f64, Dyn>,
    is_ground: Vec<bool>,
}

impl Grounded {
    pub fn new(network: &Network) -> Self {
        let size = network.size();
        let mut is_ground = vec![false; size];
        for members in network.shape.components() {
            let degree = |vertex: u32| network.degrees[vertex as usize];
            let hub = members.into_iter().max_by(|&a, &b| degree(a).total_cmp(&degree(b)));
            hub.into_iter().for_each(|hub| is_ground[hub as usize] = true);
        }
        let mut matrix = DMatrix::zeros(size, size);
        for vertex in 0..size {
            matrix[(vertex, vertex)] = if is_ground[vertex] { 1.0 } else { network.degrees[vertex] };
        }
        for ([u, v], weight) in network.links().filter(|([u, v], _)| !is_ground[*u] && !is_ground[*v]) {
            matrix[(u, v)] -= weight;
            matrix[(v, u)] -= weight;
        }
        // Rounding can cancel a pivot where the weights lie far apart.
        let substitute = network.weights.iter().copied().reduce(f64::min).unwrap_or(1.0);
        let factor = Cholesky::new_with_substitute(matrix, substitute).expect("the substitute is positive");
        Self { factor, is_ground }
    }

    /// The potentials for `count` columns of currents, given by vertex and column.
    pub fn solve(&self, count: usize, current: impl Fn(usize, usize) -> f64) -> DMatrix<f64> {
        let entry =
            |vertex: usize, column| if self.is_ground[vertex] { 0.0 } else { current(vertex, column) };
        let mut columns = DMatrix::from_fn(self.is_ground.len(), count, entry);
        self.factor.solve_mut(&mut columns);
        columns
    }
}

pub(super) struct Solver<'a> {
    pub network: &'a Network,
    factor: Elimination,
    tolerance: f64,
}

impl<'a> Solver<'a> {
    /// Iteration ends when the residual has shrunk to the share `tolerance`.
    pub fn new(network: &'a Network, tolerance: f64) -> Self {
        Self { network, factor: Elimination::new(network.size(), network.links()), tolerance }
    }

    /// The potentials that drive `currents`, which must sum to 0 in each component.
    pub async fn solve(&self, currents: Vec<Lanes>, tracer: &Tracer) -> Vec<Lanes> {
        self.iterate(currents, tracer).await.0
    }

    /// Also returns the number of steps.
    async fn iterate(&self, mut residual: Vec<Lanes>, tracer: &Tracer) -> (Vec<Lanes>, usize) {
        let zeros = || vec![[0.0; LANES]; self.network.size()];
        let (mut solution, mut direction) = (zeros(), zeros());
        let (mut last_size, mut goal) = ([0.0; LANES], None);
        for step in 0..MOST_STEPS {
            let mut scaled = residual.clone();
            self.factor.solve(&mut scaled);
            let size = dot(&residual, &scaled);
            let goal = goal.get_or_insert(size.map(|size| size * self.tolerance * self.tolerance));
            // A lane that has converged stands still, or rounding would drive it along the null space.
            let size: Lanes = from_fn(|lane| if size[lane] > goal[lane] { size[lane] } else { 0.0 });
            if size == [0.0; LANES] {
                return (solution, step);
            }
            add_multiple(&mut scaled, from_fn(|lane| ratio(size[lane], last_size[lane])), &direction);
            (direction, last_size) = (scaled, size);
            let mut image = zeros();
            for ([u, v], weight) in self.network.links() {
                let current: Lanes = from_fn(|lane| weight * (direction[u][lane] - direction[v][lane]));
                image[u] = from_fn(|lane| image[u][lane] + current[lane]);
                image[v] = from_fn(|lane| image[v][lane] - current[lane]);
            }
            let curvature = dot(&direction, &image);
            let stride: Lanes = from_fn(|lane| ratio(size[lane], curvature[lane]));
            add_multiple(&mut solution, stride, &direction);
            add_multiple(&mut residual, stride.map(|stride| -stride), &image);
            tracer.breathe().await;
        }
        (solution, MOST_STEPS)
    }
}

fn ratio(top: f64, bottom: f64) -> f64 {
    if bottom > 0.0 { top / bottom } else { 0.0 }
}

fn dot(left: &[Lanes], right: &[Lanes]) -> Lanes {
    left.iter().zip(right).fold([0.0; LANES], |sum, (a, b)| from_fn(|lane| sum[lane] + a[lane] * b[lane]))
}

fn add_multiple(target: &mut [Lanes], factor: Lanes, other: &[Lanes]) {
    for (row, other) in target.iter_mut().zip(other) {
        *row = from_fn(|lane| row[lane] + factor[lane] * other[lane]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::sparsify::weights_of;
    use crate::graph::generate::{self, Weights};
    use crate::graph::{Graph, Random};
    use crate::trace::at_once;

    /// The steps for four digits, and the worst error in a resistance against the dense factor if it `is_compared`.
    fn steps_and_error(graph: &Graph, is_compared: bool) -> (usize, f64) {
        let (network, mut random) = (Network::new(graph, &weights_of(graph)), Random::new(1));
        let pairs: [[usize; 2]; LANES] =
            from_fn(|lane| [lane, LANES + random.below((network.size() - LANES) as u32) as usize]);
        let current =
            |vertex, lane: usize| f64::from(vertex == pairs[lane][0]) - f64::from(vertex == pairs[lane][1]);
        let currents = (0..network.size()).map(|vertex| from_fn(|lane| current(vertex, lane))).collect();

        let (found, steps) = at_once(Solver::new(&network, 1e-4).iterate(currents, &Tracer::default()));
        let exact = is_compared.then(|| Grounded::new(&network).solve(LANES, current));
        let error = |(lane, [u, v]): (usize, [usize; 2])| {
            let exact = exact.as_ref()?;
            Some(((found[u][lane] - found[v][lane]) / (exact[(u, lane)] - exact[(v, lane)]) - 1.0).abs())
        };
        (steps, pairs.into_iter().enumerate().filter_map(error).fold(0.0, f64::max))
    }

    fn uneven_ladder(rungs: u32) -> Graph {
        let mut random = Random::new(2);
        let ends =
            (0..2 * rungs - 2).map(|at| (at, at + 2)).chain((0..rungs).map(|rung| (2 * rung, 2 * rung + 1)));
        Graph::new(
            (0..2 * rungs).map(|_| ""),
            ends.map(|(u, v)| (u, v, libm::exp10(8.0 * random.fraction()))),
        )
        .unwrap()
    }

    #[test]
    fn twenty_steps_give_four_digits_on_wide_thin_and_uneven_graphs() {
        let random = &mut Random::new(3);
        let graphs = [
            (generate::grid(140, 140).into_graph(Weights::Unit, random), false),
            (uneven_ladder(5000), false),
            (uneven_ladder(150), true),
            (generate::uniform(300, 6000, random).into_graph(Weights::Unit, random), true),
        ];
        for (graph, is_compared) in graphs {
            let (steps, error) = steps_and_error(&graph, is_compared);
            assert!(
                steps <= 20 && error < 1e-5,
                "{steps} steps and {error} on {} vertices",
                graph.vertex_count()
            );
        }
    }
}
