//! One vertex in the iterations. It acts for the tree edge above it, and for its half of each other edge.
//!
//! Only changes are sent: a tree edge announces once that it is covered, and counts are kept up from that.

use crate::algorithms::congest::design::ballot::{Ballot, Offer, Voting};
use crate::algorithms::congest::design::segments::Place;
use crate::algorithms::congest::design::{rating_in, top_rating};
use crate::algorithms::congest::protocols::{Pipeline, Rule, Spread, Total, greatest};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::network_design::tap::{VOTE_SHARE, draw, rating};
use crate::graph::EdgeId;

static NOW_COVERED: Kind = Kind::new(
    "covered",
    "The {?highway|side} edge at depth {n} is now covered",
    "learn~ that a tree edge of the segment is now covered",
);
static HIGHWAY_OPEN: Kind = Kind::new(
    "open {1}",
    "Uncovered edges on the highway above {v}: {n}",
    "collect~ a highway's count of uncovered edges from below",
)
.with_result("learn~ how many edges of a highway are still uncovered");
static HALF_OPEN: Kind = Kind::new(
    "open {0}",
    "Uncovered edges on my half of our tree path: {n}",
    "add~ up the uncovered tree edges that an edge would cover",
);
static NUMBER: Kind = Kind::new(
    "drew {0}",
    "Our edge is a candidate, and I drew {r} for it",
    "learn~ a candidate's random number",
);
static VOTE: Kind = Kind::new(
    "vote {2}",
    "The {?highway|side} edge at depth {n} votes for {e}",
    "learn~ how a tree edge of the segment votes",
);
static HIGHWAY_VOTES: Kind = Kind::new(
    "votes {1}",
    "Votes from the highway above {v} for its long-range candidate: {n}",
    "collect~ a highway's count of votes from below",
)
.with_result("learn~ a highway's votes for a long-range candidate");
static HALF_VOTES: Kind = Kind::new(
    "votes {0}",
    "Votes for our edge from my half of its tree path: {n}",
    "add~ up a candidate's votes",
);
static FREE_EDGES: Kind = Kind::new(
    "free",
    "Some edge outside the tree weighs nothing",
    "learn~ that a subtree has an edge of weight 0 to add",
)
.with_result("learn~ that there are edges of weight 0 to add");

/// One end's account of an edge outside the tree.
#[derive(Clone, Copy, Default)]
pub(in crate::algorithms::congest::design) struct Account {
    /// The uncovered edges that it covers in this end's segment.
    near: u32,
    pub(super) uncovered: u32,
    votes: u32,
    /// When it joined, and with which number.
    pub joined: Option<(u32, u64)>,
    /// What its voters are charged in the analysis.
    pub price: f64,
}

pub(in crate::algorithms::congest::design) struct Voter {
    pub place: Place,
    pub(super) ballot: Ballot,
    /// By port.
    pub accounts: Vec<Account>,
    /// The uncovered edges of each highway.
    open: Vec<u32>,
    pub(super) is_uncovered: bool,
    /// The tree edge's last vote, and in which iteration.
    pub vote: Option<(u32, EdgeId)>,
    /// What a marked vertex has to tell everyone about the highway above it.
    news: Option<Message>,
    pub(super) top: Option<i32>,
    pub(super) has_free_edges: bool,
    pub(super) iteration: u32,
}

impl Voting for Voter {
    fn parts(&mut self) -> (&Place, &mut Ballot) {
        (&self.place, &mut self.ballot)
    }
}

impl Voter {
    pub(super) fn new(place: Place, site: &Site) -> Self {
        let (mut accounts, mut ballot) = (vec![Account::default(); site.edges.len()], Ballot::default());
        for (port, reach) in place.links() {
            // Until the first count, every edge may be of use.
            accounts[port] = Account { near: place.near_length(reach), uncovered: 1, ..Account::default() };
            if site.edges[port].weight == 0.0 {
                accounts[port].joined = Some((0, 0));
                ballot.offers.push((port, (0, site.edges[port].edge)));
            }
        }
        let (open, is_uncovered) =
            (place.skeleton.iter().map(|highway| highway.length).collect(), place.depth > 0);
        Self {
            place,
            ballot,
            accounts,
            open,
            is_uncovered,
            vote: None,
            news: None,
            top: None,
            has_free_edges: false,
            iteration: 0,
        }
    }

    fn rating(&self, site: &Site, port: Port) -> Option<i32> {
        let uncovered = self.accounts[port].uncovered;
        (uncovered > 0).then(|| rating(uncovered, site.edges[port].weight))
    }

    pub(super) fn ask_for_free_edges(&mut self, site: &Site) -> Total {
        Total::of_network(site, self.ballot.offers.first().map(|_| FREE_EDGES.of([])), greatest)
    }

    pub(super) fn nominate(&mut self, site: &Site) -> Total {
        Total::of_network(site, top_rating(site.ports().filter_map(|port| self.rating(site, port))), greatest)
    }

    pub(super) fn note_top(&mut self, _: &Site, total: Total) {
        self.top = total.value.map(rating_in);
    }

