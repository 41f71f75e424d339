//! The decomposition of a tree into segments, from §3.2 of Dory.
//!
//! O(√n) segments of diameter O(√n) meet only at the ends of their highways. So what a vertex must know
//! about any tree path is its own segment and a skeleton tree of O(√n) edges, which is what lets an
//! iteration of TAP run in about √n rounds.

use super::require_costs;
use super::spanning_tree::TreeChoice;
use crate::check::{self, design};
use crate::graph::{EdgeId, Forest, Graph, NONE, VertexId};
use crate::trace::{Event, Group, Line, Tracer, Work};
use crate::{Error, Options, Outcome, Segment, words};

const TREE: Line = "root the tree T";
const FRAGMENTS: Line = "cut it into about √n fragments of depth ≤ √n";
const MARK_ENDS: Line = "mark the root, and where fragments meet";
const MARK_FORKS: Line = "mark where paths to marked vertices fork";
const EACH: Line = "for each marked vertex d:";
const HIGHWAY: Line = "  highway ← the path up to the next mark; segment ← it and what hangs from it";
const HANGING: Line = "  what hangs from d joins a segment rooted at d, or forms one";
const SKELETON: Line = "skeleton ← the marks, joined by the highways";
const RETURN: Line = "return the segments";
pub(crate) const PSEUDOCODE: &[&[Line]] = &[&[
    "Segments(G, tree T)",
    TREE,
    FRAGMENTS,
    MARK_ENDS,
    MARK_FORKS,
    EACH,
    HIGHWAY,
    HANGING,
    SKELETON,
    RETURN,
]];

pub(crate) fn start(graph: Graph, options: &Options, tracer: Tracer) -> Result<Work<Outcome>, Error> {
    require_costs(&graph)?;
    let choice = TreeChoice::new(&graph, options)?;
    Ok(Box::pin(async move {
        let aim = || {
            format!(
                "News is slow along a deep tree. The aim is to cut a tree into O(√n) segments of depth O(√n), where √n is {}.",
                words::number((graph.vertex_count() as f64).sqrt())
            )
        };
        tracer.step(TREE, || (Event::Opening, aim())).await;
        let (tree, name) = choice.build(&graph);
        let forest = Forest::of_edges(graph.shape(), &tree);
        let narration = || {
            format!(
                "{name} has depth {}. Passing news along it would take that many rounds.",
                forest.height()
            )
        };
        tracer.step(TREE, || (Event::SpanningTree { edges: forest.edges().collect() }, narration())).await;
        let segments = if tree.is_empty() { Vec::new() } else { decompose(&graph, &forest, &tracer).await };

        let summary = format!(
            "Done. The tree falls into {}. Select a tree edge to see the edges that cover it.",
            words::count(segments.len(), "segment")
        );
        tracer.step(RETURN, || (Event::Done, summary)).await;
        let mut checks = check::segments::all(graph.shape(), &tree, &segments);
        checks.push(design::spanning_forest(graph.shape(), &tree));
        let remark = tree.is_empty().then(|| "The tree has no edges.".to_owned());
        Outcome { tree: Some(tree), segments: Some(segments), remark, checks, ..Outcome::default() }
    }))
}

async fn decompose(graph: &Graph, forest: &Forest, tracer: &Tracer) -> Vec<Segment> {
    let is_top = fragment_tops(forest);
    tracer.step(FRAGMENTS, || describe_fragments(forest, &is_top)).await;

    let mut is_marked = is_top.clone();
    forest
        .lower_ends()
        .filter(|&vertex| is_top[vertex as usize])
        .for_each(|top| is_marked[forest.parent(top) as usize] = true);
    let describe = || {
        let vertices: Vec<_> =
            graph.shape().vertices().filter(|&vertex| is_marked[vertex as usize]).collect();
        let roots = words::agree(forest.vertex_count() - forest.lower_ends().count(), "root", "roots");
        let narration = format!(
            "The {roots} and the ends of the edges between fragments are marked: {}.",
            graph.vertex_names(&vertices)
        );
        (Event::Marked { vertices }, narration)
    };
    tracer.step(MARK_ENDS, describe).await;

    // For each vertex, the highest marked vertex at or below it. Where two such meet, it is marked itself.
    let mut leads_to: Vec<VertexId> = graph
        .shape()
        .vertices()
        .map(|vertex| if is_marked[vertex as usize] { vertex } else { NONE })
        .collect();
    let mut forks = Vec::new();
    for vertex in forest.lower_ends().rev() {
        let (below, parent) = (leads_to[vertex as usize], forest.parent(vertex));
        match leads_to[parent as usize] {
            NONE => leads_to[parent as usize] = below,
            other if below != NONE && other != parent => {
                leads_to[parent as usize] = parent;
                forks.push(parent);
            }
            _ => {}
        }
    }
    if !forks.is_empty() {
        let narration = format!(
            "Paths to marked vertices fork at {}. With marks there too, the paths between marks do not branch. They are the highways.",
            graph.vertex_names(&forks)
        );
        tracer.step(MARK_FORKS, || (Event::Marked { vertices: forks }, narration)).await;
    }

    let segments = gather(forest, &leads_to);
    for (number, segment) in (1..).zip(&segments) {
        let line = if segment.highway.is_empty() { HANGING } else { HIGHWAY };
        tracer.step(line, || describe_segment(graph, number, segment)).await;
    }
    let narration = || {
        let highways =
            words::count(segments.iter().filter(|segment| !segment.highway.is_empty()).count(), "edge");
        format!(
            "With each highway shrunk to an edge, the skeleton tree has {highways}. It is small enough for every vertex to know it whole."
        )
    };
    tracer.step(SKELETON, || (Event::Skeleton, narration())).await;
    segments
}

