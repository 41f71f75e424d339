//! What the page can save of a run.

use super::convert::{Thrown, from_js, to_js};
use super::viewer::Viewer;
use crate::analysis::result_columns::result_columns;
use crate::formats;
use crate::formats::Export;
use crate::view::{draw, picture};
use wasm_bindgen::prelude::*;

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
        let graph = &self.timeline.scene.graph;
        let positions: Vec<_> = self.drawing.positions.iter().map(|point| [point.x, point.y]).collect();
        let columns = self
            .timeline
            .outcome()
            .map(|outcome| result_columns(outcome, graph.edge_count()))
            .unwrap_or_default();
        Ok(formats::write(&Export { graph, positions: &positions, columns: &columns }, format)?)
    }

    /// Up to `count` steps, after the first `skipped`.
    #[wasm_bindgen(unchecked_return_type = "Step[]")]
    pub fn steps(&self, skipped: usize, count: usize) -> Thrown<JsValue> {
        to_js(&self.timeline.scene.steps().iter().skip(skipped).take(count).collect::<Vec<_>>())
    }
}
