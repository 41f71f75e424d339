//! Lists of nodes and of edges, whichever program wrote them.

use super::element::{Element, reference};
use super::shapes::{NEIGHBOUR_KEYS, Shapes};
use super::value::Value;
use crate::Error;
use crate::formats::messages::line_error;
use crate::formats::read::builder::{Direction, GraphBuilder, Origin, missing_end};
use crate::formats::read::text::LineCounter;
use crate::graph::VertexId;

/// How edges refer to their ends.
#[derive(Clone, Copy, PartialEq)]
enum Reference {
    Id,
    /// d3's default, and NetworkX's before version 2.
    Index,
    /// There is no list of nodes, so mentioning one creates it.
    Mention,
}

pub struct Reader<'a, 'b> {
    text: &'a str,
    builder: &'b mut GraphBuilder,
    /// Whether nodes and edges share one list, as in Cytoscape's.
    is_mixed: bool,
    /// What a node's own `x` and `y` mean.
    origin: Origin,
    has_ids: bool,
    has_own_nodes: bool,
}

impl<'a, 'b> Reader<'a, 'b> {
    pub fn new(text: &'a str, origin: Origin, is_mixed: bool, builder: &'b mut GraphBuilder) -> Self {
        Self { text, has_ids: false, has_own_nodes: false, builder, is_mixed, origin }
    }

    /// Call once the nodes are read. Says whether any holds a list of its neighbours.
    pub fn read_neighbours(&mut self, nodes: Value<'a>) -> Result<bool, Error> {
        let (mut shapes, mut owner, mut has_any) =
            (Shapes { text: self.text, lines: LineCounter::new(self.text), builder: self.builder }, 0, false);
        nodes.each(&mut |_, value| {
            let node = if self.is_mixed { Element::in_edges(value) } else { Element::new(value) }?;
            if self.is_mixed && node.is_edge() {
                return Ok(());
            }
            let list = node.own.get(&NEIGHBOUR_KEYS).filter(|list| list.is_list());
            (owner, has_any) = (owner + 1, has_any || list.is_some());
            list.map_or(Ok(()), |list| shapes.neighbours(owner - 1, list, false))
        })?;
        Ok(has_any)
    }

    pub fn read_nodes(&mut self, nodes: Value<'a>) -> Result<(), Error> {
        let mut lines = LineCounter::new(self.text);
        nodes.each(&mut |key, value| {
            let (node, line) = (
                if self.is_mixed { Element::in_edges(value) } else { Element::new(value) }?,
                lines.line_at(value.offset_in(self.text)),
            );
            if self.is_mixed && node.is_edge() {
                return Ok(());
            }
            let id = key.map(Value::text).or_else(|| node.id());
            if self.is_mixed
                && (id.is_none() && node.own.get(&NEIGHBOUR_KEYS).is_none() || !value.is_object())
            {
                let message =
                    "This is neither a node with an “id” nor an edge with a “source” and a “target”.";
                return Err(line_error(line, message));
            }
            let vertex = self.builder.vertices.add()?;
            (self.has_ids, self.has_own_nodes) = (self.has_ids || id.is_some(), true);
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
            let (edge, line) = (Element::in_edges(value)?, lines.line_at(value.offset_in(self.text)));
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
        if count == 0 || self.builder.vertices.are_open && !self.has_own_nodes {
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

    pub fn read_edges(&mut self, edges: Value<'a>) -> Result<(), Error> {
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
                        if reference == Reference::Mention && !id.is_empty() {
                            builder.vertices.find_or_add_name(&id)?;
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
