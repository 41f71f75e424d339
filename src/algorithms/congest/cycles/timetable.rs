//! When each phase begins and ends. Every vertex works this out alike, so no signal has to cross the network.
//!
//! Times that depend on walks are generous guesses, since the worst case is far too long to wait for. A cluster
//! that needs longer gives up until the next iteration, and the times grow with the radius.

use crate::algorithms::cover::measures::shares;

/// Further levels would make the phases longer than they are worth.
const MOST_LEVELS: u32 = 6;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Timetable {
    pub vertex_count: u32,
    pub k: u32,
    /// The radius doubles up to this.
    pub widest: u32,
    /// How much of the guessed time for walks is granted. Tests lower it, to make clusters late.
    pub percent: u32,
    /// Counted from 1.
    pub iteration: u32,
}

impl Timetable {
    pub fn new(vertex_count: usize, k: u32) -> Self {
        Self { vertex_count: vertex_count as u32, k, widest: 1 << 16, percent: 100, iteration: 0 }
    }

    pub fn log_n(self) -> u32 {
        self.vertex_count.max(1).ilog2() + 1
    }

    /// How many iterations there are at each radius.
    fn repeats(self) -> u32 {
        self.log_n().div_ceil(2)
    }

    fn doublings(self) -> u32 {
        (self.iteration - 1) / self.repeats()
    }

    pub fn radius(self) -> u32 {
        (1 << self.doublings().min(16)).min(self.widest)
    }

    /// The levels that any simple graph can do with.
    fn most_levels(self) -> u32 {
        let shrink = |&edges: &u64| (edges > self.k.into()).then(|| edges.div_ceil(shares(self.k).into()));
        let sizes = std::iter::successors(Some(u64::from(self.vertex_count).pow(2) / 2), shrink);
        (sizes.count() as u32 - 1).clamp(1, MOST_LEVELS)
    }

    pub fn levels(self) -> u32 {
        (self.doublings() + 2).min(self.most_levels())
    }

    /// Whether a cluster with so many `edges` to cover had better wait for an iteration with more levels.
    pub fn is_too_much(self, edges: u32) -> bool {
        let room = u64::from(shares(self.k)).saturating_pow(self.levels()).saturating_mul(self.k.into());
        self.levels() < self.most_levels() && u64::from(edges) > room
    }

    pub fn mean_head_start(self) -> u32 {
        2 * self.radius()
    }

    /// Hardly any vertex would draw a longer one.
    pub fn longest_head_start(self) -> u32 {
        3 * self.radius() * self.log_n() / 2
    }

    /// Up a cluster's tree and down again.
    pub fn echo(self) -> u32 {
        2 * self.radius()
    }

    /// For so many `laps` of walks that `levels` have built, queues included, and then for the signals.
    pub fn along_walks(self, levels: u32, laps: u32) -> u32 {
        let queue = self.k.min(1 << 10) * levels;
        let lap = (1 << levels) + levels * self.radius() + queue;
        // Once the radius has stopped growing, this sees to it that every cluster gets enough time in the end.
        let slack = self.doublings().saturating_sub(self.widest.ilog2() + 1) / 3;
        (((laps * lap * self.percent) / 100).max(1) << slack.min(8)) + self.echo() + 2
    }

    /// For one end for each other block to climb a tree, and then for the signals.
    pub fn climb(self) -> u32 {
        self.radius() + 2 * shares(self.k).min(self.vertex_count) + self.echo() + 2
    }
}
