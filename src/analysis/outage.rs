//! Failing edges and vertices of a network, a design or a cover, to see what it survives.

use super::detours::{Detours, Traffic};
use crate::graph::{EdgeId, Forest, Graph, SharedSort, VertexId, part_of_each};
use crate::words;

const MOST_NEIGHBOURS: usize = 6;

/// A network after some of the graph's edges have failed.
#[derive(Default)]
pub(crate) struct Outage {
    pub failed: Vec<EdgeId>,
    pub failed_sites: Vec<VertexId>,
    /// The network's edges that still work.
    pub working: Vec<EdgeId>,
    /// Where each shortest way round a failure starts, and its edges.
    pub detours: Vec<(VertexId, Vec<EdgeId>)>,
    /// The vertices that have lost contact with the largest part of their component.
    pub stranded: Vec<VertexId>,
    /// Present while every edge of a cover sends its message round.
    pub traffic: Option<Traffic>,
    /// The network's edges that have failed, or have lost an end.
    pub lost: Vec<EdgeId>,
}

impl Outage {
    pub fn new(graph: &Graph, network: &[EdgeId], failed: &[EdgeId], sites: &[VertexId]) -> Self {
        let shape = graph.shape();
        let is_up = |vertex: &VertexId| !sites.contains(vertex);
        let (working, lost): (Vec<_>, Vec<_>) =
            network.iter().partition(|&&edge| !failed.contains(&edge) && shape.ends(edge).iter().all(is_up));
        let mut is_working = vec![false; shape.edge_count()];
        working.iter().for_each(|&edge| is_working[edge as usize] = true);
        // What passed through a failed site now goes from one of its neighbours to the others.
        let mut trips: Vec<[VertexId; 2]> = Vec::new();
        for site in sites {
            let ends = lost.iter().map(|&edge| shape.ends(edge)).filter(|ends| ends.contains(site));
            let neighbours: Vec<_> = ends.flatten().filter(is_up).take(MOST_NEIGHBOURS).collect();
            trips.extend(neighbours.iter().skip(1).map(|&other| [neighbours[0], other]));
        }
        trips.extend(lost.iter().map(|&edge| shape.ends(edge)).filter(|ends| ends.iter().all(is_up)));
        let detour = |[from, to]: [VertexId; 2]| {
            let reach = Forest::from_roots(shape, [from], |edge| is_working[edge as usize]);
            (reach.depth(to) > 0).then(|| (from, reach.path([from, to])))
        };

        let components = Forest::of_edges(shape, network).trees();
        let component_of = part_of_each(shape.vertex_count(), &components);
        let mut parts = Forest::of_edges(shape, &working).trees();
        parts.retain(|part| is_up(&part[0]));
        parts.shared_sort_by_key(|part| std::cmp::Reverse(part.len()));
        let mut has_main_part = vec![false; components.len()];
        parts.retain(|part| {
            std::mem::replace(&mut has_main_part[component_of[part[0] as usize] as usize], true)
        });
        Self {
            failed: failed.to_vec(),
            failed_sites: sites.to_vec(),
            detours: trips.into_iter().filter_map(detour).collect(),
            stranded: parts.concat(),
            working,
            lost,
            traffic: None,
        }
    }

    /// Each failed edge's message takes a cycle of the cover, and no other way.
    pub fn of_cover(graph: &Graph, cover: &Detours, failed: &[EdgeId]) -> Self {
        let detour = |&edge: &EdgeId| Some((graph.ends(edge)[0], cover.round(graph.shape(), edge, failed)?));
        Self {
            failed: failed.to_vec(),
            detours: failed.iter().filter_map(detour).collect(),
            ..Self::default()
        }
    }

    pub fn of_traffic(traffic: Traffic) -> Self {
        Self { traffic: Some(traffic), ..Self::default() }
    }

    /// What became of the network, to follow its name.
    pub fn verdict(&self, graph: &Graph) -> String {
        if !self.stranded.is_empty() {
            let verb = words::agree(self.stranded.len(), "is", "are");
            return format!("falls apart: {} {verb} cut off.", graph.vertex_names(&self.stranded));
        }
        match self.detours.last() {
            Some((from, path)) => format!("holds. Traffic goes round by {}.", graph.walk_name(*from, path)),
            None if self.lost.is_empty() && !self.failed.is_empty() => {
                "holds: it uses no failed edge.".to_owned()
            }
            None if self.lost.is_empty() => "is whole.".to_owned(),
            None => "holds: nothing else is cut off.".to_owned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ring_reroutes_once_and_then_falls_apart() {
        let graph = Graph::new(
            ["a", "b", "c", "d", "e", "alone"],
            (0..5).map(|vertex| (vertex, (vertex + 1) % 5, 1.0)),
        )
        .unwrap();
        let verdict =
            |network: &[EdgeId], failed: &[EdgeId]| Outage::new(&graph, network, failed, &[]).verdict(&graph);
        assert_eq!(verdict(&[0, 1, 2, 3, 4], &[0]), "holds. Traffic goes round by a–e–d–c–b.");
        assert_eq!(verdict(&[0, 1, 2, 3, 4], &[0, 2]), "falls apart: b and c are cut off.");
        assert_eq!(verdict(&[0, 1, 2, 3], &[4]), "holds: it uses no failed edge.");
        let without = |sites: &[VertexId]| Outage::new(&graph, &[0, 1, 2, 3, 4], &[], sites).verdict(&graph);
        assert_eq!(without(&[1]), "holds. Traffic goes round by a–e–d–c.");
        assert_eq!(without(&[1, 3]), "falls apart: c is cut off.");
    }
}
