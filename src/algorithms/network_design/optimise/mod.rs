//! The lightest k-edge-connected spanning subgraph, or the best that a budget of work can find.
//!
//! Redundant edges are dropped, local search exchanges edges, and branch and cut does the rest. Work
//! is counted in steps of the inner loops and never by the clock, so every platform gives one answer.
//!
//! The heavy functions are `#[inline(never)]`. A browser optimises a wasm function only between calls,
//! so inside the one long call that polls the search they would run at half the speed.

mod branch_and_cut;
mod branching;
mod incumbent;
mod local_search;
mod lp;
mod milestone;
mod parity;
mod problem;
mod progress;
mod quick_bound;
mod redundancy;
mod relaxation;
pub(crate) mod repair;
mod scale;
mod sparse_form;
mod subgraph;
#[cfg(test)]
mod tests;
mod thin_cuts;
mod tree;

pub(crate) use milestone::{Milestone, Pruned};

use crate::graph::{EdgeId, Forest, Graph};
use branch_and_cut::Verdict;
use incumbent::Incumbent;
use problem::Problem;
use progress::{Progress, Voice};

/// A few seconds in a browser, if all of it is needed.
pub(crate) const DEFAULT_BUDGET: u64 = 600_000_000;

/// What to find.
pub(crate) struct Goal {
    /// The connectivity, at least 1.
    pub k: u32,
    /// A solution to improve on.
    pub start: Vec<EdgeId>,
    /// Edges that every solution holds, and that count as weight 0.
    pub forced: Vec<EdgeId>,
    /// Present if the graph is not k-edge-connected: its edges in a cut of fewer than k, which must be among the forced.
    /// Every other cut still needs k.
    pub weak: Option<Vec<EdgeId>>,
}

/// What was found.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Best {
    /// In ascending order, the forced edges among them.
    pub edges: Vec<EdgeId>,
    pub weight: f64,
    pub lower_bound: f64,
    /// The proof is exact for whole numbers and short decimals whose total has up to 13 digits, and
    /// then `lower_bound` is `weight`. Otherwise it holds to one part in 10¹⁰, and `lower_bound` stays
    /// that much below.
    pub optimal: bool,
    /// This can pass the budget: the near-linear first pass and any step once begun are finished.
    #[cfg(test)]
    pub work: u64,
}

/// The weights must be finite and not negative.
pub(crate) async fn optimise(
    graph: &Graph,
    goal: Goal,
    budget: u64,
    mut report: impl AsyncFnMut(Milestone<'_>),
) -> Best {
    let mut problem = Problem::new(graph, goal.k, &goal.forced);
    problem.classes = goal.weak.map(|weak| {
        let is_weak = problem.membership(&weak);
        Forest::breadth_first(graph.shape(), |edge| !is_weak[edge as usize]).trees()
    });
    let mut progress = Progress::new(budget, &mut report);
    let mut incumbent = improve_start(&problem, &goal.start, &mut progress).await;
    let Verdict { lower_bound, optimal } = if problem.k == 1 {
        let tree = redundancy::lightest_forests(&problem, &problem.by_cost);
        incumbent.offer(&problem, tree, &mut progress).await;
        Verdict { lower_bound: incumbent.weight, optimal: true }
    } else {
        branch_and_cut::solve(&problem, &mut incumbent, &mut progress).await
    };
    if !optimal {
        progress.tell(Milestone::Exhausted).await;
    }
    let Incumbent { edges, weight } = incumbent;
    Best {
        edges,
        weight,
        lower_bound,
        optimal,
        #[cfg(test)]
        work: progress.work,
    }
}

async fn improve_start(problem: &Problem<'_>, start: &[EdgeId], progress: &mut Progress<'_>) -> Incumbent {
    let given = problem.membership(start);
    let lightest_first = problem.with_forced(|edge| given[edge as usize]);
    let mut subgraph = redundancy::drop_redundant(problem, &lightest_first, Voice::Aloud, progress).await;
    if problem.k > 1 {
        // The other half is kept for the bound.
        let until = progress.work + progress.remaining() / 2;
        local_search::improve(&mut subgraph, problem.shape.vertices(), until, Voice::Aloud, progress).await;
    }
    Incumbent::new(problem, subgraph.edges())
}
