use super::advice::suggestions;
use super::families::{self, FAMILIES};
use super::measured_run::{BoundKind, MeasuredRun};
use super::{figures, optimum};
use crate::catalog::find;
use crate::catalog::generators::{self, GENERATORS, generate};
use crate::check::Measure;
use crate::{Graph, Options, Run, algorithms};

fn generated(family: &str, vertices: u32, degree: u32) -> Graph {
    families::find(family).unwrap().generate(vertices, degree, "random", 1).unwrap().0
}

fn measured(graph: &Graph, id: &str) -> MeasuredRun {
    MeasuredRun::run(graph, Options::new(), id, &Options::new())
}

/// A run's one measure, with the value and kind of its bound.
fn reading(graph: &Graph, id: &str, measure: Measure) -> (f64, Option<(f64, BoundKind)>) {
    let found = measured(graph, id).findings.into_iter().find(|each| each.measure == measure).unwrap();
    (found.value, found.bound.map(|limit| (limit.value, limit.kind)))
}

#[test]
fn each_algorithm_is_offered_for_just_what_its_outcome_holds() {
    let graph = generated("regular", 16, 6);
    for algorithm in algorithms().iter().filter(|algorithm| !algorithm.profile.reads_directions) {
        let outcome = Run::new(&graph, algorithm.id, &Options::new()).unwrap().finish().clone();
        let held = [
            (Measure::Length, outcome.cycles.is_some()),
            (Measure::Leftover, outcome.leftover.is_some()),
            (Measure::Congestion, outcome.congestion.is_some()),
            (Measure::Ratio, outcome.weight.is_some() && outcome.lower_bound.is_some()),
            (Measure::Rounds, outcome.rounds.is_some()),
            (Measure::Operations, outcome.operations.is_some()),
        ];
        let held: Vec<_> = held.into_iter().filter(|each| each.1).map(|each| each.0).collect();
        let read: Vec<_> = measured(&graph, algorithm.id).findings.iter().map(|each| each.measure).collect();
        assert_eq!(read, held, "{}", algorithm.id);
        assert!(algorithm.profile.measures.iter().map(|each| each.0).eq(held), "{}", algorithm.id);
    }
}

#[test]
fn cycles_are_measured_against_their_checks() {
    let graph = generated("random", 64, 12);
    let outcome = Run::new(&graph, "naive", &Options::new()).unwrap().finish().clone();
    let longest = outcome.cycles.unwrap().iter().map(Vec::len).max().unwrap() as f64;
    assert_eq!(reading(&graph, "naive", Measure::Length), (longest, Some((12.0, BoundKind::Checked))));
    let leftover = outcome.leftover.unwrap().len() as f64;
    assert_eq!(reading(&graph, "naive", Measure::Leftover), (leftover, Some((128.0, BoundKind::Checked))));
    assert_eq!(
        reading(&graph, "low-diameter", Measure::Leftover),
        (384.0, Some((1280.0, BoundKind::Vacuous)))
    );
}

#[test]
fn rounds_have_an_asymptotic_bound_and_an_expected_ratio_has_none() {
    let graph = generated("hypercube", 16, 0);
    let rounds = Run::new(&graph, "congest-mst", &Options::new()).unwrap().finish().rounds.unwrap();
    // D, √n and log n are all 4.
    let expected = (rounds.into(), Some((32.0, BoundKind::Asymptotic)));
    assert_eq!(reading(&graph, "congest-mst", Measure::Rounds), expected);
    let outcome = Run::new(&graph, "k-ecss", &Options::new()).unwrap().finish().clone();
    let ratio = outcome.weight.unwrap() / outcome.lower_bound.unwrap();
    assert_eq!(reading(&graph, "k-ecss", Measure::Ratio), (ratio, None));
}

#[test]
fn a_refusal_keeps_its_reason_and_the_graphs_size() {
    let refused = measured(&generated("random", 40, 1), "congest-mst");
    assert!(refused.refusal.unwrap().contains("disconnected"));
    assert_eq!((refused.n, refused.m, refused.findings.len()), (40, 20, 0));
}

