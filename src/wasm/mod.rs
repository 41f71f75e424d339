//! The bindings. They convert values, and hold what needs a browser: its canvas, its clock and its memory.
//!
//! `js/index.ts` wraps `api` into the package's public interface. The rest serves the page, and may change.

mod allocator;
mod api;
mod catalog;
mod command;
mod convert;
mod designs;
mod experiments;
mod exports;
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
