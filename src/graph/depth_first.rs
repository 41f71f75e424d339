//! Questions about many tree paths at once, in a forest whose vertices are numbered depth first.
//!
//! Going through the vertices in that order, the path to the root is a short array. So a path is looked
//! up there, and not by climbing through memory that is far apart.

use super::{Forest, Multigraph, VertexId};

/// Visits each of the `pairs` with the lowest common ancestor of its ends, which lie in one tree.
pub(super) fn each_meeting(forest: &Forest, pairs: &Multigraph, visit: &mut dyn FnMut(u32, VertexId)) {
    let mut ancestors = Vec::new();
    for vertex in pairs.vertices() {
        ancestors.truncate(forest.depth(vertex) as usize);
        ancestors.push(vertex);
        let mut last_loop = None;
        for pair in pairs.incidences(vertex).iter().filter(|pair| pair.neighbour <= vertex) {
            // A loop appears twice in a row.
            if pair.neighbour < vertex || last_loop.replace(pair.edge) != Some(pair.edge) {
                visit(pair.edge, ancestors[ancestors.partition_point(|&above| above <= pair.neighbour) - 1]);
            }
        }
    }
}

/// The tree paths between some pairs of vertices. Each has two arms, from its ends up to where they meet.
pub(crate) struct TreePaths {
    /// How many arms start at each vertex.
    arm_counts: Vec<u32>,
    /// In the order of those vertices: each arm's pair, and the depth of its top.
    arms: Vec<(u32, u32)>,
    /// For each pair, the lowest common ancestor.
    pub meets: Vec<VertexId>,
}

/// The ways up from a vertex: to stay, to hop to its parent, and to jump. Each has the depth that it
/// reaches, and the sum of the values that it passes.
type Hops = [(u32, f64); 3];

/// How many arms are climbed side by side, so that the processor need not wait for each hop.
const LANES: usize = 4;

impl TreePaths {
    pub fn new(forest: &Forest, pairs: Vec<[VertexId; 2]>) -> Self {
        let pairs = Multigraph::new(forest.vertex_count(), pairs);
        let (mut meets, mut tops) = (vec![0; pairs.edge_count()], vec![0; pairs.edge_count()]);
        each_meeting(forest, &pairs, &mut |pair, meet| {
            (meets[pair as usize], tops[pair as usize]) = (meet, forest.depth(meet))
        });
        let mut arms = Vec::with_capacity(2 * pairs.edge_count());
        for vertex in pairs.vertices() {
            arms.extend(pairs.incidences(vertex).iter().map(|pair| (pair.edge, tops[pair.edge as usize])));
        }
        Self { arm_counts: pairs.vertices().map(|vertex| pairs.degree(vertex) as u32).collect(), arms, meets }
    }

    fn arms_by_vertex(&self) -> impl Iterator<Item = (VertexId, &[(u32, u32)])> {
        let mut rest = &self.arms[..];
        (0..).zip(&self.arm_counts).map(move |(vertex, &count)| {
            (vertex, rest.split_off(..count as usize).expect("the counts add up"))
        })
    }

    /// For each vertex, whether some path holds the edge above it.
    pub fn covered(&self, forest: &Forest) -> Vec<bool> {
        let top_of = |(_, arms): (_, &[(u32, u32)])| arms.iter().map(|arm| arm.1).min().unwrap_or(u32::MAX);
        let mut highest: Vec<u32> = self.arms_by_vertex().map(top_of).collect();
        for vertex in (0..highest.len()).rev() {
            let parent = forest.parent(vertex as VertexId) as usize;
            highest[parent] = highest[parent].min(highest[vertex]);
        }
        (0..).zip(highest).map(|(vertex, top)| top < forest.depth(vertex)).collect()
    }

    /// For each pair, the sum of `values` (by lower end) on its path.
    ///
    /// It only ever adds. Subtracting prefix sums would lose small values that lie below large ones.
    pub fn sums(&self, forest: &Forest, values: &[f64]) -> Vec<f64> {
        let (mut arm_sums, mut ancestors) = (Vec::with_capacity(self.arms.len()), Vec::<Hops>::new());
        let jumps = jumps(forest.height());
        for (vertex, arms) in self.arms_by_vertex() {
            let depth = forest.depth(vertex);
            ancestors.truncate(depth as usize);
            let hop = depth.checked_sub(1).map_or((0, 0.0), |above| (above, values[vertex as usize]));
            let mut jump = hop;
            if jumps[depth as usize] != hop.0 {
                let once = ancestors[hop.0 as usize][2];
                let twice = ancestors[once.0 as usize][2];
                jump = (twice.0, hop.1 + (once.1 + twice.1));
            }
            ancestors.push([(depth, 0.0), hop, jump]);
            for arms in arms.chunks(LANES) {
                let tops: [u32; LANES] =
                    std::array::from_fn(|lane| arms.get(lane).map_or(depth, |arm| arm.1));
                arm_sums.extend(climb(&ancestors, tops).into_iter().take(arms.len()));
            }
        }
        let mut sums = vec![0.0; self.meets.len()];
        self.arms.iter().zip(arm_sums).for_each(|(arm, sum)| sums[arm.0 as usize] += sum);
        sums
    }

