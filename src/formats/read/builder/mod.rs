//! The graph while it is being read. Readers report what the file says, and the builder decides
//! what that means, so that every format treats labels, weights, positions and arcs alike.

mod arcs;
mod direction;
mod ids;
mod positions;
mod statuses;
mod vertices;
mod weights;

pub use direction::Direction;
pub use ids::Ids;
pub use positions::{Origin, coordinate_of, is_coordinate_name};
pub use statuses::is_status_name;
pub use vertices::LabelRank;
pub use weights::{Naming, is_weight_name};

use super::limits::check_edges;
use super::numbered::Numbering;
use super::{Format, ParseOptions};
use crate::formats::messages::{file_error, line_error, quoted};
use crate::graph::{Choice, ChoiceValue, OtherReading};
use crate::graph::{NONE, Parts, VertexId};
use crate::{Error, Graph, words};
use positions::Positions;
use vertices::Vertices;
use weights::Weights;

/// A collection may hold millions of graphs, which no menu can list.
const MOST_OFFERED_GRAPHS: u32 = 1000;

/// An end of an edge that comes before its vertex in the file.
struct ForwardReference {
    edge: usize,
    side: usize,
    id: String,
    line: usize,
}

pub struct GraphBuilder {
    pub options: ParseOptions,
    pub format: Option<Format>,
    pub vertices: Vertices,
    pub positions: Positions,
    pub weights: Weights,
    /// Holds for the edges that state no direction of their own.
    pub default_direction: Direction,
    /// The names of a workbook's sheets.
    pub graph_names: Vec<String>,
    graphs: usize,
    choices: Vec<Choice>,
    ends: Vec<[VertexId; 2]>,
    directions: Vec<Direction>,
    forward_references: Vec<ForwardReference>,
    notes: Vec<String>,
    doubts: Vec<(String, Vec<OtherReading>)>,
}

impl GraphBuilder {
    pub fn new(options: &ParseOptions) -> Self {
        Self {
            options: options.clone(),
            format: None,
            vertices: Vertices::default(),
            positions: Positions::default(),
            weights: Weights::new(options.weight.as_deref()),
            default_direction: Direction::Unstated,
            graph_names: Vec::new(),
            graphs: 1,
            choices: Vec::new(),
            ends: Vec::new(),
            directions: Vec::new(),
            forward_references: Vec::new(),
            notes: Vec::new(),
            doubts: Vec::new(),
        }
    }

    pub fn note(&mut self, sentence: impl Into<String>) {
        self.notes.push(sentence.into());
    }

    /// For a guess that may well be wrong. It is put as a question.
    pub fn doubt(&mut self, question: impl Into<String>, others: Vec<OtherReading>) {
        self.doubts.push((question.into(), others));
    }

    /// Whether it has found edges, with no guess on the way.
    pub fn is_sure(&self) -> bool {
        self.edge_count() > 0 && self.doubts.is_empty()
    }

    pub fn offer_choice(&mut self, choice: Choice) {
        self.choices.push(choice);
    }

    /// Those that have arisen so far.
    pub fn choices(&self) -> Vec<Choice> {
        let choices = [Format::choice(self.format)].into_iter().chain(self.graph_choice());
        choices.chain(self.choices.iter().cloned()).chain(self.weights.menu()).collect()
    }

    /// Counted from 1.
    pub fn wanted_graph(&self) -> usize {
        self.options.graph.unwrap_or(1).max(1) as usize
    }

    /// For formats in which a file may hold several graphs.
    pub fn count_graphs(&mut self, graphs: usize) -> Result<(), Error> {
        self.graphs = graphs;
        self.check_wanted_graph()
    }

    fn check_wanted_graph(&self) -> Result<(), Error> {
        match self.options.graph {
            Some(wanted) if !(1..=self.graphs).contains(&(wanted as usize)) => {
                let held = words::count(self.graphs, "graph");
                Err(file_error(format!("There is no graph {wanted}. The file holds {held}, counted from 1.")))
            }
            _ => Ok(()),
        }
    }

    fn graph_choice(&self) -> Option<Choice> {
        let (wanted, listed) =
            (self.options.graph.unwrap_or(1), (self.graphs as u32).min(MOST_OFFERED_GRAPHS));
        let numbers = (1..=listed).chain((!(1..=listed).contains(&wanted)).then_some(wanted));
        let name = |number: u32| self.graph_names.get((number as usize).wrapping_sub(1)).cloned();
        let alternatives = numbers.map(|number| {
            (ChoiceValue::Number(number), name(number).unwrap_or_else(|| format!("Graph {number}")))
        });
        let label = if self.graph_names.is_empty() { "Graph" } else { "Sheet" };
        (self.graphs > 1 || wanted != 1)
            .then(|| Choice::new("graph", label, ChoiceValue::Number(wanted), alternatives))
    }

