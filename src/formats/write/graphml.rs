//! GraphML, with the `label`, `x` and `y` that Gephi looks for.

use super::export::{EdgeColumn, Export, Value, is_integer, numeral, printable};
use std::fmt::{self, Write};

/// Java's spelling, which GraphML's types follow.
const NON_FINITE: [&str; 3] = ["Infinity", "-Infinity", "NaN"];

pub fn write(export: &Export, out: &mut String) -> fmt::Result {
    let graph = export.graph;
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    let fixed = [
        ("node", "label", "string"),
        ("node", "x", "double"),
        ("node", "y", "double"),
        ("edge", "weight", "double"),
    ];
    let columns = export.columns.iter().map(|column| ("edge", column.name, type_of(column)));
    let degrees =
        ["lon", "lat"].into_iter().filter(|_| export.has_degrees()).map(|name| ("node", name, "double"));
    for (domain, name, kind) in fixed.into_iter().chain(degrees).chain(columns) {
        writeln!(out, r#"  <key id="{name}" for="{domain}" attr.name="{name}" attr.type="{kind}"/>"#)?;
    }
    writeln!(
        out,
        r#"  <graph edgedefault="{}">"#,
        if graph.is_directed() { "directed" } else { "undirected" }
    )?;
    for vertex in graph.shape().vertices() {
        write!(out, r#"    <node id="n{vertex}">"#)?;
        write_data(out, "label", &Value::Text(graph.label(vertex).to_owned()))?;
        for (name, value) in ["x", "y"]
            .into_iter()
            .zip(export.position_with_y_upwards(vertex).into_iter().flatten())
            .chain(export.degrees(vertex))
        {
            write_data(out, name, &Value::Number(value))?;
        }
        writeln!(out, "</node>")?;
    }
    for edge in graph.shape().edges() {
        let [source, target] = graph.ends(edge);
        write!(out, r#"    <edge id="e{edge}" source="n{source}" target="n{target}">"#)?;
        write_data(out, "weight", &Value::Number(graph.weight(edge)))?;
        for (name, value) in export.attributes(edge) {
            write_data(out, name, value)?;
        }
        writeln!(out, "</edge>")?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}

fn type_of(column: &EdgeColumn) -> &'static str {
    column.values.iter().flatten().fold("int", |kind, value| match value {
        Value::Text(_) => "string",
        Value::Number(number) if kind == "int" && !is_integer(*number) => "double",
        Value::Number(_) => kind,
    })
}

fn write_data(out: &mut String, key: &str, value: &Value) -> fmt::Result {
    let text = match value {
        Value::Text(text) => quick_xml::escape::escape(printable(text)).into_owned(),
        Value::Number(number) => numeral(*number, NON_FINITE),
    };
    write!(out, r#"<data key="{key}">{text}</data>"#)
}
