//! Cuts a subtree into edge-disjoint subtrees that hold about equally many ends of the edges to cover.

use crate::graph::{Forest, NONE, VertexId};

/// A subtree, parents first. It has the edge above each of its vertices but the first.
pub(super) type Subtree = Vec<VertexId>;

/// Cuts subtrees of one forest. It keeps its arrays, so that a cut costs only the size of the subtree.
pub(super) struct Cutter<'a> {
    forest: &'a Forest,
    /// For each vertex, the weight that hangs from it and is in no block yet, and that weight's group.
    open: Vec<(u32, u32)>,
    /// For each vertex, the group of the edge above it; `NONE` if no block needs that edge.
    above: Vec<u32>,
    owner: Vec<u32>,
    /// The group that each group was merged into, or itself.
    merged: Vec<u32>,
}

impl<'a> Cutter<'a> {
    pub fn new(forest: &'a Forest) -> Self {
        let none = vec![NONE; forest.vertex_count()];
        Self {
            forest,
            open: vec![(0, NONE); none.len()],
            above: none.clone(),
            owner: none,
            merged: Vec::new(),
        }
    }

    /// The block of the last cut that has the edges at `vertex`. Blocks can share a vertex, but only one owns it.
    pub fn owner(&self, vertex: VertexId) -> u32 {
        self.owner[vertex as usize]
    }

    /// Cuts `subtree` from the leaves up, closing a block whenever it has gathered `quota` of the `ends`.
    ///
    /// A vertex with that many by itself is a block of its own. Every other block has fewer than twice `quota`.
    pub fn cut(
        &mut self,
        subtree: &[VertexId],
        ends: impl Iterator<Item = VertexId>,
        quota: u32,
    ) -> Vec<Subtree> {
        // `owner` counts each vertex's ends until the vertex is reached.
        for &vertex in subtree {
            (self.open[vertex as usize], self.owner[vertex as usize]) = ((0, NONE), 0);
        }
        ends.for_each(|end| self.owner[end as usize] += 1);
        self.merged.clear();
        let mut tops: Vec<(u32, VertexId)> = Vec::new();
        for &vertex in subtree.iter().rev() {
            let weight = std::mem::replace(&mut self.owner[vertex as usize], NONE);
            if weight > 0 {
                let group = self.merged.len() as u32;
                self.merged.push(group);
                self.owner[vertex as usize] = group;
                if weight >= quota {
                    tops.push((group, vertex));
                } else {
                    self.gather(vertex, (weight, group), quota, &mut tops);
                }
            }
            let (weight, group) = self.open[vertex as usize];
            self.above[vertex as usize] = group;
            if weight > 0 && vertex == subtree[0] {
                tops.push((group, vertex));
            } else if weight > 0 {
                self.gather(self.forest.parent(vertex), (weight, group), quota, &mut tops);
            }
        }
        self.collect(subtree, &tops)
    }

    fn gather(
        &mut self,
        vertex: VertexId,
        (weight, group): (u32, u32),
        quota: u32,
        tops: &mut Vec<(u32, VertexId)>,
    ) {
        let (held, other) = self.open[vertex as usize];
        // The older group survives, so following `merged` always leads to lesser numbers.
        let kept = group.min(other);
        if other != NONE {
            self.merged[group.max(other) as usize] = kept;
        }
        self.open[vertex as usize] = if held + weight < quota { (held + weight, kept) } else { (0, NONE) };
        if held + weight >= quota {
            tops.push((kept, vertex));
        }
    }

    /// Numbers the blocks in the order in which they closed, and lists their vertices.
    fn collect(&mut self, subtree: &[VertexId], tops: &[(u32, VertexId)]) -> Vec<Subtree> {
        let mut block_of = vec![NONE; self.merged.len()];
        (0..).zip(tops).for_each(|(block, &(group, _))| block_of[group as usize] = block);
        for (group, &into) in self.merged.iter().enumerate() {
            block_of[group] = block_of[into as usize];
        }
        let mut blocks: Vec<Subtree> = tops.iter().map(|&(_, top)| vec![top]).collect();
        for &vertex in subtree {
            let owner = &mut self.owner[vertex as usize];
            *owner = block_of.get(*owner as usize).copied().unwrap_or(NONE);
            if let Some(&block) =
                block_of.get(self.above[vertex as usize] as usize).filter(|_| vertex != subtree[0])
            {
                blocks[block as usize].push(vertex);
            }
        }
        blocks
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;
    use crate::graph::samples::random_tree;

    #[test]
    fn blocks_are_balanced_connected_and_share_no_edge() {
        let mut random = Random::new(3);
        for _ in 0..1000 {
            let tree = random_tree(&mut random, 40);
            let forest = Forest::breadth_first(&tree, |_| true);
            let ends: Vec<_> =
                (0..1 + random.below(80)).map(|_| random.below(tree.vertex_count() as u32)).collect();
            let quota = 1 + random.below(12);
            let mut cutter = Cutter::new(&forest);
            let blocks = cutter.cut(&forest.trees()[0], ends.iter().copied(), quota);

            let mut lower_ends: Vec<_> = blocks.iter().flat_map(|block| &block[1..]).collect();
            lower_ends.sort_unstable();
            assert!(lower_ends.windows(2).all(|pair| pair[0] != pair[1]));
            assert!(ends.iter().all(|&end| blocks[cutter.owner(end) as usize].contains(&end)));
            for (index, block) in (0..).zip(&blocks) {
                assert!((1..block.len()).all(|place| block[..place].contains(&forest.parent(block[place]))));
                let weight = ends.iter().filter(|&&end| cutter.owner(end) == index).count() as u32;
                assert!(weight < 2 * quota || block.len() == 1);
                assert!(weight >= quota || index as usize == blocks.len() - 1);
            }
        }
    }
}
