//! The graph in a few statements: variables, calls such as `G.add_edge(1, 2)`, or values on lines of their own.

use super::shapes::no_graph;
use super::value::Value;
use crate::Error;
use crate::formats::messages::{line_error, quoted};
use crate::formats::read::builder::GraphBuilder;
use crate::formats::read::format::Format;
use crate::formats::read::limits::MOST_EDGES;
use crate::formats::read::text::{LineCounter, folded, is_any_of};

const NODE_NAMES: [&str; 6] = ["v", "nodes", "vertices", "labels", "names", "cities"];
const COUNT_NAMES: [&str; 6] = ["n", "v", "numnodes", "numvertices", "numcourses", "vertices"];
/// With the shape that each suggests.
const GRAPH_NAMES: [(&str, Option<Format>); 12] = [
    ("matrix", Some(Format::AdjacencyMatrix)),
    ("isconnected", Some(Format::AdjacencyMatrix)),
    ("edge", Some(Format::EdgeList)),
    ("connections", Some(Format::EdgeList)),
    ("links", Some(Format::EdgeList)),
    ("roads", Some(Format::EdgeList)),
    ("flights", Some(Format::EdgeList)),
    ("prerequisites", Some(Format::EdgeList)),
    ("times", Some(Format::EdgeList)),
    ("adjlist", Some(Format::AdjacencyList)),
    ("adj", None),
    ("graph", None),
];
const HARMLESS_CALLS: [&str; 7] = ["draw", "show", "print", "log", "plot", "figure", "layout"];

/// What the statements say, as the JSON of each part, with every value still on its line.
#[derive(Default)]
pub struct Program {
    pub graph: String,
    pub shape: Option<Format>,
    pub nodes: Vec<String>,
    pub count: Option<usize>,
}

/// Values joined into an array.
struct List {
    json: String,
    line: usize,
    count: usize,
}

impl List {
    fn push(&mut self, value: Value, line: usize) {
        self.json.push(if self.count == 0 { '[' } else { ',' });
        self.json.extend(std::iter::repeat_n('\n', line.saturating_sub(self.line)));
        self.json.push_str(value.source());
        (self.line, self.count) =
            (self.line.max(line) + value.source().matches('\n').count(), self.count + 1);
    }
}

