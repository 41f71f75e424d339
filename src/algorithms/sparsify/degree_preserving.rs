//! A spectral sparsifier in which every vertex keeps its weighted degree.
//!
//! An even cycle has one odd and one even edge at each of its vertices. So doubling one kind and
//! dropping the other halves its edges, and changes no degree.

use super::input::require_conductances;
use super::leverage::RESISTANCES;
use super::report::{MEASURE, RETURN};
use super::rounds::{ALTERNATE, BIPARTITION, BUCKET, DECOMPOSE, PROTECT, REPEAT, Sampler, Scheme};
use super::settings::{Settings, Subroutine};
use crate::trace::{Line, Tracer, Work};
use crate::{Error, Graph, Options, Outcome};

pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["DegreePreservingSparsify(G)", RESISTANCES],
    &[REPEAT, PROTECT, BUCKET, BIPARTITION, DECOMPOSE, ALTERNATE, MEASURE, RETURN],
];

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    let settings = Settings::new(options, decomposition);
    Ok(Box::pin(async move {
        Sampler::run(&graph, &settings, Scheme::DegreePreserving, &tracer).await.conclude(&tracer).await
    }))
}
