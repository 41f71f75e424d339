//! Questions about the step that comes next, for a student to predict.
//!
//! An answer is judged by the algorithm's rule and not by what this run happens to do, so where the
//! paper leaves a choice, every choice is right.

use super::exercise::{Answers, Exercise, MOST_OFFERED, Topic, link_name};
use super::meaning::Query;
use super::scene::{Register, Scene, Subject};
use super::steps::consult;
use super::timeline::Timeline;
use crate::trace::Event;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use tsify::Tsify;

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
    pub answer: Answer,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Question {
    /// The position at which it is asked. The next step answers it.
    pub position: usize,
    pub topic: Topic,
    prompt: String,
    /// The rule to apply, for a student who meets it here first.
    hint: &'static str,
    pub subject: Subject,
    pub offers: Vec<Offer>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Judgement {
    pub is_right: bool,
    reason: String,
}

impl Exercise<'_> {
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

/// A small picture may have no room for every candidate's card.
fn draw_of(scene: &Scene, link: u32) -> String {
    let Some(Event::Numbers { numbers }) = scene.remembered(Register::NumbersStep) else {
        return String::new();
    };
    let draw = numbers.iter().find(|draw| draw.candidate == link);
    draw.map(|draw| format!(" drew {:.3}", draw.number)).unwrap_or_default()
}

/// The exercise that the step after the one shown would solve.
fn exercise(scene: &Scene) -> Option<Exercise<'_>> {
    // A network's steps report what its vertices have long since decided.
    let step = scene.step_at(scene.position() + 1).filter(|_| !scene.passes_messages())?;
    let mut exercise = None;
    consult(step, Query::Exercise(scene, &mut exercise));
    exercise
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
        (range.start..range.end.min(timeline.scene.steps.len())).find_map(|position| {
            let mut topic = None;
            timeline.scene.steps.release();
            consult(timeline.scene.step_at(position + 1)?, Query::Topic(&mut topic));
            let topic = topic.filter(|topic| !skipped.contains(topic))?;
            timeline.scene.seek(position);
            let exercise = exercise(&timeline.scene)?;
            // Where every offer is right, there is nothing to work out.
            let offers = Some(exercise.offers(&timeline.scene)).filter(|offers| {
                offers.iter().any(|&Offer { answer: Answer::Edge(index) | Answer::Reply(index), .. }| {
                    !(exercise.rule)(index).0
                })
            })?;
            let Exercise { prompt, hint, subject, .. } = exercise;
            Some(Question { position, topic, prompt, hint, subject, offers })
        })
    })
}

/// `None` if that is no kind of answer to the question at `position`.
pub(crate) fn judge(timeline: &mut Timeline, position: usize, answer: Answer) -> Option<Judgement> {
    peek(timeline, |timeline| {
        timeline.scene.seek(position);
        let (exercise, scene) = (exercise(&timeline.scene)?, &timeline.scene);
        let exists = |link| (link as usize) < scene.graph.edge_count() || scene.virtual_edge(link).is_some();
        let (is_right, reason) = match (&exercise.answers, answer) {
            (Answers::Edges(..), Answer::Edge(link)) if exists(link) => (exercise.rule)(link),
            (Answers::Replies(replies), Answer::Reply(reply)) if (reply as usize) < replies.len() => {
                (exercise.rule)(reply)
            }
            _ => return None,
        };
        Some(Judgement { is_right, reason })
    })
}
