//! Small graphs on which the algorithms are worth watching.

mod cycles;
mod designs;
mod example;
mod sparsifiers;

pub(super) use cycles::*;
pub(super) use designs::*;
pub(super) use sparsifiers::*;

pub(crate) use example::Example;
