use crate::oracle::{follow, is_simple_cycle, subsets, without};
use crate::support::*;
use cyclescope::{Event, Family, Graph, Options, Run, algorithms};
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

/// Returns the longest cycle's length and the number of leftover edges.
pub fn decompose(graph: &Graph, id: &str, options: &Options) -> (usize, usize) {
    let outcome = solve(graph, id, options);
    let (cycles, leftover) = (outcome.cycles.unwrap(), outcome.leftover.unwrap());
    assert!(cycles.iter().all(|cycle| is_simple_cycle(graph, cycle)), "{id}");
    assert_eq!(sorted(cycles.concat().into_iter().chain(leftover.clone())), all_edges(graph), "{id}");
    assert_eq!(outcome.remark.is_some(), cycles.is_empty(), "{id}");
    (cycles.iter().map(Vec::len).max().unwrap_or(0), leftover.len())
}

pub fn two_log_n(graph: &Graph) -> f64 {
    (2.0 * (graph.vertex_count() as f64).log2()).max(1.0)
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn cycles_and_leftover_partition_the_edges_and_steps_tell_the_same(graph in multigraphs(24, 120)) {
        for algorithm in algorithms().iter().filter(|algorithm| algorithm.family == Family::Decomposition) {
            decompose(&graph, algorithm.id, &Options::new());
            let mut run = Run::new(&graph, algorithm.id, &Options::new()).unwrap();
            let (mut cycles, mut leftover) = (Vec::new(), Vec::new());
            for step in run.by_ref() {
                match step.event {
                    Event::Cycle { edges, .. } => cycles.push(edges),
                    Event::Splice { cycle, .. } => cycles.retain(|kept| *kept != cycle),
                    Event::Leftover { edges, .. } => leftover.extend(edges),
                    _ => {}
                }
            }
            prop_assert_eq!(&Some(cycles), &run.finish().cycles);
            prop_assert_eq!(sorted(leftover), sorted(run.finish().leftover.clone().unwrap()));
        }
    }

    #[test]
    fn naive_keeps_its_promises(graph in multigraphs(60, 250)) {
        let (longest, leftover) = decompose(&graph, "naive", &Options::new());
        prop_assert!(longest as f64 <= two_log_n(&graph) && leftover <= 2 * graph.vertex_count());
    }

    #[test]
    fn via_cycle_cover_leaves_at_most_2n_whatever_the_seed(graph in multigraphs(60, 250), k in 2..6u32) {
        let with_seed = |seed: u32| Options::new().with("blocks", k).with("seed", seed);
        prop_assert!(decompose(&graph, "via-cycle-cover", &with_seed(1)).1 <= 2 * graph.vertex_count());
        let steps = |seed| Run::new(&graph, "via-cycle-cover", &with_seed(seed)).unwrap().collect::<Vec<_>>();
        prop_assert!(steps(1) == steps(2));
    }

    #[test]
    fn shortest_first_stays_short_and_beats_the_others(graph in multigraphs(80, 200)) {
        let (longest, leftover) = decompose(&graph, "shortest-first", &Options::new());
        prop_assert!(longest as f64 <= two_log_n(&graph) && leftover <= 2 * graph.vertex_count());
        prop_assert!(leftover <= decompose(&graph, "naive", &Options::new()).1);
    }

    /// The fewest edges whose removal leaves every degree even are the least possible leftover.
    #[test]
    fn shortest_firsts_lower_bound_is_the_smallest_t_join(graph in multigraphs(8, 11)) {
        let all = all_edges(&graph);
        let is_even = |edges: &[u32]| sorted(edges.iter().flat_map(|&edge| graph.ends(edge))).chunk_by(|a, b| a == b).all(|ends| ends.len() % 2 == 0);
        let least = subsets(&all).filter(|join| is_even(&without(&all, join))).map(|join| join.len()).min().unwrap();
        prop_assert_eq!(solve(&graph, "shortest-first", &Options::new()).lower_bound, Some(least as f64));
    }

    /// Claims 14 and 15 of Parter and Yogev, level by level.
    #[test]
    fn walks_cycles_and_leftover_grow_at_most_twofold_a_level(graph in multigraphs(40, 300), k in 2..6u32) {
        let mut leftover = BTreeMap::new();
        for step in Run::new(&graph, "faster-longer-cycles", &Options::new().with("blocks", k)).unwrap() {
            match step.event {
                Event::VirtualEdge { ends, walk, .. } => {
                    prop_assert_eq!(follow(&graph, ends[0], &walk), Some(ends[1]));
                    prop_assert!(walk.len() <= 1 << step.level);
                }
                Event::Cycle { edges, .. } | Event::ClosedWalk { edges, .. } => prop_assert!(edges.len() <= 2 << step.level),
                Event::Leftover { edges, .. } => *leftover.entry(step.level).or_insert(0) += edges.len(),
                _ => {}
            }
        }
        for (level, lost) in leftover {
            prop_assert!(lost <= (graph.vertex_count() * (k as usize - 1)) << (level - 1));
        }
    }

    /// Claim 16: no edge is ever lost or used twice, and what is undecided lies inside one block.
    #[test]
    fn each_level_starts_with_all_open_edges_inside_blocks(graph in multigraphs(40, 300), k in 2..6u32) {
        let mut open: BTreeMap<u32, [u32; 2]> = all_edges(&graph).into_iter().map(|edge| (edge, graph.ends(edge))).collect();
        let mut block_of = vec![Vec::new(); graph.vertex_count()];
        for step in Run::new(&graph, "faster-longer-cycles", &Options::new().with("blocks", k)).unwrap() {
            let used = match step.event {
                Event::Level => {
                    prop_assert!(open.values().all(|&[u, v]| block_of[u as usize] == block_of[v as usize]));
                    continue;
                }
                Event::Blocks { path, blocks, .. } => {
                    let sizes: BTreeSet<usize> = blocks.iter().map(Vec::len).collect();
                    prop_assert!(blocks.len() <= k as usize && sizes.last().unwrap() - sizes.first().unwrap() <= 1);
                    for (index, vertex) in (0..).zip(&blocks).flat_map(|(index, block)| block.iter().map(move |&v| (index, v))) {
                        prop_assert_eq!(&block_of[vertex as usize], &path);
                        block_of[vertex as usize].push(index);
                    }
                    continue;
                }
                Event::VirtualEdge { edge, ends, replaces, .. } => {
                    prop_assert!(!open.values().any(|&[u, v]| ends == [u, v] || ends == [v, u]));
                    open.insert(edge, ends);
                    replaces
                }
                Event::Cycle { replaces, .. } | Event::ClosedWalk { replaces, .. } | Event::Leftover { replaces, .. } => replaces,
                _ => continue,
            };
            prop_assert!(used.iter().all(|edge| open.remove(edge).is_some()));
        }
        prop_assert!(open.is_empty());
    }
}

