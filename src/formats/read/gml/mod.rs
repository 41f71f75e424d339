//! The Graph Modelling Language: `graph [ node [ id 1 ] edge [ source 1 target 1 ] ]`.

mod syntax;

use super::builder::{Direction, GraphBuilder, LabelRank, Origin, SIDES, missing_end};
use super::entities::unescaped;
use super::limits::check_depth;
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use crate::graph::VertexId;
use syntax::{Item, Items};

/// How many keys such as `Creator` and `Version` may precede the graph.
const LONGEST_PREAMBLE: usize = 100;

/// A list that is open.
#[derive(Clone, Copy)]
enum List {
    Graph,
    Node { vertex: VertexId, has_id: bool },
    Graphics(VertexId),
    LabelGraphics(VertexId),
    Edge { edge: usize, has_end: [bool; 2] },
    Other,
}

pub fn is_gml(text: &str) -> bool {
    let mut items = Items::new(text);
    let preamble = std::iter::from_fn(|| items.next().ok().flatten()).take(LONGEST_PREAMBLE);
    // DOT also has `graph [`, but after a brace.
    let is_dot =
        |item: &Item| matches!(item, Item::Value(key, value) if key.contains('{') || value.starts_with('{'));
    preamble
        .take_while(|(item, _)| !is_dot(item))
        .any(|(item, _)| matches!(item, Item::Open(key) if is(key, "graph")))
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as GML.");
    builder.default_direction = Direction::Undirected;
    let mut items = Items::new(text);
    let mut open: Vec<(List, &str, usize)> = Vec::new();
    let mut graphs = 0;
    while let Some((item, line)) = items.next()? {
        match item {
            Item::Open(key) => {
                let list = match open.last() {
                    Some(&(parent, name, start)) => {
                        open_list(parent, key, builder)?.ok_or_else(|| unclosed(name, start))?
                    }
                    None if is(key, "graph") => {
                        graphs += 1;
                        if graphs == builder.wanted_graph() { List::Graph } else { List::Other }
                    }
                    None if is(key, "node") || is(key, "edge") => {
                        let message = format!(
                            "This {key} is outside the “graph [ … ]”. Look for a “]” too many above it."
                        );
                        return Err(line_error(line, message));
                    }
                    None => List::Other,
                };
                open.push((list, key, line));
                check_depth(open.len(), line)?;
            }
            Item::Value(key, value) => {
                if let Some((list, ..)) = open.last_mut() {
                    let value = if value.contains('"') { &value.replace("\\\"", "\"") } else { value };
                    read_value(list, key, &unescaped(value), line, builder)?;
                }
            }
            Item::Close => match open.pop() {
                None => {
                    return Err(line_error(
                        line,
                        "This “]” closes nothing. Remove it, or add the missing “[”.",
                    ));
                }
                Some((List::Edge { has_end, .. }, _, start)) if has_end != [true; 2] => {
                    return Err(missing_end(usize::from(has_end[0]), start));
                }
                Some(_) => {}
            },
        }
    }
    match (open.last(), graphs) {
        (Some(&(_, name, start)), _) => Err(unclosed(name, start)),
        (None, 0) => Err(file_error("There is no “graph [ … ]” here, so this is not a GML file.")),
        (None, _) => builder.count_graphs(graphs),
    }
}

fn is(key: &str, wanted: &str) -> bool {
    key.eq_ignore_ascii_case(wanted)
}

fn unclosed(name: &str, line: usize) -> Error {
    line_error(
        line,
        format!(
            "The list {} that opens here is not closed. A “]” is missing, or the file is cut off.",
            quoted(name)
        ),
    )
}

/// `None` if the key shows that the parent should have been closed.
fn open_list(parent: List, key: &str, builder: &mut GraphBuilder) -> Result<Option<List>, Error> {
    Ok(Some(match parent {
        List::Graph if is(key, "node") => List::Node { vertex: builder.vertices.add()?, has_id: false },
        List::Graph if is(key, "edge") => {
            List::Edge { edge: builder.add_loose_edge(Direction::Unstated)?, has_end: [false; 2] }
        }
        List::Node { .. } | List::Edge { .. } if is(key, "node") || is(key, "edge") => return Ok(None),
        List::Node { vertex, .. } if is(key, "graphics") => List::Graphics(vertex),
        List::Node { vertex, .. } if is(key, "LabelGraphics") => List::LabelGraphics(vertex),
        List::Graphics(vertex) if is(key, "center") => List::Graphics(vertex),
        _ => List::Other,
    }))
}

fn read_value(
    list: &mut List,
    key: &str,
    value: &str,
    line: usize,
    builder: &mut GraphBuilder,
) -> Result<(), Error> {
    let repeated =
        || Err(line_error(line, format!("The key {} appears twice in one list. Remove one.", quoted(key))));
    match list {
        List::Graph if is(key, "directed") => builder.default_direction = Direction::from_word(value),
        List::Node { vertex, has_id } if is(key, "id") => {
            if std::mem::replace(has_id, true) {
                return repeated();
            }
            builder.vertices.identify(*vertex, value, line)?;
        }
        List::Node { vertex, .. } => builder.vertex_attribute(*vertex, key, value),
        List::Graphics(vertex) => {
            if let Some(axis) = ["x", "y"].iter().position(|axis| is(key, axis)) {
                builder.positions.offer(*vertex, Origin::Drawing, axis, key, value);
            }
        }
        List::LabelGraphics(vertex) if is(key, "text") => {
            builder.vertices.offer_label(*vertex, LabelRank::Drawn, value)
        }
        List::Edge { edge, has_end } => match SIDES.iter().position(|side| is(key, side)) {
            Some(side) if !has_end[side] => {
                has_end[side] = true;
                builder.attach(*edge, side, value, line)?;
            }
            Some(side) if key == SIDES[side] => return repeated(),
            _ if is(key, "directed") => builder.direct(*edge, Direction::from_word(value)),
            _ => builder.weights.offer(*edge, key, value, line),
        },
        _ => {}
    }
    Ok(())
}
