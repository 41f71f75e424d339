use super::depth_first::each_meeting;
use super::{EdgeId, Incidence, Multigraph, NONE, VertexId};
use std::ops::Range;

/// A rooted spanning forest: one tree for each component of the chosen edges.
///
/// A tree edge is often named by its lower end, since each vertex but a root has one edge upwards.
pub(crate) struct Forest {
    nodes: Vec<Node>,
    /// Breadth first, so parents come before their children.
    order: Vec<VertexId>,
    /// Where each tree ends in `order`.
    tree_ends: Vec<u32>,
}

/// A climb reads all of these, so they share a cache line.
#[derive(Clone, Copy)]
struct Node {
    parent: VertexId,
    parent_edge: EdgeId,
    depth: u32,
}

/// How many vertices a search takes from its queue at once, so that their cache misses overlap.
const BATCH: usize = 32;

impl Forest {
    /// Searches breadth first along the edges that are `allowed`, from each component's least vertex.
    pub fn breadth_first(shape: &Multigraph, allowed: impl Fn(EdgeId) -> bool) -> Self {
        Self::from_roots(shape, shape.vertices(), allowed)
    }

    /// As [`Self::breadth_first`], but each tree grows from the first of `roots` that lies in it.
    /// A component that holds none is left out, and its vertices have depth 0.
    pub fn from_roots(
        shape: &Multigraph,
        roots: impl IntoIterator<Item = VertexId>,
        allowed: impl Fn(EdgeId) -> bool,
    ) -> Self {
        Self::search(shape, roots.into_iter().map(|root| (root, shape.vertex_count())), |_, next| {
            allowed(next.edge)
        })
    }

    /// A breadth-first tree in each connected part, from the centre that its vertices name.
    pub fn within_parts(shape: &Multigraph, centre_of: &[VertexId]) -> Self {
        let mut sizes = vec![0; shape.vertex_count()];
        centre_of.iter().for_each(|&centre| sizes[centre as usize] += 1);
        let centres = (0..).zip(sizes).filter(|&(_, size)| size > 0);
        Self::search(shape, centres, |root, next| centre_of[next.neighbour as usize] == root)
    }

    /// Each root comes with the most vertices that its tree can have. `allowed` is asked about a tree's root
    /// and an edge to a new vertex.
    fn search(
        shape: &Multigraph,
        roots: impl Iterator<Item = (VertexId, usize)>,
        allowed: impl Fn(VertexId, &Incidence) -> bool,
    ) -> Self {
        let size = shape.vertex_count();
        let nodes = vec![Node { parent: NONE, parent_edge: NONE, depth: 0 }; size];
        let mut forest = Self { nodes, order: Vec::with_capacity(size), tree_ends: Vec::new() };
        let (mut is_reached, mut batch) = (vec![false; size], Vec::new());
        for (root, most) in roots {
            if std::mem::replace(&mut is_reached[root as usize], true) {
                continue;
            }
            let (mut next, full) = (forest.order.len(), forest.order.len() + most);
            forest.nodes[root as usize].parent = root;
            forest.order.push(root);
            while next < forest.order.len() && forest.order.len() < full {
                batch.clear();
                batch.extend(forest.order[next..].iter().take(BATCH).map(|&vertex| {
                    let incidences = shape.incidences(vertex);
                    (vertex, forest.depth(vertex) + 1, incidences.first().copied(), incidences)
                }));
                next += batch.len();
                for &(parent, depth, ref first, incidences) in &batch {
                    for incidence in first.iter().chain(incidences.iter().skip(1)) {
                        if !is_reached[incidence.neighbour as usize] && allowed(root, incidence) {
                            is_reached[incidence.neighbour as usize] = true;
                            forest.nodes[incidence.neighbour as usize] =
                                Node { parent, parent_edge: incidence.edge, depth };
                            forest.order.push(incidence.neighbour);
                        }
                    }
                }
            }
            forest.tree_ends.push(forest.order.len() as u32);
        }
        forest
    }

    /// Roots the forest that `edges` form, each tree at its least vertex.
    pub fn of_edges(shape: &Multigraph, edges: &[EdgeId]) -> Self {
        Self::of_edges_from(shape, edges, shape.vertices().collect())
    }

    /// As [`Self::from_roots`] along `edges`, without looking at any other edge.
    pub fn of_edges_from(shape: &Multigraph, edges: &[EdgeId], roots: Vec<VertexId>) -> Self {
        let mut chosen = vec![false; shape.edge_count()];
        edges.iter().for_each(|&edge| chosen[edge as usize] = true);
        let (mut ascending, mut count) = (vec![NONE; edges.len() + 1], 0);
        for edge in shape.edges() {
            ascending[count] = edge;
            count += usize::from(chosen[edge as usize]);
        }
        let ends = ascending[..count].iter().map(|&edge| shape.ends(edge)).collect();
        Self::from_roots(&Multigraph::new(shape.vertex_count(), ends), roots, |_| true)
            .with_edges_named(&ascending)
    }

    /// The same forest, in which edge `e` is called `names[e]`.
    pub fn with_edges_named(mut self, names: &[EdgeId]) -> Self {
        for node in self.nodes.iter_mut().filter(|node| node.depth > 0) {
            node.parent_edge = names[node.parent_edge as usize];
        }
        self
    }

