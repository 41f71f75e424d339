use super::{EdgeId, Incidence, Multigraph, NONE, Residual, VertexId};

const BATCH: usize = 16;

/// A breadth-first search that reuses its memory, so that each costs only what it visits.
pub(crate) struct Search<'a> {
    shape: &'a Multigraph,
    /// In the order in which the last search met them.
    pub reached: Vec<VertexId>,
    /// The edge by which it met each of those.
    arrivals: Vec<EdgeId>,
    /// For each vertex, its place in `reached` and its depth.
    visits: Vec<(u32, u32)>,
    is_reached: Vec<bool>,
}

impl<'a> Search<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        let (visits, is_reached) = (vec![(0, 0); shape.vertex_count()], vec![false; shape.vertex_count()]);
        Self { shape, reached: Vec::new(), arrivals: Vec::new(), visits, is_reached }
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
        while next < self.reached.len() && 2 * depth < longest {
            // Looking up a batch at once lets its cache misses overlap.
            let layer_end = self.reached.len();
            while next < layer_end {
                let mut batch: [&[Incidence]; BATCH] = [&[]; BATCH];
                let vertices = &self.reached[next..layer_end.min(next + BATCH)];
                batch.iter_mut().zip(vertices).for_each(|(row, &vertex)| *row = residual.incidences(vertex));
                let batch = &batch[..vertices.len()];
                std::hint::black_box(
                    batch.iter().flat_map(|row| row.first()).fold(0, |all, first| all ^ first.edge),
                );
                for &row in batch {
                    let arrival = self.arrivals[next];
                    next += 1;
                    for incidence in row.iter().filter(|each| each.edge != arrival) {
                        if self.is_reached[incidence.neighbour as usize] {
                            return Some(incidence.edge);
                        } else if 2 * depth + 2 <= longest && open(incidence.neighbour) {
                            self.reach(incidence.neighbour, incidence.edge, depth + 1);
                        }
                    }
                }
            }
            depth += 1;
        }
        None
    }

    /// Grows the search tree no deeper than `deepest`, and stops at `most` vertices.
    pub fn explore(&mut self, residual: &Residual, root: VertexId, deepest: u32, most: usize) {
        self.restart(root);
        let mut next = 0;
        while let Some(&vertex) = self.reached.get(next).filter(|&&vertex| self.depth(vertex) < deepest) {
            next += 1;
            for incidence in residual.incidences(vertex) {
                if self.reached.len() >= most {
                    return;
                }
                if !self.is_reached[incidence.neighbour as usize] {
                    self.reach(incidence.neighbour, incidence.edge, self.depth(vertex) + 1);
                }
            }
        }
    }

    /// [`NONE`] if the last search did not reach `vertex`.
    pub fn depth(&self, vertex: VertexId) -> u32 {
        if self.is_reached[vertex as usize] { self.visits[vertex as usize].1 } else { NONE }
    }

    pub fn tree(&self) -> Vec<EdgeId> {
        self.arrivals[1..].to_vec()
    }

    fn restart(&mut self, root: VertexId) {
        self.reached.drain(..).for_each(|vertex| self.is_reached[vertex as usize] = false);
        self.arrivals.clear();
        self.reach(root, NONE, 0);
    }

    fn reach(&mut self, vertex: VertexId, arrival: EdgeId, depth: u32) {
        self.visits[vertex as usize] = (self.reached.len() as u32, depth);
        self.is_reached[vertex as usize] = true;
        self.reached.push(vertex);
        self.arrivals.push(arrival);
    }

    /// The path in the search tree between two reached vertices.
    pub fn path(&self, mut tips: [VertexId; 2]) -> Vec<EdgeId> {
        let mut arms = [Vec::new(), Vec::new()];
        while tips[0] != tips[1] {
            let deeper = usize::from(self.depth(tips[1]) > self.depth(tips[0]));
            let edge = self.arrivals[self.visits[tips[deeper] as usize].0 as usize];
            arms[deeper].push(edge);
            tips[deeper] = self.shape.opposite(edge, tips[deeper]);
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
