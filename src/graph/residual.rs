use super::{EdgeId, Incidence, Multigraph, VertexId};

/// What is left of a graph while edges are deleted from it, each in constant time.
pub(crate) struct Residual<'a> {
    shape: &'a Multigraph,
    /// For each vertex, where its incidences start and how many remain.
    rows: Vec<(u32, u32)>,
    incidences: Vec<Incidence>,
    /// Where each edge stands in `incidences`, for its first and its second end.
    slots: Vec<[u32; 2]>,
    /// For each vertex, whether its row has no room for the edges that it has lost.
    is_packed: Vec<bool>,
}

impl<'a> Residual<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        let mut residual = Self {
            shape,
            rows: Vec::with_capacity(shape.vertex_count()),
            incidences: Vec::with_capacity(2 * shape.edge_count()),
            slots: vec![[0; 2]; shape.edge_count()],
            is_packed: vec![false; shape.vertex_count()],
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

    /// Closes the gaps that deleted edges have left, if they are many, so that more of the rest fits in the cache.
    pub fn pack(&mut self) {
        let remaining: usize = self.rows.iter().map(|row| row.1 as usize).sum();
        if 5 * remaining >= 4 * self.incidences.len() {
            return;
        }
        let mut packed = Vec::with_capacity(remaining);
        for vertex in self.shape.vertices() {
            let start = packed.len();
            packed.extend_from_slice(self.incidences(vertex));
            self.note_move(vertex, start);
        }
        self.incidences = packed;
        self.is_packed.fill(true);
    }

    /// Gives a packed row room for all its edges again, after the others.
    fn unpack(&mut self, vertex: VertexId) {
        let (old, start) = (self.rows[vertex as usize].0 as usize, self.incidences.len());
        self.incidences.extend_from_within(old..old + self.degree(vertex));
        self.incidences.resize(start + self.shape.degree(vertex), Incidence::default());
        self.note_move(vertex, start);
    }

    /// The row of `vertex`, which is still in its old place, is to be found at `start` from now on.
    fn note_move(&mut self, vertex: VertexId, start: usize) {
        let (old, degree) = self.rows[vertex as usize];
        for (from, to) in (old..old + degree).zip(start as u32..) {
            let Incidence { edge, neighbour } = self.incidences[from as usize];
            let slots = &mut self.slots[edge as usize];
            let is_second =
                if neighbour == vertex { slots[0] != from } else { self.shape.ends(edge)[0] != vertex };
            slots[usize::from(is_second)] = to;
        }
        self.rows[vertex as usize].0 = start as u32;
    }

    /// Puts in an edge that is absent.
    pub fn insert(&mut self, edge: EdgeId) {
        let ends = self.shape.ends(edge);
        for side in 0..2 {
            let owner = ends[side] as usize;
            if std::mem::take(&mut self.is_packed[owner]) {
                self.unpack(ends[side]);
            }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;

    #[test]
    fn packing_changes_no_row_even_among_loops_and_parallel_edges() {
        let mut random = Random::new(1);
        for _ in 0..200 {
            let shape = Multigraph::new(5, (0..20).map(|_| [random.below(5), random.below(5)]).collect());
            let mut order: Vec<EdgeId> = shape.edges().collect();
            random.shuffle(&mut order);
            let [mut packed, mut plain] = [(); 2].map(|()| Residual::new(&shape));
            let rows = |residual: &Residual| -> Vec<Vec<EdgeId>> {
                let edges = |vertex| residual.incidences(vertex).iter().map(|each| each.edge).collect();
                shape.vertices().map(edges).collect()
            };
            for &edge in &order[..15] {
                [&mut packed, &mut plain].into_iter().for_each(|residual| residual.remove(edge));
                packed.pack();
                assert_eq!(rows(&packed), rows(&plain));
            }
            assert!(packed.incidences.len() < 15);
            for residual in [&mut packed, &mut plain] {
                order[..10].iter().for_each(|&edge| residual.insert(edge));
                order[15..].iter().for_each(|&edge| residual.remove(edge));
            }
            assert_eq!(rows(&packed), rows(&plain));
        }
    }
}
