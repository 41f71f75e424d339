//! Writes the JavaScript bindings of a compiled engine. The `wasm-bindgen` command does the same, but
//! comes with a test runner and a web server, and takes several times as long to compile.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, wasm, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("name the engine's wasm file, and a folder for the result".into());
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(wasm).out_name("engine").web(true)?.typescript(true).omit_default_module_path(true);
    // Names are dropped, so demangling them would be wasted.
    bindgen.demangle(false).remove_name_section(true).remove_producers_section(true);
    Ok(bindgen.generate(folder)?)
}
