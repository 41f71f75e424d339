//! Luby's algorithm picks edge-disjoint cycles from a cover. A cycle talks by sending a message round itself.

use super::key_task::Member;
use super::timetable::Timetable;
use super::wiring::{CycleName, PinId, Wiring, read_cycles};
use crate::algorithms::congest::protocols::{Total, sum};
use crate::algorithms::congest::simulator::*;
use crate::graph::{EdgeId, Random};
use crate::trace::{Event, Line};

static BID: Kind = Kind::new("bid {1}", "{_}This cycle bids {r}", "see~ the bid of a cycle");
static CHECK: Kind = Kind::new(
    "{2?least|beaten}",
    "{_}This cycle bid {r}, and {?is the least on every edge so far|has been beaten}",
    "learn~ whether a cycle's bid has been the least so far",
);
static CLAIM: Kind =
    Kind::new("won", "{_}This cycle has won, and takes its edges", "learn~ that a cycle has won");
static PROBE: Kind = Kind::new(
    "{1?intact|broken}",
    "{_}This cycle {?has all its edges so far|has lost an edge}",
    "learn~ whether a cycle has been intact so far",
);
static STANDING: Kind = Kind::new(
    "cycles {0}",
    "Cycles still in the running: {n}",
    "add~ in a subtree's count of cycles in the running",
)
.with_result("learn~ how many of the cluster's cycles are in the running");

const BIDDING: Phase = Phase {
    title: "Luby's MIS",
    line: "    each cycle sends a random number round itself",
    narration: "Each cycle's leader draws a number and sends it round. Every edge remembers the least that it sees.",
    ending: Ending::Deadline,
};
const WINNING: Phase = Phase {
    line: "    one that is least on all its edges takes them",
    narration: "A second lap shows whether the number is the least on every edge. If so, a third lap takes the edges.",
    ..BIDDING
};
const PRUNING: Phase = Phase {
    line: "    one that has lost an edge drops out",
    narration: "The other cycles go round once more, and drop out if one of their edges is taken.",
    ..BIDDING
};
const COUNTING: Phase = Phase {
    line: "  up to √log n times, while cycles compete (Luby):",
    narration: "Each cluster learns whether any of its cycles is still in the running.",
    ending: Ending::Timed,
    ..BIDDING
};
pub(super) const LINES: &[Line] = &[COUNTING.line, BIDDING.line, WINNING.line, PRUNING.line];

pub(super) struct Bidder {
    pub wiring: Wiring,
    time: Timetable,
    /// By port, whether the edge is in no cycle yet.
    pub is_open: Vec<bool>,
    /// The ports that winners have claimed. That holds only if the whole cluster finishes in time.
    claimed: Vec<Port>,
    coins: Random,
    least: Vec<Option<(u64, Option<CycleName>)>>,
    /// The cycles that this vertex leads and that have just won, or are still in the running.
    won: Vec<PinId>,
    standing: Vec<PinId>,
    /// Its cycles' messages that are on their way round.
    away: usize,
    bids: Vec<u64>,
    /// Whether its cluster has cycles in the running.
    is_busy: bool,
}

impl Bidder {
    pub fn new(
        Member { wiring, is_busy, .. }: Member,
        time: Timetable,
        is_open: Vec<bool>,
        coins: Random,
    ) -> Self {
        let standing = wiring.led.clone();
        Self {
            wiring,
            time,
            is_open,
            claimed: Vec::new(),
            coins,
            least: Vec::new(),
            won: Vec::new(),
            standing,
            away: 0,
            bids: Vec::new(),
            is_busy,
        }
    }

    fn laps(&self, laps: u32) -> (u32, bool) {
        (self.time.along_walks(self.time.levels() + 1, laps), self.is_busy)
    }

    fn confirm(&mut self, site: &Site) {
        if site.backbone.is_late {
            (self.claimed, self.won) = (Vec::new(), Vec::new());
        }
        self.claimed.drain(..).for_each(|port| self.is_open[port] = false);
    }

    fn launch(&mut self, pin: PinId, message: Message, out: &mut Outbox) {
        self.away += 1;
        self.wiring.send(pin, message, out);
    }

