//! Costs as whole numbers of ticks, so that bounds are added up and compared without rounding.

use super::problem::Problem;
use crate::graph::EdgeId;

/// Sums of costs. One edge's cost fits an `i64` with room to spare.
pub(super) type Ticks = i128;

/// About how many ticks the known solution weighs.
pub(super) const SPAN: i64 = 1 << 58;
/// A grain finer than this share of the weight is more than the simplex method can resolve.
const FINEST_GRAIN: f64 = 1e-13;
/// Without a grain, a gain below this share of the weight is not sought.
const TOLERANCE: f64 = 5e-11;
const MOST_DECIMALS: u32 = 6;

pub(super) struct Scale {
    /// Never above the true costs: edges heavier than the known solution count as twice its weight.
    pub costs: Vec<i64>,
    /// The least gain that is worth searching for.
    pub step: i64,
    /// The weight of the known solution.
    weight: f64,
    grain: Option<Grain>,
    all_whole: bool,
}

/// `multiple / power` divides every cost that matters.
#[derive(Clone, Copy)]
struct Grain {
    multiple: f64,
    power: f64,
}

impl Scale {
    /// `weight` is that of a known solution, and above 0.
    pub fn new(problem: &Problem, weight: f64) -> Self {
        let usable = || problem.costs.iter().copied().filter(|&cost| cost <= weight);
        let grain = (0..=MOST_DECIMALS)
            .map(|decimals| f64::from(10u32.pow(decimals)))
            .take_while(|power| weight * power < 9e15)
            .find(|power| usable().all(|cost| (cost * power).round() / power == cost))
            .map(|power| {
                let multiple = usable().map(|cost| (cost * power).round() as u64).fold(0, common_divisor);
                Grain { multiple: multiple as f64, power }
            })
            .filter(|grain| grain.multiple / grain.power >= FINEST_GRAIN * weight);
        let step = match grain {
            Some(grain) => SPAN >> (grain.count_in(weight).ilog2() + 1),
            None => (SPAN as f64 * TOLERANCE) as i64,
        };
        let ticks = |&cost: &f64| match grain {
            _ if cost > weight => 2 * SPAN,
            Some(grain) => grain.count_in(cost) * step,
            None => (cost / weight * SPAN as f64) as i64,
        };
        let all_whole = usable().all(|cost| cost.fract() == 0.0);
        Self { costs: problem.costs.iter().map(ticks).collect(), step, weight, grain, all_whole }
    }

    /// Whether the ticks are still fine enough, now that a solution of `weight` is known.
    pub fn suits(&self, weight: f64) -> bool {
        weight > 0.0 && weight >= self.weight / 2.0
    }

    /// Whether a completed search proves that there is no lighter solution at all.
    pub fn is_exact(&self) -> bool {
        self.grain.is_some()
    }

    /// The most that a solution may cost if it is to improve on `edges`.
    pub fn target(&self, edges: &[EdgeId]) -> Ticks {
        edges.iter().map(|&edge| Ticks::from(self.costs[edge as usize])).sum::<Ticks>()
            - Ticks::from(self.step)
    }

    /// The weight that a solution has at least, if it costs at least `bound`.
    pub fn weight_at_least(&self, bound: Ticks) -> f64 {
        let bound = bound.clamp(0, Ticks::from(2 * SPAN)) as u64;
        if let Some(Grain { multiple, power }) = self.grain {
            return bound.div_ceil(self.step as u64) as f64 * multiple / power;
        }
        // The margin outweighs the rounding here and in `new`.
        let weight = bound as f64 / SPAN as f64 * (1.0 - 1e-13) * self.weight;
        if self.all_whole { weight.ceil() } else { weight }
    }

    /// The share by which the costs may be disturbed without the bounds suffering.
    pub fn harmless_noise(&self) -> f64 {
        (0.02 * self.step as f64).min(1e-5 * SPAN as f64) / SPAN as f64
    }
}

impl Grain {
    fn count_in(self, cost: f64) -> i64 {
        ((cost * self.power).round() / self.multiple).round() as i64
    }
}

fn common_divisor(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
