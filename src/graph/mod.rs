//! Graphs, and the classical tools that the papers' algorithms take for granted.

mod candidates;
mod choice;
pub(crate) mod cuts;
mod cycle_search;
mod cycle_splitter;
mod depth_first;
mod disjoint_sets;
pub(crate) mod elimination;
mod error;
mod flow;
mod forest;
pub(crate) mod generate;
mod long_list;
mod multigraph;
mod names;
pub(crate) mod radix;
mod random;
mod residual;
#[cfg(test)]
pub(crate) mod samples;
mod sorting;

pub(crate) use choice::{Choice, ChoiceValue, OtherReading};
pub use cuts::Cut;
pub(crate) use cycle_search::Search;
pub(crate) use cycle_splitter::CycleSplitter;
pub(crate) use depth_first::TreePaths;
pub(crate) use disjoint_sets::DisjointSets;
pub use error::Error;
pub(crate) use flow::Flow;
pub(crate) use forest::Forest;
pub(crate) use long_list::LongList;
pub(crate) use multigraph::{EdgeId, Incidence, Multigraph, NONE, VertexId};
pub(crate) use random::Random;
pub(crate) use residual::Residual;
pub(crate) use sorting::SharedSort;

use serde::{Deserialize, Serialize};
use std::sync::Arc;
use tsify::Tsify;

/// For each of `size` vertices, which of the `parts` it is in.
pub(crate) fn part_of_each(size: usize, parts: &[impl AsRef<[VertexId]>]) -> Vec<u32> {
    let mut part_of = vec![0; size];
    for (index, members) in (0..).zip(parts) {
        members.as_ref().iter().for_each(|&vertex| part_of[vertex as usize] = index);
    }
    part_of
}

/// What a file's coordinates mean, which decides how they are put on the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Coordinates {
    /// y grows downwards, as in drawing programs.
    #[default]
    Screen,
    /// y grows upwards.
    Cartesian,
    /// x is a longitude and y a latitude, in degrees.
    Geographic,
}

/// How a note ends that says that positions are degrees. It is also what tells so in a graph's plain data.
pub(crate) const AS_ON_A_MAP: &str = ", as on a map";

/// Whether an edge is there already, where a file or a plan says so.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Status {
    Built,
    /// It could be built, at its weight.
    Offered,
    /// It is to be built, whatever else is.
    Fixed,
    Forbidden,
}

/// What a [`Graph`] is made from. The two vertex columns are equally long, as are the two edge columns.
#[derive(Clone, Debug, Default)]
pub(crate) struct Parts {
    pub directed: bool,
    pub labels: Vec<String>,
    pub positions: Vec<Option<[f64; 2]>>,
    pub coordinates: Coordinates,
    pub ends: Vec<[VertexId; 2]>,
    pub weights: Vec<f64>,
    /// Empty, or one for each edge.
    pub statuses: Vec<Status>,
    pub notes: Vec<String>,
    pub choices: Vec<Choice>,
    pub doubts: Vec<String>,
    /// For each doubt, what else the file could mean.
    pub other_readings: Vec<Vec<OtherReading>>,
}

#[derive(Debug)]
struct Shared {
    /// Its `ends` have moved into `shape`.
    parts: Parts,
    shape: Multigraph,
}

/// An immutable multigraph with labelled vertices and weighted edges. Cloning one is cheap.
///
/// Vertices and edges are identified by their index, counted from 0.
#[derive(Clone, Debug)]
pub struct Graph(Arc<Shared>);

impl Graph {
    /// Builds an undirected graph from its vertices' labels and `(source, target, weight)` edges.
    ///
    /// ```
    /// let triangle = cyclescope::Graph::new(["a", "b", "c"], [(0, 1, 1.0), (1, 2, 1.0), (2, 0, 2.5)])?;
    /// assert_eq!(triangle.ends(2), [2, 0]);
    /// # Ok::<(), cyclescope::Error>(())
    /// ```
    ///
    /// # Errors
    /// If an edge names a vertex that does not exist.
    pub fn new(
        labels: impl IntoIterator<Item = impl Into<String>>,
        edges: impl IntoIterator<Item = (u32, u32, f64)>,
    ) -> Result<Self, Error> {
        let labels: Vec<String> = labels.into_iter().map(Into::into).collect();
        let (ends, weights): (Vec<_>, _) = edges.into_iter().map(|(u, v, weight)| ([u, v], weight)).unzip();
        let positions = vec![None; labels.len()];
        Self::from_unchecked(Parts { labels, positions, ends, weights, ..Parts::default() })
    }

