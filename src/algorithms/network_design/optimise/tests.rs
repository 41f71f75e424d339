use super::lp::{Row, Status};
use super::relaxation::Relaxation;
use super::scale::Scale;
use super::*;
use crate::graph::generate::{self, Weights};
use crate::graph::{Random, VertexId};
use crate::trace::at_once;

fn graph_of(size: u32, edges: impl IntoIterator<Item = (VertexId, VertexId, f64)>) -> Graph {
    Graph::new((0..size).map(|vertex| vertex.to_string()), edges).unwrap()
}

fn from_all_edges(graph: &Graph, k: u32) -> Goal {
    Goal { k, start: graph.shape().edges().collect(), forced: Vec::new(), weak: None }
}

fn run(graph: &Graph, goal: Goal, budget: u64, mut watch: impl FnMut(Milestone)) -> Best {
    at_once(optimise(graph, goal, budget, async |milestone| watch(milestone)))
}

fn solve(graph: &Graph, k: u32) -> Best {
    run(graph, from_all_edges(graph, k), DEFAULT_BUDGET, |_| {})
}

/// Each cut of a graph with at most 64 edges, as a set of bits.
fn all_cuts(graph: &Graph) -> Vec<u64> {
    let crosses = |side: u32, edge| graph.ends(edge).map(|end| side >> end & 1).iter().sum::<u32>() == 1;
    let cut = |side| graph.shape().edges().filter(|&edge| crosses(side, edge)).map(|edge| 1 << edge).sum();
    (1..1 << graph.vertex_count().saturating_sub(1)).map(cut).collect()
}

fn as_bits(edges: &[EdgeId]) -> u64 {
    edges.iter().map(|edge| 1 << edge).sum()
}

fn as_edges(graph: &Graph, bits: u64) -> Vec<EdgeId> {
    graph.shape().edges().filter(|edge| bits >> edge & 1 == 1).collect()
}

fn is_feasible(cuts: &[u64], k: u32, chosen: u64) -> bool {
    cuts.iter().all(|cut| (cut & chosen).count_ones() >= k)
}

fn weight_of(graph: &Graph, chosen: u64) -> f64 {
    graph.total_weight(&as_edges(graph, chosen))
}

/// Tries every feasible way to leave out edges from `next` on.
fn brute_force(graph: &Graph, cuts: &[u64], k: u32, forced: u64, chosen: u64, next: EdgeId) -> f64 {
    (next..graph.edge_count() as EdgeId)
        .filter(|edge| forced >> edge & 1 == 0 && is_feasible(cuts, k, chosen ^ 1 << edge))
        .map(|edge| brute_force(graph, cuts, k, forced, chosen ^ 1 << edge, edge + 1))
        .fold(weight_of(graph, chosen & !forced), f64::min)
}

/// A k-edge-connected multigraph with loops, and one of several awkward kinds of weight.
fn small_multigraph(k: u32, random: &mut Random) -> Graph {
    let kind = random.below(7);
    loop {
        let size = 1 + random.below([9, 9, 8, 7][k as usize - 1]);
        let count = k * size / 2 + 2 + random.below(8);
        let edge = |_| {
            let weight = match kind {
                0 => 1.0,
                1 => f64::from(random.below(3)),
                2 => f64::from(10 + random.below(20)),
                3 => f64::from(random.below(1000)) / 100.0,
                4 => 1.0 + random.fraction(),
                5 => f64::from(1 + random.below(9)) + f64::from(random.below(2)) * 1e11,
                _ => random.fraction() * libm::pow(10.0, f64::from(random.below(5)) * 9.0 - 18.0),
            };
            (random.below(size), random.below(size), weight)
        };
        let graph = graph_of(size, (0..count).map(edge).collect::<Vec<_>>());
        if is_feasible(&all_cuts(&graph), k, u64::MAX) {
            return graph;
        }
    }
}

