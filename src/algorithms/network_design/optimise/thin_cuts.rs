//! Finds cuts across which a fractional solution carries less than k.
//!
//! Vertices are merged by rules that never lose the last such cut, those of Padberg and Rinaldi and
//! of Nagamochi and Ibaraki. Every merged group that is too thinly attached is a find.

use super::problem::Problem;
use super::progress::Progress;
use crate::graph::{DisjointSets, EdgeId, Multigraph, NONE, Random, SharedSort, VertexId};
use std::collections::BinaryHeap;

/// A smaller shortfall is taken for rounding.
pub(super) const SHORTFALL: f64 = 1e-4;

pub(super) struct Cut {
    /// The smaller side, in ascending order.
    pub side: Vec<VertexId>,
    pub value: f64,
}

/// Returns distinct cuts, the thinnest first. Unless the budget ran out, none means that there is none.
pub(super) async fn thin_cuts(
    problem: &Problem<'_>,
    values: &[(EdgeId, f64)],
    random: &mut Random,
    progress: &mut Progress<'_>,
) -> Vec<Cut> {
    let enough = f64::from(problem.k) - SHORTFALL;
    let size = problem.shape.vertex_count();
    let mut groups = Groups {
        shape: Multigraph::new(size, values.iter().map(|&(edge, _)| problem.shape.ends(edge)).collect()),
        values: values.iter().map(|&(_, value)| value).collect(),
        members: problem.shape.vertices().map(|vertex| vec![vertex]).collect(),
        is_new: vec![true; size],
    };
    let mut cuts = Vec::new();
    // Nested sides could otherwise add up to the square of the size.
    let mut room = 40 * size as u64;
    while groups.shape.vertex_count() > 1 && room > 0 && !progress.is_exhausted() {
        progress.work += 100 + 20 * (groups.shape.vertex_count() + groups.values.len()) as u64;
        for group in groups.shape.vertices().filter(|&group| groups.is_new[group as usize]) {
            let value = groups.attachment(group);
            if value < enough {
                let members = &groups.members[group as usize];
                room = room.saturating_sub(members.len() as u64);
                progress.work += 10 * members.len() as u64;
                cuts.push(Cut { side: smaller_side(members, size), value });
            }
        }
        if groups.values.is_empty() {
            break;
        }
        let merged =
            groups.merge_clinging(random).unwrap_or_else(|| groups.merge_well_joined(enough, random));
        groups = groups.contract(merged);
        progress.tick().await;
    }
    cuts.shared_sort_by(|a, b| a.side.cmp(&b.side));
    cuts.dedup_by(|a, b| a.side == b.side);
    cuts.shared_sort_by(|a, b| a.value.total_cmp(&b.value).then(a.side.len().cmp(&b.side.len())));
    cuts
}

pub(super) fn smaller_side(members: &[VertexId], size: usize) -> Vec<VertexId> {
    let mut side = members.to_vec();
    side.sort_unstable();
    if 2 * side.len() < size || (2 * side.len() == size && side[0] == 0) {
        return side;
    }
    (0..size as VertexId).filter(|vertex| side.binary_search(vertex).is_err()).collect()
}

/// The solution with groups of vertices contracted. It has no loops.
struct Groups {
    shape: Multigraph,
    values: Vec<f64>,
    members: Vec<Vec<VertexId>>,
    /// Whether the last contraction formed the group.
    is_new: Vec<bool>,
}

impl Groups {
    fn attachment(&self, group: VertexId) -> f64 {
        self.shape.incidences(group).iter().fold(0.0, |sum, each| sum + self.values[each.edge as usize])
    }

    /// A group with half its attachment on one neighbour can join it without thickening any other cut.
    #[inline(never)]
    fn merge_clinging(&self, random: &mut Random) -> Option<DisjointSets> {
        let mut order: Vec<VertexId> = self.shape.vertices().collect();
        // Another order finds other cuts.
        random.shuffle(&mut order);
        let mut merged = DisjointSets::new(order.len());
        let mut is_touched = vec![false; order.len()];
        for group in order {
            if is_touched[group as usize] {
                continue;
            }
            let half = self.attachment(group) / 2.0 - 1e-9;
            let mut edges = self.shape.incidences(group).iter();
            if let Some(heavy) = edges.find(|each| self.values[each.edge as usize] >= half) {
                merged.merge(group, heavy.neighbour);
                is_touched[group as usize] = true;
                is_touched[heavy.neighbour as usize] = true;
            }
        }
        is_touched.contains(&true).then_some(merged)
    }

    /// In an order of maximum adjacency, a group is joined to the one just visited by at least its
    /// adjacency so far. Once that is `enough`, no thin cut parts them.
    #[inline(never)]
    fn merge_well_joined(&self, enough: f64, random: &mut Random) -> DisjointSets {
        let size = self.shape.vertex_count();
        let mut merged = DisjointSets::new(size);
        let (mut adjacency, mut is_visited) = (vec![0.0f64; size], vec![false; size]);
        let mut heap = BinaryHeap::new();
        for root in std::iter::once(random.below(size as u32)).chain(self.shape.vertices()) {
            heap.push((0, root));
            let mut last = [root; 2];
            while let Some((_, group)) = heap.pop() {
                if std::mem::replace(&mut is_visited[group as usize], true) {
                    continue;
                }
                last = [last[1], group];
                for each in self.shape.incidences(group) {
                    let next = each.neighbour as usize;
                    if !is_visited[next] {
                        adjacency[next] += self.values[each.edge as usize];
                        if adjacency[next] >= enough {
                            merged.merge(each.neighbour, group);
                        }
                        // Positive floats are ordered as their bits are.
                        heap.push((adjacency[next].to_bits(), each.neighbour));
                    }
                }
            }
            // The last group's own cut is the thinnest between the last two (Stoer and Wagner).
            merged.merge(last[0], last[1]);
        }
        merged
    }

    #[inline(never)]
    fn contract(mut self, mut merged: DisjointSets) -> Self {
        let mut names = vec![NONE; self.shape.vertex_count()];
        let mut parts: Vec<Vec<VertexId>> = Vec::new();
        for group in self.shape.vertices() {
            let leader = merged.find(group) as usize;
            if names[leader] == NONE {
                names[leader] = parts.len() as u32;
                parts.push(Vec::new());
            }
            names[group as usize] = names[leader];
            parts[names[leader] as usize].push(group);
        }
        let (mut ends, mut values, mut members) = (Vec::<[VertexId; 2]>::new(), Vec::new(), Vec::new());
        let mut latest_edge_to = vec![NONE; parts.len()];
        for (name, part) in (0..).zip(&parts) {
            let mut all = Vec::new();
            for &group in part {
                let mut more = std::mem::take(&mut self.members[group as usize]);
                if more.len() > all.len() {
                    std::mem::swap(&mut all, &mut more);
                }
                all.append(&mut more);
                for each in self.shape.incidences(group) {
                    let other = names[each.neighbour as usize];
                    if other <= name {
                        continue;
                    }
                    let edge = &mut latest_edge_to[other as usize];
                    if *edge == NONE || ends[*edge as usize][0] != name {
                        *edge = ends.len() as u32;
                        ends.push([name, other]);
                        values.push(0.0);
                    }
                    values[*edge as usize] += self.values[each.edge as usize];
                }
            }
            members.push(all);
        }
        let is_new = parts.iter().map(|part| part.len() > 1).collect();
        Self { shape: Multigraph::new(parts.len(), ends), values, members, is_new }
    }
}
