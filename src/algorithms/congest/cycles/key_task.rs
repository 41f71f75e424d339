//! The key task as messages: every edge outside a forest ends up on one closed walk, with little congestion.
//!
//! All blocks of a level work at once. A virtual edge is a walk of wires, along which its ends talk.

use super::blocks::{Blocks, Cutting};
use super::sealing::{self, Sealing};
use super::wiring::{PinId, Wiring};
use crate::algorithms::congest::protocols::{END, Merge};
use crate::algorithms::congest::simulator::*;
use crate::algorithms::cover::measures::shares;
use crate::graph::EdgeId;
use crate::trace::Line;
use crate::words;
use rustc_hash::FxHashMap;

static MY_BLOCK: Kind = Kind::new("{_}Along the walk of {e}: my end is in block {n}");
static PARKED: Kind = Kind::new("{_}Along the walk of {e}: my end waits for the tree path");
static MARK: Kind = Kind::new("Within block {n}, an edge to block {n} needs a partner{_}: the walk of {e}");
static CLOSING: Kind = Kind::new("An end of the walk of {e} climbs to meet the other{_}");

const LEVEL: Line = "level by level, while a block may hold more than k edges to cover:";
const CUT: Phase = Phase {
    title: "cut blocks",
    line: "  cut each block into about k subtrees, by a convergecast",
    narration: "Counts of edge ends go up the tree. Where enough have gathered, a block is closed, and its name goes back down.",
    ending: Ending::Signalled,
};
const TELL: Phase = Phase {
    title: "talk along walks",
    line: "  the ends of each edge, real or virtual, swap block names along its walk",
    narration: "Each end of an edge tells the other its block. For a virtual edge, the message follows the whole walk.",
    ending: Ending::Signalled,
};
const MATCH: Phase = Phase {
    title: "pair edges",
    line: "  edges between the same two blocks climb the first, and fuse in pairs where they meet",
    narration: "Fact 17, for all pairs of blocks in one pipeline: ends climb their block, and two that lead to the same \
        block fuse into a virtual edge there. At most one of each kind goes on, and an odd one out waits.",
    ending: Ending::Signalled,
};
const NAME: Phase = Phase {
    line: CLOSE.line,
    narration: "The ends of each remaining edge agree on a name for its walk.",
    ..TELL
};
const CLOSE: Phase = Phase {
    title: "close walks",
    line: "close each remaining edge: its ends climb the tree until they meet",
    narration: "Both ends of each remaining edge climb the tree, in one pipeline. Where they meet, the walk is closed.",
    ending: Ending::Signalled,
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
    k: u32,
    pub tree: Tree,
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
    pub fn new(k: u32, tree: Tree) -> Self {
        Self { k, tree, ..Self::default() }
    }

    /// Starts afresh, with the edges at `ports` to cover. No tree has more than `total` such edges.
    pub fn begin(&mut self, site: &Site, ports: impl IntoIterator<Item = Port>, total: u32) {
        (self.wiring, self.blocks, self.quota) = (Wiring::default(), Blocks::whole(site), total);
        let end =
            |port: Port| (self.wiring.add(port, 0), End { name: site.edges[port].edge, ..End::default() });
        self.ends = ports.into_iter().map(end).collect();
    }

    /// In the order of their pins.
    fn sorted_ends(&self) -> Vec<(PinId, End)> {
        let mut ends: Vec<_> = self.ends.iter().map(|(&pin, &end)| (pin, end)).collect();
        ends.sort_unstable_by_key(|end| end.0);
        ends
    }

    fn cut(&mut self, site: &Site) -> Cutting {
        self.quota = self.quota.div_ceil(shares(self.k));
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
                self.meet(pair[0].1, pair.get(1).map(|other| other.1.at(key) as PinId), key, out);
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

/// Covers the edges that [`Member::begin`] was given, and returns the number of levels.
pub(super) async fn cover(
    net: &mut Conductor<'_>,
    members: &mut Local<Member>,
    has_own_stages: bool,
) -> Result<u32, Breach> {
    let mut levels = 0;
    while net.agreed(members, |member, _| member.quota > member.k)? {
        levels += 1;
        if has_own_stages {
            let quota = net.agreed(members, |member, _| member.quota)? as usize;
            let why = format!(
                "A block may hold up to {} to cover, too many to close them all by tree paths.",
                words::count(quota, "edge")
            );
            net.stage(LEVEL, &format!("Level {levels}"), &why).await;
        }
        net.phase(&CUT, members, Member::cut, |member, _, cutting| member.blocks = cutting.new).await?;
        let fact = |member: &Member, _: &Site| {
            (member.blocks.own.map_or(String::new(), |block| format!("block {block}")), None)
        };
        net.learned(
            members,
            "Block of its edges",
            "Each vertex that has ends of edges to cover knows their block.",
            fact,
        )
        .await;
        net.script(&TELL, members, Member::tell).await?;
        net.script(&MATCH, members, Member::pair).await?;
        let narration =
            "Fused edges now end in one block. Their walks run along the glowing tree edges, if along any.";
        net.learned(members, "Ends of edges to cover", narration, |member, _| {
            let is_wired = |&parent: &Port| member.wiring.pins.iter().any(|pin| pin.port == parent);
            (words::count(member.ends.len(), "end"), member.tree.parent.filter(is_wired))
        })
        .await;
    }
    if has_own_stages {
        net.stage(
            CLOSE.line,
            "Closing",
            "Each block now has so few edges to cover that their tree paths cannot congest it.",
        )
        .await;
    }
    if levels > 0 {
        net.script(&NAME, members, Member::tell).await?;
    }
    close(net, members).await?;
    Ok(levels)
}

/// Closes every remaining edge by its tree path, and cuts the closed walks into simple cycles.
pub(super) async fn close(net: &mut Conductor<'_>, members: &mut Local<Member>) -> Result<(), Breach> {
    net.script(&CLOSE, members, |member, _, cue, out| {
        member.climb(cue, out, 1, |_, end| Some(CLOSING.of([end.name])))
    })
    .await?;
    let begin = |member: &mut Member, _: &Site| {
        Sealing::new(std::mem::take(&mut member.wiring), std::mem::take(&mut member.closed))
    };
    net.phase(&sealing::SEAL, members, begin, |member, _, sealing| member.wiring = sealing.wiring).await
}
