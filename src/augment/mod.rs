//! Network design after Dory: cheap subgraphs that survive the loss of edges.

pub(crate) mod activation;
pub(crate) mod best_design;
pub(crate) mod cut_pairs;
pub(crate) mod fault_tolerant_mst;
pub(crate) mod greedy_tap;
mod instance;
pub(crate) mod k_ecss;
pub(crate) mod labels;
mod lower_bound;
pub(crate) mod minimum_cuts;
pub(crate) mod optimise;
mod pair_counts;
mod ratings;
pub(crate) mod segments;
pub(crate) mod spanning_tree;
pub(crate) mod tap;
pub(crate) mod three_ecss;
pub(crate) mod two_ecss;

use crate::check::{Check, design};
use crate::graph::{EdgeId, Graph, cuts};
use crate::options::{OptionRange, OptionSpec};
use crate::trace::{Event, Line, Tracer};
use crate::{Error, Outcome, words};

pub(crate) const RETURN: Line = "return the chosen edges";

pub(crate) const K: OptionSpec = OptionSpec {
    name: "k",
    label: "k",
    help: "The connectivity to reach: the result survives the loss of any k − 1 edges.",
    range: OptionRange::Integer { min: 1.0, max: 1e6, default: Some(2.0) },
};

/// Refuses a graph that is not k-edge-connected, and names a smallest cut.
pub(crate) fn require_connectivity(graph: &Graph, k: u32) -> Result<(), Error> {
    let Some(cut) = cuts::smallest_cut(graph.shape(), k as usize) else { return Ok(()) };
    let side = graph.vertex_names(&cut.side);
    let fault = match cut.edges.len() {
        0 => format!("no edge joins {side} to the rest, a cut of 0 edges"),
        size => format!(
            "a smallest cut has {}, {}, and separates {side} from the rest",
            words::count(size, "edge"),
            graph.edge_names(&cut.edges)
        ),
    };
    Err(Error::Connectivity { k, cut, message: format!("The graph is not {k}-edge-connected: {fault}.") })
}

pub(crate) fn why_nothing(graph: &Graph) -> Option<String> {
    (graph.vertex_count() < 2).then(|| "With fewer than two vertices there is nothing to connect.".to_owned())
}

/// A k-edge-connected spanning subgraph that grew from a tree.
pub(crate) struct Subgraph {
    pub k: u32,
    pub tree: Vec<EdgeId>,
    pub edges: Vec<EdgeId>,
    pub iterations: u32,
}

impl Subgraph {
    /// Reports the last step and checks the result. The ratio is promised only in expectation, so no run can check it.
    pub async fn conclude(self, graph: &Graph, mut checks: Vec<Check>, tracer: &Tracer) -> Outcome {
        let (Self { k, tree, edges, iterations }, lightest_tree) =
            (self, spanning_tree::lightest_with(graph, &[]));
        let weight = graph.total_weight(&edges);
        let lower_bound =
            graph.total_weight(&lightest_tree).max(lower_bound::from_degrees(graph, k, &[])).min(weight);
        let summary = || {
            let (chosen, weight, bound) =
                (words::count(edges.len(), "edge"), words::number(weight), words::number(lower_bound));
            format!(
                "Done. The subgraph is {k}-edge-connected, with {chosen} and weight {weight}. No such subgraph weighs less than {bound}."
            )
        };
        tracer.step(RETURN, || (Event::Done, summary())).await;
        checks.insert(0, design::edge_connected(graph.shape(), &edges, k));
        Outcome {
            remark: why_nothing(graph),
            tree: Some(tree),
            edges: Some(edges),
            weight: Some(weight),
            lower_bound: Some(lower_bound),
            iterations: Some(iterations),
            checks,
            ..Outcome::default()
        }
    }
}

/// Refuses a graph whose weights cannot be costs.
pub(crate) fn require_costs(graph: &Graph) -> Result<(), Error> {
    let mut total = 0.0;
    for edge in graph.shape().edges() {
        let weight = graph.weight(edge);
        total += weight;
        let fault = if !(0.0..f64::INFINITY).contains(&weight) {
            "This algorithm needs weights that are finite and not negative"
        } else if 0.0 < weight && weight < 1e-290 {
            "Dividing by that would overflow; make it 0, or scale the weights up"
        } else if total > 1e300 {
            "That takes the total past 1e300; scale the weights down"
        } else {
            continue;
        };
        let (name, weight) = (graph.edge_name(edge), words::number(weight));
        return Err(Error::Graph(format!("The edge {name} (index {edge}) has weight {weight}. {fault}.")));
    }
    Ok(())
}

/// H(n) = 1 + 1/2 + … + 1/n, and 1 for the empty graph.
fn harmonic(graph: &Graph) -> f64 {
    (1..=graph.vertex_count().max(1)).map(|term| 1.0 / term as f64).sum()
}
