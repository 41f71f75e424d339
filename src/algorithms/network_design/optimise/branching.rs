//! Chooses the edge to branch on: by trial pivots at first, and later by what those have shown.

use super::lp::Lp;
use super::progress::Progress;
use crate::graph::{EdgeId, SharedSort};

const MOST_TRIALS: usize = 8;
const PIVOTS_PER_TRIAL: u32 = 20;
/// After this many trials of an edge, their mean is trusted.
const RELIABLE: u32 = 3;

/// What fixing an edge out and in added to the bound, for each unit by which its value moved.
#[derive(Clone, Copy, Default)]
struct History {
    gains: [f64; 2],
    trials: u32,
}

pub(super) struct Brancher(Vec<History>);

impl Brancher {
    pub fn new(edge_count: usize) -> Self {
        Self(vec![History::default(); edge_count])
    }

    /// `lp` must be solved. A gain of `gap` closes a node. Returns none if every edge is fixed.
    pub async fn choose(
        &mut self,
        lp: &mut Lp,
        costs: &[i64],
        gap: f64,
        progress: &mut Progress<'_>,
    ) -> Option<EdgeId> {
        let free = || lp.columns().filter(|&edge| !lp.is_fixed(edge));
        let mut ranked: Vec<(f64, EdgeId)> = free()
            .filter(|&edge| lp.is_fractional(edge))
            .map(|edge| (self.promise(edge, lp.value(edge), costs, gap), edge))
            .collect();
        if ranked.is_empty() {
            // Only rounding keeps a whole solution from closing its node.
            return free().max_by_key(|&edge| (lp.value(edge) > 0.5, costs[edge as usize]));
        }
        progress.work += 20 * ranked.len() as u64;
        ranked.shared_sort_by(|a, b| b.0.total_cmp(&a.0));
        ranked.truncate(MOST_TRIALS);
        for (promise, edge) in &mut ranked {
            let history = &mut self.0[*edge as usize];
            if history.trials < RELIABLE && !progress.is_exhausted() {
                let value = lp.value(*edge);
                let gains =
                    [false, true].map(|at| lp.trial(*edge, at, PIVOTS_PER_TRIAL, gap, &mut progress.work));
                history.gains[0] += gains[0] / value;
                history.gains[1] += gains[1] / (1.0 - value);
                history.trials += 1;
                *promise = score(gains, gap);
                progress.tick().await;
            }
        }
        ranked.into_iter().min_by(|a, b| b.0.total_cmp(&a.0)).map(|(_, edge)| edge)
    }

    fn promise(&self, edge: EdgeId, value: f64, costs: &[i64], gap: f64) -> f64 {
        let History { gains, trials } = self.0[edge as usize];
        let [out, within] = match trials {
            0 => [costs[edge as usize] as f64 / 4.0; 2],
            _ => gains.map(|gain| gain / f64::from(trials)),
        };
        score([out * value, within * (1.0 - value)], gap)
    }
}

/// The product favours an edge that raises the bounds of both children.
fn score(gains: [f64; 2], gap: f64) -> f64 {
    gains[0].max(1e-6 * gap) * gains[1].max(1e-6 * gap)
}
