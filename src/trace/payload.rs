//! The records that events carry.

use crate::graph::Forest;
use serde::Serialize;
use tsify::Tsify;

/// A connected set of vertices.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Group {
    /// Its vertices.
    pub vertices: Vec<u32>,
    /// The edges of a tree that spans it.
    pub tree: Vec<u32>,
}

impl Group {
    /// `vertices` are a subtree of `forest`, with its top first.
    pub(crate) fn of_subtree(forest: &Forest, vertices: Vec<u32>) -> Self {
        Self { tree: vertices[1..].iter().map(|&vertex| forest.parent_edge(vertex)).collect(), vertices }
    }
}

/// An edge that could be added, and what it would achieve.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Candidate {
    /// The edge.
    pub edge: u32,
    /// How many uncovered tree edges, or cuts, it would cover.
    pub uncovered: u32,
}

/// A candidate's random number.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Draw {
    /// The edge that drew it.
    pub candidate: u32,
    /// Its 64 bits, scaled into [0, 1).
    pub number: f64,
}

/// A tree edge's choice among the candidates that cover it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Vote {
    /// The edge that votes.
    pub tree_edge: u32,
    /// The edge that it votes for.
    pub candidate: u32,
}

/// What the analysis charges a tree edge.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Charge {
    /// The tree edge.
    pub edge: u32,
    /// Its cost.
    pub cost: f64,
}

/// An edge's random bits.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Label {
    /// The edge.
    pub edge: u32,
    /// In binary for up to 8 bits, and else in hexadecimal.
    pub label: String,
}

/// An edge that is chosen in part.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Share {
    /// The edge.
    pub edge: u32,
    /// Above 0 and at most 1.
    pub share: f64,
}

/// A message that crosses an edge.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Sent {
    /// The edge.
    pub edge: u32,
    /// The vertex that sends it.
    pub from: u32,
    /// The vertex that gets it.
    pub to: u32,
    /// Its size.
    pub bits: u32,
    /// Whether it only says that a list or a phase is over.
    pub signal: bool,
    /// What it says, in words.
    pub text: String,
    /// The same in a word or two, for the picture.
    #[serde(skip)]
    pub(crate) label: String,
    /// Numbers the kinds of message within a phase, signals aside.
    #[serde(skip)]
    pub(crate) look: u8,
}

/// How far a sparsifier is from the graph that it came from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Errors {
    /// How many edges it has.
    pub edges: u32,
    /// The least ε for which it is an ε-sparsifier.
    pub spectral: f64,
    /// The worst relative error in xᵀLx, over 16 vectors x that are fixed before sampling.
    pub quadratic: f64,
    /// The worst relative error in a resistance. It is infinite if the sparsifier has fallen apart.
    pub resistance: f64,
    /// The worst relative change in a weighted degree, or in a directed graph in a vertex's balance.
    pub degree: f64,
    /// Whether all these are exact. If not, `spectral` is a lower bound, as is `resistance` above 1,000 vertices.
    pub is_exact: bool,
    #[serde(skip)]
    pub(crate) covers_all_pairs: bool,
}

/// An edge of a graph that an algorithm has made.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Link {
    /// Two real vertices.
    pub ends: [u32; 2],
    /// Its weight.
    pub weight: f64,
}
