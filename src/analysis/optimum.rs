//! How far a design algorithm's result is from the best one.

use crate::algorithms::network_design::task::EXISTING;
use crate::algorithms::network_design::{K, Task, best_design};
use crate::catalog::{self, Optimum, Run};
use crate::graph::{EdgeId, Graph};
use crate::{Error, Options, Outcome, words};
use serde::Serialize;
use tsify::Tsify;

/// The best answer to one question, set against the result.
#[derive(Serialize, Tsify)]
pub(crate) struct Rival {
    /// What it is the best of.
    pub title: String,
    pub verdict: String,
    /// Its whole network.
    pub edges: Vec<u32>,
}

/// Runs the algorithm and then `best-design`. An augmentation has two rivals: one that keeps its tree, and one that need not.
pub(crate) fn compare(
    graph: &Graph,
    id: &str,
    options: &Options,
    mut progress: impl FnMut(f64),
) -> Result<Vec<Rival>, Error> {
    let outcome = Run::new(graph, id, options)?.into_outcome();
    let (Some(optimum), Some(weight)) = (catalog::find(id)?.profile.optimum, outcome.weight) else {
        return Err(Error::Options(format!("{id} has no weight to compare.")));
    };
    let k = match optimum {
        Optimum::Augmentation => 2,
        Optimum::Connectivity(k) => k,
        Optimum::ChosenConnectivity => options.number(&K) as u32,
    };
    // With existing edges, even none, bridges and components are taken as they are.
    let mut search = |existing: Vec<EdgeId>| {
        let task = Task::new(graph, k, &Options::new().with(EXISTING.name, existing))?;
        Ok::<_, Error>(best_design::finish(&task, &mut progress))
    };
    let subgraph = format!("The lightest {k}-edge-connected subgraph");
    if let (Some(added), Some(edges)) = (&outcome.added, &outcome.edges) {
        let existing = edges.iter().copied().filter(|edge| !added.contains(edge)).collect();
        return Ok(vec![rival("The cheapest new links", ["cost", "These"], search(existing)?, weight)]);
    }
    if optimum != Optimum::Augmentation {
        return Ok(vec![rival(&subgraph, ["weighs", "This one"], search(Vec::new())?, weight)]);
    }
    let tree = outcome.tree.unwrap_or_default();
    let whole = weight + graph.total_weight(&tree);
    Ok(vec![
        rival("The cheapest additions to this tree", ["cost", "These"], search(tree)?, weight),
        rival(
            &format!("{subgraph}, on any tree,"),
            ["weighs", "This tree with its additions"],
            search(Vec::new())?,
            whole,
        ),
    ])
}

fn rival(title: &str, [verb, own]: [&str; 2], best: Outcome, weight: f64) -> Rival {
    let [found, bound] = [best.weight, best.lower_bound].map(Option::unwrap_or_default);
    let (is, more) = if verb == "cost" { ("cost", "more") } else { ("is", "heavier") };
    let [shown, least, own_weight] = [found, bound, weight].map(words::number);
    let verdict = if best.optimal != Some(true) {
        let (low, high) = (words::excess(weight, found), words::excess(weight, bound));
        format!("{verb} between {least} and {shown}. {own}, at {own_weight}, {is} {low} to {high} {more}.")
    } else if weight <= found * (1.0 + 1e-9) {
        format!("{verb} {shown}. {own} {is} no {more}.")
    } else {
        format!("{verb} {shown}. {own}, at {own_weight}, {is} {} {more}.", words::excess(weight, found))
    };
    Rival { title: title.to_owned(), verdict, edges: best.edges.unwrap_or_default() }
}
