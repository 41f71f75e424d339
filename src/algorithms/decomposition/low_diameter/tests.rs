//! The paper's lemmas, each tested on the routine that it is about.

use super::contraction::contract;
use super::graph_reduce::graph_reduce;
use super::low_diam_decomp::low_diam_decomp;
use super::pull_up::pull_up;
use super::sparsify::sparsify;
use super::tree_split::tree_split;
use super::working::Working;
use crate::check::cycles::all_simple;
use crate::graph::samples::{random_multigraph, random_tree};
use crate::graph::{CycleSplitter, EdgeId, Forest, Multigraph, Random};
use crate::trace::{Tracer, at_once};

fn naive_short_cycle(graph: &Working) -> Vec<Vec<EdgeId>> {
    crate::trace::at_once(super::naive_short_cycle::naive_short_cycle(graph, "", "", &Tracer::default()))
}

/// A graph that is its own real graph.
fn working(shape: &Multigraph) -> Working {
    Working::new(shape.vertex_count(), shape.edges().map(|edge| (edge, shape.ends(edge))))
}

fn samples(most_vertices: u32, most_per_vertex: u32) -> impl Iterator<Item = (Working, Random)> {
    (0..400).map(Random::new).map(move |mut random| {
        (working(&random_multigraph(&mut random, most_vertices, most_per_vertex)), random)
    })
}

/// Returns how many vertices the cycles hold.
fn assert_simple_and_vertex_disjoint(shape: &Multigraph, cycles: &[Vec<EdgeId>]) -> usize {
    assert!(all_simple(shape, cycles).holds);
    let mut vertices: Vec<_> = cycles.iter().flatten().flat_map(|&edge| shape.ends(edge)).collect();
    vertices.sort_unstable();
    assert!(vertices.chunk_by(|a, b| a == b).all(|ends| ends.len() == 2));
    vertices.len() / 2
}

#[test]
fn lemma_3_1_splitting_bounds_the_degree_and_keeps_cycles() {
    for (graph, _) in
        samples(30, 8).filter(|(graph, _)| graph.shape.edge_count() >= graph.shape.vertex_count())
    {
        let (n, m) = (graph.shape.vertex_count(), graph.shape.edge_count());
        let (reduced, origins) = graph_reduce(&graph.shape, &graph.real);
        assert!(reduced.shape.vertex_count() <= 2 * n && reduced.max_degree() <= (2 * m).div_ceil(n));
        let merged = reduced.all_ends().into_iter().map(|ends| ends.map(|copy| origins[copy as usize]));
        assert!(merged.eq(graph.all_ends()));
        for cycle in naive_short_cycle(&reduced) {
            let parts = CycleSplitter::new(&graph.shape).split(graph.shape.start_of(&cycle), &cycle);
            assert!(all_simple(&graph.shape, &parts).holds && parts.concat().len() == cycle.len());
        }
    }
}

#[test]
fn lemma_4_1_the_naive_search_holds_many_vertices_in_short_cycles() {
    for (graph, _) in samples(60, 6) {
        let (n, m) = (graph.shape.vertex_count(), graph.shape.edge_count());
        let cycles = naive_short_cycle(&graph);
        let held = assert_simple_and_vertex_disjoint(&graph.shape, &cycles);
        assert!(held * graph.max_degree() + 2 * n >= m);
        assert!(cycles.iter().all(|cycle| cycle.len() as f64 <= (2.0 * (n as f64).log2()).max(1.0)));
    }
}

#[test]
fn lemma_4_1_as_printed_fails_on_a_single_vertex() {
    let cycles = naive_short_cycle(&working(&Multigraph::new(1, vec![[0, 0]; 3])));
    assert!(cycles[0].len() as f64 > 2.0 * 1f64.log2());
}

