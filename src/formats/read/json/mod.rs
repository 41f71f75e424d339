//! Node-link JSON from d3, NetworkX, Cytoscape and graphology, plain arrays of edges, and saved files.

mod element;
mod saved;
mod value;

use super::builder::{Direction, GraphBuilder, Origin, missing_end};
use super::limits::MOST_VERTICES;
use super::text::{LineCounter, content_lines};
use crate::Error;
use crate::formats::messages::{file_error, line_error};
use crate::graph::VertexId;
use element::{Element, reference};
use value::{Fields, Value};

const NODE_KEYS: [&str; 2] = ["nodes", "vertices"];
const EDGE_KEYS: [&str; 2] = ["links", "edges"];

/// How edges refer to their ends.
#[derive(Clone, Copy, PartialEq)]
enum Reference {
    Id,
    /// d3's default, and NetworkX's before version 2.
    Index,
    /// There is no list of nodes, so mentioning one creates it.
    Mention,
}

struct Reader<'a, 'b> {
    text: &'a str,
    builder: &'b mut GraphBuilder,
    /// Whether nodes and edges share one list, as in Cytoscape's.
    is_mixed: bool,
    /// What a node's own `x` and `y` mean.
    origin: Origin,
    has_ids: bool,
}

pub fn is_json(text: &str) -> bool {
    let opens_value = |rest: &str| {
        rest.trim_start().starts_with(|next: char| "{[]}\"/".contains(next) || next.is_ascii_digit())
    };
    // JSON has no comments, but its reader explains that best.
    let start = content_lines(text).next().map_or(0, |line| line.as_ptr().addr() - text.as_ptr().addr());
    text[start..].trim_start().strip_prefix(['{', '[']).is_some_and(opens_value)
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    let text = &*value::standardised(text)?;
    let root = Value::parse(text)?;
    let mut top = root.fields()?;
    let wrapped = top.inside(&["graph"])?;
    if saved::is_saved(&top, &wrapped) {
        return saved::read(text, &wrapped, builder);
    }
    builder.note("Read as JSON.");
    if top.get(&NODE_KEYS).or(top.get(&EDGE_KEYS)).is_none() {
        if let Some(graphs) = top.get(&["graphs"]) {
            let graphs = graphs.items(MOST_VERTICES)?;
            builder.count_graphs(graphs.len())?;
            top = graphs.get(builder.wanted_graph() - 1).map_or(Ok(top), |graph| graph.fields())?;
        } else if wrapped.get(&NODE_KEYS).is_some() {
            top = wrapped;
        }
    }
    builder.default_direction = Direction::from_word(&top.text("directed"))
        .or(Direction::from_word(&top.inside(&["options"])?.text("type")));
    // NetworkX's y grows upwards and d3's downwards.
    let origin = if top.get(&["multigraph"]).is_some() { Origin::Plain } else { Origin::Drawing };
    let mixed = top.get(&["elements"]).or(Some(root)).filter(|list| list.is_array());
    let (nodes, edges) = if mixed.is_some() { (mixed, mixed) } else { lists(&top)? };
    let mut reader = Reader { text, builder, is_mixed: mixed.is_some(), origin, has_ids: false };
    nodes.map_or(Ok(()), |nodes| reader.read_nodes(nodes))?;
    edges.map_or(Ok(()), |edges| reader.read_edges(edges))
}

fn lists<'a>(top: &Fields<'a>) -> Result<(Option<Value<'a>>, Option<Value<'a>>), Error> {
    let elements = top.inside(&["elements"])?;
    let owner = if elements.0.is_empty() { top } else { &elements };
    let find = |keys: &[&str]| {
        keys.iter().filter_map(|key| owner.get(&[key])).find(|list| list.is_array() || list.is_object())
    };
    let (nodes, edges) = (find(&NODE_KEYS), find(&EDGE_KEYS));
    // Another array beside the nodes probably holds the edges in some other way.
    if edges.is_none()
        && (nodes.is_none() || owner.0.iter().filter(|(_, value)| value.is_array()).count() > 1)
    {
        return Err(file_error(
            "This JSON has no “links”, “edges” or “elements”. Save the graph in node-link form.",
        ));
    }
    Ok((nodes, edges))
}

