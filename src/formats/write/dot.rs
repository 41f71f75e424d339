//! DOT. `neato -n` draws it with the positions it has here.

use super::export::{Export, Value, numeral, printable};
use std::fmt::{self, Write};

/// Graphviz cannot scan a string of more than 16 KB, but joins shorter ones.
const LONGEST_PIECE: usize = 2000;
/// `dot` lays out by sums of `weight` in 32 bits, and fails when they overflow. Greater weights go by another name.
const GREATEST_TOTAL: f64 = 1e8;

pub fn write(export: &Export, out: &mut String) -> fmt::Result {
    let graph = export.graph;
    let (kind, operator) = if graph.is_directed() { ("digraph", "->") } else { ("graph", "--") };
    writeln!(out, "{kind} {{")?;
    for vertex in graph.shape().vertices() {
        write!(out, "  {vertex} [label={}", string(graph.label(vertex)))?;
        if let Some([x, y]) = export.position_with_y_upwards(vertex) {
            write!(out, ", pos=\"{x:?},{y:?}\"")?;
        }
        for (name, value) in export.degrees(vertex) {
            write!(out, ", {name}={}", number(value))?;
        }
        writeln!(out, "];")?;
    }
    let sizes = graph.shape().edges().map(|edge| graph.weight(edge).abs()).filter(|size| size.is_finite());
    let key = if sizes.sum::<f64>() > GREATEST_TOTAL { "value" } else { "weight" };
    for edge in graph.shape().edges() {
        let [source, target] = graph.ends(edge);
        write!(out, "  {source} {operator} {target} [{key}={}", number(graph.weight(edge)))?;
        for (name, value) in export.attributes(edge) {
            match value {
                Value::Text(text) => write!(out, ", {name}={}", string(text))?,
                Value::Number(value) => write!(out, ", {name}={}", number(*value))?,
            }
        }
        writeln!(out, "];")?;
    }
    writeln!(out, "}}")
}

/// DOT's numerals have no letters.
fn number(value: f64) -> String {
    let text = numeral(value, ["inf", "-inf", "nan"]);
    if text.contains(char::is_alphabetic) { format!("\"{text}\"") } else { text }
}

fn string(text: &str) -> String {
    let mut escaped = String::from('"');
    for (count, letter) in (1..).zip(printable(text).chars()) {
        match letter {
            '"' | '\\' => escaped.extend(['\\', letter]),
            '\n' => escaped.push_str("\\n"),
            '&' => escaped.push_str("&amp;"),
            _ => escaped.push(letter),
        }
        if count % LONGEST_PIECE == 0 {
            escaped.push_str("\" + \"");
        }
    }
    escaped + "\""
}
