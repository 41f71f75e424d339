//! LowDiamDecomp, by Miller, Peng and Xu's random shifts.
//!
//! Each vertex u draws a shift from Exp(β), and v joins the u that minimises dist(u, v) − shift(u).
//! Clusters have radius O(log n / β) with high probability, and an edge is cut with probability O(β).

use crate::graph::{EdgeId, Forest, Multigraph, Random, VertexId, radix};
use std::collections::VecDeque;

pub(super) struct Clustering {
    pub shifts: Vec<f64>,
    /// When each vertex is reached, if the vertex with the greatest shift starts at time 0.
    pub arrivals: Vec<f64>,
    pub centre_of: Vec<VertexId>,
    /// A breadth-first tree from each centre.
    pub forest: Forest,
}

impl Clustering {
    pub fn holds(&self, shape: &Multigraph, edge: EdgeId) -> bool {
        let [u, v] = shape.ends(edge);
        self.centre_of[u as usize] == self.centre_of[v as usize]
    }
}

pub(super) fn low_diam_decomp(shape: &Multigraph, beta: f64, random: &mut Random) -> Clustering {
    let shifts: Vec<f64> =
        shape.vertices().map(|_| libm::log(1.0 - random.fraction()).abs() / beta).collect();
    let greatest = shifts.iter().copied().fold(0.0, f64::max);
    let mut arrivals: Vec<f64> = shifts.iter().map(|shift| greatest - shift).collect();
    let mut centre_of: Vec<VertexId> = shape.vertices().collect();
    // Times are not negative, so their bits sort as they do.
    let mut starts = radix::order(&arrivals.iter().map(|time| time.to_bits()).collect::<Vec<_>>());
    starts.reverse();
    // Whatever is reached comes one tick later, so a queue keeps those in order.
    let (mut reached, mut due) = (VecDeque::<(f64, VertexId)>::new(), Vec::new());
    // Once these have started or been reached, nothing changes any more.
    let mut waiting = shape.vertices().filter(|&vertex| shape.degree(vertex) > 0).count();
    while waiting > 0 {
        while starts.pop_if(|start| centre_of[*start as usize] != *start).is_some() {}
        let next_start = starts.last().map(|&start| arrivals[start as usize]);
        let Some(time) = next_start.into_iter().chain(reached.front().map(|entry| entry.0)).reduce(f64::min)
        else {
            break;
        };
        while let Some(start) = starts.pop_if(|start| greatest - shifts[*start as usize] == time) {
            due.push(u64::from(start));
        }
        while let Some(&(_, vertex)) = reached.front().filter(|entry| entry.0 == time) {
            reached.pop_front();
            due.push(u64::from(vertex));
        }
        due.sort_unstable();
        for vertex in due.drain(..).map(|vertex| vertex as VertexId) {
            if time > arrivals[vertex as usize] {
                continue;
            }
            waiting -= usize::from(centre_of[vertex as usize] == vertex && shape.degree(vertex) > 0);
            for next in shape.incidences(vertex).iter().map(|each| each.neighbour) {
                if time + 1.0 < arrivals[next as usize] {
                    (arrivals[next as usize], centre_of[next as usize]) =
                        (time + 1.0, centre_of[vertex as usize]);
                    waiting -= 1;
                    reached.push_back((time + 1.0, next));
                }
            }
        }
    }
    let forest = Forest::within_parts(shape, &centre_of);
    Clustering { shifts, arrivals, centre_of, forest }
}
