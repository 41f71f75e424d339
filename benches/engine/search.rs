//! The yardstick: a plain breadth-first search over adjacency arrays.

use crate::graphs::Sample;

pub struct Adjacency {
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Adjacency {
    pub fn new(sample: &Sample) -> Self {
        let mut arcs: Vec<_> = sample.edges.iter().flat_map(|&(u, v, _)| [(u, v), (v, u)]).collect();
        arcs.sort_by_key(|arc| arc.0);
        let starts = (0..=sample.vertices).map(|vertex| arcs.partition_point(|arc| arc.0 < vertex) as u32);
        Self { starts: starts.collect(), neighbours: arcs.iter().map(|arc| arc.1).collect() }
    }

    /// Each vertex's depth in its component.
    pub fn search(&self) -> Vec<u32> {
        let size = self.starts.len() - 1;
        let (mut depths, mut queue, mut next) = (vec![u32::MAX; size], Vec::with_capacity(size), 0);
        for root in 0..size {
            if depths[root] == u32::MAX {
                depths[root] = 0;
                queue.push(root as u32);
            }
            while let Some(vertex) = queue.get(next).map(|&vertex| vertex as usize) {
                next += 1;
                let depth = depths[vertex] + 1;
                for &other in &self.neighbours[self.starts[vertex] as usize..self.starts[vertex + 1] as usize]
                {
                    if depths[other as usize] == u32::MAX {
                        depths[other as usize] = depth;
                        queue.push(other);
                    }
                }
            }
        }
        depths
    }
}
