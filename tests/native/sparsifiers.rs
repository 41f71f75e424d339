//! Sparsifiers against their invariants, and estimates against known values.

use crate::support::*;
use cyclescope::{Error, Event, Graph, Options, Outcome, Run};
use proptest::prelude::*;

const DECOMPOSITIONS: [&str; 6] =
    ["shortest-first", "naive", "faster-longer-cycles", "low-diameter", "via-cycle-cover", "dense-hybrid"];

fn with_real_weights(graph: &Graph) -> Graph {
    let weigh = |(u, v, _)| (u, v, 0.3 + f64::from((u * 7 + v * 3) % 11) / 3.7);
    graph_of(graph.vertex_count() as u32, arcs(graph).map(weigh))
}

fn keeping(keep: f64, seed: u32) -> Options {
    Options::new().with("keep", keep).with("seed", seed)
}

fn new_weights(graph: &Graph, outcome: &Outcome) -> Vec<f64> {
    let mut weights = vec![0.0; graph.edge_count()];
    for (&edge, &weight) in outcome.edges.iter().flatten().zip(outcome.weights.iter().flatten()) {
        weights[edge as usize] = weight;
    }
    weights
}

/// A weight counts `at_source` times at its edge's source, and once at its target.
fn assert_sums_stand_still(graph: &Graph, outcome: &Outcome, at_source: f64) {
    let mut sums = vec![(0.0, 0.0); graph.vertex_count()];
    for ((u, v, old), new) in arcs(graph).zip(new_weights(graph, outcome)) {
        for (end, sign) in [(u as usize, at_source), (v as usize, 1.0)] {
            sums[end] = (sums[end].0 + sign * (new - old), sums[end].1 + old);
        }
    }
    assert!(sums.iter().all(|(drift, degree)| drift.abs() <= 1e-9 * degree));
}

proptest! {
    #![proptest_config(cases(120))]

    #[test]
    fn degrees_stand_still(graph in multigraphs(12, 90), choice in 0..6usize, seed in 0..99u32) {
        for id in ["degree-preserving", "spectral-sketch"] {
            let outcome = solve(&graph, id, &keeping(0.3, seed).with("decomposition", DECOMPOSITIONS[choice]));
            assert_sums_stand_still(&graph, &outcome, 1.0);
            prop_assert_eq!(outcome.remark.is_none(), 10 * outcome.edges.unwrap().len() <= 3 * graph.edge_count() && graph.edge_count() > 0);
        }
    }

    #[test]
    fn balances_stand_still(seeds in multigraphs(12, 30), choice in 0..6usize, seed in 0..99u32) {
        let triangle = |(u, v, weight)| [(u, v, weight), (v, (u + v) % 12, weight), ((u + v) % 12, u, weight)];
        let graph = directed(arcs(&seeds).flat_map(triangle).chain([(0, 1, 1.0), (1, 0, 1.0)]));
        let outcome = solve(&graph, "eulerian", &keeping(0.3, seed).with("decomposition", DECOMPOSITIONS[choice]));
        assert_sums_stand_still(&graph, &outcome, -1.0);
    }

    #[test]
    fn steps_add_up_to_the_outcome_and_never_show_nan(graph in multigraphs(12, 90)) {
        for id in ["degree-preserving", "spectral-sketch", "independent-sampling", "resistances", "determinant"] {
            let mut run = Run::new(&graph, id, &Options::new()).unwrap();
            let mut shown: Vec<f64> = arcs(&graph).map(|(_, _, weight)| weight).collect();
            for step in run.by_ref() {
                prop_assert!(!format!("{step:?}").contains("NaN"), "{step:?}");
                if let Event::Coin { cycle: edges, weights, .. } | Event::Sampled { edges, weights, .. } = step.event {
                    edges.iter().zip(weights).for_each(|(&edge, weight)| shown[edge as usize] = weight);
                }
            }
            let outcome = run.finish();
            prop_assert!(!format!("{outcome:?}").contains("NaN"), "{outcome:?}");
            prop_assert!(outcome.edges.is_none() || shown == new_weights(&graph, outcome));
        }
    }
}

