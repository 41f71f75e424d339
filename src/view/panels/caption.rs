//! How what the user points at stands at the step that is shown.

use crate::algorithms::sparsify::flows;
use crate::catalog::Output;
use crate::graph::EdgeId;
use crate::trace::Sent;
use crate::view::congest::traffic::knowledge;
use crate::view::network_design::skeleton::describe_ranges;
use crate::view::scene::{Role, Scene, Target};
use crate::words;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Caption {
    title: String,
    /// How it stands at the present step.
    pub status: String,
    /// What a vertex of a network knows, under headings.
    knowledge: Vec<(String, String)>,
}

impl Scene {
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
                let weight = if weighted && !self.is_built(edge) {
                    format!("Weight {}. ", words::number(graph.weight(edge)))
                } else {
                    String::new()
                };
                (
                    format!("Edge {}", graph.edge_name(edge)),
                    weight + &describe_ranges(self, edge).unwrap_or_else(|| self.status(edge)),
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
        let knowledge =
            if let Target::Vertex(vertex) = target { knowledge(self, vertex) } else { Vec::new() };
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
            Role::Plain if self.is_built(edge) => "An existing link.",
            Role::Built => "An existing link.",
            Role::Plain => "Not in use at this step.",
            Role::Leftover => "Left over.",
            Role::SetAside => "Set aside for now.",
            Role::Idle => "Out of play for now.",
            Role::Held => "In a cycle of the working graph.",
            Role::Tree if self.gives(Output::Cover) => {
                return format!(
                    "In the tree, and on {} so far.",
                    words::count(self.load_of(edge) as usize, "cycle")
                );
            }
            Role::Tree => "In the tree.",
            Role::Uncovered if self.gives(Output::CutCover) => {
                "Chosen, and in a cut that is still to be covered."
            }
            Role::Covered if self.gives(Output::CutCover) => {
                "Chosen, and in no cut that is still to be covered."
            }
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
}
