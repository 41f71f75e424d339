//! GEXF, as Gephi and NetworkX write it.

use super::draft::{Direction, Draft, Origin, SIDES};
use super::keys::{Domain, Keys};
use super::messages::file_error;
use super::xml::{Element, Piece, Pieces};
use crate::Error;
use crate::graph::VertexId;

/// An element that is open.
#[derive(Clone, Copy)]
enum Frame {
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
    draft: &'a mut Draft,
    keys: Keys,
    graphs: usize,
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    draft.note("Read as GEXF.");
    let mut reader = Reader { draft, keys: Keys::default(), graphs: 0 };
    let (mut pieces, mut open, mut default) = (Pieces::new(text), Vec::new(), String::new());
    while let Some(piece) = pieces.next()? {
        match (piece, open.last().copied()) {
            (Piece::Start(element), parent) => {
                open.push((reader.start(parent.map(|(frame, _)| frame), &element)?, element.line));
            }
            (Piece::Text(text), Some((Frame::Default, _))) => default.push_str(&text),
            (Piece::Text(_), _) => {}
            (Piece::End, _) => {
                if let Some((Frame::Default, line)) = open.pop() {
                    reader.keys.set_default(std::mem::take(&mut default).trim(), line)?;
                }
            }
        }
    }
    if reader.graphs == 0 {
        return Err(file_error("There is no <graph> inside a <gexf> element, so this is not a GEXF graph."));
    }
    reader.draft.count_graphs(reader.graphs)
}

impl Reader<'_> {
    fn start(&mut self, parent: Option<Frame>, element: &Element) -> Result<Frame, Error> {
        let name = element.name().to_ascii_lowercase();
        let Some(parent) = parent else { return Ok(if name == "gexf" { Frame::Root } else { Frame::Other }) };
        let value = |name: &str| element.attribute(name).map(Option::unwrap_or_default);
        // Version 1.0 says `id` where later ones say `for`.
        let key = || element.attribute("for")?.map_or_else(|| value("id"), Ok);
        Ok(match (parent, name.as_str()) {
            (Frame::Root, "graph") => self.graph(element)?,
            (Frame::Graph, "attributes") if value("class")? == "edge" => Frame::Attributes(Domain::Edges),
            (Frame::Graph, "attributes") => Frame::Attributes(Domain::Nodes),
            (Frame::Attributes(domain), "attribute") => {
                let id = value("id")?;
                let applies = [domain == Domain::Nodes, domain == Domain::Edges];
                self.keys.define(&id, element.attribute("title")?.as_deref().unwrap_or(&id), applies);
                Frame::Attribute
            }
            (Frame::Attribute, "default") => Frame::Default,
            (Frame::Graph | Frame::Node(_), "nodes" | "edges") => Frame::Graph,
            (Frame::Graph | Frame::Node(_), "node") => Frame::Node(self.node(element)?),
            (Frame::Graph, "edge") => Frame::Edge(self.edge(element)?),
            (Frame::Node(_) | Frame::Edge(_), "attvalues") => parent,
            (Frame::Node(vertex), "attvalue") => {
                self.draft.vertex_attribute(vertex, self.keys.name(Domain::Nodes, &key()?), &value("value")?);
                Frame::Other
            }
            (Frame::Edge(edge), "attvalue") => {
                self.draft.weights.offer(
                    edge,
                    self.keys.name(Domain::Edges, &key()?),
                    &value("value")?,
                    element.line,
                );
                Frame::Other
            }
            (Frame::Node(vertex), "position") => {
                for (axis, name) in ["x", "y"].into_iter().enumerate() {
                    self.draft.positions.offer(vertex, Origin::Plain, axis, name, &value(name)?);
                }
                Frame::Other
            }
            _ => Frame::Other,
        })
    }

    fn graph(&mut self, element: &Element) -> Result<Frame, Error> {
        self.graphs += 1;
        if self.graphs != self.draft.wanted_graph() {
            return Ok(Frame::Other);
        }
        let stated = Direction::from_word(&element.attribute("defaultedgetype")?.unwrap_or_default());
        self.draft.default_direction = stated.or(Direction::Undirected);
        if element.attribute("mode")?.is_some_and(|mode| mode == "dynamic") {
            self.draft.note("The graph changes over time. All its edges are read, with their last values.");
        }
        Ok(Frame::Graph)
    }

    fn node(&mut self, element: &Element) -> Result<VertexId, Error> {
        let vertex = self.keys.add_node(element, self.draft)?;
        self.draft.vertex_attribute(vertex, "label", &element.attribute("label")?.unwrap_or_default());
        Ok(vertex)
    }

    fn edge(&mut self, element: &Element) -> Result<usize, Error> {
        let value = |name: &str| element.attribute(name).map(Option::unwrap_or_default);
        let edge = self.keys.add_edge(Direction::from_word(&value("type")?), self.draft)?;
        for (side, name) in SIDES.into_iter().enumerate() {
            self.draft.attach(edge, side, &value(name)?, element.line)?;
        }
        for name in ["weight", "label"] {
            self.draft.weights.offer(edge, name, &value(name)?, element.line);
        }
        Ok(edge)
    }
}
