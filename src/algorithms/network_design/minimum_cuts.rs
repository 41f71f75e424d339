//! Every minimum cut of a subgraph, listed exactly and in polynomial time, after Karzanov and Timofeev.
//!
//! Order the vertices so that each has an edge to an earlier one. Every cut separates some first vertex
//! from all those before it, and the minimum cuts that do so for one vertex are nested. One flow finds
//! such a chain, so there are at most n chains for up to n²/2 cuts.

use crate::graph::{Cut, DisjointSets, EdgeId, Flow, Multigraph, NONE, VertexId};
use std::borrow::Cow;

/// Nested cuts. Cut `i` has on one side the vertices whose layer is at most `i`.
struct Chain {
    /// By increasing layer.
    members: Vec<(VertexId, u32)>,
    /// Each cut's edges.
    edges: Vec<Vec<EdgeId>>,
    /// Leads from each cut to the next that is uncovered, or to one past the last.
    next_uncovered: DisjointSets,
    /// The number of its first cut among all.
    first: usize,
}

pub(crate) struct MinimumCuts<'a> {
    shape: Cow<'a, Multigraph>,
    chains: Vec<Chain>,
    /// For each vertex, the chains that it is in and its layer there.
    places: Vec<Vec<(u32, u32)>>,
    pub total: usize,
    pub uncovered: usize,
    /// For each edge of the graph, the uncovered cuts that it crosses.
    pub crossed: Vec<u32>,
    /// All `NONE` between calls.
    layer_of: Vec<u32>,
}

impl<'a> MinimumCuts<'a> {
    /// The cuts of `size` edges in the connected subgraph of `edges`, which must have no smaller one.
    pub fn new(shape: &'a Multigraph, edges: &[EdgeId], size: usize) -> Self {
        Self::of(Cow::Borrowed(shape), edges, size)
    }

    /// As [`Self::new`], for a graph that nothing else keeps.
    pub fn owning(shape: Multigraph, edges: &[EdgeId], size: usize) -> Self {
        Self::of(Cow::Owned(shape), edges, size)
    }

    fn of(shape: Cow<'a, Multigraph>, edges: &[EdgeId], size: usize) -> Self {
        let n = shape.vertex_count();
        let subgraph = shape.of_edges(edges);
        let mut cuts = Self {
            crossed: vec![0; shape.edge_count()],
            shape,
            chains: Vec::new(),
            places: vec![Vec::new(); n],
            total: 0,
            uncovered: 0,
            layer_of: vec![NONE; n],
        };
        let (mut flow, mut is_earlier) = (Flow::new(&subgraph), vec![false; n]);
        for pair in subgraph.components().concat().windows(2) {
            is_earlier[pair[0] as usize] = true;
            if flow.send(pair[1], |vertex| is_earlier[vertex as usize], size + 1) == size {
                let mut chain = cuts.trace_chain(&subgraph, &mut flow, pair[1], &is_earlier);
                chain.edges.iter_mut().flatten().for_each(|edge| *edge = edges[*edge as usize]);
                cuts.add(chain);
            }
        }
        cuts
    }

    /// Each side is closed under the flow's residual edges. The next is the least such set that adds a neighbour.
    fn trace_chain(
        &mut self,
        subgraph: &Multigraph,
        flow: &mut Flow,
        source: VertexId,
        is_earlier: &[bool],
    ) -> Chain {
        let mut chain = Chain {
            members: Vec::new(),
            edges: Vec::new(),
            next_uncovered: DisjointSets::new(0),
            first: self.total,
        };
        let (mut beyond, mut boundary) = (vec![source], Vec::new());
        loop {
            let layer_of = &self.layer_of;
            let mut closure = |start: VertexId| {
                let reached = flow.closure(
                    start,
                    |vertex| layer_of[vertex as usize] != NONE,
                    |vertex| is_earlier[vertex as usize],
                );
                reached.ok().map(<[_]>::to_vec)
            };
            let growths = beyond
                .iter()
                .filter(|&&start| !is_earlier[start as usize])
                .filter_map(|&start| closure(start));
            let Some(added) = growths.min_by_key(Vec::len) else { break };
            let layer = chain.edges.len() as u32;
            added.iter().for_each(|&vertex| self.layer_of[vertex as usize] = layer);
            chain.members.extend(added.iter().map(|&vertex| (vertex, layer)));
            boundary.extend(added.iter().flat_map(|&vertex| subgraph.incidences(vertex)).copied());
            boundary.retain(|next: &crate::graph::Incidence| self.layer_of[next.neighbour as usize] == NONE);
            chain.edges.push(boundary.iter().map(|next| next.edge).collect());
            beyond = boundary.iter().map(|next| next.neighbour).collect();
        }
        chain.members.iter().for_each(|&(vertex, _)| self.layer_of[vertex as usize] = NONE);
        chain.next_uncovered = DisjointSets::new(chain.edges.len() + 1);
        chain
    }

    fn add(&mut self, chain: Chain) {
        let (index, length) = (self.chains.len(), chain.edges.len());
        chain
            .members
            .iter()
            .for_each(|&(vertex, layer)| self.places[vertex as usize].push((index as u32, layer)));
        (self.total, self.uncovered) = (self.total + length, self.uncovered + length);
        self.chains.push(chain);
        self.count_crossings(index, &vec![true; length], 1);
    }