/// Checks the result and every milestone against brute force, at budgets from nothing to plenty.
fn check_against_brute_force(graph: &Graph, k: u32, forced: &[EdgeId], random: &mut Random) {
    let (cuts, all, free) = (all_cuts(graph), (1 << graph.edge_count()) - 1, as_bits(forced));
    let optimum = brute_force(graph, &cuts, k, free, all, 0);
    // Equal sums of decimals can differ in their last bits.
    let at_most_optimum = |bound: f64| bound <= optimum * (1.0 + 1e-15);
    for budget in [0, 300, 3_000, 8_000, 20_000, DEFAULT_BUDGET, u64::MAX] {
        let start = graph.shape().edges().fold(all, |start, edge| {
            let fewer = start ^ 1 << edge;
            if random.below(3) == 0 && is_feasible(&cuts, k, fewer) { fewer } else { start }
        });
        let goal = Goal { k, start: as_edges(graph, start), forced: forced.to_vec(), weak: None };
        let (mut shown, mut exhausted) = (start | free, false);
        let best = run(graph, goal, budget, |milestone| {
            assert!(!exhausted);
            match milestone {
                Milestone::Dropped { edge } => shown ^= 1 << edge,
                Milestone::Exchanged { added, removed } => shown ^= as_bits(added) | as_bits(removed),
                Milestone::Improved { edges, .. } => shown = as_bits(edges),
                Milestone::Relaxed { lower_bound, .. } => assert!(at_most_optimum(lower_bound)),
                Milestone::Exhausted => exhausted = true,
                _ => {}
            }
            assert!(is_feasible(&cuts, k, shown) && shown & free == free);
        });
        let context = || format!("k = {k}, forced {forced:?}, optimum {optimum}, {best:?}, {graph:?}");
        assert_eq!(as_bits(&best.edges), shown, "{}", context());
        assert_eq!(best.weight, weight_of(graph, shown & !free), "{}", context());
        assert!(at_most_optimum(best.lower_bound), "{}", context());
        assert_eq!(best.optimal, !exhausted, "{}", context());
        assert!(best.optimal || budget < DEFAULT_BUDGET, "{}", context());
        assert!(!best.optimal || best.weight <= best.lower_bound * (1.0 + 1.1e-10), "{}", context());
    }
}

#[test]
fn small_multigraphs_agree_with_brute_force() {
    for seed in 0..600 {
        let mut random = Random::new(seed);
        let k = 1 + random.below(4);
        let graph = small_multigraph(k, &mut random);
        check_against_brute_force(&graph, k, &[], &mut random);
        let forced: Vec<EdgeId> = graph.shape().edges().filter(|_| random.below(4) == 0).collect();
        check_against_brute_force(&graph, k, &forced, &mut random);
    }
}

#[test]
fn regular_graphs_agree_with_brute_force() {
    for seed in 0..60 {
        let mut random = Random::new(seed);
        let (size, degree, k) = [(12, 3, 2), (9, 4, 2), (9, 4, 3)][seed as usize % 3];
        let graph = generate::regular(size, degree, &mut random).into_graph(Weights::Random, &mut random);
        if is_feasible(&all_cuts(&graph), k, u64::MAX) {
            check_against_brute_force(&graph, k, &[], &mut random);
        }
    }
}

#[test]
fn graphs_without_cuts_need_no_edges() {
    for graph in [graph_of(0, []), graph_of(1, []), graph_of(1, [(0, 0, 2.0)])] {
        for k in [1, 2, u32::MAX] {
            let best = solve(&graph, k);
            assert_eq!((best.edges, best.weight, best.lower_bound, best.optimal), (vec![], 0.0, 0.0, true));
        }
    }
}

