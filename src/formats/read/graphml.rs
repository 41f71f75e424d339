//! GraphML, with the labels, geometry and groups that yEd nests inside it.

use super::builder::{Direction, GraphBuilder, LabelRank, Origin, SIDES, missing_end};
use super::cells::number;
use super::keys::{Domain, Keys};
use super::xml::{Element, Piece, Pieces};
use crate::formats::messages::{file_error, line_error};
use crate::graph::VertexId;
use crate::{Error, words};

#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Vertex(VertexId),
    Edge(usize),
}

/// An element that is open.
enum GraphMlTag {
    Root,
    Key,
    KeyDefault,
    Graph(Direction),
    /// A node or an edge, with the direction that a graph nested in it inherits.
    Member(Owner, Direction),
    /// A `<data>` element with its key, which is dropped if it holds elements instead of a value.
    Data(Owner, Option<String>),
    /// An element of a drawing program, inside `<data>`.
    Drawing(Owner),
    DrawnLabel(Owner),
    Other,
}

struct Reader<'a> {
    builder: &'a mut GraphBuilder,
    keys: Keys,
    /// The open elements, each with its line and the length that `text` had when it opened.
    open: Vec<(GraphMlTag, usize, usize)>,
    text: String,
    /// yEd draws a group twice, open and closed, and a node may have several labels. The first counts.
    last_labelled: Option<Owner>,
    last_placed: Option<VertexId>,
    graphs: usize,
    groups: usize,
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as GraphML.");
    let mut reader = Reader {
        builder,
        keys: Keys::default(),
        open: Vec::new(),
        text: String::new(),
        last_labelled: None,
        last_placed: None,
        graphs: 0,
        groups: 0,
    };
    let mut pieces = Pieces::new(text);
    while let Some(piece) = pieces.next()? {
        match piece {
            Piece::Start(element) => {
                let frame = reader.start(&element)?;
                reader.open.push((frame, element.line, reader.text.len()));
            }
            Piece::Text(text) => {
                if let Some((GraphMlTag::KeyDefault | GraphMlTag::Data(..) | GraphMlTag::DrawnLabel(_), ..)) =
                    reader.open.last()
                {
                    reader.text.push_str(&text);
                }
            }
            Piece::End => reader.end()?,
        }
    }
    let Reader { graphs, groups, .. } = reader;
    if graphs == 0 {
        return Err(file_error(
            "There is no <graph> inside a <graphml> element, so this is not a GraphML graph.",
        ));
    }
    builder.count_graphs(graphs)?;
    if groups > 0 {
        let rest =
            words::agree(groups, "is read as a vertex beside its", "are read as vertices beside their");
        builder.note(format!("{} {rest} members.", words::count(groups, "group")));
    }
    Ok(())
}

