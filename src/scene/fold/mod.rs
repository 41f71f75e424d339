//! What each kind of step does to the scene.

mod cuts;
mod cycles;
mod design;
mod working;

pub(super) use working::Frame;

use super::ledger::Column;
use super::{Mark, Register, Role, Scene, Staging};
use crate::graph::EdgeId;
use crate::trace::{Event, Step};

impl Scene {
    /// Records one more step. What is shown stays as it is.
    pub fn record(&mut self, step: Step) {
        self.stagings.push(self.staging());
        self.fold_sampling(&step.event);
        match &step.event {
            Event::Iteration => self.ledger.bump(Register::Iterations, 1),
            Event::Bridges { edges } => self.cast(edges, Role::Bridge, 0),
            Event::Done => {
                if self.staging() != Staging::Beside {
                    self.restage(Staging::Home);
                }
                self.ledger.set_register(Register::RetiredCycles, 0);
                self.forget_groups();
                // The result is about the whole graph, and dropped vertices may lie on its cycles.
                let vertices = self.graph.shape().vertices();
                let dropped: Vec<_> =
                    vertices.filter(|&vertex| self.ledger.latest.mark(vertex) == Mark::Dropped).collect();
                self.ledger.mark(&dropped, Mark::Plain);
                if self.is_charged() {
                    self.graph.shape().edges().for_each(|edge| self.ledger.set(Column::EdgeNote, edge, 0));
                }
            }
            event => {
                self.fold_cycles(event);
                self.fold_working(event);
                self.fold_design(event);
                self.fold_cuts(event);
                self.fold_traffic(event);
            }
        }
        // Iterations that add nothing have no step of their own, but the next step's level counts them.
        if matches!(step.event, Event::Candidates { .. } | Event::Waiting { .. } | Event::Active { .. })
            && !self.is_network()
        {
            self.ledger.set_register(Register::Iterations, step.level);
        }
        self.ledger.end_step();
        self.outline.record(&step, self.recording(), self.staging(), &self.blocks);
        let position = self.recording();
        self.firsts.entry(std::mem::discriminant(&step.event)).or_insert(position);
        self.steps.push(step);
    }

    /// The position of the step that is being recorded.
    pub(super) fn recording(&self) -> usize {
        self.steps.len() + 1
    }

    fn staging(&self) -> Staging {
        self.stagings[self.stagings.len() - 1]
    }

    fn restage(&mut self, staging: Staging) {
        let position = self.recording();
        self.stagings[position] = staging;
    }

    fn remember(&mut self, register: Register) {
        self.ledger.set_register(register, self.recording() as u32);
    }

    pub(super) fn cast(&mut self, edges: &[EdgeId], role: Role, tag: u32) {
        self.roles_used[role as usize] |= !edges.is_empty();
        self.ledger.cast(edges, role, tag);
    }

    /// Those of `edges` that have `role` so far.
    fn playing(&self, edges: impl IntoIterator<Item = EdgeId>, role: Role) -> Vec<EdgeId> {
        edges.into_iter().filter(|&edge| self.ledger.latest.role(edge) == role).collect()
    }
}