    /// Does what a message on its lap does at each vertex.
    fn pass(&mut self, site: &Site, port: Port, mut message: Message, out: &mut Outbox) -> bool {
        let entry = self.wiring.arrival(port, &message);
        let (exit, name) = (self.wiring.partner(entry), self.wiring.pins[entry].cycle);
        let bid = (message.words[1], name);
        // A vertex keeps the record of both the cycle's edges, since cycles may run in either direction.
        for port in [port, self.wiring.pins[exit].port] {
            if message.is(&BID) {
                self.least[port] = Some(self.least[port].map_or(bid, |least| least.min(bid)));
            } else if message.is(&CHECK) {
                message.words[2] &= u64::from(self.least[port] == Some(bid));
            } else if message.is(&CLAIM) {
                self.claimed.push(port);
            } else {
                message.words[1] &= u64::from(self.is_open[port]);
            }
        }
        if name.is_some_and(|(leader, _)| leader != site.id) {
            self.wiring.send(exit, message, out);
            return self.away == 0;
        }
        self.away -= 1;
        if message.is(&CHECK) && message.at(2) == 1 {
            self.won.push(exit);
            self.launch(exit, CLAIM.of([]), out);
        } else if message.is(&CHECK) || (message.is(&PROBE) && message.at(1) == 1) {
            self.standing.push(exit);
        }
        self.away == 0
    }

    fn bid(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, message) = cue {
            return self.pass(site, port, message, out);
        }
        self.least = vec![None; site.edges.len()];
        self.bids = self.standing.iter().map(|_| self.coins.bits()).collect();
        for (pin, number) in self.standing.clone().into_iter().zip(self.bids.clone()) {
            self.launch(pin, BID.wide([0, number]), out);
        }
        self.away == 0
    }

    /// The cycles that are in the running go round with the message that `lap` makes of their bid.
    fn go_round(&mut self, site: &Site, cue: Cue, out: &mut Outbox, lap: fn(u64) -> Message) -> bool {
        if let Cue::Mail(port, message) = cue {
            return self.pass(site, port, message, out);
        }
        for (pin, number) in std::mem::take(&mut self.standing).into_iter().zip(self.bids.clone()) {
            self.launch(pin, lap(number), out);
        }
        self.away == 0
    }
}

/// Returns edge-disjoint cycles. Any that are still in the running at the end are forgotten.
pub(super) async fn pick(
    net: &mut Conductor<'_>,
    bidders: &mut Local<Bidder>,
) -> Result<Vec<Vec<EdgeId>>, Breach> {
    let mut picked = Vec::new();
    for _ in 0..net.agreed(bidders, |bidder, _| bidder.time.log_n().isqrt())? {
        net.each(bidders, |bidder, _| bidder.won.clear());
        net.schedule(bidders, |bidder, _| bidder.laps(1))?;
        net.script(&BIDDING, bidders, Bidder::bid).await?;
        net.schedule(bidders, |bidder, _| bidder.laps(2))?;
        net.script(&WINNING, bidders, |bidder, site, cue, out| {
            bidder.go_round(site, cue, out, |bid| CHECK.wide([0, bid, 1]))
        })
        .await?;
        net.each(bidders, Bidder::confirm);
        for cycle in read_cycles(net, bidders, |bidder| &bidder.wiring, |bidder| &bidder.won) {
            let narration = || {
                format!(
                    "{} had the least number on all its edges, so it is kept.",
                    net.graph().cycle_name(&cycle)
                )
            };
            net.report(|| (Event::Cycle { edges: cycle.clone(), replaces: cycle.clone() }, narration()))
                .await;
            picked.push(cycle);
        }
        net.schedule(bidders, |bidder, _| bidder.laps(1))?;
        net.script(&PRUNING, bidders, |bidder, site, cue, out| {
            bidder.go_round(site, cue, out, |_| PROBE.of([0, 1]))
        })
        .await?;
        let count = |bidder: &mut Bidder, site: &Site| {
            Total::of_tree(site.backbone.tree.clone(), Some(STANDING.of([bidder.standing.len() as u32])), sum)
        };
        net.schedule(bidders, |bidder, _| (bidder.time.echo(), bidder.is_busy))?;
        net.phase(&COUNTING, bidders, count, |bidder, _, total| bidder.is_busy = total.at(0) > 0).await?;
    }
    Ok(picked)
}
