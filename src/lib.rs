//! Short cycle decompositions and network design algorithms that can be run one step at a time.
//!
//! Make a [`Graph`], pick one of the [`algorithms`], and start a [`Run`]. The run is a lazy iterator
//! over [`Step`]s, and [`Run::finish`] gives its checked [`Outcome`].

// The unit tests run natively, so compiling them for wasm32 would only cost time.
#![cfg(not(all(test, target_arch = "wasm32")))]
#![warn(missing_docs)]
// Scenes, layout and drawing serve the page alone. They are built natively so that their tests run
// there, and the wasm32 build is the one that reports dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod augment;
mod catalog;
mod check;
mod congest;
mod cover;
mod decompose;
mod draw;
mod error;
mod experiment;
mod formats;
mod graph;
mod layout;
mod options;
mod outcome;
mod questions;
mod recursion;
mod scene;
mod sparsify;
mod trace;
#[cfg(target_arch = "wasm32")]
mod wasm;
mod words;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;

pub use catalog::{Algorithm, Family, Run, algorithms};
pub use check::Check;
pub use error::Error;
pub use formats::ParseOptions;
pub use graph::{Cut, Graph};
pub use options::{OptionRange, OptionSpec, OptionValue, Options};
pub use outcome::{Outcome, Segment};
pub use trace::{Candidate, Charge, Draw, Errors, Event, Group, Label, Sent, Share, Step, Vote};
