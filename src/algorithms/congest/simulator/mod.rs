//! A synchronous network, and the only means by which programs can act on it.
//!
//! All the vertices' states are in a [`Local`], whose contents are private to this module. Code that
//! runs at a vertex is a closure that captures nothing, which the compiler checks. So it sees its own
//! state, its [`Site`] and its mail, and no more.

mod conductor;
mod local;
mod message;
mod narration;
mod network;
mod phase;
mod reporting;
#[cfg(test)]
mod tests;

pub(super) use conductor::Conductor;
pub(super) use local::Local;
pub(super) use message::{Kind, Message};
pub(super) use network::{Backbone, Breach, Port, Site, Tree};
pub(super) use phase::{Cue, Ending, Outbox, Phase, Protocol};
