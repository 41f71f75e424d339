//! What §4 and §5 share: choosing candidates, and tossing coins for them with ever better odds.

use super::{describe_candidates, rating_in, top_rating};
use crate::algorithms::congest::protocols::{Total, greatest};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::network_design::activation::Odds;
use crate::algorithms::network_design::tap::rating;
use crate::graph::Random;
use crate::trace::{Candidate, Line};
use crate::words;

const NOMINATE: Phase = Phase {
    title: "candidates",
    line: "  candidates: top cuts ÷ weight, rounded up to 2^j",
    narration: "Everyone learns the top rating, or that no edge covers a cut any more.",
    ending: Ending::FromRoot,
};
const TOSS: Line = "  each is active with probability p ≈ 1/m, 2/m, 4/m, …";
pub(super) const LINES: &[Line] = &[NOMINATE.line, TOSS];

/// A vertex's edges in the race to be added.
pub(super) struct Entrant {
    /// The ports that it speaks for whose edges cover cuts, and how many.
    pub useful: Vec<(Port, u32)>,
    pub odds: Odds,
    coins: Random,
    top: Option<i32>,
    pub iterations: u32,
}

pub(super) trait Racing {
    fn entrant(&self) -> &Entrant;
    fn entrant_mut(&mut self) -> &mut Entrant;
}

impl Entrant {
    pub fn new(site: &Site) -> Self {
        let odds = Odds::new(site.backbone.vertex_count as usize, site.backbone.edge_count as usize);
        Self { useful: Vec::new(), odds, coins: site.coins(1), top: None, iterations: 0 }
    }

    fn candidates(&self, site: &Site) -> Vec<(Port, u32)> {
        let is_top = |&&(port, cuts): &&(Port, u32)| Some(rating(cuts, site.edges[port].weight)) >= self.top;
        self.useful.iter().filter(is_top).copied().collect()
    }

    /// Begins an iteration, and returns the ports of the active candidates.
    pub fn toss(&mut self, site: &Site) -> Vec<Port> {
        self.iterations += 1;
        self.odds.advance();
        let ports = self.candidates(site).into_iter().map(|each| each.0);
        ports.filter(|_| self.odds.is_lucky(&mut self.coins)).collect()
    }
}

/// Returns whether there are candidates.
pub(super) async fn nominate<S: Racing>(
    net: &mut Conductor<'_>,
    states: &mut Local<S>,
) -> Result<bool, Breach> {
    let ratings = |state: &mut S, site: &Site| {
        let ratings =
            state.entrant().useful.iter().map(|&(port, cuts)| rating(cuts, site.edges[port].weight));
        Total::of_network(site, top_rating(ratings), greatest)
    };
    net.phase(&NOMINATE, states, ratings, |state, _, total| {
        let entrant = state.entrant_mut();
        entrant.top = total.value.map(|top| entrant.odds.settle_on(rating_in(top)));
    })
    .await?;
    let has_candidates = net.agreed(states, |state, _| state.entrant().top.is_some())?;
    if has_candidates {
        net.report(|| {
            let candidates = net.observe(states).flat_map(|(state, site)| {
                let own = state.entrant().candidates(site).into_iter();
                own.map(|(port, uncovered)| Candidate { edge: site.edges[port].edge, uncovered })
            });
            describe_candidates(net.graph(), candidates.collect())
        })
        .await;
    }
    Ok(has_candidates)
}

pub(super) async fn open_iteration<S: Racing>(
    net: &mut Conductor<'_>,
    states: &Local<S>,
) -> Result<(), Breach> {
    let (number, halvings) = net
        .agreed(states, |state, _| (state.entrant().iterations + 1, state.entrant().odds.next_halvings()))?;
    let chance = || words::power_of_two(-(halvings as i32));
    net.iteration(TOSS, number, || {
        format!("Iteration {number}: each candidate is active with probability {}.", chance())
    })
    .await;
    Ok(())
}
