//! GML in ASCII, as its specification and NetworkX demand.

use super::export::{Export, Value, numeral};
use rustc_hash::FxHashSet;
use std::fmt::{self, Write};

pub fn write(export: &Export, out: &mut String) -> fmt::Result {
    let graph = export.graph;
    writeln!(out, "graph [\n  directed {}", u8::from(graph.is_directed()))?;
    if export.has_parallel_edges() {
        writeln!(out, "  multigraph 1")?;
    }
    // NetworkX refuses a repeated label, and takes these two for an empty list and tuple.
    let mut taken: FxHashSet<String> = ["[]", "()"].map(String::from).into_iter().collect();
    for vertex in graph.shape().vertices() {
        let label = graph.label(vertex);
        let mut unique = label.to_owned();
        while !taken.insert(unique.clone()) {
            write!(unique, " ({vertex})")?;
        }
        writeln!(out, "  node [\n    id {vertex}\n    label {}", string(&unique))?;
        if unique != label {
            writeln!(out, "    LabelGraphics [ text {} ]", string(label))?;
        }
        if let Some([x, y]) = export.position(vertex) {
            writeln!(out, "    graphics [ x {} y {} ]", real(x), real(y))?;
        }
        for (name, value) in export.degrees(vertex) {
            writeln!(out, "    {name} {}", real(value))?;
        }
        writeln!(out, "  ]")?;
    }
    for edge in graph.shape().edges() {
        let ([source, target], weight) = (graph.ends(edge), number(graph.weight(edge)));
        writeln!(out, "  edge [\n    source {source}\n    target {target}\n    weight {weight}")?;
        for (name, value) in export.attributes(edge) {
            match value {
                Value::Text(text) => writeln!(out, "    {name} {}", string(text))?,
                Value::Number(value) => writeln!(out, "    {name} {}", number(*value))?,
            }
        }
        writeln!(out, "  ]")?;
    }
    writeln!(out, "]")
}

/// An exponent needs a point before it.
fn number(value: f64) -> String {
    let text = numeral(value, ["+INF", "-INF", "NAN"]);
    if text.contains('.') { text } else { text.replace('e', ".0e") }
}

fn real(value: f64) -> String {
    let text = number(value);
    if text.contains('.') { text } else { text + ".0" }
}

fn string(text: &str) -> String {
    let mut escaped = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' => escaped.push_str("&quot;"),
            '&' => escaped.push_str("&amp;"),
            '\0' => escaped.push_str("&#9216;"),
            ' '..='~' if letter != '\\' => escaped.push(letter),
            _ => escaped.push_str(&format!("&#{};", u32::from(letter))),
        }
    }
    escaped + "\""
}