#[test]
fn each_mean_weight_is_the_original_one() {
    const RUNS: u32 = 1500;
    let (even, uneven, ring) = (complete(8), with_real_weights(&complete(8)), circulant(7, 4));
    for (id, graph) in [
        ("degree-preserving", &even),
        ("degree-preserving", &uneven),
        ("spectral-sketch", &uneven),
        ("independent-sampling", &uneven),
        ("eulerian", &ring),
    ] {
        let runs: Vec<_> =
            (0..RUNS).map(|seed| new_weights(graph, &solve(graph, id, &keeping(0.6, seed)))).collect();
        assert!(runs.iter().filter(|weights| weights.contains(&0.0)).count() > runs.len() / 2, "{id}");
        for (edge, (_, _, original)) in arcs(graph).enumerate() {
            let changes = || runs.iter().map(|weights| weights[edge] - original);
            let deviation = changes().map(|change| change * change).sum::<f64>().sqrt();
            assert!(changes().sum::<f64>().abs() <= 4.0 * deviation, "{id}, edge {edge}");
        }
    }
}

#[test]
fn every_decomposition_reaches_the_share_to_keep() {
    for (id, graph) in [("degree-preserving", complete(60)), ("eulerian", circulant(61, 30))] {
        for decomposition in DECOMPOSITIONS {
            let outcome = solve(&graph, id, &keeping(0.7, 1).with("decomposition", decomposition));
            assert_eq!(outcome.remark, None, "{id} with {decomposition}");
        }
    }
}

#[test]
fn cycles_keep_resistances_better_than_independent_draws() {
    let graph = with_real_weights(&complete(70));
    let errors = |id| solve(&graph, id, &keeping(0.4, 1)).errors.unwrap();
    for id in ["degree-preserving", "spectral-sketch"] {
        assert!(
            errors(id).spectral < 0.45
                && 3.0 * errors(id).resistance < errors("independent-sampling").resistance
        );
    }
}

#[test]
fn epsilon_alone_decides_how_far_sampling_goes() {
    let (plain, ring) = (complete(80), circulant(121, 60));
    for (id, graph) in [
        ("degree-preserving", &plain),
        ("spectral-sketch", &plain),
        ("independent-sampling", &plain),
        ("eulerian", &ring),
    ] {
        let kept = |epsilon| solve(graph, id, &Options::new().with("epsilon", epsilon)).errors.unwrap().edges;
        assert!(kept(0.9) < kept(0.4), "{id}");
    }
    let remark = solve(&plain, "degree-preserving", &keeping(0.1, 1).with("epsilon", 0.3)).remark.unwrap();
    assert!(remark.contains("10%") && remark.contains("ε = 0.3"), "{remark}");
}

#[test]
fn a_large_graph_is_measured_by_iteration() {
    for (id, graph) in [("degree-preserving", scattered(450, 9000)), ("eulerian", circulant(450, 16))] {
        let errors = solve(&graph, id, &keeping(0.6, 1)).errors.unwrap();
        assert!(!errors.is_exact && errors.spectral > 0.1 && errors.resistance > 0.0, "{id}: {errors:?}");
    }
}

/// In how many of ten seeds the `ratio` of estimate to truth is within 1 ± 0.2.
fn hits(graph: &Graph, id: &str, options: &Options, ratio: impl Fn(&Outcome) -> f64) -> usize {
    let run = |seed| Run::new(graph, id, &options.clone().with("epsilon", 0.2).with("seed", seed)).unwrap();
    (0..10).filter(|&seed| (ratio(run(seed).finish()) - 1.0).abs() <= 0.2).count()
}

#[test]
fn estimates_match_the_known_values() {
    let ring = |size| unweighted(size, (0..size).map(|u| (u, (u + 1) % size)));
    let pair = Options::new().with("pairs", vec![[0, 1]]);
    let cliques = [2, 5, 60].map(|size| {
        let n = f64::from(size);
        (complete(size), 2.0 / n, (n - 2.0) * n.ln())
    });
    let parallel = graph_of(2, [(0, 1, 2.0), (0, 1, 0.5), (0, 1, 0.0), (1, 1, 9.0)]);
    for (graph, resistance, log_trees) in
        cliques.into_iter().chain([(ring(30), 29.0 / 30.0, 30f64.ln()), (parallel, 0.4, 2.5f64.ln())])
    {
        assert!(
            hits(&graph, "resistances", &pair, |found| found.resistances.as_ref().unwrap()[0] / resistance)
                >= 8
        );
        assert!(
            hits(&graph, "determinant", &pair, |found| (found.log_determinant.unwrap() - log_trees).exp())
                >= 8
        );
        for step in
            ["resistances", "determinant"].into_iter().flat_map(|id| Run::new(&graph, id, &pair).unwrap())
        {
            match step.event {
                Event::Current { exact, .. } => assert!((exact - resistance).abs() < 1e-9),
                Event::TreeCount { exact, .. } => assert!((exact - log_trees).abs() < 1e-9),
                _ => {}
            }
        }
    }
    // The 10-cube's default pair lies opposite, and the layers between them are in series.
    let cube = (0..1024).flat_map(|u| (0..10).map(move |bit| (u, u ^ (1 << bit)))).filter(|(u, v)| u < v);
    let layers: f64 = [10.0, 90.0, 360.0, 840.0, 1260.0].iter().map(|edges| 2.0 / edges).sum();
    let across = solve(&unweighted(1024, cube), "resistances", &Options::new()).resistances.unwrap()[0];
    assert!((across / layers - 1.0).abs() < 0.3);
}