    /// Refuses an edge that ends nowhere.
    pub(crate) fn from_unchecked(parts: Parts) -> Result<Self, Error> {
        for (edge, pair) in parts.ends.iter().enumerate() {
            if let Some(end) = pair.iter().find(|&&end| end as usize >= parts.labels.len()) {
                return Err(Error::Graph(format!("Edge {edge} ends at vertex {end}, which does not exist.")));
            }
        }
        Ok(Self::from_parts(parts))
    }

    /// A copy to make another graph from.
    pub(crate) fn to_parts(&self) -> Parts {
        Parts { ends: self.shape().edges().map(|edge| self.ends(edge)).collect(), ..self.0.parts.clone() }
    }

    pub(crate) fn from_parts(mut parts: Parts) -> Self {
        let shape = Multigraph::new(parts.labels.len(), std::mem::take(&mut parts.ends));
        Self(Arc::new(Shared { parts, shape }))
    }

    /// The number of vertices, n.
    pub fn vertex_count(&self) -> usize {
        self.shape().vertex_count()
    }

    /// The number of edges, m. Loops and each of several parallel edges count.
    pub fn edge_count(&self) -> usize {
        self.shape().edge_count()
    }

    /// Whether each edge runs from its first end to its second.
    pub fn is_directed(&self) -> bool {
        self.0.parts.directed
    }

    /// A vertex's name, which other vertices may share. Panics if there is no such vertex.
    pub fn label(&self, vertex: u32) -> &str {
        &self.0.parts.labels[vertex as usize]
    }

    /// The x and y, or longitude and latitude, that the file gave. Panics if there is no such vertex.
    pub fn position(&self, vertex: u32) -> Option<[f64; 2]> {
        self.0.parts.positions[vertex as usize]
    }

    /// An edge's source and target. Panics if there is no such edge.
    pub fn ends(&self, edge: u32) -> [u32; 2] {
        self.shape().ends(edge)
    }

    /// An edge's weight, which is 1 where the file gave none. Panics if there is no such edge.
    pub fn weight(&self, edge: u32) -> f64 {
        self.0.parts.weights[edge as usize]
    }

    /// What was decided while the file was read, a sentence each.
    pub fn notes(&self) -> &[String] {
        &self.0.parts.notes
    }

    /// The decisions among those that an option can change.
    pub(crate) fn choices(&self) -> &[Choice] {
        &self.0.parts.choices
    }

    /// The guesses that may well be wrong, a question each. Most files leave none.
    pub fn doubts(&self) -> &[String] {
        &self.0.parts.doubts
    }

    pub(crate) fn other_readings(&self) -> &[Vec<OtherReading>] {
        &self.0.parts.other_readings
    }

    pub(crate) fn statuses(&self) -> &[Status] {
        &self.0.parts.statuses
    }

    pub(crate) fn with_status(&self, wanted: &[Status]) -> Vec<EdgeId> {
        (0..).zip(self.statuses()).filter(|(_, status)| wanted.contains(status)).map(|each| each.0).collect()
    }

    /// All the vertices, with those edges to which `status` gives one.
    pub(crate) fn marked(&self, status: impl Fn(EdgeId) -> Option<Status>) -> Self {
        let mut parts =
            Parts { ends: Vec::new(), weights: Vec::new(), statuses: Vec::new(), ..self.0.parts.clone() };
        for (edge, status) in self.shape().edges().filter_map(|edge| Some((edge, status(edge)?))) {
            parts.ends.push(self.ends(edge));
            parts.weights.push(self.weight(edge));
            parts.statuses.push(status);
        }
        Self::from_parts(parts)
    }

    pub(crate) fn shape(&self) -> &Multigraph {
        &self.0.shape
    }

    pub(crate) fn coordinates(&self) -> Coordinates {
        self.0.parts.coordinates
    }

    pub(crate) fn total_weight(&self, edges: &[EdgeId]) -> f64 {
        // `sum` would start from -0.0, which JavaScript prints and compares differently.
        edges.iter().fold(0.0, |total, &edge| total + self.weight(edge))
    }
}
