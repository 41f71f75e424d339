//! FasterLongerCycles, from §2 of Parter and Yogev.
//!
//! Split the vertices into k blocks. Two edges from one vertex into the same other block are as good
//! as a single virtual edge inside that block, so all but a few edges can be pushed into the blocks,
//! and the blocks are split in turn. A cycle appears whenever a virtual edge would double an edge.
//!
//! ```text
//!   block a   block b             block b
//!           ╭── x                    x
//!     v ────┤           becomes      ┊  with the walk x–v–y
//!           ╰── y                    y
//! ```
//!
//! Each level takes O(m log m) time and at most doubles the walks. The calls of one level are
//! independent of each other, so they are run level by level, which is easier to follow.

use super::inner_edges::{Inner, Pending};
use super::{Decomposition, Promise, RETURN};
use crate::algorithms::recursion::branching::{EPSILON_BY_ROOT, blocks_per_level};
use crate::algorithms::recursion::closing::{ClosedWalk, Closer};
use crate::algorithms::recursion::walks::{Link, Walks};
use crate::graph::{EdgeId, Graph, Multigraph, VertexId};
use crate::trace::{Event, Line, Pause, Tracer, Work, block_name, block_title, child_path};
use crate::{Error, Options, Outcome, words};
use std::ops::Range;

const LOOPS: Line = "take out the loops; all vertices form one block";
const LEVEL: Line = "for each level, and each block with edges:";
const SPLIT: Line = "  split it into k = ⌈n^ε⌉ even blocks";
const BUNDLE: Line = "  for a vertex v's edges into a later block:";
const DROP: Line = "    if their number is odd, one is left over";
const PAIR: Line = "    pair the rest; for each pair v–x, v–y:";
const CLOSE: Line = "      if x = y or x–y exists: close a cycle";
const SIMPLIFY: Line = "        cut it where it meets itself";
const FUSE: Line = "      else swap it for a virtual edge x–y";
pub(crate) const BODY: &[Line] = &[LOOPS, LEVEL, SPLIT, BUNDLE, DROP, PAIR, CLOSE, SIMPLIFY, FUSE];
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&["FasterLongerCycles(G, ε)"], BODY, &[RETURN]];

const WHY_NONE: &str = "A cycle closes only when a vertex has two edges into one block, and their far ends are \
    joined. This graph is too sparse for that with these blocks, so every edge ended as the odd one out.";

/// What becomes of an edge that finds no partner.
#[derive(Clone, Copy)]
pub(super) enum Fate {
    Leftover,
    /// Another algorithm will have a go at it.
    SetAside,
}

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    let k = blocks_per_level(&graph, options, &EPSILON_BY_ROOT);
    Ok(Box::pin(async move {
        let (result, longest) = decompose(&graph, k, Fate::Leftover, &tracer).await;
        let n = graph.vertex_count() as f64;
        let promises = [
            Promise("2^(levels + 1)", longest),
            Promise("n(k − 1)(2^levels − 1)", n * f64::from(k - 1) * (longest / 2.0 - 1.0)),
        ];
        result.conclude(&graph, &tracer, promises, WHY_NONE).await
    }))
}

/// Blocks may be any balanced partition, so they are runs of consecutive vertices.
struct Block {
    path: Vec<u32>,
    vertices: Range<VertexId>,
    /// In order of rank.
    edges: Vec<Pending>,
}

/// A block's vertices cut into `parts` runs whose sizes differ by one at most.
/// The last is a large one, since edges are pushed towards it and cycles close only inside a block.
struct Partition {
    vertices: Range<VertexId>,
    parts: u32,
}

impl Partition {
    fn part_of(&self, vertex: VertexId) -> u32 {
        ((u64::from(vertex + 1 - self.vertices.start) * u64::from(self.parts) - 1)
            / self.vertices.len() as u64) as u32
    }

    fn part(&self, index: u32) -> Range<VertexId> {
        let offset = |index: u32| u64::from(index) * self.vertices.len() as u64 / u64::from(self.parts);
        self.vertices.start + offset(index) as u32..self.vertices.start + offset(index + 1) as u32
    }
}

struct State<'a> {
    graph: &'a Graph,
    walks: Walks<'a>,
    closer: Closer<'a>,
    leftover: Vec<EdgeId>,
    fate: Fate,
    /// Room for the walk that is being closed.
    walk: Vec<EdgeId>,
}

