//! Algorithm 6, NaiveShortCycle: the naive decomposition, but a cycle takes its vertices with it.

use super::working::Working;
use crate::algorithms::decomposition::naive::Core;
use crate::graph::{EdgeId, Search};

pub(super) fn naive_short_cycle(graph: &Working) -> Vec<Vec<EdgeId>> {
    let (mut core, mut search) = (Core::new(&graph.shape), Search::new(&graph.shape));
    let mut cycles = Vec::new();
    loop {
        while core.peel().is_some() {}
        let Some(closing) = core.search(&mut search) else { return cycles };
        let cycle = search.cycle_of(closing);
        for vertex in cycle.iter().flat_map(|&edge| graph.shape.ends(edge)) {
            core.isolate(vertex, |_| {});
        }
        cycles.push(graph.to_real(cycle));
    }
}