#[test]
fn epsilon_sets_the_number_of_blocks() {
    let ring = unweighted(27, (0..27).map(|vertex| (vertex, (vertex + 1) % 27)));
    let first_split = |options: Options| {
        let mut steps = Run::new(&ring, "faster-longer-cycles", &options).unwrap();
        steps.find_map(
            |step| if let Event::Blocks { blocks, .. } = step.event { Some(blocks.len()) } else { None },
        )
    };
    let counts =
        [0.01, 1.0 / 3.0, 0.5, 1.0].map(|epsilon| first_split(Options::new().with("epsilon", epsilon)));
    assert_eq!(counts, [2, 3, 6, 27].map(Some));
    // 1/√log 27 is 0.459, and 27 to that power is 4.5.
    assert_eq!(first_split(Options::new()), Some(5));
}

#[test]
fn finding_nothing_is_explained() {
    let remark = |graph: Graph| solve(&graph, "naive", &Options::new()).remark.unwrap();
    assert!(remark(unweighted(3, [(0, 1), (1, 2)])).contains("tree"));
    assert!(remark(unweighted(3, [(0, 1), (1, 2), (2, 0)])).contains("degree 3 or more"));
}

#[test]
fn shortest_first_reaches_known_optima() {
    // An odd complete graph splits into cycles completely, and an even one must lose a perfect matching.
    for size in 3..24 {
        let leftover = decompose(&complete(size), "shortest-first", &Options::new()).1;
        assert_eq!(leftover as u32, if size % 2 == 1 { 0 } else { size / 2 }, "K{size}");
    }
}

#[test]
fn the_naive_search_falls_behind_where_no_cycle_is_short() {
    let per_edge = |prime: u32, id| {
        let on_line = |line: u32| {
            (0..prime).map(move |x| (2 * (x * prime + (line / prime * x + line) % prime), 2 * line + 1))
        };
        let graph = unweighted(2 * prime * prime, (0..prime * prime).flat_map(on_line));
        solve(&graph, id, &Options::new()).operations.unwrap() as f64 / graph.edge_count() as f64
    };
    // From the first to the second, n grows about 8 times.
    assert!(per_edge(31, "naive") > 5.0 * per_edge(11, "naive"));
    for id in ["faster-longer-cycles", "dense-hybrid", "via-cycle-cover"] {
        assert!(
            per_edge(31, id) < 1.5 * per_edge(11, id) && 3.0 * per_edge(31, id) < per_edge(31, "naive"),
            "{id}"
        );
    }
}

#[test]
fn bounds_count_the_levels_that_are_shown() {
    let mut run = Run::new(&complete(12), "faster-longer-cycles", &Options::new().with("blocks", 2)).unwrap();
    let levels = run.by_ref().filter(|step| step.event == Event::Level).count();
    assert_eq!(run.finish().checks[0].bound, f64::from(2 << levels));
}
