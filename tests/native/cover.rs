use crate::oracle::{bridges, follow, is_simple_cycle, shortest_cycle, tree_path, without};
use crate::support::*;
use cyclescope::{Event, Graph, Options, Run};
use proptest::prelude::*;

fn loads(graph: &Graph, cycles: impl IntoIterator<Item = Vec<u32>>) -> Vec<u32> {
    let mut loads = vec![0; graph.edge_count()];
    cycles.into_iter().flatten().for_each(|edge| loads[edge as usize] += 1);
    loads
}

proptest! {
    #![proptest_config(cases(250))]

    #[test]
    fn every_edge_but_the_bridges_is_on_a_simple_cycle_of_the_promised_length(
        graph in multigraphs(40, 90),
        (k, seed, budget) in (2..6u32, 0..99u32, 0..2u32),
    ) {
        let (all, options) = (all_edges(&graph), Options::new().with("blocks", k).with("seed", seed).with("budget", budget));
        let least = all.iter().filter_map(|&edge| shortest_cycle(&graph, edge)).max().unwrap_or(0);
        for (id, stretch) in [("cycle-cover", 40), ("local-cycle-cover", 3), ("best-cover", 1)] {
            let outcome = solve(&graph, id, &options);
            let cycles = outcome.cycles.unwrap();
            prop_assert!(cycles.iter().all(|cycle| is_simple_cycle(&graph, cycle) && cycle.len() <= stretch * least));
            prop_assert_eq!(&without(&all, &cycles.concat()), &bridges(&graph, &all));
            prop_assert_eq!(outcome.uncovered.unwrap(), bridges(&graph, &all));
            prop_assert_eq!(outcome.least_length, Some(least as u32));
            prop_assert_eq!(outcome.congestion.unwrap(), loads(&graph, cycles).into_iter().max().unwrap_or(0));
        }
    }

    #[test]
    fn the_best_covers_steps_add_up_to_its_outcome(graph in multigraphs(30, 70)) {
        let (mut run, mut cycles) = (Run::new(&graph, "best-cover", &Options::new()).unwrap(), Vec::new());
        for step in run.by_ref() {
            match step.event {
                Event::Cycle { edges, .. } => cycles.push(edges),
                Event::Withdrawn { cycle, edges, others, congestion, .. } => {
                    prop_assert_eq!(&std::mem::take(&mut cycles[cycle as usize]), &edges);
                    let loads = loads(&graph, cycles.clone());
                    prop_assert_eq!(Some(&congestion), loads.iter().max());
                    for (edge, other) in edges.iter().zip(others) {
                        prop_assert!(other.map_or(loads[*edge as usize] == 0, |other| cycles[other as usize].contains(edge)));
                    }
                }
                _ => {}
            }
        }
        cycles.retain(|cycle| !cycle.is_empty());
        prop_assert_eq!(Some(&cycles), run.finish().cycles.as_ref());
    }

    #[test]
    fn walks_are_walks_and_the_baseline_is_that_of_fundamental_cycles(graph in multigraphs(20, 60)) {
        for step in Run::new(&graph, "cycle-cover", &Options::new().with("blocks", 3)).unwrap() {
            match step.event {
                Event::CoverTree { edges: tree, fundamental, .. } => {
                    let cycle_of = |edge| [tree_path(&graph, &tree, edge), vec![edge]].concat();
                    prop_assert_eq!(fundamental, loads(&graph, without(&all_edges(&graph), &tree).into_iter().map(cycle_of)));
                }
                Event::VirtualEdge { ends, walk, .. } => prop_assert_eq!(follow(&graph, ends[0], &walk), Some(ends[1])),
                _ => {}
            }
        }
    }
}

#[test]
fn congestion_is_far_below_that_of_fundamental_cycles() {
    let mut run = Run::new(&scattered(500, 6000), "cycle-cover", &Options::new().with("blocks", 4)).unwrap();
    let Some(Event::CoverTree { fundamental, .. }) = run.next().map(|step| step.event) else {
        panic!("the tree comes first")
    };
    assert!(20 * run.finish().congestion.unwrap() < fundamental.into_iter().max().unwrap());
}

/// A triangulated mesh, a cubic graph, a geometric one and a small world.
fn families(seed: u64) -> [Graph; 4] {
    const SIDE: u32 = 30;
    const SIZE: u32 = SIDE * SIDE;
    let mut below = dice(seed);
    let strides = (0..SIZE).flat_map(|at| [1, SIDE, SIDE + 1].map(|stride| (at, at + stride)));
    let mesh = unweighted(SIZE, strides.filter(|&(u, v)| v < SIZE && v % SIDE >= u % SIDE));
    let order = shuffled((0..SIZE).collect(), &mut below);
    let ring = (0..SIZE).map(|at| (at, (at + 1) % SIZE));
    let cubic = unweighted(SIZE, ring.chain(order.chunks(2).map(|pair| (pair[0], pair[1]))));
    let points: Vec<[u32; 2]> = (0..SIZE).map(|_| [below(1000), below(1000)]).collect();
    let is_near = |&(u, v): &(u32, u32)| {
        (0..2).map(|axis| points[u as usize][axis].abs_diff(points[v as usize][axis]).pow(2)).sum::<u32>()
            < 3000
    };
    let geometric = unweighted(SIZE, (0..SIZE).flat_map(|u| (0..u).map(move |v| (u, v))).filter(is_near));
    let rewired = |index: u32| {
        (index / 3, if below(10) == 0 { below(SIZE) } else { (index / 3 + 1 + index % 3) % SIZE })
    };
    [mesh, cubic, geometric, unweighted(SIZE, (0..3 * SIZE).map(rewired))]
}

#[test]
fn local_and_best_covers_are_short_and_hardly_congested() {
    for graph in (1..4).flat_map(families) {
        let [global, local, best] = ["cycle-cover", "local-cycle-cover", "best-cover"].map(|id| {
            let outcome = solve(&graph, id, &Options::new());
            (outcome.cycles.unwrap().iter().map(Vec::len).max().unwrap(), outcome.congestion.unwrap())
        });
        assert!(local.0 < global.0 && local.0 <= 3 * best.0, "{global:?} {local:?} {best:?}");
        assert!(local.1 <= 14 && best.1 <= 3, "{local:?} {best:?}");
    }
}

#[test]
fn a_spent_budget_costs_congestion_but_no_length_and_says_so() {
    let [_, cubic, ..] = families(1);
    let options = Options::new().with("budget", 0);
    let [hasty, patient] = [&options, &Options::new()].map(|options| solve(&cubic, "best-cover", options));
    assert!(hasty.least_length == patient.least_length && hasty.congestion > patient.congestion);
    assert!(
        Run::new(&cubic, "best-cover", &options)
            .unwrap()
            .last()
            .unwrap()
            .narration
            .contains("budget ran out")
    );
}

#[test]
fn the_least_length_is_left_out_where_it_would_dominate() {
    let outcome = solve(&scattered(40_000, 120_000), "cycle-cover", &Options::new());
    assert_eq!(outcome.least_length, None);
    assert!(
        outcome.checks.iter().any(|check| check.note.as_ref().is_some_and(|note| note.contains("left out")))
    );
}
