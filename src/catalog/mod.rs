//! The one list of algorithms. Menus, option forms and pseudocode panels are built from it.

pub(crate) mod advice;
mod decompositions;
mod designs;
mod distributed;
pub(crate) mod examples;
pub(crate) mod figures;
pub(crate) mod forewarning;
pub(crate) mod generators;
pub(crate) mod result_columns;
mod run;
mod sparsifiers;
pub(crate) mod yardstick;

pub use run::Run;

use crate::graph::Graph;
use crate::options::{OptionSpec, SEED};
use crate::trace::{Line, Tracer, Work};
use crate::{Error, Options, Outcome};
use serde::{Serialize, Serializer};
use tsify::Tsify;

static ALGORITHMS: &[Algorithm] = &[
    decompositions::NAIVE,
    decompositions::FASTER_LONGER_CYCLES,
    decompositions::LOW_DIAMETER,
    decompositions::VIA_CYCLE_COVER,
    decompositions::DENSE_HYBRID,
    decompositions::SHORTEST_FIRST,
    decompositions::CYCLE_COVER,
    sparsifiers::DEGREE_PRESERVING,
    sparsifiers::SPECTRAL_SKETCH,
    sparsifiers::EULERIAN,
    sparsifiers::INDEPENDENT_SAMPLING,
    sparsifiers::RESISTANCES,
    sparsifiers::DETERMINANT,
    designs::TAP,
    designs::GREEDY_TAP,
    designs::TWO_ECSS,
    designs::K_ECSS,
    designs::THREE_ECSS,
    designs::FAULT_TOLERANT_MST,
    designs::BEST_DESIGN,
    designs::SEGMENTS,
    designs::CUT_PAIRS,
    distributed::BREADTH_FIRST,
    distributed::CONVERGECAST,
    distributed::BROADCAST,
    distributed::UPCAST,
    distributed::MST,
    distributed::TWO_ECSS,
    distributed::K_ECSS,
    distributed::THREE_ECSS,
    distributed::CYCLE_COVER,
    distributed::DECOMPOSITION,
];

/// Every algorithm that [`Run::new`] accepts.
pub fn algorithms() -> &'static [Algorithm] {
    ALGORITHMS
}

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

/// Checks an algorithm's input, and sets it up to report to the tracer.
type Start = fn(Graph, &Options, Tracer) -> Result<Work<Outcome>, Error>;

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
    pub(crate) examples: &'static [examples::Example],
    #[serde(skip)]
    pub(crate) yardstick: Option<yardstick::Yardstick>,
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

    pub(crate) fn reads_directions(&self) -> bool {
        self.id == sparsifiers::EULERIAN.id
    }
}

pub(crate) fn find(id: &str) -> Result<&'static Algorithm, Error> {
    ALGORITHMS.iter().find(|algorithm| algorithm.id == id).ok_or_else(|| {
        let ids: Vec<_> = ALGORITHMS.iter().map(|algorithm| algorithm.id).collect();
        Error::Options(format!("There is no algorithm {id:?}. The algorithms are: {}.", ids.join(", ")))
    })
}

fn option_names() -> Vec<&'static str> {
    let specs = ALGORITHMS.iter().flat_map(|algorithm| algorithm.options).chain([&SEED]);
    let mut names: Vec<_> = specs.map(|spec| spec.name).collect();
    names.sort_unstable();
    names.dedup();
    names
}

#[cfg(test)]
mod long_graph_tests;
#[cfg(test)]
mod tests;