impl<'a> Reader<'a, '_> {
    fn read_nodes(&mut self, nodes: Value<'a>) -> Result<(), Error> {
        let mut lines = LineCounter::new(self.text);
        nodes.each(&mut |key, value| {
            let (node, line) = (Element::new(value)?, lines.line_at(value.offset_in(self.text)));
            if self.is_mixed && node.is_edge() {
                return Ok(());
            }
            let id = key.map(Value::text).or_else(|| node.id());
            if self.is_mixed && (id.is_none() || !value.is_object()) {
                let message =
                    "This is neither a node with an “id” nor an edge with a “source” and a “target”.";
                return Err(line_error(line, message));
            }
            let vertex = self.builder.vertices.add()?;
            self.has_ids |= id.is_some();
            let name = node.own.text("name");
            match id {
                Some(id) => self.builder.vertices.identify(vertex, &id, line)?,
                None => self.builder.vertices.identify_if_free(vertex, &name),
            }
            self.describe(vertex, &node)
        })
    }

    fn describe(&mut self, vertex: VertexId, node: &Element) -> Result<(), Error> {
        let has_own_position = node.own.get(&["x"]).is_some();
        for (name, value) in node.attributes() {
            match ["x", "y"].iter().position(|axis| *axis == name).filter(|_| has_own_position) {
                Some(axis) => self.builder.positions.offer(vertex, self.origin, axis, name, &value),
                None => self.builder.vertex_attribute(vertex, name, &value),
            }
        }
        let drawn = node.own.inside(&["position"])?;
        for (axis, name) in ["x", "y"].into_iter().enumerate().filter(|_| !drawn.0.is_empty()) {
            self.builder.positions.offer(vertex, Origin::Drawing, axis, name, &drawn.text(name));
        }
        if let Some(pair) = node.own.get(&["pos"]) {
            for (axis, value) in pair.items(2)?.into_iter().enumerate() {
                self.builder.positions.offer(vertex, Origin::Plain, axis, "pos", &value.text());
            }
        }
        Ok(())
    }

    /// Visits each edge with its ends and its line.
    fn each_edge(
        &mut self,
        edges: Value<'a>,
        mut visit: impl FnMut(&mut GraphBuilder, &Element, [Value; 2], usize) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut lines = LineCounter::new(self.text);
        edges.each(&mut |_, value| {
            let (edge, line) = (Element::new(value)?, lines.line_at(value.offset_in(self.text)));
            if self.is_mixed && !edge.is_edge() {
                return Ok(());
            }
            let end = |side: usize| {
                reference(edge.ends.and_then(|ends| ends[side]).ok_or_else(|| missing_end(side, line))?)
            };
            visit(self.builder, &edge, [end(0)?, end(1)?], line)
        })
    }

    fn find_reference(&mut self, edges: Value<'a>) -> Result<Reference, Error> {
        let count = self.builder.vertices.len();
        if count == 0 {
            return Ok(Reference::Mention);
        }
        let (mut all_ids, mut all_indices) = (self.has_ids, true);
        self.each_edge(edges, |builder, _, ends, _| {
            all_indices &= ends.iter().all(|end| end.index().is_some_and(|index| index < count));
            all_ids =
                all_ids && all_indices && ends.iter().all(|end| builder.vertices.find(&end.text()).is_some());
            Ok(())
        })?;
        if all_indices && !all_ids && self.has_ids {
            self.builder
                .note("The edges do not use the nodes' ids, so they refer to places in the list, from 0.");
        }
        Ok(if all_indices && !all_ids { Reference::Index } else { Reference::Id })
    }

    fn read_edges(&mut self, edges: Value<'a>) -> Result<(), Error> {
        let (reference, has_ids) = (self.find_reference(edges)?, self.has_ids);
        self.each_edge(edges, |builder, element, ends, line| {
            let stated = match &*element.own.text("undirected") {
                "true" => Direction::Undirected,
                _ => Direction::from_word(&element.own.text("directed")),
            };
            let edge = builder.add_loose_edge(stated)?;
            for (side, end) in ends.into_iter().enumerate() {
                let is_index = reference == Reference::Index || reference == Reference::Id && !has_ids;
                match end.index().filter(|&index| is_index && index < builder.vertices.len()) {
                    Some(index) => builder.set_end(edge, side, index as VertexId),
                    None => {
                        let id = end.text();
                        if reference == Reference::Mention {
                            builder.vertices.find_or_add(&id)?;
                        }
                        builder.attach(edge, side, &id, line)?;
                    }
                }
            }
            element.attributes().for_each(|(name, value)| builder.weights.offer(edge, name, &value, line));
            Ok(())
        })
    }
}
