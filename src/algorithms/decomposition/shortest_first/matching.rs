//! Edmonds' algorithm for a largest matching. Two nodes may be matched if they have a common neighbour.
//!
//! The tree of a search that fails is never entered again, so in the end those trees show what is in the way.

use crate::graph::{Multigraph, NONE};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Neither,
    /// Some largest matching leaves it out.
    Outer,
    /// It is not outer, but may be matched to a node that is.
    Inner,
}

#[derive(Clone, Copy)]
struct Node {
    mate: u32,
    side: Side,
    /// Where an alternating path to the root goes on, if it comes here by the matched edge.
    onwards: u32,
    /// Leads to the base of its blossom.
    towards_base: u32,
    /// The last climb to a common base that passed it.
    climb: usize,
}

pub(super) struct Matching<'a> {
    contacts: &'a Multigraph,
    nodes: Vec<Node>,
    /// The outer nodes of the present search.
    queue: Vec<u32>,
    pub work: usize,
    budget: usize,
}

impl<'a> Matching<'a> {
    /// The nodes are the first `count` vertices of `contacts`, and have none but the others as neighbours.
    pub fn new(contacts: &'a Multigraph, count: usize, budget: usize) -> Self {
        let node =
            |node| Node { mate: NONE, side: Side::Neither, onwards: NONE, towards_base: node, climb: 0 };
        Self { contacts, nodes: (0..count as u32).map(node).collect(), queue: Vec::new(), work: 0, budget }
    }

    fn at(&mut self, node: u32) -> &mut Node {
        &mut self.nodes[node as usize]
    }

    pub fn side(&self, node: u32) -> Side {
        self.nodes[node as usize].side
    }

    pub fn base(&mut self, mut node: u32) -> u32 {
        while self.at(node).towards_base != node {
            let next = self.at(node).towards_base;
            self.at(node).towards_base = self.at(next).towards_base;
            node = next;
        }
        node
    }

    /// How many of the `nodes` a largest matching leaves out, or `None` if the budget ends. They may repeat.
    pub fn leave_fewest(&mut self, nodes: &[u32]) -> Option<usize> {
        let mut unmatched = 0;
        for &root in nodes {
            if self.at(root).mate == NONE && self.side(root) == Side::Neither {
                unmatched += usize::from(!self.finds_mate(root)?);
            }
        }
        Some(unmatched)
    }

    fn finds_mate(&mut self, root: u32) -> Option<bool> {
        self.queue.clear();
        self.make_outer(root);
        let (contacts, mut next) = (self.contacts, 0);
        while let Some(&from) = self.queue.get(next) {
            if self.work > self.budget {
                return None;
            }
            next += 1;
            for point in contacts.incidences(from) {
                for to in contacts.incidences(point.neighbour).iter().map(|each| each.neighbour) {
                    self.work += 1;
                    if self.side(to) == Side::Neither {
                        let Node { mate, .. } = *self.at(to);
                        self.at(to).onwards = from;
                        if mate == NONE {
                            self.augment(to);
                            return Some(true);
                        }
                        self.at(to).side = Side::Inner;
                        self.make_outer(mate);
                    } else if self.side(to) == Side::Outer && self.base(from) != self.base(to) {
                        let base = self.common_base([from, to]);
                        self.shrink(from, to, base);
                        self.shrink(to, from, base);
                    }
                }
            }
        }
        Some(false)
    }

    fn make_outer(&mut self, node: u32) {
        self.at(node).side = Side::Outer;
        self.queue.push(node);
    }

    fn common_base(&mut self, mut tips: [u32; 2]) -> u32 {
        let climb = self.work;
        loop {
            if tips[0] != NONE {
                let base = self.base(tips[0]);
                if std::mem::replace(&mut self.at(base).climb, climb) == climb {
                    return base;
                }
                let mate = self.at(base).mate;
                tips[0] = if mate == NONE { NONE } else { self.at(mate).onwards };
            }
            tips.swap(0, 1);
        }
    }

    /// Takes the path from `node` up to `base` into a blossom, which the edge to `across` closes.
    fn shrink(&mut self, mut node: u32, mut across: u32, base: u32) {
        while self.base(node) != base {
            self.work += 1;
            self.at(node).onwards = across;
            across = self.at(node).mate;
            if self.side(across) == Side::Inner {
                self.make_outer(across);
            }
            for member in [node, across] {
                if self.at(member).towards_base == member {
                    self.at(member).towards_base = base;
                }
            }
            node = self.at(across).onwards;
        }
    }

    /// Clears the search's tree, and flips the path from the unmatched `node` to its root.
    fn augment(&mut self, mut node: u32) {
        while let Some(outer) = self.queue.pop() {
            for member in [outer, self.at(outer).mate].into_iter().filter(|&member| member != NONE) {
                (self.at(member).side, self.at(member).towards_base) = (Side::Neither, member);
            }
        }
        while node != NONE {
            let onwards = self.at(node).onwards;
            self.at(node).mate = onwards;
            node = std::mem::replace(&mut self.at(onwards).mate, node);
        }
    }
}
