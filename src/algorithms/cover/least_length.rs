//! The least length that a cover can have: the longest of the edges' shortest cycles.
//!
//! An edge needs a search only if all the cycles known to pass it are longer than the record so far.

use super::router::{Limits, Router};
use crate::graph::{EdgeId, Multigraph, NONE};
use crate::trace::Tracer;

/// Beside a cover, searches may look at this many edges, and this many more spread evenly over the edges.
/// So a hopeless attempt ends early.
const ALLOWANCE: [u64; 2] = [5_000_000, 25_000_000];

pub(super) struct Survey<'a> {
    router: Router<'a>,
    /// For each edge, the shortest cycle known to pass it; 0 for a bridge.
    pub lengths: Vec<u32>,
    /// The longest cycle so far that is the shortest through its first edge.
    pub record: Vec<EdgeId>,
    pub looked: u64,
}

impl<'a> Survey<'a> {
    pub fn new(shape: &'a Multigraph, lengths: Vec<u32>) -> Self {
        Self { router: Router::new(shape), lengths, record: Vec::new(), looked: 0 }
    }

    /// Learns the shortest cycle through `edge`, unless one has at most `enough` edges and is no record.
    pub async fn visit(&mut self, edge: EdgeId, enough: u32, tracer: &Tracer) {
        let enough = enough.min(self.record.len() as u32);
        if self.lengths[edge as usize] <= enough {
            return;
        }
        let limits = Limits { good_enough: enough.saturating_sub(1).into(), ..Limits::NONE };
        let cycle = self.router.cycle(edge, limits, &|_| Some(1)).expect("it is no bridge");
        self.looked += self.router.looked as u64;
        shorten(&mut self.lengths, &cycle);
        if cycle.len() > self.record.len() {
            self.record = cycle;
        }
        tracer.tick().await;
    }
}

fn shorten(lengths: &mut [u32], cycle: &[EdgeId]) {
    for &edge in cycle {
        lengths[edge as usize] = lengths[edge as usize].min(cycle.len() as u32);
    }
}

/// `None` if it would dominate the run that found `cycles`.
pub(super) async fn beside_cover(shape: &Multigraph, cycles: &[Vec<EdgeId>], tracer: &Tracer) -> Option<u32> {
    within(shape, cycles, [ALLOWANCE[0], ALLOWANCE[1] + tracer.operations()], tracer).await
}

async fn within(
    shape: &Multigraph,
    cycles: &[Vec<EdgeId>],
    allowance: [u64; 2],
    tracer: &Tracer,
) -> Option<u32> {
    let mut lengths = vec![NONE; shape.edge_count()];
    cycles.iter().for_each(|cycle| shorten(&mut lengths, cycle));
    lengths.iter_mut().filter(|length| **length == NONE).for_each(|length| *length = 0);
    let mut survey = Survey::new(shape, lengths);
    for edge in shape.edges() {
        if survey.looked > allowance[0] + allowance[1] / shape.edge_count() as u64 * u64::from(edge) {
            return None;
        }
        survey.visit(edge, NONE, tracer).await;
    }
    Some(survey.record.len() as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_left_out_once_the_allowance_is_spent() {
        // A square with one diagonal, covered by the square and a triangle.
        let shape = Multigraph::new(4, vec![[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]]);
        let (cycles, tracer) = ([vec![0, 1, 2, 3], vec![0, 1, 4]], Tracer::default());
        let least = |allowance| crate::trace::at_once(within(&shape, &cycles, allowance, &tracer));
        assert_eq!([least([100, 0]), least([0, 0])], [Some(3), None]);
    }
}
