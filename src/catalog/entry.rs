//! What the catalog says of an algorithm.

use super::examples::Example;
use crate::trace::options::OptionSpec;
use crate::trace::{Line, Measure, Start};
use crate::{Graph, Options};
use serde::{Serialize, Serializer};
use tsify::Tsify;

/// The kind of problem that an algorithm solves.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Family {
    /// Short cycle decomposition.
    Decomposition,
    /// Low-congestion cycle cover.
    Cover,
    /// Sparsifiers, and the estimates that are built on them.
    Sparsifier,
    /// Cheap subgraphs that survive the loss of edges.
    Design,
    /// What the design algorithms find out about a graph on the way.
    Structure,
    /// Message passing in the CONGEST model.
    Distributed,
}

/// The description of an algorithm.
#[derive(Debug, Serialize, Tsify)]
pub struct Algorithm {
    /// The name under which it is run.
    pub id: &'static str,
    /// Its name in a menu.
    pub title: &'static str,
    /// The kind of problem that it solves.
    pub family: Family,
    /// What it does, and the idea.
    pub summary: &'static str,
    /// Where it is published.
    pub source: &'static str,
    /// Where this implementation departs from the source, or fills a gap in it.
    pub departures: &'static [&'static str],
    /// Whether it reads the edges' weights.
    pub weighted: bool,
    /// The options that it reads.
    pub options: &'static [OptionSpec],
    /// A heading, then the lines that steps refer to. Indentation is two spaces a level.
    #[serde(serialize_with = "serialize_lines")]
    #[tsify(type = "string[]")]
    pub(crate) pseudocode: &'static [&'static [Line]],
    /// Every kind of its steps occurs on the first.
    #[serde(skip)]
    pub(crate) examples: &'static [Example],
    #[serde(skip)]
    pub(crate) profile: Profile,
    #[serde(skip)]
    pub(crate) start: Start,
}

fn serialize_lines<S: Serializer>(parts: &[&[Line]], serializer: S) -> Result<S::Ok, S::Error> {
    parts.concat().serialize(serializer)
}

impl Algorithm {
    /// A heading, then the lines that [`Step::line`](crate::Step::line) refers to.
    pub fn pseudocode(&self) -> Vec<&'static str> {
        self.pseudocode.concat()
    }
}

/// All that the page must know of an algorithm. It is no part of the released interface.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Profile {
    /// What is wanted, in plain words.
    pub problem: &'static str,
    /// What this algorithm does better than its baseline.
    pub claim: &'static str,
    /// The simpler way that it has to beat.
    pub baseline: &'static str,
    /// How the result is set beside that. Message passing has a chart of rounds instead.
    #[serde(skip)]
    pub contest: Option<Contest>,
    #[serde(skip)]
    pub output: Output,
    /// What experiments can plot, each with the order of growth that is published for it, if any.
    pub measures: &'static [(Measure, Option<&'static str>)],
    #[serde(skip)]
    pub optimum: Option<Optimum>,
    pub reads_directions: bool,
    /// What one of its numbered sections is called, by depth. Empty at a depth that has none.
    pub sections: &'static [&'static str],
    pub is_recursive: bool,
    pub needs_whole_engine: bool,
    /// Present if it is good for predicting: the options to set for that.
    #[serde(serialize_with = "serialize_practice")]
    #[tsify(type = "Options | undefined")]
    pub practice: Option<fn() -> Options>,
    /// Whether it is quick enough on any graph to be run unasked.
    #[serde(skip)]
    pub is_near_linear: bool,
    /// Why a run may take minutes or fill the memory, and what to try instead. It must take near-linear time.
    #[serde(skip)]
    pub cost_warning: fn(&Graph, &Options) -> Option<&'static str>,
    /// About what its recorded steps take, for each vertex and edge.
    #[serde(skip)]
    pub recorded_bytes: f64,
}

fn serialize_practice<S: Serializer>(
    options: &Option<fn() -> Options>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    options.map(|options| options()).serialize(serializer)
}

impl Profile {
    /// What an entry must say, with nothing special about the rest.
    pub const fn new(
        output: Output,
        problem: &'static str,
        claim: &'static str,
        baseline: &'static str,
    ) -> Self {
        Self {
            problem,
            claim,
            baseline,
            contest: None,
            output,
            measures: &[],
            optimum: None,
            reads_directions: false,
            sections: &[],
            is_recursive: false,
            needs_whole_engine: false,
            practice: None,
            is_near_linear: false,
            cost_warning: |_, _| None,
            recorded_bytes: 200.0,
        }
    }
}

/// The kind of result that a run builds up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Output {
    Decomposition,
    Cover,
    /// New weights, and perhaps an estimate from them.
    Sparsifier,
    TreeCount,
    /// A spanning tree, and whatever is learned along it.
    Tree,
    /// Edges to add to a given tree.
    Augmentation,
    /// A tree of its own and the edges added to it.
    Subgraph,
    /// The same, where the steps show the cuts that those edges cover.
    CutCover,
    /// The best subgraph so far, and a lower bound.
    Search,
    Segments,
    CutPairs,
}

/// What an algorithm's weight is measured against.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Optimum {
    /// The lightest edges that augment its own tree.
    Augmentation,
    /// The lightest subgraph of this connectivity.
    Connectivity(u32),
    /// The lightest subgraph of the connectivity that its option `k` asks for.
    ChosenConnectivity,
}

/// What an algorithm and its baseline compete on. Less is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Contest {
    /// Another algorithm, run on the same graph with the same options.
    Against(&'static str, Score),
    /// The longest cycle, against cycles that are closed wherever a walk meets itself.
    AnyCycles,
    /// Congestion, against the fundamental cycles of one tree.
    FundamentalCycles,
    /// Iterations, against one for each added edge.
    OneAtATime,
    /// Against keeping every edge.
    WholeGraph(Score),
    /// The longest highway, against the tree's height.
    WholeTree,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Score {
    Operations,
    Leftover,
    Longest,
    Iterations,
    Weight,
    Edges,
    DegreeError,
    QuadraticError,
}
