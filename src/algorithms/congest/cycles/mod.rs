//! Parter and Yogev's Lemma 11 and Theorem 12. The paper only states them, so this is a reconstruction.
//!
//! Their point is that rounds do not depend on the diameter, so nothing here spans the network. Small clusters work
//! side by side, to a timetable that every vertex works out from n.

mod blocks;
mod clusters;
pub(crate) mod cover;
pub(crate) mod decomposition;
mod key_task;
mod luby;
mod sealing;
#[cfg(test)]
mod tests;
mod timetable;
mod wiring;
