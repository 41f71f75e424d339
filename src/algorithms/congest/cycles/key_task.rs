//! The key task as messages: every edge outside a forest ends up on one closed walk, with little congestion.
//!
//! All blocks of a level work at once. A virtual edge is a walk of wires, along which its ends talk.

use super::blocks::{Blocks, Cutting};
use super::clusters::Settler;
use super::sealing::{self, Sealing};
use super::timetable::Timetable;
use super::wiring::{PinId, Wiring, read_cycles};
use crate::algorithms::congest::protocols::{END, Merge};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::cover::measures::{congestion_bound, length_bound, shares};
use crate::graph::EdgeId;
use crate::trace::Line;
use crate::words;
use rustc_hash::FxHashMap;

static MY_BLOCK: Kind = Kind::new(
    "block {2}",
    "{_}Along the walk of {e}: my end is in block {n}",
    "learn~ the block at one end of an edge or walk",
);
static PARKED: Kind = Kind::new(
    "waits",
    "{_}Along the walk of {e}: my end waits for the tree path",
    "learn~ that one end of an edge or walk is waiting",
);
static MARK: Kind = Kind::new(
    "to block {1}",
    "Within block {n}, an edge to block {n} needs a partner{_}: the walk of {e}",
    "take~ over an edge that still needs a partner",
);
static CLOSING: Kind = Kind::new(
    "close {0}",
    "An end of the walk of {e} climbs to meet the other{_}",
    "take~ over one end of a walk that is to be closed",
);

const LEVEL: Line = "  while a block may hold > k edges to cover:";
const CUT: Phase = Phase {
    title: "cut blocks",
    line: "    cut each block into about k subtrees",
    narration: "Counts of edge ends go up the tree. Where enough have gathered, a block is closed, and its name goes back down.",
    ending: Ending::Timed,
};
const TELL: Phase = Phase {
    title: "talk along walks",
    line: "    the ends of each edge swap block names",
    narration: "Each end of an edge tells the other its block. For a virtual edge, the message follows the whole walk.",
    ending: Ending::Deadline,
};
const MATCH: Phase = Phase {
    title: "pair edges",
    line: "    edges between the same two blocks fuse in pairs",
    narration: "Fact 17, for all pairs of blocks in one pipeline: ends climb their block, and two that lead to the same \
        block fuse into a virtual edge there. At most one of each kind goes on, and an odd one out waits.",
    ending: Ending::Deadline,
};
const NAME: Phase = Phase {
    line: CLOSE.line,
    narration: "The ends of each remaining edge agree on a name for its walk.",
    ..TELL
};
const CLOSE: Phase = Phase {
    title: "close walks",
    line: "  close each remaining edge along the tree",
    narration: "Both ends of each remaining edge climb the tree, in one pipeline. Where they meet, the walk is closed.",
    ending: Ending::Deadline,
};
pub(super) const LINES: &[Line] = &[LEVEL, CUT.line, TELL.line, MATCH.line, CLOSE.line, sealing::SEAL.line];

/// An end of an edge, real or virtual.
#[derive(Clone, Copy, Default)]
struct End {
    /// The least real edge outside the tree on its walk.
    name: EdgeId,
    other_block: u32,
    /// It was an odd one out, and takes no part in further levels.
    is_parked: bool,
}

/// What one vertex knows of the cover that is being built.
#[derive(Default)]
pub(super) struct Member {
    time: Timetable,
    tree: Tree,
    /// Whether its cluster has edges to cover, and whether it cuts blocks at the present `level`.
    pub is_busy: bool,
    is_cutting: bool,
    level: u32,
    /// The levels at which its cluster has cut blocks.
    splits: u32,
    pub wiring: Wiring,
    ends: FxHashMap<PinId, End>,
    blocks: Blocks,
    /// A block is closed once it has this many ends.
    quota: u32,
    unheard: usize,
    merge: Option<Merge>,
    /// The walks that closed here, each with a pin on it.
    closed: Vec<(EdgeId, PinId)>,
}

