//! What there is to say about something that the user points at or selects.

use super::{Role, Scene};
use crate::graph::EdgeId;
use crate::sparsify::flows;
use crate::trace::{Event, Sent, Step};
use crate::words;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The most related things that one description lists.
const MOST_LISTED: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", content = "index", rename_all = "kebab-case")]
pub(crate) enum Target {
    Vertex(u32),
    Edge(u32),
    Virtual(u32),
    Cycle(u32),
    Cut(u32),
    /// One of those in the round that is shown.
    Message(u32),
}

/// A step in which the thing took part.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Episode {
    pub position: usize,
    pub heading: String,
    pub narration: String,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Relative {
    label: String,
    target: Target,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Story {
    pub episodes: Vec<Episode>,
    /// The edges of a vertex, a walk or a cycle.
    edges: Vec<Relative>,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Caption {
    title: String,
    /// How it stands at the present step.
    pub status: String,
    /// What a vertex of a network knows, under headings.
    knowledge: Vec<(String, String)>,
}

impl Scene {
    /// A selection can outlive its graph or its run.
    pub fn has(&self, target: Target) -> bool {
        match target {
            Target::Vertex(vertex) => (vertex as usize) < self.graph.vertex_count(),
            Target::Edge(edge) => (edge as usize) < self.graph.edge_count(),
            Target::Virtual(link) => self.virtual_edge(link).is_some(),
            Target::Cut(index) => (index as usize) < self.cuts().len(),
            Target::Message(index) => (index as usize) < self.messages().len(),
            Target::Cycle(index) => !self.cycle(index).is_empty(),
        }
    }

    pub fn caption(&self, target: Target, weighted: bool) -> Caption {
        let graph = &self.graph;
        let (title, status) = match target {
            Target::Vertex(vertex) if self.is_ever(Role::Gone) => {
                let [now, at_first] = [
                    flows(graph, vertex, |edge| self.weight(edge)),
                    flows(graph, vertex, |edge| graph.weight(edge)),
                ]
                .map(|[entering, leaving]| words::number(entering + leaving));
                (graph.label(vertex).to_owned(), format!("Weighted degree {now}, at first {at_first}."))
            }
            Target::Vertex(vertex) => {
                (graph.label(vertex).to_owned(), format!("Degree {}.", graph.shape().degree(vertex)))
            }
            Target::Edge(edge) => {
                let weight = if weighted {
                    format!("Weight {}. ", words::number(graph.weight(edge)))
                } else {
                    String::new()
                };
                (
                    format!("Edge {}", graph.edge_name(edge)),
                    weight + &self.describe_ranges(edge).unwrap_or_else(|| self.status(edge)),
                )
            }
            Target::Virtual(link) => (
                format!("Virtual edge {}", graph.pair_name(self.ends(link))),
                format!("It stands for the walk {}.", graph.walk_name(self.ends(link)[0], self.walk(link))),
            ),
            Target::Cut(index) => {
                let (cut, state) = (
                    &self.cuts()[index as usize],
                    if self.is_covered(index) { "Covered" } else { "Uncovered" },
                );
                (
                    format!("Cut {}", index + 1),
                    format!("{state}. It separates {} from the rest.", graph.vertex_names(&cut.side)),
                )
            }
            Target::Message(index) => {
                let Sent { from, to, bits, text, .. } = &self.messages()[index as usize];
                (
                    format!("Message from {} to {}", graph.label(*from), graph.label(*to)),
                    format!("“{text}” ({bits} bits)."),
                )
            }
            Target::Cycle(index) => (
                format!("Cycle {}", index + 1),
                format!("{}, of length {}.", graph.cycle_name(self.cycle(index)), self.cycle(index).len()),
            ),
        };
        let knowledge = if let Target::Vertex(vertex) = target { self.knowledge(vertex) } else { Vec::new() };
        Caption { title, status, knowledge }
    }

    fn status(&self, edge: EdgeId) -> String {
        let tag = self.tag(edge);
        match self.role(edge) {
            Role::Carried => {
                return format!("In the walk of the virtual edge {}.", self.graph.pair_name(self.ends(tag)));
            }
            Role::InCycle => return format!("In cycle {}, of length {}.", tag + 1, self.cycle(tag).len()),
            Role::Plain if self.is_ever(Role::Gone) => "It has its original weight.",
            Role::Plain => "Not in use at this step.",
            Role::Leftover => "Left over.",
            Role::SetAside => "Set aside for now.",
            Role::Idle => "Out of play for now.",
            Role::Held => "In a cycle of the working graph.",
            Role::Tree if self.baseline().is_some() => {
                return format!(
                    "In the tree, and on {} so far.",
                    words::count(self.load_of(edge) as usize, "cycle")
                );
            }
            Role::Tree => "In the tree.",
            Role::Uncovered if self.is_about_cuts() => "Chosen, and in a cut that is still to be covered.",
            Role::Covered if self.is_about_cuts() => "Chosen, and in no cut that is still to be covered.",
            Role::Chosen => "In the best design found.",
            Role::Highway => "On a highway.",
            Role::Alarm => "Rightly flagged by its label.",
            Role::FalseAlarm => "Flagged by its label, but that is a false alarm.",
            Role::Uncovered => "A tree edge that nothing covers yet.",
            Role::Covered => "A tree edge, covered by an added edge.",
            Role::Bridge => "A bridge: it lies on no cycle.",
            Role::Candidate => "A candidate in this iteration.",
            Role::Added => "Added.",
            Role::Gone => "Dropped.",
            Role::Reweighted => {
                return format!("Sampling has made its weight {}.", words::number(self.weight(edge)));
            }
            Role::AwaitingCoin => "In a cycle that waits for its coin.",
        }
        .to_owned()
    }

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
                let parts = (1..)
                    .zip(&self.steps)
                    .filter_map(|(at, step)| Some(episode(at, self.part_of(edge, at, step)?)));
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
            _ => return None,
        };
        let outermost = self.steps[..position].iter().rfind(|earlier| earlier.depth == 0);
        Some(match outermost.and_then(|opening| opening.title.as_ref()) {
            Some(section) => format!("{section}: {part}"),
            None => part,
        })
    }
}
