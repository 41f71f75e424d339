//! GraphML, with the labels, geometry and groups that yEd nests inside it.

use super::draft::{Direction, Draft, LabelRank, Origin, SIDES, missing_end};
use super::keys::{Domain, Keys};
use super::messages::{file_error, line_error};
use super::xml::{Element, Piece, Pieces};
use crate::graph::VertexId;
use crate::{Error, words};

#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Vertex(VertexId),
    Edge(usize),
}

/// An element that is open.
enum Frame {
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
    draft: &'a mut Draft,
    keys: Keys,
    /// The open elements, each with its line and the length that `text` had when it opened.
    open: Vec<(Frame, usize, usize)>,
    text: String,
    /// yEd draws a group twice, open and closed, and a node may have several labels. The first counts.
    last_labelled: Option<Owner>,
    last_placed: Option<VertexId>,
    graphs: usize,
    groups: usize,
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    draft.note("Read as GraphML.");
    let mut reader = Reader {
        draft,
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
                if let Some((Frame::KeyDefault | Frame::Data(..) | Frame::DrawnLabel(_), ..)) =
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
    draft.count_graphs(graphs)?;
    if groups > 0 {
        let rest =
            words::agree(groups, "is read as a vertex beside its", "are read as vertices beside their");
        draft.note(format!("{} {rest} members.", words::count(groups, "group")));
    }
    Ok(())
}

impl Reader<'_> {
    fn start(&mut self, element: &Element) -> Result<Frame, Error> {
        let Some((parent, ..)) = self.open.last_mut() else {
            return Ok(if element.name().eq_ignore_ascii_case("graphml") {
                Frame::Root
            } else {
                Frame::Other
            });
        };
        if let Frame::Data(_, key) = parent {
            *key = None;
        }
        let direction = |name: &str| Ok(Direction::from_word(&element.attribute(name)?.unwrap_or_default()));
        Ok(match (&*parent, element.name().to_ascii_lowercase().as_str()) {
            (Frame::Root, "key") => {
                self.keys.declare(element)?;
                Frame::Key
            }
            (Frame::Key, "default") => Frame::KeyDefault,
            (Frame::Root, "graph") => {
                self.graphs += 1;
                if self.graphs == self.draft.wanted_graph() {
                    Frame::Graph(direction("edgedefault")?)
                } else {
                    Frame::Other
                }
            }
            (&Frame::Member(owner, inherited), "graph") => {
                self.groups += usize::from(matches!(owner, Owner::Vertex(_)));
                Frame::Graph(direction("edgedefault")?.or(inherited))
            }
            (&Frame::Graph(default), "node") => Frame::Member(self.node(element)?, default),
            (&Frame::Graph(default), "edge") => {
                Frame::Member(self.edge(element, direction("directed")?.or(default))?, default)
            }
            (Frame::Graph(_), "hyperedge") => {
                return Err(line_error(
                    element.line,
                    "A hyperedge cannot be read. Replace it with edges that have two ends.",
                ));
            }
            (Frame::Root | Frame::Member(..), kind @ ("node" | "edge")) => {
                return Err(line_error(
                    element.line,
                    format!("This {kind} must stand directly inside a <graph> element."),
                ));
            }
            (&Frame::Member(owner, _), "data") => {
                Frame::Data(owner, element.attribute("key")?.map(Into::into))
            }
            (&(Frame::Data(owner, _) | Frame::Drawing(owner)), name) => self.drawing(owner, name, element)?,
            _ => Frame::Other,
        })
    }

    fn node(&mut self, element: &Element) -> Result<Owner, Error> {
        let vertex = self.keys.add_node(element, self.draft)?;
        // Files written by hand put their attributes on the element itself.
        for attribute in element.attributes() {
            let (name, value) = attribute?;
            self.draft.vertex_attribute(vertex, name, &value);
        }
        Ok(Owner::Vertex(vertex))
    }

    fn edge(&mut self, element: &Element, direction: Direction) -> Result<Owner, Error> {
        let edge = self.keys.add_edge(direction, self.draft)?;
        let mut has_end = [false; 2];
        for attribute in element.attributes() {
            let (name, value) = attribute?;
            if let Some(side) = SIDES.iter().position(|side| side.eq_ignore_ascii_case(name)) {
                has_end[side] = true;
                self.draft.attach(edge, side, &value, element.line)?;
            } else if !matches!(name, "id" | "directed" | "sourceport" | "targetport") {
                self.draft.weights.offer(edge, name, &value, element.line);
            }
        }
        match has_end {
            [true, true] => Ok(Owner::Edge(edge)),
            [has_source, _] => Err(missing_end(usize::from(has_source), element.line)),
        }
    }

    /// yEd writes `NodeLabel`, `EdgeLabel` and `Geometry`; yEd Live writes `Label` and `RectD`.
    fn drawing(&mut self, owner: Owner, name: &str, element: &Element) -> Result<Frame, Error> {
        match (name, owner) {
            ("nodelabel" | "edgelabel" | "label.text", _) => return Ok(Frame::DrawnLabel(owner)),
            ("label", _) => {
                self.drawn_label(owner, &element.attribute("Text")?.unwrap_or_default(), element.line)
            }
            ("geometry" | "rectd", Owner::Vertex(vertex)) if self.last_placed != Some(vertex) => {
                self.last_placed = Some(vertex);
                for (axis, name) in ["x", "y"].into_iter().enumerate() {
                    let value = element.attribute(name)?.unwrap_or_default();
                    self.draft.positions.offer(vertex, Origin::Drawing, axis, name, &value);
                }
            }
            _ => {}
        }
        Ok(Frame::Drawing(owner))
    }

    fn drawn_label(&mut self, owner: Owner, text: &str, line: usize) {
        if !text.is_empty() && self.last_labelled.replace(owner) != Some(owner) {
            match owner {
                Owner::Vertex(vertex) => self.draft.vertices.offer_label(vertex, LabelRank::Drawn, text),
                Owner::Edge(edge) => self.draft.weights.offer(edge, "label", text, line),
            }
        }
    }

    fn end(&mut self) -> Result<(), Error> {
        let Some((frame, line, text_start)) = self.open.pop() else { return Ok(()) };
        let text = self.text.split_off(text_start);
        let value = text.trim();
        match frame {
            Frame::KeyDefault => self.keys.set_default(value, line)?,
            Frame::Data(Owner::Vertex(vertex), Some(key)) => {
                self.draft.vertex_attribute(vertex, self.keys.name(Domain::Nodes, &key), value);
            }
            Frame::Data(Owner::Edge(edge), Some(key)) => {
                self.draft.weights.offer(edge, self.keys.name(Domain::Edges, &key), value, line);
            }
            Frame::DrawnLabel(owner) => self.drawn_label(owner, value, line),
            _ => {}
        }
        Ok(())
    }
}
