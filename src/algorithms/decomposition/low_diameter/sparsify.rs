//! Algorithms 9 and 10, Sparsify: fewer edges, with the greatest degree falling in proportion.
//!
//! An Euler tour enters and leaves a vertex by consecutive edges, so dropping every other edge of the
//! tour halves every degree, but at the start of a tour of odd length.

use super::working::Working;
use crate::graph::{EdgeId, Forest, Multigraph, NONE};
use crate::trace::{Event, Line, Tracer};
use crate::words;

const HALVE: Line = "    to thin: while m is over twice the target:";
const PARITY: Line = "      drop tree edges to make all degrees even";
const TOUR: Line = "      drop every other edge of an Euler tour";
const TRIM: Line = "    drop any edges still above the target";
pub(super) const LINES: [Line; 4] = [HALVE, PARITY, TOUR, TRIM];

/// Keeps `target` edges, halving while there are at least `2·target + slack`. A graph with fewer passes whole.
pub(super) async fn sparsify(mut graph: Working, target: usize, slack: usize, tracer: &Tracer) -> Working {
    while graph.shape.edge_count() >= (2 * target + slack).max(1) {
        let odd = parity_edges(&graph.shape);
        if !odd.is_empty() {
            let narration = || {
                let (edges, dropped) =
                    (words::grouped(graph.shape.edge_count()), words::count(odd.len(), "edge"));
                format!(
                    "{edges} edges are at least twice the {} wanted. An Euler tour needs even degrees, so {dropped} must go first.",
                    words::grouped(target)
                )
            };
            tracer.step(PARITY, || (Event::Thinned { edges: graph.to_real(odd.clone()) }, narration())).await;
            graph = graph.without(&odd);
        }

        // The parity tree, the tour and the dropping each go over all the edges.
        tracer.count(3 * graph.shape.edge_count());
        let tours = euler_tours(&graph.shape);
        let dropped: Vec<EdgeId> = tours.iter().flat_map(|tour| tour.iter().step_by(2)).copied().collect();
        let describe = || {
            let exception = match tours.iter().filter(|tour| tour.len() % 2 == 1).count() {
                0 => String::new(),
                1 => " but one: an odd tour drops its first and last edge, so its start keeps one fewer"
                    .to_owned(),
                odd => format!(
                    " but {odd}: an odd tour drops its first and last edge, so its start keeps one fewer"
                ),
            };
            let narration = format!(
                "An Euler tour passes every edge once. Dropping every other one leaves {}, and halves every degree{exception}.",
                words::count(graph.shape.edge_count() - dropped.len(), "edge")
            );
            let tours = tours.iter().map(|tour| graph.to_real(tour.clone())).collect();
            (Event::EulerTours { tours, edges: graph.to_real(dropped.clone()) }, narration)
        };
        tracer.step(TOUR, describe).await;
        graph = graph.without(&dropped);
    }
    if graph.shape.edge_count() <= target {
        return graph;
    }
    // Evenly spaced, so that no one part of the graph loses all its edges.
    let (all, surplus) = (graph.shape.edge_count() as u64, (graph.shape.edge_count() - target) as u64);
    let dropped: Vec<EdgeId> = (0..surplus).map(|index| (index * all / surplus) as EdgeId).collect();
    let narration = || {
        format!(
            "With {} dropped, exactly {} remain.",
            words::count(dropped.len(), "more edge"),
            words::grouped(target)
        )
    };
    tracer.step(TRIM, || (Event::Thinned { edges: graph.to_real(dropped.clone()) }, narration())).await;
    graph.without(&dropped)
}

/// Algorithm 9: from the leaves of a spanning forest up, a vertex of odd degree gives up the edge above it.
fn parity_edges(shape: &Multigraph) -> Vec<EdgeId> {
    let forest = Forest::breadth_first(shape, |_| true);
    let mut is_odd: Vec<bool> = shape.vertices().map(|vertex| shape.degree(vertex) % 2 == 1).collect();
    let mut edges = Vec::new();
    for vertex in forest.lower_ends().rev() {
        if is_odd[vertex as usize] {
            is_odd[forest.parent(vertex) as usize] ^= true;
            edges.push(forest.parent_edge(vertex));
        }
    }
    edges
}

/// Hierholzer's algorithm: one tour for each component that has edges. Every degree must be even.
fn euler_tours(shape: &Multigraph) -> Vec<Vec<EdgeId>> {
    let mut untried: Vec<_> = shape.vertices().map(|vertex| shape.incidences(vertex).iter()).collect();
    let mut is_used = vec![false; shape.edge_count()];
    let mut tours = Vec::new();
    for start in shape.vertices() {
        let (mut stack, mut tour) = (vec![(start, NONE)], Vec::new());
        while let Some(&(vertex, arrival)) = stack.last() {
            match untried[vertex as usize]
                .find(|next| !std::mem::replace(&mut is_used[next.edge as usize], true))
            {
                Some(next) => stack.push((next.neighbour, next.edge)),
                None => {
                    stack.pop();
                    tour.extend((arrival != NONE).then_some(arrival));
                }
            }
        }
        tours.extend((!tour.is_empty()).then_some(tour));
    }
    tours
}
