//! Values and errors as they cross the boundary.

use crate::{Error, OptionValue, Options};
use js_sys::{Array, Object};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

/// Thrown in JavaScript as an `Error`.
pub(super) type Thrown<T> = Result<T, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_sys::Error::new(&error.to_string()).into()
    }
}

/// A macro, so that the starter drops whatever follows it. Behind a function, the compiler keeps half a megabyte.
macro_rules! require_whole_engine {
    () => {
        if crate::catalog::IS_STARTER {
            return Err(crate::Error::not_in_starter().into());
        }
    };
}
pub(super) use require_whole_engine;

pub(super) fn to_js(value: &(impl Serialize + ?Sized)) -> Thrown<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}

pub(super) fn from_js<T: DeserializeOwned>(value: JsValue) -> Thrown<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// Reads one entry at a time, so that an error can name the option. `undefined` and `null` set nothing.
pub(super) fn options_from_js(options: &JsValue) -> Thrown<Options> {
    if !options.is_object() || Array::is_array(options) {
        return Err(Error::Options("The options must be an object, such as { seed: 1 }.".to_owned()).into());
    }
    let mut result = Options::new();
    for entry in Object::entries(options.unchecked_ref::<Object>()) {
        let entry: Array = entry.unchecked_into();
        let name = entry.get(0).as_string().unwrap_or_default();
        match serde_wasm_bindgen::from_value::<Option<OptionValue>>(entry.get(1)) {
            Ok(Some(value)) => result = result.with(&name, value),
            Ok(None) => {}
            Err(_) => {
                let message = format!(
                    "The option {name} must be a number, a string, true or false, or an array of indices, or of pairs of them."
                );
                return Err(Error::Options(message).into());
            }
        }
    }
    Ok(result)
}
