//! The nodes of the search that are still open.

use super::lp::Basis;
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
    /// The parent's solution, while the node is open.
    basis: Option<Box<Basis>>,
}

#[derive(Default)]
pub(super) struct Tree {
    branches: Vec<Branch>,
    open: BinaryHeap<Reverse<Node>>,
}

impl Tree {
    /// The children of `node` that have `edge` out and in. Neither is open yet.
    pub fn split(&mut self, node: Node, edge: EdgeId) -> [Node; 2] {
        [false, true].map(|included| {
            self.branches.push(Branch { parent: node.branch.0, edge, included, basis: None });
            Node { bound: node.bound, branch: Reverse(self.branches.len() as u32 - 1) }
        })
    }

    pub fn leave_open(&mut self, node: Node, basis: Option<Basis>) {
        self.branches[node.branch.0 as usize].basis = basis.map(Box::new);
        self.open.push(Reverse(node));
    }

    pub fn take_least(&mut self) -> Option<(Node, Option<Basis>)> {
        let Reverse(node) = self.open.pop()?;
        Some((node, self.branches[node.branch.0 as usize].basis.take().map(|basis| *basis)))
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
