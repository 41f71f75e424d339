//! Writes a graph and its result for other programs. Labels are plain text in every format.

mod csv;
mod dot;
mod export;
mod gml;
mod graphml;
mod json;

pub use export::{EdgeColumn, Export, Value};

use super::messages::{all_quoted, quoted};
use crate::Error;
use std::fmt;

type Writer = fn(&Export, &mut String) -> fmt::Result;

const WRITERS: [(&str, Writer); 5] = [
    ("graphml", graphml::write),
    ("gml", gml::write),
    ("dot", dot::write),
    ("csv", csv::write),
    ("json", json::write),
];

pub fn write(export: &Export, format: &str) -> Result<String, Error> {
    let Some((_, writer)) = WRITERS.iter().find(|(id, _)| id.eq_ignore_ascii_case(format)) else {
        let known = all_quoted(&WRITERS.map(|(id, _)| id));
        return Err(Error::Options(format!(
            "A graph can be written as {known}, but not as {}.",
            quoted(format)
        )));
    };
    let mut text = String::new();
    writer(export, &mut text).expect("writing to a string cannot fail");
    Ok(text)
}
