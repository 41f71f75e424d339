//! Questions about the step that comes next, for a student to predict.
//!
//! An answer is judged by the algorithm's rule and not by what this run happens to do, so where the
//! paper leaves a choice, every choice is right.

mod cuts;
mod cycles;
mod sampling;
mod trees;

use crate::catalog::Family;
use crate::graph::Random;
use crate::scene::{Register, Scene, Timeline};
use crate::trace::Event;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use tsify::Tsify;

/// The most answers that are listed. Any other edge can be chosen in the picture.
const MOST_OFFERED: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Topic {
    Leftover,
    Pairing,
    SpanningTree,
    Rating,
    Vote,
    Tally,
    Xor,
    Coin,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", content = "index", rename_all = "kebab-case")]
pub(crate) enum Answer {
    /// A real or virtual edge.
    Edge(u32),
    /// One of the replies in words, by its place among the offers.
    Reply(u32),
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Offer {
    label: String,
    answer: Answer,
}

/// What a question is about, to be marked in the picture.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub(crate) struct Subject {
    pub links: Vec<u32>,
    pub vertices: Vec<u32>,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Question {
    /// The position at which it is asked. The next step answers it.
    position: usize,
    topic: Topic,
    prompt: String,
    /// The rule to apply, for a student who meets it here first.
    hint: &'static str,
    subject: Subject,
    offers: Vec<Offer>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Judgement {
    is_right: bool,
    reason: String,
}

/// Whether an answer, by its index, is right, and why.
type Rule<'a> = Box<dyn Fn(u32) -> (bool, String) + 'a>;

enum Answers {
    /// A right edge, and others that are worth listing. The rule takes any edge.
    Edges(u32, Vec<u32>),
    Replies(Vec<String>),
}

struct Riddle<'a> {
    prompt: String,
    hint: &'static str,
    subject: Subject,
    answers: Answers,
    rule: Rule<'a>,
}

impl Subject {
    fn links(links: &[u32]) -> Self {
        Self { links: links.to_vec(), vertices: Vec::new() }
    }
}

impl<'a> Riddle<'a> {
    fn yes_or_no(prompt: String, hint: &'static str, subject: Subject, truth: bool, reason: String) -> Self {
        Self {
            prompt,
            hint,
            subject,
            answers: Answers::Replies(vec!["Yes".to_owned(), "No".to_owned()]),
            rule: Box::new(move |reply| ((reply == 0) == truth, reason.clone())),
        }
    }

    /// Edges are listed by index, so that their order gives nothing away.
    fn offers(&self, scene: &Scene) -> Vec<Offer> {
        match &self.answers {
            Answers::Replies(replies) => (0..)
                .zip(replies)
                .map(|(index, label)| Offer { label: label.clone(), answer: Answer::Reply(index) })
                .collect(),
            Answers::Edges(right, others) => {
                let others = others.iter().filter(|&other| other != right).take(MOST_OFFERED - 1);
                let mut links: Vec<u32> = others.chain([right]).copied().collect();
                links.sort_unstable();
                let offer = |link| Offer {
                    label: link_name(scene, link) + &draw_of(scene, link),
                    answer: Answer::Edge(link),
                };
                links.into_iter().map(offer).collect()
            }
        }
    }
}

fn link_name(scene: &Scene, link: u32) -> String {
    match scene.virtual_edge(link) {
        Some(edge) => format!("{} (virtual)", scene.graph.pair_name(edge.ends)),
        None => scene.graph.edge_name(link),
    }
}

/// A small picture may have no room for every candidate's card.
fn draw_of(scene: &Scene, link: u32) -> String {
    let Some(Event::Numbers { numbers }) = scene.remembered(Register::NumbersStep) else {
        return String::new();
    };
    let draw = numbers.iter().find(|draw| draw.candidate == link);
    draw.map(|draw| format!(" drew {:.3}", draw.number)).unwrap_or_default()
}

/// The first wrong answers by index would leave the right one last in most lists.
fn shuffled(scene: &Scene, links: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut links: Vec<u32> = links.collect();
    Random::new(scene.position() as u64).shuffle(&mut links);
    links
}

fn topic_of(event: &Event) -> Option<Topic> {
    Some(match event {
        Event::Leftover { .. } | Event::SetAside { .. } => Topic::Leftover,
        Event::VirtualEdge { .. } | Event::Cycle { .. } | Event::ClosedWalk { .. } => Topic::Pairing,
        Event::TreeEdge { .. } => Topic::SpanningTree,
        Event::Candidates { .. } => Topic::Rating,
        Event::Votes { .. } => Topic::Vote,
        Event::Tally { .. } => Topic::Tally,
        Event::Xor { .. } => Topic::Xor,
        Event::Coin { .. } => Topic::Coin,
        _ => return None,
    })
}

/// The riddle that the step after the one shown would solve.
fn riddle(timeline: &Timeline) -> Option<Riddle<'_>> {
    // A network's steps report what its vertices have long since decided.
    let algorithm = timeline.algorithm.filter(|algorithm| algorithm.family != Family::Distributed)?;
    let scene = &timeline.scene;
    let step = scene.step_at(scene.position() + 1)?;
    match &step.event {
        Event::Leftover { edges, vertices, .. } if !vertices.is_empty() => cycles::peeling(scene, edges[0]),
        Event::Leftover { replaces, .. } | Event::SetAside { replaces, .. } => {
            cycles::odd_one(scene, replaces)
        }
        Event::VirtualEdge { replaces, .. } => cycles::pairing(scene, replaces, false, step),
        Event::Cycle { replaces, .. } | Event::ClosedWalk { replaces, .. } => {
            cycles::pairing(scene, replaces, true, step)
        }
        Event::TreeEdge { edge } => Some(trees::lightest(scene, *edge)),
        Event::Candidates { candidates } if scene.is_about_cuts() => cuts::rating(scene, candidates),
        Event::Candidates { candidates } => trees::rating(scene, candidates),
        Event::Votes { votes } => trees::vote(scene, votes),
        Event::Tally { candidate, votes, uncovered, joins } => {
            Some(trees::tally(scene, *candidate, [*votes, *uncovered], *joins))
        }
        Event::Xor { edge, label, inputs } => cuts::xor(scene, *edge, label, inputs),
        Event::Coin { cycle, weights, .. } => {
            sampling::coin(scene, cycle, weights, algorithm.reads_directions())
        }
        _ => None,
    }
}

/// Lets `look` seek, and leaves the scene as it was.
fn peek<T>(timeline: &mut Timeline, look: impl FnOnce(&mut Timeline) -> T) -> T {
    let shown = timeline.scene.position();
    let seen = look(timeline);
    timeline.scene.seek(shown);
    seen
}

/// The first question at a position in `range`, on any topic but the `skipped`.
pub(crate) fn first_in(timeline: &mut Timeline, range: Range<usize>, skipped: &[Topic]) -> Option<Question> {
    peek(timeline, |timeline| {
        (range.start..range.end.min(timeline.scene.steps().len())).find_map(|position| {
            let event = &timeline.scene.steps()[position].event;
            let topic = topic_of(event).filter(|topic| !skipped.contains(topic))?;
            timeline.scene.seek(position);
            let riddle = riddle(timeline)?;
            let offers = Some(riddle.offers(&timeline.scene)).filter(|offers| offers.len() > 1)?;
            let Riddle { prompt, hint, subject, .. } = riddle;
            Some(Question { position, topic, prompt, hint, subject, offers })
        })
    })
}

/// `None` if that is no kind of answer to the question at `position`.
pub(crate) fn judge(timeline: &mut Timeline, position: usize, answer: Answer) -> Option<Judgement> {
    peek(timeline, |timeline| {
        timeline.scene.seek(position);
        let (riddle, scene) = (riddle(timeline)?, &timeline.scene);
        let exists = |link| (link as usize) < scene.graph.edge_count() || scene.virtual_edge(link).is_some();
        let (is_right, reason) = match (&riddle.answers, answer) {
            (Answers::Edges(..), Answer::Edge(link)) if exists(link) => (riddle.rule)(link),
            (Answers::Replies(replies), Answer::Reply(reply)) if (reply as usize) < replies.len() => {
                (riddle.rule)(reply)
            }
            _ => return None,
        };
        Some(Judgement { is_right, reason })
    })
}

#[cfg(test)]
mod tests;
