//! The number of spanning trees within 1 ± ε, after Durfee, Peebles, Peng and Rao.
//!
//! Split the vertices into F, which goes, and C, which stays. The graph's trees number those with C merged into one vertex, times those of
//! the Schur complement on C. Random walks give a graph that is close to that complement, and both halves recurse.

mod recursion;
mod walks;

use super::input::require_conductances;
use super::network::Network;
use super::report::percent;
use super::settings::{ACCURACY, Settings, Subroutine};
use super::spectral_sketch::{MAKE_SKETCH, SUBROUTINE, sketch_for_estimate};
use super::{Stream, weights_of};
use crate::check::spectral;
use crate::graph::elimination::Elimination;
use crate::graph::{DisjointSets, EdgeId};
use crate::trace::{Event, Line, Tracer, Work};
use crate::words::from_logarithm;
use crate::{Error, Graph, Options, Outcome, words};
use recursion::{Part, Recursion};

const GOAL: Line = "wanted: the number of spanning trees of G";
const COMPARE: Line = "estimate it as Count(G), with leverages from H";
const RETURN: Line = "return that estimate";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["Determinant(G, ε)", GOAL, MAKE_SKETCH, COMPARE, RETURN],
    recursion::PSEUDOCODE,
    SUBROUTINE[0],
    SUBROUTINE[1],
];

/// Both the complements and exact elimination can fill a matrix.
pub(crate) const MOST_VERTICES: usize = 5000;
/// Some minutes' worth.
const MOST_WALKS: f64 = 2e9;
/// Leverages are needed only to within a small factor.
const SKETCH_EPSILON: f64 = 0.9;
const SAMPLE_TREES: usize = 3;

pub(crate) fn start(
    graph: Graph,
    options: &Options,
    decomposition: Subroutine,
    tracer: Tracer,
) -> Result<Work<Outcome>, Error> {
    require_conductances(&graph)?;
    let (epsilon, network) = (options.number(&ACCURACY), Network::new(&graph, &weights_of(&graph)));
    let known = known_count(&network);
    if known.is_none() {
        require_time(network.size(), epsilon)?;
    }
    let settings = Settings::within(SKETCH_EPSILON, options, decomposition);
    Ok(Box::pin(async move {
        let (estimate, exact) = match &known {
            Some((count, _)) => (*count, *count),
            None => (
                estimate(&graph, &network, epsilon, &settings, &tracer).await,
                spectral::log_tree_count(network.size(), network.links(), &tracer).await,
            ),
        };
        let (check, remark) =
            (spectral::tree_count_within(estimate, exact, epsilon), known.map(|(_, why)| why));
        let comparison = || {
            let count = from_logarithm(estimate);
            format!(
                "The recursion gives {count} spanning {}{}. The whole graph's determinant gives {}.",
                if count == "1" { "tree" } else { "trees" },
                if is_weighted(&graph) { ", each counted as the product of its weights" } else { "" },
                from_logarithm(exact)
            )
        };
        tracer
            .step(COMPARE, || {
                (Event::TreeCount { estimate, exact }, remark.clone().unwrap_or_else(comparison))
            })
            .await;
        let verdict = || {
            format!(
                "The estimate is off by {}, and ε allows {}. At these sizes exact elimination is the faster way; the walks are meant for far larger graphs.",
                percent(check.measured),
                percent(epsilon)
            )
        };
        tracer
            .step(RETURN, || (Event::Done, format!("Done. {}", remark.clone().unwrap_or_else(verdict))))
            .await;
        let (log_determinant, exact_log_determinant) = (Some(estimate), Some(exact));
        Outcome { log_determinant, exact_log_determinant, remark, checks: vec![check], ..Outcome::default() }
    }))
}

fn is_weighted(graph: &Graph) -> bool {
    graph.shape().edges().any(|edge| !graph.shape().is_loop(edge) && graph.weight(edge) != 1.0)
}

/// The logarithm of the count and the reason for it, where there is nothing to estimate.
fn known_count(network: &Network) -> Option<(f64, String)> {
    match network.shape.components().len() {
        0 => Some((f64::NEG_INFINITY, "The graph has no vertices, so it has no spanning tree.".to_owned())),
        1 => {
            (network.size() == 1).then(|| (0.0, "A single vertex is its own only spanning tree.".to_owned()))
        }
        count => Some((
            f64::NEG_INFINITY,
            format!(
                "The edges of weight above 0 leave {}, so they hold no spanning tree.",
                words::count(count, "component")
            ),
        )),
    }
}

/// About how many random walks a run makes.
pub(crate) fn expected_walks(size: usize, epsilon: f64) -> f64 {
    recursion::copies_per_leverage(size, epsilon) * size as f64 * recursion::levels(size)
}

fn require_time(size: usize, epsilon: f64) -> Result<(), Error> {
    if size > MOST_VERTICES {
        let limit = words::count(MOST_VERTICES, "vertex");
        return Err(Error::Graph(format!(
            "Counting spanning trees may fill a dense matrix, so it takes at most {limit}. The graph has {}.",
            words::grouped(size)
        )));
    }
    match expected_walks(size, epsilon) {
        walks if walks > MOST_WALKS => Err(Error::Options(format!(
            "That accuracy would take too long here: {} random walks. Raise epsilon.",
            words::number(walks.round())
        ))),
        _ => Ok(()),
    }
}

async fn estimate(
    graph: &Graph,
    network: &Network,
    epsilon: f64,
    settings: &Settings,
    tracer: &Tracer,
) -> f64 {
    if tracer.is_listening() {
        show_trees(graph, network, settings.seed, tracer).await;
    }
    let (sketch, size) = sketch_for_estimate(graph, settings, tracer).await;
    let narration = || {
        format!("{size} It only tells how much each edge matters. The trees are counted in the graph itself.")
    };
    tracer.step(COMPARE, || (Event::Remark, narration())).await;
    let whole = Part { vertices: graph.shape().vertices().collect(), links: network.links().collect() };
    let mut recursion = Recursion::new(graph, epsilon, Stream::Draws.random(settings.seed, 0));
    recursion.count_whole(whole, Elimination::new(sketch.size(), sketch.links()), tracer).await
}

async fn show_trees(graph: &Graph, network: &Network, seed: u64, tracer: &Tracer) {
    let (mut random, mut shown) = (Stream::Trees.random(seed, 0), Vec::new());
    for _ in 0..SAMPLE_TREES {
        let (mut edges, mut forest): (Vec<EdgeId>, _) =
            (network.origins.clone(), DisjointSets::new(network.size()));
        random.shuffle(&mut edges);
        edges.retain(|&edge| forest.merge(graph.ends(edge)[0], graph.ends(edge)[1]));
        edges.sort_unstable();
        if shown.contains(&edges) {
            continue;
        }
        let narration = || {
            let opening = match shown.len() {
                0 => format!(
                    "A spanning tree joins all {} by {}, with no cycle. Such trees are what is counted.",
                    words::count(network.size(), "vertex"),
                    words::count(edges.len(), "edge")
                ),
                _ => "This is another spanning tree.".to_owned(),
            };
            let worth = from_logarithm(edges.iter().map(|&edge| libm::log(graph.weight(edge))).sum());
            match is_weighted(graph) {
                true => format!("{opening} This one counts as {worth}, the product of its weights."),
                false => opening,
            }
        };
        tracer.step(GOAL, || (Event::SampleTree { edges: edges.clone() }, narration())).await;
        shown.push(edges);
    }
}
