//! The working graphs of a scene, and the groups of vertices that are tinted in place.

use super::Scene;
use super::block_tree::BlockId;
use super::ledger::Column;
use super::overlay::{Grouping, Nodes, Overlay, OverlayId, piece_letter};
use super::state::{Placement, Register};
use crate::graph::EdgeId;
use crate::trace::{Event, Group, Segment, block_number, child_path};
use std::borrow::Cow;

impl Scene {
    pub fn add_overlay(&mut self, nodes: Nodes, edges: &[EdgeId], ends: &[[u32; 2]]) -> OverlayId {
        let (node_count, contractions) = match &nodes {
            Nodes::Copies(origins) => (origins.len() as u32, 0),
            Nodes::Pieces { parent, grouping } => {
                (self.groups(*grouping).len() as u32, self.overlay(*parent).contractions + 1)
            }
        };
        let first_node = self.overlays.last().map_or(0, |last| last.first_node + last.node_count);
        self.overlays.push(Overlay {
            nodes,
            edges: edges.to_vec(),
            all_ends: ends.to_vec(),
            lanes: Default::default(),
            first_node,
            node_count,
            contractions,
        });
        self.overlays.len() - 1
    }

    pub fn overlay(&self, id: OverlayId) -> &Overlay {
        &self.overlays[id]
    }

    pub fn is_deleted(&self, overlay: &Overlay, node: u32) -> bool {
        self.ledger.shown.get(Column::NodeIsDeleted, overlay.first_node + node) != 0
    }

    /// The clusters or pieces of a grouping, counted from 1; none for 0.
    pub fn groups(&self, grouping: u32) -> &[Group] {
        match self.grouping(grouping).map(|(_, event)| event) {
            Some(
                Event::Clusters { clusters: groups, .. }
                | Event::Pieces { pieces: groups, .. }
                | Event::Fragments { fragments: groups, .. },
            ) => groups,
            _ => &[],
        }
    }

    fn grouping(&self, grouping: u32) -> Option<(&Grouping, &Event)> {
        let grouping = self.groupings.get((grouping as usize).checked_sub(1)?)?;
        Some((grouping, self.event_at(grouping.position)?))
    }

    fn segment_patch<'a>(&self, tint: usize, segment: &'a Segment) -> Patch<'a> {
        // Its ends are shared with other segments, so they stay untinted unless it has no other vertex.
        let mut vertices: Vec<_> = segment.edges.iter().flat_map(|&edge| self.graph.ends(edge)).collect();
        vertices.retain(|&vertex| {
            vertex != segment.root && (vertex != segment.descendant || segment.edges.len() == 1)
        });
        vertices.dedup();
        Patch { vertices: vertices.into(), tree: &segment.edges, tint, name: format!("S{}", tint + 1) }
    }

    /// The regions to show on `overlay`, or on the real graph.
    pub fn patches<'a>(&'a self, overlay: Option<OverlayId>) -> Vec<Patch<'a>> {
        let of_block = |id: BlockId| {
            let block = self.blocks.get(id);
            let tint = block.path.last().map_or(0, |&index| index as usize);
            Patch {
                vertices: (&block.vertices).into(),
                tree: &block.subtree,
                tint,
                name: format!("Block {}", block_number(&block.path)),
            }
        };
        match self.placement_at(self.position()) {
            Placement::Subtrees => return self.blocks.leaves(self.position()).map(of_block).collect(),
            Placement::Subtree(id) => {
                let parts = self.blocks.children(id, self.position());
                return if parts.is_empty() { id..id + 1 } else { parts }.map(of_block).collect();
            }
            _ => {}
        }
        let number = self.register(Register::Grouping);
        if number == 0 {
            return self
                .segments()
                .enumerate()
                .map(|(tint, segment)| self.segment_patch(tint, segment))
                .collect();
        }
        let Some((_, event)) = self.grouping(number).filter(|(grouping, _)| grouping.overlay == overlay)
        else {
            return Vec::new();
        };
        if let Event::Blocks { path, blocks, subtrees } = event.innermost() {
            let patch = |(tint, block): (usize, &'a Vec<u32>)| Patch {
                vertices: block.into(),
                tree: &subtrees[tint],
                tint,
                name: format!("Block {}", block_number(&child_path(path, tint as u32))),
            };
            return blocks.iter().enumerate().map(patch).collect();
        }
        let kind = match event {
            Event::Pieces { .. } => {
                piece_letter(overlay.map_or(0, |id| self.overlay(id).contractions) + 1).to_string()
            }
            Event::Fragments { .. } => "Fragment ".to_owned(),
            _ => "Cluster ".to_owned(),
        };
        let groups = self.groups(number).iter().enumerate();
        groups
            .map(|(tint, group)| Patch {
                vertices: (&group.vertices).into(),
                tree: &group.tree,
                tint,
                name: format!("{kind}{}", tint + 1),
            })
            .collect()
    }
}

/// A tinted region that follows a tree.
pub(crate) struct Patch<'a> {
    pub vertices: Cow<'a, [u32]>,
    pub tree: &'a [EdgeId],
    pub tint: usize,
    pub name: String,
}