    /// For each vertex, the greatest of the `values` (by pair) whose path holds the edge above it, or 0.
    pub fn greatest(&self, forest: &Forest, values: &[u64]) -> Vec<u64> {
        let (jumps, mut greatest) = (jumps(forest.height()), vec![0; forest.vertex_count()]);
        // Each ancestor, and the greatest value that has passed its hop and its jump.
        let mut ancestors: Vec<(VertexId, [u64; 2])> = Vec::new();
        let mut leave_to = |ancestors: &mut Vec<(VertexId, [u64; 2])>, depth: u32| {
            while ancestors.len() > depth as usize {
                let (vertex, [hop, jump]) = ancestors.pop().expect("it is not empty");
                greatest[vertex as usize] = hop.max(jump);
                // A long jump is a hop and two shorter jumps.
                if let Some(parent) =
                    ancestors.len().checked_sub(1).filter(|&above| jumps[above + 1] != above as u32)
                {
                    for start in [parent, jumps[parent] as usize] {
                        ancestors[start].1[1] = ancestors[start].1[1].max(jump);
                    }
                }
            }
        };
        let mut arm_values =
            self.arms.iter().map(|arm| values[arm.0 as usize]).collect::<Vec<_>>().into_iter();
        for (vertex, arms) in self.arms_by_vertex() {
            leave_to(&mut ancestors, forest.depth(vertex));
            ancestors.push((vertex, [0; 2]));
            for (&(_, top), value) in arms.iter().zip(&mut arm_values) {
                let mut depth = forest.depth(vertex);
                while depth > top {
                    let ways = [depth - 1, jumps[depth as usize]];
                    let way = usize::from(ways[1] >= top);
                    let passed = &mut ancestors[depth as usize].1[way];
                    (*passed, depth) = (value.max(*passed), ways[way]);
                }
            }
        }
        leave_to(&mut ancestors, 0);
        greatest
    }
}

/// Myers's skew-binary jumps, from each depth to a lesser one. Any ancestor is O(log n) hops and jumps away.
fn jumps(height: u32) -> Vec<u32> {
    let mut jumps = vec![0];
    for parent in 0..height {
        let once = jumps[parent as usize];
        let twice = jumps[once as usize];
        jumps.push(if parent - once == once - twice { twice } else { parent });
    }
    jumps
}

/// The sums from the last of the `ancestors` up to each of the depths `tops`.
fn climb(ancestors: &[Hops], tops: [u32; LANES]) -> [f64; LANES] {
    let (mut depths, mut sums) = ([ancestors.len() as u32 - 1; LANES], [0.0; LANES]);
    while (0..LANES).fold(0, |left, lane| left | (depths[lane] ^ tops[lane])) != 0 {
        for lane in 0..LANES {
            let hops = &ancestors[depths[lane] as usize];
            let (above, part) =
                hops[usize::from(depths[lane] > tops[lane]) + usize::from(hops[2].0 >= tops[lane])];
            (depths[lane], sums[lane]) = (above, sums[lane] + part);
        }
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;
    use crate::graph::samples::random_tree;

    #[test]
    fn answers_agree_with_walking_each_path() {
        let mut random = Random::new(5);
        for _ in 0..300 {
            let tree = random_tree(&mut random, 60);
            let forest = Forest::breadth_first(&tree, |_| true);
            let forest = forest.renumbered(&forest.depth_first_numbers());
            let size = tree.vertex_count() as u32;
            let pairs: Vec<_> = (0..8).map(|_| [random.below(size), random.below(size)]).collect();
            let worth = |edge: u32| f64::from(edge) + 1.0;
            let values: Vec<f64> = tree.vertices().map(|vertex| worth(forest.parent_edge(vertex))).collect();

            let paths = TreePaths::new(&forest, pairs.clone());
            let walks: Vec<_> = pairs.iter().map(|&pair| forest.path(pair)).collect();
            let sums: Vec<f64> =
                walks.iter().map(|walk| walk.iter().map(|&edge| worth(edge)).sum()).collect();
            assert_eq!(paths.sums(&forest, &values), sums);
            for ((pair, walk), &meet) in pairs.iter().zip(&walks).zip(&paths.meets) {
                assert_eq!(
                    walk.len() as u32,
                    pair.iter().map(|&end| forest.depth(end) - forest.depth(meet)).sum::<u32>()
                );
            }
            let prizes: Vec<u64> = pairs.iter().map(|_| random.bits()).collect();
            let best = |vertex| {
                let through =
                    walks.iter().zip(&prizes).filter(|(walk, _)| walk.contains(&forest.parent_edge(vertex)));
                through.map(|(_, &prize)| prize).max().unwrap_or(0)
            };
            assert_eq!(paths.greatest(&forest, &prizes), tree.vertices().map(best).collect::<Vec<_>>());
            let is_walked = |vertex| walks.concat().contains(&forest.parent_edge(vertex));
            assert_eq!(paths.covered(&forest), tree.vertices().map(is_walked).collect::<Vec<_>>());
        }
    }
}
