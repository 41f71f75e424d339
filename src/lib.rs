//! Short cycle decompositions and network design algorithms that can be run one step at a time.
//!
//! Make a [`Graph`], pick one of the [`algorithms()`], and start a [`Run`]. The run is a lazy iterator
//! over [`Step`]s, and [`Run::finish`] gives its checked [`Outcome`].

// The unit tests run natively, so compiling them for wasm32 would only cost time.
#![cfg(not(all(test, target_arch = "wasm32")))]
#![warn(missing_docs)]
// The analysis and the view serve the page alone. They are built natively so that their tests run
// there, and the whole engine's build is the one that reports dead code.
#![cfg_attr(any(not(target_arch = "wasm32"), feature = "starter"), allow(dead_code, unused_imports))]

mod algorithms;
mod analysis;
mod catalog;
mod check;
mod formats;
mod graph;
mod trace;
mod view;
#[cfg(target_arch = "wasm32")]
mod wasm;
mod words;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;

pub use catalog::{Algorithm, Family, Run, algorithms};
pub use formats::ParseOptions;
pub use graph::{Cut, Error, Graph};
pub use trace::options::{OptionRange, OptionSpec, OptionValue, Options};
pub use trace::{
    Candidate, Charge, Check, Draw, Errors, Event, Group, Label, Link, Outcome, Segment, Sent, Share, Step,
    Vote,
};
