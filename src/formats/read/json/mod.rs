//! JSON, and the literals of Python, NumPy and JavaScript, which are rewritten as JSON. The value's shape says what it is.

mod element;
mod literal;
mod node_link;
mod program;
mod saved;
mod shapes;
mod value;

use super::builder::{Direction, GraphBuilder, Origin};
use super::format::Format;
use super::limits::MOST_VERTICES;
use super::options::ParseOptions;
use super::text::{LineCounter, content_lines};
use crate::Error;
use crate::formats::messages::file_error;
use node_link::Reader;
use program::Program;
use shapes::{Shapes, no_graph};
use value::{Fields, Value};

const NODE_KEYS: [&str; 2] = ["nodes", "vertices"];
const EDGE_KEYS: [&str; 5] = ["links", "edges", "connections", "arcs", "relationships"];
/// Keys under which a whole graph may stand, in any shape.
const GRAPH_KEYS: [&str; 9] = [
    "adjacency",
    "adj",
    "adjacency_list",
    "adjacencyList",
    "matrix",
    "adjacency_matrix",
    "adjacencyMatrix",
    "graph",
    "data",
];

const NO_EDGES: &str = "It lists nodes, and no edges were found. Are they stored in some other way?";

fn start_of(text: &str) -> &str {
    text[content_lines(text).next().map_or(0, |line| line.as_ptr().addr() - text.as_ptr().addr())..]
        .trim_start()
}

pub fn is_json(text: &str) -> bool {
    let opens_value = |rest: &str| {
        rest.trim_start().starts_with(|next: char| "{[]}\"/".contains(next) || next.is_ascii_digit())
    };
    start_of(text).strip_prefix(['{', '[']).is_some_and(opens_value)
}

/// Names in a table may have brackets too, so anything short of a list of lists must read well to count.
pub fn is_literal(text: &str) -> bool {
    let first: String = start_of(text)
        .lines()
        .next()
        .unwrap_or_default()
        .chars()
        .filter(|letter| !letter.is_whitespace())
        .take(200)
        .collect();
    let value = first
        .split_once('=')
        .map_or(&*first, |(_, value)| value)
        .trim_start_matches("np.")
        .trim_start_matches("array(");
    let is_plainly_one = ["[[", "[(", "[{", "{(", "{'", "{{"].iter().any(|start| value.starts_with(start))
        || matches!(value, "[" | "{")
        || content_lines(text)
            .take(20)
            .any(|line| ["add_edge(", "addEdge("].iter().any(|call| line.contains(call)));
    let is_possibly_one =
        first.contains(['(', '[', '{', '=']) || first.starts_with("import") || first.starts_with("Input");
    is_json(text)
        || is_plainly_one
        || is_possibly_one && {
            let mut trial = GraphBuilder::new(&ParseOptions::default());
            read(text, &mut trial).is_ok() && trial.edge_count() > 0
        }
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    read_as(text, None, builder)
}

/// `shape` overrules what an array of arrays looks like.
pub fn read_as(text: &str, shape: Option<Format>, builder: &mut GraphBuilder) -> Result<(), Error> {
    value::check_nesting(text)?;
    if let Ok(root) = Value::parse(text) {
        let top = root.fields()?;
        let wrapped = top.inside(&["graph"])?;
        if saved::is_saved(&top, &wrapped) {
            return saved::read(text, &wrapped, builder);
        }
        builder.note("Read as JSON.");
        return read_value(text, root, [shape, None], builder);
    }
    builder.note("Read as a literal of Python, NumPy or JavaScript.");
    let Program { graph, shape: suggested, nodes, count } =
        program::interpret(&literal::statements(text)?, builder)?;
    nodes.iter().try_for_each(|name| builder.vertices.find_or_add_name(name).map(drop))?;
    builder.vertices.are_open = true;
    read_value(&graph, Value::parse(&graph)?, [shape, suggested], builder)?;
    count.map_or(Ok(()), |count| builder.vertices.fill_numbers(count))
}

