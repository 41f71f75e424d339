use std::ops::Range;

/// A vertex's index. 32 bits halve the memory and make native and wasm builds behave alike.
pub(crate) type VertexId = u32;
/// An edge's index. Parallel edges share their ends, so nothing else identifies an edge.
pub(crate) type EdgeId = u32;

/// Stands for "no vertex" or "no edge" in arrays, where an `Option` would double the size.
pub(crate) const NONE: u32 = u32::MAX;

/// From this many edges, their incidences outgrow the fast caches.
const MANY_EDGES: usize = 1 << 17;
/// Below this many vertices, the places that are being filled stay in those caches.
const MANY_VERTICES: usize = 1 << 10;

/// An edge as seen from one of its ends.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Incidence {
    pub edge: EdgeId,
    pub neighbour: VertexId,
}

/// The shape of an undirected graph with loops and parallel edges, without names or weights.
#[derive(Clone, Debug)]
pub(crate) struct Multigraph {
    ends: Vec<[VertexId; 2]>,
    /// Vertex `v` owns `incidences[starts[v]..starts[v + 1]]`, in the order of the edges.
    starts: Vec<u32>,
    incidences: Vec<Incidence>,
}

impl Multigraph {
    pub fn new(vertex_count: usize, ends: Vec<[VertexId; 2]>) -> Self {
        let mut starts = vec![0u32; vertex_count + 1];
        for &end in ends.as_flattened() {
            starts[end as usize] += 1;
        }
        for vertex in 0..vertex_count {
            starts[vertex + 1] += starts[vertex];
        }
        let mut graph = Self { incidences: vec![Incidence::default(); 2 * ends.len()], ends, starts };
        if graph.edge_count() < MANY_EDGES || vertex_count < MANY_VERTICES {
            graph.place_directly();
        } else {
            graph.place_by_groups();
        }
        graph
    }

    /// Fills `incidences`. `starts` holds where each vertex's end, and moves back to where they begin.
    fn place_directly(&mut self) {
        for (edge, &[u, v]) in self.ends.iter().enumerate().rev() {
            for (owner, neighbour) in [(u, v), (v, u)] {
                self.starts[owner as usize] -= 1;
                self.incidences[self.starts[owner as usize] as usize] =
                    Incidence { edge: edge as EdgeId, neighbour };
            }
        }
    }

    /// The same in two passes that stay within the cache: to about 128 groups of vertices, and then inside each.
    fn place_by_groups(&mut self) {
        let shift = (self.vertex_count() / 128).clamp(1, 1 << u16::BITS).ilog2();
        let ends_of_groups = self.starts.chunks(1 << shift).map(|group| group[group.len() - 1] as usize);
        let bounds: Vec<usize> = std::iter::once(0).chain(ends_of_groups).collect();
        let (mut places, mut members) = (bounds.clone(), vec![0u16; self.incidences.len()]);
        for (edge, &[u, v]) in (0..).zip(&self.ends) {
            for (owner, neighbour) in [(u, v), (v, u)] {
                let place = &mut places[(owner >> shift) as usize];
                self.incidences[*place] = Incidence { edge, neighbour };
                members[*place] = (owner % (1 << shift)) as u16;
                *place += 1;
            }
        }
        let mut unplaced = Vec::new();
        for (starts, bounds) in self.starts.chunks_mut(1 << shift).zip(bounds.windows(2)) {
            unplaced.clear();
            unplaced.extend_from_slice(&self.incidences[bounds[0]..bounds[1]]);
            for (&incidence, &member) in unplaced.iter().zip(&members[bounds[0]..bounds[1]]).rev() {
                starts[member as usize] -= 1;
                self.incidences[starts[member as usize] as usize] = incidence;
            }
        }
    }

    /// Drops the edges that are not kept, and numbers the others anew in their order.
    pub fn retain(&mut self, is_kept: &[bool]) {
        // For 32 edges each, which are kept and how many before them. That fits a cache where new numbers would not.
        let (mut ranks, mut kept) = (Vec::with_capacity(is_kept.len().div_ceil(32)), 0);
        for flags in is_kept.chunks(32) {
            let mask = flags.iter().rev().fold(0, |mask, &flag| mask << 1 | u32::from(flag));
            ranks.push((mask, kept));
            kept += mask.count_ones();
        }
        let (mut start, mut count) = (0, 0);
        for end in &mut self.starts[1..] {
            for place in std::mem::replace(&mut start, *end)..*end {
                let Incidence { edge, neighbour } = self.incidences[place as usize];
                let ((mask, before), bit) = (ranks[edge as usize / 32], 1 << (edge % 32));
                self.incidences[count] =
                    Incidence { edge: before + (mask & (bit - 1)).count_ones(), neighbour };
                count += usize::from(mask & bit != 0);
            }
            *end = count as u32;
        }
        self.incidences.truncate(count);
        let mut flags = is_kept.iter();
        self.ends.retain(|_| flags.next() == Some(&true));
    }

    pub fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn edge_count(&self) -> usize {
        self.ends.len()
    }

    pub fn vertices(&self) -> Range<VertexId> {
        0..self.vertex_count() as VertexId
    }