    /// The first offer that has reached its tree edge, while that is uncovered.
    pub(super) fn choice(&self) -> Option<EdgeId> {
        self.ballot.first.filter(|_| self.is_uncovered).map(|(_, edge)| edge)
    }

    pub(super) fn publish_news(&mut self, site: &Site) -> Pipeline {
        Pipeline::publish(site, self.news.take(), Rule::Least)
    }

    pub(super) fn announce_covered(&mut self, _: &Site) -> Spread {
        let is_new = self.ballot.first.is_some() && std::mem::take(&mut self.is_uncovered);
        let place = &self.place;
        place.spread(is_new.then(|| NOW_COVERED.of([place.is_on_highway().into(), place.depth])))
    }

    pub(super) fn note_covered(&mut self, site: &Site, Spread { items: facts, .. }: Spread) {
        for (port, reach) in self.place.links() {
            let covered =
                facts.iter().filter(|fact| self.place.covers(reach, fact.at(0) == 1, fact.at(1) - 1));
            self.accounts[port].near -= covered.count() as u32;
        }
        let on_highway = facts.iter().filter(|fact| fact.at(0) == 1).count() as u32;
        let own = self.place.own_highway().filter(|_| self.place.is_marked && on_highway > 0);
        self.news = own.map(|index| HIGHWAY_OPEN.of([site.id, self.open[index] - on_highway]));
    }

    pub(super) fn note_far_covered(&mut self, _: &Site, pipeline: Pipeline) {
        for item in pipeline.items {
            self.place.highway_of(item.at(0)).into_iter().for_each(|index| self.open[index] = item.at(1));
        }
    }

    pub(super) fn rate(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, half) = cue {
            self.accounts[port].uncovered += half.at(0);
            return true;
        }
        for (port, reach) in self.place.links() {
            let account = &mut self.accounts[port];
            if account.uncovered > 0 {
                account.uncovered =
                    account.near + reach.highways.iter().map(|&index| self.open[index as usize]).sum::<u32>();
                out.send(port, HALF_OPEN.of([account.uncovered]));
            }
        }
        true
    }

    pub(super) fn draw(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, number) = cue {
            self.ballot.offers.push((port, (number.words[0], site.edges[port].edge)));
            return true;
        }
        self.iteration += 1;
        self.ballot.offers.clear();
        for port in site.ports().filter(|&port| site.speaks_for(port)) {
            if self.rating(site, port) == self.top {
                let edge = site.edges[port].edge;
                let number = draw(site.seed, self.iteration, edge);
                self.ballot.offers.push((port, (number, edge)));
                out.send(port, NUMBER.wide([number]));
            }
        }
        true
    }

    pub(super) fn cast(&mut self, _: &Site) -> Spread {
        let (place, choice) = (&self.place, self.choice());
        self.vote = choice.map(|edge| (self.iteration, edge)).or(self.vote);
        place.spread(choice.map(|edge| VOTE.of([place.is_on_highway().into(), place.depth, edge])))
    }

    pub(super) fn note_votes(&mut self, site: &Site, Spread { items: votes, .. }: Spread) {
        let place = &self.place;
        for &(port, (_, edge)) in &self.ballot.offers {
            let is_own = |vote: &&Message| {
                vote.at(2) == edge && place.covers(place.reach(port), vote.at(0) == 1, vote.at(1) - 1)
            };
            self.accounts[port].votes = votes.iter().filter(is_own).count() as u32;
        }
        let far =
            place.own_highway().filter(|_| place.is_marked).and_then(|index| self.ballot.long_range[index]);
        let count = |(_, edge): Offer| votes.iter().filter(|vote| vote.at(2) == edge).count() as u32;
        self.news = far.map(count).filter(|&count| count > 0).map(|count| HIGHWAY_VOTES.of([site.id, count]));
    }

    pub(super) fn note_far_votes(&mut self, _: &Site, pipeline: Pipeline) {
        for item in pipeline.items.iter().filter(|_| !self.ballot.offers.is_empty()) {
            let Some(index) = self.place.highway_of(item.at(0)) else { continue };
            for &(port, offer) in &self.ballot.offers {
                if self.ballot.long_range[index] == Some(offer)
                    && self.place.reach(port).highways.contains(&(index as u32))
                {
                    self.accounts[port].votes += item.at(1);
                }
            }
        }
    }

    pub(super) fn tally(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Mail(port, half) => self.accounts[port].votes += half.at(0),
            _ => self
                .ballot
                .offers
                .iter()
                .for_each(|&(port, _)| out.send(port, HALF_VOTES.of([self.accounts[port].votes]))),
        }
        true
    }

    /// Only the winners' offers remain.
    pub(super) fn decide(&mut self, site: &Site) {
        self.ballot.offers.retain(|&(port, (number, _))| {
            let account = &mut self.accounts[port];
            account.joined =
                (account.votes * VOTE_SHARE >= account.uncovered).then_some((self.iteration, number));
            account.price = site.edges[port].weight / f64::from(account.uncovered);
            account.joined.is_some()
        });
    }

    pub(super) fn offering_ports(&self) -> Vec<Port> {
        self.ballot.offers.iter().map(|offer| offer.0).collect()
    }
}