/// `shapes` are the one that is asked for, and the one that a name suggests.
fn read_value<'a>(
    text: &'a str,
    root: Value<'a>,
    shapes: [Option<Format>; 2],
    builder: &mut GraphBuilder,
) -> Result<(), Error> {
    let mut top = root.fields()?;
    if top.get(&NODE_KEYS).or(top.get(&EDGE_KEYS)).is_none() {
        let wrapped = top.inside(&["graph", "elements", "data"])?;
        if let Some(graphs) = top.get(&["graphs"]) {
            let graphs = graphs.items(MOST_VERTICES)?;
            builder.count_graphs(graphs.len())?;
            top = graphs.get(builder.wanted_graph() - 1).map_or(Ok(top), |graph| graph.fields())?;
        } else if let elements = top.inside(&["elements"])?
            && elements.get(&NODE_KEYS).or(elements.get(&EDGE_KEYS)).is_some()
        {
            top.0.extend(elements.0);
        } else if wrapped.get(&NODE_KEYS).or(wrapped.get(&EDGE_KEYS)).is_some() {
            top = wrapped;
        }
    }
    builder.default_direction = Direction::from_word(&top.text("directed"))
        .or(Direction::from_word(&top.inside(&["options"])?.text("type")));
    // NetworkX's y grows upwards and d3's downwards.
    let origin = if top.get(&["multigraph"]).is_some() { Origin::Plain } else { Origin::Drawing };
    let (nodes, edges) = (list(&top, &NODE_KEYS), list(&top, &EDGE_KEYS));
    let mut reader = Reader::new(text, origin, false, builder);
    nodes.map_or(Ok(()), |nodes| reader.read_nodes(nodes))?;
    if edges.is_none() && nodes.map_or(Ok(false), |nodes| reader.read_neighbours(nodes))? {
        return Ok(());
    }
    let is_whole = |value: &Value| !value.source()[1..].trim_start().starts_with([']', '}']);
    let other = GRAPH_KEYS
        .iter()
        .filter_map(|key| list(&top, &[key]))
        .find(is_whole)
        .filter(|_| top.get(&["columns"]).is_none());
    match (edges, other.or(list(&top, &["elements"])), nodes) {
        (Some(edges), ..) if edges.is_array() || edges.fields()?.0.iter().all(|(_, edge)| is_edge(*edge)) => {
            reader.read_edges(edges)
        }
        (Some(value), ..) | (None, Some(value), _) => read_shape(text, value, shapes, builder),
        // Another array beside the nodes probably holds the edges in some other way.
        (None, None, Some(_))
            if top.0.iter().filter(|(_, value)| value.is_array() && is_whole(value)).count() > 1 =>
        {
            Err(file_error(
                "This JSON has nodes, but no “links”, “edges” or “elements”. Save the graph in node-link form.",
            ))
        }
        (None, None, Some(_)) => {
            builder.doubt(NO_EDGES, Vec::new());
            Ok(())
        }
        (None, None, None) => read_shape(text, root, shapes, builder),
    }
}

fn list<'a>(top: &Fields<'a>, keys: &[&str]) -> Option<Value<'a>> {
    keys.iter().filter_map(|key| top.get(&[key])).find(|list| list.is_list())
}

fn is_edge(value: Value) -> bool {
    value.is_object() && element::Element::new(value).is_ok_and(|element| element.is_edge())
}

fn read_shape<'a>(
    text: &'a str,
    value: Value<'a>,
    [asked, suggested]: [Option<Format>; 2],
    builder: &mut GraphBuilder,
) -> Result<(), Error> {
    let mut shapes = Shapes { text, lines: LineCounter::new(text), builder };
    let first = value.items(1)?.pop();
    if first.is_none_or(Value::is_array) && asked.is_none() && shapes.table(value)? {
        return Ok(());
    }
    if value.is_object() && !value.fields()?.0.iter().all(|(_, edge)| is_edge(*edge)) {
        return shapes.map(value);
    }
    if !value.is_list() || first.is_some_and(|first| !first.is_list()) {
        return Err(no_graph());
    }
    let has_objects =
        first.is_some_and(|row| row.items(1).is_ok_and(|items| items.iter().any(|item| item.is_object())));
    let is_beside_nodes = shapes.builder.vertices.len() > 0
        && !shapes.builder.vertices.are_open
        && first.is_some_and(Value::is_array);
    let (judged, rival) = match shapes::judge(value)? {
        (Format::EdgeList, _) if has_objects || is_beside_nodes => (Format::AdjacencyList, None),
        found => found,
    };
    // A name settles a doubt, but does not outweigh what the numbers show.
    let shape = asked
        .or(suggested.filter(|&shape| {
            Some(shape) == rival
                || shape == Format::AdjacencyMatrix && value.items(3).is_ok_and(|rows| rows.len() == 2)
        }))
        .unwrap_or(judged);
    if let Some(rival) = rival.filter(|_| asked.is_none() && suggested != Some(shape)) {
        let meaning =
            |shape: Format| if shape == Format::EdgeList { "a list of edges" } else { shape.meaning() };
        shapes.builder.doubt(
            format!("This is read as {}. Or is it {}?", meaning(shape), meaning(rival)),
            vec![rival.as_other_reading()],
        );
    }
    match shape {
        Format::AdjacencyMatrix => shapes.matrix(value),
        Format::AdjacencyList => shapes.lists(value),
        _ => {
            let mut reader = Reader::new(text, Origin::Drawing, true, builder);
            reader.read_nodes(value)?;
            reader.read_neighbours(value)?;
            reader.read_edges(value)?;
            if builder.edge_count() == 0 && builder.vertices.len() > 0 {
                builder.doubt(NO_EDGES, Vec::new());
            }
            Ok(())
        }
    }
}
