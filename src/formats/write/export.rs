//! What is written, and the spellings that the formats share.

use crate::Graph;
use crate::graph::{Coordinates, EdgeId, VertexId};
use rustc_hash::FxHashSet;

pub struct Export<'a> {
    pub graph: &'a Graph,
    /// On the screen, where y grows downwards. Vertices beyond the end have no position.
    pub positions: &'a [[f64; 2]],
    pub columns: &'a [EdgeColumn],
    /// Whether a map's own longitudes and latitudes go along. A reader takes those before `positions`.
    pub keeps_degrees: bool,
}

/// An attribute of the edges.
pub struct EdgeColumn {
    /// ASCII letters and digits, which every format accepts as a name.
    pub name: &'static str,
    pub values: Vec<Option<Value>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Number(f64),
}

impl Export<'_> {
    pub(super) fn position(&self, vertex: VertexId) -> Option<[f64; 2]> {
        self.positions.get(vertex as usize).copied().filter(|pair| pair.iter().all(|value| value.is_finite()))
    }

    pub(super) fn position_with_y_upwards(&self, vertex: VertexId) -> Option<[f64; 2]> {
        self.position(vertex).map(|[x, y]| [x, 0.0 - y])
    }

    pub(super) fn has_degrees(&self) -> bool {
        self.keeps_degrees && self.graph.coordinates() == Coordinates::Geographic
    }

    pub(super) fn degrees(&self, vertex: VertexId) -> impl Iterator<Item = (&'static str, f64)> {
        ["lon", "lat"]
            .into_iter()
            .zip(self.graph.position(vertex).filter(|_| self.has_degrees()).into_iter().flatten())
    }

    pub(super) fn attributes(&self, edge: EdgeId) -> impl Iterator<Item = (&'static str, &Value)> {
        self.columns.iter().filter_map(move |column| Some((column.name, column.value(edge)?)))
    }

    pub(super) fn has_parallel_edges(&self) -> bool {
        let mut seen = FxHashSet::default();
        !self.graph.shape().edges().all(|edge| {
            let [u, v] = self.graph.ends(edge);
            seen.insert(if self.graph.is_directed() { [u, v] } else { [u.min(v), u.max(v)] })
        })
    }
}

impl EdgeColumn {
    pub(super) fn value(&self, edge: EdgeId) -> Option<&Value> {
        self.values.get(edge as usize)?.as_ref()
    }
}

/// GML's integers have 32 bits.
pub(super) fn is_integer(value: f64) -> bool {
    value == f64::from(value as i32)
}

/// The shortest text that reads back exactly. Each format spells infinity, its negative and NaN its own way.
pub(super) fn numeral(value: f64, [infinity, negative_infinity, not_a_number]: [&str; 3]) -> String {
    match value {
        f64::INFINITY => infinity.to_owned(),
        f64::NEG_INFINITY => negative_infinity.to_owned(),
        _ if value.is_nan() => not_a_number.to_owned(),
        _ if is_integer(value) => (value as i32).to_string(),
        _ => format!("{value:?}"),
    }
}

/// For formats that cannot hold control characters, which become their pictures, such as ␛.
pub(super) fn printable(text: &str) -> String {
    let picture = |letter: char| match letter {
        '\t' | '\n' => letter,
        '\0'..' ' => char::from_u32(0x2400 + u32::from(letter)).unwrap_or(char::REPLACEMENT_CHARACTER),
        '\u{feff}' | '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        _ => letter,
    };
    text.chars().map(picture).collect()
}