impl Reader<'_> {
    fn start(&mut self, element: &Element) -> Result<GraphMlTag, Error> {
        let Some((parent, ..)) = self.open.last_mut() else {
            return Ok(if element.name().eq_ignore_ascii_case("graphml") {
                GraphMlTag::Root
            } else {
                GraphMlTag::Other
            });
        };
        if let GraphMlTag::Data(_, key) = parent {
            *key = None;
        }
        let direction = |name: &str| Ok(Direction::from_word(&element.value(name)?));
        Ok(match (&*parent, element.name().to_ascii_lowercase().as_str()) {
            (GraphMlTag::Root, "key") => {
                self.keys.declare(element)?;
                GraphMlTag::Key
            }
            (GraphMlTag::Key, "default") => GraphMlTag::KeyDefault,
            (GraphMlTag::Root, "graph") => {
                self.graphs += 1;
                if self.graphs == self.builder.wanted_graph() {
                    GraphMlTag::Graph(direction("edgedefault")?)
                } else {
                    GraphMlTag::Other
                }
            }
            (&GraphMlTag::Member(owner, inherited), "graph") => {
                self.groups += usize::from(matches!(owner, Owner::Vertex(_)));
                GraphMlTag::Graph(direction("edgedefault")?.or(inherited))
            }
            (&GraphMlTag::Graph(default), "node") => GraphMlTag::Member(self.node(element)?, default),
            (&GraphMlTag::Graph(default), "edge") => {
                GraphMlTag::Member(self.edge(element, direction("directed")?.or(default))?, default)
            }
            (GraphMlTag::Graph(_), "hyperedge") => {
                return Err(line_error(
                    element.line,
                    "A hyperedge cannot be read. Replace it with edges that have two ends.",
                ));
            }
            (GraphMlTag::Root | GraphMlTag::Member(..), kind @ ("node" | "edge")) => {
                return Err(line_error(
                    element.line,
                    format!("This {kind} must stand directly inside a <graph> element."),
                ));
            }
            (&GraphMlTag::Member(owner, _), "data") => {
                GraphMlTag::Data(owner, element.attribute("key")?.map(Into::into))
            }
            (&(GraphMlTag::Data(owner, _) | GraphMlTag::Drawing(owner)), name) => {
                self.drawing(owner, name, element)?
            }
            _ => GraphMlTag::Other,
        })
    }

    fn node(&mut self, element: &Element) -> Result<Owner, Error> {
        let vertex = self.keys.add_node(element, self.builder)?;
        // Files written by hand put their attributes on the element itself.
        for attribute in element.attributes() {
            let (name, value) = attribute?;
            self.builder.vertex_attribute(vertex, name, &value);
        }
        Ok(Owner::Vertex(vertex))
    }

    fn edge(&mut self, element: &Element, direction: Direction) -> Result<Owner, Error> {
        let edge = self.keys.add_edge(direction, self.builder)?;
        let mut has_end = [false; 2];
        for attribute in element.attributes() {
            let (name, value) = attribute?;
            if let Some(side) = SIDES.iter().position(|side| side.eq_ignore_ascii_case(name)) {
                has_end[side] = true;
                self.builder.attach(edge, side, &value, element.line)?;
            } else if !matches!(name, "id" | "directed" | "sourceport" | "targetport") {
                self.builder.weights.offer(edge, name, &value, element.line);
            }
        }
        match has_end {
            [true, true] => Ok(Owner::Edge(edge)),
            [has_source, _] => Err(missing_end(usize::from(has_source), element.line)),
        }
    }

    /// yEd writes `NodeLabel`, `EdgeLabel` and `Geometry`; yEd Live writes `Label` and `RectD`.
    fn drawing(&mut self, owner: Owner, name: &str, element: &Element) -> Result<GraphMlTag, Error> {
        match (name, owner) {
            ("nodelabel" | "edgelabel" | "label.text", _) => return Ok(GraphMlTag::DrawnLabel(owner)),
            ("label", _) => self.drawn_label(owner, &element.value("Text")?, element.line),
            ("geometry" | "rectd", Owner::Vertex(vertex)) if self.last_placed != Some(vertex) => {
                self.last_placed = Some(vertex);
                // x and y are those of a corner.
                for (axis, [name, side]) in [["x", "width"], ["y", "height"]].into_iter().enumerate() {
                    let read = |name| element.attribute(name).map(|value| number(&value?));
                    let centre =
                        read(name)?.zip(read(side)?.or(Some(0.0))).map(|(corner, side)| corner + side / 2.0);
                    self.builder.positions.offer(
                        vertex,
                        Origin::Drawing,
                        axis,
                        name,
                        &centre.unwrap_or(f64::NAN).to_string(),
                    );
                }
            }
            _ => {}
        }
        Ok(GraphMlTag::Drawing(owner))
    }

    fn drawn_label(&mut self, owner: Owner, text: &str, line: usize) {
        if !text.is_empty() && self.last_labelled.replace(owner) != Some(owner) {
            match owner {
                Owner::Vertex(vertex) => self.builder.vertices.offer_label(vertex, LabelRank::Drawn, text),
                Owner::Edge(edge) => self.builder.weights.offer(edge, "label", text, line),
            }
        }
    }

    fn end(&mut self) -> Result<(), Error> {
        let Some((frame, line, text_start)) = self.open.pop() else { return Ok(()) };
        let text = self.text.split_off(text_start);
        let value = text.trim();
        match frame {
            GraphMlTag::KeyDefault => self.keys.set_default(value, line)?,
            GraphMlTag::Data(Owner::Vertex(vertex), Some(key)) => {
                self.builder.vertex_attribute(vertex, self.keys.name(Domain::Nodes, &key), value);
            }
            GraphMlTag::Data(Owner::Edge(edge), Some(key)) => {
                self.builder.weights.offer(edge, self.keys.name(Domain::Edges, &key), value, line);
            }
            GraphMlTag::DrawnLabel(owner) => self.drawn_label(owner, value, line),
            _ => {}
        }
        Ok(())
    }
}
