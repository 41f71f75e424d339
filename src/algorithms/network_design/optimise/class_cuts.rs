//! Thin cuts in a graph that is not k-edge-connected, where only those that split a class can be mended.
//!
//! Such a cut separates some member from all those before it, so one flow for each vertex finds one.

use super::problem::Problem;
use super::progress::Progress;
use super::thin_cuts::{Cut, SHORTFALL, smaller_side};
use crate::graph::{EdgeId, Multigraph, NONE, SharedSort, VertexId};

/// Less room than this on an edge is taken for none.
const CRUMB: f64 = 1e-9;

/// As [`thin_cuts`](super::thin_cuts::thin_cuts).
pub(super) async fn class_cuts(
    problem: &Problem<'_>,
    classes: &[Vec<VertexId>],
    values: &[(EdgeId, f64)],
    progress: &mut Progress<'_>,
) -> Vec<Cut> {
    let size = problem.shape.vertex_count();
    let mut network = Network {
        shape: Multigraph::new(size, values.iter().map(|&(edge, _)| problem.shape.ends(edge)).collect()),
        values,
        flows: vec![0.0; values.len()],
        arrivals: vec![NONE; size],
        is_sink: vec![false; size],
    };
    let mut cuts = Vec::new();
    for class in classes {
        for pair in class.windows(2) {
            if progress.is_exhausted() {
                break;
            }
            network.is_sink[pair[0] as usize] = true;
            cuts.extend(network.cut_from(pair[1], f64::from(problem.k) - SHORTFALL, &mut progress.work));
            progress.tick().await;
        }
        class.iter().for_each(|&vertex| network.is_sink[vertex as usize] = false);
    }
    cuts.shared_sort_by(|a, b| a.value.total_cmp(&b.value).then(a.side.len().cmp(&b.side.len())));
    cuts
}

struct Network<'a> {
    shape: Multigraph,
    values: &'a [(EdgeId, f64)],
    /// From each edge's first end to its second.
    flows: Vec<f64>,
    arrivals: Vec<EdgeId>,
    is_sink: Vec<bool>,
}

impl Network<'_> {
    fn sense(&self, edge: EdgeId, from: VertexId) -> f64 {
        if self.shape.ends(edge)[0] == from { 1.0 } else { -1.0 }
    }

    fn room(&self, edge: EdgeId, from: VertexId) -> f64 {
        self.values[edge as usize].1 - self.sense(edge, from) * self.flows[edge as usize]
    }

    /// The thinnest cut between `source` and the sinks, unless it carries `enough`.
    #[inline(never)]
    fn cut_from(&mut self, source: VertexId, enough: f64, work: &mut u64) -> Option<Cut> {
        let (mut value, mut used, mut cut) = (0.0, Vec::new(), None);
        while value < enough && cut.is_none() {
            let (reached, sink) = self.search(source, work);
            let back = |&(_, at): &(EdgeId, VertexId)| {
                let edge = Some(self.arrivals[at as usize]).filter(|_| at != source)?;
                Some((edge, self.shape.opposite(edge, at)))
            };
            let path: Vec<_> = std::iter::successors(sink.map(|sink| (NONE, sink)), back).skip(1).collect();
            reached.iter().for_each(|&vertex| self.arrivals[vertex as usize] = NONE);
            match path.iter().map(|&(edge, from)| self.room(edge, from)).reduce(f64::min) {
                Some(amount) => {
                    path.iter().for_each(|&(edge, from)| {
                        self.flows[edge as usize] += self.sense(edge, from) * amount
                    });
                    value += amount;
                    used.extend(path);
                }
                None => cut = Some(Cut { side: smaller_side(&reached, self.is_sink.len()), value }),
            }
        }
        used.into_iter().for_each(|(edge, _)| self.flows[edge as usize] = 0.0);
        cut
    }

    /// The vertices that more flow reaches from `source`, up to the first sink among them.
    fn search(&mut self, source: VertexId, work: &mut u64) -> (Vec<VertexId>, Option<VertexId>) {
        let (mut reached, mut next) = (vec![source], 0);
        while let Some(&vertex) = reached.get(next) {
            if self.is_sink[vertex as usize] {
                return (reached, Some(vertex));
            }
            (next, *work) = (next + 1, *work + 4 + 2 * self.shape.degree(vertex) as u64);
            for each in self.shape.incidences(vertex) {
                let is_new = each.neighbour != source && self.arrivals[each.neighbour as usize] == NONE;
                if is_new && self.room(each.edge, vertex) > CRUMB {
                    self.arrivals[each.neighbour as usize] = each.edge;
                    reached.push(each.neighbour);
                }
            }
        }
        (reached, None)
    }
}
