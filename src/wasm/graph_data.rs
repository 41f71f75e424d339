//! A graph as the plain data of `toJSON` and `fromJSON`.

use super::convert::Thrown;
use crate::graph::{AS_ON_A_MAP, Coordinates, Error, Graph, Parts, Status};
use js_sys::{Array, Reflect};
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
    /// Present only if the file marks which edges are built.
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<Status>,
}

/// A graph as plain data.
#[derive(Serialize, Tsify)]
struct GraphData<'a> {
    directed: bool,
    vertices: Vec<VertexData<'a>>,
    edges: Vec<EdgeData>,
    /// What was decided while the file was read.
    notes: &'a [String],
    /// Present only where the file was read by a guess that may well be wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    doubts: Option<&'a [String]>,
}

pub(super) fn data_of(graph: &Graph) -> Thrown<JsValue> {
    let vertex = |vertex| {
        let position = graph.position(vertex);
        VertexData { label: graph.label(vertex), x: position.map(|[x, _]| x), y: position.map(|[_, y]| y) }
    };
    let edge = |edge| EdgeData {
        source: graph.ends(edge)[0],
        target: graph.ends(edge)[1],
        weight: graph.weight(edge),
        status: graph.statuses().get(edge as usize).copied(),
    };
    let data = GraphData {
        directed: graph.is_directed(),
        vertices: graph.shape().vertices().map(vertex).collect(),
        edges: graph.shape().edges().map(edge).collect(),
        notes: graph.notes(),
        doubts: Some(graph.doubts()).filter(|doubts| !doubts.is_empty()),
    };
    Ok(data.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// An object, and where it stands in the data.
struct Item<'a> {
    value: JsValue,
    place: Option<(&'a str, usize)>,
}

impl Item<'_> {
    /// `None` for `undefined` and `null`.
    fn optional<T>(
        &self,
        key: &str,
        wanted: &str,
        read: impl FnOnce(JsValue) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        let value = Reflect::get(&self.value, &key.into()).map_err(|_| self.fault("", "an object"))?;
        if value.is_undefined() || value.is_null() {
            return Ok(None);
        }
        read(value).map(Some).ok_or_else(|| self.fault(key, wanted))
    }

    fn required<T>(
        &self,
        key: &str,
        wanted: &str,
        read: impl FnOnce(JsValue) -> Option<T>,
    ) -> Result<T, Error> {
        self.optional(key, wanted, read)?.ok_or_else(|| self.fault(key, wanted))
    }

    fn fault(&self, key: &str, wanted: &str) -> Error {
        let place = self.place.map(|(list, index)| format!(".{list}[{index}]")).unwrap_or_default();
        let dot = if key.is_empty() { "" } else { "." };
        Error::Graph(format!("In Graph.fromJSON, data{place}{dot}{key} must be {wanted}."))
    }

    fn items<'a>(&self, list: &'a str) -> Result<impl Iterator<Item = Item<'a>> + use<'a>, Error> {
        let array: Array = self.required(list, "an array", |value| value.dyn_into().ok())?;
        Ok(array
            .into_iter()
            .enumerate()
            .map(move |(index, value)| Item { value, place: Some((list, index)) }))
    }
}

pub(super) fn graph_of(data: &JsValue) -> Result<Graph, Error> {
    let (data, mut parts) = (Item { value: data.clone(), place: None }, Parts::default());
    let flag = |key| data.optional(key, "true or false", |value| value.as_bool());
    let sentences =
        |key| data.optional(key, "an array of strings", |value| serde_wasm_bindgen::from_value(value).ok());
    parts.directed = flag("directed")?.unwrap_or(false);
    parts.notes = sentences("notes")?.unwrap_or_default();
    parts.doubts = sentences("doubts")?.unwrap_or_default();
    let is_noted = parts.notes.iter().any(|note| note.trim_end_matches('.').ends_with(AS_ON_A_MAP));
    let are_degrees = flag("geographic")?.unwrap_or(is_noted);
    parts.coordinates = if are_degrees { Coordinates::Geographic } else { Coordinates::Cartesian };
    parts.notes.extend((are_degrees && !is_noted).then(|| format!("Positions are in degrees{AS_ON_A_MAP}.")));

    for vertex in data.items("vertices")? {
        let label = vertex.optional("label", "a string", |value| value.as_string())?;
        parts.labels.push(label.unwrap_or_else(|| parts.labels.len().to_string()));
        let axes = match are_degrees {
            true => [("x", "a longitude", 180.0), ("y", "a latitude", 90.0)],
            false => ["x", "y"].map(|key| (key, "a finite number or null", f64::MAX)),
        };
        let [x, y] = axes.map(|(key, wanted, most)| {
            vertex.optional(key, wanted, |value| value.as_f64().filter(|value| value.abs() <= most))
        });
        parts.positions.push(x?.zip(y?).map(Into::into));
    }
    let size = parts.labels.len();
    let (an_index, mut statuses) = (format!("the index of a vertex, of which there are {size}"), Vec::new());
    for edge in data.items("edges")? {
        let is_index = |index: &f64| index.fract() == 0.0 && (0.0..size as f64).contains(index);
        let [source, target] = ["source", "target"]
            .map(|key| edge.required(key, &an_index, |value| value.as_f64().filter(is_index)));
        parts.ends.push([source? as u32, target? as u32]);
        // `JSON.stringify` writes null for a weight that is not finite, and 1 in its place would be a silent change.
        if Reflect::get(&edge.value, &"weight".into()).is_ok_and(|weight| weight.is_null()) {
            return Err(edge.fault("weight", "a number"));
        }
        parts.weights.push(edge.optional("weight", "a number", |value| value.as_f64())?.unwrap_or(1.0));
        let wanted = "\"built\", \"offered\", \"fixed\" or \"forbidden\"";
        statuses.push(edge.optional("status", wanted, |value| serde_wasm_bindgen::from_value(value).ok())?);
    }
    if statuses.iter().any(Option::is_some) {
        parts.statuses = statuses.into_iter().map(|status| status.unwrap_or(Status::Offered)).collect();
    }
    Ok(Graph::from_parts(parts))
}
