//! Graph files. Bytes become text, the text's format is detected, and that format's reader fills a
//! [`Draft`], which makes the choices that all formats share and explains them in notes.

mod adjacency_list;
mod adjacency_matrix;
mod choice;
mod counted_list;
mod csv;
mod detect;
mod dimacs;
mod dot;
mod draft;
mod edge_list;
mod entities;
mod format;
mod formula_guard;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod gzip;
mod json;
mod keys;
mod limits;
mod matrix_market;
mod messages;
mod metis;
mod numbered;
mod pajek;
mod sndlib;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod write;
mod xml;

pub(crate) use choice::Choice;
pub(crate) use write::{EdgeColumn, Export, Value, write};

use crate::{Error, Graph};
use detect::Detected;
use draft::Draft;
use format::Format;

/// How [`Graph::parse`] reads a file. The default detects everything and gives an undirected graph.
#[derive(Clone, Debug, Default, serde::Deserialize, tsify::Tsify)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ParseOptions {
    /// The file's name. Its extension is a hint where the content leaves the format open.
    pub name: Option<String>,
    /// Skips detection: `"edge-list"`, `"csv"`, `"counted-edge-list"`, `"adjacency-matrix"`,
    /// `"adjacency-list"`, `"gml"`, `"graphml"`, `"gexf"`, `"dot"`, `"json"`, `"matrix-market"`,
    /// `"dimacs"`, `"metis"`, `"pajek"`, `"graph6"` or `"sndlib"`.
    pub format: Option<String>,
    /// The attribute or column that holds the weights, in any letter case. In a table without a
    /// header it is the column's number, counted from 1. The empty string ignores all weights.
    pub weight: Option<String>,
    /// Keeps directions. Otherwise a pair of opposite arcs becomes one edge.
    #[serde(deserialize_with = "false_if_undefined")]
    pub directed: bool,
    /// In a table, the column of the edges' sources: its name, or its number counted from 1.
    pub source: Option<String>,
    /// In a table, the column of the edges' targets: its name, or its number counted from 1.
    pub target: Option<String>,
    /// Which of a file's graphs to read, counted from 1. The default is the first.
    pub graph: Option<u32>,
    /// `false` keeps a pair of opposite arcs as two parallel edges.
    pub merge_arcs: Option<bool>,
    /// `false` keeps only the first of several edges with the same ends.
    pub parallel_edges: Option<bool>,
    /// `false` drops the edges from a vertex to itself.
    pub loops: Option<bool>,
}

impl ParseOptions {
    fn ends(&self) -> [Option<&str>; 2] {
        [&self.source, &self.target].map(stated)
    }
}

/// A menu in which nothing is chosen yet gives the empty string.
fn stated(option: &Option<String>) -> Option<&str> {
    option.as_deref().map(str::trim).filter(|text| !text.is_empty())
}

/// JavaScript callers pass `directed: undefined` to mean the default.
fn false_if_undefined<'de, D: serde::Deserializer<'de>>(value: D) -> Result<bool, D::Error> {
    <Option<bool> as serde::Deserialize>::deserialize(value).map(Option::unwrap_or_default)
}

impl Graph {
    /// Reads a graph file in any of the formats that [`ParseOptions::format`] lists, gzipped or not.
    ///
    /// The encoding, the format, the weights and the positions are found from the content, and
    /// [`Graph::notes`] says what was chosen. Vertices and edges keep the order of the file.
    ///
    /// ```
    /// use cyclescope::{Graph, ParseOptions};
    ///
    /// let table = "from,to,cost,minutes\nKöln,Essen,12,50\nEssen,Köln,12,50\nEssen,Bonn,19,75";
    /// let graph = Graph::parse(table, &ParseOptions::default())?;
    /// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2));
    /// assert_eq!((graph.label(0), graph.weight(0)), ("Köln", 12.0));
    ///
    /// let mut options = ParseOptions::default();
    /// options.weight = Some("minutes".into());
    /// options.directed = true;
    /// let graph = Graph::parse(table, &options)?;
    /// assert_eq!((graph.edge_count(), graph.weight(0)), (3, 50.0));
    /// # Ok::<(), cyclescope::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Parse`] if the file is malformed, ambiguous, too large or in another format, or if
    /// an option names a format, a column, a weight or a graph that does not exist.
    pub fn parse(bytes: impl AsRef<[u8]>, options: &ParseOptions) -> Result<Graph, Error> {
        let mut draft = Draft::new(options);
        read(bytes.as_ref(), options, &mut draft)?;
        draft.finish()
    }
}

/// The choices that could get a refused file read. The format is always the first.
pub(crate) fn choices_after_failure(bytes: &[u8], options: &ParseOptions) -> Vec<Choice> {
    let mut draft = Draft::new(options);
    // The caller has the error already.
    _ = read(bytes, options, &mut draft);
    draft.choices()
}

pub(crate) fn check_file_size(bytes: u64) -> Result<(), Error> {
    limits::check_bytes(bytes, "This file has")
}

fn read(bytes: &[u8], options: &ParseOptions, draft: &mut Draft) -> Result<(), Error> {
    draft.format = stated(&options.format).map(Format::from_id).transpose()?;
    check_file_size(bytes.len() as u64)?;
    let bytes = gzip::unpacked(bytes)?;
    let text::Decoded { text, note } = text::decode(&bytes)?;
    if text::content_lines(&text).next().is_none() {
        draft.format.get_or_insert(Format::EdgeList);
        draft.note("The file is empty or holds only comments.");
        return Ok(());
    }
    let Detected { format, rival } = match draft.format {
        Some(format) => Detected { format, rival: None },
        None => detect::format(&text, options.name.as_deref())?,
    };
    draft.format = Some(format);
    format.read(&text, draft)?;
    if let Some(rival) = rival {
        draft.note(format!("The file also fits the format “{}”. Choose that if it is meant.", rival.name()));
    }
    if let Some(note) = note {
        draft.note(note);
    }
    Ok(())
}
