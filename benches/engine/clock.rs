//! Timing on a machine that may be busy with other things.

use std::hint::black_box;
use std::time::Instant;

const MOST_ROUNDS: usize = 7;
/// After this many seconds no new round begins.
const PATIENCE: f64 = 6.0;

/// The seconds that this thread has spent on a processor, where Linux tells.
fn processor_time() -> Option<f64> {
    // The kernel brings the figure up to date when a thread yields.
    std::thread::yield_now();
    let text = std::fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    let nanoseconds: f64 = text.split(' ').next()?.parse().ok()?;
    (nanoseconds > 0.0).then_some(nanoseconds / 1e9)
}

/// Processor time if there is any, and else wall time. Dropping the result is not counted.
pub fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let (before, start) = (processor_time(), Instant::now());
    let _result = black_box(work());
    let wall = start.elapsed().as_secs_f64();
    before.zip(processor_time()).map_or(wall, |(before, after)| wall.min(after - before))
}

/// The least that each trial returns. They take turns, so that a slow spell affects them alike.
pub fn best<const N: usize>(trials: [&dyn Fn() -> f64; N]) -> [f64; N] {
    let (mut best, mut spent) = ([f64::INFINITY; N], 0.0);
    for _ in 0..MOST_ROUNDS {
        if spent > PATIENCE {
            break;
        }
        for (best, trial) in best.iter_mut().zip(trials) {
            let time = trial();
            (*best, spent) = (best.min(time), spent + time);
        }
    }
    best
}

/// The better of two runs in a row, of which the second finds the caches warm.
pub fn warm(trial: impl Fn() -> f64) -> f64 {
    trial().min(trial())
}
