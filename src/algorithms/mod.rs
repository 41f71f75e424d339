//! The algorithms, by problem. They know nothing of drawing or of JavaScript.

pub(crate) mod congest;
pub(crate) mod cover;
pub(crate) mod decomposition;
pub(crate) mod network_design;
pub(crate) mod recursion;
pub(crate) mod sparsify;
