//! Bytes become text, the text's format is detected, and that format's reader fills a
//! [`GraphBuilder`], which makes the choices that all formats share and explains them in notes.

mod adjacency_list;
mod adjacency_matrix;
mod any_table;
mod builder;
mod cells;
mod counted_list;
mod csv;
mod decode;
mod detect;
mod dimacs;
mod dot;
mod edge_list;
mod encoding;
mod entities;
pub(super) mod format;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod gzip;
mod json;
mod keys;
mod limits;
mod matrix_market;
mod metis;
mod numbered;
mod options;
mod pajek;
mod sndlib;
mod steinlib;
mod table;
mod text;
mod tsplib;
mod typed;
mod workbook;
mod xml;

pub(super) use cells::canonical;
pub use options::ParseOptions;

use crate::graph::Choice;
use crate::{Error, Graph};
use builder::GraphBuilder;
use format::Format;
use options::stated;

impl Graph {
    /// Reads a graph file in any of the formats that [`ParseOptions::format`] lists, gzipped or not,
    /// or an Excel workbook.
    ///
    /// The encoding, the format, the weights and the positions are found from the content, and
    /// [`Graph::notes`] says what was chosen. [`Graph::doubts`] has any guess that may well be wrong.
    /// Vertices and edges keep the order of the file.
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
        let mut builder = GraphBuilder::new(options);
        read(bytes.as_ref(), &mut builder)?;
        builder.finish()
    }
}

/// The choices that could get a refused file read. The format is always the first.
pub(crate) fn choices_after_failure(bytes: &[u8], options: &ParseOptions) -> Vec<Choice> {
    let mut builder = GraphBuilder::new(options);
    // The caller has the error already.
    _ = read(bytes, &mut builder);
    builder.choices()
}

pub(crate) fn check_file_size(bytes: u64) -> Result<(), Error> {
    limits::check_bytes(bytes, "This file has")
}

fn read(bytes: &[u8], builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.format = stated(&builder.options.format).map(Format::from_id).transpose()?;
    check_file_size(bytes.len() as u64)?;
    let bytes = gzip::unpacked(bytes)?;
    if workbook::is_zip(&bytes) {
        return workbook::read(&bytes, read_text, builder);
    }
    read_text(&decode::decode(&bytes, builder)?, builder)
}

fn read_text(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    if text::content_lines(text).next().is_none() {
        builder.format.get_or_insert(Format::EdgeList);
        builder.note("The file is empty or holds only comments.");
        return Ok(());
    }
    if builder.format.is_none() {
        builder.format = detect::announced(text, &builder.options)?;
    }
    match builder.format {
        Some(format) if !format.has_rows() => reader_of(format)(text, builder),
        Some(shape) if shape != Format::Csv && json::is_literal(text) => {
            json::read_as(text, Some(shape), builder)
        }
        stated => {
            let text = table::tidied(text, builder);
            let format = match stated {
                Some(format) => format,
                None => detect::among_rows(&text, builder)?,
            };
            builder.format = Some(format);
            reader_of(format)(&text, builder)
        }
    }
}

fn reader_of(format: Format) -> fn(&str, &mut GraphBuilder) -> Result<(), Error> {
    match format {
        Format::EdgeList => edge_list::read,
        Format::Csv => csv::read,
        Format::CountedList => counted_list::read,
        Format::AdjacencyMatrix => adjacency_matrix::read,
        Format::AdjacencyList => adjacency_list::read,
        Format::Gml => gml::read,
        Format::GraphMl => graphml::read,
        Format::Gexf => gexf::read,
        Format::Dot => dot::read,
        Format::Json => json::read,
        Format::MatrixMarket => matrix_market::read,
        Format::Dimacs => dimacs::read,
        Format::Metis => metis::read,
        Format::Pajek => pajek::read,
        Format::Graph6 => graph6::read,
        Format::Sndlib => sndlib::read,
        Format::Typed => typed::read,
        Format::Tsplib => tsplib::read,
        Format::Steinlib => steinlib::read,
    }
}
