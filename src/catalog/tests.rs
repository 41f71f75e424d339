use super::generators::generate;
use super::*;
use crate::{Event, Graph, OptionRange, Options};
use std::collections::HashSet;
use std::mem::{Discriminant, discriminant};

fn random_graph(seed: u32) -> Graph {
    let options = Options::new().with("vertices", 30).with("edges", 25 + 9 * seed).with("weights", "random");
    generate("random", &options.with("seed", seed)).unwrap()
}

fn kinds(graph: &Graph, id: &str, options: &Options) -> HashSet<Discriminant<Event>> {
    Run::new(graph, id, options).unwrap().map(|step| discriminant(&step.event)).collect()
}

#[test]
fn every_kind_of_step_occurs_on_the_first_example() {
    for algorithm in algorithms() {
        let example = &algorithm.examples[0];
        // One has an unweighted and a weighted form, and the other a fallback, with an example for each.
        let forms = if ["congest-three-ecss", "low-diameter"].contains(&algorithm.id) { 2 } else { 1 };
        let examples = algorithm.examples[..forms].iter();
        let shown: HashSet<_> =
            examples.flat_map(|each| kinds(&(each.graph)(), algorithm.id, &(each.options)())).collect();
        for seed in 0..30 {
            for step in
                Run::new(&random_graph(seed), algorithm.id, &(example.options)()).into_iter().flatten()
            {
                assert!(
                    shown.contains(&discriminant(&step.event)),
                    "{} lacks {:?}",
                    algorithm.id,
                    step.event
                );
            }
        }
    }
}

#[test]
fn every_example_finds_something_and_passes_its_checks() {
    for algorithm in algorithms() {
        for example in algorithm.examples {
            let mut run = Run::new(&(example.graph)(), algorithm.id, &(example.options)()).unwrap();
            let outcome = run.finish();
            assert_eq!(outcome.remark, None, "{} on {}", algorithm.id, example.title);
            assert!(outcome.checks.iter().all(|check| check.holds), "{} on {}", algorithm.id, example.title);
        }
    }
}

#[test]
fn the_voting_example_has_a_candidate_that_gets_votes_and_still_fails() {
    let example = &find("tap").unwrap().examples[0];
    let mut run = Run::new(&(example.graph)(), "tap", &(example.options)()).unwrap();
    assert!(run.any(|step| matches!(step.event, Event::Tally { joins: false, .. })));
}

#[test]
fn no_line_of_pseudocode_stands_twice() {
    for algorithm in algorithms() {
        let lines = algorithm.pseudocode();
        assert_eq!(lines.iter().collect::<HashSet<_>>().len(), lines.len(), "{}", algorithm.id);
    }
}

#[test]
fn generators_make_the_graphs_they_name() {
    let expectations = [
        ("complete", 9, 36, Some(8)),
        ("grid", 24, 38, None),
        ("hypercube", 16, 32, Some(4)),
        ("random", 24, 80, None),
        ("regular", 20, 60, Some(6)),
        ("ring-of-cliques", 24, 64, None),
    ];
    for (id, vertices, edges, degree) in expectations {
        let graph = generate(id, &Options::new()).unwrap();
        let shape = graph.shape();
        let pairs = shape.edges().map(|edge| shape.ends(edge)).filter(|[u, v]| u != v);
        let distinct: HashSet<_> = pairs.map(|[u, v]| (u.min(v), u.max(v))).collect();
        assert_eq!(
            (shape.vertex_count(), shape.edge_count(), distinct.len()),
            (vertices, edges, edges),
            "{id}"
        );
        assert!(
            degree.is_none_or(|degree| shape.vertices().all(|vertex| shape.degree(vertex) == degree)),
            "{id}"
        );
    }
    let geometric = generate("geometric", &Options::new().with("vertices", 1000).with("degree", 18)).unwrap();
    assert!((8500..9500).contains(&geometric.edge_count()), "{}", geometric.edge_count());
}

#[test]
fn a_generated_directed_graph_is_balanced() {
    let graph = generate("balanced", &Options::new().with("weights", "random")).unwrap();
    assert_eq!((graph.is_directed(), graph.edge_count()), (true, 40));
    assert!(Run::new(&graph, "eulerian", &Options::new()).is_ok());
}

