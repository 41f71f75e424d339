//! Runs that may take minutes on the page, or more memory than it has. The page keeps every step.
//!
//! The factors are fitted to measurements of random graphs, grids, wheels and rings with long chords.

use crate::Options;
use crate::algorithms::decomposition::low_diameter::Settings;
use crate::algorithms::network_design::{K, best_design::BUDGET, spanning_tree, three_ecss};
use crate::algorithms::recursion::branching::{EPSILON_BY_LOG, blocks_per_level};
use crate::algorithms::sparsify::determinant::{MOST_VERTICES as MOST_COUNTED, expected_walks};
use crate::algorithms::sparsify::settings::ACCURACY;
use crate::graph::{Forest, Graph};

/// Half of wasm's memory, since the graph and the scene need room too.
const MOST_BYTES: f64 = 2e9;

pub(super) type Warning = Option<&'static str>;

pub(super) fn size(graph: &Graph) -> (f64, f64) {
    (graph.vertex_count() as f64, graph.edge_count() as f64)
}

pub(super) fn of_steps(graph: &Graph, bytes_each: f64) -> Warning {
    let (n, m) = size(graph);
    ((n + m) * bytes_each > MOST_BYTES)
        .then_some("The steps on a graph this large may not fit in memory, so try a part of it.")
}

pub(super) fn naive(graph: &Graph, _: &Options) -> Warning {
    (hub_bytes(graph) > MOST_BYTES).then_some(
        "Each search passes all the edges of a busy vertex, which may fill the memory, so try faster-longer-cycles.",
    )
}

pub(super) fn low_diameter(graph: &Graph, options: &Options) -> Warning {
    let (n, m) = size(graph);
    (round_bytes(n, m, options) > MOST_BYTES).then_some(
        "This needs so many rounds that it may take minutes and fill the memory, so try faster-longer-cycles.",
    )
}

pub(super) fn dense_hybrid(graph: &Graph, options: &Options) -> Warning {
    let (n, m) = size(graph);
    let handed_over = 1.5 * f64::from(blocks_per_level(graph, options, &EPSILON_BY_LOG)) * n;
    (round_bytes(n, m.min(handed_over), options) > MOST_BYTES)
        .then_some("The second half may take minutes and fill the memory, so try faster-longer-cycles alone.")
}

pub(super) fn shortest_first(graph: &Graph, _: &Options) -> Warning {
    if hub_scans(graph) > 5e8 {
        return Some(
            "Pairing the odd vertices through one busy vertex may take minutes, so try faster-longer-cycles.",
        );
    }
    let (n, m) = size(graph);
    (m > 1.5 * n && m * n.sqrt() > 6e8 && spreads_quickly(graph)).then_some(
        "Finding the shortest cycles of a graph this large may take minutes, so try faster-longer-cycles.",
    )
}

pub(super) fn best_cover(graph: &Graph, _: &Options) -> Warning {
    let ((n, m), shape) = (size(graph), graph.shape());
    let first_steps: f64 = shape.vertices().map(|vertex| (shape.degree(vertex) as f64).powi(2)).sum();
    (first_steps > 1.5e9 || m > 1.2 * n && m * n.sqrt() > 6e8 && spreads_quickly(graph))
        .then_some("Finding every edge's shortest cycle may take minutes, so try cycle-cover.")
}

pub(super) fn k_ecss(graph: &Graph, options: &Options) -> Warning {
    is_hard_for_k_ecss(graph, options.number(&K)).then_some(
        "Listing and covering every smallest cut may take minutes or fill the memory, so try best-design.",
    )
}

pub(super) fn three_ecss(graph: &Graph, _: &Options) -> Warning {
    let (n, m) = size(graph);
    (n > 5e4 || m > 8e5 || three_ecss::total_path_length(graph) > 3e8).then_some(
        "Counting cut pairs anew after each addition may take minutes and fill the memory, so try best-design.",
    )
}

pub(super) fn best_design(graph: &Graph, options: &Options) -> Warning {
    (options.number(&BUDGET) > 1e4 && graph.edge_count() > 100)
        .then_some("A budget this large may take minutes to spend, so try a smaller one first.")
}

pub(super) fn cycle_sampling(graph: &Graph, _: &Options) -> Warning {
    (graph.edge_count() > 300_000).then_some(
        "Sampling the cycles of this many edges may take minutes, so try independent-sampling or a smaller graph.",
    )
}

pub(super) fn determinant(graph: &Graph, options: &Options) -> Warning {
    let size = graph.vertex_count();
    let walks = if size <= MOST_COUNTED { expected_walks(size, options.number(&ACCURACY)) } else { 0.0 };
    (walks > 2e8)
        .then_some("The random walks on a graph this large may take a minute or more, so try a greater ε.")
        .or(cycle_sampling(graph, options))
}

