//! An edge table with Gephi's columns. It has no place for positions or isolated vertices.

use super::export::{Export, Value, numeral, printable};
use crate::formats::formula_guard::guarded;
use crate::formats::read::canonical;
use rustc_hash::FxHashSet;
use std::fmt::{self, Write};

pub fn write(export: &Export, out: &mut String) -> fmt::Result {
    let graph = export.graph;
    let labels: Vec<String> = graph.shape().vertices().map(|vertex| string(graph.label(vertex))).collect();
    let mut seen = FxHashSet::default();
    let labels_identify =
        labels.iter().all(|label| label != "\"\"" && seen.insert(canonical(&label[1..label.len() - 1])));
    // Without the byte-order mark, Excel assumes a legacy encoding.
    out.push_str("\u{feff}source,target,weight,type");
    if !labels_identify {
        out.push_str(",source_label,target_label");
    }
    for column in export.columns {
        write!(out, ",{}", column.name)?;
    }
    let kind = if graph.is_directed() { "Directed" } else { "Undirected" };
    for edge in graph.shape().edges() {
        let ([u, v], weight) = (graph.ends(edge), number(graph.weight(edge)));
        let (source, target) = (&labels[u as usize], &labels[v as usize]);
        match labels_identify {
            true => write!(out, "\n{source},{target},{weight},{kind}")?,
            false => write!(out, "\n{u},{v},{weight},{kind},{source},{target}")?,
        }
        for column in export.columns {
            match column.value(edge) {
                Some(Value::Text(text)) => write!(out, ",{}", string(text))?,
                Some(Value::Number(value)) => write!(out, ",{}", number(*value))?,
                None => out.push(','),
            }
        }
    }
    writeln!(out)
}

/// A spreadsheet would take `-inf` for a formula.
fn number(value: f64) -> String {
    numeral(value, ["inf", "-1e999", "NaN"])
}

/// Always in quotes, so that a name such as `# 1` does not start a comment.
fn string(text: &str) -> String {
    format!("\"{}\"", guarded(printable(text).trim()).replace('"', "\"\""))
}
