use super::{Algorithm, Family, decompositions, designs, distributed, sparsifiers};
use crate::Error;
use crate::trace::options::SEED;

/// Whether this is the page's first download, which has only the smaller decompositions and covers.
pub(crate) const IS_STARTER: bool = cfg!(feature = "starter");

/// To keep the page's first download small, the starter engine lists this algorithm and holds none of its code.
const fn fetched_later(mut algorithm: Algorithm) -> Algorithm {
    algorithm.profile.needs_whole_engine = true;
    if IS_STARTER {
        algorithm.start = |_, _, _| Err(Error::not_in_starter());
    }
    algorithm
}

static ALGORITHMS: &[Algorithm] = &[
    decompositions::NAIVE,
    decompositions::FASTER_LONGER_CYCLES,
    fetched_later(decompositions::LOW_DIAMETER),
    decompositions::VIA_CYCLE_COVER,
    fetched_later(decompositions::DENSE_HYBRID),
    decompositions::SHORTEST_FIRST,
    decompositions::CYCLE_COVER,
    decompositions::LOCAL_CYCLE_COVER,
    decompositions::BEST_COVER,
    fetched_later(sparsifiers::DEGREE_PRESERVING),
    fetched_later(sparsifiers::SPECTRAL_SKETCH),
    fetched_later(sparsifiers::EULERIAN),
    fetched_later(sparsifiers::INDEPENDENT_SAMPLING),
    fetched_later(sparsifiers::RESISTANCES),
    fetched_later(sparsifiers::DETERMINANT),
    fetched_later(designs::TAP),
    fetched_later(designs::GREEDY_TAP),
    fetched_later(designs::TWO_ECSS),
    fetched_later(designs::K_ECSS),
    fetched_later(designs::THREE_ECSS),
    fetched_later(designs::FAULT_TOLERANT_MST),
    fetched_later(designs::BEST_DESIGN),
    fetched_later(designs::SEGMENTS),
    fetched_later(designs::CUT_PAIRS),
    fetched_later(distributed::BREADTH_FIRST),
    fetched_later(distributed::CONVERGECAST),
    fetched_later(distributed::BROADCAST),
    fetched_later(distributed::UPCAST),
    fetched_later(distributed::GATHER),
    fetched_later(distributed::MST),
    fetched_later(distributed::TWO_ECSS),
    fetched_later(distributed::K_ECSS),
    fetched_later(distributed::THREE_ECSS),
    fetched_later(distributed::CYCLE_COVER),
    fetched_later(distributed::DECOMPOSITION),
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

/// What the page runs beside `algorithm`, to compare their rounds.
pub(crate) fn simulated_baseline(algorithm: &Algorithm) -> Option<&'static Algorithm> {
    find(distributed::GATHER.id)
        .ok()
        .filter(|gather| !IS_STARTER && algorithm.family == Family::Distributed && algorithm.id != gather.id)
}

pub(super) fn option_names() -> Vec<&'static str> {
    let specs = ALGORITHMS.iter().flat_map(|algorithm| algorithm.options).chain([&SEED]);
    let mut names: Vec<_> = specs.map(|spec| spec.name).collect();
    names.sort_unstable();
    names.dedup();
    names
}
