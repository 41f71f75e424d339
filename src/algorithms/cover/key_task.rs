//! The key task of Parter and Yogev's §3: cover every edge outside a shallow tree, with little congestion.
//!
//! As in FasterLongerCycles, edges between two blocks are paired into virtual edges inside one block.
//! Here no edge may be given up, so blocks are subtrees, and two edges that share no vertex are joined
//! through a tree path. The paths for one pair of blocks share no edge, which keeps the congestion low.
//!
//! ```text
//!   block a     block b
//!     x ────────── y                 y
//!     ┃                  becomes     ┊  with the walk y–x, the tree path to x′, and x′–y′
//!     x′────────── y′                y′
//! ```

use super::disjoint_matching::disjoint_matching;
use super::measures::shares;
use super::tree_blocks::{Cutter, Subtree};
use crate::algorithms::recursion::closing::{ClosedWalk, Closer};
use crate::algorithms::recursion::walks::{Link, Walks};
use crate::graph::{EdgeId, Forest, Graph, VertexId, part_of_each, radix};
use crate::trace::{Event, Line, Tracer, block_name, block_title, child_path};
use crate::words;

const LOOPS: Line = "cover the edges outside T; a loop covers itself";
const LEVEL: Line = "for each level and block (at first, all of T):";
const FEW: Line = "  if ≤ k edges: close each by its tree path";
const SPLIT: Line = "  else, for each two of ≤ max(k, 3) subtrees:";
const SHARED: Line = "    fuse edges that share a vertex";
const MATCH: Line = "    pair the rest by edge-disjoint tree paths";
const FUSE: Line = "    fuse each pair into a virtual edge";
const ODD: Line = "    close an odd one out by its tree path";
const SIMPLIFY: Line = "  cut closed walks into simple cycles";
pub(crate) const BODY: &[Line] = &[LOOPS, LEVEL, FEW, SPLIT, SHARED, MATCH, FUSE, ODD, SIMPLIFY];

pub(crate) struct Cover {
    pub cycles: Vec<Vec<EdgeId>>,
    /// The levels at which some block was split.
    pub splits: u32,
    /// The virtual edges that were made.
    pub virtual_edges: u32,
}

struct Block {
    path: Vec<u32>,
    subtree: Subtree,
    /// The edges to cover, with their ends.
    links: Vec<(Link, [VertexId; 2])>,
}

/// An edge between two blocks, with its end in the earlier block first.
#[derive(Clone, Copy)]
struct Crossing {
    blocks: [u32; 2],
    ends: [VertexId; 2],
    link: Link,
}

impl Crossing {
    /// Orders edges by their end on `side`, then by the other, and then by age.
    fn rank(&self, side: usize) -> u128 {
        u128::from(self.ends[side]) << 64 | u128::from(self.ends[1 - side]) << 32 | u128::from(self.link)
    }
}

struct State<'a> {
    graph: &'a Graph,
    forest: &'a Forest,
    k: u32,
    walks: Walks<'a>,
    cutter: Cutter<'a>,
    closer: Closer<'a>,
    /// Room for the walk that is being closed.
    walk: Vec<EdgeId>,
}

/// Covers `edges`, each of which lies outside `forest` and has both ends in one of its trees.
/// Virtual edges are numbered on from those that the run has made `earlier`.
pub(crate) async fn cover(
    graph: &Graph,
    forest: &Forest,
    edges: &[EdgeId],
    k: u32,
    earlier: u32,
    tracer: &Tracer,
) -> Cover {
    let (walks, closer) = (Walks::along(graph.shape(), forest, earlier), Closer::new(graph, SIMPLIFY));
    let mut state = State { graph, forest, k, walks, cutter: Cutter::new(forest), closer, walk: Vec::new() };
    let (loops, edges): (Vec<_>, Vec<_>) = edges.iter().partition(|&&edge| graph.shape().is_loop(edge));
    for edge in loops {
        state.close_by_tree(edge, LOOPS, || "A loop needs no other edge".to_owned(), tracer).await;
    }

    let (mut blocks, mut splits) = (state.first_blocks(&edges, tracer).await, 0);
    for level in 1.. {
        blocks.retain(|block| !block.links.is_empty());
        if blocks.is_empty() {
            break;
        }
        let tracer = tracer.at_level(level).section(LEVEL, || describe_level(level, &blocks)).await;
        for block in std::mem::take(&mut blocks) {
            state.walks.prefetch(block.links.iter().map(|&(link, _)| link));
            tracer.count(block.links.len());
            if block.links.len() <= k as usize {
                state.finish(block, &tracer).await;
            } else {
                splits = level;
                blocks.extend(state.split(block, &tracer).await);
            }
        }
    }
    Cover { cycles: state.closer.cycles, splits, virtual_edges: state.walks.virtual_count() }
}

