//! How many blocks a block splits into.

use crate::trace::options::{OptionRange, OptionSpec};
use crate::{Graph, Options};

/// ε, where it defaults to 1/√log n.
pub(crate) const EPSILON_BY_ROOT: OptionSpec = OptionSpec {
    name: "epsilon",
    label: "ε",
    help: "Each block splits into n^ε. A smaller ε means more levels and longer cycles. By default 1/√log n.",
    range: OptionRange::Real { above: 0.0, max: 1.0, default: None },
};

/// ε, where it defaults to 1/log log n.
pub(crate) const EPSILON_BY_LOG: OptionSpec = OptionSpec {
    help: "Each block splits into n^ε. A smaller ε means more levels and longer cycles. By default 1/log log n.",
    ..EPSILON_BY_ROOT
};

pub(crate) const BLOCKS: OptionSpec = OptionSpec {
    name: "blocks",
    label: "Blocks",
    help: "Sets the number of blocks directly, in place of ε.",
    range: OptionRange::Integer { min: 2.0, max: 1e9, default: None },
};

/// The k that the options ask for. `epsilon` is one of the two above, and decides the default.
pub(crate) fn blocks_per_level(graph: &Graph, options: &Options, epsilon: &OptionSpec) -> u32 {
    let n = graph.vertex_count().max(2) as f64;
    let inverse = if *epsilon == EPSILON_BY_ROOT { libm::log2(n).sqrt() } else { libm::log2(libm::log2(n)) };
    let epsilon = options.optional_number(epsilon).unwrap_or(inverse.max(1.0).recip());
    // The nudge keeps an exact power, such as 27^(1/3), from being rounded up.
    let blocks = options.optional_number(&BLOCKS).unwrap_or_else(|| (libm::pow(n, epsilon) - 1e-9).ceil());
    blocks.clamp(2.0, n) as u32
}
