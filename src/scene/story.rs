//! What happens to one edge, walk or cycle in the course of a run.

use super::Scene;
use super::inspect::Target;
use crate::graph::EdgeId;
use crate::trace::{Event, Step};
use crate::words;
use serde::Serialize;
use tsify::Tsify;

/// The most episodes, and the most edges, that a story lists.
const MOST_LISTED: usize = 200;

/// A step in which the thing took part.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Episode {
    position: usize,
    pub(super) heading: String,
    narration: String,
}

#[derive(Debug, Serialize, Tsify)]
struct Relative {
    label: String,
    target: Target,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Story {
    pub(super) episodes: Vec<Episode>,
    /// The edges of a vertex, a walk or a cycle.
    edges: Vec<Relative>,
}

impl Scene {
    /// Covers the whole run, including steps that are not shown yet.
    pub fn story(&self, target: Target) -> Story {
        let episode = |position: usize, heading: String| Episode {
            position,
            heading,
            narration: self.steps[position - 1].narration.clone(),
        };
        let (episodes, edges): (Vec<Episode>, Vec<EdgeId>) = match target {
            Target::Vertex(vertex) => {
                let mut edges: Vec<_> =
                    self.graph.shape().incidences(vertex).iter().map(|each| each.edge).collect();
                edges.dedup();
                (Vec::new(), edges)
            }
            Target::Edge(edge) => {
                let mut section = None;
                let parts = (1..).zip(&self.steps).filter_map(|(at, step)| {
                    if step.depth == 0 {
                        section = step.title.as_ref();
                    }
                    let part = self.part_of(edge, at, step)?;
                    Some(episode(at, section.map(|section| format!("{section}: {part}")).unwrap_or(part)))
                });
                let mut episodes: Vec<Episode> = parts.collect();
                // A long story loses its middle, never its end.
                if episodes.len() > MOST_LISTED {
                    episodes.drain(MOST_LISTED / 2..episodes.len() - MOST_LISTED / 2);
                }
                (episodes, Vec::new())
            }
            Target::Virtual(link) => {
                let made = self.virtual_edge(link).map(|each| episode(each.made_at, "Made".to_owned()));
                (made.into_iter().collect(), self.walk(link).to_vec())
            }
            Target::Message(_) => (Vec::new(), Vec::new()),
            Target::Cut(index) => (Vec::new(), self.cuts()[index as usize].edges.clone()),
            Target::Cycle(index) => {
                (vec![episode(self.cycles[index as usize], "Found".to_owned())], self.cycle(index).to_vec())
            }
        };
        let relative = |edge| Relative { label: self.graph.edge_name(edge), target: Target::Edge(edge) };
        Story { episodes, edges: edges.into_iter().take(MOST_LISTED).map(relative).collect() }
    }

    /// The part that `edge` plays in `step`, if any.
    fn part_of(&self, edge: EdgeId, position: usize, step: &Step) -> Option<String> {
        let among = |edges: &[EdgeId], part: &str| edges.contains(&edge).then(|| part.to_owned());
        let part = match &step.event {
            Event::VirtualEdge { ends, walk, .. } if walk.contains(&edge) => {
                format!("Carried by the virtual edge {}", self.graph.pair_name(*ends))
            }
            Event::Cycle { edges, .. } if edges.contains(&edge) => {
                format!("In cycle {}", self.cycles.partition_point(|&found| found <= position))
            }
            Event::ClosedWalk { edges, .. } => among(edges, "In a closed walk")?,
            Event::Leftover { edges, .. } => among(edges, "Left over")?,
            Event::SetAside { edges, released, .. } => {
                among(edges, "Set aside").or_else(|| among(released, "Back in"))?
            }
            Event::HandOver { edges } => among(edges, "Handed over")?,
            Event::Splice { path, released, .. } => {
                among(path, "Spliced in").or_else(|| among(released, "Spliced out"))?
            }
            Event::CoverTree { edges, .. } => among(edges, "In the tree")?,
            Event::Matching { paths, .. } => {
                paths.iter().find_map(|path| among(path, "On a matching path"))?
            }
            Event::Cover { cycles } => cycles.iter().find_map(|cycle| among(cycle, "In the cover"))?,
            Event::Clusters { cut, .. } => among(cut, "Cut by the clusters")?,
            Event::Thinned { edges } | Event::EulerTours { edges, .. } => among(edges, "Thinned out")?,
            Event::DisjointCycles { cycles } => {
                cycles.iter().find_map(|cycle| among(cycle, "In a cycle of the working graph"))?
            }
            Event::PullUp { cycles } => {
                cycles.iter().find_map(|cycle| among(cycle, "In an unfolded cycle"))?
            }
            Event::TreeEdge { edge: grown } => among(&[*grown], "Joins the tree")?,
            Event::Active { edges, .. } => among(edges, "Active")?,
            Event::Alarm { edges, .. } => among(edges, "Flagged")?,
            Event::Xor { edge: labelled, .. } => among(&[*labelled], "Labelled")?,
            Event::Segment { segment } => among(&segment.edges, "In a segment")?,
            Event::Exchange { added, removed } => {
                among(added, "Taken in").or_else(|| among(removed, "Dropped"))?
            }
            Event::Charges { charges, .. } if step.level == 0 => {
                format!(
                    "Its share of the lower bound is {}",
                    words::number(charges.iter().find(|each| each.edge == edge)?.cost)
                )
            }
            Event::Charges { charges, .. } => {
                format!("Charged {}", words::number(charges.iter().find(|each| each.edge == edge)?.cost))
            }
            Event::Tree { edges } => among(edges, "In the tree to augment")?,
            Event::Bridges { edges } => among(edges, "Set aside as a bridge")?,
            Event::Candidates { candidates } => {
                candidates.iter().find(|each| each.edge == edge).map(|_| "A candidate".to_owned())?
            }
            Event::Votes { votes } => {
                let vote = votes.iter().find(|vote| vote.tree_edge == edge)?;
                format!("Votes for {}", self.graph.edge_name(vote.candidate))
            }
            Event::Tally { candidate, joins, .. } => {
                among(&[*candidate], if *joins { "Joins" } else { "Stays out" })?
            }
            Event::Rejected { edges } => among(edges, "Stays out")?,
            Event::Added { edges } => among(edges, "Added")?,
            Event::Covered { edges } => among(edges, "Covered")?,
            Event::Protected { edges } => among(edges, "Protected")?,
            Event::Coin { cycle: edges, weights, .. } | Event::Sampled { edges, weights } => {
                match weights[edges.iter().position(|&each| each == edge)?] {
                    0.0 => "Dropped".to_owned(),
                    weight => format!("Its weight becomes {}", words::number(weight)),
                }
            }
            _ => return None,
        };
        Some(part)
    }
}
