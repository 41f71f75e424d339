//! Laplacian systems: by a dense Cholesky factor on small graphs, by conjugate gradients on large ones.

use super::network::Network;
use crate::trace::Tracer;
use nalgebra::{Cholesky, DMatrix, Dyn};
use std::array::from_fn;

/// Up to this many vertices, systems are solved exactly.
pub(super) const MOST_DENSE: usize = 1000;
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

    pub fn log_determinant(&self) -> f64 {
        self.factor.l_dirty().diagonal().iter().map(|&pivot| 2.0 * libm::log(pivot)).sum()
    }
}

pub(super) struct Solver<'a> {
    pub network: &'a Network,
    dense: Option<Grounded>,
    tolerance: f64,
    most_steps: usize,
}

impl<'a> Solver<'a> {
    /// Iteration ends when the residual has shrunk to the share `tolerance`, or after `most_steps`.
    pub fn new(network: &'a Network, tolerance: f64, most_steps: usize) -> Self {
        let dense = (network.size() <= MOST_DENSE).then(|| Grounded::new(network));
        Self { network, dense, tolerance, most_steps }
    }

    /// The potentials that drive `currents`, which must sum to 0 in each component.
    pub async fn solve(&self, currents: Vec<Lanes>, tracer: &Tracer) -> Vec<Lanes> {
        let Some(dense) = &self.dense else { return self.iterate(currents, tracer).await };
        let columns = dense.solve(LANES, |vertex, lane| currents[vertex][lane]);
        tracer.breathe().await;
        (0..currents.len()).map(|vertex| from_fn(|lane| columns[(vertex, lane)])).collect()
    }

    /// Conjugate gradients, preconditioned by the degrees.
    async fn iterate(&self, mut residual: Vec<Lanes>, tracer: &Tracer) -> Vec<Lanes> {
        let zeros = || vec![[0.0; LANES]; self.network.size()];
        let (mut solution, mut direction) = (zeros(), zeros());
        let (mut last_size, mut goal) = ([0.0; LANES], None);
        for _ in 0..self.most_steps {
            let scale = |(row, &degree): (&Lanes, &f64)| row.map(|value| ratio(value, degree));
            let mut scaled: Vec<Lanes> = residual.iter().zip(&self.network.degrees).map(scale).collect();
            let size = dot(&residual, &scaled);
            let goal = goal.get_or_insert(size.map(|size| size * self.tolerance * self.tolerance));
            // A lane that has converged stands still, or rounding would drive it along the null space.
            let size: Lanes = from_fn(|lane| if size[lane] > goal[lane] { size[lane] } else { 0.0 });
            if size == [0.0; LANES] {
                break;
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
        solution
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
