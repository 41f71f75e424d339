//! The message-passing programs against their sequential namesakes, and the growth of their rounds.

use crate::oracle::bridges;
use crate::support::*;
use cyclescope::{Error, Event, Graph, Options, Run, algorithms};
use proptest::prelude::*;
use std::collections::HashSet;

/// A random multigraph, on top of a tree that ranges from a path to a bush. `copies` of it raise the connectivity.
fn networks(most_vertices: u32, most_edges: usize, copies: usize) -> impl Strategy<Value = Graph> {
    let tree = prop::collection::vec((0..u32::MAX, 0..40u32), most_vertices as usize * copies);
    (multigraphs(most_vertices, most_edges), tree, 1..12u32, any::<bool>()).prop_map(
        move |(graph, tree, spread, is_even)| {
            let size = graph.vertex_count() as u32;
            let lower_ends = (0..copies).flat_map(|_| 1..size);
            let tree = lower_ends
                .zip(tree)
                .map(|(v, (back, weight))| (v - 1 - back % spread.min(v), v, f64::from(weight) / 16.0));
            graph_of(
                size,
                arcs(&graph).chain(tree).map(|(u, v, weight)| (u, v, if is_even { 1.0 } else { weight })),
            )
        },
    )
}

/// A light rim and heavy spokes: the diameter is 2, and the minimum spanning tree is a path.
fn wheel(size: u32) -> Graph {
    let rim = (1..size).map(|vertex| (vertex, vertex % (size - 1) + 1, 1.0));
    graph_of(size, rim.chain((1..size).map(|vertex| (0, vertex, 1000.0))))
}

fn rounds_per_iteration(graph: &Graph, id: &str) -> f64 {
    let outcome = solve(graph, id, &Options::new());
    f64::from(outcome.rounds.unwrap()) / f64::from(outcome.iterations.unwrap())
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn the_tree_and_the_votes_are_those_of_the_sequential_run(graph in networks(90, 120, 1), seed in 0..99u32) {
        let options = Options::new().with("seed", seed);
        let [sequential, mst, two] = ["two-ecss", "congest-mst", "congest-two-ecss"].map(|id| solve(&graph, id, &options));
        prop_assert_eq!(&mst.edges, &sequential.tree);
        prop_assert_eq!(
            (two.edges, two.bridges, two.iterations, two.lower_bound),
            (sequential.edges, sequential.bridges, sequential.iterations, sequential.lower_bound)
        );
    }

    #[test]
    fn gathering_keeps_a_minimum_tree_and_makes_no_new_bridge(graph in networks(40, 120, 1)) {
        let [gathered, mst] = ["congest-gather", "congest-mst"].map(|id| solve(&graph, id, &Options::new()));
        prop_assert_eq!(gathered.tree, mst.tree.map(sorted));
        let edges = gathered.edges.unwrap();
        prop_assert!(edges.len() <= 2 * graph.vertex_count());
        prop_assert_eq!(sorted(bridges(&graph, &edges)), sorted(bridges(&graph, &all_edges(&graph))));
    }

    #[test]
    fn covers_and_decompositions_pass_their_checks(graph in networks(50, 250, 1), blocks in 2..7u32, seed in 0..99u32) {
        let options = Options::new().with("blocks", blocks).with("seed", seed);
        solve(&graph, "congest-decomposition", &options);
        prop_assert_eq!(solve(&graph, "congest-cycle-cover", &options).uncovered, solve(&graph, "cycle-cover", &options).uncovered);
    }
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn higher_connectivity_is_reached(graph in networks(18, 30, 4), k in 1..5u32, seed in 0..99u32) {
        let options = Options::new().with("k", k).with("seed", seed);
        solve(&graph, "congest-k-ecss", &options);
        solve(&graph, "congest-three-ecss", &options);
    }

    #[test]
    fn a_round_is_narrated_by_its_receivers_or_as_part_of_a_stretch_of_signals(graph in networks(9, 12, 3)) {
        for algorithm in algorithms().iter().filter(|algorithm| algorithm.id.starts_with("congest-")) {
            let mut first_of_signals = None;
            for step in Run::new(&graph, algorithm.id, &Options::new()).unwrap() {
                let Event::Round { round, messages, .. } = step.event else {
                    first_of_signals = None;
                    continue;
                };
                let said = step.narration.replace(',', "");
                let news: Vec<_> = messages.iter().filter(|message| !message.signal).collect();
                first_of_signals = news.is_empty().then_some(first_of_signals.unwrap_or(round));
                let opening = match first_of_signals {
                    Some(first) if first < round => format!("Rounds {first} to {round}: "),
                    Some(_) => format!("Round {round}: "),
                    None => format!("Round {round}: {} message", messages.len()),
                };
                prop_assert!(said.starts_with(&opening) && !said.contains(['~', '{']), "{}", said);
                if !said.contains(" vertices ") {
                    let (_, gains) = said.split_once(':').unwrap();
                    let is_named = |to| gains.split(' ').skip(3).any(|word| word == graph.label(to));
                    prop_assert!(news.iter().all(|message| is_named(message.to)), "{}", said);
                }
            }
        }
    }

    #[test]
    fn the_counts_are_those_of_the_messages_shown(graph in networks(9, 12, 3)) {
        for algorithm in algorithms().iter().filter(|algorithm| algorithm.id.starts_with("congest-")) {
            let mut run = Run::new(&graph, algorithm.id, &Options::new()).unwrap();
            let (mut used, mut last, mut largest) = (HashSet::new(), 0, 0);
            for step in run.by_ref() {
                let Event::Round { round, messages, .. } = step.event else { continue };
                for message in messages {
                    prop_assert_eq!(sorted(graph.ends(message.edge)), sorted([message.from, message.to]));
                    prop_assert!(used.insert((round, message.edge, message.from)));
                    largest = largest.max(message.bits);
                }
                last = round;
            }
            let outcome = run.finish();
            prop_assert!(outcome.checks.iter().all(|check| check.holds), "{:?}", outcome.checks);
            prop_assert_eq!((outcome.rounds, outcome.messages, outcome.max_message_bits), (Some(last), Some(used.len() as u64), Some(largest)));
        }
    }
}

