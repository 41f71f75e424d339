//! The single runs that the page's sweeps are made of.

use super::convert::{Thrown, from_js, options_from_js, require_whole_engine, to_js};
use super::graphs::PlacedGraph;
use crate::Options;
use crate::analysis::families;
use crate::analysis::measured_run::MeasuredRun;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = nearestSize)]
pub fn nearest_size(family: &str, vertices: u32, degree: u32) -> Thrown<u32> {
    require_whole_engine!();
    Ok(families::find(family)?.nearest_size(vertices, degree))
}

/// Throws if the family has no such graph.
#[wasm_bindgen(js_name = measureGenerated, unchecked_return_type = "MeasuredRun")]
pub fn measure_generated(
    family: &str,
    vertices: u32,
    degree: u32,
    weights: &str,
    seed: u32,
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
) -> Thrown<JsValue> {
    require_whole_engine!();
    let (graph, graph_options) = families::find(family)?.generate(vertices, degree, weights, seed)?;
    to_js(&MeasuredRun::run(&graph, graph_options, id, &options_from_js(options)?))
}

#[wasm_bindgen(js_name = measureGraph, unchecked_return_type = "MeasuredRun")]
pub fn measure_graph(
    #[wasm_bindgen(unchecked_param_type = "PlacedGraph")] placed: JsValue,
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
) -> Thrown<JsValue> {
    require_whole_engine!();
    let (graph, _) = from_js::<PlacedGraph>(placed)?.into_graph()?;
    to_js(&MeasuredRun::run(&graph, Options::new(), id, &options_from_js(options)?))
}
