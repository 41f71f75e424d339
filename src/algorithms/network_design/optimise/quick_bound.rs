//! A lower bound in near-linear time, for budgets too small for the relaxation.
//!
//! Each vertex is paid a price for each of its k edges, and what remains of the costs is bounded by
//! the moats around the parts that Kruskal's algorithm joins. Together they are a dual solution.

use super::problem::Problem;
use super::scale::Ticks;
use crate::graph::{DisjointSets, EdgeId};

const SWEEPS: u32 = 6;

/// The graph must have at least two vertices.
#[inline(never)]
pub(super) fn quick_bound(problem: &Problem, costs: &[i64], work: &mut u64) -> Ticks {
    *work += 100 * problem.size();
    let kth = problem.k as usize - 1;
    let free = vec![0; problem.shape.vertex_count()];
    // These prices give half the weight of the k lightest edges at every vertex.
    let halves: Vec<i64> = problem.nearest.iter().map(|edges| costs[edges[kth].edge as usize] / 2).collect();
    let mut raised = halves.clone();
    let mut rests = Vec::new();
    for vertex in (0..SWEEPS).flat_map(|_| 0..problem.shape.vertex_count()) {
        rests.clear();
        let edges = problem.nearest[vertex].iter();
        rests.extend(edges.map(|each| costs[each.edge as usize] - raised[each.neighbour as usize]));
        // Any price between the k-th and the next is best, and the middle leaves the neighbours room.
        let (_, &mut low, above) = rests.select_nth_unstable(kth);
        raised[vertex] = ((low + above.iter().copied().min().unwrap_or(low)) / 2).max(0);
    }
    [free, halves, raised].iter().map(|prices| bound_at(problem, costs, prices)).fold(0, Ticks::max)
}

fn bound_at(problem: &Problem, costs: &[i64], prices: &[i64]) -> Ticks {
    let (shape, k) = (problem.shape, Ticks::from(problem.k));
    let rest = |edge: EdgeId| {
        let [u, v] = shape.ends(edge);
        (costs[edge as usize] - prices[u as usize] - prices[v as usize], edge)
    };
    let mut rests: Vec<_> = shape.edges().filter(|&edge| !shape.is_loop(edge)).map(rest).collect();
    rests.sort_unstable();
    let mut parts = DisjointSets::new(shape.vertex_count());
    let (mut overpaid, mut tree, mut heaviest) = (0, 0, 0);
    for (rest, edge) in rests {
        overpaid += Ticks::from(rest.min(0));
        let [u, v] = shape.ends(edge);
        if parts.merge(u, v) {
            heaviest = Ticks::from(rest.max(0));
            tree += heaviest;
        }
    }
    k * prices.iter().copied().map(Ticks::from).sum::<Ticks>() + overpaid + k * (tree + heaviest) / 2
}