#[test]
fn an_iteration_does_not_walk_the_tree() {
    let [small, large] = [256, 4096].map(|size| rounds_per_iteration(&wheel(size), "congest-two-ecss"));
    assert!(large <= 6.0 * small, "{small} then {large}");
}

#[test]
fn gathering_takes_a_round_for_each_edge_behind_one_link_and_few_without_a_bottleneck() {
    let rounds = |graph: &Graph| solve(graph, "congest-gather", &Options::new()).rounds.unwrap();
    let clique = (1..=40).flat_map(|u| (1..u).map(move |v| (u, v)));
    let behind_one_link = rounds(&unweighted(41, clique.chain([(0, 1)])));
    assert!((780..780 + 2 * 41 + 20).contains(&behind_one_link), "{behind_one_link}");
    assert!(rounds(&wheel(25)) < 15 && rounds(&wheel(2500)) < 15);
}

#[test]
fn an_iteration_of_three_ecss_takes_no_longer_in_a_larger_network() {
    let [small, large] =
        [32, 512].map(|size| rounds_per_iteration(&without_weights(&wheel(size)), "congest-three-ecss"));
    assert!(large <= small, "{small} then {large}");
}

#[test]
fn a_disconnected_network_is_refused_with_a_cut() {
    let graph = unweighted(4, [(0, 1), (2, 3)]);
    for algorithm in algorithms().iter().filter(|algorithm| algorithm.id.starts_with("congest-")) {
        let error = Run::new(&graph, algorithm.id, &Options::new()).err().unwrap();
        assert!(
            matches!(error, Error::Connectivity { k: 1, .. }) && error.to_string().contains("disconnected"),
            "{error}"
        );
    }
}

#[test]
fn three_ecss_on_a_deep_tree_is_refused_before_it_starts() {
    assert!(refusal(&wheel(1024), "congest-three-ecss", &Options::new()).contains("Try three-ecss"));
}

/// Copies of K₈ in a ring, with two edges between neighbours.
fn ring_of_cliques(copies: u32) -> Graph {
    let edges_of = |copy: u32| {
        let inside = (0..8).flat_map(move |u| (0..u).map(move |v| (8 * copy + u, 8 * copy + v)));
        inside.chain((0..2).map(move |end| (8 * copy + end, 8 * ((copy + 1) % copies) + 2 + end)))
    };
    unweighted(8 * copies, (0..copies).flat_map(edges_of))
}

#[test]
fn the_rounds_of_covers_and_decompositions_do_not_follow_the_diameter() {
    for (id, with_one_tree) in [("congest-cycle-cover", 11_696), ("congest-decomposition", 63_086)] {
        for seed in 1..4 {
            let rounds = |copies| {
                solve(&ring_of_cliques(copies), id, &Options::new().with("seed", seed)).rounds.unwrap()
            };
            let [small, large] = [16, 256].map(rounds);
            assert!(large <= 4 * small && large < with_one_tree, "{id}: {small} then {large}");
        }
    }
}

#[test]
fn what_happens_far_away_changes_nothing_in_a_cover() {
    let ring = ring_of_cliques(64);
    let near_the_start = |graph: &Graph| {
        let mut cycles = solve(graph, "congest-cycle-cover", &Options::new()).cycles.unwrap();
        cycles.retain(|cycle| cycle.iter().all(|&edge| edge < 60));
        cycles
    };
    let edges = all_edges(&ring).into_iter().map(|edge| ring.ends(edge).into());
    let altered = unweighted(512, edges.chain([(256, 257), (256, 270), (250, 260)]));
    assert!(near_the_start(&ring).len() > 10);
    assert_eq!(near_the_start(&ring), near_the_start(&altered));
}

#[test]
fn a_cluster_with_too_many_edges_waits_for_more_levels() {
    for id in ["congest-cycle-cover", "congest-decomposition"] {
        let mut run = Run::new(&complete(40), id, &Options::new().with("blocks", 2)).unwrap();
        assert!(
            run.any(|step| matches!(step.event, Event::Learned { topic, .. } if topic == "Too much for now"))
        );
        assert!(run.finish().checks.iter().all(|check| check.holds));
    }
}
