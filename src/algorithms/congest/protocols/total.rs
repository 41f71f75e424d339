//! Convergecast: one value from each vertex is combined on the way up a tree, and the result comes back down.

use super::NOTHING;
use crate::algorithms::congest::simulator::*;

type Combine = fn(Message, Message) -> Message;

/// Adds the fields.
pub(crate) fn sum(mut total: Message, other: Message) -> Message {
    total.words.iter_mut().zip(other.words).for_each(|(word, more)| *word += more);
    total
}

pub(crate) fn greatest(first: Message, second: Message) -> Message {
    if second.words > first.words { second } else { first }
}

#[derive(PartialEq)]
enum Audience {
    Root,
    Tree,
    Network,
}

pub(crate) struct Total {
    tree: Tree,
    audience: Audience,
    combine: Combine,
    heard: usize,
    pub value: Option<Message>,
    /// What the vertex passed up, once the result has taken its place.
    pub of_subtree: Option<Message>,
}

impl Total {
    /// Over the whole network, for a phase that ends [`Ending::FromRoot`].
    pub fn of_network(site: &Site, own: Option<Message>, combine: Combine) -> Self {
        Self { audience: Audience::Network, ..Self::of_tree(site.backbone.tree.clone(), own, combine) }
    }

    pub fn of_tree(tree: Tree, own: Option<Message>, combine: Combine) -> Self {
        Self { tree, audience: Audience::Tree, combine, heard: 0, value: own, of_subtree: None }
    }

    /// Nothing comes back down, so each vertex ends with the value of its subtree.
    pub fn of_subtrees(tree: Tree, own: Option<Message>, combine: Combine) -> Self {
        Self { audience: Audience::Root, ..Self::of_tree(tree, own, combine) }
    }

    /// A field of the result, or 0 if no vertex had a value.
    pub fn at(&self, field: usize) -> u32 {
        self.value.map_or(0, |value| value.at(field))
    }

    fn announce(&mut self, site: &Site, mut result: Message, out: &mut Outbox) -> bool {
        self.of_subtree = self.value;
        self.value = Some(result).filter(|result| !result.is(&NOTHING));
        result.is_result = true;
        match self.audience {
            Audience::Root => {}
            Audience::Tree => out.send_all(&self.tree.children, result),
            Audience::Network => out.close(&site.backbone, result),
        }
        true
    }
}

impl Protocol for Total {
    fn on(&mut self, site: &Site, cue: Cue, out: &mut Outbox) -> bool {
        if let Cue::Mail(port, message) = cue {
            if Some(port) == self.tree.parent {
                return self.announce(site, message, out);
            }
            self.heard += 1;
            if !message.is(&NOTHING) {
                self.value = Some(self.value.map_or(message, |value| (self.combine)(value, message)));
            }
        }
        if self.heard < self.tree.children.len() {
            return false;
        }
        let value = self.value.unwrap_or(NOTHING.of([]));
        let Some(parent) = self.tree.parent else { return self.announce(site, value, out) };
        out.send(parent, value);
        self.audience == Audience::Root
    }
}
