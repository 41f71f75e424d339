use super::{Check, Measure};
use crate::graph::{EdgeId, Multigraph, VertexId};

/// Whether following `edges`, which have these `ends`, returns to the start with no vertex or edge met twice.
/// `is_met` is all false before and after.
fn is_simple_cycle(edges: &[EdgeId], ends: &[[VertexId; 2]], is_met: &mut [bool]) -> bool {
    let closes_from = |start| {
        let follow = |at: VertexId, &[u, v]: &[VertexId; 2]| {
            let is_new = !std::mem::replace(&mut is_met[at as usize], true);
            (is_new & ((u == at) | (v == at))).then_some(u ^ v ^ at)
        };
        let closes = ends.iter().try_fold(start, follow) == Some(start);
        ends.as_flattened().iter().for_each(|&end| is_met[end as usize] = false);
        closes
    };
    match *edges {
        [] => false,
        // The only way to repeat an edge without repeating a vertex.
        [first, second] if first == second => false,
        _ => ends[0].into_iter().any(closes_from),
    }
}

pub(crate) fn all_simple(shape: &Multigraph, cycles: &[Vec<EdgeId>]) -> Check {
    let (mut is_met, mut ends, mut faulty) = (vec![false; shape.vertex_count()], Vec::new(), 0);
    // Fetching the ends a batch at a time lets their cache misses overlap.
    for batch in cycles.chunks(64) {
        ends.clear();
        batch.iter().for_each(|cycle| ends.extend(cycle.iter().map(|&edge| shape.ends(edge))));
        let mut rest = &ends[..];
        for cycle in batch {
            faulty += usize::from(!is_simple_cycle(cycle, &rest[..cycle.len()], &mut is_met));
            rest = &rest[cycle.len()..];
        }
    }
    Check::never("Every cycle is closed and meets no vertex twice", faulty)
}

/// How often each edge is listed.
fn uses<'a>(shape: &Multigraph, edges: impl Iterator<Item = &'a EdgeId>) -> Vec<u32> {
    let mut uses = vec![0; shape.edge_count()];
    edges.for_each(|&edge| uses[edge as usize] += 1);
    uses
}

pub(crate) fn partition(shape: &Multigraph, cycles: &[Vec<EdgeId>], leftover: &[EdgeId]) -> Check {
    let mut uses = vec![0u8; shape.edge_count()];
    let edges = cycles.iter().flatten().chain(leftover);
    edges.for_each(|&edge| uses[edge as usize] = uses[edge as usize].saturating_add(1));
    let faulty = uses.iter().filter(|&&count| count != 1).count();
    Check::never("Every edge is in exactly one cycle or left over", faulty)
}

pub(crate) fn each_once(shape: &Multigraph, cycles: &[Vec<EdgeId>], edges: &[EdgeId]) -> Check {
    let uses = uses(shape, cycles.iter().flatten());
    let faulty = edges.iter().filter(|&&edge| uses[edge as usize] != 1).count();
    Check::never("The recursion puts each edge outside the tree in exactly one cycle", faulty)
}

/// The edges in no cycle are those listed as `uncovered`, and those are the graph's bridges.
pub(crate) fn cover(shape: &Multigraph, cycles: &[Vec<EdgeId>], uncovered: &[EdgeId]) -> Check {
    let (uses, bridges) =
        (uses(shape, cycles.iter().flatten()), super::connectivity::examine(shape, |_| true).bridges);
    let missed = shape
        .edges()
        .filter(|edge| uses[*edge as usize] == 0 && bridges.binary_search(edge).is_err())
        .count();
    Check::never("Every edge but the bridges is in a cycle", missed + usize::from(uncovered != bridges))
}

pub(crate) fn congestion(shape: &Multigraph, cycles: &[Vec<EdgeId>], promise: &str, bound: f64) -> Check {
    let most = uses(shape, cycles.iter().flatten()).into_iter().max().unwrap_or(0);
    Check::at_most(format!("Congestion of the recursion's cycles: {promise}"), most.into(), bound)
        .promising(Measure::Congestion, promise)
        .out_of(shape.edge_count(), "edge")
}

pub(crate) fn longest(shape: &Multigraph, cycles: &[Vec<EdgeId>], promise: &str, bound: f64) -> Check {
    let longest = cycles.iter().map(Vec::len).max().unwrap_or(0);
    Check::at_most(format!("Longest cycle: {promise}"), longest as f64, bound)
        .promising(Measure::Length, promise)
        .out_of(shape.vertex_count(), "vertex")
}

pub(crate) fn leftover(shape: &Multigraph, leftover: &[EdgeId], promise: &str, bound: f64) -> Check {
    Check::at_most(format!("Leftover edges: {promise}"), leftover.len() as f64, bound)
        .promising(Measure::Leftover, promise)
        .out_of(shape.edge_count(), "edge")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two triangles that share vertex 2, then a loop and a twin of edge 0.
    fn bow_tie() -> Multigraph {
        Multigraph::new(5, vec![[0, 1], [1, 2], [2, 0], [2, 3], [3, 4], [4, 2], [4, 4], [1, 0]])
    }

    #[test]
    fn only_simple_cycles_pass() {
        for cycle in [&[0, 1, 2][..], &[2, 1, 0], &[6], &[0, 7]] {
            assert!(all_simple(&bow_tie(), &[cycle.to_vec()]).holds, "{cycle:?}");
        }
        for cycle in [&[][..], &[0], &[0, 0], &[0, 1], &[0, 3, 1], &[0, 1, 3, 4, 5, 2], &[3, 4, 6, 5]] {
            assert!(!all_simple(&bow_tie(), &[cycle.to_vec()]).holds, "{cycle:?}");
        }
    }

    #[test]
    fn a_partition_misses_and_repeats_nothing() {
        let cycles = [vec![0, 1, 2], vec![3, 4, 5]];
        assert!(partition(&bow_tie(), &cycles, &[6, 7]).holds);
        assert!(!partition(&bow_tie(), &cycles, &[6]).holds);
        assert!(!partition(&bow_tie(), &cycles, &[6, 7, 0]).holds);
    }

    #[test]
    fn a_cover_misses_only_bridges_and_its_overlap_is_counted() {
        let cycles = [vec![0, 1, 2], vec![3, 4, 5], vec![6], vec![0, 7]];
        assert!(cover(&bow_tie(), &cycles, &[]).holds && each_once(&bow_tie(), &cycles, &[1, 7]).holds);
        assert!(!cover(&bow_tie(), &cycles[..3], &[7]).holds && !each_once(&bow_tie(), &cycles, &[0]).holds);
        assert!(!congestion(&bow_tie(), &cycles, "", 1.0).holds);
    }

    #[test]
    fn bounds_fail_when_exceeded_and_admit_when_they_are_empty() {
        assert!(!longest(&bow_tie(), &[vec![0, 1, 2]], "", 2.0).holds);
        assert_eq!(leftover(&bow_tie(), &[1], "", 7.0).note, None);
        assert!(leftover(&bow_tie(), &[1], "", 8.0).note.is_some());
    }
}
