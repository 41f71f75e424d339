//! The tree that gets augmented. In a graph of several components it is a forest.

use crate::graph::{DisjointSets, EdgeId, Forest, Graph, radix};
use crate::trace::options::{OptionRange, OptionSpec, OptionValue};
use crate::trace::{Event, Line, Tracer};
use crate::{Error, Options, words};

pub(crate) const TREE: OptionSpec = OptionSpec {
    name: "tree",
    label: "Tree",
    help: "The tree to augment: a minimum spanning tree, a breadth-first tree, or edges of your choice.",
    range: OptionRange::Tree { choices: &["mst", "bfs"] },
};

const GROW: Line = "build a minimum spanning tree T:";
const KEEP: Line = "  keep edges that join two parts, lightest first";
pub(super) const KRUSKAL: &[Line] = &[GROW, KEEP];

/// The edges of the `lists` that close no cycle with those before them.
fn acyclic(graph: &Graph, lists: [&[EdgeId]; 2]) -> Vec<EdgeId> {
    let (mut parts, mut kept, mut ends) = (DisjointSets::new(graph.vertex_count()), Vec::new(), Vec::new());
    // Fetching the ends a batch at a time lets their cache misses overlap.
    for batch in lists.iter().flat_map(|edges| edges.chunks(256)) {
        ends.clear();
        ends.extend(batch.iter().map(|&edge| graph.ends(edge)));
        kept.extend(batch.iter().zip(&ends).filter(|&(_, &ends)| parts.unite(ends)).map(|(&edge, _)| edge));
    }
    kept
}

/// Ties go to the lesser index, which makes the minimum spanning tree unique.
fn light_to_heavy(graph: &Graph) -> Vec<EdgeId> {
    // Weights are not negative, so their bits sort as they do.
    radix::order(&graph.shape().edges().map(|edge| graph.weight(edge).abs().to_bits()).collect::<Vec<_>>())
}

/// The lightest spanning tree that holds the `wanted` edges. Where those close a cycle, earlier ones win.
pub(crate) fn lightest_with(graph: &Graph, wanted: &[EdgeId]) -> Vec<EdgeId> {
    acyclic(graph, [wanted, &light_to_heavy(graph)])
}

/// Kruskal's algorithm, an edge at a time. The `built` edges weigh 0 and are in ascending order. They come first, and at once.
pub(super) async fn grow_minimum(graph: &Graph, built: &[EdgeId], tracer: &Tracer) -> Vec<EdgeId> {
    let opening = || {
        let narration =
            "First connect all that can be connected, as cheaply as possible: a minimum spanning tree.";
        ("Minimum spanning tree".to_owned(), Event::Phase, narration.to_owned())
    };
    let tracer = tracer.section(GROW, opening).await;
    let (tree, mut total) = (lightest_with(graph, built), 0.0);
    let (free, rest) = tree.split_at(tree.partition_point(|edge| built.binary_search(edge).is_ok()));
    if !free.is_empty() {
        let narration = || {
            format!(
                "The existing edges come first. They give the tree {} for nothing.",
                words::count(free.len(), "edge")
            )
        };
        tracer.step(KEEP, || (Event::SpanningTree { edges: free.to_vec() }, narration())).await;
    }
    for &edge in rest {
        total += graph.weight(edge);
        let narration = || {
            format!(
                "{}, of weight {}, is a lightest edge between two separate parts. The tree now weighs {}.",
                graph.edge_name(edge),
                words::number(graph.weight(edge)),
                words::number(total)
            )
        };
        tracer.step(KEEP, || (Event::TreeEdge { edge }, narration())).await;
    }
    tree
}

/// The tree that the options ask for. The graph's own are built only when the run needs them.
pub(super) enum TreeChoice {
    Minimum,
    BreadthFirst,
    Given(Vec<EdgeId>),
}

impl TreeChoice {
    pub fn new(graph: &Graph, options: &Options) -> Result<Self, Error> {
        Ok(match options.get(&TREE) {
            Some(OptionValue::Edges(edges)) => {
                require_spanning(graph, edges)
                    .map_err(|fault| Error::Options(format!("The option tree {fault}.")))?;
                Self::Given(edges.clone())
            }
            _ if options.choice(&TREE) == "bfs" => Self::BreadthFirst,
            _ => Self::Minimum,
        })
    }

    /// The tree's edges, and what a sentence calls it.
    pub fn build(self, graph: &Graph) -> (Vec<EdgeId>, &'static str) {
        match self {
            Self::Minimum => (lightest_with(graph, &[]), MINIMUM),
            Self::BreadthFirst => {
                (Forest::breadth_first(graph.shape(), |_| true).edges().collect(), "The breadth-first tree")
            }
            Self::Given(edges) => (edges, "The chosen tree"),
        }
    }
}

pub(super) const MINIMUM: &str = "The minimum spanning tree";

fn require_spanning(graph: &Graph, tree: &[EdgeId]) -> Result<(), String> {
    let mut parts = DisjointSets::new(graph.vertex_count());
    for &edge in tree {
        if edge as usize >= graph.edge_count() {
            return Err(format!(
                "names edge {edge}, but the graph has {}",
                words::count(graph.edge_count(), "edge")
            ));
        }
        let [u, v] = graph.ends(edge);
        if !parts.merge(u, v) {
            return Err(format!(
                "is not a tree: the edge {} (index {edge}) closes a cycle",
                graph.edge_name(edge)
            ));
        }
    }
    let mut all_ends = graph.shape().edges().map(|edge| graph.ends(edge));
    match all_ends.find(|&[u, v]| parts.find(u) != parts.find(v)) {
        Some([u, v]) => Err(format!(
            "is not a spanning tree: it does not connect {} with {}",
            graph.label(u),
            graph.label(v)
        )),
        None => Ok(()),
    }
}
