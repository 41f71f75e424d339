//! Bridges and cut pairs, found exactly and without labels.

use super::Check;
use crate::graph::{EdgeId, Multigraph, NONE};

/// For each edge, a key that it shares with exactly the edges that it forms a cut pair with.
///
/// In a depth-first tree, two edges are a cut pair if the same back edges span them. That is so if as
/// many span each, and the one of those whose upper end is lowest is the same.
pub(crate) struct Truth(Vec<u64>);

fn key_of(spanning: i32, lowest: EdgeId) -> u64 {
    (spanning as u64) << 32 | u64::from(lowest)
}

const BRIDGE: u64 = NONE as u64;

/// Each vertex's number in a depth-first search, and by number each one's parent and the edge to it.
fn depth_first(shape: &Multigraph) -> (Vec<u32>, Vec<(u32, EdgeId)>) {
    let (mut numbers, mut is_met) = (vec![0; shape.vertex_count()], vec![false; shape.vertex_count()]);
    let (mut above, mut stack) = (Vec::with_capacity(shape.vertex_count()), Vec::new());
    for root in shape.vertices() {
        stack.push((root, NONE, NONE));
        while let Some((vertex, parent, edge)) = stack.pop() {
            if !std::mem::replace(&mut is_met[vertex as usize], true) {
                let number = above.len() as u32;
                numbers[vertex as usize] = number;
                above.push((parent, edge));
                let onward = shape.incidences(vertex).iter().filter(|next| !is_met[next.neighbour as usize]);
                stack.extend(onward.map(|next| (next.neighbour, number, next.edge)));
            }
        }
    }
    (numbers, above)
}

impl Truth {
    pub fn new(shape: &Multigraph) -> Self {
        let (numbers, above) = depth_first(shape);
        let mut keys: Vec<_> = shape.edges().map(|edge| key_of(1, edge)).collect();
        let lower_ends = || (0..above.len()).filter(|&vertex| above[vertex].0 != NONE);
        lower_ends().for_each(|vertex| keys[above[vertex].1 as usize] = BRIDGE);

        let (mut spanning, mut back_edges) = (vec![0; above.len()], Vec::with_capacity(keys.len()));
        for edge in shape.edges().filter(|&edge| keys[edge as usize] != BRIDGE) {
            let [u, v] = shape.ends(edge).map(|end| numbers[end as usize]);
            spanning[u.min(v) as usize] -= 1;
            spanning[u.max(v) as usize] += 1;
            back_edges.push((u.min(v), u.max(v), edge));
        }
        lower_ends().rev().for_each(|vertex| spanning[above[vertex].0 as usize] += spanning[vertex]);
        back_edges.sort_unstable_by_key(|&(top, _, edge)| (top, edge));
        let mut skip: Vec<u32> = shape.vertices().collect();
        for (top, mut at, edge) in back_edges.into_iter().rev() {
            while at > top {
                let lower = at as usize;
                if skip[lower] == at {
                    keys[above[lower].1 as usize] = key_of(spanning[lower], edge);
                    skip[lower] = above[lower].0;
                }
                skip[lower] = skip[skip[lower] as usize];
                at = skip[lower];
            }
        }
        Self(keys)
    }

    fn key(&self, edge: EdgeId) -> u64 {
        self.0[edge as usize]
    }

    pub fn false_bridges(&self, claimed: &[EdgeId]) -> Vec<EdgeId> {
        claimed.iter().copied().filter(|&edge| self.key(edge) != BRIDGE).collect()
    }

    /// The edges of a claimed class that are outside its largest true one; all, if it holds no cut pair.
    pub fn strangers(&self, class: &[EdgeId]) -> Vec<EdgeId> {
        let mut keys: Vec<_> = class.iter().map(|&edge| self.key(edge)).collect();
        keys.sort_unstable();
        let largest =
            keys.chunk_by(|a, b| a == b).filter(|same| same.len() > 1).max_by_key(|same| same.len());
        class.iter().copied().filter(|&edge| largest.is_none_or(|same| same[0] != self.key(edge))).collect()
    }
}

/// Labels can raise false alarms, but never miss. A pair whose label happens to be 0 is among the `bridges`.
pub(crate) fn none_missed(truth: &Truth, bridges: &[EdgeId], classes: &[Vec<EdgeId>]) -> Vec<Check> {
    let mut group_of = vec![NONE; truth.0.len()];
    for (group, edges) in (0..).zip(std::iter::once(bridges).chain(classes.iter().map(Vec::as_slice))) {
        edges.iter().for_each(|&edge| group_of[edge as usize] = group);
    }
    let missed_bridges =
        truth.0.iter().zip(&group_of).filter(|&(&key, &group)| key == BRIDGE && group != 0).count();
    let mut groups: Vec<(u64, u32)> =
        truth.0.iter().copied().zip(group_of).filter(|each| each.0 != BRIDGE).collect();
    groups.sort_unstable();
    let is_split = |class: &[(u64, u32)]| class[0].1 == NONE || class.iter().any(|each| each.1 != class[0].1);
    let split = groups.chunk_by(|a, b| a.0 == b.0).filter(|class| class.len() > 1 && is_split(class)).count();
    vec![
        Check::never("Every bridge has label 0", missed_bridges),
        Check::never("The edges of every cut pair share a label", split),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missed_bridge_or_pair_fails() {
        let truth = Truth::new(&Multigraph::new(4, vec![[0, 1], [1, 2], [2, 0], [2, 3]]));
        let holds = |bridges: &[EdgeId], class: &[EdgeId]| {
            none_missed(&truth, bridges, &[class.to_vec()]).iter().all(|check| check.holds)
        };
        assert!(holds(&[3], &[0, 1, 2]) && !holds(&[], &[0, 1, 2]) && !holds(&[3], &[0, 1]));
        assert_eq!((truth.strangers(&[0, 2, 3]), truth.false_bridges(&[1, 3])), (vec![3], vec![1]));
    }
}