/// Also returns Claim 14's bound on the length, for the last level that had edges.
pub(super) async fn decompose(graph: &Graph, k: u32, fate: Fate, tracer: &Tracer) -> (Decomposition, f64) {
    let shape = graph.shape();
    let mut state = State {
        graph,
        walks: Walks::new(shape),
        closer: Closer::new(graph, SIMPLIFY),
        leftover: Vec::new(),
        fate,
        walk: Vec::new(),
    };

    let mut edge_count = shape.edge_count();
    tracer.count(edge_count);
    for edge in shape.edges().filter(|&edge| shape.is_loop(edge)) {
        edge_count -= 1;
        let reason = || "A loop needs no other edge".to_owned();
        state.close(&[edge], &[shape.ends(edge)[0]], LOOPS, reason, tracer).await;
    }

    let (mut blocks, mut level) = (Vec::new(), 0);
    while edge_count > 0 {
        level += 1;
        let opening = || describe_level(level, edge_count, blocks.len());
        let tracer = tracer.at_level(level).section(LEVEL, opening).await;
        if level == 1 {
            blocks.push(whole_graph(shape));
        }
        for block in std::mem::take(&mut blocks) {
            state.split(block, k, &mut blocks, &tracer).await;
        }
        edge_count = blocks.iter().map(|block| block.edges.len()).sum();
    }
    (
        Decomposition { cycles: state.closer.cycles, leftover: state.leftover },
        libm::exp2(f64::from(level + 1)),
    )
}

fn whole_graph(shape: &Multigraph) -> Block {
    let (mut edges, mut row) = (Vec::with_capacity(shape.edge_count()), Vec::new());
    for vertex in shape.vertices() {
        let (incidences, mut count) = (shape.incidences(vertex), 0);
        row.resize(row.len().max(incidences.len()), 0);
        // Which neighbours come later is too irregular for a branch.
        for next in incidences {
            row[count] = u64::from(next.neighbour) << 32 | u64::from(next.edge);
            count += usize::from(next.neighbour > vertex);
        }
        row[..count].sort_unstable();
        let edge =
            |&packed: &u64| Pending { ends: [vertex, (packed >> 32) as VertexId], link: packed as Link };
        edges.extend(row[..count].iter().map(edge));
    }
    Block { path: Vec::new(), vertices: shape.vertices(), edges }
}

