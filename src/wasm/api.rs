use super::convert::{Thrown, from_js, options_from_js, to_js};
use super::graph_data;
use crate::{Graph, Run};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(unchecked_return_type = "Algorithm[]")]
pub fn algorithms() -> Thrown<JsValue> {
    to_js(crate::algorithms())
}

#[wasm_bindgen]
pub struct GraphHandle(pub(super) Graph);

#[wasm_bindgen]
impl GraphHandle {
    #[wasm_bindgen(constructor)]
    pub fn parse(
        bytes: &[u8],
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
    ) -> Thrown<Self> {
        Ok(Self(Graph::parse(bytes, &from_js(options)?)?))
    }

    #[wasm_bindgen(js_name = fromData)]
    pub fn from_data(data: &JsValue) -> Thrown<Self> {
        Ok(Self(graph_data::graph_of(data)?))
    }

    #[wasm_bindgen(unchecked_return_type = "GraphData")]
    pub fn data(&self) -> Thrown<JsValue> {
        graph_data::data_of(&self.0)
    }

    #[wasm_bindgen(js_name = withCandidates)]
    pub fn with_candidates(&self, nearest: Option<usize>) -> Thrown<Self> {
        Ok(Self(self.0.with_candidates(nearest)?))
    }
}

#[wasm_bindgen]
pub struct RunHandle(Run);

#[wasm_bindgen]
impl RunHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(
        graph: &GraphHandle,
        id: &str,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    ) -> Thrown<Self> {
        Ok(Self(Run::new(&graph.0, id, &options_from_js(options)?)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Step | undefined")]
    pub fn step(&mut self) -> Thrown<JsValue> {
        to_js(&self.0.next())
    }

    /// As JSON, which crosses the boundary far sooner than number after number. The rest of an outcome
    /// cannot, since it may hold infinities.
    #[wasm_bindgen(js_name = takeLists)]
    pub fn take_lists(&mut self) -> String {
        serde_json::to_string(&self.0.take_lists()).expect("lists of numbers are JSON")
    }

    #[wasm_bindgen(unchecked_return_type = "Outcome")]
    pub fn finish(&mut self) -> Thrown<JsValue> {
        to_js(self.0.finish())
    }
}