impl Member {
    /// Its cluster has `total` edges to cover, and those at this vertex are at `ports`.
    pub fn new(settler: &Settler, site: &Site, ports: Vec<Port>, total: u32) -> Self {
        let (time, is_busy) = (settler.time, total > 0 && !settler.time.is_too_much(total));
        if !is_busy {
            return Self { time, ..Self::default() };
        }
        let mut wiring = Wiring::default();
        let end = |port: Port| (wiring.add(port, 0), End { name: site.edges[port].edge, ..End::default() });
        let ends = ports.into_iter().map(end).collect();
        let (tree, blocks) = (settler.cluster.tree.clone(), Blocks::whole(site));
        Self { time, tree, is_busy, wiring, ends, blocks, quota: total, ..Self::default() }
    }

    /// In the order of their pins.
    fn sorted_ends(&self) -> Vec<(PinId, End)> {
        let mut ends: Vec<_> = self.ends.iter().map(|(&pin, &end)| (pin, end)).collect();
        ends.sort_unstable_by_key(|end| end.0);
        ends
    }

    fn cut(&mut self, site: &Site) -> Cutting {
        (self.quota, self.splits) = (self.quota.div_ceil(shares(self.time.k)), self.splits + 1);
        let own = self.ends.values().filter(|end| !end.is_parked).count() as u32;
        Cutting::new(site, self.tree.clone(), std::mem::take(&mut self.blocks), own, self.quota)
    }

    fn tell(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        let Cue::Mail(port, mut message) = cue else {
            self.unheard = self.ends.len();
            for (pin, end) in self.sorted_ends() {
                let block = self.blocks.own.filter(|_| !end.is_parked);
                let message =
                    block.map_or(PARKED.of([0, end.name]), |block| MY_BLOCK.of([0, end.name, block]));
                self.wiring.send(pin, message, out);
            }
            return self.unheard == 0;
        };
        let pin = self.wiring.arrival(port, &message);
        if !self.wiring.is_on_tree(pin) {
            message.words[1] = message.at(1).min(site.edges[port].edge).into();
        }
        match self.ends.get_mut(&pin) {
            Some(end) => {
                *end = End {
                    name: message.at(1),
                    other_block: message.at(2),
                    is_parked: end.is_parked || message.is(&PARKED),
                };
                self.unheard -= 1;
            }
            None => self.wiring.send(self.wiring.partner(pin), message, out),
        }
        self.unheard == 0
    }

    /// Ends climb in the order of their keys, which are the first `key` fields of `item`, and pair off by key.
    /// Here the field after the key is the end's pin; on its way up it is the wire.
    fn climb(
        &mut self,
        cue: Cue,
        out: &mut Outbox,
        key: usize,
        item: impl Fn(&Self, End) -> Option<Message>,
    ) -> bool {
        let mut merge = self.merge.take().unwrap_or_else(|| {
            let own = self.sorted_ends().into_iter().filter_map(|(pin, end)| {
                let mut item = item(self, end)?;
                item.words[key] = pin as u64;
                Some(item)
            });
            Merge::new(&self.tree, own)
        });
        if let Cue::Mail(port, mut message) = cue {
            if !message.is(&END) {
                message.words[key] = self.wiring.add(port, message.at(key)) as u64;
            }
            merge.receive(port, message);
        }
        while let Some(group) = merge.next_group(key) {
            for pair in group.chunks(2) {
                self.meet(pair[0], pair.get(1).map(|other| other.at(key) as PinId), key, out);
            }
        }
        let is_finished = merge.is_exhausted();
        out.send_all(self.tree.parent.iter().filter(|_| is_finished), END.of([]));
        self.merge = (!is_finished).then_some(merge);
        is_finished
    }

    fn meet(&mut self, mut item: Message, partner: Option<PinId>, key: usize, out: &mut Outbox) {
        let pin = item.at(key) as PinId;
        self.ends.remove(&pin);
        let may_climb = |&parent: &Port| item.is(&CLOSING) || self.blocks.of_port[parent] == Some(item.at(0));
        if let Some(partner) = partner {
            self.ends.remove(&partner);
            self.wiring.join(pin, partner);
            self.closed.extend(item.is(&CLOSING).then(|| (item.at(0), pin)));
        } else if let Some(parent) = self.tree.parent.filter(may_climb) {
            item.words[key] = self.wiring.extend(pin, parent).into();
            out.send(parent, item);
        } else {
            self.ends.insert(pin, End { name: item.at(3), other_block: 0, is_parked: true });
        }
    }

