use std::ops::Range;

/// A vertex's index. 32 bits halve the memory and make native and wasm builds behave alike.
pub(crate) type VertexId = u32;
/// An edge's index. Parallel edges share their ends, so nothing else identifies an edge.
pub(crate) type EdgeId = u32;

/// Stands for "no vertex" or "no edge" in arrays, where an `Option` would double the size.
pub(crate) const NONE: u32 = u32::MAX;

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
        let mut incidences = vec![Incidence::default(); 2 * ends.len()];
        for (edge, &[u, v]) in ends.iter().enumerate().rev() {
            for (owner, neighbour) in [(u, v), (v, u)] {
                starts[owner as usize] -= 1;
                incidences[starts[owner as usize] as usize] = Incidence { edge: edge as EdgeId, neighbour };
            }
        }
        Self { ends, starts, incidences }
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