#[test]
fn components_have_infinite_resistance_and_no_spanning_tree() {
    let graph = graph_of(4, [(0, 1, 1.0), (2, 3, 1.0), (1, 2, 0.0)]);
    let outcome = solve(&graph, "resistances", &Options::new().with("pairs", vec![[0, 3], [2, 2]]));
    assert_eq!(outcome.resistances, Some(vec![f64::INFINITY, 0.0]));
    let outcome = solve(&graph, "determinant", &Options::new());
    assert_eq!(outcome.log_determinant, Some(f64::NEG_INFINITY));
    assert!(outcome.remark.unwrap().contains("no spanning tree"));
}

#[test]
fn unsuitable_input_is_named() {
    let none = Options::new();
    for weight in [-1.0, f64::NAN, f64::INFINITY, 1e-200, 1e-13] {
        assert!(
            refusal(&graph_of(3, [(0, 1, 1.0), (1, 2, weight)]), "spectral-sketch", &none).contains("v1–v2")
        );
    }
    assert!(refusal(&complete(3), "eulerian", &none).contains("directed graph"));
    let lopsided = directed([(0, 1, 1.0), (1, 2, 2.0), (2, 0, 1.0)]);
    let error = Run::new(&lopsided, "eulerian", &none).err();
    assert!(matches!(error, Some(Error::Unbalanced { vertices, .. }) if vertices == [1, 2]));
    assert!(
        refusal(&complete(3), "resistances", &Options::new().with("pairs", vec![[0, 3]]))
            .contains("vertex 3")
    );
    assert!(refusal(&complete(9), "determinant", &Options::new().with("epsilon", 1e-9)).contains("too long"));
    let many = Options::new().with("epsilon", 0.001).with("pairs", vec![[0, 1]; 500_000]);
    assert!(refusal(&complete(100), "resistances", &many).contains("too long"));
}

#[test]
fn thin_cuts_survive_on_both_sides_of_a_thousand_vertices() {
    for (width, link) in [(250, 1.0), (251, 1.0), (251, 0.01)] {
        let (size, mut below) = (4 * width, dice(5));
        let pairs = (0..size).flat_map(|u| (u - u % width..u).map(move |v| (u, v, 1.0)));
        let links = (width..size).filter(|u| u % width < 3).map(|u| (u - width, u, link));
        let graph = graph_of(size, pairs.filter(|_| below(100) < 20).chain(links));
        for (id, seed) in [("degree-preserving", 1), ("degree-preserving", 2), ("independent-sampling", 1)] {
            let outcome = solve(&graph, id, &Options::new().with("epsilon", 0.5).with("seed", seed));
            let mut cuts = [0.0; 3];
            for (&edge, weight) in outcome.edges.iter().flatten().zip(outcome.weights.iter().flatten()) {
                let [first, second] = graph.ends(edge).map(|end| end / width);
                if first != second {
                    cuts[first as usize] += weight;
                }
            }
            let error = outcome.errors.unwrap().spectral;
            assert!(
                cuts.iter().all(|cut| (cut / (3.0 * link) - 1.0).abs() <= error + 1e-9),
                "{id}: {cuts:?}, {error}"
            );
        }
    }
}

#[test]
fn a_long_thin_graph_has_its_resistance_estimated() {
    let ladder = unweighted(
        6000,
        (0..5998).map(|at| (at, at + 2)).chain((0..3000).map(|rung| (2 * rung, 2 * rung + 1))),
    );
    let found =
        solve(&ladder, "resistances", &Options::new().with("pairs", vec![[0, 5998]])).resistances.unwrap();
    assert!((found[0] / 1500.0 - 1.0).abs() < 0.3, "{found:?}");
}

