//! Which vertices each subgraph holds, for edges such as `{a b} -- {c d}`.

use crate::Error;
use crate::formats::read::limits::{MOST_EDGES, check_count};
use crate::graph::VertexId;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

/// A subgraph is a stretch of one list of mentions, so that closing it costs nothing.
#[derive(Default)]
pub struct Members {
    mentions: Vec<VertexId>,
    /// A subgraph with a name may be opened again.
    named: FxHashMap<String, Vec<Range<usize>>>,
    work: u64,
}

impl Members {
    pub fn mention(&mut self, vertex: VertexId) -> Result<(), Error> {
        self.mentions.push(vertex);
        self.spend(1)
    }

    pub fn start(&self) -> usize {
        self.mentions.len()
    }

    pub fn close(&mut self, name: Option<&str>, start: usize) {
        if let Some(name) = name.filter(|_| start < self.mentions.len()) {
            self.named.entry(name.to_owned()).or_default().push(start..self.mentions.len());
        }
    }

    /// The distinct vertices of the subgraph that has just closed.
    pub fn of(&mut self, name: Option<&str>, start: usize) -> Result<Vec<VertexId>, Error> {
        let named = name.and_then(|name| self.named.get(name)).cloned();
        let stretches = named.unwrap_or_else(|| std::iter::once(start..self.mentions.len()).collect());
        self.spend(stretches.iter().map(|stretch| stretch.len() as u64).sum())?;
        let mut seen = FxHashSet::default();
        let all = stretches.into_iter().flat_map(|stretch| &self.mentions[stretch]);
        Ok(all.copied().filter(|&vertex| seen.insert(vertex)).collect())
    }

    fn spend(&mut self, mentions: u64) -> Result<(), Error> {
        self.work += mentions;
        check_count(self.work, 5 * MOST_EDGES, "subgraph member")
    }
}
