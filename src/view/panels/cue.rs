//! A step named by what happens in it, so that the name survives steps being added before it.

use crate::trace::Step;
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
        Some(StepName { kind: step.event.kind(), level: step.level, nth: self.ordinals[position - 1] })
    }

    /// The positions of the steps of any of these `kinds`, on one `level` or on all.
    pub fn positions_of(&self, kinds: &[String], level: Option<u32>) -> Vec<u32> {
        let firsts = self.firsts.iter().filter_map(|&position| self.event_at(position));
        let wanted: Vec<_> =
            firsts.filter(|event| kinds.contains(&event.kind())).map(std::mem::discriminant).collect();
        let fits = |step: &Step| {
            wanted.contains(&std::mem::discriminant(&step.event))
                && level.is_none_or(|level| level == step.level)
        };
        (1..).zip(self.steps()).filter(|(_, step)| fits(step)).map(|(position, _)| position).collect()
    }
}
