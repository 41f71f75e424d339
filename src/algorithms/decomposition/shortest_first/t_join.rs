//! A small T-join: a set of edges whose removal leaves every degree even.
//!
//! The smallest takes a minimum-weight perfect matching. This is a quick approximation of that, by
//! shortest paths on which an edge that is already in the join costs −1, since using it again cancels it.

use crate::graph::{EdgeId, Graph, Multigraph, NONE, VertexId};
use crate::trace::{Event, Line, Tracer};
use crate::words;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// After looking at this many edges, a search takes the best partner that it has seen.
const PATIENCE: usize = 4000;

/// For each edge, whether it is in the join. Vertices choose their partners in `order`.
pub(super) async fn pair_odd_vertices(
    graph: &Graph,
    order: &[VertexId],
    [odd_line, pair_line]: [Line; 2],
    outer: &Tracer,
) -> Vec<bool> {
    let shape = graph.shape();
    let mut join = Join::new(shape);
    let odd: Vec<VertexId> = shape.vertices().filter(|&vertex| join.is_odd[vertex as usize]).collect();
    if odd.is_empty() {
        return join.has;
    }
    let opening = || {
        let narration = format!(
            "{} have odd degree. No set of cycles can use all the edges at such a vertex.",
            graph.vertex_names(&odd)
        );
        ("Odd degrees".to_owned(), Event::OddVertices { vertices: odd.clone() }, narration)
    };
    let tracer = outer.section(odd_line, opening).await;
    for &from in order {
        if !join.is_odd[from as usize] {
            continue;
        }
        let (to, path) = join.cheapest_path(from, outer);
        path.iter().for_each(|&edge| join.has[edge as usize] ^= true);
        (join.is_odd[from as usize], join.is_odd[to as usize]) = (false, false);
        let describe = || {
            let (edges, released): (Vec<_>, Vec<_>) = path.iter().partition(|&&edge| join.has[edge as usize]);
            let undone = match released.len() {
                0 => String::new(),
                count => format!(" That frees {} set aside earlier.", words::count(count, "edge")),
            };
            let narration = format!(
                "Setting aside the path {} makes the degrees at both its ends even.{undone}",
                graph.walk_name(to, &path)
            );
            (Event::SetAside { replaces: edges.clone(), edges, released }, narration)
        };
        tracer.step(pair_line, describe).await;
    }
    join.has
}

struct Join<'a> {
    shape: &'a Multigraph,
    has: Vec<bool>,
    is_odd: Vec<bool>,
    /// For each vertex: the search that last saw it, its cost and last edge there, and whether that is final.
    labels: Vec<(VertexId, i32, EdgeId, bool)>,
    /// For each hub, how many of its first edges are known to lead to even vertices.
    evened: Vec<u32>,
}

impl<'a> Join<'a> {
    fn new(shape: &'a Multigraph) -> Self {
        let is_odd = shape.vertices().map(|vertex| shape.degree(vertex) % 2 == 1).collect();
        Self {
            shape,
            has: vec![false; shape.edge_count()],
            is_odd,
            labels: vec![(NONE, 0, NONE, false); shape.vertex_count()],
            evened: vec![0; shape.vertex_count()],
        }
    }

    /// The place of the first edge from `hub` to a partner for `from`. The search ends there, so it can skip
    /// those before, which on a star would take quadratic time.
    fn first_partner_at(&mut self, hub: VertexId, from: VertexId) -> Option<usize> {
        let (row, evened) = (self.shape.incidences(hub), &mut self.evened[hub as usize]);
        *evened +=
            row[*evened as usize..].iter().take_while(|next| !self.is_odd[next.neighbour as usize]).count()
                as u32;
        let is_partner = |vertex: VertexId| vertex != from && self.is_odd[vertex as usize];
        (*evened as usize..row.len()).find(|&place| is_partner(row[place].neighbour))
    }

    /// Another odd vertex, and a path from it to `from`. Each vertex is expanded once, so the path is
    /// simple but need not be the very cheapest.
    fn cheapest_path(&mut self, from: VertexId, tracer: &Tracer) -> (VertexId, Vec<EdgeId>) {
        self.labels[from as usize] = (from, 0, NONE, false);
        let mut frontier = BinaryHeap::from([Reverse((0, 0, from))]);
        // Among equally cheap partners, the one with the fewest edges would have the hardest time later.
        let (mut best, mut looked): (Option<(i32, usize, VertexId)>, usize) = (None, 0);
        while let Some(Reverse((cost, hops, vertex))) = frontier.pop() {
            if best.is_some_and(|(least, ..)| least <= cost.max(1) || looked > PATIENCE) {
                break;
            }
            if std::mem::replace(&mut self.labels[vertex as usize].3, true) {
                continue;
            }
            looked += self.shape.degree(vertex);
            let is_hub = self.shape.degree(vertex) > PATIENCE;
            let skipped = if is_hub && best.is_none() { self.first_partner_at(vertex, from) } else { None };
            for next in &self.shape.incidences(vertex)[skipped.unwrap_or(0)..] {
                tracer.count(1);
                let offer = cost + if self.has[next.edge as usize] { -1 } else { 1 };
                let label = &mut self.labels[next.neighbour as usize];
                if label.0 != from || (!label.3 && offer < label.1) {
                    *label = (from, offer, next.edge, false);
                    frontier.push(Reverse((offer, hops + 1, next.neighbour)));
                    if self.is_odd[next.neighbour as usize] {
                        let partner = (offer, self.shape.degree(next.neighbour), next.neighbour);
                        best = Some(best.map_or(partner, |best| best.min(partner)));
                    }
                    // A hub's thousands of edges need not all be seen once one of them will do.
                    if is_hub && best.is_some() {
                        break;
                    }
                }
            }
        }
        let (_, _, to) = best.expect("a component has an even number of odd vertices");
        let (mut path, mut at) = (Vec::new(), to);
        while at != from {
            path.push(self.labels[at as usize].2);
            at = self.shape.opposite(path[path.len() - 1], at);
        }
        (to, path)
    }
}
