//! What the page can save of a run.

use super::convert::{Thrown, from_js, to_js};
use super::viewer::Viewer;
use crate::Graph;
use crate::analysis::result_columns::status_column;
use crate::formats::{self, EdgeColumn, Export};
use crate::view::layout::Point;
use crate::view::{draw, picture};
use wasm_bindgen::prelude::*;

pub(super) fn graph_file(
    graph: &Graph,
    positions: &[Point],
    mut columns: Vec<EdgeColumn>,
    keeps_degrees: bool,
    format: &str,
) -> Thrown<String> {
    let positions: Vec<_> = positions.iter().map(|point| [point.x, point.y]).collect();
    columns.extend(status_column(graph));
    Ok(formats::write(&Export { graph, positions: &positions, columns: &columns, keeps_degrees }, format)?)
}

#[wasm_bindgen]
impl Viewer {
    /// The moment after `position` steps, as `"svg"` or `"tikz"`.
    #[wasm_bindgen(js_name = vectorPicture)]
    pub fn vector_picture(
        &mut self,
        position: usize,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        #[wasm_bindgen(unchecked_param_type = "\"svg\" | \"tikz\"")] format: &str,
    ) -> Thrown<String> {
        self.view = from_js(view)?;
        self.timeline.scene.seek(position);
        let view = &self.view;
        let picture = picture::whole_picture(&picture::frame(&self.timeline.scene, &self.drawing, view));
        let back_end = if format == "svg" { draw::svg } else { draw::tikz };
        Ok(back_end(&picture, &view.framing, view.theme.palette().paper))
    }

    /// The graph, with the result if the run is complete.
    #[wasm_bindgen(js_name = graphFile)]
    pub fn graph_file(&self, format: &str) -> Thrown<String> {
        let graph = &self.timeline.graph;
        // A plan is about distances. Any other graph should come back as it was arranged.
        let keeps_degrees = !graph.statuses().is_empty();
        graph_file(graph, &self.drawing.positions, self.timeline.result_columns(), keeps_degrees, format)
    }

    /// Up to `count` steps, after the first `skipped`.
    #[wasm_bindgen(unchecked_return_type = "Step[]")]
    pub fn steps(&mut self, skipped: usize, count: usize) -> Thrown<JsValue> {
        let steps = &mut self.timeline.scene.steps;
        steps.release();
        to_js(&(skipped + 1..).take(count).map_while(|position| steps.get(position)).collect::<Vec<_>>())
    }
}
