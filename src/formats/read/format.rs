//! The formats that can be read: their ids and their names.

use crate::Error;
use crate::formats::messages::{all_quoted, file_error, quoted};
use crate::graph::{Choice, OtherReading};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    EdgeList,
    Csv,
    CountedList,
    AdjacencyMatrix,
    AdjacencyList,
    Gml,
    GraphMl,
    Gexf,
    Dot,
    Json,
    MatrixMarket,
    Dimacs,
    Metis,
    Pajek,
    Graph6,
    Sndlib,
    Typed,
    Tsplib,
    Steinlib,
}

/// Each format with its id and its name in a menu, in the order of the variants.
pub const FORMATS: [(Format, &str, &str); 19] = [
    (Format::EdgeList, "edge-list", "Edge list"),
    (Format::Csv, "csv", "CSV or TSV edge table"),
    (Format::CountedList, "counted-edge-list", "Edge list after a line of counts"),
    (Format::AdjacencyMatrix, "adjacency-matrix", "Adjacency matrix"),
    (Format::AdjacencyList, "adjacency-list", "Adjacency list"),
    (Format::Gml, "gml", "GML"),
    (Format::GraphMl, "graphml", "GraphML"),
    (Format::Gexf, "gexf", "GEXF"),
    (Format::Dot, "dot", "DOT"),
    (Format::Json, "json", "JSON, or a Python or NumPy literal"),
    (Format::MatrixMarket, "matrix-market", "Matrix Market"),
    (Format::Dimacs, "dimacs", "DIMACS"),
    (Format::Metis, "metis", "METIS"),
    (Format::Pajek, "pajek", "Pajek"),
    (Format::Graph6, "graph6", "graph6 or sparse6"),
    (Format::Sndlib, "sndlib", "SNDlib native"),
    (Format::Typed, "typed", "Typed edges, or Mermaid"),
    (Format::Tsplib, "tsplib", "TSPLIB"),
    (Format::Steinlib, "steinlib", "SteinLib"),
];

impl Format {
    pub fn from_id(id: &str) -> Result<Self, Error> {
        let found = FORMATS.iter().find(|(_, known, ..)| known.eq_ignore_ascii_case(id));
        found.map(|&(format, ..)| format).ok_or_else(|| {
            let known = all_quoted(&FORMATS.map(|(_, known, ..)| known));
            file_error(format!("There is no format {}. The formats are {known}.", quoted(id)))
        })
    }

    /// Whether it is plain rows of names and numbers.
    pub fn has_rows(self) -> bool {
        use Format::*;
        matches!(self, EdgeList | Csv | CountedList | AdjacencyMatrix | AdjacencyList)
    }

    /// For a question.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::EdgeList | Self::Csv => "one edge on each line, the first included",
            Self::CountedList => "edges after a line of counts",
            Self::AdjacencyMatrix => "an adjacency matrix",
            Self::AdjacencyList => "a vertex and its neighbours on each line",
            Self::Typed => "edges with a mark between their ends",
            other => other.name(),
        }
    }

    pub fn name(self) -> &'static str {
        FORMATS[self as usize].2
    }

    pub fn as_other_reading(self) -> OtherReading {
        OtherReading::new(self.name(), [("format", FORMATS[self as usize].1.into())])
    }

    pub fn choice(current: Option<Self>) -> Choice {
        let id = current.map(|format| FORMATS[format as usize].1.to_owned());
        let all = FORMATS.iter().map(|&(_, id, name)| (id.to_owned(), name.to_owned()));
        Choice::of_texts("format", "Format", id, all.collect())
    }
}
