//! Dropping the edges that a k-edge-connected subgraph can do without.

use super::Milestone;
use super::problem::Problem;
use super::progress::{Progress, Voice};
use super::subgraph::Subgraph;
use crate::graph::{DisjointSets, EdgeId};

const LEAST_PATIENCE: u64 = 500;

/// Goes through `edges` from last to first, and drops each that is redundant by then.
pub(super) async fn drop_redundant<'a>(
    problem: &'a Problem<'a>,
    edges: &[EdgeId],
    voice: Voice,
    progress: &mut Progress<'_>,
) -> Subgraph<'a> {
    // What lies outside the forests goes without a flow, and so even without a budget.
    let mut subgraph = Subgraph::new(problem, &lightest_forests(problem, edges));
    progress.work += problem.size() + 30 * edges.len() as u64;
    let until = progress.work + progress.remaining() / 2;
    let mut untested = edges.iter().filter(|&&edge| subgraph.contains(edge)).count() as u64;
    for &edge in edges.iter().rev().filter(|&&edge| !problem.is_forced(edge)) {
        let mut dropped = !subgraph.contains(edge);
        if !dropped && problem.k > 1 && progress.work < until {
            // In a long graph a few tests could use up the work of all, so each gets twice its share.
            let patience = progress.work + (2 * ((until - progress.work) / untested)).max(LEAST_PATIENCE);
            dropped = subgraph.try_exchange(&[], &[edge], patience, &mut progress.work);
            untested -= 1;
        }
        if dropped && voice == Voice::Aloud {
            progress.tell(Milestone::Dropped { edge }).await;
        }
        progress.tick().await;
    }
    subgraph
}

/// Puts each of `edges` in turn into the first of k forests that has room, and returns those that
/// fitted or are forced. They keep every cut up to k (Nagamochi and Ibaraki). For k = 1 this is Kruskal.
#[inline(never)]
pub(super) fn lightest_forests(problem: &Problem, edges: &[EdgeId]) -> Vec<EdgeId> {
    let mut forests: Vec<DisjointSets> = Vec::new();
    let mut fits = |edge: EdgeId| {
        let [u, v] = problem.shape.ends(edge);
        // Each forest joins all that the next one does, so bisection finds the first with room.
        let (mut low, mut high) = (0, forests.len());
        while low < high {
            let middle = (low + high) / 2;
            if forests[middle].find(u) == forests[middle].find(v) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if u == v || low as u32 == problem.k {
            return false;
        }
        if low == forests.len() {
            forests.push(DisjointSets::new(problem.shape.vertex_count()));
        }
        forests[low].merge(u, v)
    };
    edges.iter().copied().filter(|&edge| fits(edge) || problem.is_forced(edge)).collect()
}
