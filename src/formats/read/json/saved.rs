//! The graph in Cyclescope's own saved file, which holds one array for each property.

use super::value::{Fields, Value};
use crate::Error;
use crate::formats::messages::file_error;
use crate::formats::read::builder::{Direction, GraphBuilder, LabelRank, Origin};
use crate::formats::read::limits::MOST_EDGES;
use crate::formats::read::text::LineCounter;
use crate::graph::VertexId;

pub fn is_saved(top: &Fields, graph: &Fields) -> bool {
    top.text("format") == "cyclescope"
        || ["labels", "sources", "targets"].iter().all(|key| graph.get(&[key]).is_some_and(Value::is_array))
}

pub fn read(text: &str, graph: &Fields, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as a saved Cyclescope file.");
    for label in column(graph, "labels", None)? {
        let vertex = builder.vertices.add()?;
        builder.vertices.offer_label(vertex, LabelRank::Label, &label.text());
    }
    let count = builder.vertices.len();
    read_positions(graph, builder)?;
    let sources = column(graph, "sources", None)?;
    let length = Some(sources.len());
    let (targets, weights) = (column(graph, "targets", length)?, column(graph, "weights", length)?);
    let vertex = |end: Value, key| end.index().filter(|&end| end < count).ok_or_else(|| damaged(key));
    let direction =
        if graph.text("directed") == "true" { Direction::Directed } else { Direction::Undirected };
    let mut lines = LineCounter::new(text);
    for ((source, target), weight) in sources.into_iter().zip(targets).zip(weights) {
        let ends = [vertex(source, "sources")?, vertex(target, "targets")?].map(|end| end as VertexId);
        let edge = builder.add_edge(ends, direction)?;
        builder.weights.offer(edge, "weights", &weight.text(), lines.line_at(weight.offset_in(text)));
    }
    if graph.get(&["statuses"]).is_some() {
        for (edge, status) in column(graph, "statuses", length)?.into_iter().enumerate() {
            builder.weights.statuses.set(edge, "status", &status.text());
        }
    }
    Ok(())
}

/// The sites are where the first file put the vertices, so distances come out as on the page.
fn read_positions(graph: &Fields, builder: &mut GraphBuilder) -> Result<(), Error> {
    let count = Some(builder.vertices.len());
    if let Some(sites) = graph.get(&["sites"]) {
        let sites = sites.fields()?;
        let origin = if sites.text("areDegrees") == "true" { Origin::Degrees } else { Origin::Plain };
        for (vertex, place) in (0..).zip(column(&sites, "places", count)?) {
            let coordinates = place.items(2)?.into_iter().map(Value::source);
            builder.positions.offer_pair(vertex, origin, ["sites"; 2], coordinates);
        }
        return Ok(());
    }
    for (axis, key) in ["xs", "ys"].into_iter().enumerate().filter(|(_, key)| graph.get(&[key]).is_some()) {
        for (vertex, value) in (0..).zip(column(graph, key, count)?) {
            builder.positions.offer(vertex, Origin::Drawing, axis, key, &value.text());
        }
    }
    Ok(())
}

fn column<'a>(fields: &Fields<'a>, key: &str, length: Option<usize>) -> Result<Vec<Value<'a>>, Error> {
    let list = fields.get(&[key]).filter(|value| value.is_array()).ok_or_else(|| damaged(key))?;
    let items = list.items(MOST_EDGES + 1)?;
    if length.is_none_or(|length| length == items.len()) { Ok(items) } else { Err(damaged(key)) }
}

fn damaged(key: &str) -> Error {
    file_error(format!("The {key} in this saved file are damaged, or from a later release."))
}
