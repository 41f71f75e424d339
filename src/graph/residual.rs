use super::{EdgeId, Incidence, Multigraph, VertexId};

/// What is left of a graph while edges are deleted from it, each in constant time.
pub(crate) struct Residual<'a> {
    shape: &'a Multigraph,
    /// For each vertex, where its incidences start and how many remain.
    rows: Vec<(u32, u32)>,
    incidences: Vec<Incidence>,
    /// Where each edge stands in `incidences`, for its first and its second end.
    slots: Vec<[u32; 2]>,
}

impl<'a> Residual<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        let mut residual = Self {
            shape,
            rows: Vec::with_capacity(shape.vertex_count()),
            incidences: Vec::with_capacity(2 * shape.edge_count()),
            slots: vec![[0; 2]; shape.edge_count()],
        };
        for vertex in shape.vertices() {
            residual.rows.push((residual.incidences.len() as u32, shape.degree(vertex) as u32));
            residual.incidences.extend(shape.incidences(vertex));
        }
        let mut next: Vec<u32> = residual.rows.iter().map(|row| row.0).collect();
        for (edge, slots) in shape.edges().zip(&mut residual.slots) {
            *slots = shape.ends(edge).map(|end| {
                next[end as usize] += 1;
                next[end as usize] - 1
            });
        }
        residual
    }

    pub fn degree(&self, vertex: VertexId) -> usize {
        self.rows[vertex as usize].1 as usize
    }

    /// The remaining edges at `vertex`. A loop appears twice.
    pub fn incidences(&self, vertex: VertexId) -> &[Incidence] {
        &self.incidences[self.rows[vertex as usize].0 as usize..][..self.degree(vertex)]
    }

    /// Puts in an edge that is absent.
    pub fn insert(&mut self, edge: EdgeId) {
        let ends = self.shape.ends(edge);
        for side in 0..2 {
            let owner = ends[side] as usize;
            let slot = self.rows[owner].0 + self.rows[owner].1;
            self.rows[owner].1 += 1;
            self.incidences[slot as usize] = Incidence { edge, neighbour: ends[1 - side] };
            self.slots[edge as usize][side] = slot;
        }
    }

    /// Deletes an edge that is present.
    pub fn remove(&mut self, edge: EdgeId) {
        for side in 0..2 {
            let owner = self.shape.ends(edge)[side] as usize;
            self.rows[owner].1 -= 1;
            let (hole, last) = (self.slots[edge as usize][side], self.rows[owner].0 + self.rows[owner].1);
            let moved = self.incidences[last as usize];
            self.incidences[hole as usize] = moved;
            let moved_slots = &mut self.slots[moved.edge as usize];
            moved_slots[usize::from(moved_slots[0] != last)] = hole;
            // A stale slot of a loop's first half must not be mistaken for its second half.
            self.slots[edge as usize][side] = u32::MAX;
        }
    }
}
