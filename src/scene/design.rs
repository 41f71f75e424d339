//! What a scene of a design algorithm can be asked.

use super::ledger::Column;
use super::{Register, Role, Scene};
use crate::augment::segments;
use crate::graph::{Cut, EdgeId};
use crate::trace::Event;
use crate::{Segment, words};

/// What the edges that cover a tree edge are called, by how many of their ends lie in its segment.
pub(crate) const RANGES: [&str; 3] = ["long-range", "mid-range", "short-range"];

impl Scene {
    /// A label or a charge that is written on the edge.
    pub fn note(&self, edge: EdgeId) -> Option<&str> {
        self.notes
            .get((self.ledger.shown.get(Column::EdgeNote, edge) as usize).checked_sub(1)?)
            .map(String::as_str)
    }

    pub fn has_notes(&self) -> bool {
        !self.notes.is_empty()
    }

    /// Whether what is covered in this run are cuts, and not tree edges.
    pub fn is_about_cuts(&self) -> bool {
        self.ever(|event| matches!(event, Event::Cuts { .. } | Event::SharedLabels { .. }))
    }

    /// Whether tree edges are charged at some time in this run.
    pub fn is_charged(&self) -> bool {
        self.ever(|event| matches!(event, Event::Charges { .. }))
    }

    /// Whether edges are chosen in part at some time in this run.
    pub fn is_relaxed(&self) -> bool {
        self.ever(|event| matches!(event, Event::Relaxation { .. }))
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
        formed.filter_map(|&position| match &self.steps[position - 1].event {
            Event::Segment { segment } => Some(segment),
            _ => None,
        })
    }

    pub fn has_segments(&self) -> bool {
        !self.segments.is_empty()
    }

    /// For a tree edge whose segment is formed, the edges that cover it, in the order of [`RANGES`].
    pub fn ranges(&self, edge: EdgeId) -> Option<[Vec<EdgeId>; 3]> {
        let segment = self.segments().find(|segment| segment.edges.contains(&edge))?;
        // A network goes on to add edges while its segments are on show.
        let is_in_tree =
            |&edge: &EdgeId| !matches!(self.role(edge), Role::Plain | Role::Candidate | Role::Added);
        let tree: Vec<_> = self.graph.shape().edges().filter(is_in_tree).collect();
        Some(segments::ranges(&self.graph, &tree, segment, edge))
    }

    pub(super) fn describe_ranges(&self, edge: EdgeId) -> Option<String> {
        let [long, mid, short] = self.ranges(edge)?.map(|edges| words::grouped(edges.len()));
        Some(format!(
            "The edges that cover it: {short} short-range (both ends in its segment), {mid} mid-range (one end) and {long} long-range (neither)."
        ))
    }
}
