//! Dory's §5.3: from random labels, each edge learns how many cut pairs it would cover, in O(height) rounds.

use super::odds::{Entrant, Racing};
use crate::algorithms::congest::protocols::{ANCESTOR, CommonPath, Pipeline, Rule, Spread, Total};
use crate::algorithms::congest::simulator::*;
use crate::graph::Random;
use crate::trace::Line;
use rustc_hash::FxHashMap;

static DRAWN: Kind =
    Kind::new("drew {0}", "I drew the label {l} for our edge", "learn~ the label of an added edge");
static XOR: Kind =
    Kind::new("XOR {0}", "The label of our tree edge is {l}", "learn~ the label of a tree edge below");
static ABOVE: Kind = Kind::new(
    "above {0}",
    "The next tree edge up has the label {l}",
    "learn~ one more label on the way up the tree",
);
static MY_HALF: Kind = Kind::new(
    "half {0}",
    "My half of our tree path has an edge with the label {l}",
    "learn~ one more label on the other half of an edge's tree path",
);
static SHARERS: Kind = Kind::new(
    "share {1}",
    "For the tree edge at depth {n}, the chosen edges with its label number {n}",
    "learn~ how many chosen edges share one tree edge's label",
);
static SIZED: Kind = Kind::new(
    "{1} × {0}",
    "The label {l}, which {n} chosen edges share, is on the tree edge at depth {n}",
    "learn~ how many chosen edges share a label on a tree path",
);

const ANCESTORS: Phase = Phase {
    title: "paths of edges",
    line: "each e ∉ T finds where its ends' paths meet",
    narration: "Names flow down the tree, so that every vertex learns its path to the root.",
    ending: Ending::Signalled,
};
const COMPARE: Phase = Phase {
    narration: "The ends of each edge outside the tree swap their paths, to find where those part.",
    ..ANCESTORS
};
const DRAW: Phase = Phase {
    title: "labels",
    line: "  label added edges at random, and tree edges by XOR",
    narration: "Each added edge draws 64 random bits.",
    ending: Ending::OneRound,
};
const COMBINE: Phase = Phase {
    narration: "From the leaves up, each tree edge takes the XOR of all labels below it. The two edges of a cut pair get the same.",
    ending: Ending::Signalled,
    ..DRAW
};
const LABELS_DOWN: Phase = Phase {
    title: "count equal labels",
    line: "  count the equal labels on each added edge's cycle",
    narration: "Labels flow down the tree, so that every vertex learns those on its path to the root.",
    ending: Ending::Signalled,
};
const SWAP_LABELS: Phase = Phase {
    narration: "The ends of each added edge swap the labels on their halves of its tree path.",
    ..LABELS_DOWN
};
const SIZES_UP: Phase = Phase {
    narration: "All edges that share a tree edge's label lie on any one cycle through it (Claim 5.9). So added edges count them, and send the counts up.",
    ..LABELS_DOWN
};
const SIZES_DOWN: Phase = Phase {
    title: "cost-effectiveness",
    line: "  e covers x·(y − x) pairs for x of a label's y edges",
    narration: "Labels that several edges share flow down the tree with their counts.",
    ending: Ending::Signalled,
};
const SWAP_SIZES: Phase = Phase {
    narration: "For each edge that is not chosen, one end sends the other the shared labels on its half of the path.",
    ..SIZES_DOWN
};
pub(super) const PREPARATION: Line = ANCESTORS.line;
pub(super) const LINES: &[Line] = &[DRAW.line, LABELS_DOWN.line, SIZES_DOWN.line];

pub(super) struct Counter {
    tree: Tree,
    /// By port: whether the edge was added to the tree.
    pub is_added: Vec<bool>,
    /// The edges outside the tree that may still cover a cut pair.
    spare: Vec<Port>,
    depth: u32,
    /// By port, the depth at which the paths from the edge's ends meet.
    meets: Vec<u32>,
    coins: Random,
    /// By port, for added edges.
    drawn: Vec<u64>,
    /// What last came down the tree, nearest first.
    above: Vec<Message>,
    /// By port, what came from the other end.
    across: Vec<Vec<Message>>,
    label: u64,
    sharers: u32,
    pub entrant: Entrant,
    /// Its edges that were active in the last iteration, and whether anyone had such edges.
    pub joining: Vec<Port>,
    pub has_grown: bool,
}

impl Racing for Counter {
    fn entrant(&self) -> &Entrant {
        &self.entrant
    }

    fn entrant_mut(&mut self) -> &mut Entrant {
        &mut self.entrant
    }
}

impl Counter {
    pub fn new(site: &Site, tree: Tree, added: impl IntoIterator<Item = Port>) -> Self {
        let (ports, is_in_tree) = (site.edges.len(), tree.flags(site));
        let mut is_added = vec![false; ports];
        added.into_iter().for_each(|port| is_added[port] = true);
        Self {
            tree,
            is_added,
            spare: site.ports().filter(|&port| !is_in_tree[port]).collect(),
            depth: 0,
            meets: Vec::new(),
            coins: site.coins(2),
            drawn: vec![0; ports],
            above: Vec::new(),
            across: vec![Vec::new(); ports],
            label: 0,
            sharers: 0,
            entrant: Entrant::new(site),
            joining: Vec::new(),
            has_grown: false,
        }
    }

    pub fn added(&self) -> Vec<Port> {
        (0..self.is_added.len()).filter(|&port| self.is_added[port]).collect()
    }

