//! NetworkX's node-link JSON.

use super::export::{Export, Value, numeral};
use std::fmt::{self, Write};

pub fn write(export: &Export, out: &mut String) -> fmt::Result {
    let graph = export.graph;
    let (directed, multigraph) = (graph.is_directed(), export.has_parallel_edges());
    write!(
        out,
        "{{\n  \"directed\": {directed},\n  \"multigraph\": {multigraph},\n  \"graph\": {{}},\n  \"nodes\": ["
    )?;
    let comma = |index: u32| if index == 0 { "" } else { "," };
    for vertex in graph.shape().vertices() {
        write!(
            out,
            "{}\n    {{\"id\": {vertex}, \"label\": {}",
            comma(vertex),
            string(graph.label(vertex))?
        )?;
        if let Some([x, y]) = export.position_with_y_upwards(vertex) {
            write!(out, ", \"x\": {}, \"y\": {}", number(x), number(y))?;
        }
        for (name, value) in export.degrees(vertex) {
            write!(out, ", \"{name}\": {}", number(value))?;
        }
        out.push('}');
    }
    write!(out, "\n  ],\n  \"edges\": [")?;
    for edge in graph.shape().edges() {
        let ([source, target], weight) = (graph.ends(edge), number(graph.weight(edge)));
        write!(
            out,
            "{}\n    {{\"source\": {source}, \"target\": {target}, \"weight\": {weight}",
            comma(edge)
        )?;
        for (name, value) in export.attributes(edge) {
            match value {
                Value::Text(text) => write!(out, ", \"{name}\": {}", string(text)?)?,
                Value::Number(value) => write!(out, ", \"{name}\": {}", number(*value))?,
            }
        }
        out.push('}');
    }
    writeln!(out, "\n  ]\n}}")
}

/// JSON has no infinity, but Python and JavaScript round 1e999 to it.
fn number(value: f64) -> String {
    numeral(value, ["1e999", "-1e999", "\"NaN\""])
}

/// Without `<`, the text is safe inside a page's script element too.
fn string(text: &str) -> Result<String, fmt::Error> {
    let json = serde_json::to_string(text).map_err(|_| fmt::Error)?;
    Ok(json.replace('<', "\\u003c").replace('\u{feff}', "\\ufeff"))
}
