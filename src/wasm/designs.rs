//! The searches that the page asks for: the best rivals of a result, and the links to add to a network.

use super::convert::{Thrown, from_js, options_from_js, require_whole_engine, to_js};
use super::graphs::{PlacedGraph, reporter};
use crate::algorithms::network_design::task::with_marked_edges;
use crate::analysis::optimum;
use crate::analysis::strengthen::{self, Proposal};
use crate::graph::{Coordinates, Graph, Parts};
use js_sys::Function;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct PlacedPlan<'a> {
    /// The network with all its candidates.
    choice: PlacedGraph,
    /// Each with the network that it makes.
    proposals: Vec<(&'a Proposal, PlacedGraph)>,
    notes: &'a [String],
}

#[wasm_bindgen(js_name = compareWithBest, unchecked_return_type = "Rival[]")]
pub fn compare_with_best(
    #[wasm_bindgen(unchecked_param_type = "PlacedGraph")] placed: JsValue,
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "Options")] options: &JsValue,
    progress: &Function,
) -> Thrown<JsValue> {
    require_whole_engine!();
    let (graph, _) = from_js::<PlacedGraph>(placed)?.into_graph()?;
    let options = with_marked_edges(&graph, options_from_js(options)?);
    to_js(&optimum::compare(&graph, id, &options, reporter(Some(progress)))?)
}

#[wasm_bindgen(unchecked_return_type = "PlacedPlan")]
pub fn strengthen(
    #[wasm_bindgen(unchecked_param_type = "PlacedGraph")] placed: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Wishes")] wishes: JsValue,
    progress: &Function,
) -> Thrown<JsValue> {
    require_whole_engine!();
    let (mut graph, positions) = from_js::<PlacedGraph>(placed)?.into_graph()?;
    let is_by_eye = graph.coordinates() == Coordinates::Screen && graph.statuses().is_empty();
    if is_by_eye {
        let positions = positions.iter().map(|point| Some([point.x, point.y])).collect();
        graph = Graph::from_parts(Parts { positions, ..graph.to_parts() });
    }
    let mut plan = strengthen::strengthen(&graph, &from_js(wishes)?, reporter(Some(progress)))?;
    plan.notes.extend(
        is_by_eye.then(|| "Lengths are measured in the picture, so moving a site changes them.".to_owned()),
    );
    let placed = |graph: &Graph| PlacedGraph::new(graph, &positions);
    let proposals = plan.proposals.iter().map(|each| (each, placed(&plan.network(each)))).collect();
    to_js(&PlacedPlan { choice: placed(&plan.choice), proposals, notes: &plan.notes })
}
