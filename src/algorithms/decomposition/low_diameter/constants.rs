//! The paper's constants, and smaller ones under which everything happens on a graph that fits a screen.

use crate::algorithms::decomposition::Promise;
use crate::trace::options::{OptionRange, OptionSpec};
use crate::{Graph, Options};

pub(crate) const C: OptionSpec = OptionSpec {
    name: "c",
    label: "c",
    help: "The depth of the recursion. A greater c is faster in theory, and gives longer cycles.",
    range: OptionRange::Integer { min: 1.0, max: 64.0, default: Some(2.0) },
};

pub(crate) const CONSTANTS: OptionSpec = OptionSpec {
    name: "constants",
    label: "Constants",
    help: "The paper's do nothing below 20n edges. The classroom ones make every stage happen on 20 to 40 vertices.",
    range: OptionRange::Choice { choices: &["paper", "classroom"] },
};

pub(super) struct Constants {
    /// A round takes this many edges for each vertex, and no more than that may be left over.
    pub density: usize,
    pub limit_name: &'static str,
    /// A sentence that says which constants are in force.
    pub notice: &'static str,
    /// The rate of the random shifts, and about the share of the edges that clustering cuts.
    pub beta: f64,
    /// At the last depth, a graph of at most this many vertices is searched naively.
    pub tiny: f64,
    /// At the last depth, a piece weighs this many times √m.
    pub last_piece_factor: f64,
    /// Above the last depth, a piece weighs this many times k.
    pub piece_factor: f64,
    /// Whether a contracted graph counts as having 20n/k vertices, however few pieces there are.
    pub pads: bool,
    /// The edges that a contracted graph keeps for each vertex.
    pub kept_density: f64,
    /// Halving goes on while there are twice the wanted edges, and this many more for each vertex.
    pub halving_slack: f64,
}

const PAPER: Constants = Constants {
    density: 20,
    limit_name: "20n",
    notice: "The paper's constants are in force.",
    beta: 1.0 / 12.0,
    tiny: 100.0,
    last_piece_factor: 4.0,
    piece_factor: 1.0,
    pads: true,
    kept_density: 10.0,
    halving_slack: 2.0,
};

const CLASSROOM: Constants = Constants {
    density: 3,
    limit_name: "3n",
    notice: "The classroom constants are in force: 3n for 20n, smaller clusters, and pieces sized for a small graph.",
    beta: 0.5,
    tiny: 3.0,
    last_piece_factor: 1.5,
    piece_factor: 3.0,
    pads: false,
    kept_density: 1.5,
    halving_slack: 0.5,
};

pub(crate) struct Settings {
    pub(super) constants: &'static Constants,
    pub(super) c: u32,
    pub(super) seed: u64,
}

impl Settings {
    pub fn new(options: &Options) -> Self {
        let constants = if options.choice(&CONSTANTS) == "paper" { &PAPER } else { &CLASSROOM };
        Self { constants, c: options.number(&C) as u32, seed: options.seed() }
    }

    /// The edges for each vertex that a round takes, and that may be left over.
    pub fn density(&self) -> usize {
        self.constants.density
    }

    pub(in crate::algorithms::decomposition) fn leftover_promise(&self, graph: &Graph) -> Promise {
        Promise(self.constants.limit_name, (self.constants.density * graph.vertex_count()) as f64)
    }
}
