use crate::Options;
use crate::catalog::{Family, algorithms};
use crate::graph::samples::random_multigraph;
use crate::graph::{Graph, Random};
use crate::trace::{Event, Vote};
use crate::view::exercise::Topic;
use crate::view::questions::{Answer, Offer, Question, first_in, judge};
use crate::view::scene::Role;
use crate::view::timeline::Timeline;

fn recorded(graph: Graph, id: &str, options: &Options) -> Option<Timeline> {
    let mut timeline = Timeline::new(graph, id, options).ok()?;
    timeline.record(|| true);
    Some(timeline)
}

fn all_questions(timeline: &mut Timeline) -> Vec<Question> {
    let mut questions: Vec<Question> = Vec::new();
    while let Some(next) =
        first_in(timeline, questions.last().map_or(0, |last| last.position + 1)..usize::MAX, &[])
    {
        questions.push(next);
    }
    questions
}

fn right_edges(timeline: &mut Timeline, question: &Question) -> Vec<u32> {
    let edges = timeline.scene.graph.shape().edges();
    let is_right = |&edge: &u32| judge(timeline, question.position, Answer::Edge(edge)).unwrap().is_right;
    edges.filter(is_right).collect()
}

fn graph(edges: &[(u32, u32, f64)]) -> Graph {
    let size = edges.iter().map(|&(u, v, _)| u.max(v) + 1).max().unwrap();
    Graph::new((0..size).map(|vertex| vertex.to_string()), edges.iter().copied()).unwrap()
}

#[test]
fn on_any_graph_the_rule_agrees_with_the_run() {
    let (mut random, mut topics) = (Random::new(8), Vec::new());
    for seed in 0..40 {
        let shape = random_multigraph(&mut random, 12, 6);
        let edges = shape
            .edges()
            .map(|edge| (shape.ends(edge)[0], shape.ends(edge)[1], f64::from(1 + random.below(4))));
        let graph = Graph::new(shape.vertices().map(|vertex| vertex.to_string()), edges).unwrap();
        let options = Options::new().with("seed", seed).with("bits", 5);
        for algorithm in algorithms().iter().filter(|each| each.family != Family::Distributed) {
            let Some(mut timeline) = recorded(graph.clone(), algorithm.id, &options) else { continue };
            for question in all_questions(&mut timeline) {
                topics.push(question.topic);
                let mut is_right =
                    |offer: &&Offer| judge(&mut timeline, question.position, offer.answer).unwrap().is_right;
                let rights = question.offers.iter().filter(&mut is_right).count();
                assert!(0 < rights && rights < question.offers.len(), "{}: {question:?}", algorithm.id);
                let mut expected = match &timeline.scene.step_at(question.position + 1).unwrap().event {
                    Event::Leftover { edges, vertices, .. } if !vertices.is_empty() => edges.clone(),
                    Event::Candidates { candidates } if algorithm.id != "greedy-tap" => {
                        candidates.iter().map(|each| each.edge).collect()
                    }
                    _ => {
                        assert!(rights == 1 || matches!(question.offers[0].answer, Answer::Edge(_)));
                        continue;
                    }
                };
                expected.sort_unstable();
                assert_eq!(right_edges(&mut timeline, &question), expected, "{}: {question:?}", algorithm.id);
            }
        }
    }
    use Topic::*;
    for topic in [Leftover, Pairing, SpanningTree, Rating, Vote, Xor, Coin] {
        assert!(topics.contains(&topic), "{topic:?} was never asked");
    }
}

#[test]
fn a_tally_is_asked_about_only_if_it_is_close() {
    let example = &crate::catalog::find("tap").unwrap().examples[0];
    let timeline = &mut recorded((example.graph)(), "tap", &(example.options)()).unwrap();
    let questions = all_questions(timeline);
    let mut asked = Vec::new();
    for position in 0..timeline.scene.steps.len() {
        let Some(&Event::Tally { votes, uncovered, joins, .. }) = timeline.scene.event_at(position + 1)
        else {
            continue;
        };
        let is_asked = questions.iter().any(|question| question.position == position);
        assert_eq!(is_asked, 4 * votes <= uncovered);
        if is_asked {
            assert_eq!(judge(timeline, position, Answer::Reply(0)).unwrap().is_right, joins);
        }
        asked.push(is_asked);
    }
    assert!(asked.contains(&true) && asked.contains(&false));
}

#[test]
fn any_edge_of_an_odd_bundle_may_be_left_over() {
    // The blocks are 0–2, 3–5 and 6–8. Vertex 0 has one edge inside, three into the second and two into the third.
    let star = [1, 3, 4, 5, 6, 8].map(|leaf| (0, leaf, 1.0));
    let timeline =
        &mut recorded(graph(&star), "faster-longer-cycles", &Options::new().with("blocks", 3)).unwrap();
    let question = first_in(timeline, 0..usize::MAX, &[]).unwrap();
    assert_eq!(right_edges(timeline, &question), [1, 2, 3]);
}

#[test]
fn ties_for_the_lightest_edge_are_all_right() {
    let square = graph(&[(0, 1, 1.0), (1, 2, 1.0), (0, 2, 1.0), (2, 3, 2.0), (3, 0, 2.0), (1, 3, 3.0)]);
    let timeline = &mut recorded(square, "two-ecss", &Options::new()).unwrap();
    let questions = all_questions(timeline);
    let rights: Vec<_> = questions[..3].iter().map(|question| right_edges(timeline, question)).collect();
    assert_eq!(rights, [vec![0, 1, 2], vec![1, 2], vec![3, 4]]);
}

#[test]
fn a_vote_is_right_only_for_the_candidate_that_gets_it() {
    let example = &crate::catalog::find("tap").unwrap().examples[2];
    let timeline = &mut recorded((example.graph)(), "tap", &(example.options)()).unwrap();
    let questions = all_questions(timeline);
    let ballots: Vec<_> = questions.iter().filter(|question| question.topic == Topic::Vote).collect();
    assert!(!ballots.is_empty());
    for question in ballots {
        let Event::Votes { votes } = timeline.scene.step_at(question.position + 1).unwrap().event.clone()
        else {
            panic!()
        };
        let cast = votes.iter().find(|vote| question.subject.links == [vote.tree_edge]).unwrap();
        assert_eq!(right_edges(timeline, question), [cast.candidate]);
    }
}

#[test]
fn asking_leaves_the_scene_alone_and_skips_what_it_is_told_to() {
    let example = &crate::catalog::find("two-ecss").unwrap().examples[0];
    let timeline = &mut recorded((example.graph)(), "two-ecss", &(example.options)()).unwrap();
    timeline.scene.seek(3);
    let question = first_in(timeline, 0..usize::MAX, &[Topic::SpanningTree]).unwrap();
    assert_eq!(question.topic, Topic::Rating);
    for no_answer in [Answer::Reply(0), Answer::Edge(u32::MAX)] {
        assert!(judge(timeline, question.position, no_answer).is_none());
    }
    assert_eq!((timeline.scene.position(), timeline.scene.count(Role::Tree)), (3, 2));
}
