//! What one piece of work costs on 100,000 edges and on a million.

use crate::clock::{best, warm};
use crate::graphs::{Family, Sample};
use crate::memory::peak_of;
use crate::report::{megabytes, milliseconds};
use crate::runs::MILLION;
use std::cell::Cell;

pub fn samples(family: Family) -> [Sample; 2] {
    [MILLION / 10, MILLION].map(|edges| family.sample(edges))
}

/// Each for the small input and the large one.
pub struct Costs {
    pub seconds: [f64; 2],
    pub bytes: [f64; 2],
}

impl Costs {
    /// `trial` returns the seconds that count. All the memory that it takes does.
    pub fn of<T>(inputs: &[T; 2], trial: impl Fn(&T) -> f64) -> Self {
        let bytes = [Cell::new(0.0), Cell::new(0.0)];
        let measure = |size: usize| {
            let mut seconds = 0.0;
            bytes[size].set(peak_of(|| seconds = trial(&inputs[size])));
            seconds
        };
        Self { seconds: best([&|| warm(|| measure(0)), &|| measure(1)]), bytes: bytes.map(Cell::into_inner) }
    }

    pub fn time_growth(&self) -> (f64, String) {
        growth(self.seconds, milliseconds)
    }

    pub fn memory_growth(&self) -> (f64, String) {
        growth(self.bytes, megabytes)
    }
}

fn growth([small, large]: [f64; 2], show: fn(f64) -> String) -> (f64, String) {
    (large / small, format!("{} on 100,000 edges, {} on a million", show(small), show(large)))
}
