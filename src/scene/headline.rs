//! A few words for a step whose news is a title or a figure, and not a change to the graph.

use super::{Register, Role, Scene, Sum};
use crate::trace::Event;
use crate::words;

impl Scene {
    pub fn headline(&self) -> Option<String> {
        let step = self.step()?;
        let chance = |probability: f64| words::power_of_two(libm::ilogb(probability));
        Some(match &step.event {
            // These sections open with the picture's own account of them.
            Event::Blocks { .. } | Event::LastBlock { .. } | Event::Bucket { .. } => return None,
            Event::Done => format!("Done: {}", self.result_in_brief()),
            Event::Waiting { probability, .. } => format!("None active; p is now {}", chance(*probability)),
            Event::Active { edges, probability } => {
                format!("{} active, with p = {}", words::grouped(edges.len()), chance(*probability))
            }
            Event::Relaxation { lower_bound, .. } => format!("Lower bound: {}", words::number(*lower_bound)),
            Event::Charges { lower_bound, .. } if *lower_bound > 0.0 => {
                format!("No augmentation under {}", words::number(*lower_bound))
            }
            Event::Branch { .. } => format!("Case {}", self.register(Register::Branches)),
            Event::Pruned => "Case closed".to_owned(),
            Event::Remark if self.register(Register::RelaxationStep) > 0 => "More demands".to_owned(),
            Event::Remark => {
                format!("Line {}: computing on {}", step.line, words::count(self.edges_kept(), "edge"))
            }
            _ => format!("Starting: {}", step.title.as_ref()?.replace(": ", ", ")),
        })
    }

    fn result_in_brief(&self) -> String {
        let counted = |register, noun| words::count(self.register(register) as usize, noun);
        let cycles = self.cycle_count();
        if self.is_network() {
            counted(Register::Rounds, "round")
        } else if self.baseline().is_some() {
            format!("{}, congestion {}", words::count(cycles, "cycle"), self.register(Register::Congestion))
        } else if cycles + self.count(Role::Leftover) > 0 {
            let leftover = words::count(self.count(Role::Leftover), "edge");
            format!("{}, {leftover} left over", words::count(cycles, "cycle"))
        } else if self.has_segments() {
            words::count(self.segments().count(), "segment")
        } else if self.count(Role::Chosen) > 0 {
            format!("weight {}", words::number(self.sum(Sum::AddedWeight).max(0.0)))
        } else if self.ever(|event| matches!(event, Event::Labels { .. } | Event::Xor { .. })) {
            format!("{} flagged", counted(Register::Alarms, "group"))
        } else if self.ever(|event| {
            matches!(event, Event::Tree { .. } | Event::TreeEdge { .. } | Event::SpanningTree { .. })
        }) {
            format!("{} added to the tree", counted(Register::AddedEdges, "edge"))
        } else {
            format!("{} kept", words::count(self.edges_kept(), "edge"))
        }
    }
}
