//! Checkers written from the definitions. They share no logic with the algorithms that they check:
//! they read a graph's edges and weights, and nothing else.

pub(crate) mod connectivity;
pub(crate) mod cut_pairs;
pub(crate) mod cycles;
pub(crate) mod design;
mod disjoint_paths;
mod lightest_forest;
pub(crate) mod segments;
pub(crate) mod spectral;

pub(crate) use crate::trace::{Check, Measure, ROUNDING};
