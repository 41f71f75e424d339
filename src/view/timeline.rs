use super::congest::baseline::Baseline;
use super::meaning::Query;
use super::scene::Scene;
use super::steps::consult;
use crate::algorithms::cover::cycle_cover::shallow_forest;
use crate::algorithms::network_design::task::{self, EXISTING};
use crate::analysis::detours::Detours;
use crate::analysis::figures::figures;
use crate::analysis::result_columns::result_columns;
use crate::catalog::{Output, Run};
use crate::formats::EdgeColumn;
use crate::graph::{Error, Graph};
use crate::trace::{Event, Outcome, Step};
use crate::{Options, catalog};
use std::cell::OnceCell;
use std::task::Poll;

/// A run that is recorded into a scene a few steps at a time.
pub(crate) struct Timeline {
    /// As it was given. In the scene's own, existing edges weigh nothing.
    pub graph: Graph,
    pub scene: Scene,
    run: Option<Run>,
    /// The last step of a run by messages waits here for the baseline that it is set against.
    ending: Option<(Step, Baseline)>,
    outcome: Option<Outcome>,
    /// For a finished cover, the fundamental cycles and its own.
    pub(super) detours: OnceCell<[Option<Detours>; 2]>,
}

impl Timeline {
    pub fn idle(graph: Graph) -> Self {
        Self {
            scene: Scene::new(graph.clone()),
            graph,
            run: None,
            ending: None,
            outcome: None,
            detours: OnceCell::new(),
        }
    }

    pub fn new(graph: Graph, id: &str, options: &Options) -> Result<Self, Error> {
        let run = Run::new(&graph, id, options)?;
        let (mut scene, algorithm) = (Scene::new(graph.clone()), catalog::find(id)?);
        scene.algorithm = Some(algorithm);
        if algorithm.options.contains(&EXISTING)
            && let Some((costs, existing)) = task::costs(&graph, options)?
        {
            (scene.graph, scene.existing) = (costs, Some(existing));
        }
        if scene.gives(Output::Cover) {
            let shape = scene.graph.shape();
            let loads = shallow_forest(shape).fundamental_loads(shape);
            (scene.greatest_load, scene.baseline) = (loads.iter().copied().max().unwrap_or(0), Some(loads));
        }
        Ok(Self { graph, scene, run: Some(run), ending: None, outcome: None, detours: OnceCell::new() })
    }

    /// Records steps for as long as `has_time` says so. Returns whether any are still to come.
    pub fn record(&mut self, mut has_time: impl FnMut() -> bool) -> bool {
        while let Some(run) = &mut self.run
            && has_time()
        {
            if let Some((mut step, mut baseline)) = self.ending.take() {
                match baseline.poll_verdict(&mut self.scene) {
                    Poll::Ready(verdict) => {
                        step.narration = format!("{} {verdict}", step.narration);
                        self.add(step);
                    }
                    Poll::Pending => self.ending = Some((step, baseline)),
                }
                continue;
            }
            match run.poll_step() {
                Poll::Ready(Some(step)) if step.event == Event::Done => match Baseline::beside(&self.scene) {
                    Some(baseline) => self.ending = Some((step, baseline)),
                    None => self.add(step),
                },
                Poll::Ready(Some(step)) => self.add(step),
                Poll::Ready(None) => self.finish(),
                Poll::Pending => {}
            }
        }
        self.scene.steps.release();
        self.run.is_some()
    }

    fn add(&mut self, step: Step) {
        self.scene.record(step, |scene, step| consult(step, Query::Change(scene)));
    }

    /// Runs whatever is left without recording it.
    pub fn finish(&mut self) {
        if let Some(run) = self.run.take() {
            self.outcome = Some(run.into_outcome());
        }
    }

    /// Those of the outcome, once there is one.
    pub fn figures(&self) -> Vec<(&'static str, String)> {
        self.outcome()
            .zip(self.scene.algorithm)
            .map_or_else(Vec::new, |(outcome, algorithm)| figures(outcome, algorithm.profile.output))
    }

    pub fn result_columns(&self) -> Vec<EdgeColumn> {
        self.outcome().zip(self.scene.algorithm).map_or_else(Vec::new, |(outcome, algorithm)| {
            result_columns(outcome, algorithm.profile.output, self.graph.edge_count())
        })
    }

    /// Known once every step is recorded.
    pub fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }
}
