use super::convert::{Thrown, from_js, options_from_js, to_js};
use crate::{Graph, Run};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A vertex's name, and the position that its file gave.
#[derive(Serialize, Tsify)]
struct VertexData<'a> {
    label: &'a str,
    /// A longitude, where the file gave one.
    #[tsify(type = "number | null")]
    x: Option<f64>,
    /// A latitude, where the file gave one.
    #[tsify(type = "number | null")]
    y: Option<f64>,
}

/// An edge's ends, as indices of vertices, and its weight.
#[derive(Serialize, Tsify)]
struct EdgeData {
    source: u32,
    target: u32,
    weight: f64,
}

/// A graph as plain data.
#[derive(Serialize, Tsify)]
struct GraphData<'a> {
    directed: bool,
    vertices: Vec<VertexData<'a>>,
    edges: Vec<EdgeData>,
    /// What was decided while the file was read.
    notes: &'a [String],
}

#[wasm_bindgen(unchecked_return_type = "Algorithm[]")]
pub fn algorithms() -> Thrown<JsValue> {
    to_js(crate::algorithms())
}

#[wasm_bindgen]
pub struct GraphHandle(Graph);

#[wasm_bindgen]
impl GraphHandle {
    #[wasm_bindgen(constructor)]
    pub fn parse(
        bytes: &[u8],
        #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
    ) -> Thrown<Self> {
        if cfg!(feature = "starter") {
            return Err(crate::Error::not_in_starter().into());
        }
        Ok(Self(Graph::parse(bytes, &from_js(options)?)?))
    }

    #[wasm_bindgen(unchecked_return_type = "GraphData")]
    pub fn data(&self) -> Thrown<JsValue> {
        let graph = &self.0;
        let vertex = |vertex| {
            let position = graph.position(vertex);
            VertexData {
                label: graph.label(vertex),
                x: position.map(|[x, _]| x),
                y: position.map(|[_, y]| y),
            }
        };
        let edge = |edge| EdgeData {
            source: graph.ends(edge)[0],
            target: graph.ends(edge)[1],
            weight: graph.weight(edge),
        };
        let data = GraphData {
            directed: graph.is_directed(),
            vertices: graph.shape().vertices().map(vertex).collect(),
            edges: graph.shape().edges().map(edge).collect(),
            notes: graph.notes(),
        };
        Ok(data.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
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
