//! What the steps of a sparsifier mean on screen.

pub(crate) mod measurements;
mod pictures;
mod questions;
pub(crate) mod steps;
