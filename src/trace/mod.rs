//! Options, steps and outcomes, and the machinery that turns an `async fn` into a lazy iterator over steps.

mod block_path;
mod check;
pub(crate) mod event;
pub(crate) mod options;
mod outcome;
mod packing;
mod payload;
mod step;
mod stepper;
mod tracer;

pub(crate) use block_path::{block_name, block_number, block_title, child_path};
pub use check::Check;
pub(crate) use check::{Measure, ROUNDING};
pub use event::Event;
pub(crate) use event::Kind;
pub use outcome::{Outcome, Segment};
pub(crate) use packing::Pack;
pub use payload::{Candidate, Charge, Draw, Errors, Group, Label, Link, Sent, Share, Vote};
pub use step::Step;
pub(crate) use stepper::{Start, Stepper, Work, at_once};
pub(crate) use tracer::{Line, Pause, Tracer};
