use crate::Options;
use crate::catalog::{Algorithm, algorithms, find};
use crate::graph::{Graph, Random};
use crate::trace::Event;
use crate::view::network_design::skeleton::covering_edges;
use crate::view::progress::counters;
use crate::view::scene::{Role, Scene, Target};
use crate::view::timeline::Timeline;

fn recorded(algorithm: &Algorithm, example: usize) -> Timeline {
    let example = &algorithm.examples[example];
    let mut timeline = Timeline::new((example.graph)(), algorithm.id, &(example.options)()).unwrap();
    assert!(!timeline.record(|| true));
    timeline
}

fn snapshot(scene: &Scene) -> String {
    let edges: Vec<_> = scene.graph.shape().edges().map(|edge| (scene.role(edge), scene.tag(edge))).collect();
    let virtuals: Vec<_> = scene.live_virtuals().collect();
    for role in Role::ALL {
        let edges = scene.graph.shape().edges().filter(|&edge| scene.role(edge) == role);
        assert_eq!(scene.count(role), edges.count(), "{role:?}");
    }
    format!("{edges:?} {virtuals:?} {:?} {:?}", counters(scene), scene.outline())
}

#[test]
fn any_seek_shows_what_playing_forward_showed() {
    let mut random = Random::new(1);
    for algorithm in algorithms() {
        let scene = &mut recorded(algorithm, 0).scene;
        let mut at = |position| {
            scene.seek(position);
            (scene.position(), snapshot(scene))
        };
        let last = at(usize::MAX).0;
        let forward: Vec<_> = (0..=last).map(&mut at).collect();
        for _ in 0..200 {
            let position = random.below(last as u32 + 1) as usize;
            assert_eq!(at(position), forward[position], "{}", algorithm.id);
        }
    }
}

#[test]
fn the_last_scene_shows_the_outcome() {
    for (id, example) in [
        ("naive", 0),
        ("low-diameter", 0),
        ("dense-hybrid", 0),
        ("via-cycle-cover", 0),
        ("faster-longer-cycles", 1),
        ("tap", 0),
        ("greedy-tap", 2),
    ] {
        let mut timeline = recorded(find(id).unwrap(), example);
        timeline.scene.seek(usize::MAX);
        let (scene, outcome) = (&timeline.scene, timeline.outcome().unwrap());
        for (role, edges) in [(Role::Leftover, &outcome.leftover), (Role::Added, &outcome.edges)] {
            let edges = edges.as_deref().unwrap_or_default();
            assert_eq!(scene.count(role), edges.len(), "{id}");
            assert!(edges.iter().all(|&edge| scene.role(edge) == role), "{id}");
        }
        for (index, cycle) in (0..).zip(outcome.cycles.iter().flatten()) {
            assert_eq!(scene.cycle(index), cycle);
        }
        let unsettled =
            [Role::Carried, Role::Uncovered, Role::Candidate, Role::SetAside, Role::Idle, Role::Held]
                .map(|role| scene.count(role));
        assert_eq!((unsettled, scene.live_virtuals().count()), ([0; 6], 0), "{id}");
    }
}

#[test]
fn every_edges_history_ends_in_its_cycle_or_as_leftover() {
    let scene = &mut recorded(find("faster-longer-cycles").unwrap(), 0).scene;
    scene.seek(usize::MAX);
    for edge in scene.graph.shape().edges() {
        let ending = match scene.role(edge) {
            Role::InCycle => format!("In cycle {}", scene.tag(edge) + 1),
            _ => "Left over".to_owned(),
        };
        assert!(scene.history(Target::Edge(edge)).entries.last().unwrap().heading.ends_with(&ending));
    }
}

#[test]
fn the_outline_is_the_recursion_tree() {
    let scene = &mut recorded(find("faster-longer-cycles").unwrap(), 0).scene;
    let rows = scene.outline();
    assert_eq!((rows[0].title.as_str(), rows[0].indent), ("The whole graph", 0));
    for row in &rows[1..] {
        assert_eq!(row.indent, 1 + row.title.matches('.').count(), "{}", row.title);
        scene.seek(row.position);
        assert_eq!(scene.trail(), [format!("Level {}", row.indent + 1), row.title.clone()]);
    }
}

#[test]
fn the_edges_that_cover_a_tree_edge_are_sorted_by_their_ends_in_its_segment() {
    // A path of 16 whose second segment from the top spans vertices 4 to 7.
    let path = (1..16).map(|vertex| (vertex - 1, vertex, 1.0));
    let chords = [(4, 7, 9.0), (5, 12, 9.0), (1, 14, 9.0), (9, 11, 9.0)];
    let graph = Graph::new((0..16).map(|vertex| vertex.to_string()), path.chain(chords)).unwrap();
    let mut timeline = Timeline::new(graph, "segments", &Options::new()).unwrap();
    timeline.record(|| true);
    timeline.scene.seek(usize::MAX);
    assert_eq!(covering_edges(&timeline.scene, 5), Some([vec![17], vec![16], vec![15]]));
}

#[test]
fn the_edges_that_cover_a_tree_edge_stay_the_same_while_a_network_adds_some() {
    let scene = &mut recorded(find("congest-two-ecss").unwrap(), 0).scene;
    let formed = *scene.segments.last().unwrap();
    let [before, after] = [formed, usize::MAX].map(|position| {
        scene.seek(position);
        scene.graph.shape().edges().map(|edge| covering_edges(scene, edge)).collect::<Vec<_>>()
    });
    assert_eq!(before, after);
}

#[test]
fn a_run_that_is_cut_short_still_has_its_outcome() {
    let (algorithm, mut budget) = (find("naive").unwrap(), 0..5);
    let example = &algorithm.examples[0];
    let mut timeline = Timeline::new((example.graph)(), algorithm.id, &(example.options)()).unwrap();
    assert!(timeline.record(|| budget.next().is_some()));
    timeline.finish();
    assert!(!timeline.record(|| true));
    assert_eq!((timeline.scene.steps.len(), timeline.outcome()), (5, recorded(algorithm, 0).outcome()));
}
