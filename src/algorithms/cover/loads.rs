//! A cover while it is being built.

use crate::graph::{EdgeId, Multigraph};

/// Beyond this load an edge gets no dearer, so that the cost of a cycle fits 64 bits.
const HEAVIEST_PRICED: u32 = 14;

/// The cycles so far, and how many of them each edge lies on.
pub(super) struct Loads {
    /// One that was withdrawn is left empty.
    pub cycles: Vec<Vec<EdgeId>>,
    of_edge: Vec<u32>,
    /// How many edges have each load, up to the greatest.
    histogram: Vec<usize>,
    /// From this load on, an edge costs more, by its entry of `surcharges`.
    overload: u32,
    surcharges: Vec<u8>,
}

impl Loads {
    pub fn new(shape: &Multigraph) -> Self {
        Self {
            cycles: Vec::new(),
            of_edge: vec![0; shape.edge_count()],
            histogram: vec![shape.edge_count()],
            overload: u32::MAX,
            surcharges: Vec::new(),
        }
    }

    pub fn of(&self, edge: EdgeId) -> u32 {
        self.of_edge[edge as usize]
    }

    pub fn greatest(&self) -> u32 {
        self.histogram.len() as u32 - 1
    }

    /// The edges that are on no cycle yet, bridges included.
    pub fn bare_count(&self) -> usize {
        self.histogram[0]
    }

    /// 4^load: one more cycle on a busy edge is worse than on three quieter ones.
    pub fn price(&self, edge: EdgeId) -> u64 {
        let price = 1 << (2 * self.of(edge).min(HEAVIEST_PRICED));
        if self.of(edge) < self.overload {
            price
        } else {
            price * 16 * (1 + u64::from(self.surcharges[edge as usize]))
        }
    }

    /// Makes it dear to bring any edge up to the greatest load, and dearest for those that keep having it.
    pub fn surcharge_busiest(&mut self) {
        let greatest = self.greatest();
        self.overload = greatest - 1;
        self.surcharges.resize(self.of_edge.len(), 0);
        let busiest = self.surcharges.iter_mut().zip(&self.of_edge).filter(|each| *each.1 == greatest);
        busiest.for_each(|(surcharge, _)| *surcharge = surcharge.saturating_add(1));
    }

    pub fn add(&mut self, cycle: Vec<EdgeId>) {
        self.shift(&cycle, 1);
        self.cycles.push(cycle);
    }

    /// Puts a cycle's load on its edges, or with a `change` of −1 takes it off.
    pub fn shift(&mut self, cycle: &[EdgeId], change: i32) {
        for &edge in cycle {
            let load = &mut self.of_edge[edge as usize];
            self.histogram[*load as usize] -= 1;
            *load = load.wrapping_add_signed(change);
            self.histogram.resize(self.histogram.len().max(*load as usize + 1), 0);
            self.histogram[*load as usize] += 1;
        }
        while self.histogram.len() > 1 && self.histogram.pop_if(|edges| *edges == 0).is_some() {}
    }
}