#[test]
fn known_optima_are_proved() {
    let unit = |skeleton: generate::Skeleton| skeleton.into_graph(Weights::Unit, &mut Random::new(0));
    let spokes_and_rings = |v| [(v, v + 5, 1.0), (v, (v + 1) % 5, 1.0), (v + 5, (v + 2) % 5 + 5, 1.0)];
    let cases = [
        // Neither the Petersen graph nor an odd grid has a Hamiltonian cycle.
        (graph_of(10, (0..5).flat_map(spokes_and_rings)), 2, 11.0),
        (unit(generate::grid(7, 7)), 2, 50.0),
        (unit(generate::hypercube(5)), 3, 48.0),
        (unit(generate::complete(11)), 3, 17.0),
        (unit(generate::complete(12)), 7, 42.0),
    ];
    for (graph, k, optimum) in cases {
        let best = solve(&graph, k);
        assert_eq!((best.weight, best.lower_bound, best.optimal), (optimum, optimum, true));
    }
}

#[test]
fn a_long_ring_is_proved_without_a_budget() {
    let size = 60_000;
    let graph = graph_of(size, (0..size).map(|v| (v, (v + 1) % size, libm::sqrt(f64::from(v)))));
    let best = run(&graph, from_all_edges(&graph, 2), 0, |_| {});
    assert!(best.optimal && best.edges.len() == size as usize);
}

#[test]
fn the_budget_stops_a_search_and_the_bound_still_tells_something() {
    let mut random = Random::new(1);
    let graph = generate::geometric(150, 16.0, &mut random).into_graph(Weights::Length, &mut random);
    let full = solve(&graph, 2);
    assert!(full.optimal);
    for budget in [0, full.work / 10, full.work / 2] {
        let best = run(&graph, from_all_edges(&graph, 2), budget, |_| {});
        assert!(best.work < budget + 400_000);
        assert!(0.8 * full.weight < best.lower_bound && best.lower_bound <= full.weight);
        assert_eq!(best.lower_bound.fract(), 0.0);
    }
}

#[test]
fn a_small_graph_needs_every_phase() {
    #[rustfmt::skip]
    let edges = [
        (0, 2, 11), (0, 7, 1), (0, 8, 19), (1, 2, 12), (1, 4, 13), (1, 5, 9), (1, 6, 15),
        (1, 7, 12), (2, 5, 18), (2, 7, 6), (2, 8, 6), (2, 9, 20), (3, 6, 2), (3, 8, 15),
        (3, 9, 19), (4, 6, 8), (4, 7, 15), (5, 6, 9), (5, 9, 12), (6, 9, 20), (8, 9, 18),
    ];
    let graph = graph_of(10, edges.map(|(u, v, weight)| (u, v, f64::from(weight))));
    let mut story = String::new();
    run(&graph, from_all_edges(&graph, 2), DEFAULT_BUDGET, |milestone| story += &format!("{milestone:?}\n"));
    for kind in "Dropped Exchanged Relaxed CutsAdded ParityCutsAdded Branched Pruned Improved".split(' ') {
        assert!(story.lines().any(|line| line.starts_with(kind)), "no {kind} in {story}");
    }
    check_against_brute_force(&graph, 2, &[], &mut Random::new(0));
}

/// These graphs are beyond brute force, but a wrong cut or bound would not be wrong alike in each search.
#[test]
fn searches_that_branch_differently_prove_the_same_weight() {
    let mut branches = 0;
    for seed in 0..24 {
        let mut random = Random::new(seed);
        let k = 2 + random.below(3);
        let points: Vec<[f64; 2]> = (0..40).map(|_| [random.fraction(), random.fraction()]).collect();
        let length = |[a, b]: [[f64; 2]; 2]| libm::hypot(a[0] - b[0], a[1] - b[1]);
        let edge = |u: u32, v: u32| (u, v, (1e4 * length([u, v].map(|end| points[end as usize]))).round());
        let mut edges: Vec<_> = (0..40).flat_map(|u| (0..u).map(move |v| edge(u, v))).collect();
        let [first, second] = [(); 2].map(|()| {
            random.shuffle(&mut edges);
            let graph = graph_of(40, edges.clone());
            let count =
                |milestone: Milestone| branches += u32::from(matches!(milestone, Milestone::Branched { .. }));
            run(&graph, from_all_edges(&graph, k), DEFAULT_BUDGET, count)
        });
        assert!(first.optimal && second.optimal && first.weight == second.weight, "seed {seed}");
    }
    assert!(branches > 20);
}

