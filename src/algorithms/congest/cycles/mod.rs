//! Parter and Yogev's Lemma 11 and Theorem 12. The paper only states them, so this is a reconstruction.

mod blocks;
pub(crate) mod cover;
pub(crate) mod decomposition;
mod key_task;
mod luby;
mod sealing;
mod wiring;