    fn pair(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        self.climb(cue, out, 2, |member, end| {
            let own = member.blocks.own.filter(|&own| !end.is_parked && own < end.other_block)?;
            Some(MARK.of([own, end.other_block, 0, end.name]))
        })
    }
}

/// What the clusters' covers are sure to keep to.
#[derive(Clone, Copy, Default)]
pub(super) struct Promised {
    pub length: f64,
    pub congestion: f64,
}

/// Covers the edges that the members were given.
pub(super) async fn cover(net: &mut Conductor<'_>, members: &mut Local<Member>) -> Result<Promised, Breach> {
    for _ in 0..net.agreed(members, |member, _| member.time.levels())? {
        net.each(members, |member, site| {
            member.is_cutting = member.quota > member.time.k && !site.backbone.is_late;
            member.level += 1;
        });
        net.schedule(members, |member, _| (member.time.echo(), member.is_cutting))?;
        net.phase(&CUT, members, Member::cut, |member, _, cutting| member.blocks = cutting.new).await?;
        let is_shown = net.observe(members).any(|each| each.0.is_cutting);
        if is_shown {
            let fact = |member: &Member, _: &Site| {
                let block = member.blocks.own.filter(|_| member.is_cutting);
                (block.map_or(String::new(), |block| format!("block {block}")), None)
            };
            let narration =
                "Where blocks were cut, each vertex that has ends of edges to cover knows their block.";
            net.learned(members, "Block of its edges", narration, fact).await;
        }
        net.schedule(members, |member, _| (member.time.along_walks(member.level - 1, 2), member.is_cutting))?;
        net.script(&TELL, members, Member::tell).await?;
        net.schedule(members, |member, _| (member.time.climb(), member.is_cutting))?;
        net.script(&MATCH, members, Member::pair).await?;
        if is_shown {
            let narration = "Fused edges now end in one block. Their walks run along the glowing tree edges, if along any.";
            net.learned(members, "Ends of edges to cover", narration, |member, _| {
                let is_wired = |&parent: &Port| member.wiring.pins.iter().any(|pin| pin.port == parent);
                let ends =
                    if member.is_cutting { words::count(member.ends.len(), "end") } else { String::new() };
                (ends, member.tree.parent.filter(is_wired))
            })
            .await;
        }
    }
    net.schedule(members, |member, _| (member.time.along_walks(member.level, 1), member.splits > 0))?;
    net.script(&NAME, members, Member::tell).await?;
    close(net, members).await?;
    let mut promised = Promised::default();
    for (Member { time, splits, quota, .. }, _) in net.observe(members).filter(|each| each.0.is_busy) {
        promised.length = promised.length.max(length_bound(*splits, time.radius()));
        promised.congestion = promised.congestion.max(congestion_bound(*splits, 2 * shares(time.k), *quota));
    }
    Ok(promised)
}

/// Closes every remaining edge by its tree path, and cuts the closed walks into simple cycles.
pub(super) async fn close(net: &mut Conductor<'_>, members: &mut Local<Member>) -> Result<(), Breach> {
    net.schedule(members, |member, _| (member.time.along_walks(member.level + 1, 1), member.is_busy))?;
    net.script(&CLOSE, members, |member, _, cue, out| {
        member.climb(cue, out, 1, |_, end| Some(CLOSING.of([end.name])))
    })
    .await?;
    let begin = |member: &mut Member, _: &Site| {
        Sealing::new(std::mem::take(&mut member.wiring), std::mem::take(&mut member.closed))
    };
    net.schedule(members, |Member { time, level, is_busy, .. }, _| {
        (time.along_walks(level + 1, 2) + time.echo(), *is_busy)
    })?;
    net.phase(&sealing::SEAL, members, begin, |member, _, sealing| member.wiring = sealing.wiring).await?;
    net.each(members, |member, site| {
        if site.backbone.is_late {
            *member = Member { time: member.time, ..Member::default() };
        }
    });
    Ok(())
}

pub(super) fn cycles(net: &Conductor, members: &Local<Member>) -> Vec<Vec<EdgeId>> {
    read_cycles(net, members, |member| &member.wiring, |member| &member.wiring.led)
}