/// A search through a vertex lists its edges and removes two. Neighbours that are peeled off do not count.
fn hub_bytes(graph: &Graph) -> f64 {
    let shape = graph.shape();
    let lasting =
        |vertex| shape.incidences(vertex).iter().filter(|next| shape.degree(next.neighbour) > 2).count();
    shape.vertices().map(|vertex| lasting(vertex) as f64).map(|degree| degree * degree).sum()
}

/// A search for an odd vertex looks at all the edges of a hub that has hardly any odd neighbour.
fn hub_scans(graph: &Graph) -> f64 {
    let shape = graph.shape();
    let is_odd = |vertex| shape.degree(vertex) % 2 == 1;
    let odd_neighbours =
        |vertex| shape.incidences(vertex).iter().filter(|next| is_odd(next.neighbour)).count();
    let barren = shape.vertices().filter(|&vertex| 10 * odd_neighbours(vertex) < shape.degree(vertex));
    let degree = barren.map(|vertex| shape.degree(vertex)).max().unwrap_or(0);
    degree as f64 * shape.vertices().filter(|&vertex| is_odd(vertex)).count().min(degree) as f64
}

/// Each pass of `low-diameter` lists all the edges of its round, and removes about √n of them.
fn round_bytes(n: f64, m: f64, options: &Options) -> f64 {
    let density = Settings::new(options).density() as f64;
    (m - density * n) * 17.0 * density * n.sqrt()
}

/// Whether searches reach many vertices in a few steps, as in a random graph and unlike in a grid.
fn spreads_quickly(graph: &Graph) -> bool {
    Forest::breadth_first(graph.shape(), |_| true).height() < 4 * graph.vertex_count().ilog2()
}

/// A deep tree closes into long rings, which have about n² smallest cuts.
fn is_hard_for_k_ecss(graph: &Graph, k: f64) -> bool {
    let (n, m) = size(graph);
    let depth =
        || f64::from(Forest::of_edges(graph.shape(), &spanning_tree::lightest_with(graph, &[])).height());
    (k - 1.0) * m * n.sqrt() > 6e8 || (k > 2.0 && 40.0 * n * n > MOST_BYTES / 2.0 && depth() > n / 4.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::{algorithms, cost_warning};
    use crate::graph::Random;
    use crate::graph::generate::{self, Weights};

    fn graph_of(size: u32, edges: impl Iterator<Item = (u32, u32, f64)>) -> Graph {
        Graph::new((0..size).map(|_| ""), edges).unwrap()
    }

    /// A light ring, and from each vertex a heavy chord that skips `span` edges.
    fn chorded_ring(size: u32, span: u32) -> Graph {
        graph_of(size, (0..size).flat_map(|at| [(at, (at + 1) % size, 1.0), (at, (at + span) % size, 1e6)]))
    }

    fn warns(graph: &Graph, id: &str) -> bool {
        cost_warning(graph, id, &Options::new()).is_some()
    }

    #[test]
    fn no_example_gets_a_warning() {
        for algorithm in algorithms() {
            for example in algorithm.examples {
                assert_eq!(cost_warning(&(example.graph)(), algorithm.id, &(example.options)()), None);
            }
        }
    }

    #[test]
    fn the_shape_of_a_graph_counts_as_well_as_its_size() {
        let spokes = || (1..60_000).map(|rim| (0, rim, 1.0));
        let wheel = graph_of(60_000, spokes().chain((2..60_000).map(|rim| (rim - 1, rim, 1.0))));
        assert!(warns(&wheel, "naive") && !warns(&graph_of(60_000, spokes()), "naive"));
        assert!(
            warns(&chorded_ring(30_000, 14_000), "three-ecss")
                && !warns(&chorded_ring(30_000, 2), "three-ecss")
        );

        let spider = graph_of(120_000, spokes().chain((1..60_000).map(|knee| (knee, 60_000 + knee, 1.0))));
        assert!(warns(&spider, "shortest-first") && !warns(&wheel, "shortest-first"));

        let random = &mut Random::new(1);
        let dense = generate::uniform(6000, 320_000, random).into_graph(Weights::Unit, random);
        assert!(warns(&dense, "low-diameter") && !warns(&wheel, "low-diameter"));
        assert!(warns(&dense, "degree-preserving") && !warns(&dense, "faster-longer-cycles"));
    }

    #[test]
    fn options_count_and_a_refused_run_gets_no_warning() {
        let ring = chorded_ring(7000, 3000);
        let with =
            |id, name, value: i32| cost_warning(&ring, id, &Options::new().with(name, value)).is_some();
        assert!(with("k-ecss", "k", 3) && !with("k-ecss", "k", 2) && !with("k-ecss", "k", 5));
        assert!(with("best-design", "budget", 100_000) && !with("best-design", "budget", 600));
        assert!(!with("best-design", "budget", i32::MAX) && !warns(&ring, "unknown"));
    }
}