#[test]
fn every_generator_comes_near_the_size_and_degree_asked_for() {
    assert_eq!(FAMILIES.len(), GENERATORS.len());
    for (family, (vertices, degree)) in
        FAMILIES.iter().flat_map(|family| [(family, (101, 7)), (family, (240, 12))])
    {
        let (graph, options) = family.generate(vertices, degree, "unit", 3).unwrap();
        let n = family.nearest_size(vertices, degree);
        assert_eq!((graph.vertex_count(), family.nearest_size(n, degree)), (n as usize, n), "{}", family.id);
        assert!(n.abs_diff(vertices) < vertices / 3, "{}", family.id);
        let mean = 2.0 * graph.edge_count() as f64 / f64::from(n);
        assert!(!family.takes_degree || (mean / f64::from(degree) - 1.0).abs() < 0.2, "{}", family.id);

        let ends = |graph: &Graph| graph.shape().edges().map(|edge| graph.ends(edge)).collect::<Vec<_>>();
        let reseeded = generators::generate(family.id, &options.with("seed", 4)).unwrap();
        assert_eq!(ends(&graph) != ends(&reseeded), family.is_random, "{}", family.id);
    }
}

#[test]
fn a_checks_tag_is_not_serialized() {
    let outcome = Run::new(&generated("complete", 9, 0), "naive", &Options::new()).unwrap().finish().clone();
    let tagged = outcome.checks.iter().find(|check| check.promise.is_some()).unwrap();
    let fields = serde_json::to_value(tagged).unwrap();
    assert_eq!(
        fields.as_object().unwrap().keys().collect::<Vec<_>>(),
        ["bound", "claim", "holds", "measured"]
    );
}

#[test]
fn a_sparse_graph_gets_a_suggestion_and_a_tree_gets_none() {
    let naive = find("naive").unwrap();
    let triangle = generate("complete", &Options::new().with("vertices", 3)).unwrap();
    assert!(Run::new(&triangle, "naive", &Options::new()).unwrap().finish().remark.is_some());
    assert!(!suggestions(&triangle, naive).is_empty());
    assert!(suggestions(&generate("grid", &Options::new().with("rows", 1)).unwrap(), naive).is_empty());
}

#[test]
fn a_large_graph_is_tried_only_with_algorithms_that_are_quick() {
    let options = Options::new().with("vertices", 3000).with("edges", 30_000);
    let tried = suggestions(&generate("random", &options).unwrap(), find("low-diameter").unwrap());
    let ids: Vec<_> = tried.iter().map(|suggestion| suggestion.algorithm).collect();
    assert_eq!(ids, ["faster-longer-cycles"]);
}

#[test]
fn only_an_augmentation_has_its_weight_called_added() {
    let weight_is_called = |id| {
        let mut run = Run::new(&(find("tap").unwrap().examples[1].graph)(), id, &Options::new()).unwrap();
        figures::figures(run.finish(), find(id).unwrap().profile.output)
            .into_iter()
            .map(|row| row.0)
            .find(|name| name.starts_with("Weight"))
    };
    assert_eq!(weight_is_called("tap"), Some("Weight added"));
    for id in ["two-ecss", "k-ecss", "fault-tolerant-mst", "best-design", "congest-mst"] {
        assert_eq!(weight_is_called(id), Some("Weight"), "{id}");
    }
}

#[test]
fn a_result_is_compared_with_the_optimum_despite_bridges_and_components() {
    // Greedy takes the two cheap short edges and then needs the long one, which alone would have done.
    let path = (0..5).map(|vertex| (vertex, vertex + 1, 1.0));
    let rest = [(0, 5, 10.0), (0, 2, 3.0), (2, 4, 3.0), (5, 6, 7.0), (7, 8, 1.0)];
    let graph = Graph::new((0..9).map(|vertex| vertex.to_string()), path.chain(rest)).unwrap();
    let compare = |id| {
        let rivals = optimum::compare(&graph, id, &Options::new(), |_| {}).unwrap();
        rivals.iter().map(|rival| format!("{} {}", rival.title, rival.verdict)).collect::<Vec<_>>()
    };
    let [same_tree, any_tree] = [
        "The cheapest additions to this tree cost 10. These, at 16, cost 60% more.",
        "The lightest 2-edge-connected subgraph, on any tree, weighs 23. This tree with its additions, at 29, is 26.09% heavier.",
    ];
    assert_eq!(compare("greedy-tap"), [same_tree, any_tree]);
    assert!(
        compare("fault-tolerant-mst")[0].starts_with("The lightest 2-edge-connected subgraph weighs 23.")
    );
}
