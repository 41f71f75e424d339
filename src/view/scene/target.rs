//! What the user can point at or select.

use super::Scene;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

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

/// What a question is about, to be marked in the picture.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub(crate) struct Subject {
    pub links: Vec<u32>,
    pub vertices: Vec<u32>,
}

impl Subject {
    pub fn links(links: &[u32]) -> Self {
        Self { links: links.to_vec(), vertices: Vec::new() }
    }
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
}