    /// Adds `sign` to each edge's count for every `chosen` cut of a chain that it crosses.
    fn count_crossings(&mut self, chain: usize, chosen: &[bool], sign: i32) {
        let mut below = vec![0];
        chosen.iter().for_each(|&is_chosen| below.push(below[below.len() - 1] + i32::from(is_chosen)));
        let last = chosen.iter().rposition(|&is_chosen| is_chosen).unwrap_or(0) as u32;
        let members = &self.chains[chain].members;
        // An edge is counted from its end in the lesser layer, and no chosen cut lies beyond `last`.
        let inner = &members[..members.partition_point(|member| member.1 <= last)];
        inner.iter().for_each(|&(vertex, layer)| self.layer_of[vertex as usize] = layer);
        for &(vertex, layer) in inner {
            for next in self.shape.incidences(vertex) {
                let other = self.layer_of[next.neighbour as usize].min(last + 1);
                if other > layer {
                    let count = &mut self.crossed[next.edge as usize];
                    *count =
                        count.wrapping_add_signed(sign * (below[other as usize] - below[layer as usize]));
                }
            }
        }
        inner.iter().for_each(|&(vertex, _)| self.layer_of[vertex as usize] = NONE);
    }

    /// Covers the cuts that `edges` cross, and returns the numbers of those that were uncovered.
    pub fn cover(&mut self, edges: &[EdgeId]) -> Vec<usize> {
        self.cover_between(&edges.iter().map(|&edge| self.shape.ends(edge)).collect::<Vec<_>>())
    }

    /// As [`Self::cover`], for edges that are known by their ends.
    pub fn cover_between(&mut self, pairs: &[[VertexId; 2]]) -> Vec<usize> {
        let mut spans = Vec::new();
        for ends in pairs {
            let mut places = ends.map(|end| &self.places[end as usize][..]).concat();
            places.sort_unstable();
            let span = |same: &[(u32, u32)]| {
                (same[0].0 as usize, same[0].1 as usize, same.get(1).map_or(usize::MAX, |far| far.1 as usize))
            };
            spans.extend(places.chunk_by(|a, b| a.0 == b.0).map(span));
        }
        spans.sort_unstable();
        let mut covered = Vec::new();
        for same in spans.chunk_by(|a, b| a.0 == b.0) {
            let chain = &mut self.chains[same[0].0];
            let before = covered.len();
            for &(_, from, to) in same {
                let mut cut = chain.next_uncovered.find(from as u32);
                while (cut as usize) < to.min(chain.edges.len()) {
                    covered.push(chain.first + cut as usize);
                    chain.next_uncovered.merge(cut, cut + 1);
                    cut = chain.next_uncovered.find(cut);
                }
            }
            if covered.len() > before {
                let mut is_new = vec![false; chain.edges.len()];
                covered[before..].iter().for_each(|cut| is_new[cut - chain.first] = true);
                self.count_crossings(same[0].0, &is_new, -1);
            }
        }
        self.uncovered -= covered.len();
        covered
    }

    /// The cuts in the order of their numbers, each made only when it is asked for.
    pub fn list(&self) -> impl Iterator<Item = Cut> {
        self.chains.iter().flat_map(move |chain| {
            (0..).zip(&chain.edges).map(move |(cut, edges)| {
                let side: Vec<_> = chain
                    .members
                    .iter()
                    .take_while(|member| member.1 <= cut)
                    .map(|member| member.0)
                    .collect();
                Cut::around(&self.shape, &side, |edge| edges.contains(&edge))
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;
    use crate::graph::samples::{all_sides, connectivity_by_brute_force, crosses, random_multigraph};

    #[test]
    fn cuts_and_crossing_counts_agree_with_brute_force() {
        let (mut random, mut longest) = (Random::new(8), 0);
        for round in 0..1500 {
            // A ring, single or double, with few chords has the long chains that chance alone does not give.
            let (chords, laps) = (random_multigraph(&mut random, 9, 5), round % 3);
            let n = chords.vertices().end;
            let ring = (0..laps * n).map(|index| [index % n, (index + 1) % n]);
            let shape = Multigraph::new(
                n as usize,
                ring.chain(chords.edges().map(|edge| chords.ends(edge))).collect(),
            );
            let share = if laps == 0 { 14 } else { 1 };
            let chosen: Vec<EdgeId> =
                shape.edges().filter(|&edge| edge < laps * n || random.below(20) < share).collect();
            let size = connectivity_by_brute_force(&Multigraph::new(
                shape.vertex_count(),
                chosen.iter().map(|&edge| shape.ends(edge)).collect(),
            ));
            if size == 0 || shape.vertex_count() < 2 {
                continue;
            }
            let crossing = |side: u32| chosen.iter().filter(|&&edge| crosses(&shape, edge, side)).count();
            let mut open: Vec<u32> = all_sides(&shape).filter(|&side| crossing(side) == size).collect();
            let mut cuts = MinimumCuts::new(&shape, &chosen, size);
            assert!(cuts.list().all(|cut| cut.edges.len() == size) && cuts.list().count() == open.len());
            longest = cuts.chains.iter().map(|chain| chain.edges.len()).fold(longest, usize::max);
            for added in shape.edges().filter(|edge| !chosen.contains(edge)) {
                let counts = shape
                    .edges()
                    .map(|edge| open.iter().filter(|&&side| crosses(&shape, edge, side)).count() as u32);
                assert!(counts.eq(cuts.crossed.iter().copied()) && cuts.uncovered == open.len());
                cuts.cover(&[added]);
                open.retain(|&side| !crosses(&shape, added, side));
            }
        }
        assert!(longest >= 3);
    }
}
