//! One of the running figures beside the picture.

use super::scene::{Register, Scene};
use crate::words;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Counter {
    pub label: &'static str,
    pub value: String,
}

impl Counter {
    pub fn whole(label: &'static str, value: usize) -> Self {
        Self { label, value: words::grouped(value) }
    }

    pub fn register(scene: &Scene, label: &'static str, register: Register) -> Self {
        Self::whole(label, scene.register(register) as usize)
    }

    /// Until a figure has left 0, it tells nothing. That a degree does not drift is the news itself.
    pub fn matters(&self) -> bool {
        !["0", "–"].contains(&self.value.as_str()) || self.label.ends_with("drift")
    }

    pub fn weight(label: &'static str, value: f64) -> Self {
        Self { label, value: words::number(value) }
    }
}
