//! What the steps of message passing mean on screen.

pub(crate) mod baseline;
pub(crate) mod pictures;
pub(crate) mod steps;
pub(crate) mod traffic;
