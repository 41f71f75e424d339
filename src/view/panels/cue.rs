//! A step named by what happens in it, so that the name survives steps being added before it.

use crate::view::scene::Scene;
use serde::Serialize;
use tsify::Tsify;

/// The `nth` step of a kind on a level, counted from 1.
#[derive(Serialize, Tsify)]
pub(crate) struct StepName {
    #[tsify(type = "Step[\"kind\"]")]
    kind: String,
    level: u32,
    nth: u32,
}

impl Scene {
    pub fn name_of_step(&self, position: usize) -> Option<StepName> {
        let step = self.step_at(position)?;
        Some(StepName {
            kind: step.event.kind().name(),
            level: step.level,
            nth: self.steps.ordinal(position)?,
        })
    }

    /// The positions of the steps of any of these `kinds`, on one `level` or on all.
    pub fn positions_of(&self, kinds: &[String], level: Option<u32>) -> Vec<u32> {
        let occurring = self.steps.firsts().iter().map(|first| first.0);
        let wanted: Vec<_> = occurring.filter(|kind| kinds.contains(&kind.name())).collect();
        let fits = |kind, own| wanted.contains(&kind) && level.is_none_or(|level| level == own);
        self.steps.scan(1..usize::MAX, &fits).map(|(position, _)| position as u32).collect()
    }
}