impl State<'_> {
    /// One block for each tree that has edges to cover.
    async fn first_blocks(&self, edges: &[EdgeId], tracer: &Tracer) -> Vec<Block> {
        let trees: Vec<_> = self.forest.each_tree().filter(|tree| tree.len() > 1).collect();
        let tree_of = part_of_each(self.graph.vertex_count(), &trees);
        let mut links = vec![Vec::new(); trees.len()];
        for (edge, ends) in edges.iter().map(|&edge| (edge, self.graph.ends(edge))) {
            links[tree_of[ends[0] as usize] as usize].push((edge, ends));
        }
        let busy = trees.into_iter().zip(links).filter(|(_, links)| !links.is_empty());
        let mut blocks: Vec<_> =
            busy.map(|(tree, links)| Block { path: vec![], subtree: tree.to_vec(), links }).collect();
        if blocks.len() > 1 {
            (0..).zip(&mut blocks).for_each(|(index, block)| block.path.push(index));
            let narration = format!(
                "{} trees have edges to cover. Each is a block by itself.",
                words::grouped(blocks.len())
            );
            tracer.section(LEVEL, || (block_title(&[]), self.blocks_event(&[], &blocks), narration)).await;
        }
        blocks
    }

    fn blocks_event(&self, path: &[u32], parts: &[Block]) -> Event {
        let tree_of =
            |part: &Block| part.subtree[1..].iter().map(|&vertex| self.forest.parent_edge(vertex)).collect();
        let blocks = parts.iter().map(|part| part.subtree.clone()).collect();
        Event::Blocks { path: path.to_vec(), blocks, subtrees: parts.iter().map(tree_of).collect() }
    }

    async fn finish(&mut self, block: Block, tracer: &Tracer) {
        let opening = || {
            let (title, edges) = (block_title(&block.path), words::count(block.links.len(), "edge"));
            let narration = format!(
                "{title} has only {edges} to cover, at most k = {}. That adds little congestion.",
                self.k
            );
            (title, Event::LastBlock { path: block.path.clone() }, narration)
        };
        let tracer = tracer.section(FEW, opening).await;
        for (link, ends) in block.links {
            let graph = self.graph;
            self.close_by_tree(
                link,
                FEW,
                || format!("{} is joined to its tree path", graph.pair_name(ends)),
                &tracer,
            )
            .await;
        }
    }

    async fn split(&mut self, block: Block, tracer: &Tracer) -> Vec<Block> {
        let quota = (2 * block.links.len() as u32).div_ceil(shares(self.k));
        let subtrees = self.cutter.cut(&block.subtree, block.links.iter().flat_map(|&(_, ends)| ends), quota);
        tracer.count(block.subtree.len() - 1);
        let part =
            |(index, subtree)| Block { path: child_path(&block.path, index), subtree, links: Vec::new() };
        let mut parts: Vec<Block> = (0..).zip(subtrees).map(part).collect();
        let mut crossings = Vec::with_capacity(block.links.len());
        for &(link, ends) in &block.links {
            let owners = ends.map(|end| self.cutter.owner(end));
            if owners[0] == owners[1] {
                parts[owners[0] as usize].links.push((link, ends));
            } else {
                let sides = [owners[0] > owners[1], owners[0] < owners[1]].map(usize::from);
                let [blocks, ends] = [owners, ends].map(|pair| sides.map(|side| pair[side]));
                crossings.push(Crossing { blocks, ends, link });
            }
        }
        let opening = || {
            let title = block_title(&block.path);
            let mut ends: Vec<usize> = parts.iter().map(|part| 2 * part.links.len()).collect();
            crossings.iter().flat_map(|edge| edge.blocks).for_each(|block| ends[block as usize] += 1);
            ends.sort_unstable();
            let spread = match [ends[0], ends[ends.len() - 1]].map(words::grouped) {
                [fewest, most] if fewest == most => most,
                [fewest, most] => format!("{fewest} to {most}"),
            };
            let narration = format!(
                "{title} has {} to cover. Its tree is cut into {}, with {spread} of their ends each. {} of the \
                 edges {} between blocks.",
                words::count(block.links.len(), "edge"),
                words::count(parts.len(), "subtree"),
                words::grouped(crossings.len()),
                words::agree(crossings.len(), "runs", "run"),
            );
            (title, self.blocks_event(&block.path, &parts), narration)
        };
        let tracer = tracer.section(SPLIT, opening).await;

        let pair_of =
            |edge: &Crossing| u64::from(edge.blocks[0]) * parts.len() as u64 + u64::from(edge.blocks[1]);
        let order = radix::order(&crossings.iter().map(pair_of).collect::<Vec<_>>());
        let mut rest = Vec::new();
        for between in order.chunk_by(|&a, &b| crossings[a as usize].blocks == crossings[b as usize].blocks) {
            rest.clear();
            rest.extend(between.iter().map(|&index| crossings[index as usize]));
            for side in 0..2 {
                self.fuse_at_shared_vertices(&mut rest, side, &mut parts, &tracer).await;
            }
            self.fuse_along_tree(&rest, &mut parts, &tracer).await;
        }
        parts
    }

    /// Fuses edges that meet in the block on `side`, and keeps those that find no partner.
    async fn fuse_at_shared_vertices(
        &mut self,
        edges: &mut Vec<Crossing>,
        side: usize,
        parts: &mut [Block],
        tracer: &Tracer,
    ) {
        edges.sort_unstable_by_key(|edge| edge.rank(side));
        let (mut next, mut single) = (0, 0);
        while let Some(&edge) = edges.get(next) {
            if let Some(&partner) = edges.get(next + 1).filter(|other| other.ends[side] == edge.ends[side]) {
                self.fuse([edge, partner], side, SHARED, parts, tracer).await;
                next += 2;
            } else {
                edges[single] = edge;
                (next, single) = (next + 1, single + 1);
            }
        }
        edges.truncate(single);
    }

    async fn fuse_along_tree(&mut self, edges: &[Crossing], parts: &mut [Block], tracer: &Tracer) {
        let Some(&Crossing { blocks, .. }) = edges.first() else { return };
        let (graph, marks) = (self.graph, edges.iter().map(|edge| edge.ends[0]).collect::<Vec<_>>());
        let (pairs, odd_one) = disjoint_matching(self.forest, &marks, tracer);
        let names = |parts: &[Block]| blocks.map(|block| block_name(&parts[block as usize].path));
        if !pairs.is_empty() {
            let describe = || {
                let [first, second] = names(parts);
                let narration = format!(
                    "{} between {first} and {second} share no vertex. Their ends {} climb the tree and pair off where \
                     they meet, so no tree edge is used twice.",
                    words::count(edges.len(), "edge"),
                    graph.vertex_names(&marks),
                );
                let pairs: Vec<_> = pairs.iter().map(|pair| pair.map(|mark| marks[mark])).collect();
                let paths = pairs.iter().map(|&pair| self.forest.path(pair)).collect();
                (
                    Event::Matching { edges: edges.iter().map(|edge| edge.link).collect(), pairs, paths },
                    narration,
                )
            };
            tracer.step(MATCH, describe).await;
        }
        for pair in pairs {
            self.fuse(pair.map(|mark| edges[mark]), 0, FUSE, parts, tracer).await;
        }
        if let Some(Crossing { ends, link, .. }) = odd_one.map(|mark| edges[mark]) {
            let reason = || {
                let [first, second] = names(parts);
                format!(
                    "{} is the odd one out between {first} and {second}, so it takes its tree path",
                    graph.pair_name(ends)
                )
            };
            self.close_by_tree(link, ODD, reason, tracer).await;
        }
    }

    /// Joins two edges in the block on `side`, which leaves a virtual edge in the other block.
    async fn fuse(
        &mut self,
        pair: [Crossing; 2],
        side: usize,
        line: Line,
        parts: &mut [Block],
        tracer: &Tracer,
    ) {
        let (graph, target) = (self.graph, &mut parts[pair[0].blocks[1 - side] as usize]);
        let (near, ends, links) = (
            pair.map(|edge| edge.ends[side]),
            pair.map(|edge| edge.ends[1 - side]),
            pair.map(|edge| edge.link),
        );
        if ends[0] == ends[1] {
            self.walk.clear();
            self.walks.append(links[0], ends[0], &mut self.walk);
            self.walks.append(links[1], near[0], &mut self.walk);
            let walk = ClosedWalk { start: ends[0], edges: &self.walk, replaces: &links };
            let reason = || format!("Two edges join {} and {}", graph.label(near[0]), graph.label(ends[0]));
            return self.closer.close(walk, line, reason, tracer).await;
        }
        let edge = self.walks.join(ends, links, near);
        target.links.push((edge, ends));
        let describe = || {
            let walk = self.walks.unfold(edge, ends[0]);
            let joint = match near {
                [x, y] if x == y => format!("meet at {}", graph.label(x)),
                [x, _] => {
                    format!("are joined by the tree path {}", graph.walk_name(x, &self.forest.path(near)))
                }
            };
            let narration = format!(
                "{} and {} {joint}. They fuse into a virtual edge inside {}, which stands for the walk {}.",
                graph.pair_name(pair[0].ends),
                graph.pair_name(pair[1].ends),
                block_name(&target.path),
                graph.walk_name(ends[0], &walk),
            );
            (Event::VirtualEdge { edge, ends, walk, replaces: links.to_vec() }, narration)
        };
        tracer.step(line, describe).await;
    }

    async fn close_by_tree(&mut self, link: Link, line: Line, reason: impl Fn() -> String, tracer: &Tracer) {
        let [start, end] = self.walks.ends(link);
        self.walk.clear();
        self.walks.append(link, start, &mut self.walk);
        self.forest.append_path([end, start], &mut self.walk);
        self.closer
            .close(ClosedWalk { start, edges: &self.walk, replaces: &[link] }, line, reason, tracer)
            .await;
    }
}

fn describe_level(level: u32, blocks: &[Block]) -> (String, Event, String) {
    let edges = words::count(blocks.iter().map(|block| block.links.len()).sum(), "edge");
    let narration = match level {
        1 => format!(
            "Level 1 has {edges} to cover. Their tree paths could crowd the edges near the root. So where there are more than k, they pair up first."
        ),
        _ => format!(
            "Level {level} has {edges}, real or virtual, inside {}.",
            words::count(blocks.len(), "block")
        ),
    };
    (format!("Level {level}"), Event::Level, narration)
}
