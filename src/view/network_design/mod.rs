//! What the steps of network design mean on screen.

pub(crate) mod arcs;
pub(crate) mod augmentation;
pub(crate) mod ballot;
mod cards;
mod cut_questions;
pub(crate) mod cuts;
pub(crate) mod optimisation;
pub(crate) mod segments;
pub(crate) mod skeleton;
mod tree_questions;
