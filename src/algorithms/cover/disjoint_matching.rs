//! Fact 17 of Parter and Yogev: marks on a tree can be paired so that no two pairs' paths share an edge.

use crate::graph::{Forest, VertexId};
use crate::trace::Tracer;

/// Pairs up `marks`, which lie in one tree, and returns the pairs and any odd one out as indices.
///
/// The deepest mark climbs until it meets another. Marks that meet pair off, so at most one passes each edge.
pub(super) fn disjoint_matching(
    forest: &Forest,
    marks: &[VertexId],
    tracer: &Tracer,
) -> (Vec<[usize; 2]>, Option<usize>) {
    // All marks at one depth climb together. Those that start higher up wait until the others arrive.
    let at = |place: u32, mark: u32| u64::from(place) << 32 | u64::from(mark);
    let mut waiting: Vec<u64> =
        (0..).zip(marks).map(|(mark, &vertex)| at(forest.depth(vertex), mark)).collect();
    waiting.sort_unstable();
    let (mut climbing, mut pairs, mut depth) = (Vec::new(), Vec::with_capacity(marks.len() / 2), 0);
    while marks.len() - 2 * pairs.len() > 1 {
        depth = if climbing.is_empty() { waiting[waiting.len() - 1] >> 32 } else { depth - 1 };
        while let Some(mark) = waiting.pop_if(|mark| *mark >> 32 == depth) {
            climbing.push(at(marks[mark as u32 as usize], mark as u32));
        }
        climbing.sort_unstable();
        let (mut unseen, mut passed) = (climbing.len(), climbing.len());
        while unseen > 0 {
            unseen -= 1;
            let (vertex, mark) = (climbing[unseen] >> 32, climbing[unseen] as u32);
            if unseen > 0 && climbing[unseen - 1] >> 32 == vertex {
                unseen -= 1;
                pairs.push([climbing[unseen] as u32 as usize, mark as usize]);
            } else {
                passed -= 1;
                climbing[passed] = at(forest.parent(vertex as VertexId), mark);
            }
        }
        climbing.drain(..passed);
        tracer.count(climbing.len());
    }
    (pairs, climbing.first().or(waiting.first()).map(|&mark| mark as u32 as usize))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;
    use crate::graph::samples::random_tree;

    #[test]
    fn fact_17_all_marks_but_one_pair_up_along_disjoint_paths() {
        let mut random = Random::new(17);
        for _ in 0..500 {
            let tree = random_tree(&mut random, 30);
            let forest = Forest::breadth_first(&tree, |_| true);
            let marks: Vec<_> = tree.vertices().filter(|_| random.below(2) == 0).collect();
            let (pairs, odd_one) = disjoint_matching(&forest, &marks, &Tracer::default());

            let mut matched: Vec<_> = pairs.concat().into_iter().chain(odd_one).collect();
            matched.sort_unstable();
            assert!(matched.into_iter().eq(0..marks.len()) && pairs.len() == marks.len() / 2);
            let mut used: Vec<_> =
                pairs.iter().flat_map(|pair| forest.path(pair.map(|mark| marks[mark]))).collect();
            used.sort_unstable();
            assert!(used.windows(2).all(|pair| pair[0] != pair[1]));
        }
    }
}
