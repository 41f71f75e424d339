//! Seeded graphs of a given size.

use cyclescope::Graph;
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;
use std::collections::HashSet;
use std::fmt::{self, Write};

#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
pub enum Family {
    /// Uniform among the simple graphs of this mean degree.
    Random(u32),
    /// Random points in a square, numbered as drawn, and joined when near enough for this mean degree.
    Geometric(u32),
    Grid,
    Path,
    Star,
    Ring,
}

impl fmt::Display for Family {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Random(degree) => write!(out, "random, mean degree {degree}"),
            Self::Geometric(degree) => write!(out, "geometric, mean degree {degree}"),
            Self::Grid => write!(out, "grid, mean degree 4"),
            Self::Path => write!(out, "path"),
            Self::Star => write!(out, "star"),
            Self::Ring => write!(out, "ring"),
        }
    }
}

pub struct Sample {
    pub vertices: u32,
    /// Weights are whole numbers from 1 to 1,000: a geometric edge's length, and otherwise random.
    pub edges: Vec<(u32, u32, f64)>,
}

impl Family {
    /// A graph with about this many edges.
    pub fn sample(self, edges: u32) -> Sample {
        let random = &mut Pcg32::seed_from_u64(1);
        let (vertices, pairs): (u32, Vec<_>) = match self {
            Self::Geometric(degree) => return geometric(2 * edges / degree, degree, random),
            Self::Random(degree) => (2 * edges / degree, distinct_pairs(2 * edges / degree, edges, random)),
            Self::Grid => {
                let side = (edges / 2).isqrt() + 1;
                let across = (0..side * side).filter(|cell| cell % side > 0).map(|cell| (cell - 1, cell));
                (side * side, across.chain((side..side * side).map(|cell| (cell - side, cell))).collect())
            }
            Self::Path => (edges, (1..edges).map(|vertex| (vertex - 1, vertex)).collect()),
            Self::Star => (edges, (1..edges).map(|vertex| (0, vertex)).collect()),
            Self::Ring => (edges, (0..edges).map(|vertex| (vertex, (vertex + 1) % edges)).collect()),
        };
        let weighted = pairs.into_iter().map(|(u, v)| (u, v, f64::from(1 + random.next_u32() % 1000)));
        Sample { vertices, edges: weighted.collect() }
    }
}

fn distinct_pairs(vertices: u32, count: u32, random: &mut Pcg32) -> Vec<(u32, u32)> {
    let mut taken = HashSet::new();
    let pairs = std::iter::repeat_with(|| (random.next_u32() % vertices, random.next_u32() % vertices));
    pairs.filter(|&(u, v)| u != v && taken.insert((u.min(v), u.max(v)))).take(count as usize).collect()
}

fn geometric(vertices: u32, degree: u32, random: &mut Pcg32) -> Sample {
    // The square is so wide that a disc of radius 1 holds `degree` points.
    let side = (f64::from(vertices) * std::f64::consts::PI / f64::from(degree)).sqrt();
    let columns = side as usize + 3;
    let mut cells: Vec<Vec<(u32, [f64; 2])>> = vec![Vec::new(); columns * columns];
    let mut edges = Vec::new();
    for vertex in 0..vertices {
        let [x, y] = [(); 2].map(|()| side * f64::from(random.next_u32()) / f64::from(u32::MAX));
        let corner = y as usize * columns + x as usize;
        for &(other, at) in (0..9).flat_map(|index| &cells[corner + index / 3 * columns + index % 3]) {
            let length = (x - at[0]).hypot(y - at[1]);
            edges.extend((length <= 1.0).then(|| (other, vertex, (1000.0 * length).ceil())));
        }
        cells[corner + columns + 1].push((vertex, [x, y]));
    }
    Sample { vertices, edges }
}

impl Sample {
    pub fn graph(&self) -> Graph {
        let labels = (0..self.vertices).map(|vertex| vertex.to_string());
        Graph::new(labels, self.edges.iter().copied()).expect("every end is a vertex")
    }

    pub fn edge_list(&self) -> String {
        let mut text = String::new();
        for (u, v, weight) in &self.edges {
            writeln!(text, "{u} {v} {weight}").expect("a string takes any text");
        }
        text
    }
}
