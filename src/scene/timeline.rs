use super::{Scene, Trial};
use crate::augment::spanning_tree;
use crate::catalog::{self, Algorithm};
use crate::graph::EdgeId;
use crate::{Error, Graph, Options, Outcome, Run};
use std::task::Poll;

/// A run that is recorded into a scene a few steps at a time.
pub(crate) struct Timeline {
    pub scene: Scene,
    /// `None` while the graph is shown with no algorithm at work on it.
    pub algorithm: Option<&'static Algorithm>,
    run: Option<Run>,
    outcome: Option<Outcome>,
}

impl Timeline {
    pub fn idle(graph: Graph) -> Self {
        Self { scene: Scene::new(graph), algorithm: None, run: None, outcome: None }
    }

    pub fn new(graph: Graph, id: &str, options: &Options) -> Result<Self, Error> {
        let run = Run::new(&graph, id, options)?;
        Ok(Self { algorithm: Some(catalog::find(id)?), run: Some(run), ..Self::idle(graph) })
    }

    /// Records steps for as long as `has_time` says so. Returns whether any are still to come.
    pub fn record(&mut self, mut has_time: impl FnMut() -> bool) -> bool {
        while let Some(run) = &mut self.run
            && has_time()
        {
            match run.poll_step() {
                Poll::Ready(Some(step)) => self.scene.record(step),
                Poll::Ready(None) => self.finish(),
                Poll::Pending => {}
            }
        }
        self.run.is_some()
    }

    /// Runs whatever is left without recording it.
    pub fn finish(&mut self) {
        if let Some(mut run) = self.run.take() {
            self.outcome = Some(run.finish().clone());
        }
    }

    /// For a finished design, its tree (or the minimum one) and its whole network after `failed` edges are lost.
    pub fn trials(&self, failed: &[EdgeId]) -> Option<[Trial; 2]> {
        let (graph, outcome) = (&self.scene.graph, self.outcome.as_ref()?);
        let mut network = [outcome.edges.as_deref()?, outcome.tree.as_deref().unwrap_or_default()].concat();
        network.sort_unstable();
        network.dedup();
        let tree = outcome.tree.clone().unwrap_or_else(|| spanning_tree::lightest_with(graph, &[]));
        Some([tree, network].map(|edges| Trial::new(graph, &edges, failed)))
    }

    /// Known once every step is recorded.
    pub fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }
}
