//! Questions about a run, and its tables.

use super::convert::{Thrown, from_js, to_js};
use super::viewer::Viewer;
use crate::questions::{self, Topic};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Viewer {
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
