//! A graph's long lists, converted in one call each. Item by item, they would take as long as reading its file.

use js_sys::{Array, Float64Array, JSON, Uint32Array};
use serde::{Deserializer, Serializer};
use serde_wasm_bindgen::preserve;
use wasm_bindgen::JsValue;

macro_rules! numbers {
    ($module:ident, $number:ty, $typed:ident) => {
        pub(super) mod $module {
            use super::*;

            pub fn serialize<S: Serializer>(numbers: &[$number], out: S) -> Result<S::Ok, S::Error> {
                preserve::serialize(&Array::from(&$typed::from(numbers)), out)
            }

            pub fn deserialize<'a, D: Deserializer<'a>>(array: D) -> Result<Vec<$number>, D::Error> {
                Ok($typed::new(&preserve::deserialize::<D, JsValue>(array)?).to_vec())
            }
        }
    };
}

numbers!(indices, u32, Uint32Array);
numbers!(reals, f64, Float64Array);

pub(super) fn texts<S: Serializer>(texts: &[String], out: S) -> Result<S::Ok, S::Error> {
    let json = serde_json::to_string(texts).expect("JSON has any string");
    preserve::serialize::<S, JsValue>(&JSON::parse(&json).expect("it was written as JSON"), out)
}