    /// The same forest, in which vertex `v` is called `numbers[v]`.
    pub fn renumbered(&self, numbers: &[VertexId]) -> Self {
        let (mut nodes, number) = (self.nodes.clone(), |vertex: VertexId| numbers[vertex as usize]);
        for (&node, &new) in self.nodes.iter().zip(numbers) {
            nodes[new as usize] = Node { parent: number(node.parent), ..node };
        }
        let order = self.order.iter().map(|&vertex| number(vertex)).collect();
        Self { nodes, order, tree_ends: self.tree_ends.clone() }
    }

    pub fn vertex_count(&self) -> usize {
        self.nodes.len()
    }

    /// A root is its own parent.
    pub fn parent(&self, vertex: VertexId) -> VertexId {
        self.nodes[vertex as usize].parent
    }

    /// The edge from `vertex` upwards; [`NONE`] for a root.
    pub fn parent_edge(&self, vertex: VertexId) -> EdgeId {
        self.nodes[vertex as usize].parent_edge
    }

    pub fn depth(&self, vertex: VertexId) -> u32 {
        self.nodes[vertex as usize].depth
    }

    /// The greatest depth.
    pub fn height(&self) -> u32 {
        self.nodes.iter().map(|node| node.depth).max().unwrap_or(0)
    }

    /// Each tree's vertices, in breadth-first order.
    pub fn each_tree(&self) -> impl DoubleEndedIterator<Item = &[VertexId]> {
        (0..self.tree_ends.len()).map(|tree| {
            let start = tree.checked_sub(1).map_or(0, |before| self.tree_ends[before]);
            &self.order[start as usize..self.tree_ends[tree] as usize]
        })
    }

    pub fn trees(&self) -> Vec<Vec<VertexId>> {
        self.each_tree().map(<[_]>::to_vec).collect()
    }

    /// The vertices that are not roots, parents first.
    pub fn lower_ends(&self) -> impl DoubleEndedIterator<Item = VertexId> {
        self.each_tree().flat_map(|tree| tree[1..].iter().copied())
    }

    pub fn edges(&self) -> impl DoubleEndedIterator<Item = EdgeId> {
        self.lower_ends().map(|vertex| self.parent_edge(vertex))
    }

    /// The edges of `shape` that are not in the forest, in increasing order.
    pub fn outside(&self, shape: &Multigraph) -> Vec<EdgeId> {
        let mut is_inside = vec![false; shape.edge_count()];
        self.nodes
            .iter()
            .filter(|node| node.depth > 0)
            .for_each(|node| is_inside[node.parent_edge as usize] = true);
        let mut outside = Vec::with_capacity(shape.edge_count());
        outside.extend(shape.edges().filter(|&edge| !is_inside[edge as usize]));
        outside
    }

    /// Appends the tree path from `from` to `to`, in order.
    pub fn append_path(&self, [mut from, mut to]: [VertexId; 2], path: &mut Vec<EdgeId>) {
        let (mut other, mut descent) = (to, 0);
        while from != other {
            if self.depth(from) >= self.depth(other) {
                path.push(self.parent_edge(from));
                from = self.parent(from);
            } else {
                (other, descent) = (self.parent(other), descent + 1);
            }
        }
        path.resize(path.len() + descent, NONE);
        for place in path.iter_mut().rev().take(descent) {
            (*place, to) = (self.parent_edge(to), self.parent(to));
        }
    }

    pub fn path(&self, ends: [VertexId; 2]) -> Vec<EdgeId> {
        let mut path = Vec::new();
        self.append_path(ends, &mut path);
        path
    }

    /// For each edge of `shape`, which the forest spans, the fundamental cycles through it. A bridge has none.
    pub fn fundamental_loads(&self, shape: &Multigraph) -> Vec<u32> {
        let numbers = self.depth_first_numbers();
        let (forest, mut leaving) = (self.renumbered(&numbers), vec![0i32; self.vertex_count()]);
        let ends_of = |&edge: &EdgeId| shape.ends(edge).map(|end| numbers[end as usize]);
        let pairs = Multigraph::new(self.vertex_count(), self.outside(shape).iter().map(ends_of).collect());
        each_meeting(&forest, &pairs, &mut |_, meet| leaving[meet as usize] -= 2);
        let mut loads = vec![1; shape.edge_count()];
        for vertex in pairs.vertices().rev().filter(|&vertex| forest.depth(vertex) > 0) {
            let load = leaving[vertex as usize] + pairs.degree(vertex) as i32;
            leaving[forest.parent(vertex) as usize] += load;
            loads[forest.parent_edge(vertex) as usize] = load as u32;
        }
        loads
    }

    pub fn depth_first_numbers(&self) -> Vec<VertexId> {
        self.subtree_ranges().iter().map(|range| range.start).collect()
    }

    /// Numbers the vertices depth first, and returns the numbers that each one's subtree takes.
    pub fn subtree_ranges(&self) -> Vec<Range<u32>> {
        let mut sizes = vec![1u32; self.vertex_count()];
        for vertex in self.lower_ends().rev() {
            sizes[self.parent(vertex) as usize] += sizes[vertex as usize];
        }
        let mut ranges = vec![0..0; self.vertex_count()];
        let mut next_root = 0;
        for &vertex in &self.order {
            // A range's end marks where the next child goes, until all children are placed.
            let cursor = match self.depth(vertex) {
                0 => &mut next_root,
                _ => &mut ranges[self.parent(vertex) as usize].end,
            };
            let start = *cursor;
            *cursor += sizes[vertex as usize];
            ranges[vertex as usize] = start..start + 1;
        }
        ranges
    }
}
