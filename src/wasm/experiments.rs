//! The single runs that the page's sweeps are made of.

use super::convert::{Thrown, from_js, options_from_js, to_js};
use super::sheet::Sheet;
use crate::Options;
use crate::experiment::families::{self, FAMILIES, GraphFamily};
use crate::experiment::subjects::{Subject, subjects};
use crate::experiment::trial::Trial;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct ExperimentMenu {
    subjects: Vec<Subject>,
    families: &'static [GraphFamily],
}

#[wasm_bindgen(js_name = experimentMenu, unchecked_return_type = "ExperimentMenu")]
pub fn experiment_menu() -> Thrown<JsValue> {
    to_js(&ExperimentMenu { subjects: subjects(), families: FAMILIES })
}

#[wasm_bindgen(js_name = nearestSize)]
pub fn nearest_size(family: &str, vertices: u32, degree: u32) -> Thrown<u32> {
    Ok(families::find(family)?.nearest_size(vertices, degree))
}

/// Throws if the family has no such graph.
#[wasm_bindgen(js_name = measureGenerated, unchecked_return_type = "Trial")]
pub fn measure_generated(
    family: &str,
    vertices: u32,
    degree: u32,
    weights: &str,
    seed: u32,
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
) -> Thrown<JsValue> {
    let (graph, graph_options) = families::find(family)?.generate(vertices, degree, weights, seed)?;
    to_js(&Trial::run(&graph, graph_options, id, &options_from_js(options)?))
}

#[wasm_bindgen(js_name = measureSheet, unchecked_return_type = "Trial")]
pub fn measure_sheet(
    #[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue,
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
) -> Thrown<JsValue> {
    let (graph, _) = from_js::<Sheet>(sheet)?.into_graph()?;
    to_js(&Trial::run(&graph, Options::new(), id, &options_from_js(options)?))
}
