use crate::graph::{EdgeId, Forest, LongList, Multigraph, VertexId};

/// A real edge, or a virtual one if it is not below the graph's edge count.
pub(crate) type Link = u32;

/// A walk from `ends[0]` along `parts[0]`, by the tree path to `parts[1]` if they do not meet, and on to `ends[1]`.
struct Join {
    ends: [VertexId; 2],
    parts: [Link; 2],
    /// The other end of each part.
    joints: [VertexId; 2],
}

/// The walks behind virtual edges, as a tree of concatenations, so that joining two copies nothing.
pub(crate) struct Walks<'a> {
    shape: &'a Multigraph,
    forest: Option<&'a Forest>,
    /// The number of the first virtual edge.
    first: usize,
    joins: LongList<Join>,
}

impl<'a> Walks<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        Self { shape, forest: None, first: shape.edge_count(), joins: LongList::default() }
    }

    /// Walks whose two parts may be joined through `forest`, numbered on from `earlier` virtual edges.
    pub fn along(shape: &'a Multigraph, forest: &'a Forest, earlier: u32) -> Self {
        Self { forest: Some(forest), first: shape.edge_count() + earlier as usize, ..Self::new(shape) }
    }

    fn join_of(&self, link: Link) -> Option<&Join> {
        (link as usize).checked_sub(self.first).map(|index| &self.joins[index])
    }

    pub fn virtual_count(&self) -> u32 {
        self.joins.len() as u32
    }

    pub fn is_virtual(&self, link: Link) -> bool {
        self.join_of(link).is_some()
    }

    pub fn ends(&self, link: Link) -> [VertexId; 2] {
        self.join_of(link).map_or_else(|| self.shape.ends(link), |join| join.ends)
    }

    /// A virtual edge between two different `ends`, where `parts[i]` leads from `ends[i]` to `joints[i]`.
    pub fn join(&mut self, ends: [VertexId; 2], parts: [Link; 2], joints: [VertexId; 2]) -> Link {
        self.joins.push(Join { ends, parts, joints });
        (self.first + self.joins.len() - 1) as Link
    }

    /// Reads what is known of `links` all at once. Otherwise each would miss the cache in its turn.
    pub fn prefetch(&self, links: impl Iterator<Item = Link>) {
        let Some(last) = self.joins.len().checked_sub(1) else { return };
        let join = |link: Link| &self.joins[(link as usize).wrapping_sub(self.first).min(last)];
        let parts = links.flat_map(|link| join(link).parts);
        std::hint::black_box(parts.fold(0, |all, part| all ^ join(part).ends[0]));
    }

    /// The real edges met on following `link` from its end `from`.
    pub fn unfold(&self, link: Link, from: VertexId) -> Vec<EdgeId> {
        let mut walk = Vec::new();
        self.append(link, from, &mut walk);
        walk
    }

    /// As [`Self::unfold`], onto the end of `walk`. This recurses only as deep as the algorithm did.
    pub fn append(&self, link: Link, from: VertexId, walk: &mut Vec<EdgeId>) {
        let Some(join) = self.join_of(link) else { return walk.push(link) };
        let side = usize::from(join.ends[0] != from);
        let joints = [join.joints[side], join.joints[1 - side]];
        self.append(join.parts[side], from, walk);
        self.forest.inspect(|forest| forest.append_path(joints, walk));
        self.append(join.parts[1 - side], joints[1], walk);
    }
}
