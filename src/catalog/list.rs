use super::{Algorithm, decompositions, designs, distributed, sparsifiers};
use crate::Error;
use crate::trace::options::SEED;

static ALGORITHMS: &[Algorithm] = &[
    decompositions::NAIVE,
    decompositions::FASTER_LONGER_CYCLES,
    decompositions::LOW_DIAMETER,
    decompositions::VIA_CYCLE_COVER,
    decompositions::DENSE_HYBRID,
    decompositions::SHORTEST_FIRST,
    decompositions::CYCLE_COVER,
    decompositions::LOCAL_CYCLE_COVER,
    decompositions::BEST_COVER,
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
    distributed::GATHER,
    distributed::MST,
    distributed::TWO_ECSS,
    distributed::K_ECSS,
    distributed::THREE_ECSS,
    distributed::CYCLE_COVER,
    distributed::DECOMPOSITION,
];

/// The one that the page opens on.
pub(crate) const FIRST_SHOWN: &str = decompositions::FASTER_LONGER_CYCLES.id;

/// Every algorithm that [`Run::new`](crate::Run::new) accepts.
pub fn algorithms() -> &'static [Algorithm] {
    ALGORITHMS
}

pub(crate) fn find(id: &str) -> Result<&'static Algorithm, Error> {
    ALGORITHMS.iter().find(|algorithm| algorithm.id == id).ok_or_else(|| {
        let ids: Vec<_> = ALGORITHMS.iter().map(|algorithm| algorithm.id).collect();
        Error::Options(format!("There is no algorithm {id:?}. The algorithms are: {}.", ids.join(", ")))
    })
}

pub(super) fn option_names() -> Vec<&'static str> {
    let specs = ALGORITHMS.iter().flat_map(|algorithm| algorithm.options).chain([&SEED]);
    let mut names: Vec<_> = specs.map(|spec| spec.name).collect();
    names.sort_unstable();
    names.dedup();
    names
}
