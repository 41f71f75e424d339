//! Graphs as the page keeps them, and the ways to get one.

use super::columns;
use super::convert::{Thrown, from_js, options_from_js, require_whole_engine, to_js};
use crate::catalog::generators;
use crate::formats;
use crate::graph::{Choice, Coordinates, Error, Graph, OtherReading, Parts, Status};
use crate::view::layout;
use crate::view::layout::{Finish, Point};
use js_sys::Function;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A graph with a position for every vertex, in columns.
#[derive(Serialize, Deserialize, Tsify)]
pub(super) struct PlacedGraph {
    directed: bool,
    #[serde(serialize_with = "columns::texts")]
    labels: Vec<String>,
    #[serde(with = "columns::reals")]
    xs: Vec<f64>,
    #[serde(with = "columns::reals")]
    ys: Vec<f64>,
    #[serde(with = "columns::indices")]
    sources: Vec<u32>,
    #[serde(with = "columns::indices")]
    targets: Vec<u32>,
    #[serde(with = "columns::reals")]
    weights: Vec<f64>,
    notes: Vec<String>,
    /// Where the file put the vertices, which is what distances are measured by. `xs` and `ys` are only for the picture.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    sites: Option<Sites>,
    /// One for each edge, if the graph marks which are built.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    statuses: Option<Vec<Status>>,
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Sites {
    are_degrees: bool,
    #[tsify(type = "([number, number] | null | undefined)[]")]
    places: Vec<Option<[f64; 2]>>,
}

/// With more, a second set of positions would weigh on every copy.
const MOST_SITES: usize = 20_000;

/// It also tells the page to refine the layout, even after a reload, so stored graphs depend on its wording.
pub(super) const ROUGH_NOTE: &str = "This is a rough first layout.";

impl PlacedGraph {
    pub fn new(graph: &Graph, positions: &[Point]) -> Self {
        let shape = graph.shape();
        let has_sites = graph.coordinates() != Coordinates::Screen && graph.vertex_count() <= MOST_SITES;
        Self {
            directed: graph.is_directed(),
            labels: shape.vertices().map(|vertex| graph.label(vertex).to_owned()).collect(),
            xs: positions.iter().map(|point| rounded(point.x)).collect(),
            ys: positions.iter().map(|point| rounded(point.y)).collect(),
            sources: shape.edges().map(|edge| shape.ends(edge)[0]).collect(),
            targets: shape.edges().map(|edge| shape.ends(edge)[1]).collect(),
            weights: shape.edges().map(|edge| graph.weight(edge)).collect(),
            notes: graph.notes().to_vec(),
            sites: has_sites.then(|| Sites {
                are_degrees: graph.coordinates() == Coordinates::Geographic,
                places: shape.vertices().map(|vertex| graph.position(vertex)).collect(),
            }),
            statuses: Some(graph.statuses().to_vec()).filter(|all| !all.is_empty()),
        }
    }

    pub fn laid_out(graph: &Graph, progress: Option<&Function>) -> Self {
        let (positions, finish) =
            layout::positions(graph, layout::first_finish(graph), &mut reporter(progress));
        let mut placed = Self::new(graph, &positions);
        placed.notes.extend((finish == Finish::Rough).then(|| ROUGH_NOTE.to_owned()));
        placed
    }

    pub fn into_graph(self) -> Result<(Graph, Vec<Point>), Error> {
        let (positions, coordinates) = match self.sites {
            Some(Sites { are_degrees: true, places }) => (places, Coordinates::Geographic),
            Some(Sites { places, .. }) => (places, Coordinates::Cartesian),
            None => (vec![None; self.labels.len()], Coordinates::Screen),
        };
        let parts = Parts {
            directed: self.directed,
            labels: self.labels,
            positions,
            coordinates,
            ends: self.sources.into_iter().zip(self.targets).map(Into::into).collect(),
            weights: self.weights,
            statuses: self.statuses.unwrap_or_default(),
            ..Parts::default()
        };
        Ok((Graph::from_unchecked(parts)?, points(&self.xs, &self.ys)))
    }
}

pub(super) fn points(xs: &[f64], ys: &[f64]) -> Vec<Point> {
    xs.iter().zip(ys).map(|(&x, &y)| Point::new(x, y)).collect()
}

/// Finer than any screen shows, and a third as long when stored.
fn rounded(coordinate: f64) -> f64 {
    (coordinate * 1000.0).round() / 1000.0
}

/// Tells `listener` the share that is done, at most once for each percent.
pub(super) fn reporter(listener: Option<&Function>) -> impl FnMut(f64) + use<> {
    let (listener, mut told) = (listener.cloned(), -1.0);
    move |share| {
        if let Some(listener) = listener.as_ref().filter(|_| share >= told + 0.01) {
            told = share;
            // Progress is a courtesy: the work goes on even if nobody can hear it.
            let _ = listener.call1(&JsValue::NULL, &share.into());
        }
    }
}

/// A file's graph or else why it has none, and the choices that could change that.
#[derive(Serialize, Tsify)]
struct Reading {
    graph: Option<PlacedGraph>,
    failure: Option<String>,
    choices: Vec<Choice>,
    /// Each question, with the answers that would change the graph.
    doubts: Vec<(String, Vec<OtherReading>)>,
}

/// Throws if a file of this size would be refused, before it is even loaded.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Thrown<()> {
    Ok(formats::check_file_size(bytes as u64)?)
}

#[wasm_bindgen(js_name = readGraph, unchecked_return_type = "Reading")]
pub fn read_graph(
    bytes: &[u8],
    #[wasm_bindgen(unchecked_param_type = "ParseOptions")] options: JsValue,
    progress: &Function,
) -> Thrown<JsValue> {
    require_whole_engine!();
    let options = from_js(options)?;
    to_js(&match Graph::parse(bytes, &options) {
        Ok(graph) => Reading {
            graph: Some(PlacedGraph::laid_out(&graph, Some(progress))),
            failure: None,
            doubts: graph.doubts().iter().cloned().zip(graph.other_readings().to_vec()).collect(),
            choices: [
                graph.choices(),
                &[Choice::of_flag("directed", "Directions", graph.is_directed(), ["Keep", "Ignore"])],
            ]
            .concat(),
        },
        Err(error) => Reading {
            graph: None,
            doubts: Vec::new(),
            failure: Some(error.to_string()),
            choices: formats::choices_after_failure(bytes, &options),
        },
    })
}

#[wasm_bindgen(js_name = generateGraph, unchecked_return_type = "PlacedGraph")]
pub fn generate_graph(
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    progress: &Function,
) -> Thrown<JsValue> {
    require_whole_engine!();
    to_js(&PlacedGraph::laid_out(&generators::generate(id, &options_from_js(options)?)?, Some(progress)))
}

#[derive(Serialize, Tsify)]
struct Layout {
    #[serde(with = "columns::reals")]
    xs: Vec<f64>,
    #[serde(with = "columns::reals")]
    ys: Vec<f64>,
}

#[wasm_bindgen(js_name = layOutGraph, unchecked_return_type = "Layout")]
pub fn lay_out_graph(
    #[wasm_bindgen(unchecked_param_type = "PlacedGraph")] placed: JsValue,
    progress: &Function,
) -> Thrown<JsValue> {
    let (graph, _) = from_js::<PlacedGraph>(placed)?.into_graph()?;
    let points = layout::automatic(graph.shape(), Finish::Fine, &mut reporter(Some(progress)));
    let (xs, ys) = points.iter().map(|point| (rounded(point.x), rounded(point.y))).unzip();
    to_js(&Layout { xs, ys })
}
