//! Low-congestion cycle covers: short cycles that may share edges, but not too many on any one.

pub(crate) mod cycle_cover;
mod detour;
mod disjoint_matching;
pub(crate) mod key_task;
pub(crate) mod measures;
mod tree_blocks;
