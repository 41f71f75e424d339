//! The fewest edges that any decomposition must leave over: the size of a smallest T-join.
//!
//! That is the bridges, and a cheapest pairing by paths of the vertices that are odd without them. By Edmonds'
//! duality it is also the greatest total width of moats that do not overlap, each round an odd number of those
//! vertices, since some path must cross each. So the total is a true bound even if the budget ends first.
//!
//! Each round matches moats that touch, and widens those that are left out.

use super::matching::{Matching, Side};
use crate::graph::{Multigraph, NONE, VertexId};
use crate::trace::Tracer;
use std::collections::VecDeque;

/// Exact if that takes looking at no more edges than `budget`. `known` is the size of some leftover.
pub(super) async fn least_leftover(
    shape: &Multigraph,
    is_bridge: &[bool],
    known: usize,
    budget: usize,
    tracer: &Tracer,
) -> usize {
    let inner = |vertex| shape.incidences(vertex).iter().filter(|each| !is_bridge[each.edge as usize]);
    let odd: Vec<VertexId> = shape.vertices().filter(|&vertex| inner(vertex).count() % 2 == 1).collect();
    let bridges = is_bridge.iter().filter(|&&is_bridge| is_bridge).count();
    let mut bound = bridges + half_gaps(shape, is_bridge, &odd);
    let mut moats = vec![Moat { width: 0, within: NONE }; odd.len()];
    let (mut half_edges, mut work) = (0, 0);
    while bound < known && work < budget {
        tracer.breathe().await;
        let (outermost, radii) = outermost_moats(&moats, odd.len());
        let contacts = contacts(shape, is_bridge, &odd, &outermost, &radii);
        work += shape.edge_count() + contacts.vertex_count();
        let mut matching = Matching::new(&contacts, moats.len(), budget.saturating_sub(work));
        let unmatched = matching.leave_fewest(&outermost[..odd.len()]);
        work += matching.work;
        let Some(unmatched @ 1..) = unmatched else { break };
        widen(&mut moats, &mut matching);
        half_edges += unmatched;
        bound = bound.max(bridges + half_edges.div_ceil(2));
    }
    tracer.count(work);
    bound
}

/// The first moats are round one odd vertex each, and later ones round earlier ones.
#[derive(Clone, Copy)]
struct Moat {
    /// In half edges.
    width: u32,
    within: u32,
}

/// For each moat, the outermost round it, and the width of all from itself to that.
fn outermost_moats(moats: &[Moat], odd_count: usize) -> (Vec<u32>, Vec<u32>) {
    let (mut outermost, mut radii) = (vec![NONE; moats.len()], vec![0; moats.len()]);
    for (index, &Moat { width, within }) in moats.iter().enumerate().rev() {
        if within != NONE && outermost[within as usize] != NONE {
            (outermost[index], radii[index]) = (outermost[within as usize], radii[within as usize] + width);
        } else if width > 0 || index < odd_count {
            (outermost[index], radii[index]) = (index as u32, width);
        }
    }
    (outermost, radii)
}

/// Joins each outermost moat to the points where it ends, which are numbered after the moats: a point at
/// each vertex, and then one in the middle of each edge at which two moats meet.
fn contacts(
    shape: &Multigraph,
    is_bridge: &[bool],
    odd: &[VertexId],
    outermost: &[u32],
    radii: &[u32],
) -> Multigraph {
    // For each radius, the vertices beyond which a moat goes on so far.
    let mut layers = vec![Vec::new(); radii.iter().fold(0, |most, &radius| most.max(radius as usize)) + 1];
    for (index, &vertex) in odd.iter().enumerate() {
        layers[radii[index] as usize].push((vertex, outermost[index]));
    }
    let (mut flooded, mut ends) = (vec![NONE; shape.vertex_count()], Vec::new());
    let mut points = (outermost.len() + shape.vertex_count()) as u32;
    for radius in (1..layers.len()).rev() {
        for (vertex, moat) in std::mem::take(&mut layers[radius]) {
            if flooded[vertex as usize] != NONE {
                continue;
            }
            flooded[vertex as usize] = moat;
            for next in shape.incidences(vertex).iter().filter(|next| !is_bridge[next.edge as usize]) {
                let other = flooded[next.neighbour as usize];
                if other == NONE && radius > 1 {
                    layers[radius - 2].push((next.neighbour, moat));
                } else if other != NONE && other != moat {
                    ends.extend([[moat, points], [other, points]]);
                    points += 1;
                }
            }
        }
    }
    for &(vertex, moat) in layers[0].iter().filter(|(vertex, _)| flooded[*vertex as usize] == NONE) {
        ends.push([moat, outermost.len() as u32 + vertex]);
    }
    Multigraph::new(points as usize, ends)
}

