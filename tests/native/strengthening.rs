//! Adding links to a network that exists, and pruning, against every cut and every subset.

use crate::oracle::*;
use crate::support::*;
use cyclescope::{Event, Graph, Options, ParseOptions, Run};
use proptest::prelude::*;

/// Whether every cut has k of `edges`, or else all that the graph has there.
fn does_all_it_can(graph: &Graph, edges: &[u32], k: u32) -> bool {
    let all = all_edges(graph);
    sides(graph)
        .all(|side| crossing(graph, edges, side).len() >= crossing(graph, &all, side).len().min(k as usize))
}

#[test]
fn existing_edges_stay_for_free_and_the_rest_does_all_that_can_be_done() {
    let ran = RunCounts::default();
    proptest!(cases(400), |(graph in multigraphs(6, 13), marks in 0..1u32 << 13, k in 1..4u32, prune: bool)| {
        let all = all_edges(&graph);
        let (existing, offered): (Vec<u32>, Vec<u32>) = all.iter().partition(|&&edge| marks >> edge & 1 == 1);
        let least = optimum(&graph, &offered, |added| does_all_it_can(&graph, &[&existing, added].concat(), k));
        let thin = sides(&graph).map(|side| crossing(&graph, &all, side)).filter(|cut| cut.len() < k as usize);
        let mut weak = sorted(thin.flatten());
        weak.dedup();
        ran.add(if weak.is_empty() { "enough" } else { "too few" });
        let options = Options::new().with("k", k).with("existing", existing.clone()).with("prune", prune);
        for id in ["best-design", "k-ecss", "two-ecss"].into_iter().filter(|&id| id != "two-ecss" || k == 2) {
            let outcome = solve(&graph, id, &options);
            let (edges, added, cost) = (outcome.edges.unwrap(), outcome.added.unwrap(), outcome.weight.unwrap());
            prop_assert_eq!(sorted(edges.clone()), sorted([&existing[..], &added].concat()), "{}", id);
            prop_assert!(does_all_it_can(&graph, &edges, k), "{id}");
            prop_assert_eq!(&outcome.weak.unwrap(), &weak);
            prop_assert!((cost - weight(&graph, &added)).abs() < 1e-9 && outcome.lower_bound.unwrap() <= least + 1e-9, "{id}");
            prop_assert!(id != "best-design" || outcome.optimal.unwrap() && cost <= least + 1e-9);
            if prune || id == "best-design" {
                prop_assert!(added.iter().all(|&edge| !does_all_it_can(&graph, &without(&edges, &[edge]), k)), "{id}");
            }
        }
    });
    ran.assert_at_least("enough", 100);
    ran.assert_at_least("too few", 100);
}

#[test]
fn pruning_drops_needless_edges_as_steps_from_heavy_to_light() {
    let ran = RunCounts::default();
    proptest!(cases(300), |(graph in multigraphs(7, 30))| {
        for (id, k) in [("two-ecss", 2), ("k-ecss", 3), ("three-ecss", 3)] {
            let options = Options::new().with("k", k);
            let Ok(mut run) = Run::new(&graph, id, &options.clone().with("prune", true)) else { continue };
            let dropped = |step: cyclescope::Step| if let Event::Dropped { edge, .. } = step.event { Some(edge) } else { None };
            let dropped: Vec<u32> = run.by_ref().filter_map(dropped).collect();
            let kept = run.finish().edges.clone().unwrap();
            prop_assert_eq!(sorted([&kept[..], &dropped].concat()), sorted(solve(&graph, id, &options).edges.unwrap()));
            prop_assert!(dropped.is_sorted_by(|&a, &b| graph.weight(a) >= graph.weight(b)));
            prop_assert!(does_all_it_can(&graph, &kept, k));
            prop_assert!(kept.iter().all(|&edge| !does_all_it_can(&graph, &without(&kept, &[edge]), k)));
            dropped.iter().for_each(|_| ran.add(id));
        }
    });
    ["two-ecss", "k-ecss", "three-ecss"].into_iter().for_each(|id| ran.assert_at_least(id, 10));
}

fn parsed(text: &str) -> Graph {
    Graph::parse(text, &ParseOptions::default()).unwrap()
}

#[test]
fn candidates_are_the_nearest_pairs_at_their_distances() {
    let mut below = dice(7);
    let places: Vec<[f64; 2]> = (0..40).map(|_| [below(100_000), below(100_000)].map(f64::from)).collect();
    let rows = places.iter().enumerate().map(|(site, [x, y])| format!("\ns{site},{x},{y}"));
    let sites = parsed(&format!("name,x,y{}", rows.collect::<String>()));
    let distance = |u: usize, v: usize| (places[u][0] - places[v][0]).hypot(places[u][1] - places[v][1]);
    for nearest in [1, 5, 38, 39, 500] {
        let is_near = |u: usize, v: usize| {
            (0..40).filter(|&other| distance(u, other) < distance(u, v)).count() <= nearest
        };
        let pairs = (0..40)
            .flat_map(|u| (u + 1..40).map(move |v| [u, v]))
            .filter(|&[u, v]| is_near(u, v) || is_near(v, u));
        let graph = sites.with_candidates(Some(nearest)).unwrap();
        assert_eq!(graph.edge_count(), pairs.clone().count());
        for (edge, [u, v]) in (0..).zip(pairs) {
            assert!(
                graph.ends(edge) == [u as u32, v as u32]
                    && (graph.weight(edge) - distance(u, v)).abs() < 1e-6
            );
        }
    }
}

#[test]
fn a_map_has_kilometres_and_a_place_for_every_vertex() {
    let nodes =
        "node [ id 0 lon 0 lat 0 ] node [ id 1 lon 90 lat 0 ] node [ id 2 ] node [ id 3 lon -180 lat 0 ]";
    let graph = parsed(&format!("graph [ {nodes} edge [ source 2 target 1 weight 7 ] ]"))
        .with_candidates(None)
        .unwrap();
    let quarters = all_edges(&graph).into_iter().map(|edge| {
        (graph.ends(edge), (1e6 * graph.weight(edge) / (6371.0 * std::f64::consts::FRAC_PI_2)).round() / 1e6)
    });
    let expected = [([2, 1], 0.0), ([0, 1], 1.0), ([0, 2], 1.0), ([0, 3], 2.0), ([1, 3], 1.0), ([2, 3], 1.0)];
    assert_eq!(quarters.collect::<Vec<_>>(), expected);
    assert!(
        ["1 vertex has no position", "same place"].iter().all(|note| graph.notes().concat().contains(note))
    );
}

#[test]
fn an_edge_that_is_not_there_cannot_exist() {
    let message = refusal(&complete(3), "best-design", &Options::new().with("existing", vec![3]));
    assert_eq!(message, "The option existing names edge 3, but the graph has 3 edges.");
}