/// The optima are from an integer program solved with HiGHS.
#[test]
fn geometric_graphs_agree_with_an_independent_solver() {
    let cases =
        [(2, 150, 0, 9215), (2, 150, 1, 8979), (2, 150, 3, 9548), (2, 150, 4, 9291), (3, 120, 0, 14308)];
    for (k, size, seed, optimum) in cases {
        let mut random = Random::new(seed);
        let graph = generate::geometric(size, 18.0, &mut random).into_graph(Weights::Length, &mut random);
        let best = solve(&graph, k);
        assert_eq!((best.weight, best.optimal), (f64::from(optimum), true), "k = {k}, seed {seed}");
    }
}

fn thin_cuts_of(problem: &Problem, values: &[(EdgeId, f64)], random: &mut Random) -> Vec<thin_cuts::Cut> {
    let mut listener = async |_: Milestone<'_>| {};
    at_once(thin_cuts::thin_cuts(problem, values, random, &mut Progress::new(u64::MAX, &mut listener)))
}

#[test]
fn the_thinnest_cut_that_splits_a_class_is_found() {
    let mut counts = [0; 2];
    for seed in 0..400 {
        let mut random = Random::new(seed);
        let graph = generate::complete(8).into_graph(Weights::Unit, &mut random);
        let mut problem = Problem::new(&graph, 2, &[]);
        let first_class: u32 = if seed % 2 == 0 { 255 } else { 1 + random.below(254) };
        let class = |bit| (0..8).filter(|vertex| first_class >> vertex & 1 == bit).collect();
        problem.classes = (first_class != 255).then(|| vec![class(0), class(1)]);
        let shares = graph.shape().edges().map(|edge| (edge, f64::from(random.below(8)) / 4.0 - 0.75));
        let values: Vec<_> = shares.filter(|&(_, share)| share > 0.0).collect();
        let carried = |side: u32| {
            let crosses = |edge| graph.ends(edge).iter().filter(|&end| side >> end & 1 == 1).count() == 1;
            values.iter().filter(|each| crosses(each.0)).map(|each| each.1).sum::<f64>()
        };
        let splits =
            |side: &u32| [first_class, 255 ^ first_class].iter().any(|&it| ![0, it].contains(&(side & it)));
        let least = (1..255).filter(splits).map(carried).fold(f64::INFINITY, f64::min);

        let cuts = thin_cuts_of(&problem, &values, &mut random);
        assert_eq!(cuts.first().map(|cut| cut.value), (least < 2.0).then_some(least), "seed {seed}");
        for cut in &cuts {
            let side = cut.side.iter().map(|vertex| 1 << vertex).sum();
            assert!(splits(&side) && carried(side) == cut.value, "seed {seed}");
        }
        counts[usize::from(cuts.is_empty())] += 1;
    }
    assert!(counts.iter().all(|&count| count > 20), "{counts:?}");
}

/// Adds cuts for a few rounds, and shows `inspect` each solution that has no thin cut, with its parity cuts.
fn cut_rounds(graph: &Graph, k: u32, random: &mut Random, mut inspect: impl FnMut(&mut Relaxation, &[Row])) {
    let problem = Problem::new(graph, k, &[]);
    let scale = Scale::new(&problem, problem.costs.iter().sum());
    let mut relaxation = Relaxation::new(&problem, &scale, random, &mut 0);
    for _ in 0..12 {
        assert!(relaxation.lp.solve(u64::MAX, u64::MAX, &mut 0) == Status::Optimal);
        let cuts = thin_cuts_of(&problem, &relaxation.values(&mut 0), random);
        let rows = if cuts.is_empty() { parity::parity_cuts(&relaxation, &mut 0) } else { Vec::new() };
        if cuts.is_empty() {
            inspect(&mut relaxation, &rows);
        }
        relaxation.lp.age_rows(&mut 0);
        relaxation.add_cuts(&cuts, &mut 0);
        relaxation.add_deepest(rows, &mut 0);
    }
}

