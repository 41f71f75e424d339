//! Merges the sorted streams of a vertex's children with its own items.

use super::END;
use crate::algorithms::congest::simulator::*;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Where an item came from: a child, or the vertex itself.
type Source = Option<Port>;

pub(crate) struct Merge {
    items: Vec<(Source, Message)>,
    waiting: BinaryHeap<Reverse<([u64; 5], usize)>>,
    /// For each port, its waiting items, and one more if its stream has ended.
    supply: Vec<u32>,
    /// The children whose next item could still be the least.
    starved: usize,
    open: usize,
}

impl Merge {
    pub fn new(tree: &Tree, own: impl IntoIterator<Item = Message>) -> Self {
        let (open, ports) = (tree.children.len(), tree.children.iter().max().map_or(0, |port| port + 1));
        let mut merge = Self {
            items: Vec::new(),
            waiting: BinaryHeap::new(),
            supply: vec![0; ports],
            starved: open,
            open,
        };
        own.into_iter().for_each(|item| merge.push(None, item));
        merge
    }

    fn push(&mut self, source: Source, item: Message) {
        self.waiting.push(Reverse((item.words, self.items.len())));
        self.items.push((source, item));
    }

    pub fn receive(&mut self, port: Port, message: Message) {
        self.starved -= usize::from(self.supply[port] == 0);
        self.supply[port] += 1;
        if message.is(&END) { self.open -= 1 } else { self.push(Some(port), message) }
    }

    /// Once no lesser item can come, the least one and those that share its first `key` fields.
    /// A child sends at most one item for each key.
    pub fn next_group(&mut self, key: usize) -> Option<Vec<Message>> {
        let Reverse((least, _)) = *self.waiting.peek().filter(|_| self.starved == 0)?;
        let mut group = Vec::new();
        while let Some(&Reverse((_, index))) =
            self.waiting.peek().filter(|next| next.0.0[..key] == least[..key])
        {
            self.waiting.pop();
            group.push(self.items[index].1);
            if let Some(port) = self.items[index].0 {
                self.supply[port] -= 1;
                self.starved += usize::from(self.supply[port] == 0);
            }
        }
        Some(group)
    }

    pub fn is_exhausted(&self) -> bool {
        self.open == 0 && self.waiting.is_empty()
    }
}
