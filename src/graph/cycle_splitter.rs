use super::{EdgeId, Multigraph, NONE, VertexId};

const SHORT: usize = 32;

/// Cuts closed walks into simple cycles, in time about proportional to their length.
pub(crate) struct CycleSplitter<'a> {
    shape: &'a Multigraph,
    /// For each vertex on the open path, how many edges lead up to it.
    places: Vec<u32>,
    /// All false between calls.
    is_odd: Vec<bool>,
}

impl<'a> CycleSplitter<'a> {
    pub fn new(shape: &'a Multigraph) -> Self {
        Self { shape, places: vec![NONE; shape.vertex_count()], is_odd: vec![false; shape.edge_count()] }
    }

    /// A quick test for the common case: that a closed walk is short and is a simple cycle already.
    pub fn is_short_cycle(&self, start: VertexId, walk: &[EdgeId]) -> bool {
        let (mut met, mut at) = ([NONE; SHORT], start);
        let is_short = (3..=SHORT).contains(&walk.len());
        is_short
            && walk.iter().enumerate().fold(true, |is_simple, (place, &edge)| {
                at = self.shape.opposite(edge, at);
                let is_new = met.iter().fold(true, |is_new, &other| is_new & (other != at));
                met[place] = at;
                is_simple & is_new
            })
    }

    /// `walk` must lead from `start` back to it. Uses of one edge cancel in pairs.
    pub fn split(&mut self, start: VertexId, walk: &[EdgeId]) -> Vec<Vec<EdgeId>> {
        walk.iter().for_each(|&edge| self.is_odd[edge as usize] ^= true);
        let mut cycles = Vec::new();
        if walk.iter().all(|&edge| self.is_odd[edge as usize]) && self.clear_unless_repeated(walk) {
            self.split_trail(start, walk, &mut cycles);
        } else {
            self.split_odd_edges(walk, &mut cycles);
        }
        cycles
    }

    /// Clears the marks of a walk that uses each edge once. Those of any other walk stay.
    fn clear_unless_repeated(&mut self, walk: &[EdgeId]) -> bool {
        let is_trail = walk.iter().all(|&edge| std::mem::take(&mut self.is_odd[edge as usize]));
        if !is_trail {
            walk.iter().for_each(|&edge| self.is_odd[edge as usize] = true);
        }
        is_trail
    }

    /// The marked edges have even degree everywhere, so a trail along them can only end where it began.
    fn split_odd_edges(&mut self, walk: &[EdgeId], cycles: &mut Vec<Vec<EdgeId>>) {
        let odd = walk.iter().filter(|&&edge| self.is_odd[edge as usize]);
        let exit = |end: VertexId, edge: EdgeId| u64::from(end) << 32 | u64::from(edge);
        let mut exits = Vec::with_capacity(2 * walk.len());
        odd.for_each(|&edge| exits.extend(self.shape.ends(edge).map(|end| exit(end, edge))));
        exits.sort_unstable();
        let mut trail = Vec::with_capacity(walk.len());
        for &first in &exits {
            if !self.is_odd[first as EdgeId as usize] {
                continue;
            }
            let start = (first >> 32) as VertexId;
            let mut at = start;
            trail.clear();
            loop {
                let onwards = &exits[exits.partition_point(|&other| other < exit(at, 0))..];
                let here = onwards.iter().take_while(|&&other| other <= exit(at, NONE));
                let Some(edge) = here.map(|&exit| exit as EdgeId).find(|&edge| self.is_odd[edge as usize])
                else {
                    break;
                };
                self.is_odd[edge as usize] = false;
                trail.push(edge);
                at = self.shape.opposite(edge, at);
            }
            self.split_trail(start, &trail, cycles);
        }
    }

    fn split_trail(&mut self, start: VertexId, trail: &[EdgeId], cycles: &mut Vec<Vec<EdgeId>>) {
        if self.is_short_cycle(start, trail) {
            return cycles.push(trail.to_vec());
        }
        let mut path = Vec::with_capacity(trail.len());
        let mut at = start;
        self.places[start as usize] = 0;
        for &edge in trail {
            path.push(edge);
            at = self.shape.opposite(edge, at);
            let place = match self.places[at as usize] {
                NONE => path.len() as u32,
                earlier => {
                    let cycle = path.drain(earlier as usize..).collect::<Vec<_>>();
                    for end in cycle.iter().flat_map(|&edge| self.shape.ends(edge)) {
                        self.places[end as usize] = NONE;
                    }
                    cycles.push(cycle);
                    earlier
                }
            };
            self.places[at as usize] = place;
        }
        self.places[start as usize] = NONE;
    }
}
