//! Pipelined upcast and broadcast. Items travel in sorted order and right behind one another, so k of them
//! cross a tree of height h in about h + k rounds.

use super::{END, Merge};
use crate::algorithms::congest::simulator::*;
use rustc_hash::FxHashMap;

/// What a vertex passes on.
#[derive(Clone, Copy)]
pub(crate) enum Rule {
    /// The least of the items that share their first field.
    Least,
    /// One item for each first field, with the sum of the second.
    Sum,
    /// Items are edges between the parts named by this field and the next. Those that close a cycle stop.
    Acyclic(usize),
}

pub(crate) struct Pipeline {
    tree: Tree,
    merge: Merge,
    rule: Rule,
    merged_parts: FxHashMap<u64, u64>,
    /// Whether the vertex sends a stream of its own, and does not only listen.
    is_source: bool,
    is_echoed: bool,
    /// An item whose first field is this has arrived, and goes no higher.
    address: Option<u64>,
    /// The items that have arrived here, in order.
    pub items: Vec<Message>,
}

impl Pipeline {
    /// Items go up `tree` to its root, or to the vertex whose `address` they bear.
    pub fn upcast(
        tree: Tree,
        address: Option<u64>,
        own: impl IntoIterator<Item = Message>,
        rule: Rule,
    ) -> Self {
        let (merge, merged_parts) = (Merge::new(&tree, own), FxHashMap::default());
        Self {
            tree,
            merge,
            rule,
            merged_parts,
            is_source: true,
            is_echoed: false,
            address,
            items: Vec::new(),
        }
    }

    /// Every vertex learns what reaches the root. The phase ends [`Ending::FromRoot`].
    pub fn publish(site: &Site, own: impl IntoIterator<Item = Message>, rule: Rule) -> Self {
        Self { is_echoed: true, ..Self::upcast(site.backbone.tree.clone(), None, own, rule) }
    }

    /// As [`Self::publish`], where only the root has items.
    pub fn broadcast(site: &Site, own: impl IntoIterator<Item = Message>) -> Self {
        let (merge, is_source) = (Merge::new(&Tree::default(), own), site.backbone.tree.parent.is_none());
        Self { merge, is_source, ..Self::publish(site, [], Rule::Least) }
    }

    fn part(&mut self, mut name: u64) -> u64 {
        while let Some(&next) = self.merged_parts.get(&name) {
            let after = self.merged_parts.get(&next).copied().unwrap_or(next);
            self.merged_parts.insert(name, after);
            name = after;
        }
        name
    }

    fn next(&mut self) -> Option<Message> {
        loop {
            let group = self.merge.next_group(if let Rule::Acyclic(_) = self.rule { 5 } else { 1 })?;
            let mut item = group[0];
            match self.rule {
                Rule::Least => {}
                Rule::Sum => item.words[1] = group.iter().map(|each| each.words[1]).sum(),
                Rule::Acyclic(field) => {
                    let [first, second] = [field, field + 1].map(|field| self.part(item.words[field]));
                    if first == second {
                        continue;
                    }
                    self.merged_parts.insert(first, second);
                }
            }
            return Some(item);
        }
    }

    fn arrive(&mut self, site: &Site, mut item: Message, out: &mut Outbox) {
        if !item.is(&END) {
            self.items.push(item);
            item.is_result = true;
            out.send_all(self.tree.children.iter().filter(|_| self.is_echoed), item);
        } else if self.is_echoed {
            out.close(&site.backbone, item);
        }
    }

    fn pass(&mut self, site: &Site, item: Message, out: &mut Outbox) {
        match self.tree.parent {
            Some(parent) if item.is(&END) || self.address != Some(item.words[0]) => out.send(parent, item),
            _ => self.arrive(site, item, out),
        }
    }
}

impl Protocol for Pipeline {
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, message) = cue {
            if Some(port) == self.tree.parent {
                self.arrive(site, message, out);
                return true;
            }
            self.merge.receive(port, message);
        }
        while let Some(item) = self.next() {
            self.pass(site, item, out);
        }
        if self.is_source && self.merge.is_exhausted() {
            self.pass(site, END.of([]), out);
        }
        self.merge.is_exhausted()
    }
}