    fn draw(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, label) = cue {
            self.drawn[port] = label.words[0];
            return true;
        }
        self.spare.retain(|&port| !self.is_added[port]);
        for port in self.added().into_iter().filter(|&port| site.speaks_for(port)) {
            self.drawn[port] = self.coins.bits();
            out.send(port, DRAWN.wide([self.drawn[port]]));
        }
        true
    }

    fn combine(&mut self, _: &Site) -> Total {
        let own = XOR.wide([self.drawn.iter().fold(0, |all, label| all ^ label)]);
        Total::of_subtrees(self.tree.clone(), Some(own), |first, second| {
            XOR.wide([first.words[0] ^ second.words[0]])
        })
    }

    /// The labels on this end's half of an edge's tree path, nearest first.
    fn half(&self, port: Port) -> &[Message] {
        &self.above[..(self.depth - self.meets[port]) as usize]
    }

    fn swap_labels(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Mail(port, label) => self.across[port].push(label),
            _ => {
                for port in self.added() {
                    self.half(port).iter().for_each(|label| out.send(port, MY_HALF.wide([label.words[0]])));
                }
            }
        }
        true
    }

    fn send_sharers(&mut self, _: &Site) -> Pipeline {
        let mut items = Vec::new();
        for port in self.added() {
            let (across, mut counts) = (std::mem::take(&mut self.across[port]), FxHashMap::default());
            let labels = self.half(port).iter().chain(&across).map(|label| label.words[0]);
            labels.chain([self.drawn[port]]).for_each(|label| *counts.entry(label).or_insert(0) += 1);
            let depths = (1..=self.depth).rev().zip(self.half(port));
            items.extend(depths.map(|(depth, label)| SHARERS.of([depth, counts[&label.words[0]]])));
        }
        Pipeline::upcast(self.tree.clone(), Some(self.depth.into()), items, Rule::Least)
    }

    /// Those of the shared labels from above that lie on this end's half of an edge's path.
    fn shared_on_half(&self, port: Port) -> impl Iterator<Item = &Message> {
        self.above.iter().take_while(move |item| item.at(2) > self.meets[port])
    }

    fn swap_sizes(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Mail(port, size) => self.across[port].push(size),
            _ => {
                for &port in self.spare.iter().filter(|&&port| !site.speaks_for(port)) {
                    self.shared_on_half(port).for_each(|&item| out.send(port, item));
                }
            }
        }
        true
    }

    /// Claim 5.8.
    fn count_pairs(&mut self, site: &Site) {
        self.entrant.useful.clear();
        for port in self.spare.clone().into_iter().filter(|&port| site.speaks_for(port)) {
            let (across, mut counts) = (std::mem::take(&mut self.across[port]), FxHashMap::default());
            for item in self.shared_on_half(port).chain(&across) {
                counts.entry(item.words[0]).or_insert((0, item.at(1))).0 += 1;
            }
            let pairs: u32 = counts
                .into_values()
                .map(|(on_path, all): (u32, u32)| on_path * all.saturating_sub(on_path))
                .sum();
            self.entrant.useful.extend((pairs > 0).then_some((port, pairs)));
        }
    }
}

pub(super) async fn prepare(net: &mut Conductor<'_>, counters: &mut Local<Counter>) -> Result<(), Breach> {
    let names = |counter: &mut Counter, site: &Site| {
        Spread::down(counter.tree.clone(), counter.tree.parent.map(|_| ANCESTOR.of([site.id])))
    };
    net.phase(&ANCESTORS, counters, names, |counter, _, spread| {
        (counter.depth, counter.meets) = (spread.items.len() as u32, spread.path())
    })
    .await?;
    let paths = |counter: &mut Counter, site: &Site| {
        CommonPath::new(site, std::mem::take(&mut counter.meets), counter.spare.clone())
    };
    net.phase(&COMPARE, counters, paths, |counter, _, common| counter.meets = common.shared).await
}

pub(super) async fn count(net: &mut Conductor<'_>, counters: &mut Local<Counter>) -> Result<(), Breach> {
    net.script(&DRAW, counters, Counter::draw).await?;
    net.phase(&COMBINE, counters, Counter::combine, |counter, _, total| {
        counter.label = total.value.map_or(0, |label| label.words[0])
    })
    .await?;
    let labels = |counter: &mut Counter, _: &Site| {
        Spread::down(counter.tree.clone(), counter.tree.parent.map(|_| ABOVE.wide([counter.label])))
    };
    net.phase(&LABELS_DOWN, counters, labels, |counter, _, spread| counter.above = spread.items).await?;
    net.script(&SWAP_LABELS, counters, Counter::swap_labels).await?;
    net.phase(&SIZES_UP, counters, Counter::send_sharers, |counter, _, pipeline| {
        counter.sharers = pipeline.items.first().map_or(0, |item| item.at(1));
    })
    .await?;
    let narration = "Each vertex knows how many chosen edges have the label of the tree edge above it. More than one almost surely means a cut pair.";
    net.learned(counters, "Label of its tree edge", narration, |counter, _| match counter.tree.parent {
        Some(parent) => (
            format!("{:04x} ×{}", counter.label >> 48, counter.sharers),
            (counter.sharers > 1).then_some(parent),
        ),
        None => (String::new(), None),
    })
    .await;
    let sizes = |counter: &mut Counter, _: &Site| {
        let own = SIZED.wide([counter.label, counter.sharers.into(), counter.depth.into()]);
        Spread::down(counter.tree.clone(), (counter.sharers > 1).then_some(own))
    };
    net.phase(&SIZES_DOWN, counters, sizes, |counter, _, spread| counter.above = spread.items).await?;
    net.script(&SWAP_SIZES, counters, Counter::swap_sizes).await?;
    net.each(counters, Counter::count_pairs);
    Ok(())
}
