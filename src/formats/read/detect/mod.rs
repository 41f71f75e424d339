//! Which format a text is in. Nearly anything can pass for an edge list, so that comes last.

mod lookalikes;

use super::{Format, dimacs, dot, gml, graph6, json, matrix_market, pajek, sndlib, table, xml};
use crate::Error;
use crate::formats::messages::{file_error, quoted};
use crate::formats::read::any_table;
use lookalikes::Fit;

pub struct Detected {
    pub format: Format,
    /// A less likely reading that the text allows too.
    pub rival: Option<Format>,
}

pub fn format(text: &str, name: Option<&str>) -> Result<Detected, Error> {
    let name = name.unwrap_or_default().to_lowercase();
    let extension = name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, end)| end);
    if let Some(format) = announced(text)?.or_else(|| damaged(text, extension)) {
        return Ok(Detected { format, rival: None });
    }
    let separator = table::separator(text);
    let plain = if separator.is_some() { Format::Csv } else { Format::EdgeList };
    let sample = any_table::sample_with(text, separator);
    if extension == "tgf" || !sample.is_empty() && sample.iter().all(is_bracketed) {
        let kind =
            if extension == "tgf" { "the Trivial Graph Format" } else { "a list of pairs in brackets" };
        return Err(file_error(format!(
            "This looks like {kind}, which cannot be read. Save the graph as an edge list, CSV, GML or GraphML."
        )));
    }
    Ok(match lookalikes::recognise(text, &sample, extension) {
        Some((format, Fit::Certain)) => Detected { format, rival: None },
        Some((format, Fit::Likely)) => Detected { format, rival: Some(plain) },
        Some((rival, Fit::Possible)) => Detected { format: plain, rival: Some(rival) },
        None => Detected { format: plain, rival: None },
    })
}

/// The formats whose first lines give them away.
fn announced(text: &str) -> Result<Option<Format>, Error> {
    if text.trim_start().starts_with('<') {
        return xml_format(text).map(Some);
    }
    type Test = fn(&str) -> bool;
    // A line of graph6 may start like JSON, and DOT may contain GML's `graph [`.
    let tests: [(Test, Format); 8] = [
        (|text| matrix_market::banner(text).is_some(), Format::MatrixMarket),
        (graph6::is_graph6, Format::Graph6),
        (json::is_json, Format::Json),
        (dot::is_dot, Format::Dot),
        (gml::is_gml, Format::Gml),
        (sndlib::is_sndlib, Format::Sndlib),
        (pajek::is_pajek, Format::Pajek),
        (dimacs::is_dimacs, Format::Dimacs),
    ];
    Ok(tests.into_iter().find_map(|(test, format)| test(text).then_some(format)))
}

/// A damaged file is better explained by the reader that its name asks for.
fn damaged(text: &str, extension: &str) -> Option<Format> {
    let has_line = |marks: &[&str]| text.lines().any(|line| marks.iter().any(|mark| line.starts_with(mark)));
    match extension {
        "gml" if text.contains('[') => Some(Format::Gml),
        "dot" | "gv" if text.contains('{') => Some(Format::Dot),
        "json" | "cyjs" if text.contains(['{', '[']) => Some(Format::Json),
        "g6" | "s6" | "d6" if !text.contains([' ', '\t', ',']) => Some(Format::Graph6),
        "net" | "paj" if has_line(&["*"]) => Some(Format::Pajek),
        "col" | "clq" | "gr" | "dimacs" if has_line(&["p "]) => Some(Format::Dimacs),
        _ => None,
    }
}

fn is_bracketed(row: &table::Row) -> bool {
    let name = row.field(0);
    row.len() > 1 && name.starts_with(['(', '[', '{']) && !name.contains([')', ']', '}'])
}

fn xml_format(text: &str) -> Result<Format, Error> {
    match xml::root_name(text)?.to_lowercase().as_str() {
        "graphml" => Ok(Format::GraphMl),
        "gexf" => Ok(Format::Gexf),
        "html" => {
            Err(file_error("This is a web page, not a graph. Download the raw file that the page shows."))
        }
        other => Err(file_error(format!(
            "This XML starts with the element {}, so it is neither GraphML nor GEXF.",
            quoted(other)
        ))),
    }
}
