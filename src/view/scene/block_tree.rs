use crate::graph::{EdgeId, LongList, VertexId};
use std::ops::Range;

pub(crate) type BlockId = usize;

pub(crate) struct Block {
    pub path: Vec<u32>,
    pub parent: BlockId,
    pub vertices: Vec<VertexId>,
    /// Its edges, where blocks are subtrees.
    pub subtree: Vec<EdgeId>,
    /// Empty unless the block is ever split.
    pub children: Range<BlockId>,
    /// The position of the step that splits it.
    pub split_at: usize,
}

/// Every block of a run's recursion. The first is the root, and its own parent.
#[derive(Default)]
pub(crate) struct BlockTree(LongList<Block>);

impl BlockTree {
    pub fn get(&self, id: BlockId) -> &Block {
        &self.0[id]
    }

    /// The parts of block `id` after `position` steps: none until it is split.
    pub fn children(&self, id: BlockId, position: usize) -> Range<BlockId> {
        let block = self.get(id);
        if block.split_at <= position { block.children.clone() } else { 0..0 }
    }

    /// The blocks from a child of the root down to `id`.
    pub fn lineage(&self, id: BlockId) -> Vec<BlockId> {
        let upwards = std::iter::successors(Some(id), |&id| Some(self.get(id).parent));
        let mut lineage: Vec<_> = upwards.take_while(|&id| id != 0).collect();
        lineage.reverse();
        lineage
    }

    /// The blocks that exist and are not split after `position` steps.
    pub fn leaves(&self, position: usize) -> impl Iterator<Item = BlockId> {
        let is_leaf = move |&id: &BlockId| {
            self.get(self.get(id).parent).split_at <= position && position < self.get(id).split_at
        };
        (1..self.0.len()).filter(is_leaf)
    }

    pub fn find(&self, path: &[u32]) -> BlockId {
        path.iter().fold(0, |id, &index| self.get(id).children.start + index as usize)
    }

    /// Records that the block at `path` splits into `parts`, and returns its id.
    pub fn split(
        &mut self,
        path: &[u32],
        parts: &[Vec<VertexId>],
        subtrees: &[Vec<EdgeId>],
        position: usize,
    ) -> BlockId {
        let leaf = |path, parent, vertices, subtree| Block {
            path,
            parent,
            vertices,
            subtree,
            children: 0..0,
            split_at: usize::MAX,
        };
        if self.0.is_empty() {
            // Subtrees can share a vertex.
            let mut all = parts.concat();
            all.sort_unstable();
            all.dedup();
            self.0.push(leaf(Vec::new(), 0, all, Vec::new()));
        }
        let (id, first) = (self.find(path), self.0.len());
        for (index, part) in parts.iter().enumerate() {
            let subtree = subtrees.get(index).cloned().unwrap_or_default();
            self.0.push(leaf(crate::trace::child_path(path, index as u32), id, part.clone(), subtree));
        }
        (self.0[id].children, self.0[id].split_at) = (first..first + parts.len(), position);
        id
    }
}
