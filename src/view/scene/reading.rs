//! What shared parts of the picture read from the steps of one problem.

use super::Scene;
use super::ledger::{Cells, Column};
use super::state::Register;
use crate::graph::{Cut, EdgeId};
use crate::trace::{Event, Segment, Sent};

impl Scene {
    /// A label or a charge that is written on the edge.
    pub fn note(&self, edge: EdgeId) -> Option<&str> {
        self.notes
            .get((self.ledger.shown.get(Column::EdgeNote, edge) as usize).checked_sub(1)?)
            .map(String::as_str)
    }

    /// At the step that is shown.
    pub fn has_notes(&self) -> bool {
        self.ledger.shown.nonzero(Column::EdgeNote).next().is_some()
    }

    /// The cuts that were last listed.
    pub fn cuts(&self) -> &[Cut] {
        match self.remembered(Register::CutsStep) {
            Some(Event::Cuts { cuts, .. }) => cuts,
            _ => &[],
        }
    }

    pub fn is_covered(&self, cut: u32) -> bool {
        self.ledger.shown.get(Column::CutIsCovered, cut) != 0
    }

    /// Those formed so far.
    pub fn segments(&self) -> impl Iterator<Item = &Segment> {
        let formed = self.segments.iter().take_while(|&&position| position <= self.position());
        formed.filter_map(|&position| match self.event_at(position)? {
            Event::Segment { segment } => Some(segment),
            _ => None,
        })
    }

    /// Those of the round that is shown.
    pub fn messages(&self) -> &[Sent] {
        match self.event() {
            Some(Event::Round { messages, .. }) => messages,
            _ => &[],
        }
    }

    pub fn weight_in(&self, cells: &Cells, edge: EdgeId) -> f64 {
        f64::from_bits(self.graph.weight(edge).to_bits() ^ cells.get_wide(Column::EdgeWeight, edge))
    }

    /// The weight that `edge` has at the step that is shown.
    pub fn weight(&self, edge: EdgeId) -> f64 {
        self.weight_in(&self.ledger.shown, edge)
    }
}
