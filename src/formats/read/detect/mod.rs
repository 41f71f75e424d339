//! Which format a text is in. Nearly anything can pass for an edge list, so that comes last.

mod lookalikes;
mod unread;

use super::builder::GraphBuilder;
use super::cells::is_shred;
use super::options::ParseOptions;
use super::{
    Format, any_table, dimacs, dot, gml, graph6, json, matrix_market, pajek, sndlib, steinlib, table, tsplib,
    typed, xml,
};
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use lookalikes::Fit;

fn extension_of(options: &ParseOptions) -> String {
    let name = options.name.as_deref().unwrap_or_default().to_lowercase();
    name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, end)| end).to_owned()
}

/// The formats whose first lines give them away.
pub fn announced(text: &str, options: &ParseOptions) -> Result<Option<Format>, Error> {
    let extension = extension_of(options);
    type Test = fn(&str) -> bool;
    // A line of graph6 may start like JSON, and DOT may contain GML's `graph [`.
    let tests: [(Test, Format); 12] = [
        (|text| matrix_market::banner(text).is_some(), Format::MatrixMarket),
        (graph6::is_graph6, Format::Graph6),
        (json::is_json, Format::Json),
        (typed::is_mermaid, Format::Typed),
        (dot::is_dot, Format::Dot),
        (gml::is_gml, Format::Gml),
        (sndlib::is_sndlib, Format::Sndlib),
        (pajek::is_pajek, Format::Pajek),
        (dimacs::is_dimacs, Format::Dimacs),
        (tsplib::is_tsplib, Format::Tsplib),
        (steinlib::is_steinlib, Format::Steinlib),
        (json::is_literal, Format::Json),
    ];
    unread::refuse_by_start(text)?;
    if text.trim_start().starts_with('<') {
        return xml_format(text).map(Some);
    }
    let found = tests.into_iter().find_map(|(test, format)| test(text).then_some(format));
    Ok(found.or_else(|| damaged(text, &extension)))
}

/// Weighs the readings of plain rows, and has the `builder` tell of any that comes close.
pub fn among_rows(text: &str, builder: &mut GraphBuilder) -> Result<Format, Error> {
    let (separator, extension) = (table::separator(text), extension_of(&builder.options));
    let plain = if separator.is_some() { Format::Csv } else { Format::EdgeList };
    let sample = any_table::sample_with(text, separator);
    unread::refuse_by_rows(text, &sample, &extension)?;
    if extension == "sif" && builder.options.ends() == [None; 2] {
        // Cytoscape's relation stands between the ends.
        (builder.options.source, builder.options.target) = (Some("1".to_owned()), Some("3".to_owned()));
    }
    if builder.options.ends() != [None; 2] && !lookalikes::is_named(&extension) {
        return Ok(plain);
    }
    let found = lookalikes::recognise(text, &sample, &extension, builder.options.header);
    let (format, rival) = match found {
        Some((format, Fit::Certain)) => (format, None),
        Some((format, Fit::Likely | Fit::Narrow)) => (format, Some(plain)),
        Some((rival, Fit::Close | Fit::Possible)) => (plain, Some(rival)),
        None => (plain, None),
    };
    if format == plain {
        refuse_shreds(&sample)?;
    }
    match (rival, found) {
        (Some(rival), Some((_, Fit::Narrow | Fit::Close))) => {
            let (taken, other) = (format.meaning(), rival.meaning());
            builder
                .doubt(format!("This is read as {taken}. Or is it {other}?"), vec![rival.as_other_reading()]);
        }
        (Some(rival), _) => builder
            .note(format!("The file also fits the format “{}”. Choose that if it is meant.", rival.name())),
        _ => {}
    }
    Ok(format)
}

/// Rows that would give names such as "G.add_edge(1" are no table.
fn refuse_shreds(sample: &[table::Row]) -> Result<(), Error> {
    let shreds = sample
        .iter()
        .filter(|row| !row.is_quoted && !row.has_arrow())
        .filter_map(|row| Some((row.line, row.fields().take(2).find(|name| is_shred(name))?)));
    match shreds.clone().next().filter(|_| 2 * shreds.count() >= sample.len()) {
        Some((line, name)) => Err(line_error(
            line,
            format!(
                "{} would be a name, so these brackets or arrows are not understood. Write one edge on each line, such as “A - B 4”, or a list such as [(1, 2), (2, 3)].",
                quoted(name)
            ),
        )),
        None => Ok(()),
    }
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
