//! A run's sections, as a tree that grows while it is recorded.

use super::block_tree::{BlockId, BlockTree};
use super::state::Placement;
use crate::trace::{Event, Step};
use rustc_hash::FxHashMap;

pub(crate) struct Section {
    pub title: String,
    pub is_outermost: bool,
    pub position: usize,
    /// The position of the first step after it.
    pub end: usize,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    /// The cycles that were found, and the edges that were added, inside it.
    pub cycles: usize,
    pub added: usize,
    pub block: Option<BlockId>,
    pub is_level: bool,
}

#[derive(Default)]
pub(crate) struct Outline {
    pub sections: Vec<Section>,
    pub roots: Vec<usize>,
    /// The sections that enclose the last step, by depth.
    open: Vec<usize>,
    of_block: FxHashMap<BlockId, usize>,
}

impl Outline {
    /// The step has found so many `cycles` and `added` so many edges.
    pub fn record(
        &mut self,
        step: &Step,
        position: usize,
        [cycles, added]: [usize; 2],
        placement: Placement,
        blocks: &BlockTree,
    ) {
        for closed in self.open.drain(self.open.len().min(step.depth as usize)..) {
            self.sections[closed].end = position;
        }
        for &enclosing in &self.open {
            self.sections[enclosing].cycles += cycles;
            self.sections[enclosing].added += added;
        }
        let Some(title) = step.title.clone() else { return };
        let id = self.sections.len();
        let block = match placement {
            Placement::Focus(block) | Placement::Subtree(block) => Some(block),
            _ => None,
        };
        // Blocks hang from the block that they came from, although they are worked on level by level.
        let outside_levels = self.open.iter().copied().rfind(|&open| !self.sections[open].is_level);
        let parent =
            block.and_then(|block| self.of_block.get(&blocks.get(block).parent).copied()).or(outside_levels);
        let is_level = step.event == Event::Level;
        if !is_level {
            parent.map_or(&mut self.roots, |parent| &mut self.sections[parent].children).push(id);
        }
        self.of_block.extend(block.map(|block| (block, id)));
        self.open.push(id);
        self.sections.push(Section {
            title,
            is_outermost: step.depth == 0,
            position,
            end: usize::MAX,
            parent,
            children: Vec::new(),
            cycles: 0,
            added: 0,
            block,
            is_level,
        });
    }
}
