//! Checkers written from the definitions. Of `graph/`'s algorithms they take only components and elimination.

pub(crate) mod connectivity;
pub(crate) mod cut_pairs;
pub(crate) mod cycles;
pub(crate) mod design;
mod disjoint_paths;
mod lightest_forest;
pub(crate) mod segments;
pub(crate) mod spectral;

pub(crate) use crate::trace::{Check, Measure, ROUNDING};
