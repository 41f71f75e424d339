//! Algorithm 6, NaiveShortCycle: the naive decomposition, but a cycle takes its vertices with it.

use super::working::{Cycles, Working};
use crate::algorithms::decomposition::naive::Core;
use crate::graph::Search;
use crate::trace::{Event, Line, Tracer};
use crate::words;

const NAIVE: Line = "Search naively: while edges remain:";
const PEEL: Line = "  drop vertices of degree ≤ 2, until none is left";
const SEARCH: Line = "  search breadth first until two branches meet";
const TAKE: Line = "  keep that cycle; delete its vertices";
pub(super) const LINES: [Line; 4] = [NAIVE, PEEL, SEARCH, TAKE];

/// `reason` is a sentence, without its full stop, on why the search is called at `line`.
pub(super) async fn naive_short_cycle(graph: &Working, line: Line, reason: &str, outer: &Tracer) -> Cycles {
    let opening =
        || ("Naive search".to_owned(), Event::Subgraph { edges: graph.real.clone() }, format!("{reason}."));
    let tracer = outer.inner().section(line, opening).await;
    let (mut core, mut search) = (Core::new(&graph.shape, outer), Search::new(&graph.shape));
    let mut cycles = Vec::new();
    loop {
        while let Some((vertices, edges)) = core.peel() {
            let describe = || {
                let narration = format!(
                    "{} of degree at most 2 {}, with {}.",
                    words::count(vertices.len(), "vertex"),
                    words::agree(vertices.len(), "is dropped", "are dropped"),
                    words::count(edges.len(), "edge"),
                );
                (Event::Leftover { edges: graph.to_real(edges), replaces: vec![], vertices }, narration)
            };
            tracer.step(PEEL, describe).await;
        }
        let Some(closing) = core.search(&mut search) else { break };
        let describe = || {
            let edges = graph.to_real(search.tree());
            let narration = format!(
                "Every remaining degree is 3 or more. A search runs into itself after {}.",
                words::count(edges.len() + 1, "vertex")
            );
            (Event::Search { root: search.root(), edges, closing: graph.real[closing as usize] }, narration)
        };
        tracer.step(SEARCH, describe).await;

        let (cycle, mut deleted) = (search.cycle_of(closing), Vec::new());
        for vertex in cycle.iter().flat_map(|&edge| graph.shape.ends(edge)) {
            core.isolate(vertex, |edge| deleted.push(edge));
        }
        let cycle = graph.to_real(cycle);
        let describe = || {
            let narration = format!(
                "That closes a cycle of length {}. No later cycle may touch it, so its vertices go, with {}.",
                cycle.len(),
                words::count(deleted.len() - cycle.len(), "other edge"),
            );
            (Event::Cycle { edges: cycle.clone(), replaces: graph.to_real(deleted) }, narration)
        };
        tracer.step(TAKE, describe).await;
        cycles.push(cycle);
    }
    let narration =
        || format!("The naive search has found {}, sharing no vertex.", words::count(cycles.len(), "cycle"));
    outer.step(line, || (Event::DisjointCycles { cycles: cycles.clone() }, narration())).await;
    cycles
}
