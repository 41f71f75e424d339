//! The bindings: conversion between JavaScript and Rust, and nothing else.
//!
//! `index.ts` wraps `api` into the package's public interface. The rest serves the page, and may change.

mod allocator;
mod api;
mod convert;
mod experiments;
mod exports;
mod moment;
mod painter;
mod sheet;
mod teaching;
mod viewer;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
