//! The one list of algorithms, and all that the page must know about each.

mod cost;
mod decompositions;
mod designs;
mod distributed;
mod entry;
pub(crate) mod examples;
pub(crate) mod generators;
mod list;
mod message_cost;
pub(crate) mod problems;
mod run;
mod sparsifiers;
#[cfg(test)]
mod tests;

pub use entry::{Algorithm, Family};
pub(crate) use entry::{Contest, Optimum, Output, Profile, Score};
pub use list::algorithms;
pub(crate) use list::simulated_baseline;
pub(crate) use list::{FIRST_SHOWN, IS_STARTER, find};
pub use run::Run;
pub(crate) use run::cost_warning;
