//! All that the page needs to know before it runs anything.

use super::convert::{Thrown, to_js};
use super::graphs::{PlacedGraph, ROUGH_NOTE};
use crate::Options;
use crate::analysis::families::{FAMILIES, GraphFamily};
use crate::catalog::examples::Example;
use crate::catalog::generators::{GENERATORS, Generator};
use crate::catalog::problems::{PROBLEMS, Problem};
use crate::catalog::{Algorithm, FIRST_SHOWN, Profile, algorithms};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct ExampleGraph {
    title: &'static str,
    description: &'static str,
    graph: PlacedGraph,
    options: Options,
}

#[derive(Serialize, Tsify)]
struct CatalogEntry {
    #[serde(flatten)]
    algorithm: &'static Algorithm,
    profile: &'static Profile,
    examples: Vec<ExampleGraph>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Catalog {
    algorithms: Vec<CatalogEntry>,
    /// The id of the one that the page opens on.
    first: &'static str,
    problems: &'static [Problem],
    generators: &'static [Generator],
    families: &'static [GraphFamily],
    /// Among a graph's notes while its layout is still to be refined.
    rough_note: &'static str,
}

#[wasm_bindgen(js_name = readCatalog, unchecked_return_type = "Catalog")]
pub fn read_catalog() -> Thrown<JsValue> {
    let example = |example: &Example| ExampleGraph {
        title: example.title,
        description: example.description,
        graph: PlacedGraph::laid_out(&(example.graph)(), None),
        options: (example.options)(),
    };
    let describe = |algorithm: &'static Algorithm| CatalogEntry {
        algorithm,
        profile: &algorithm.profile,
        examples: algorithm.examples.iter().map(example).collect(),
    };
    to_js(&Catalog {
        algorithms: algorithms().iter().map(describe).collect(),
        first: FIRST_SHOWN,
        problems: PROBLEMS,
        generators: GENERATORS,
        families: FAMILIES,
        rough_note: ROUGH_NOTE,
    })
}
