//! k-edge-connected subgraphs, against every cut and every subset.

use crate::oracle::*;
use crate::support::*;
use cyclescope::{Error, Event, Graph, Options, Run};
use proptest::prelude::*;

const SLACK: f64 = 1e-9;

/// The run's edges, or `None` after checking that it was rightly refused with a smallest cut.
fn design(graph: &Graph, id: &str, k: u32, options: Options) -> Option<cyclescope::Outcome> {
    let (options, least) = (options.with("k", k), connectivity(graph, &all_edges(graph)));
    if let Err(error) = Run::new(graph, id, &options) {
        let Error::Connectivity { cut, message, .. } = error else { panic!("{error}") };
        assert!(least < k as usize && cut.edges.len() == least && message.contains(graph.label(cut.side[0])));
        assert_eq!(connectivity(graph, &without(&all_edges(graph), &cut.edges)), 0);
        return None;
    }
    let outcome = solve(graph, id, &options);
    let edges = outcome.edges.as_ref().unwrap();
    assert!(connectivity(graph, edges) >= k as usize, "{id}");
    assert!(sorted(edges.clone()).windows(2).all(|pair| pair[0] != pair[1]), "{id}");
    Some(outcome)
}

#[test]
fn results_survive_every_cut_even_with_colliding_labels() {
    let ran = RunCounts::default();
    proptest!(cases(300), |(graph in multigraphs(9, 60), k in 1..6u32, seed in 0..99u32)| {
        let options = || Options::new().with("seed", seed);
        for graph in [without_weights(&graph), graph] {
            design(&graph, "k-ecss", k, options()).inspect(|_| ran.add("k-ecss"));
            for bits in [1, 2, 64] {
                design(&graph, "three-ecss", 3, options().with("bits", bits)).inspect(|_| ran.add("three-ecss"));
            }
        }
    });
    ran.assert_at_least("k-ecss", 300);
    ran.assert_at_least("three-ecss", 900);
}

#[test]
fn bounds_are_below_the_optimum_and_best_design_reaches_it() {
    let (ids, ran) = (["k-ecss", "best-design", "three-ecss"], RunCounts::default());
    proptest!(cases(300), |(graph in multigraphs(5, 12), k in 1..4u32)| {
        let best = optimum(&graph, &all_edges(&graph), |edges| connectivity(&graph, edges) >= k as usize);
        for id in ids.into_iter().filter(|&id| id != "three-ecss" || k == 3) {
            let Some(outcome) = design(&graph, id, k, Options::new()) else { continue };
            ran.add(id);
            prop_assert!(outcome.lower_bound.unwrap() <= best + SLACK);
            prop_assert!(id != "best-design" || (outcome.optimal.unwrap() && outcome.weight.unwrap() <= best + SLACK));
        }
    });
    ids.into_iter().zip([120, 120, 30]).for_each(|(id, least)| ran.assert_at_least(id, least));
}

/// Claim 5.8: with long labels, a candidate's count is the number of cut pairs that it covers.
#[test]
fn labels_count_the_cut_pairs_that_an_edge_covers() {
    let ran = RunCounts::default();
    proptest!(cases(300), |(graph in multigraphs(8, 40))| {
        let mut chosen = Vec::new();
        for step in Run::new(&graph, "three-ecss", &Options::new()).into_iter().flatten() {
            match step.event {
                Event::SpanningTree { edges, .. } | Event::Added { edges, .. } => chosen.extend(edges),
                Event::Candidates { candidates, .. } => {
                    let extended = [&chosen[..], &[candidates[0].edge]].concat();
                    let is_covered = |pair: &&[u32; 2]| connectivity(&graph, &without(&extended, *pair)) > 0;
                    prop_assert_eq!(candidates[0].uncovered as usize, cut_pairs(&graph, &chosen).iter().filter(is_covered).count());
                    ran.add("a rating");
                }
                _ => {}
            }
        }
    });
    ran.assert_at_least("a rating", 150);
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn a_fault_tolerant_tree_holds_a_lightest_tree_after_any_failure(graph in multigraphs(6, 9)) {
        let (all, kept) = (all_edges(&graph), solve(&graph, "fault-tolerant-mst", &Options::new()).edges.unwrap());
        for failed in all_edges(&graph) {
            let wanted = components(&graph, &without(&all, &[failed]));
            let lightest = |edges: &[u32]| optimum(&graph, &without(edges, &[failed]), |tree| components(&graph, tree) == wanted);
            prop_assert!(lightest(&kept) <= lightest(&all) + SLACK);
        }
    }
}

#[test]
fn without_a_budget_best_design_gives_a_gap_and_no_proof() {
    let pairs =
        (0..14u32).flat_map(|u| (0..u).map(move |v| (u, v, f64::from(1 + (u * u + 7 * v * u + v) % 29))));
    let graph = graph_of(14, pairs);
    let [hasty, thorough] = [0, 600]
        .map(|budget| solve(&graph, "best-design", &Options::new().with("k", 3).with("budget", budget)));
    assert_eq!((hasty.optimal, thorough.optimal), (Some(false), Some(true)));
    assert!(
        hasty.lower_bound < hasty.weight
            && hasty.lower_bound <= thorough.weight
            && thorough.weight <= hasty.weight
    );
}

#[test]
fn k_ecss_handles_hundreds_of_vertices_and_refuses_many_thousands() {
    solve(&scattered(400, 6000), "k-ecss", &Options::new().with("k", 4));
    let ring = unweighted(9000, (0..9000).map(|vertex| (vertex, (vertex + 1) % 9000)));
    assert!(refusal(&ring, "k-ecss", &Options::new()).contains("at most 8,000 vertices"));
}
