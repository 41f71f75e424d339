//! The count of work, and the reports to the caller.

use super::Milestone;
use std::pin::Pin;

/// The work between two reports: about 10 ms.
pub(super) const SLICE: u64 = 2_000_000;

/// Behind a pointer, since the whole search would otherwise be compiled once for each caller.
pub(super) trait Listener {
    fn hear<'a>(&'a mut self, milestone: Milestone<'a>) -> Pin<Box<dyn Future<Output = ()> + 'a>>;
}

impl<F: AsyncFnMut(Milestone<'_>)> Listener for F {
    fn hear<'a>(&'a mut self, milestone: Milestone<'a>) -> Pin<Box<dyn Future<Output = ()> + 'a>> {
        Box::pin(self(milestone))
    }
}

/// Whether changes to a subgraph are reported. Those to a mere candidate are not.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Voice {
    Aloud,
    Silent,
}

pub(super) struct Progress<'l> {
    pub work: u64,
    budget: u64,
    last_report: u64,
    listener: &'l mut dyn Listener,
}

impl<'l> Progress<'l> {
    pub fn new(budget: u64, listener: &'l mut dyn Listener) -> Self {
        // Work is added to shares of the budget, and those sums must not overflow.
        Self { work: 0, budget: budget.min(1 << 60), last_report: 0, listener }
    }

    pub fn remaining(&self) -> u64 {
        self.budget.saturating_sub(self.work)
    }

    pub fn is_exhausted(&self) -> bool {
        self.work >= self.budget
    }

    pub async fn tell(&mut self, milestone: Milestone<'_>) {
        self.last_report = self.work;
        self.listener.hear(milestone).await;
    }

    /// Reports if nothing has been said for a while.
    pub async fn tick(&mut self) {
        if self.work - self.last_report >= SLICE {
            self.tell(Milestone::Working((self.work as f64 / self.budget as f64).min(1.0))).await;
        }
    }
}
