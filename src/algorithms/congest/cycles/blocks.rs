//! Cuts each block of a tree into smaller ones, by one pass up and one down.

use crate::algorithms::congest::protocols::NOTHING;
use crate::algorithms::congest::simulator::*;
use std::collections::BTreeMap;

static WEIGHT: Kind = Kind::new(
    "ends {0}",
    "Ends of edges below me that are in no block yet: {n}",
    "learn~ how many edge ends below a child still need a block",
);
static BLOCK: Kind =
    Kind::new("block {0}", "Our tree edge is in block {n}", "learn~ the block of the tree edge above");

/// The blocks at one vertex. Several may meet there, but a tree edge is in only one.
#[derive(Clone, Default)]
pub(super) struct Blocks {
    /// The one that has the vertex's own ends of edges.
    pub own: Option<u32>,
    pub of_port: Vec<Option<u32>>,
}

impl Blocks {
    pub fn whole(site: &Site) -> Self {
        Self { own: Some(0), of_port: vec![Some(0); site.edges.len()] }
    }

    fn slot(&mut self, member: Option<Port>) -> &mut Option<u32> {
        match member {
            Some(port) => &mut self.of_port[port],
            None => &mut self.own,
        }
    }
}

pub(super) struct Cutting {
    tree: Tree,
    quota: u32,
    old: Blocks,
    pub new: Blocks,
    /// The vertex's own ends first, and then what each child has left open.
    weights: Vec<(Option<Port>, u32)>,
    /// What will be in the block of the edge to the parent.
    open: Vec<Option<Port>>,
}

impl Cutting {
    pub fn new(site: &Site, tree: Tree, old: Blocks, own_ends: u32, quota: u32) -> Self {
        let new = Blocks { own: None, of_port: vec![None; site.edges.len()] };
        Self { tree, quota, old, new, weights: vec![(None, own_ends)], open: Vec::new() }
    }

    /// A block is named after its first member at its top: a tree edge, or else the vertex.
    fn close(&mut self, site: &Site, members: Vec<Option<Port>>) {
        let name = members[0].map_or(site.id, |port| site.backbone.vertex_count + site.edges[port].edge);
        members.into_iter().for_each(|member| *self.new.slot(member) = Some(name));
    }

    /// Closes every block that is full or cannot go on upwards, and returns the weight of the rest.
    fn gather(&mut self, site: &Site) -> u32 {
        let mut groups: BTreeMap<Option<u32>, (u32, Vec<Option<Port>>)> = BTreeMap::new();
        for (member, weight) in std::mem::take(&mut self.weights).into_iter().filter(|each| each.1 > 0) {
            let group = groups.entry(*self.old.slot(member)).or_default();
            group.0 += weight;
            group.1.push(member);
            if group.0 >= self.quota {
                self.close(site, std::mem::take(group).1);
            }
        }
        let upward =
            self.tree.parent.and_then(|parent| groups.remove(&self.old.of_port[parent])).unwrap_or_default();
        groups.into_values().filter(|group| group.0 > 0).for_each(|group| self.close(site, group.1));
        self.open = upward.1;
        upward.0
    }

    fn hand_down(&self, out: &mut Outbox) -> bool {
        for &child in &self.tree.children {
            out.send(child, self.new.of_port[child].map_or(NOTHING.of([]), |block| BLOCK.of([block])));
        }
        true
    }
}

impl Protocol for Cutting {
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, message) = cue {
            if Some(port) == self.tree.parent {
                let block = message.is(&BLOCK).then(|| message.at(0));
                self.open.iter().chain(&[Some(port)]).for_each(|&member| *self.new.slot(member) = block);
                return self.hand_down(out);
            }
            self.weights.push((Some(port), message.at(0)));
        }
        if self.weights.len() <= self.tree.children.len() {
            return false;
        }
        let weight = self.gather(site);
        let Some(parent) = self.tree.parent else { return self.hand_down(out) };
        out.send(parent, WEIGHT.of([weight]));
        false
    }
}
