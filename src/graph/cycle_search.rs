use super::{EdgeId, Incidence, Multigraph, NONE, Residual, VertexId};

/// How many vertices a search takes from its queue at once, so that their cache misses overlap.
const BATCH: usize = 16;

/// How a search came to a vertex.
#[derive(Clone, Copy, Default)]
struct Visit {
    vertex: VertexId,
    arrival: EdgeId,
    /// The place of the visit that it came from.
    previous: u32,
}

/// A breadth-first search that reuses its memory, so that each costs only what it visits.
pub(crate) struct Search<'a> {
    shape: &'a Multigraph,
    /// The first `count` are those of the last search, in order.
    visits: Vec<Visit>,
    count: usize,
    /// For each vertex, 0 or else one more than its depth. Depths beyond 254 count as that.
    marks: Vec<u8>,
    /// The edges looked at since this was last taken.
    pub looked: usize,
}

impl<'a> Search<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        let size = shape.vertex_count();
        Self { shape, visits: vec![Visit::default(); size + 1], count: 0, marks: vec![0; size], looked: 0 }
    }

    /// The first edge outside the search tree whose cycle is sure to have at most `longest` edges.
    /// The search enters only vertices that are `open`.
    pub fn first_closing_edge(
        &mut self,
        residual: &Residual,
        root: VertexId,
        longest: u32,
        open: impl Fn(VertexId) -> bool,
    ) -> Option<EdgeId> {
        self.restart(root);
        let (mut next, mut depth) = (0, 0);
        let mut rows: [&[Incidence]; BATCH] = [&[]; BATCH];
        while next < self.count && 2 * depth < longest {
            let (layer_end, goes_deeper, mark) = (self.count, 2 * depth + 2 <= longest, mark_of(depth + 1));
            while next < layer_end {
                let batch = &self.visits[next..layer_end.min(next + BATCH)];
                rows.iter_mut().zip(batch).for_each(|(row, visit)| *row = residual.incidences(visit.vertex));
                let rows = &rows[..batch.len()];
                std::hint::black_box(
                    rows.iter().flat_map(|row| row.first()).fold(0, |all, first| all ^ first.edge),
                );
                for &row in rows {
                    let arrival = self.visits[next].arrival;
                    // Written without branches, but for the one that is taken at most once.
                    for (place, &Incidence { edge, neighbour }) in row.iter().enumerate() {
                        let old = self.marks[neighbour as usize];
                        if u32::from(old).min(edge ^ arrival) != 0 {
                            self.looked += place + 1;
                            return Some(edge);
                        }
                        let enters = (old == 0) & goes_deeper & open(neighbour);
                        self.marks[neighbour as usize] = old | (mark * u8::from(enters));
                        self.visits[self.count] =
                            Visit { vertex: neighbour, arrival: edge, previous: next as u32 };
                        self.count += usize::from(enters);
                    }
                    (next, self.looked) = (next + 1, self.looked + row.len());
                }
            }
            depth += 1;
        }
        None
    }

    /// Grows the search tree no deeper than `deepest`, and stops at `most` vertices. Returns its depth.
    pub fn explore(&mut self, residual: &Residual, root: VertexId, deepest: u32, most: usize) -> u32 {
        self.restart(root);
        let mut next = 0;
        while next < self.count.min(most) && self.depth(self.visits[next].vertex) < deepest {
            let vertex = self.visits[next].vertex;
            let mark = mark_of(self.depth(vertex) + 1);
            for &Incidence { edge, neighbour } in residual.incidences(vertex) {
                if self.count >= most {
                    break;
                }
                self.looked += 1;
                if self.marks[neighbour as usize] == 0 {
                    self.marks[neighbour as usize] = mark;
                    self.visits[self.count] =
                        Visit { vertex: neighbour, arrival: edge, previous: next as u32 };
                    self.count += 1;
                }
            }
            next += 1;
        }
        self.depth(self.visits[self.count - 1].vertex)
    }

    /// [`NONE`] if the last search did not reach `vertex`.
    pub fn depth(&self, vertex: VertexId) -> u32 {
        u32::from(self.marks[vertex as usize]).checked_sub(1).unwrap_or(NONE)
    }

    pub fn root(&self) -> VertexId {
        self.visits[0].vertex
    }

    pub fn tree(&self) -> Vec<EdgeId> {
        self.visits[1..self.count].iter().map(|visit| visit.arrival).collect()
    }

    fn restart(&mut self, root: VertexId) {
        self.visits[..self.count].iter().for_each(|visit| self.marks[visit.vertex as usize] = 0);
        (self.visits[0], self.count) = (Visit { vertex: root, arrival: NONE, previous: 0 }, 1);
        self.marks[root as usize] = mark_of(0);
    }

    /// The path in the search tree between two reached vertices.
    pub fn path(&self, tips: [VertexId; 2]) -> Vec<EdgeId> {
        let visits = &self.visits[..self.count];
        let mut places =
            tips.map(|tip| visits.iter().rposition(|visit| visit.vertex == tip).expect("it was reached"));
        let mut arms = [Vec::new(), Vec::new()];
        while places[0] != places[1] {
            let later = usize::from(places[1] > places[0]);
            arms[later].push(visits[places[later]].arrival);
            places[later] = visits[places[later]].previous as usize;
        }
        let [up, down] = arms;
        up.into_iter().chain(down.into_iter().rev()).collect()
    }

    pub fn cycle_of(&self, closing: EdgeId) -> Vec<EdgeId> {
        let mut cycle = self.path(self.shape.ends(closing));
        cycle.push(closing);
        cycle
    }
}

fn mark_of(depth: u32) -> u8 {
    (depth + 1).min(u8::MAX.into()) as u8
}
