//! Part II of Dory's §3.1: each tree edge learns the first of the offers that cover it.
//!
//! An offer's end can be below the tree edge in its segment, above it there, or in another segment.
//! Each of the three takes one phase.

use super::segments::Place;
use crate::algorithms::congest::protocols::{NOTHING, Pipeline, Rule};
use crate::algorithms::congest::simulator::*;
use crate::graph::EdgeId;
use crate::trace::Line;

static FOR_POSITION: Kind = Kind::new(
    "offer {2}",
    "For the tree edge at depth {n}, the least number below is {r}, of {e}",
    "learn~ the first offer from below for one tree edge",
);
static FOR_REST: Kind = Kind::new(
    "offer {1}",
    "For the highway from here down, the least number is {r}, of {e}",
    "learn~ the first offer so far for the rest of a highway",
);
static FOR_HIGHWAY: Kind = Kind::new(
    "offer {2}",
    "For the whole highway above {v}, the least number is {r}, of {e}",
    "learn~ a subtree's first offer for a whole highway",
)
.with_result("learn~ the first of all offers for a whole highway");

const FROM_BELOW: Phase = Phase {
    title: "short- and mid-range edges",
    line: "  short and mid range: pipe offers within the segment",
    narration: "An edge with an end in a segment offers itself to the tree edges that it covers above that end. The \
        offers go up in a pipeline, and only the least number for each tree edge goes on.",
    ending: Ending::Signalled,
};
const FROM_ABOVE: Phase = Phase {
    narration: "An edge that leaves a segment for one further down covers the rest of the highway. Such offers go to \
        the highway, and the least is handed down it.",
    ..FROM_BELOW
};
const FROM_AFAR: Phase = Phase {
    title: "long-range edges",
    line: "  long range: broadcast one offer for each highway",
    narration: "An edge with neither end in a segment covers all of its highway or none. So one offer for each highway \
        is enough, and everyone learns those.",
    ending: Ending::FromRoot,
};
pub(super) const LINES: &[Line] =
    &["FirstOffer: a tree edge learns its least offer", FROM_BELOW.line, FROM_AFAR.line];

/// A random number, and its edge to break ties.
pub(super) type Offer = (u64, EdgeId);

#[derive(Default)]
pub(super) struct Ballot {
    /// Those of the vertex's own edges.
    pub offers: Vec<(Port, Offer)>,
    /// For the tree edge above the vertex.
    pub first: Option<Offer>,
    /// By highway.
    pub long_range: Vec<Option<Offer>>,
    descending: Option<Offer>,
    heard: usize,
}

/// The state of a vertex that takes part.
pub(super) trait Voting {
    fn parts(&mut self) -> (&Place, &mut Ballot);
}

fn least(offers: [Option<Offer>; 2]) -> Option<Offer> {
    offers.into_iter().flatten().min()
}

fn offer_in(message: &Message, field: usize) -> Offer {
    (message.words[field], message.at(field + 1))
}

fn offers_upward(state: &mut impl Voting, _: &Site) -> Pipeline {
    let (place, ballot) = state.parts();
    let mut items = Vec::new();
    for position in (0..place.depth).filter(|_| !ballot.offers.is_empty()) {
        let covering = ballot.offers.iter().filter(|offer| place.reach(offer.0).from <= position);
        let first = covering.map(|offer| offer.1).min();
        items.extend(
            first.map(|(number, edge)| FOR_POSITION.wide([u64::from(position) + 1, number, edge.into()])),
        );
    }
    Pipeline::upcast(place.inner_tree(), Some(place.depth.into()), items, Rule::Least)
}

fn offers_downward(state: &mut impl Voting, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
    let (place, ballot) = state.parts();
    let (tree, onward) = (place.inner_tree(), place.highway_child());
    if let Cue::Mail(port, message) = cue {
        let offer = message.is(&FOR_REST).then(|| offer_in(&message, 0));
        ballot.first = least([ballot.first, offer.filter(|_| Some(port) == tree.parent)]);
        (ballot.descending, ballot.heard) = (least([ballot.descending, offer]), ballot.heard + 1);
    } else {
        let descending = ballot.offers.iter().filter(|offer| place.reach(offer.0).descends);
        (ballot.descending, ballot.heard) = (descending.map(|offer| offer.1).min(), 0);
    }
    let target = if place.is_on_highway() { onward } else { tree.parent };
    let is_complete = ballot.heard == tree.ports().filter(|&port| Some(port) != target).count();
    if is_complete {
        let message =
            ballot.descending.map_or(NOTHING.of([]), |(number, edge)| FOR_REST.wide([number, edge.into()]));
        out.send_all(&target, message);
    }
    is_complete
}

fn offers_to_highways(state: &mut impl Voting, site: &Site) -> Pipeline {
    let (place, ballot) = state.parts();
    let items = ballot.offers.iter().flat_map(|&(port, (number, edge))| {
        let descendants =
            place.reach(port).highways.iter().map(|&index| place.skeleton[index as usize].descendant);
        descendants.map(move |descendant| FOR_HIGHWAY.wide([descendant.into(), number, edge.into()]))
    });
    Pipeline::publish(site, items, Rule::Least)
}

fn note_highways(state: &mut impl Voting, _: &Site, pipeline: Pipeline) {
    let (place, ballot) = state.parts();
    ballot.long_range = vec![None; place.skeleton.len()];
    for item in &pipeline.items {
        place
            .highway_of(item.at(0))
            .into_iter()
            .for_each(|index| ballot.long_range[index] = Some(offer_in(item, 1)));
    }
    let own = place.own_highway().filter(|_| place.is_on_highway());
    ballot.first = least([ballot.first, own.and_then(|index| ballot.long_range[index])]);
}

pub(super) async fn find_first_offers<S: Voting>(
    net: &mut Conductor<'_>,
    states: &mut Local<S>,
) -> Result<(), Breach> {
    net.phase(&FROM_BELOW, states, offers_upward, |state, _, pipeline| {
        state.parts().1.first = pipeline.items.first().map(|item| offer_in(item, 1));
    })
    .await?;
    net.script(&FROM_ABOVE, states, offers_downward).await?;
    net.phase(&FROM_AFAR, states, offers_to_highways, note_highways).await
}
