//! A spectral sketch, which is also a resistance sparsifier.
//!
//! In a well-connected part, the resistance between two vertices depends on little but their degrees.
//! Cycle sampling keeps those, so it may go on for as long as they are spread over many edges.

use super::input::require_conductances;
use super::leverage::RESISTANCES;
use super::network::Network;
use super::parts::{LEAST_CONDUCTANCE, well_connected};
use super::report::{MEASURE, RETURN, percent};
use super::rounds::{ALTERNATE, BIPARTITION, BUCKET, DECOMPOSE, PROTECT_IN_PARTS, REPEAT, Sampler, Scheme};
use super::settings::{Settings, Subroutine};
use super::{Stream, weights_of};
use crate::graph::part_of_each;
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Graph, Options, Outcome, words};

const SPLIT: Line = "split the vertices into well-connected parts";
pub(super) const MAKE_SKETCH: Line = "thin G out to a sketch H";
const SKETCH: &[Line] =
    &[SPLIT, RESISTANCES, REPEAT, PROTECT_IN_PARTS, BUCKET, BIPARTITION, DECOMPOSE, ALTERNATE, MEASURE];
pub(super) const SUBROUTINE: [&[Line]; 2] = [&["SpectralSketch(G)"], SKETCH];
pub(crate) const PSEUDOCODE: &[&[Line]] = &[SUBROUTINE[0], SKETCH, &[RETURN]];

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    let settings = Settings::new(options, decomposition);
    Ok(Box::pin(async move { sketch(&graph, &settings, &tracer).await.conclude(&tracer).await }))
}

/// The sketch that an estimate works on, as a section of its run, with a sentence on its size.
pub(super) async fn sketch_for_estimate(
    graph: &Graph,
    settings: &Settings,
    outer: &Tracer,
) -> (Network, String) {
    let opening = || {
        let narration = "First, cycle sampling drops the edges that the graph can spare, if any. What is left is a sketch, whose resistances are meant to stay close to the graph's.";
        ("Sketch".to_owned(), Event::Sketch, narration.to_owned())
    };
    let sketch = sketch(graph, settings, &outer.section(MAKE_SKETCH, opening).await).await;
    let size = match sketch.kept {
        kept if kept == graph.edge_count() => {
            "No edge could be spared, so the sketch is the whole graph.".to_owned()
        }
        kept => format!(
            "The sketch has {} of the {}.",
            words::grouped(kept),
            words::count(graph.edge_count(), "edge")
        ),
    };
    (Network::new(graph, &sketch.weights), size)
}

async fn sketch<'a>(graph: &'a Graph, settings: &'a Settings, tracer: &Tracer) -> Sampler<'a> {
    let network = Network::new(graph, &weights_of(graph));
    let parts = well_connected(&network, Stream::Parts.random(settings.seed, 0), tracer).await;
    let part_of = part_of_each(network.size(), &parts);
    let describe = || {
        let between = network.links().filter(|&([u, v], _)| part_of[u] != part_of[v]).count();
        let thin =
            format!("that carries less than {} of its smaller side's weight", percent(LEAST_CONDUCTANCE));
        let narration = match parts.len() {
            0 | 1 => format!("The graph stays in one part: no useful cut was found {thin}."),
            count => format!(
                "The graph is split wherever a cut is found {thin}. That gives {}, with {} between them. Sampling stays inside the parts.",
                words::count(count, "part"),
                words::count(between, "edge")
            ),
        };
        (Event::Parts { parts }, narration)
    };
    tracer.step(SPLIT, describe).await;
    Sampler::run(graph, settings, Scheme::Sketch { part_of }, tracer).await
}
