//! The public Rust interface, tested against definitions and brute force.

#![cfg(not(target_arch = "wasm32"))]

mod augmentation;
mod congest;
mod cover;
mod decomposition;
mod design;
mod low_diameter;
mod oracle;
#[path = "../wasm/portable.rs"]
mod portable;
mod runs;
mod sentences;
mod shortest_first;
mod sparsifiers;
mod strengthening;
mod structure;
mod support;

#[test]
fn traces_are_the_recorded_ones() {
    portable::assert_traces_are_the_recorded_ones();
}
