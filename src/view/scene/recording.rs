//! The changes that a step can make to the scene while it is recorded.

use super::Scene;
use super::ledger::Column;
use super::logs::{VirtualEdge, Withheld};
use super::overlay::Grouping;
use super::state::{Placement, Register, Role};
use crate::graph::{EdgeId, NONE, VertexId};
use crate::trace::Step;

impl Scene {
    /// Records one more step, which makes its `change`. What is shown stays as it is.
    pub fn record(&mut self, step: Step, change: impl FnOnce(&mut Self, &Step)) {
        let position = self.recording();
        let gains = |scene: &Self| {
            [Register::Cycles, Register::AddedEdges].map(|each| scene.ledger.latest.register(each) as usize)
        };
        let before = gains(self);
        change(self, &step);
        self.ledger.end_step();
        let after = gains(self);
        self.outline.record(
            &step,
            position,
            [after[0] - before[0], after[1].saturating_sub(before[1])],
            self.placement(),
            &self.blocks,
        );
        self.steps.push(step);
    }

    /// The position of the step that is being recorded.
    pub fn recording(&self) -> usize {
        self.steps.len() + 1
    }

    pub fn placement(&self) -> Placement {
        self.placements[self.placements.len() - 1].1
    }

    pub fn place(&mut self, placement: Placement) {
        if placement != self.placement() {
            self.placements.push((self.recording(), placement));
        }
    }

    pub fn remember(&mut self, register: Register) {
        self.ledger.set_register(register, self.recording() as u32);
    }

    pub fn set_role(&mut self, edges: &[EdgeId], role: Role, tag: u32) {
        self.roles_used[role as usize] |= !edges.is_empty();
        self.ledger.set_role(edges, role, tag);
    }

    /// Those of `edges` that have `role` so far.
    pub fn with_role(&self, edges: impl IntoIterator<Item = EdgeId>, role: Role) -> Vec<EdgeId> {
        edges.into_iter().filter(|&edge| self.ledger.latest.role(edge) == role).collect()
    }

    pub fn add_virtual(&mut self, ends: [VertexId; 2]) {
        self.virtuals.push(VirtualEdge { ends, made_at: self.recording() });
        // It must lie in one piece to be read quickly, so it grows by a quarter where it would double.
        let used_at = &mut self.virtuals_used_at;
        if used_at.len() == used_at.capacity() {
            used_at.reserve_exact(used_at.len() / 4 + 16);
        }
        used_at.push(NONE);
    }

    pub fn annotate(&mut self, edge: EdgeId, note: String) {
        self.notes.push(note);
        self.ledger.set(Column::EdgeNote, edge, self.notes.len() as u32);
    }

    pub fn withheld(&mut self) -> &mut Withheld {
        self.withheld.last_mut().expect("the real graph is never left")
    }

    /// Gives `edges` a role until the subroutine that is running ends.
    pub fn lend_role(&mut self, edges: &[EdgeId], role: Role) {
        self.set_role(edges, role, 0);
        self.withheld().lent.extend(edges);
    }

    /// Ends a subroutine, and says whether it had touched any edge.
    pub fn return_roles(&mut self) -> bool {
        let lent = std::mem::take(&mut self.withheld().lent);
        self.set_role(&lent, Role::Plain, 0);
        !lent.is_empty()
    }

    pub fn group(&mut self) {
        self.groupings.push(Grouping { position: self.recording(), overlay: self.placement().overlay() });
        self.ledger.set_register(Register::Grouping, self.groupings.len() as u32);
    }

    pub fn forget_groups(&mut self) {
        self.ledger.set_register(Register::Grouping, 0);
        let cut = std::mem::take(&mut self.withheld().cut);
        self.set_role(&self.with_role(cut, Role::Idle), Role::Plain, 0);
    }

    pub fn retire_cycles(&mut self) {
        self.ledger.set_register(Register::RetiredCycles, self.cycles.len() as u32);
    }

    pub fn load(&mut self, cycle: &[EdgeId]) {
        for &edge in cycle {
            let load = self.ledger.latest.get(Column::EdgeLoad, edge) + 1;
            self.ledger.set(Column::EdgeLoad, edge, load);
            self.ledger.bump(Register::LoadedEdges, i32::from(load == 1));
            self.ledger.set_register(
                Register::Congestion,
                load.max(self.ledger.latest.register(Register::Congestion)),
            );
            self.greatest_load = self.greatest_load.max(load);
        }
    }
}
