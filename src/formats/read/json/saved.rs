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
    let damaged =
        |key: &str| file_error(format!("The {key} in this saved file are damaged, or from a later release."));
    let column = |key: &str, length: Option<usize>| {
        let items = graph
            .get(&[key])
            .filter(|value| value.is_array())
            .ok_or_else(|| damaged(key))?
            .items(MOST_EDGES + 1)?;
        if length.is_none_or(|length| length == items.len()) { Ok(items) } else { Err(damaged(key)) }
    };
    for label in column("labels", None)? {
        let vertex = builder.vertices.add()?;
        builder.vertices.offer_label(vertex, LabelRank::Label, &label.text());
    }
    let count = builder.vertices.len();
    for (axis, key) in ["xs", "ys"].into_iter().enumerate().filter(|(_, key)| graph.get(&[key]).is_some()) {
        for (vertex, value) in (0..).zip(column(key, Some(count))?) {
            builder.positions.offer(vertex, Origin::Drawing, axis, key, &value.text());
        }
    }
    let sources = column("sources", None)?;
    let (targets, weights) =
        (column("targets", Some(sources.len()))?, column("weights", Some(sources.len()))?);
    let vertex = |end: Value, key| end.index().filter(|&end| end < count).ok_or_else(|| damaged(key));
    let direction =
        if graph.text("directed") == "true" { Direction::Directed } else { Direction::Undirected };
    let mut lines = LineCounter::new(text);
    for ((source, target), weight) in sources.into_iter().zip(targets).zip(weights) {
        let ends = [vertex(source, "sources")?, vertex(target, "targets")?].map(|end| end as VertexId);
        let edge = builder.add_edge(ends, direction)?;
        builder.weights.offer(edge, "weights", &weight.text(), lines.line_at(weight.offset_in(text)));
    }
    Ok(())
}
