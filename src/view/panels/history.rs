//! What happens to one edge, walk or cycle in the course of a run.

use crate::graph::EdgeId;
use crate::view::meaning::{Part, Query};
use crate::view::scene::{Scene, Target};
use crate::view::steps::consult;
use serde::Serialize;
use tsify::Tsify;

/// The most entries, and the most edges, that a history lists.
const MOST_LISTED: usize = 200;

/// A step in which the thing took part.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct HistoryEntry {
    position: usize,
    pub heading: String,
    narration: String,
}

#[derive(Debug, Serialize, Tsify)]
struct Relative {
    label: String,
    target: Target,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct TargetHistory {
    pub entries: Vec<HistoryEntry>,
    /// The edges of a vertex, a walk or a cycle.
    edges: Vec<Relative>,
}

impl Scene {
    /// Covers the whole run, including steps that are not shown yet.
    pub fn history(&self, target: Target) -> TargetHistory {
        let entry = |position: usize, heading: String| HistoryEntry {
            position,
            heading,
            narration: self.step_at(position).map(|step| step.narration.clone()).unwrap_or_default(),
        };
        let (entries, edges): (Vec<HistoryEntry>, Vec<EdgeId>) = match target {
            Target::Vertex(vertex) => {
                let mut edges: Vec<_> =
                    self.graph.shape().incidences(vertex).iter().map(|each| each.edge).collect();
                edges.dedup();
                (Vec::new(), edges)
            }
            Target::Edge(edge) => {
                let mut section = None;
                let parts = self.steps.scan(1..usize::MAX, &|_, _| true).filter_map(|(at, step)| {
                    if step.depth == 0 {
                        section = step.title.clone();
                    }
                    let mut found = None;
                    consult(&step, Query::Part(Part { scene: self, edge, position: at }, &mut found));
                    let part = found?;
                    Some((at, section.as_ref().map(|section| format!("{section}: {part}")).unwrap_or(part)))
                });
                let mut entries: Vec<_> = parts.collect();
                // A long history loses its middle, never its end.
                if entries.len() > MOST_LISTED {
                    entries.drain(MOST_LISTED / 2..entries.len() - MOST_LISTED / 2);
                }
                (entries.into_iter().map(|(at, heading)| entry(at, heading)).collect(), Vec::new())
            }
            Target::Virtual(link) => {
                let made = self.virtual_edge(link).map(|each| entry(each.made_at, "Made".to_owned()));
                (made.into_iter().collect(), self.walk(link).to_vec())
            }
            Target::Message(_) => (Vec::new(), Vec::new()),
            Target::Cut(index) => (Vec::new(), self.cuts()[index as usize].edges.clone()),
            Target::Cycle(index) => {
                (vec![entry(self.cycles[index as usize], "Found".to_owned())], self.cycle(index).to_vec())
            }
        };
        let relative = |edge| Relative { label: self.graph.edge_name(edge), target: Target::Edge(edge) };
        TargetHistory { entries, edges: edges.into_iter().take(MOST_LISTED).map(relative).collect() }
    }
}
