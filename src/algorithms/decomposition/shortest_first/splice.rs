//! Trading a stretch of a cycle for a longer path of set-aside edges.
//!
//! ```text
//!   p ┄┄ · ┄┄ · ┄┄ q          p ── · ── · ── q
//!   ├──────────────┤          ├┄┄┄┄┄┄┄┄┄┄┄┄┄┄┤
//!   ╰────── r ─────╯          ╰────── r ─────╯
//! ```
//!
//! Where the path is part of a cycle that is too long, that cycle gets shorter each time.

use super::state::State;
use crate::graph::{EdgeId, NONE, VertexId};
use crate::trace::{Event, Line, Tracer};
use crate::words;

/// How many vertices the search for a path may visit, and how many cycles at each are considered.
const MOST_TRIED: usize = 256;

pub(super) struct Splice {
    pub cycle: u32,
    ends: [VertexId; 2],
    /// From the first end to the second.
    path: Vec<EdgeId>,
    /// The stretch of the cycle that stays, from the second end to the first.
    kept: Vec<EdgeId>,
}

/// A way to shrink the pool.
pub(super) enum Change {
    Cycle(Vec<EdgeId>),
    Splice(Splice),
}

impl State<'_> {
    pub(super) fn change_near(&mut self, vertex: VertexId) -> Option<Change> {
        self.short_cycle_near(vertex, self.longest, |_| true)
            .map(Change::Cycle)
            .or_else(|| self.best_splice(vertex).map(Change::Splice))
    }

    /// The splice that gains most, among those whose path starts at `from`.
    fn best_splice(&mut self, from: VertexId) -> Option<Splice> {
        if self.pool.degree(from) == 0 {
            return None;
        }
        let longest_path = self.search.explore(&self.pool, from, self.longest - 1, MOST_TRIED);
        let shape = self.graph.shape();
        let (mut best, mut greatest_gain) = (None, 0);
        // Each cycle through `from` leaves it by two edges, and is followed once from each.
        for first in shape
            .incidences(from)
            .iter()
            .map(|each| each.edge)
            .filter(|&edge| self.cycle_of[edge as usize] != NONE)
            .take(MOST_TRIED)
        {
            // A path gains only over a stretch that is shorter than itself.
            let longest_stretch = longest_path.saturating_sub(greatest_gain + 1);
            if longest_stretch == 0 {
                break;
            }
            let cycle = self.cycle_of[first as usize];
            let mut at = from;
            for (released, edge) in (1..=longest_stretch).zip(self.round_from(cycle, from, first)) {
                at = shape.opposite(edge, at);
                let (added, length) = (self.search.depth(at), self.cycles[cycle as usize].len() as u32);
                if added != NONE
                    && added > released + greatest_gain
                    && length - released + added <= self.longest
                {
                    (best, greatest_gain) = (Some((cycle, first, released, at)), added - released);
                }
            }
        }
        let (cycle, first, released, to) = best?;
        let kept = self.round_from(cycle, from, first).skip(released as usize).collect();
        Some(Splice { cycle, ends: [from, to], path: self.search.path([from, to]), kept })
    }

    /// The edges of a cycle, once round from its vertex `from`, beginning with `first`.
    fn round_from(&self, cycle: u32, from: VertexId, first: EdgeId) -> impl Iterator<Item = EdgeId> {
        let (shape, edges) = (self.graph.shape(), &self.cycles[cycle as usize]);
        let place = edges.iter().position(|&edge| edge == first).expect("the edge is on its cycle");
        let runs_forwards =
            shape.ends(edges[(place + 1) % edges.len()]).contains(&shape.opposite(first, from));
        let stride = if runs_forwards { 1 } else { edges.len() - 1 };
        (0..edges.len()).map(move |count| edges[(place + count * stride) % edges.len()])
    }

    /// The simple cycles that the path and the kept stretch form.
    pub(super) fn replacements(&mut self, Splice { ends, path, kept, .. }: Splice) -> Vec<Vec<EdgeId>> {
        self.splitter.split(ends[0], &[path, kept].concat())
    }

    pub(super) async fn apply(&mut self, splice: Splice, line: Line, tracer: &Tracer) {
        let Splice { cycle, ends, path, kept } = &splice;
        let (graph, old) = (self.graph, self.withdraw(*cycle));
        let describe = || {
            let released: Vec<EdgeId> = old.iter().copied().filter(|edge| !kept.contains(edge)).collect();
            let narration = format!(
                "The set-aside path {} meets the cycle {} at both ends. Its {} go in and {} out, which leaves {} fewer set aside.",
                graph.walk_name(ends[0], path),
                graph.cycle_name(&old),
                words::count(path.len(), "edge"),
                released.len(),
                path.len() - released.len(),
            );
            (Event::Splice { cycle: old.clone(), path: path.clone(), released }, narration)
        };
        tracer.step(line, describe).await;
        for new in self.replacements(splice) {
            self.keep(new, line, "takes the old cycle's place", tracer).await;
        }
    }
}