/// For each vertex, whether a fragment starts there. From the leaves up, one is cut off at √n vertices.
fn fragment_tops(forest: &Forest) -> Vec<bool> {
    let quota = (forest.vertex_count() as f64).sqrt().ceil() as u32;
    let (mut sizes, mut is_top) = (vec![1; forest.vertex_count()], vec![true; forest.vertex_count()]);
    for vertex in forest.lower_ends().rev() {
        if sizes[vertex as usize] < quota {
            is_top[vertex as usize] = false;
            sizes[forest.parent(vertex) as usize] += sizes[vertex as usize];
        }
    }
    is_top
}

/// A vertex is marked if it `leads_to` itself, and on a highway if it leads anywhere.
fn gather(forest: &Forest, leads_to: &[VertexId]) -> Vec<Segment> {
    let mut segments: Vec<Segment> = Vec::new();
    // The segment of the edge above each vertex, and for a marked one the segment that takes what hangs from it.
    let (mut above, mut below) = (vec![NONE; leads_to.len()], vec![NONE; leads_to.len()]);
    for on_highways in [true, false] {
        for vertex in forest.lower_ends().filter(|&vertex| (leads_to[vertex as usize] != NONE) == on_highways)
        {
            let root = forest.parent(vertex);
            let (parent, is_below_mark) = (root as usize, leads_to[root as usize] == root);
            if is_below_mark && (on_highways || below[parent] == NONE) {
                below[parent] = segments.len() as u32;
                let descendant = if on_highways { leads_to[vertex as usize] } else { root };
                segments.push(Segment { root, descendant, highway: Vec::new(), edges: Vec::new() });
            }
            above[vertex as usize] = if is_below_mark { below[parent] } else { above[parent] };
            let segment = &mut segments[above[vertex as usize] as usize];
            segment.edges.push(forest.parent_edge(vertex));
            segment.highway.extend(on_highways.then(|| forest.parent_edge(vertex)));
        }
    }
    segments
}

/// The edges that cover the tree edge `covered` of `segment`, by how many of their ends lie in that
/// segment: the long-range, mid-range and short-range edges of §3.1.
pub(crate) fn ranges(graph: &Graph, tree: &[EdgeId], segment: &Segment, covered: EdgeId) -> [Vec<EdgeId>; 3] {
    let shape = graph.shape();
    let forest = Forest::of_edges(shape, tree);
    let lower_end = shape.ends(covered).into_iter().max_by_key(|&end| forest.depth(end)).unwrap_or_default();
    let (subtrees, mut is_inside) = (forest.subtree_ranges(), vec![false; shape.vertex_count()]);
    segment.edges.iter().flat_map(|&edge| shape.ends(edge)).for_each(|end| is_inside[end as usize] = true);
    let mut ranges = [const { Vec::new() }; 3];
    for edge in shape.edges().filter(|&edge| edge != covered) {
        let [first, second] =
            shape.ends(edge).map(|end| subtrees[lower_end as usize].contains(&subtrees[end as usize].start));
        if first != second {
            ranges[shape.ends(edge).iter().filter(|&&end| is_inside[end as usize]).count()].push(edge);
        }
    }
    ranges
}

fn describe_fragments(forest: &Forest, is_top: &[bool]) -> (Event, String) {
    let (mut members, mut fragment_of, mut between) =
        (Vec::<Vec<VertexId>>::new(), vec![0; is_top.len()], Vec::new());
    for vertex in forest.trees().concat() {
        fragment_of[vertex as usize] =
            if is_top[vertex as usize] { members.len() } else { fragment_of[forest.parent(vertex) as usize] };
        if is_top[vertex as usize] {
            members.push(Vec::new());
            between.extend((forest.depth(vertex) > 0).then(|| forest.parent_edge(vertex)));
        }
        members[fragment_of[vertex as usize]].push(vertex);
    }
    let narration = format!(
        "From the leaves up, a fragment is cut off whenever √n vertices have gathered. That gives {}, all shallow.",
        words::count(members.len(), "fragment")
    );
    (
        Event::Fragments {
            fragments: members.into_iter().map(|vertices| Group::of_subtree(forest, vertices)).collect(),
            between,
        },
        narration,
    )
}

fn describe_segment(graph: &Graph, number: u32, segment: &Segment) -> (Event, String) {
    let hanging = words::count(segment.edges.len() - segment.highway.len(), "edge");
    let narration = match segment.highway.len() {
        0 => format!(
            "No highway starts at {}, so what hangs from it, {hanging}, is segment {number}.",
            graph.label(segment.root)
        ),
        _ => format!(
            "Segment {number} is the highway {}, with {hanging} hanging from it.",
            graph.walk_name(segment.root, &segment.highway)
        ),
    };
    (Event::Segment { segment: segment.clone() }, narration)
}
