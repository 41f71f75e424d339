//! Theorem 4 of Parter and Yogev: FasterLongerCycles first, then Liu, Sachdeva and Yu on what it leaves.
//!
//! The first half takes near-linear time and leaves n^(1+o(1)) edges. The second, which is slower for
//! each edge, then has only those to work on, and leaves O(n).

use super::faster_longer_cycles::{self, Fate};
use super::low_diameter::{self, Settings};
use super::{Promise, RETURN};
use crate::algorithms::recursion::branching::{EPSILON_BY_LOG, blocks_per_level};
use crate::graph::Graph;
use crate::trace::{Event, Line, Tracer, Work};
use crate::{Error, Options, Outcome, words};

const FIRST: Line = "First half: FasterLongerCycles, ε = 1/log log n";
const SECOND: Line = "Second half: low-diameter, on the leftover";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[
    &["DenseHybrid(G, ε, c)", FIRST],
    faster_longer_cycles::BODY,
    &[SECOND],
    low_diameter::BODY,
    &[RETURN],
    low_diameter::ROUTINES,
];

const WHY_NONE: &str = "The graph is too sparse for both halves: no virtual edge closed in the first, and the \
    second starts only above its limit on leftover edges.";

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let (k, settings) = (blocks_per_level(&graph, options, &EPSILON_BY_LOG), Settings::new(options));
    Ok(Box::pin(async move {
        let opening = || {
            let narration = "The fast algorithm goes first. Edges that it gives up on are only set aside, for the second half.";
            ("First half".to_owned(), Event::Phase, narration.to_owned())
        };
        let first_half = tracer.section(FIRST, opening).await;
        let (mut first, first_bound) =
            faster_longer_cycles::decompose(&graph, k, Fate::SetAside, &first_half).await;

        first.leftover.sort_unstable();
        let opening = || {
            let Promise(name, limit) = settings.leftover_promise(&graph);
            let prospect = if first.leftover.len() as f64 > limit {
                format!(
                    "That is more than {name} = {}, and the second half will get down to that.",
                    words::grouped(limit as usize)
                )
            } else {
                format!(
                    "The second half only gets down to {name} = {}, so it has nothing to do. It gets work only where \
                     the first uses many blocks on a dense graph.",
                    words::grouped(limit as usize)
                )
            };
            let narration = format!(
                "The first half put {} into {}, and set {} aside. {prospect}",
                words::count(graph.edge_count() - first.leftover.len(), "edge"),
                words::count(first.cycles.len(), "cycle"),
                words::grouped(first.leftover.len()),
            );
            ("Second half".to_owned(), Event::HandOver { edges: first.leftover.clone() }, narration)
        };
        let second_half = tracer.section(SECOND, opening).await;
        let (mut result, longest) =
            low_diameter::decompose(&graph, first.leftover, &settings, &second_half).await;
        result.cycles.splice(..0, first.cycles);

        let longest = longest.max(first_bound);
        let promises =
            [Promise("the greater of the two halves' bounds", longest), settings.leftover_promise(&graph)];
        result.conclude(&graph, &tracer, promises, WHY_NONE).await
    }))
}