impl State<'_> {
    /// One call of the paper's recursion. The arguments of the calls that it makes go into `children`.
    async fn split(&mut self, block: Block, k: u32, children: &mut Vec<Block>, tracer: &Tracer) {
        let partition = Partition { parts: k.min(block.vertices.len() as u32), vertices: block.vertices };
        tracer.count(block.edges.len());
        let (mut crossing, mut inside, mut part_end) = (block.edges, Vec::new(), 0);
        crossing.retain(|&edge| {
            if edge.ends[0] >= part_end {
                part_end = partition.part(partition.part_of(edge.ends[0])).end;
            }
            if edge.ends[1] < part_end {
                inside.push(edge);
            }
            edge.ends[1] >= part_end
        });
        let opening = || describe_split(&block.path, &partition, crossing.len(), inside.len());
        let tracer = tracer.section(SPLIT, opening).await;

        tracer.count(crossing.len());
        self.walks.prefetch(crossing.iter().map(|edge| edge.link));
        let (mut inner, mut rest) = (Inner::new(&partition.vertices, inside), &crossing[..]);
        while let Some(&Pending { ends: [v, x], .. }) = rest.first() {
            let index = partition.part_of(x);
            let end = partition.part(index).end;
            let size = rest.iter().take_while(|edge| edge.ends[0] == v && edge.ends[1] < end).count();
            let target = || block_name(&child_path(&block.path, index));
            if size % 2 == 1 {
                self.give_up(rest[0], size, target, &tracer).await;
            }
            for &pair in rest[size % 2..size].as_chunks().0 {
                self.settle(pair, &mut inner, target, &tracer).await;
            }
            rest = &rest[size..];
        }
        drop(crossing);

        let mut rest = &inner.into_edges()[..];
        while let Some(first) = rest.first() {
            let index = partition.part_of(first.ends[0]);
            let vertices = partition.part(index);
            let (edges, later) = rest.split_at(rest.partition_point(|edge| edge.ends[0] < vertices.end));
            children.push(Block { path: child_path(&block.path, index), vertices, edges: edges.to_vec() });
            rest = later;
        }
    }

    fn give_up(
        &mut self,
        edge: Pending,
        bundle: usize,
        target: impl Fn() -> String,
        tracer: &Tracer,
    ) -> Pause {
        let before = self.leftover.len();
        self.walks.append(edge.link, edge.ends[0], &mut self.leftover);
        tracer.count(self.leftover.len() - before);
        let describe = || {
            let edges = self.leftover[before..].to_vec();
            let how_many = if bundle == 1 { "just one edge".to_owned() } else { format!("{bundle} edges") };
            let fate = if matches!(self.fate, Fate::Leftover) { "left over" } else { "set aside" };
            let loss = if self.walks.is_virtual(edge.link) {
                let walk = self.graph.walk_name(edge.ends[0], &edges);
                format!("It is virtual, so all {} edges of its walk {walk} are {fate}", edges.len())
            } else {
                format!("It is {fate}")
            };
            let (v, name) = (self.graph.label(edge.ends[0]), self.graph.pair_name(edge.ends));
            let narration =
                format!("{v} has {how_many} into {}, so {name} finds no partner. {loss}.", target());
            let replaces = vec![edge.link];
            match self.fate {
                Fate::Leftover => (Event::Leftover { edges, replaces, vertices: Vec::new() }, narration),
                Fate::SetAside => (Event::SetAside { edges, replaces, released: Vec::new() }, narration),
            }
        };
        tracer.step(DROP, describe)
    }

    /// Turns the edges v–x and v–y into a cycle or into a virtual edge x–y.
    async fn settle(
        &mut self,
        pair: [Pending; 2],
        inner: &mut Inner,
        target: impl Fn() -> String,
        tracer: &Tracer,
    ) {
        let graph = self.graph;
        let (v, ends) = (pair[0].ends[0], pair.map(|edge| edge.ends[1]));
        let [first, second] = pair.map(|edge| edge.link);
        let both = || format!("{} and {}", graph.pair_name(pair[0].ends), graph.pair_name(pair[1].ends));
        if ends[0] == ends[1] {
            let reason = || format!("Two edges join {} and {}", graph.label(v), graph.label(ends[0]));
            self.close(&[first, second], &[v, ends[0]], CLOSE, reason, tracer).await;
        } else if let Some(third) = inner.take(ends) {
            let kind = if self.walks.is_virtual(third) { "a virtual edge" } else { "an edge" };
            let reason =
                || format!("{} pair up, and {} has {kind} {}", both(), target(), graph.pair_name(ends));
            self.close(&[first, third, second], &[v, ends[0], ends[1]], CLOSE, reason, tracer).await;
        } else {
            let edge = self.walks.join(ends, [first, second], [v; 2]);
            inner.add(Pending { ends, link: edge });
            let describe = || {
                let walk = self.walks.unfold(edge, ends[0]);
                let narration = format!(
                    "{} both lead into {}, which has no edge {}. They fuse into a virtual edge that stands for the walk {}.",
                    both(),
                    target(),
                    graph.pair_name(ends),
                    graph.walk_name(ends[0], &walk),
                );
                (Event::VirtualEdge { edge, ends, walk, replaces: vec![first, second] }, narration)
            };
            tracer.step(FUSE, describe).await;
        }
    }

    /// Each of `links` is followed from its entry of `starts`.
    async fn close(
        &mut self,
        links: &[Link],
        starts: &[VertexId],
        line: Line,
        reason: impl Fn() -> String,
        tracer: &Tracer,
    ) {
        self.walk.clear();
        links.iter().zip(starts).for_each(|(&link, &from)| self.walks.append(link, from, &mut self.walk));
        let walk = ClosedWalk { start: starts[0], edges: &self.walk, replaces: links };
        self.closer.close(walk, line, reason, tracer).await;
    }
}

fn describe_level(level: u32, edges: usize, blocks: usize) -> (String, Event, String) {
    let edges = words::count(edges, "edge");
    let narration = match level {
        1 => format!(
            "Level 1 starts with the whole graph and its {edges}. The plan: split it into blocks, and get rid of \
             every edge between two blocks."
        ),
        _ => format!(
            "Level {level}. No edge runs between two blocks any more, so each block is a smaller problem of the \
             same kind. That leaves {edges}, real or virtual, in {}.",
            words::count(blocks, "block")
        ),
    };
    (format!("Level {level}"), Event::Level, narration)
}

fn describe_split(
    path: &[u32],
    partition: &Partition,
    crossing: usize,
    inner: usize,
) -> (String, Event, String) {
    let blocks = (0..partition.parts).map(|index| partition.part(index).collect()).collect();
    let title = block_title(path);
    let narration = format!(
        "{title}, with {}, splits into {}. Edges between them, to be dealt with now: {}. Edges inside them, which can wait: {}.",
        words::count(partition.vertices.len(), "vertex"),
        words::count(partition.parts as usize, "block"),
        words::grouped(crossing),
        words::grouped(inner),
    );
    (title, Event::Blocks { path: path.to_vec(), blocks, subtrees: Vec::new() }, narration)
}
