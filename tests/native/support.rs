use cyclescope::{Graph, Options, Outcome, ParseOptions, Run};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Seeded, so that a failure can be repeated and a green run stays green.
pub fn cases(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn graph_of(size: u32, edges: impl IntoIterator<Item = (u32, u32, f64)>) -> Graph {
    Graph::new((0..size).map(|vertex| format!("v{vertex}")), edges).unwrap()
}

pub fn unweighted(size: u32, edges: impl IntoIterator<Item = (u32, u32)>) -> Graph {
    graph_of(size, edges.into_iter().map(|(u, v)| (u, v, 1.0)))
}

pub fn without_weights(graph: &Graph) -> Graph {
    unweighted(graph.vertex_count() as u32, arcs(graph).map(|(u, v, _)| (u, v)))
}

pub fn directed(arcs: impl IntoIterator<Item = (u32, u32, f64)>) -> Graph {
    let rows: String = arcs.into_iter().map(|(u, v, weight)| format!("v{u},v{v},{weight}\n")).collect();
    let mut options = ParseOptions::default();
    options.directed = true;
    Graph::parse(format!("source,target,weight\n{rows}"), &options).unwrap()
}

/// Each gap round the ring has its own weight, which keeps it balanced.
pub fn circulant(size: u32, gaps: u32) -> Graph {
    directed(
        (0..size).flat_map(|u| (1..=gaps).map(move |gap| (u, (u + gap) % size, 1.0 + f64::from(gap) / 7.0))),
    )
}

pub fn complete(size: u32) -> Graph {
    unweighted(size, (0..size).flat_map(|u| (0..u).map(move |v| (u, v))))
}

/// Numbers below a limit that look random, and are the same every time.
pub fn dice(mut state: u64) -> impl FnMut(u32) -> u32 {
    move |limit| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as u32 % limit
    }
}

pub fn shuffled<T>(mut items: Vec<T>, below: &mut impl FnMut(u32) -> u32) -> Vec<T> {
    (1..items.len()).for_each(|last| items.swap(last, below(last as u32 + 1) as usize));
    items
}

/// A multigraph whose ends look random.
pub fn scattered(size: u32, edges: u32) -> Graph {
    let mut below = dice(1);
    unweighted(size, (0..edges).map(|_| (below(size), below(size))))
}

/// Ends are drawn freely, so loops, parallel edges, bridges and several components all occur.
pub fn multigraphs(most_vertices: u32, most_edges: usize) -> impl Strategy<Value = Graph> {
    let weight = prop_oneof![1 => Just(0.0), 4 => (1..6).prop_map(f64::from), 4 => 0.01..50.0];
    (1..=most_vertices).prop_flat_map(move |size| {
        let edges = prop::collection::vec((0..size, 0..size, weight.clone()), 0..=most_edges);
        edges.prop_map(move |edges| graph_of(size, edges))
    })
}

pub fn all_edges(graph: &Graph) -> Vec<u32> {
    (0..graph.edge_count() as u32).collect()
}

pub fn arcs(graph: &Graph) -> impl Iterator<Item = (u32, u32, f64)> {
    all_edges(graph).into_iter().map(|edge| (graph.ends(edge)[0], graph.ends(edge)[1], graph.weight(edge)))
}

/// Runs to the end, and requires the run's own checks to hold.
pub fn solve(graph: &Graph, id: &str, options: &Options) -> Outcome {
    let outcome = Run::new(graph, id, options).unwrap().finish().clone();
    assert!(
        !outcome.checks.is_empty() && outcome.checks.iter().all(|check| check.holds),
        "{id}: {:#?}",
        outcome.checks
    );
    outcome
}

pub fn refusal(graph: &Graph, id: &str, options: &Options) -> String {
    Run::new(graph, id, options).err().expect("the run should be refused").to_string()
}

pub fn sorted(edges: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut edges: Vec<u32> = edges.into_iter().collect();
    edges.sort_unstable();
    edges
}

/// Counts the runs that were not refused, so that a test cannot pass by skipping them.
#[derive(Default)]
pub struct RunCounts(RefCell<BTreeMap<String, u32>>);

impl RunCounts {
    pub fn add(&self, id: &str) {
        *self.0.borrow_mut().entry(id.to_owned()).or_default() += 1;
    }

    pub fn assert_at_least(&self, id: &str, least: u32) {
        let counts = self.0.borrow();
        assert!(counts.get(id).copied().unwrap_or(0) >= least, "{id} ran under {least} times: {counts:?}");
    }
}
