//! What can be said about runs: their figures, sweeps over many, the distance from the optimum, and failures.

pub(crate) mod advice;
pub(crate) mod detours;
pub(crate) mod families;
pub(crate) mod figures;
pub(crate) mod measured_run;
pub(crate) mod optimum;
pub(crate) mod outage;
pub(crate) mod result_columns;
#[cfg(test)]
mod tests;
