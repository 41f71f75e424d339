//! Questions about a run, its tables, and the names of its steps.

use super::convert::{Thrown, from_js, to_js};
use super::viewer::Viewer;
use crate::view::exercise::Topic;
use crate::view::questions;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(js_name = nameOfStep, unchecked_return_type = "StepName | undefined")]
    pub fn name_of_step(&self, position: usize) -> Thrown<JsValue> {
        to_js(&self.timeline.scene.name_of_step(position))
    }

    #[wasm_bindgen(js_name = positionsOf)]
    pub fn positions_of(&self, kinds: Vec<String>, level: Option<u32>) -> Vec<u32> {
        self.timeline.scene.positions_of(&kinds, level)
    }

    /// The first question at a position from `from` up to, but without, `to`.
    #[wasm_bindgen(unchecked_return_type = "Question | undefined")]
    pub fn question(
        &mut self,
        from: usize,
        to: usize,
        #[wasm_bindgen(unchecked_param_type = "Topic[]")] skipped: JsValue,
    ) -> Thrown<JsValue> {
        to_js(&questions::first_in(&mut self.timeline, from..to, &from_js::<Vec<Topic>>(skipped)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Judgement | undefined")]
    pub fn judge(
        &mut self,
        position: usize,
        #[wasm_bindgen(unchecked_param_type = "Answer")] answer: JsValue,
    ) -> Thrown<JsValue> {
        to_js(&questions::judge(&mut self.timeline, position, from_js(answer)?))
    }

    /// Up to `count` rows, after the first `skipped`.
    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn table(
        &self,
        #[wasm_bindgen(unchecked_param_type = "TableName")] name: JsValue,
        skipped: usize,
        count: usize,
    ) -> Thrown<JsValue> {
        to_js(&self.timeline.table(from_js(name)?, skipped..skipped + count))
    }
}
