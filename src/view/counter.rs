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

    pub fn weight(label: &'static str, value: f64) -> Self {
        Self { label, value: words::number(value) }
    }
}