#[test]
fn theorem_4_2_each_vertex_joins_its_best_centre_and_few_edges_are_cut() {
    let (beta, mut cut, mut all) = (0.2, 0, 0);
    for (Working { shape, .. }, mut random) in samples(40, 2) {
        let clustering = low_diam_decomp(&shape, beta, &mut random);
        for centre in shape.vertices() {
            let from_centre = Forest::from_roots(&shape, [centre], |_| true);
            for vertex in from_centre.trees().remove(0) {
                let own = clustering.centre_of[vertex as usize];
                let score = |depth: u32, centre: u32| f64::from(depth) - clustering.shifts[centre as usize];
                assert!(
                    score(clustering.forest.depth(vertex), own)
                        <= score(from_centre.depth(vertex), centre) + 1e-9
                );
            }
        }
        cut += shape.edges().filter(|&edge| !clustering.holds(&shape, edge)).count();
        all += shape.edge_count();
    }
    assert!(cut > 0 && (cut as f64) < beta * all as f64);
}

#[test]
fn lemma_4_3_pulled_up_cycles_stay_disjoint_and_stretch_by_a_tree_path() {
    let mut pulled = 0;
    for (graph, mut random) in samples(200, 4) {
        let clustering = low_diam_decomp(&graph.shape, 0.3, &mut random);
        let pieces =
            tree_split(&graph.shape, &clustering.forest, &vec![1; graph.shape.vertex_count()], |_| Some(3.0));
        let coarse = naive_short_cycle(&contract(&graph, &clustering, &pieces));
        let cycles: Vec<_> =
            coarse.iter().map(|cycle| pull_up(&graph, &clustering.forest, &pieces.piece_of, cycle)).collect();
        assert!(assert_simple_and_vertex_disjoint(&graph.shape, &cycles) >= coarse.concat().len());
        let stretch = 2 * clustering.forest.height() as usize + 1;
        assert!(cycles.iter().zip(&coarse).all(|(cycle, coarse)| cycle.len() <= stretch * coarse.len()));
        pulled += coarse.iter().filter(|cycle| cycle.len() > 2).count();
    }
    assert!(pulled > 10);
}

#[test]
fn lemma_4_4_pieces_are_connected_and_weigh_between_t_and_dt_plus_x() {
    let mut random = Random::new(44);
    for _ in 0..2000 {
        let tree = working(&random_tree(&mut random, 40));
        let labels: Vec<u32> = tree.shape.vertices().map(|_| random.below(6)).collect();
        let (total, heaviest) = (labels.iter().sum::<u32>(), *labels.iter().max().unwrap());
        let t = 1 + random.below(total.min(25));
        let pieces = tree_split(&tree.shape, &Forest::breadth_first(&tree.shape, |_| true), &labels, |_| {
            Some(t.into())
        });
        let inner = tree.subgraph(|edge| {
            tree.shape
                .ends(edge)
                .map(|end| pieces.piece_of[end as usize])
                .windows(2)
                .all(|ends| ends[0] == ends[1])
        });
        assert_eq!(inner.shape.components().len(), pieces.count);
        for piece in inner.shape.components().into_iter().filter(|_| t <= total) {
            let weight: u32 = piece.iter().map(|&vertex| labels[vertex as usize]).sum();
            assert!((t..=tree.max_degree() as u32 * t + heaviest).contains(&weight), "{weight} for t = {t}");
        }
    }
}

#[test]
fn lemma_5_1_sparsifying_keeps_k_edges_and_scales_the_degree() {
    for (graph, mut random) in samples(12, 60).filter(|(graph, _)| graph.shape.edge_count() > 0) {
        let (n, m, degree) = (graph.shape.vertex_count(), graph.shape.edge_count(), graph.max_degree());
        let k = 1 + random.below(m as u32) as usize / 8;
        let thinned = at_once(sparsify(graph, k, 2 * n, &Tracer::default()));
        assert_eq!(thinned.shape.edge_count(), k);
        assert!(thinned.max_degree() * m <= (2 * k + 4 * n) * degree);
    }
}
