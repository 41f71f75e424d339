//! Dory's algorithms as vertex programs.

mod ballot;
mod cut_counting;
pub(crate) mod k_ecss;
pub(crate) mod mst;
mod odds;
mod segments;
mod tap;
pub(crate) mod three_ecss;
pub(crate) mod two_ecss;

use super::simulator::{Kind, Message};
use crate::trace::{Candidate, Event};
use crate::{Graph, words};

static TOP_RATING: Kind = Kind::new("top {0}", "The top rating is {x}", "learn~ the top rating in a subtree")
    .with_result("learn~ the top rating of the whole network");

/// The greatest of a vertex's `ratings`, if it has any.
fn top_rating(ratings: impl Iterator<Item = i32>) -> Option<Message> {
    ratings.max().map(|rating| TOP_RATING.of([(rating + Message::RATING_OFFSET) as u32]))
}

fn rating_in(message: Message) -> i32 {
    message.at(0) as i32 - Message::RATING_OFFSET
}

fn describe_candidates(graph: &Graph, candidates: Vec<Candidate>) -> (Event, String) {
    let edges: Vec<_> = candidates.iter().map(|each| each.edge).collect();
    let verdict = words::agree(
        edges.len(),
        "has the top rating, and is the only candidate",
        "have the top rating, and are the candidates",
    );
    (Event::Candidates { candidates }, format!("{} {verdict}.", graph.edge_names(&edges)))
}
