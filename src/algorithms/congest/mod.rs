//! The distributed algorithms as real message passing in the CONGEST model. See `docs/congest.md`.

pub(crate) mod basics;
mod bounds;
pub(crate) mod cycles;
pub(crate) mod design;
pub(crate) mod gather;
mod protocols;
mod simulator;

use crate::algorithms::network_design::require_connectivity;
use crate::check::Check;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::trace::{Event, Group, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};
use protocols::breadth_first;
use simulator::{Breach, Conductor, Local, Port};
use std::collections::BTreeMap;
use std::pin::Pin;

/// Each vertex keeps about √n records, and the simulator all the vertices.
const MOST_VERTICES: usize = 20_000;

fn require_at_most(graph: &Graph, limit: usize, reason: &str) -> Result<(), Error> {
    if graph.vertex_count() <= limit {
        return Ok(());
    }
    let [limit, count] = [limit, graph.vertex_count()].map(words::grouped);
    Err(Error::Graph(format!(
        "{reason}, so this simulation takes at most {limit} vertices. The graph has {count}."
    )))
}

/// Refuses a graph that is not k-edge-connected. One that is in pieces is no network at all, whatever k is.
fn require_network(graph: &Graph, k: u32) -> Result<(), Error> {
    match require_connectivity(graph, k) {
        Err(Error::Connectivity { cut, .. }) if cut.edges.is_empty() => {
            let message = format!(
                "The network is disconnected: no message can get from {} to the rest. Run it on one component.",
                graph.vertex_names(&cut.side)
            );
            Err(Error::Connectivity { k: 1, cut, message })
        }
        other => other,
    }
}

/// [`simulate`], for a program that runs on any network.
fn launch(
    graph: Graph,
    options: &Options,
    tracer: Tracer,
    bound: bounds::Bound,
    program: impl AsyncFnOnce(&mut Conductor<'_>) -> Result<Outcome, Breach> + 'static,
) -> Result<Work<Outcome>, Error> {
    require_any_network(&graph)?;
    Ok(simulate(graph, options, tracer, bound, program))
}

/// Builds the breadth-first tree of a connected `graph`, runs `program`, and adds the counts to its outcome.
fn simulate(
    graph: Graph,
    options: &Options,
    tracer: Tracer,
    bound: bounds::Bound,
    program: impl AsyncFnOnce(&mut Conductor<'_>) -> Result<Outcome, Breach> + 'static,
) -> Work<Outcome> {
    simulate_boxed(graph, options.seed(), tracer, bound, None, Box::new(|net| Box::pin(program(net))))
}

/// Runs a program in which nothing spans the network, so no tree is built for it. It starts at `line`.
fn launch_locally(
    graph: Graph,
    options: &Options,
    tracer: Tracer,
    line: Line,
    program: impl AsyncFnOnce(&mut Conductor<'_>) -> Result<Outcome, Breach> + 'static,
) -> Result<Work<Outcome>, Error> {
    require_any_network(&graph)?;
    let program: Program = Box::new(|net| Box::pin(program(net)));
    Ok(simulate_boxed(graph, options.seed(), tracer, bounds::CYCLES, Some(line), program))
}

fn require_any_network(graph: &Graph) -> Result<(), Error> {
    require_network(graph, 1)?;
    require_at_most(graph, MOST_VERTICES, "Every vertex has a memory of its own")
}

/// Boxed, so that what surrounds a program is compiled once.
type Program = Box<
    dyn for<'a> FnOnce(&'a mut Conductor<'_>) -> Pin<Box<dyn Future<Output = Result<Outcome, Breach>> + 'a>>,
>;

fn simulate_boxed(
    graph: Graph,
    seed: u64,
    tracer: Tracer,
    bound: bounds::Bound,
    local_start: Option<Line>,
    program: Program,
) -> Work<Outcome> {
    Box::pin(async move {
        let mut net = Conductor::new(&graph, seed, tracer.clone());
        let line = local_start.unwrap_or(breadth_first::LINE);
        tracer.step(line, || bounds::describe(&graph, bound, net.budget())).await;
        let result = async {
            if local_start.is_none() {
                breadth_first::build(&mut net).await?;
            }
            program(&mut net).await
        };
        let mut outcome = match result.await {
            Ok(outcome) => outcome,
            Err(breach) => {
                let remark = format!("The run broke the rules of the model, and was stopped. {breach}");
                tracer.step(line, || (Event::Done, remark.clone())).await;
                Outcome { checks: vec![Check::never(&remark, 1)], remark: Some(remark), ..Outcome::default() }
            }
        };
        let (traffic, claim) = (net.traffic(), "Largest message, in bits: at most 72 + 4·⌈log(n + m + 1)⌉");
        outcome.checks.push(Check::at_most(claim, traffic.largest.into(), net.budget().into()));
        Outcome {
            rounds: Some(traffic.rounds),
            messages: Some(traffic.messages),
            max_message_bits: Some(traffic.largest),
            operations: None,
            ..outcome
        }
    })
}

/// The breadth-first tree, parents first.
fn backbone_edges(net: &Conductor) -> Vec<EdgeId> {
    let everyone = net.given(());
    let above = net
        .observe(&everyone)
        .filter_map(|(_, site)| Some((site.backbone.depth, site.edges[site.backbone.tree.parent?].edge)));
    let mut edges: Vec<_> = above.collect();
    edges.sort_unstable();
    edges.into_iter().map(|each| each.1).collect()
}

/// The trees of two or more vertices, from each vertex's root and parent.
fn groups<S>(
    net: &Conductor,
    states: &Local<S>,
    place: impl Fn(&S) -> (VertexId, Option<Port>),
) -> Vec<Group> {
    let mut groups = BTreeMap::new();
    for (state, site) in net.observe(states) {
        let (root, Some(parent)) = place(state) else { continue };
        let group = groups.entry(root).or_insert_with(|| Group { vertices: vec![root], tree: Vec::new() });
        group.vertices.push(site.id);
        group.tree.push(site.edges[parent].edge);
    }
    groups.into_values().collect()
}