#[test]
fn few_and_many_pairs_are_within_epsilon_and_only_some_are_checked() {
    // In a row of cliques that are joined by bridges, resistances add up.
    let (width, size) = (60, 240);
    let cliques = (0..size).flat_map(|u| (u - u % width..u).map(move |v| (u, v)));
    let graph = unweighted(size, cliques.chain((1..4).map(|club| (club * width - 1, club * width))));
    let mut below = dice(3);
    for (count, method) in
        [(8, "for each pair"), (300, "for each pair"), (1000, "patterns of random currents")]
    {
        let pairs: Vec<[u32; 2]> = (0..count)
            .map(|_| [1 + below(20), 30 + below(20)].map(|place| place + width * below(4)))
            .collect();
        let options = Options::new().with("pairs", pairs.clone());
        let outcome = solve(&graph, "resistances", &options);
        for ([u, v], found) in pairs.into_iter().zip(outcome.resistances.unwrap()) {
            let bridges = f64::from((u / width).abs_diff(v / width));
            assert!((found / (bridges + (bridges + 1.0) * 2.0 / f64::from(width)) - 1.0).abs() <= 0.3);
        }
        assert_eq!(outcome.checks[0].note.is_some(), count > 8);
        let mut steps = Run::new(&graph, "resistances", &options).unwrap();
        assert!(
            steps.any(|step| step.narration.starts_with("The sketch has") && step.narration.contains(method))
        );
    }
}

#[test]
fn many_pairs_across_thin_cuts_are_not_underestimated() {
    let (width, size, mut below) = (50, 1000, dice(4));
    let mut edges: Vec<_> = (1..size).map(|u| (u - 1, u)).collect();
    edges.extend((0..8 * size).map(|at| at % size).map(|u| (u, u - u % width + below(width))));
    edges.extend((0..60).map(|_| (below(size), below(size))));
    let graph = unweighted(size, edges);
    let pairs: Vec<[u32; 2]> = (0..600).map(|u| [u, u + 1 + below(399)]).collect();
    let solved = |options: Options| {
        solve(&graph, "resistances", &options.with("pairs", pairs.clone())).resistances.unwrap()
    };
    // At this ε, each pair has a solve of its own.
    let exact = solved(Options::new().with("epsilon", 0.01));
    let ratios: Vec<f64> =
        solved(Options::new()).iter().zip(exact).map(|(found, exact)| found / exact).collect();
    let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
    assert!((mean - 1.0).abs() < 0.04 && ratios.iter().all(|ratio| (ratio - 1.0).abs() <= 0.3), "{mean}");
}

#[test]
fn nineteen_tree_counts_in_twenty_are_within_epsilon() {
    let ring = |size| (0..size).map(move |u| (u, (u + 1) % size));
    let wheel = unweighted(31, ring(30).chain((0..30).map(|u| (u, 30))));
    let uneven = graph_of(40, ring(40).map(|(u, v)| (u, v, 10f64.powi(u as i32 * 7 % 9))));
    let uneven_count = arcs(&uneven).map(|arc| arc.2.ln()).sum::<f64>()
        + arcs(&uneven).map(|arc| arc.2.recip()).sum::<f64>().ln();
    for (graph, logarithm) in [
        (complete(12), 10.0 * 12f64.ln()),
        (complete(35), 33.0 * 35f64.ln()),
        (unweighted(100, ring(100)), 100f64.ln()),
        (unweighted(60, (1..60).map(|u| (u, u / 3))), 0.0),
        (wheel, (((3.0 + 5f64.sqrt()) / 2.0).powi(30) - 2.0).ln()),
        (uneven, uneven_count),
    ] {
        let misses = (0..40u32).filter(|&seed| {
            let mut run = Run::new(&graph, "determinant", &Options::new().with("seed", seed)).unwrap();
            let outcome = run.finish();
            assert!((outcome.exact_log_determinant.unwrap() - logarithm).abs() < 1e-8);
            (outcome.log_determinant.unwrap() - logarithm).exp_m1().abs() > 0.3
        });
        assert!(misses.count() <= 2, "{} vertices", graph.vertex_count());
    }
}
