//! What every algorithm owes its callers.

use crate::support::*;
use cyclescope::{Algorithm, Event, Family, Graph, Options, Run, Step, algorithms};
use proptest::prelude::*;

/// These refuse a graph that is not connected enough, not balanced, or too large for them.
fn may_refuse(algorithm: &Algorithm, graph: &Graph) -> bool {
    ["k-ecss", "three-ecss", "best-design", "eulerian"].contains(&algorithm.id)
        || algorithm.family == Family::Distributed
        || algorithm.family == Family::Sparsifier && graph.vertex_count() > 20_000
}

/// The algorithms that take `graph`. Any other must have the right to refuse it.
fn accepting(graph: &Graph) -> Vec<&'static str> {
    let accepts = |algorithm: &&Algorithm| {
        let refusal = Run::new(graph, algorithm.id, &Options::new()).err();
        assert!(refusal.is_none() || may_refuse(algorithm, graph), "{}: {refusal:?}", algorithm.id);
        refusal.is_none()
    };
    algorithms().iter().filter(accepts).map(|algorithm| algorithm.id).collect()
}

/// Each edge as two opposite arcs, which balances every vertex.
fn both_ways(graph: &Graph) -> Graph {
    directed(arcs(graph).flat_map(|(u, v, weight)| [(u, v, weight), (v, u, weight)]))
}

/// Holds every algorithm to `check` on random graphs, with a seed. Each must accept its share of them.
fn for_every_algorithm(check: impl Fn(&Graph, &str, u32)) {
    let ran = RunCounts::default();
    proptest!(cases(60), |(graph in multigraphs(14, 50), seed in 0..99u32)| {
        let runs = accepting(&graph).into_iter().map(|id| (graph.clone(), id));
        for (graph, id) in runs.chain([(both_ways(&graph), "eulerian")]) {
            check(&graph, id, seed);
            ran.add(id);
        }
    });
    algorithms().iter().for_each(|algorithm| ran.assert_at_least(algorithm.id, 15));
}

#[test]
fn stepping_changes_nothing_and_runs_repeat() {
    for_every_algorithm(|graph, id, seed| {
        let (options, taken) = (Options::new().with("seed", seed), seed as usize % 30);
        let steps: Vec<Step> = Run::new(graph, id, &options).unwrap().collect();
        let mut interrupted = Run::new(graph, id, &options).unwrap();
        assert_eq!(interrupted.by_ref().take(taken).collect::<Vec<_>>(), steps[..taken.min(steps.len())]);
        assert_eq!(interrupted.finish(), &solve(graph, id, &options));
        assert!(interrupted.next().is_none());
    });
}

#[test]
fn steps_nest_and_end_with_done() {
    for_every_algorithm(|graph, id, _| {
        let steps: Vec<Step> = Run::new(graph, id, &Options::new()).unwrap().collect();
        assert!(
            steps[0].depth == 0
                && steps.last().is_some_and(|last| last.event == Event::Done && last.depth == 0)
        );
        assert!(
            steps.windows(2).all(|pair| pair[1].depth <= pair[0].depth + u32::from(pair[0].title.is_some()))
        );
        assert!(steps.iter().all(|step| step.line > 0 && step.narration.ends_with('.')));
    });
}

#[test]
fn empty_and_edgeless_graphs_finish_with_a_remark() {
    let ran = [0, 1, 3].map(|size| {
        let graph = unweighted(size, []);
        let ids = accepting(&graph);
        ids.iter().for_each(|id| assert!(solve(&graph, id, &Options::new()).remark.is_some(), "{id}"));
        ids.len()
    });
    assert_eq!(ran, [34, 34, 20]);
}

#[test]
fn long_paths_rings_and_stars_overflow_no_stack() {
    const SIZE: u32 = 60_000;
    let path = || (1..SIZE).map(|vertex| (vertex - 1, vertex));
    let star = (1..SIZE).map(|vertex| (0, vertex));
    let graphs =
        [unweighted(SIZE, path()), unweighted(SIZE, path().chain([(0, SIZE - 1)])), unweighted(SIZE, star)];
    let ran = graphs.map(|graph| {
        let ids = accepting(&graph);
        ids.iter().for_each(|id| drop(solve(&graph, id, &Options::new())));
        ids.len()
    });
    assert_eq!(ran, [15, 16, 15]);
}

#[test]
fn mistakes_are_named() {
    let graph = unweighted(2, [(0, 1)]);
    let with = |name, value: f64| refusal(&graph, "faster-longer-cycles", &Options::new().with(name, value));
    assert!(refusal(&graph, "fastest", &Options::new()).contains("faster-longer-cycles"));
    assert!(with("epsilom", 0.5).contains("\"epsilom\""));
    assert!([0.0, 1.5, f64::NAN].iter().all(|&epsilon| with("epsilon", epsilon).contains("(0, 1]")));
    assert!(with("blocks", 2.5).contains("whole number from 2"));
    assert!(Graph::new(["a"], [(0, 1, 1.0)]).unwrap_err().to_string().contains("vertex 1"));
}
