use crate::decomposition::{decompose, two_log_n};
use crate::oracle::{is_simple_cycle, subsets};
use crate::support::*;
use cyclescope::{Event, Graph, Options, Run};
use std::collections::BTreeSet;

const ID: &str = "shortest-first";

/// A lattice that wraps round, with an edge from each vertex by each of the `strides`. Vertices and edges are shuffled.
fn shuffled_torus(side: u32, strides: &[(u32, u32)], seed: u64) -> Graph {
    let names = shuffled((0..side * side).collect(), &mut dice(seed));
    let at = |x: u32, y: u32| names[(x % side * side + y % side) as usize];
    let cells = (0..side * side).map(|cell| (cell / side, cell % side));
    let edges = cells.flat_map(|(x, y)| strides.iter().map(move |(dx, dy)| (at(x, y), at(x + dx, y + dy))));
    unweighted(side * side, shuffled(edges.collect(), &mut dice(!seed)))
}

fn leftover(graph: &Graph) -> usize {
    decompose(graph, ID, &Options::new()).1
}

#[test]
fn a_torus_splits_completely_in_any_order() {
    for (side, seed) in [8, 20, 32].into_iter().flat_map(|side| (0..5).map(move |seed| (side, seed))) {
        assert_eq!(leftover(&shuffled_torus(side, &[(1, 0), (0, 1)], seed)), 0, "{side}, {seed}");
    }
    // This one is too large for any trials.
    assert_eq!(leftover(&shuffled_torus(226, &[(1, 0), (0, 1)], 1)), 0);
}

#[test]
fn trades_mend_the_seams_between_patterns_of_triangles() {
    for seed in 0..3 {
        assert_eq!(leftover(&shuffled_torus(16, &[(1, 0), (0, 1), (1, 1)], seed)), 0, "{seed}");
    }
}

/// Also replays the steps, which must never withdraw a cycle that is not there or use an edge twice.
fn makes_trades(graph: &Graph) -> bool {
    let (mut run, mut cycles, mut used) =
        (Run::new(graph, ID, &Options::new()).unwrap(), BTreeSet::new(), BTreeSet::new());
    let mut used_before_trades = None;
    for step in run.by_ref() {
        match step.event {
            Event::Cycle { edges, .. } => {
                assert!(edges.iter().all(|&edge| used.insert(edge)));
                cycles.insert(edges);
            }
            Event::Splice { cycle, .. } => {
                assert!(cycles.remove(&cycle) && cycle.iter().all(|edge| used.remove(edge)));
            }
            _ if step.title.as_deref() == Some("Trading") => used_before_trades = Some(used.len()),
            _ => {}
        }
    }
    assert_eq!(cycles, run.finish().cycles.iter().flatten().cloned().collect());
    assert!(used_before_trades.is_none_or(|before| before < used.len()));
    used_before_trades.is_some()
}

#[test]
fn trades_always_gain_and_their_steps_add_up() {
    let traded = (30..70).filter(|&size| makes_trades(&scattered(size, 3 * size))).count();
    assert!(traded >= 20, "{traded}");
}

#[test]
fn small_graphs_get_the_least_leftover_of_any_choice_of_cycles() {
    let mut below = dice(1);
    for _ in 0..60 {
        let size = 5 + below(5);
        let graph = unweighted(size, (0..12).map(|_| (below(size), below(size))));
        // For each set of edges, whether it splits into short cycles. A set comes after its subsets.
        let (all, mut splits) = (all_edges(&graph), vec![false; 1 << 12]);
        let is_short_cycle =
            |edges: &Vec<u32>| edges.len() as f64 <= two_log_n(&graph) && forms_a_cycle(&graph, edges);
        let cycles: Vec<usize> = subsets(&all)
            .filter(is_short_cycle)
            .map(|edges| edges.iter().map(|edge| 1 << edge).sum())
            .collect();
        for set in 0..splits.len() {
            splits[set] = set == 0 || cycles.iter().any(|&cycle| set & cycle == cycle && splits[set ^ cycle]);
        }
        let most = (0..splits.len()).filter(|&set| splits[set]).map(usize::count_ones).max().unwrap();
        assert_eq!(leftover(&graph), 12 - most as usize);
    }
}

/// In any order.
fn forms_a_cycle(graph: &Graph, edges: &[u32]) -> bool {
    let Some(&first) = edges.first() else { return false };
    let (mut walk, mut at) = (vec![first], graph.ends(first)[1]);
    while let Some(&next) =
        edges.iter().find(|&&edge| !walk.contains(&edge) && graph.ends(edge).contains(&at))
    {
        at ^= graph.ends(next)[0] ^ graph.ends(next)[1];
        walk.push(next);
    }
    walk.len() == edges.len() && is_simple_cycle(graph, &walk)
}

#[test]
fn the_search_and_the_exact_bound_end_at_100_000_edges() {
    let core = scattered(200, 300);
    // Loops at a vertex of their own change nothing but the size.
    let padded = |count: u32| {
        let edges = all_edges(&core).into_iter().map(|edge| core.ends(edge).into());
        unweighted(201, edges.chain((300..count).map(|_| (200, 200))))
    };
    let [small, below, above] = [300, 80_000, 100_000].map(|count| {
        let graph = padded(count);
        let outcome = solve(&graph, ID, &Options::new());
        (outcome.lower_bound.unwrap(), outcome.leftover.unwrap().len())
    });
    assert!(small.0 == below.0 && below.0 > above.0, "{small:?} {below:?} {above:?}");
    assert!(small.1 <= below.1 && below.1 < above.1, "{small:?} {below:?} {above:?}");
}
