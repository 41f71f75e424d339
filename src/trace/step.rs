use super::Event;
use serde::Serialize;
use tsify::Tsify;

/// One thing that an algorithm did.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Step {
    /// What happened, in the algorithm's terms.
    #[serde(flatten)]
    // Naming the type makes the TypeScript an intersection; an interface cannot extend a union.
    #[tsify(type = "(Event)")]
    pub event: Event,
    /// The index of the line in the algorithm's `pseudocode`.
    pub line: u32,
    /// The recursion level or iteration, counted from 1; 0 outside any.
    pub level: u32,
    /// How many sections enclose this step.
    pub depth: u32,
    /// Present if this step opens a section: the deeper steps that follow it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub title: Option<String>,
    /// What happened and why, with this graph's names and numbers.
    pub narration: String,
}
