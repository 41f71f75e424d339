//! GEXF, as Gephi and NetworkX write it.

use super::builder::{Direction, GraphBuilder, Origin, SIDES};
use super::keys::{Domain, Keys};
use super::xml::{Element, Piece, Pieces};
use crate::Error;
use crate::formats::messages::file_error;
use crate::graph::VertexId;

/// An element that is open.
#[derive(Clone, Copy)]
enum GexfTag {
    Root,
    /// The graph, or a list of nodes or edges in it.
    Graph,
    Attributes(Domain),
    Attribute,
    Default,
    Node(VertexId),
    Edge(usize),
    Other,
}

struct Reader<'a> {
    builder: &'a mut GraphBuilder,
    keys: Keys,
    graphs: usize,
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as GEXF.");
    let mut reader = Reader { builder, keys: Keys::default(), graphs: 0 };
    let (mut pieces, mut open, mut default) = (Pieces::new(text), Vec::new(), String::new());
    while let Some(piece) = pieces.next()? {
        match (piece, open.last().copied()) {
            (Piece::Start(element), parent) => {
                open.push((reader.start(parent.map(|(frame, _)| frame), &element)?, element.line));
            }
            (Piece::Text(text), Some((GexfTag::Default, _))) => default.push_str(&text),
            (Piece::Text(_), _) => {}
            (Piece::End, _) => {
                if let Some((GexfTag::Default, line)) = open.pop() {
                    reader.keys.set_default(std::mem::take(&mut default).trim(), line)?;
                }
            }
        }
    }
    if reader.graphs == 0 {
        return Err(file_error("There is no <graph> inside a <gexf> element, so this is not a GEXF graph."));
    }
    reader.builder.count_graphs(reader.graphs)
}

impl Reader<'_> {
    fn start(&mut self, parent: Option<GexfTag>, element: &Element) -> Result<GexfTag, Error> {
        let name = element.name().to_ascii_lowercase();
        let Some(parent) = parent else {
            return Ok(if name == "gexf" { GexfTag::Root } else { GexfTag::Other });
        };
        // Version 1.0 says `id` where later ones say `for`.
        let key = || element.attribute("for")?.map_or_else(|| element.value("id"), Ok);
        Ok(match (parent, name.as_str()) {
            (GexfTag::Root, "graph") => self.graph(element)?,
            (GexfTag::Graph, "attributes") if element.value("class")? == "edge" => {
                GexfTag::Attributes(Domain::Edges)
            }
            (GexfTag::Graph, "attributes") => GexfTag::Attributes(Domain::Nodes),
            (GexfTag::Attributes(domain), "attribute") => {
                let id = element.value("id")?;
                let applies = [domain == Domain::Nodes, domain == Domain::Edges];
                self.keys.define(&id, element.attribute("title")?.as_deref().unwrap_or(&id), applies);
                GexfTag::Attribute
            }
            (GexfTag::Attribute, "default") => GexfTag::Default,
            (GexfTag::Graph | GexfTag::Node(_), "nodes" | "edges") => GexfTag::Graph,
            (GexfTag::Graph | GexfTag::Node(_), "node") => GexfTag::Node(self.node(element)?),
            (GexfTag::Graph, "edge") => GexfTag::Edge(self.edge(element)?),
            (GexfTag::Node(_) | GexfTag::Edge(_), "attvalues") => parent,
            (GexfTag::Node(vertex), "attvalue") => {
                self.builder.vertex_attribute(
                    vertex,
                    self.keys.name(Domain::Nodes, &key()?),
                    &element.value("value")?,
                );
                GexfTag::Other
            }
            (GexfTag::Edge(edge), "attvalue") => {
                self.builder.weights.offer(
                    edge,
                    self.keys.name(Domain::Edges, &key()?),
                    &element.value("value")?,
                    element.line,
                );
                GexfTag::Other
            }
            (GexfTag::Node(vertex), "position") => {
                for (axis, name) in ["x", "y"].into_iter().enumerate() {
                    self.builder.positions.offer(vertex, Origin::Plain, axis, name, &element.value(name)?);
                }
                GexfTag::Other
            }
            _ => GexfTag::Other,
        })
    }

    fn graph(&mut self, element: &Element) -> Result<GexfTag, Error> {
        self.graphs += 1;
        if self.graphs != self.builder.wanted_graph() {
            return Ok(GexfTag::Other);
        }
        let stated = Direction::from_word(&element.value("defaultedgetype")?);
        self.builder.default_direction = stated.or(Direction::Undirected);
        if element.attribute("mode")?.is_some_and(|mode| mode == "dynamic") {
            self.builder.note("The graph changes over time. All its edges are read, with their last values.");
        }
        Ok(GexfTag::Graph)
    }

    fn node(&mut self, element: &Element) -> Result<VertexId, Error> {
        let vertex = self.keys.add_node(element, self.builder)?;
        self.builder.vertex_attribute(vertex, "label", &element.value("label")?);
        Ok(vertex)
    }

    fn edge(&mut self, element: &Element) -> Result<usize, Error> {
        let edge = self.keys.add_edge(Direction::from_word(&element.value("type")?), self.builder)?;
        for (side, name) in SIDES.into_iter().enumerate() {
            self.builder.attach(edge, side, &element.value(name)?, element.line)?;
        }
        for name in ["weight", "label"] {
            self.builder.weights.offer(edge, name, &element.value(name)?, element.line);
        }
        Ok(edge)
    }
}