/// `text` is what [`super::literal::statements`] gives.
pub fn interpret(text: &str, builder: &mut GraphBuilder) -> Result<Program, Error> {
    let (mut program, mut lines) = (Program::default(), LineCounter::new(text));
    let mut line_of = |value: Value| lines.line_at(value.offset_in(text));
    let (mut edges, mut variables, mut bare) =
        (List { json: String::new(), line: 1, count: 0 }, Vec::new(), Vec::new());
    let mut used = Vec::new();
    for statement in Value::parse(text)?.items(MOST_EDGES + 1)? {
        let [name, arguments] = statement.items(2)?[..] else { return Err(no_graph()) };
        let (name, values) = (name.text(), arguments.items(MOST_EDGES + 1)?);
        let call = folded(name.rsplit('.').next().unwrap_or_default());
        match (name.strip_prefix('='), &values[..]) {
            _ if name.is_empty() => bare.push((arguments, values)),
            (Some(_), [value]) if COUNT_NAMES.contains(&call.as_str()) && value.index().is_some() => {
                program.count = value.index()
            }
            (Some(_), [list])
                if NODE_NAMES.contains(&call.as_str()) && list.is_array() && !list.source().contains('{') =>
            {
                program.nodes.extend(list.items(MOST_EDGES)?.iter().map(|name| name.text().into_owned()))
            }
            (Some(variable), &[value])
                if value.is_list() && !value.source()[1..].trim_start().starts_with([']', '}']) =>
            {
                variables.push((variable.to_owned(), value))
            }
            (Some(_), _) => {}
            (None, [first, ..])
                if call.starts_with("add") && (call.contains("node") || call.contains("vert")) =>
            {
                let names = if call.ends_with("from") { first.items(MOST_EDGES)? } else { vec![*first] };
                program.nodes.extend(names.iter().map(|name| name.text().into_owned()));
            }
            (None, [list, ..])
                if call.contains("edges") || call.ends_with("edgeview") || call.ends_with("dataview") =>
            {
                match list.is_array() {
                    true => list
                        .items(MOST_EDGES + 1)?
                        .into_iter()
                        .for_each(|edge| edges.push(edge, line_of(edge))),
                    false => used.push(list.text().into_owned()),
                }
            }
            (None, &[edge]) if is_any_of(&call, &["append", "push", "add", "pushback"]) && edge.is_list() => {
                edges.push(edge, line_of(edge))
            }
            // As a function's first argument, the graph itself would be taken for an end.
            (None, [first, _, ..])
                if (name.contains('.') || !is_any_of(&first.text(), &["g", "graph", "adj"]))
                    && is_any_of(
                        &call,
                        &["addedge", "addweightededge", "edge", "addlink", "setedge", "connect"],
                    ) =>
            {
                edges.push(arguments, line_of(arguments))
            }
            (None, _) if HARMLESS_CALLS.iter().any(|word| call.contains(word)) => {}
            (None, _) => {
                return Err(line_error(
                    line_of(arguments),
                    format!("Code is not run, so {} cannot be followed. Write the edges out.", quoted(&name)),
                ));
            }
        }
    }
    let shape_of = |name: &str| GRAPH_NAMES.iter().position(|(known, _)| folded(name).contains(known));
    let is_nested = |value: &Value| value.is_object() || value.source()[1..].contains(['[', '{']);
    variables.retain(|(_, value)| is_nested(value));
    let rank = |name: &String| {
        if used.contains(name) {
            Some(2)
        } else {
            shape_of(name).or(is_any_of(name, &["e"]).then_some(2)).or(is_any_of(name, &["g"]).then_some(11))
        }
    };
    let best = variables.iter().min_by_key(|(name, _)| rank(name).unwrap_or(usize::MAX));
    if edges.count > 0
        && let Some((_, list)) = best.filter(|(name, list)| rank(name) == Some(2) && list.is_array())
    {
        list.items(MOST_EDGES + 1)?.into_iter().for_each(|edge| edges.push(edge, line_of(edge)));
    }
    // NetworkX writes a grid's vertices as tuples, two to a line.
    let is_of_two = |(_, values): &(Value, Vec<Value>)| matches!(values[..], [from, to] | [from, to, _] if [from, to].iter().all(|end| end.is_array() && end.source().contains(',')) && values.last().is_some_and(|last| values.len() == 2 || !last.is_array()));
    let are_rows =
        bare.iter().all(is_of_two) && (bare.len() > 1 || bare.iter().any(|each| each.1.len() == 3));
    let whole = match (best, &bare[..]) {
        _ if edges.count > 0 => None,
        (Some((name, value)), _) => {
            program.shape = rank(name).and_then(|rank| GRAPH_NAMES[rank].1);
            if let Some((other, _)) = variables
                .iter()
                .find(|(other, _)| other != name && (rank(name).is_none() || rank(other) == rank(name)))
            {
                builder.doubt(
                    format!(
                        "The graph is taken from {}. Or is it in {}? Then paste only that.",
                        quoted(name),
                        quoted(other)
                    ),
                    Vec::new(),
                );
            }
            Some(*value)
        }
        (None, [(_, only)]) if only.len() == 1 && is_nested_or_scalar(only[0]) => Some(only[0]),
        (None, _) => {
            for (line, values) in &bare {
                let items = if are_rows { std::slice::from_ref(line) } else { values };
                items.iter().for_each(|&item| edges.push(item, line_of(item)));
            }
            program.shape = are_rows.then_some(Format::EdgeList);
            None
        }
    };
    program.graph = match whole {
        Some(value) => "\n".repeat(line_of(value) - 1) + value.source(),
        None if edges.count == 0 => return Err(no_graph()),
        None => edges.json + "]",
    };
    program.shape = program.shape.or((whole.is_none() && bare.is_empty()).then_some(Format::EdgeList));
    Ok(program)
}

/// A lone "(1, 2)" is an edge, and not a list of them.
fn is_nested_or_scalar(value: Value) -> bool {
    !value.is_array() || value.items(1).is_ok_and(|items| items.iter().all(|item| item.is_list()))
}
