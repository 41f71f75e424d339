//! Single runs for the page's sweeps: what can be measured, on which graphs, and against which bound.

pub(crate) mod families;
pub(crate) mod subjects;
pub(crate) mod trial;

#[cfg(test)]
mod tests;