/// Each blossom gains half an edge and each inner moat gives one up, so none comes to overlap another.
fn widen(moats: &mut Vec<Moat>, matching: &mut Matching) {
    let mut round_base = vec![NONE; moats.len()];
    for moat in 0..round_base.len() {
        match matching.side(moat as u32) {
            Side::Inner => moats[moat].width -= 1,
            Side::Outer => {
                let base = matching.base(moat as u32) as usize;
                if base != moat {
                    if round_base[base] == NONE {
                        round_base[base] = moats.len() as u32;
                        moats.push(Moat { width: 1, within: NONE });
                    }
                    moats[moat].within = round_base[base];
                }
            }
            Side::Neither => {}
        }
    }
    for (moat, &round) in round_base.iter().enumerate() {
        if round != NONE {
            moats[moat].within = round;
        } else if matching.side(moat as u32) == Side::Outer && matching.base(moat as u32) == moat as u32 {
            moats[moat].width += 1;
        }
    }
}

/// A weaker bound in linear time: a path is at least as long as the mean of its ends' distances to their
/// nearest fellows.
fn half_gaps(shape: &Multigraph, is_bridge: &[bool], odd: &[VertexId]) -> usize {
    let mut nearest = vec![(NONE, 0); shape.vertex_count()];
    odd.iter().for_each(|&vertex| nearest[vertex as usize] = (vertex, 0));
    let mut gaps = vec![usize::MAX; shape.vertex_count()];
    let mut queue = VecDeque::from(odd.to_vec());
    while let Some(vertex) = queue.pop_front() {
        let (source, distance) = nearest[vertex as usize];
        for next in shape.incidences(vertex).iter().filter(|next| !is_bridge[next.edge as usize]) {
            match nearest[next.neighbour as usize] {
                (NONE, _) => {
                    nearest[next.neighbour as usize] = (source, distance + 1);
                    queue.push_back(next.neighbour);
                }
                (other, beyond) if other != source => {
                    [source, other]
                        .iter()
                        .for_each(|&end| gaps[end as usize] = gaps[end as usize].min(distance + 1 + beyond));
                }
                _ => {}
            }
        }
    }
    odd.iter().map(|&vertex| gaps[vertex as usize]).sum::<usize>().div_ceil(2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::{Random, cuts};
    use crate::trace::at_once;

    /// Tries every pairing of the odd vertices, by their subsets.
    fn smallest_t_join(shape: &Multigraph, odd: &[VertexId]) -> usize {
        let distances_from = |&root: &VertexId| {
            let mut distances = vec![shape.edge_count() + 1; shape.vertex_count()];
            distances[root as usize] = 0;
            for [u, v] in shape.vertices().flat_map(|_| shape.edges()).map(|edge| shape.ends(edge)) {
                distances[u as usize] = distances[u as usize].min(distances[v as usize] + 1);
                distances[v as usize] = distances[v as usize].min(distances[u as usize] + 1);
            }
            distances
        };
        let distances: Vec<_> = odd.iter().map(distances_from).collect();
        let mut least = vec![0; 1 << odd.len()];
        for set in (1..least.len()).filter(|set| set.count_ones() % 2 == 0) {
            let first = set.trailing_zeros() as usize;
            let cost =
                |other: usize| distances[first][odd[other] as usize] + least[set ^ 1 << first ^ 1 << other];
            least[set] =
                (first + 1..odd.len()).filter(|other| set >> other & 1 == 1).map(cost).min().unwrap();
        }
        least[least.len() - 1]
    }

    /// Paths of random length between a few branching vertices, which makes moats nest.
    fn subdivided(random: &mut Random) -> Multigraph {
        let (branching, longest) = (2 + random.below(17), 1 + random.below(6));
        let (mut size, mut ends) = (branching, Vec::new());
        for _ in 0..branching + random.below(2 * branching) {
            let mut at = random.below(branching);
            for _ in 0..random.below(longest) {
                ends.push([at, size]);
                (at, size) = (size, size + 1);
            }
            ends.push([at, random.below(branching)]);
        }
        Multigraph::new(size as usize, ends)
    }

    #[test]
    fn it_is_the_smallest_t_join_and_no_more_when_the_budget_ends() {
        let (mut random, mut cut_short) = (Random::new(1), 0);
        for _ in 0..1000 {
            let shape = subdivided(&mut random);
            let odd: Vec<_> = shape.vertices().filter(|&vertex| shape.degree(vertex) % 2 == 1).collect();
            let is_bridge = cuts::bridge_flags(&shape);
            let bound =
                |budget| at_once(least_leftover(&shape, &is_bridge, usize::MAX, budget, &Tracer::default()));
            let bounds = [0, 100, 300, 1000, 1_000_000].map(bound);
            assert!(bounds.is_sorted(), "{bounds:?}");
            assert_eq!(bounds[4], smallest_t_join(&shape, &odd));
            cut_short += usize::from(bounds[0] < bounds[3] && bounds[3] < bounds[4]);
        }
        assert!(cut_short > 0);
    }
}
