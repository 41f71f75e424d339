//! What a problem says of a step for a student to predict: a prompt, answers, and a rule that judges them.

use super::scene::{Scene, Subject};
use crate::graph::Random;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The most answers that are listed. Any other edge can be chosen in the picture.
pub(crate) const MOST_OFFERED: usize = 6;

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

/// Whether an answer, by its index, is right, and why.
type Rule<'a> = Box<dyn Fn(u32) -> (bool, String) + 'a>;

pub(crate) enum Answers {
    /// A right edge, and others that are worth listing. The rule takes any edge.
    Edges(u32, Vec<u32>),
    Replies(Vec<String>),
}

pub(crate) struct Exercise<'a> {
    pub prompt: String,
    pub hint: &'static str,
    pub subject: Subject,
    pub answers: Answers,
    pub rule: Rule<'a>,
}

impl<'a> Exercise<'a> {
    pub fn yes_or_no(
        prompt: String,
        hint: &'static str,
        subject: Subject,
        truth: bool,
        reason: String,
    ) -> Self {
        Self {
            prompt,
            hint,
            subject,
            answers: Answers::Replies(vec!["Yes".to_owned(), "No".to_owned()]),
            rule: Box::new(move |reply| ((reply == 0) == truth, reason.clone())),
        }
    }
}

pub(crate) fn link_name(scene: &Scene, link: u32) -> String {
    match scene.virtual_edge(link) {
        Some(edge) => format!("{} (virtual)", scene.graph.pair_name(edge.ends)),
        None => scene.graph.edge_name(link),
    }
}

/// The first wrong answers by index would leave the right one last in most lists.
pub(crate) fn shuffled(scene: &Scene, links: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut links: Vec<u32> = links.collect();
    Random::new(scene.position() as u64).shuffle(&mut links);
    links
}