    pub fn edges(&self) -> Range<EdgeId> {
        0..self.edge_count() as EdgeId
    }

    pub fn ends(&self, edge: EdgeId) -> [VertexId; 2] {
        self.ends[edge as usize]
    }

    pub fn all_ends(&self) -> &[[VertexId; 2]] {
        &self.ends
    }

    /// The end of `edge` that is not `vertex`; for a loop, `vertex` itself.
    pub fn opposite(&self, edge: EdgeId, vertex: VertexId) -> VertexId {
        let [u, v] = self.ends(edge);
        u ^ v ^ vertex
    }

    pub fn is_loop(&self, edge: EdgeId) -> bool {
        let [u, v] = self.ends(edge);
        u == v
    }

    /// The edges at `vertex`. A loop appears twice.
    pub fn incidences(&self, vertex: VertexId) -> &[Incidence] {
        &self.incidences[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    pub fn degree(&self, vertex: VertexId) -> usize {
        self.incidences(vertex).len()
    }

    /// A vertex from which `walk` can be followed edge by edge.
    pub fn start_of(&self, walk: &[EdgeId]) -> VertexId {
        let [u, v] = self.ends(walk[0]);
        let follow =
            |at: VertexId, &edge: &EdgeId| self.ends(edge).contains(&at).then(|| self.opposite(edge, at));
        if walk.iter().try_fold(u, follow).is_some() { u } else { v }
    }

    /// The vertices met on following `walk` from `start`, both ends included.
    pub fn vertices_along(&self, start: VertexId, walk: &[EdgeId]) -> Vec<VertexId> {
        let mut vertices = Vec::with_capacity(walk.len() + 1);
        vertices.push(start);
        for &edge in walk {
            vertices.push(self.opposite(edge, vertices[vertices.len() - 1]));
        }
        vertices
    }

    /// The subgraph of `edges`, numbered in that order, on all the vertices.
    pub fn of_edges(&self, edges: &[EdgeId]) -> Self {
        Self::new(self.vertex_count(), edges.iter().map(|&edge| self.ends(edge)).collect())
    }

    /// The subgraph on `vertices`, numbered in that order and without loops.
    /// `local` is all [`NONE`] before and after.
    pub fn induced(&self, vertices: &[VertexId], local: &mut [VertexId]) -> Self {
        (0..).zip(vertices).for_each(|(index, &vertex)| local[vertex as usize] = index);
        let edges_of = |&vertex: &VertexId| {
            self.incidences(vertex)
                .iter()
                .filter(move |next| vertex < next.neighbour)
                .map(move |next| [vertex, next.neighbour])
        };
        let ends = vertices.iter().flat_map(edges_of).map(|ends| ends.map(|end| local[end as usize]));
        let subgraph = Self::new(vertices.len(), ends.filter(|ends| ends[1] != NONE).collect());
        vertices.iter().for_each(|&vertex| local[vertex as usize] = NONE);
        subgraph
    }

    /// The vertices of each connected component, in breadth-first order from its least vertex.
    pub fn components(&self) -> Vec<Vec<VertexId>> {
        let mut seen = vec![false; self.vertex_count()];
        let mut components = Vec::new();
        for root in self.vertices() {
            if std::mem::replace(&mut seen[root as usize], true) {
                continue;
            }
            let (mut members, mut next) = (vec![root], 0);
            while let Some(&vertex) = members.get(next) {
                next += 1;
                for incidence in self.incidences(vertex) {
                    if !std::mem::replace(&mut seen[incidence.neighbour as usize], true) {
                        members.push(incidence.neighbour);
                    }
                }
            }
            components.push(members);
        }
        components
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;

    #[test]
    fn small_and_large_graphs_list_each_vertexs_edges_in_order() {
        let mut random = Random::new(1);
        for (size, edges) in [(5, 40), (1, MANY_EDGES), (1024, MANY_EDGES), (70_001, MANY_EDGES)] {
            let ends: Vec<_> = (0..edges).map(|_| [random.below(size), random.below(size)]).collect();
            let mut expected = vec![Vec::new(); size as usize];
            for (edge, &[u, v]) in (0..).zip(&ends) {
                expected[u as usize].push(Incidence { edge, neighbour: v });
                expected[v as usize].push(Incidence { edge, neighbour: u });
            }
            let shape = Multigraph::new(size as usize, ends);
            assert!(shape.vertices().all(|vertex| shape.incidences(vertex) == expected[vertex as usize]));
        }
    }

    #[test]
    fn dropping_edges_gives_the_graph_of_the_others() {
        let mut random = Random::new(2);
        for _ in 0..200 {
            let mut shape = crate::graph::samples::random_multigraph(&mut random, 30, 5);
            let is_kept: Vec<bool> = shape.edges().map(|_| random.below(3) > 0).collect();
            let kept = shape.edges().filter(|&edge| is_kept[edge as usize]).map(|edge| shape.ends(edge));
            let expected = Multigraph::new(shape.vertex_count(), kept.collect());
            shape.retain(&is_kept);
            assert_eq!(format!("{shape:?}"), format!("{expected:?}"));
        }
    }
}