#[test]
fn generators_follow_their_seed_and_refuse_the_impossible() {
    let edges = |seed: u32| {
        let graph = generate("regular", &Options::new().with("seed", seed)).unwrap();
        graph.shape().edges().map(|edge| graph.ends(edge)).collect::<Vec<_>>()
    };
    assert_eq!(edges(1), edges(1));
    assert_ne!(edges(1), edges(2));
    let refusal = |id, options: Options| generate(id, &options).unwrap_err().to_string();
    assert!(
        refusal("regular", Options::new().with("vertices", 9).with("degree", 3)).contains("must be even")
    );
    assert!(refusal("random", Options::new().with("vertices", 4)).contains("at most 6 edges"));
}

#[test]
fn each_entry_declares_what_its_runs_do() {
    for algorithm in algorithms() {
        let (example, profile) = (&algorithm.examples[0], &algorithm.profile);
        let mut run = Run::new(&(example.graph)(), algorithm.id, &(example.options)()).unwrap();
        let deepest = run.by_ref().map(|step| step.depth as usize).max().unwrap();
        assert!(profile.sections.len() <= deepest, "{}", algorithm.id);
        let outcome = run.finish();
        let is_there = match profile.output {
            Output::Decomposition => outcome.leftover.is_some(),
            Output::Cover => outcome.congestion.is_some(),
            Output::Sparsifier => algorithm.family == Family::Sparsifier,
            Output::TreeCount => outcome.exact_log_determinant.is_some(),
            Output::Tree => {
                outcome.rounds.is_some() && outcome.cycles.is_none() && outcome.lower_bound.is_none()
            }
            Output::Augmentation => {
                outcome.tree.iter().flatten().all(|edge| !outcome.edges.as_ref().unwrap().contains(edge))
            }
            Output::Subgraph | Output::CutCover => {
                outcome.edges.as_ref().unwrap().len() >= (example.graph)().vertex_count()
            }
            Output::Search => outcome.optimal.is_some(),
            Output::Segments => outcome.segments.is_some(),
            Output::CutPairs => outcome.classes.is_some(),
        };
        assert!(is_there, "{} gives no {:?}", algorithm.id, profile.output);
    }
}

#[test]
fn a_sparsifier_can_use_every_sequential_decomposition() {
    let spec = find("degree-preserving").unwrap().options.iter().find(|spec| spec.name == "decomposition");
    let OptionRange::Choice { choices } = spec.unwrap().range else { panic!("it is a choice") };
    let decompositions = algorithms().iter().filter(|each| each.family == Family::Decomposition);
    assert_eq!(choices.iter().copied().collect::<HashSet<_>>(), decompositions.map(|each| each.id).collect());
}

#[test]
fn on_its_example_the_sketch_keeps_fixed_vectors_far_better_than_plain_cycle_sampling() {
    let example = &find("spectral-sketch").unwrap().examples[0];
    let [sketch, plain] = ["spectral-sketch", "degree-preserving"]
        .map(|id| Run::new(&(example.graph)(), id, &(example.options)()).unwrap().finish().errors.unwrap());
    assert!(
        sketch.edges.abs_diff(plain.edges) <= 3 && 2.0 * sketch.quadratic < plain.quadratic,
        "{sketch:?} {plain:?}"
    );
    assert!(3.0 * sketch.quadratic < sketch.spectral, "{sketch:?}");
}

#[test]
fn each_half_of_the_hybrid_takes_a_good_share_of_its_example() {
    let example = &find("dense-hybrid").unwrap().examples[0];
    let (graph, mut halves) = ((example.graph)(), vec![0]);
    for step in Run::new(&graph, "dense-hybrid", &(example.options)()).unwrap() {
        match step.event {
            Event::HandOver { .. } => halves.push(0),
            Event::Cycle { edges, .. } => *halves.last_mut().unwrap() += edges.len(),
            _ => {}
        }
    }
    assert!(halves.len() == 2 && halves.iter().all(|edges| 4 * edges > graph.edge_count()), "{halves:?}");
}

#[test]
fn every_algorithm_stands_under_one_problem() {
    let ways = problems::PROBLEMS.iter().flat_map(|problem| problem.ways);
    let mut listed: Vec<&str> = ways
        .flat_map(|way| [way.id].into_iter().chain(way.by_messages).chain(way.tools.iter().copied()))
        .collect();
    let mut all: Vec<&str> = algorithms().iter().map(|algorithm| algorithm.id).collect();
    listed.sort_unstable();
    all.sort_unstable();
    assert_eq!(listed, all);
}
