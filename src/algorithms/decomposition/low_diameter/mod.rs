//! Liu, Sachdeva and Yu's decomposition. This file is their Algorithm 2, the outer loop.
//!
//! It suffices to find many *vertex*-disjoint short cycles in a sparse graph of bounded degree. Such
//! cycles can be found in a contracted graph and unfolded again without colliding, which is what makes
//! the recursion work. It takes O(m·n^(1/(c+1))·500^c) time, for cycles of length O(log n)^c.

mod constants;
mod contraction;
mod graph_reduce;
mod low_diam_decomp;
mod naive_short_cycle;
mod narration;
mod pull_up;
mod short_cycle_decomp;
mod sparsify;
mod tree_split;
mod working;

pub(crate) use constants::{C, CONSTANTS, Settings};
pub(super) use short_cycle_decomp::ROUTINES;

use super::{Decomposition, Promise, RETURN};
use crate::algorithms::recursion::closing::{ClosedWalk, Closer};
use crate::graph::{EdgeId, Graph};
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};
use short_cycle_decomp::{FALL_BACK, Finder};
use working::Working;

const ROUND: Line = "while m > 20n:";
const SELECT: Line = "  take 20n edges";
const REDUCE: Line = "  split busy vertices into copies; call Find";
const REJOIN: Line = "  merge the copies again";
const EXTRACT: Line = "  take out Find's cycles";
const SIMPLIFY: Line = "    cut each where it meets itself";
const STOP: Line = "the remaining edges are left over";
pub(super) const BODY: &[Line] = &[ROUND, SELECT, REDUCE, REJOIN, EXTRACT, SIMPLIFY, STOP];
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&["LowDiameter(G, c)"], BODY, &[RETURN], ROUTINES];

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let settings = Settings::new(options);
    Ok(Box::pin(async move {
        let (result, longest) = decompose(&graph, graph.shape().edges().collect(), &settings, &tracer).await;
        let promises = [
            Promise("max(2 log 2n, 2D)·D^(c − 1), with D = 2·radius + 1", longest),
            settings.leftover_promise(&graph),
        ];
        let why_none = format!(
            "With these constants it may leave {} = {} edges over, so it does nothing on a graph with no more than that.",
            promises[1].0,
            words::number(promises[1].1),
        );
        result.conclude(&graph, &tracer, promises, &why_none).await
    }))
}

/// Decomposes the `remaining` edges, given in increasing order. Also returns a bound on the cycles' length.
pub(super) async fn decompose(
    graph: &Graph,
    mut remaining: Vec<EdgeId>,
    settings: &Settings,
    tracer: &Tracer,
) -> (Decomposition, f64) {
    let (n, preset) = (graph.vertex_count(), settings.constants.limit_name);
    let limit = settings.constants.density * n;
    let mut finder = Finder::new(settings, 2 * n);
    let mut closer = Closer::new(graph, SIMPLIFY);
    let mut is_used = vec![false; graph.edge_count()];
    // The first `limit` of the remaining edges are in `chosen`, so a round costs O(n) and not O(m).
    let mut waiting = remaining.split_off(limit.min(remaining.len())).into_iter();
    let mut chosen = remaining;
    let mut round = 0;
    tracer.count(chosen.len() + waiting.len());
    while waiting.len() > 0 {
        round += 1;
        let opening = || {
            let edges = words::count(chosen.len() + waiting.len(), "edge");
            let narration = format!(
                "Round {round}: {edges} remain, more than {preset} = {}. {}",
                words::grouped(limit),
                settings.constants.notice
            );
            (format!("Round {round}"), Event::Iteration, narration)
        };
        let tracer = tracer.section(ROUND, opening).await;
        let narration = || {
            format!(
                "Any {} edges will do. A round works on those alone, so it is quick however dense the graph is.",
                words::grouped(limit)
            )
        };
        tracer.step(SELECT, || (Event::Subgraph { edges: chosen.clone() }, narration())).await;

        let before = closer.cycles.len();
        for cycle in disjoint_cycles(graph, &chosen, &mut finder, &tracer).await {
            let walk = ClosedWalk { start: graph.shape().start_of(&cycle), edges: &cycle, replaces: &cycle };
            closer
                .close(walk, EXTRACT, || "A cycle of Find's comes back to the real graph".to_owned(), &tracer)
                .await;
        }
        closer.cycles[before..].iter().flatten().for_each(|&edge| is_used[edge as usize] = true);
        tracer.count(chosen.len());
        chosen.retain(|&edge| !is_used[edge as usize]);
        chosen.extend(waiting.by_ref().take(limit - chosen.len()));
    }
    let reason = format!(
        "No more than {preset} = {} edges remain, which is all that the algorithm promises",
        words::grouped(limit)
    );
    super::leave_over(&chosen, STOP, &reason, tracer).await;
    (Decomposition { cycles: closer.cycles, leftover: chosen }, finder.length_bound())
}

/// Closed trails in the real graph that share no edge; at least one, since there are more than 2n edges.
async fn disjoint_cycles(
    graph: &Graph,
    edges: &[EdgeId],
    finder: &mut Finder<'_>,
    tracer: &Tracer,
) -> Vec<Vec<EdgeId>> {
    let (reduced, origins) = graph_reduce::graph_reduce(graph.shape(), edges);
    tracer.count(2 * edges.len());
    let describe = || {
        let busy: Vec<_> = origins
            .chunk_by(|a, b| a == b)
            .filter(|copies| copies.len() > 1)
            .map(|copies| copies[0])
            .collect();
        let most = graph_reduce::degree_limit(graph.shape(), edges);
        let narration = match busy.len() {
            0 => format!("No degree is above {most}, the mean rounded up, so none needs splitting."),
            _ => format!(
                "{} {} a degree above {most}, the mean rounded up, and {} into copies. Now a cycle through a vertex blocks no more edges than that.",
                graph.vertex_names(&busy),
                words::agree(busy.len(), "has", "have"),
                words::agree(busy.len(), "splits", "split"),
            ),
        };
        (
            Event::Split { origins: origins.clone(), edges: edges.to_vec(), ends: reduced.all_ends() },
            narration,
        )
    };
    tracer.step(REDUCE, describe).await;

    let mut cycles = finder.find(reduced, 2.0 * graph.vertex_count() as f64, 1, tracer).await;
    let narration =
        || format!("The copies merge again. Find came back with {}.", words::count(cycles.len(), "cycle"));
    tracer.step(REJOIN, || (Event::Rejoin, narration())).await;
    if cycles.is_empty() {
        let whole = Working::new(graph.vertex_count(), edges.iter().map(|&edge| (edge, graph.ends(edge))));
        let reason =
            "Splitting left the graph too sparse for Find, so the naive search runs on the unsplit edges";
        cycles = naive_short_cycle::naive_short_cycle(&whole, FALL_BACK, reason, tracer).await;
    }
    cycles
}

#[cfg(test)]
mod tests;
