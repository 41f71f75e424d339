//! The iterations of Dory's §3.1: their phases, and what is shown of them.

mod voter;

pub(super) use voter::Voter;

use super::ballot::find_first_offers;
use super::segments::Place;
use crate::algorithms::congest::simulator::*;
use crate::graph::EdgeId;
use crate::trace::{Candidate, Event, Line};
use crate::words;

const FREE: Phase = Phase {
    title: "cost-effectiveness",
    line: "add every edge of weight 0",
    narration: "Edges of weight 0 outside the tree join at once. Everyone learns whether there are any.",
    ending: Ending::FromRoot,
};
const REPEAT: Line = "repeat while an edge would cover something:";
const NOMINATE: Phase = Phase {
    title: "candidates",
    line: "  top-rated edges stand, and draw numbers",
    narration: "Each edge is rated by its uncovered tree edges ÷ its weight, raised to the next power of 2. Everyone \
        learns the top rating, or that no edge covers anything more.",
    ending: Ending::FromRoot,
};
const DRAW: Phase = Phase {
    narration: "One end of each candidate draws a random number, and tells the other.",
    ending: Ending::OneRound,
    ..NOMINATE
};
const CAST: Phase = Phase {
    title: "count votes",
    line: "  vote by FirstOffer; ≥ ⅛ of its votes adds e",
    narration: "Each uncovered tree edge votes for the first candidate that covers it, and says so within its segment.",
    ending: Ending::Signalled,
};
const CAST_AFAR: Phase = Phase {
    narration: "Each highway tells everyone how many of its edges voted for its long-range candidate.",
    ending: Ending::FromRoot,
    ..CAST
};
const TALLY: Phase = Phase {
    narration: "The two ends of each candidate add up the votes from their halves of its path.",
    ending: Ending::OneRound,
    ..CAST
};
const UPDATE: Phase = Phase {
    title: "cost-effectiveness",
    line: "  mark the covered by FirstOffer; rate anew",
    narration: "Tree edges that have just been covered say so within their segment.",
    ending: Ending::Signalled,
};
const UPDATE_AFAR: Phase = Phase {
    narration: "Each highway that has changed tells everyone how many of its edges are still uncovered.",
    ending: Ending::FromRoot,
    ..UPDATE
};
const RATE: Phase = Phase {
    narration: "The two ends of each edge outside the tree add up the uncovered edges on their halves of its path.",
    ending: Ending::OneRound,
    ..UPDATE
};
pub(super) const LINES: &[Line] = &[FREE.line, REPEAT, NOMINATE.line, CAST.line, UPDATE.line];

/// Augments the tree, and also returns the number of iterations.
pub(super) async fn augment(
    net: &mut Conductor<'_>,
    places: Local<Place>,
) -> Result<(Local<Voter>, u32), Breach> {
    let mut voters = net.map(places, Voter::new);
    let why = "An edge outside the tree covers the tree path between its ends. The aim is to cover every tree edge cheaply.";
    net.stage(FREE.line, "First count", why).await;
    net.phase(&FREE, &mut voters, Voter::ask_for_free_edges, |voter, _, total| {
        voter.has_free_edges = total.value.is_some()
    })
    .await?;
    net.report(|| {
        (Event::Tree { edges: uncovered(net, &voters) }, "So far, no tree edge is covered.".to_owned())
    })
    .await;
    if net.agreed(&voters, |voter, _| voter.has_free_edges)? {
        report_added(net, &voters, ["weighs nothing, so it joins", "weigh nothing, so they join"]).await;
        cover(net, &mut voters).await?;
    }
    for iteration in 1.. {
        net.script(&RATE, &mut voters, Voter::rate).await?;
        net.phase(&NOMINATE, &mut voters, Voter::nominate, Voter::note_top).await?;
        let Some(top) = net.agreed(&voters, |voter, _| voter.top)? else { break };
        let opening = || format!("Iteration {iteration}: the top rating is {}.", words::power_of_two(top));
        net.iteration(REPEAT, iteration, opening).await;
        net.script(&DRAW, &mut voters, Voter::draw).await?;
        net.report(|| describe_candidates(net, &voters)).await;
        vote(net, &mut voters).await?;
        report_added(
            net,
            &voters,
            [
                "has an eighth of its votes or more, so it joins",
                "have an eighth of their votes or more, so they join",
            ],
        )
        .await;
        cover(net, &mut voters).await?;
    }
    let iterations = net.agreed(&voters, |voter, _| voter.iteration)?;
    Ok((voters, iterations))
}

async fn vote(net: &mut Conductor<'_>, voters: &mut Local<Voter>) -> Result<(), Breach> {
    find_first_offers(net, voters).await?;
    let (graph, narration) =
        (net.graph(), "Each vertex knows which candidate the tree edge above it votes for, if any.");
    net.learned(voters, "Vote of its tree edge", narration, |voter, _| match voter.choice() {
        Some(edge) => (graph.edge_name(edge), voter.place.tree.parent),
        None => (String::new(), None),
    })
    .await;
    net.phase(&CAST, voters, Voter::cast, Voter::note_votes).await?;
    net.phase(&CAST_AFAR, voters, Voter::publish_news, Voter::note_far_votes).await?;
    net.script(&TALLY, voters, Voter::tally).await?;
    net.each(voters, Voter::decide);
    Ok(())
}

/// Spreads the effect of the edges that have just joined.
async fn cover(net: &mut Conductor<'_>, voters: &mut Local<Voter>) -> Result<(), Breach> {
    find_first_offers(net, voters).await?;
    net.report(|| {
        let edges = net.edges_at(voters, |voter, _| voter.choice().and(voter.place.tree.parent));
        let narration = format!(
            "An offer from a new edge has reached {}, now covered.",
            words::count(edges.len(), "more tree edge")
        );
        (Event::Covered { edges }, narration)
    })
    .await;
    net.phase(&UPDATE, voters, Voter::announce_covered, Voter::note_covered).await?;
    net.phase(&UPDATE_AFAR, voters, Voter::publish_news, Voter::note_far_covered).await
}

pub(super) fn uncovered(net: &Conductor, voters: &Local<Voter>) -> Vec<EdgeId> {
    net.edges_at(voters, |voter, _| voter.place.tree.parent.filter(|_| voter.is_uncovered))
}

async fn report_added(net: &Conductor<'_>, voters: &Local<Voter>, [one, many]: [&str; 2]) {
    net.report(|| {
        let edges = net.edges_at(voters, |voter, _| voter.offering_ports());
        let narration =
            format!("{} {}.", net.graph().edge_names(&edges), words::agree(edges.len(), one, many));
        (Event::Added { edges }, narration)
    })
    .await;
}

fn describe_candidates(net: &Conductor, voters: &Local<Voter>) -> (Event, String) {
    let mut candidates = Vec::new();
    for (voter, site) in net.observe(voters) {
        let own = voter.ballot.offers.iter().filter(|offer| site.speaks_for(offer.0));
        candidates.extend(
            own.map(|&(port, (_, edge))| Candidate { edge, uncovered: voter.accounts[port].uncovered }),
        );
    }
    super::describe_candidates(net.graph(), candidates)
}