    /// Adds the vertices that a header declares, if they and its edges are within the limits.
    pub fn declare(&mut self, vertices: Numbering, edges: u64) -> Result<Numbering, Error> {
        check_edges(edges)?;
        self.vertices.add_numbered(vertices).map(|()| vertices)
    }

    pub fn edge_count(&self) -> usize {
        self.ends.len()
    }

    pub fn targets(&self) -> impl Iterator<Item = VertexId> {
        self.ends.iter().map(|ends| ends[1])
    }

    /// Takes a label or a coordinate from an attribute whose name suggests one.
    pub fn vertex_attribute(&mut self, vertex: VertexId, name: &str, value: &str) {
        match LabelRank::of_attribute(name) {
            Some(rank) => self.vertices.offer_label(vertex, rank, value),
            None => self.positions.offer_attribute(vertex, name, value),
        }
    }

    /// Returns the edge's index.
    pub fn add_edge(&mut self, ends: [VertexId; 2], direction: Direction) -> Result<usize, Error> {
        check_edges(self.ends.len() as u64 + 1)?;
        self.ends.push(ends);
        self.directions.push(direction);
        Ok(self.ends.len() - 1)
    }

    /// For formats in which an edge has at most one number, without a name.
    pub fn add_valued_edge(
        &mut self,
        ends: [VertexId; 2],
        direction: Direction,
        value: Option<&str>,
        line: usize,
    ) -> Result<(), Error> {
        let edge = self.add_edge(ends, direction)?;
        self.weights.offer(edge, "weight", value.unwrap_or_default(), line);
        Ok(())
    }

    /// For formats in which mentioning a vertex creates it, under a name that people or spreadsheets may spell in several ways.
    pub fn add_named_edge(
        &mut self,
        names: [&str; 2],
        direction: Direction,
        line: usize,
    ) -> Result<usize, Error> {
        if let Some(side) = names.iter().position(|name| name.is_empty()) {
            return Err(missing_end(side, line));
        }
        let ends = [self.vertices.find_or_add_name(names[0])?, self.vertices.find_or_add_name(names[1])?];
        self.add_edge(ends, direction)
    }

    /// Adds an edge whose ends follow through [`Self::attach`].
    pub fn add_loose_edge(&mut self, direction: Direction) -> Result<usize, Error> {
        self.add_edge([NONE; 2], direction)
    }

    pub fn direct(&mut self, edge: usize, direction: Direction) {
        self.directions[edge] = direction;
    }

    pub fn set_end(&mut self, edge: usize, side: usize, vertex: VertexId) {
        self.ends[edge][side] = vertex;
    }

    /// Sets an edge's source (side 0) or target (side 1) to a vertex declared anywhere in the file.
    pub fn attach(&mut self, edge: usize, side: usize, id: &str, line: usize) -> Result<(), Error> {
        if id.is_empty() {
            return Err(missing_end(side, line));
        }
        match self.vertices.find(id) {
            Some(vertex) => self.ends[edge][side] = vertex,
            None => self.forward_references.push(ForwardReference { edge, side, id: id.to_owned(), line }),
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Graph, Error> {
        self.check_wanted_graph()?;
        for ForwardReference { edge, side, id, line } in &self.forward_references {
            self.ends[*edge][*side] = self.vertices.find(id).ok_or_else(|| {
                let (end, id) = (SIDES[*side], quoted(id));
                line_error(*line, format!("This edge's {end} is {id}, but no node has that id."))
            })?;
        }
        if self.graphs > 1 && self.graph_names.is_empty() {
            let (held, wanted) = (words::count(self.graphs, "graph"), self.wanted_graph());
            self.note(format!("The file holds {held}; this is number {wanted}."));
        }
        self.weights.review(self.ends.len());
        let mut choices = self.choices();
        let mut notes = self.notes;
        let labels = self.vertices.into_labels(&mut notes);
        let statuses = std::mem::take(&mut self.weights.statuses);
        let weights = self.weights.finish(self.ends.len(), &mut notes)?;
        let (positions, coordinates) = self.positions.finish(labels.len(), &mut notes);
        let directions = self.directions.iter().map(|own| own.or(self.default_direction)).collect();
        let edges = arcs::Edges { ends: self.ends, weights, directions };
        let directed = self.options.directed;
        let (ends, weights, origins) = edges.finish(&self.options, &labels, &mut notes, &mut choices);
        let statuses = statuses.finish(&origins, &mut notes);
        let (doubts, other_readings) = self.doubts.into_iter().unzip();
        Ok(Graph::from_parts(Parts {
            directed,
            labels,
            positions,
            coordinates,
            ends,
            weights,
            statuses,
            notes,
            choices,
            doubts,
            other_readings,
        }))
    }
}

pub const SIDES: [&str; 2] = ["source", "target"];

pub fn missing_end(side: usize, line: usize) -> Error {
    line_error(line, format!("This edge has no {}. Name a vertex there, or remove the edge.", SIDES[side]))
}
