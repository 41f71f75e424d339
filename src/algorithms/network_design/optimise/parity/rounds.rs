//! How long a node goes on with parity cuts. Each round makes the matrix denser, so it must pay.

use super::super::scale::Ticks;

/// A round should close this share of the gap.
const LEAST_GAIN: f64 = 0.005;
/// A gap of more than this share of the weight is more likely the fault of the design than of the bound.
const WIDEST_GAP: f64 = 0.002;

pub(crate) struct Rounds {
    most: usize,
    /// The gain is judged over so many.
    window: usize,
    /// Before each round so far.
    bounds: Vec<Ticks>,
}

impl Rounds {
    pub fn new(is_root: bool) -> Self {
        let (most, window) = if is_root { (80, 5) } else { (3, 2) };
        Self { most, window, bounds: Vec::new() }
    }

    /// Counts another round, unless they are over. `best` is the cost of the best design.
    pub fn begin(&mut self, bound: Ticks, best: Ticks) -> bool {
        let gap = ((best - bound) as f64).min(WIDEST_GAP * best as f64);
        let earlier = self.bounds.len().checked_sub(self.window).map(|round| self.bounds[round]);
        if earlier.is_some_and(|earlier| ((bound - earlier) as f64) < LEAST_GAIN * self.window as f64 * gap) {
            self.most = 0;
        }
        self.bounds.push(bound);
        self.bounds.len() <= self.most
    }
}
