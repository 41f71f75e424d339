//! The nodes of the search that are still open.

use super::scale::Ticks;
use crate::graph::{EdgeId, NONE};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Ordered by bound, and then newest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Node {
    pub bound: Ticks,
    /// Its last branch, or [`NONE`] for the root.
    branch: Reverse<u32>,
}

impl Node {
    pub fn root(bound: Ticks) -> Self {
        Self { bound, branch: Reverse(NONE) }
    }
}

struct Branch {
    parent: u32,
    edge: EdgeId,
    included: bool,
}

#[derive(Default)]
pub(super) struct Tree {
    branches: Vec<Branch>,
    open: BinaryHeap<Reverse<Node>>,
}

impl Tree {
    /// Returns the child of `node` that has `edge` as `included` says, and leaves the other open.
    pub fn split(&mut self, node: Node, edge: EdgeId, included: bool) -> Node {
        let [later, now] = [!included, included].map(|included| {
            self.branches.push(Branch { parent: node.branch.0, edge, included });
            Node { bound: node.bound, branch: Reverse(self.branches.len() as u32 - 1) }
        });
        self.open.push(Reverse(later));
        now
    }

    pub fn take_least(&mut self) -> Option<Node> {
        self.open.pop().map(|Reverse(node)| node)
    }

    pub fn least_bound(&self) -> Ticks {
        self.open.peek().map_or(Ticks::MAX, |Reverse(node)| node.bound)
    }

    /// The branches from the root to `node`.
    pub fn path(&self, node: Node) -> Vec<(EdgeId, bool)> {
        let branch = |index: u32| self.branches.get(index as usize);
        let upwards = std::iter::successors(branch(node.branch.0), |each| branch(each.parent));
        let mut path: Vec<_> = upwards.map(|each| (each.edge, each.included)).collect();
        path.reverse();
        path
    }
}
