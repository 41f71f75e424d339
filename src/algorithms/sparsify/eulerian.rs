//! A sparsifier for directed graphs that keeps every vertex balanced.
//!
//! Doubling the arcs that point one way round a cycle and dropping the others adds a circulation,
//! which brings as much into each vertex as it takes out.

use super::input::{require_balance, require_conductances};
use super::leverage::RESISTANCES;
use super::report::{MEASURE, RETURN};
use super::rounds::{BUCKET, DECOMPOSE, PROTECT, REPEAT, ROTATE, Sampler, Scheme};
use super::settings::{Settings, Subroutine};
use crate::trace::{Line, Tracer, Work};
use crate::{Error, Graph, Options, Outcome};

pub(crate) const PSEUDOCODE: &[&[Line]] =
    &[&["EulerianSparsify(G)", RESISTANCES, REPEAT, PROTECT, BUCKET, DECOMPOSE, ROTATE, MEASURE, RETURN]];

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    require_balance(&graph)?;
    let settings = Settings::new(options, decomposition);
    Ok(Box::pin(async move {
        Sampler::run(&graph, &settings, Scheme::Eulerian, &tracer).await.conclude(&tracer).await
    }))
}
