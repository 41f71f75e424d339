//! A run on screen. `tests/structure/layers.test.ts` gives the order in which its modules may import each other.
//!
//! `scene`, `layout` and `draw` serve all problems. `counter`, `exercise` and `meaning` are the words in which
//! each problem's folder says what its steps mean. `steps` leads from a step to its folder, and the rest asks it.

pub(crate) mod congest;
pub(crate) mod counter;
mod counting;
pub(crate) mod cover;
pub(crate) mod damage;
pub(crate) mod decomposition;
pub(crate) mod draw;
pub(crate) mod exercise;
mod inner;
pub(crate) mod layout;
pub(crate) mod meaning;
pub(crate) mod network_design;
pub(crate) mod panels;
pub(crate) mod picture;
pub(crate) mod progress;
pub(crate) mod questions;
pub(crate) mod run_steps;
pub(crate) mod scene;
pub(crate) mod sparsify;
pub(crate) mod steps;
pub(crate) mod terms;
#[cfg(test)]
mod tests;
pub(crate) mod timeline;
