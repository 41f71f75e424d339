//! What the design algorithms ask of a graph.

use crate::graph::{Graph, cuts};
use crate::{Error, words};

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
        return Err(graph.bad_weight(edge, fault));
    }
    Ok(())
}
