//! Covers chosen edges of a spanning tree, each by an edge that leaves the subtree below it, in O(height) rounds.
//!
//! Vertices are numbered so that a subtree is an interval. If any edge leaves a subtree, then one with
//! the least or the greatest number at its far end does. So each subtree keeps track of just those two.

use crate::algorithms::congest::simulator::*;

static SIZE: Kind =
    Kind::new("size {0}", "The size of my subtree is {n}", "learn~ the size of a child's subtree");
static INTERVAL: Kind =
    Kind::new("from {0}", "Number your subtree from {n}", "learn~ where the numbers of its subtree begin");
static NUMBER: Kind = Kind::new("no. {0}", "My number is {n}", "learn~ a neighbour's number");
static RANGE: Kind = Kind::new(
    "{0} to {1}",
    "Edges from my subtree reach numbers {n} to {n}, and those picked so far {n} to {n}",
    "learn~ which numbers the edges from a child's subtree reach",
);
static PICK: Kind = Kind::new(
    "picks",
    "Your subtree's edge to the least number is {?picked|not needed}, and that to the greatest {?picked|not needed}",
    "learn~ whether an edge from its subtree is wanted",
);
static PICKED: Kind = Kind::new("picked", "This edge is picked", "learn~ that one of its edges is picked");

#[derive(Default)]
pub(crate) struct Escapes {
    tree: Tree,
    /// The ports of the edges that may be picked.
    across: Vec<Port>,
    needs_cover: bool,
    sizes: Vec<(Port, u32)>,
    number: Option<u32>,
    /// The least and the greatest number that the subtree reaches, and through which port.
    reach: [Option<(u32, Port)>; 2],
    /// The same for the edges that are picked.
    covered: [Option<u32>; 2],
    heard: usize,
    picks: [bool; 2],
    is_finished: bool,
    /// The ports of the edges that were picked, possibly twice.
    pub picked: Vec<Port>,
    /// Whether no edge covers the one to the parent.
    pub is_bridge: bool,
}

fn is_further(side: usize, number: u32, than: u32) -> bool {
    if side == 0 { number < than } else { number > than }
}

impl Escapes {
    pub fn new(site: &Site) -> Self {
        let tree = site.backbone.tree.clone();
        let is_in_tree = tree.flags(site);
        Self::among(site.ports().filter(|&port| !is_in_tree[port]).collect(), tree, true)
    }

    /// For a tree that spans only a cluster, with the ports of the cluster's other edges in order.
    pub fn among(across: Vec<Port>, tree: Tree, needs_cover: bool) -> Self {
        Self { across, tree, needs_cover, ..Self::default() }
    }

    fn size(&self) -> u32 {
        1 + self.sizes.iter().map(|child| child.1).sum::<u32>()
    }

    fn take_number(&mut self, number: u32, out: &mut Outbox) {
        self.number = Some(number);
        let mut next = number + 1;
        for &(port, size) in &self.sizes {
            out.send(port, INTERVAL.of([next]));
            next += size;
        }
        out.send_all(&self.across, NUMBER.of([number]));
    }

    fn note(&mut self, port: Port, message: Message) {
        self.heard += 1;
        for side in 0..2 {
            let number = message.at(if message.is(&RANGE) { side } else { 0 });
            if self.reach[side].is_none_or(|(best, _)| is_further(side, number, best)) {
                self.reach[side] = Some((number, port));
            }
            let covered = message.at(2 + side);
            if message.is(&RANGE) && self.covered[side].is_none_or(|best| is_further(side, covered, best)) {
                self.covered[side] = Some(covered);
            }
        }
    }

    fn decide(&mut self, number: u32, parent: Port, out: &mut Outbox) {
        let (reach, borders) =
            (self.reach.map(|best| best.map_or(number, |best| best.0)), [number, number + self.size() - 1]);
        let mut covered = self.covered.map(|best| best.unwrap_or(number));
        let leaving = |numbers: [u32; 2]| (0..2).find(|&side| is_further(side, numbers[side], borders[side]));
        match leaving(reach) {
            None => self.is_bridge = true,
            Some(side) if self.needs_cover && leaving(covered).is_none() => {
                (self.picks[side], covered[side]) = (true, reach[side]);
            }
            Some(_) => {}
        }
        out.send(parent, RANGE.of([reach[0], reach[1], covered[0], covered[1]]));
    }

    fn hand_down(&mut self, from_above: [bool; 2], out: &mut Outbox) {
        let wanted = [0, 1]
            .map(|side| self.reach[side].filter(|_| self.picks[side] || from_above[side]).map(|best| best.1));
        for &child in &self.tree.children {
            out.send(child, PICK.of(wanted.map(|port| u32::from(port == Some(child)))));
        }
        for port in wanted.into_iter().flatten().filter(|port| self.across.binary_search(port).is_ok()) {
            out.send(port, PICKED.of([]));
            self.picked.push(port);
        }
        self.is_finished = true;
    }
}

impl Protocol for Escapes {
    fn on(&mut self, _: &Site, cue: Cue, out: &mut Outbox) -> bool {
        match cue {
            Cue::Mail(port, message) if message.is(&PICKED) => self.picked.push(port),
            Cue::Mail(_, pick) if pick.is(&PICK) => {
                self.hand_down([0, 1].map(|side| pick.at(side) == 1), out)
            }
            _ => self.explore(cue, out),
        }
        self.is_finished
    }
}

impl Escapes {
    fn explore(&mut self, cue: Cue, out: &mut Outbox) {
        match cue {
            Cue::Mail(_, interval) if interval.is(&INTERVAL) => self.take_number(interval.at(0), out),
            Cue::Mail(port, message) if !message.is(&SIZE) => self.note(port, message),
            _ => {
                if let Cue::Mail(port, size) = cue {
                    self.sizes.push((port, size.at(0)));
                }
                match self.tree.parent {
                    _ if self.sizes.len() < self.tree.children.len() => {}
                    Some(parent) => out.send(parent, SIZE.of([self.size()])),
                    None => self.take_number(0, out),
                }
            }
        }
        let has_heard_all = self.heard == self.tree.children.len() + self.across.len();
        match (self.number.filter(|_| has_heard_all), self.tree.parent) {
            (Some(number), Some(parent)) => self.decide(number, parent, out),
            (Some(_), None) => self.hand_down([false; 2], out),
            (None, _) => {}
        }
    }
}
