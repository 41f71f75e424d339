//! The options that the sparsifiers share.

use crate::Options;
use crate::algorithms::decomposition::low_diameter::CONSTANTS;
use crate::graph::{EdgeId, Graph};
use crate::trace::options::{OptionRange, OptionSpec, SEED};
use crate::trace::{Start, Tracer};

const DEFAULT_KEEP: f64 = 0.5;

pub(crate) const KEEP: OptionSpec = OptionSpec {
    name: "keep",
    label: "Keep",
    help: "Sampling stops at this share of the edges. The default is 0.5, or as few as ε allows if that is set.",
    range: OptionRange::Real { above: 0.0, max: 1.0, default: None },
};

pub(crate) const TOLERANCE: OptionSpec = OptionSpec {
    name: "epsilon",
    label: "ε",
    help: "If set, sampling stops before the error is likely to pass this. The error reached is measured either way.",
    range: OptionRange::Real { above: 0.0, max: 1.0, default: None },
};

pub(crate) const ACCURACY: OptionSpec = OptionSpec {
    name: "epsilon",
    label: "ε",
    help: "The estimate should be within a factor of 1 ± ε. Halving it takes about four times the work.",
    range: OptionRange::Real { above: 0.0, max: 1.0, default: Some(0.3) },
};

/// The decomposition that finds the cycles.
#[derive(Clone, Copy)]
pub(crate) struct Subroutine {
    pub id: &'static str,
    pub start: Start,
}

pub(super) struct Settings {
    /// `None` leaves it to `epsilon` alone.
    pub keep: Option<f64>,
    pub epsilon: Option<f64>,
    pub decomposition: Subroutine,
    pub seed: u64,
    /// Whether leverages are found without a solve, as they must be where solving is what the sketch is to save.
    pub is_coarse: bool,
}

impl Settings {
    pub fn new(options: &Options, decomposition: Subroutine) -> Self {
        let epsilon = options.optional_number(&TOLERANCE);
        let keep = options.optional_number(&KEEP).or(epsilon.is_none().then_some(DEFAULT_KEEP));
        Self { keep, epsilon, is_coarse: false, ..Self::within(1.0, options, decomposition) }
    }

    /// For an estimate's sketch, which is sampled as far as `epsilon` allows.
    pub fn within(epsilon: f64, options: &Options, decomposition: Subroutine) -> Self {
        Self { keep: None, epsilon: Some(epsilon), decomposition, seed: options.seed(), is_coarse: true }
    }

    /// The number of edges at which sampling stops.
    pub fn target(&self, graph: &Graph) -> usize {
        self.keep.map_or(0, |keep| (keep * graph.edge_count() as f64 + 1e-9) as usize)
    }

    /// Runs the chosen decomposition, without steps.
    pub async fn cycles_of(&self, graph: Graph, seed: u32) -> Vec<Vec<EdgeId>> {
        // The paper's constants would leave 20n edges over, which is more than most buckets have.
        let options = Options::new().with(SEED.name, seed).with(CONSTANTS.name, "classroom");
        let work = (self.decomposition.start)(graph, &options, Tracer::default())
            .expect("decompositions accept every graph");
        work.await.cycles.unwrap_or_default()
    }
}