#[test]
fn parity_cuts_hold_for_every_design_in_both_forms() {
    let (mut checked, mut rewritten) = (0, 0);
    for seed in 0..400 {
        let mut random = Random::new(seed);
        let (size, degree, k) = [(12, 3, 2), (9, 4, 2), (9, 4, 3)][seed as usize % 3];
        let graph = generate::regular(size, degree, &mut random).into_graph(Weights::Random, &mut random);
        let (cuts, all) = (all_cuts(&graph), (1u64 << graph.edge_count()) - 1);
        if !is_feasible(&cuts, k, all) {
            continue;
        }
        let designs = std::cell::LazyCell::new(|| {
            graph.shape().edges().fold(vec![all], |designs, edge| {
                let fewer = designs.iter().map(|design| design ^ 1 << edge);
                fewer.filter(|&design| is_feasible(&cuts, k, design)).chain(designs.iter().copied()).collect()
            })
        });
        cut_rounds(&graph, k, &mut random, |relaxation, rows| {
            for row in rows {
                assert!(row.surplus(relaxation.lp.values()) < -0.01, "seed {seed}");
                let sparse = relaxation.sparse_form(row, &mut 0);
                let is_rewritten = sparse.terms.len() < row.terms.len();
                for design in designs.iter() {
                    let has = |edge: EdgeId| (design >> edge & 1) as f64;
                    let degree =
                        |vertex| graph.shape().incidences(vertex).iter().map(|it| has(it.edge)).sum::<f64>();
                    let excesses = (0..size).map(|vertex| degree(vertex) - f64::from(k));
                    let point: Vec<f64> = graph.shape().edges().map(has).chain(excesses).collect();
                    assert!(row.surplus(&point) >= 0.0, "seed {seed}");
                    assert_eq!(
                        sparse.surplus(&point),
                        row.surplus(&point) * if is_rewritten { 2.0 } else { 1.0 }
                    );
                }
                (checked, rewritten) = (checked + 1, rewritten + u32::from(is_rewritten));
            }
        });
    }
    assert!(checked > 100 && rewritten > 20, "{checked}, {rewritten}");
}

#[test]
fn a_saved_basis_outlasts_the_forgetting_of_rows() {
    let mut random = Random::new(0);
    let graph = generate::geometric(120, 18.0, &mut random).into_graph(Weights::Length, &mut random);
    let mut fractional = 0;
    cut_rounds(&graph, 3, &mut random, |relaxation, _| {
        let lp = &mut relaxation.lp;
        let (basis, values) = (lp.save(&mut 0).unwrap(), lp.values().to_vec());
        let edges: Vec<EdgeId> = lp.columns().filter(|&edge| lp.is_fractional(edge)).collect();
        fractional += edges.len();
        edges.iter().for_each(|&edge| lp.fix(edge, Some(true)));
        lp.solve(u64::MAX, u64::MAX, &mut 0);
        (0..100).for_each(|_| lp.age_rows(&mut 0));
        edges.iter().for_each(|&edge| lp.fix(edge, None));
        lp.restore(&basis, &mut 0);
        lp.release(basis);
        // It would pause after one pivot.
        assert!(lp.solve(0, u64::MAX, &mut 0) == Status::Optimal);
        assert!(lp.values().iter().zip(values).all(|(now, before)| (now - before).abs() < 1e-7));
    });
    assert!(fractional > 100);
}
