//! Small graphs on which the algorithms are worth watching.

mod cycles;
mod designs;
mod example;
mod networks;
mod sparsifiers;

pub(super) use cycles::*;
pub(super) use designs::*;
pub(super) use networks::*;
pub(super) use sparsifiers::*;

pub(crate) use example::Example;
