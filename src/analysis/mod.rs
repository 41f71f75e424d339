//! What can be said about runs: their figures, sweeps over many, the distance from the optimum, failures, and what would prevent them.

pub(crate) mod advice;
pub(crate) mod contest;
pub(crate) mod detours;
pub(crate) mod families;
pub(crate) mod figures;
pub(crate) mod measured_run;
pub(crate) mod optimum;
pub(crate) mod outage;
pub(crate) mod result_columns;
pub(crate) mod strengthen;
#[cfg(test)]
mod tests;
pub(crate) mod weak_spots;
