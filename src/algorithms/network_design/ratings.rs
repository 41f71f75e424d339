//! TAP's links by rating. Ratings only fall, so a link is rated again only when its old rating is the top one.

use super::instance::{Instance, Link, TreeEdges};
use super::tap::rating;

pub(super) struct Ratings<'a> {
    instance: &'a Instance<'a>,
    /// For each rating from `lowest` up, the indices of the links that had it when last rated.
    buckets: Vec<Vec<u32>>,
    lowest: i32,
    /// For each vertex, the uncovered edges between it and its root.
    above: Vec<u32>,
}

impl<'a> Ratings<'a> {
    pub fn new(instance: &'a Instance<'a>, uncovered: &TreeEdges) -> Self {
        let heaviest = instance.links.iter().map(|link| link.weight).fold(f64::MIN_POSITIVE, f64::max);
        let above = vec![0; instance.forest.vertex_count()];
        let mut ratings = Self { instance, buckets: Vec::new(), lowest: rating(1, heaviest), above };
        ratings.count(uncovered);
        ratings.file(&(0..instance.links.len() as u32).collect::<Vec<_>>());
        ratings
    }

    fn count(&mut self, uncovered: &TreeEdges) {
        let forest = &self.instance.forest;
        for vertex in (0..self.above.len() as u32).filter(|&vertex| forest.depth(vertex) > 0) {
            self.above[vertex as usize] =
                self.above[forest.parent(vertex) as usize] + u32::from(uncovered.contains(vertex));
        }
    }

    fn covered_by(&self, link: &Link) -> u32 {
        let above = |vertex: u32| self.above[vertex as usize];
        above(link.ends[0]) + above(link.ends[1]) - 2 * above(link.meet)
    }

    /// Rates some links. One that would cover nothing is forgotten.
    fn file(&mut self, indices: &[u32]) {
        // Fetching the links a batch at a time lets their cache misses overlap.
        for batch in indices.chunks(256) {
            let links: Vec<Link> = batch.iter().map(|&index| self.instance.links[index as usize]).collect();
            let counts: Vec<u32> = links.iter().map(|link| self.covered_by(link)).collect();
            for ((&index, link), count) in batch.iter().zip(links).zip(counts).filter(|(_, count)| *count > 0)
            {
                let bucket = (rating(count, link.weight) - self.lowest) as usize;
                if bucket >= self.buckets.len() {
                    self.buckets.resize(bucket + 1, Vec::new());
                }
                self.buckets[bucket].push(index);
            }
        }
    }

    /// The top rating, and in order the links that have it, each with how many of the `uncovered` it covers.
    /// Some link must cover one.
    pub fn top(&mut self, uncovered: &TreeEdges) -> (i32, impl Iterator<Item = (Link, u32)>) {
        self.count(uncovered);
        loop {
            let top = self.buckets.len() - 1;
            let stale = std::mem::take(&mut self.buckets[top]);
            self.file(&stale);
            if !self.buckets[top].is_empty() {
                self.buckets[top].sort_unstable();
                let links = self.buckets[top].iter().map(|&index| self.instance.links[index as usize]);
                return (self.lowest + top as i32, links.map(|link| (link, self.covered_by(&link))));
            }
            self.buckets.pop();
        }
    }
}
