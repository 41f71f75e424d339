//! The bindings. They convert values, and hold what needs a browser: its canvas, its clock and its memory.
//!
//! `js/index.ts` wraps `api` into the package's public interface. The rest serves that, the command and the page,
//! and may change.

mod allocator;
#[cfg(not(feature = "starter"))]
mod api;
mod catalog;
mod columns;
#[cfg(not(feature = "starter"))]
mod command;
mod convert;
mod designs;
mod experiments;
mod exports;
#[cfg(not(feature = "starter"))]
mod graph_data;
mod graphs;
mod painter;
mod panels;
mod teaching;
mod viewer;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
