//! The best solution so far, and the rounding of fractional solutions into better ones.

use super::problem::Problem;
use super::progress::{Progress, Voice};
use super::{Milestone, local_search, redundancy};
use crate::graph::{EdgeId, SharedSort};

pub(super) struct Incumbent {
    pub edges: Vec<EdgeId>,
    pub weight: f64,
}

impl Incumbent {
    pub fn new(problem: &Problem, mut edges: Vec<EdgeId>) -> Self {
        edges.sort_unstable();
        Self { weight: problem.total_cost(&edges), edges }
    }

    /// Takes the solution `edges` if it is lighter.
    pub async fn offer(&mut self, problem: &Problem<'_>, edges: Vec<EdgeId>, progress: &mut Progress<'_>) {
        let rival = Self::new(problem, edges);
        if rival.weight < self.weight {
            *self = rival;
            progress.tell(Milestone::Improved { edges: &self.edges, weight: self.weight }).await;
        }
    }

    /// Offers a whole and feasible solution of the relaxation, less the free edges that it does not need.
    pub async fn adopt(
        &mut self,
        problem: &Problem<'_>,
        values: &[(EdgeId, f64)],
        progress: &mut Progress<'_>,
    ) {
        let is_chosen = problem.membership(&values.iter().map(|&(edge, _)| edge).collect::<Vec<_>>());
        let edges = problem.with_forced(|edge| is_chosen[edge as usize]);
        let subgraph = redundancy::drop_redundant(problem, &edges, Voice::Silent, progress).await;
        self.offer(problem, subgraph.edges(), progress).await;
    }

    /// Adds the edges that have `values` to this solution, which keeps it feasible whatever they are,
    /// then drops edges from the least valued up, and searches locally where that changed something.
    pub async fn round(
        &mut self,
        problem: &Problem<'_>,
        values: &[(EdgeId, f64)],
        progress: &mut Progress<'_>,
    ) {
        let is_held = problem.membership(&self.edges);
        let mut hundredths = vec![0; problem.shape.edge_count()];
        values
            .iter()
            .for_each(|&(edge, value)| hundredths[edge as usize] = 1 + (value * 100.0).round() as u32);
        let mut edges = problem.with_forced(|edge| is_held[edge as usize] || hundredths[edge as usize] > 0);
        edges.shared_sort_by_key(|&edge| std::cmp::Reverse(hundredths[edge as usize]));
        progress.work += 2 * problem.size();

        let mut subgraph = redundancy::drop_redundant(problem, &edges, Voice::Silent, progress).await;
        edges.retain(|&edge| subgraph.contains(edge) != is_held[edge as usize]);
        let changed = edges.iter().flat_map(|&edge| problem.shape.ends(edge));
        let until = progress.work + progress.remaining() / 2;
        local_search::improve(&mut subgraph, changed, until, Voice::Silent, progress).await;
        self.offer(problem, subgraph.edges(), progress).await;
    }
}
