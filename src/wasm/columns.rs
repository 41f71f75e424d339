//! A graph's long lists. Through serde's items, converting them would take as long as reading its file.

use js_sys::{Array, Float64Array, JSON, Uint32Array};
use serde::{Deserializer, Serializer};
use serde_wasm_bindgen::preserve;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type Numbers;

    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Numbers, index: u32, number: f64);
}

/// Several times quicker than `Array.from` of a typed array.
fn array_of(numbers: impl ExactSizeIterator<Item = f64>) -> Array {
    let array = Array::new_with_length(numbers.len() as u32);
    (0..).zip(numbers).for_each(|(index, number)| array.unchecked_ref::<Numbers>().set(index, number));
    array
}

macro_rules! numbers {
    ($module:ident, $number:ty, $typed:ident) => {
        pub(super) mod $module {
            use super::*;

            pub fn serialize<S: Serializer>(numbers: &[$number], out: S) -> Result<S::Ok, S::Error> {
                preserve::serialize(&array_of(numbers.iter().copied().map(f64::from)), out)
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
