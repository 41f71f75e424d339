//! The steps of Find, as events and in words.

use super::low_diam_decomp::Clustering;
use super::tree_split::Pieces;
use super::working::{Cycles, Working};
use crate::trace::{Event, Group};
use crate::words;

pub(super) fn describe_call(
    graph: &Working,
    size: f64,
    depth: u32,
    c: u32,
    quota: f64,
) -> (String, Event, String) {
    let padding = match size > graph.shape.vertex_count() as f64 {
        true => format!(" The paper pads it with isolated vertices, to {}.", words::number(size)),
        false => String::new(),
    };
    let narration = format!(
        "Find, at depth {depth} of {c}, gets {} and {}, with degrees up to {}.{padding} It looks for cycles that share \
         no vertex, and aims to get {} on them.",
        words::count(graph.shape.vertex_count(), if depth == 1 { "vertex" } else { "contracted vertex" }),
        words::count(graph.shape.edge_count(), "edge"),
        graph.max_degree(),
        words::count(quota.ceil() as usize, "vertex"),
    );
    (format!("Depth {depth}"), Event::Descend, narration)
}

pub(super) fn describe_clusters(graph: &Working, clustering: &Clustering) -> (Event, String) {
    let (shape, forest) = (&graph.shape, &clustering.forest);
    let with_edges = forest.trees().into_iter().filter(|tree| shape.degree(tree[0]) > 0);
    let in_real_edges = |Group { vertices, tree }| Group { vertices, tree: graph.to_real(tree) };
    let clusters: Vec<Group> =
        with_edges.map(|tree| in_real_edges(Group::of_subtree(forest, tree))).collect();
    let cut = graph.to_real(shape.edges().filter(|&edge| !clustering.holds(shape, edge)));
    let narration = format!(
        "The vertices race outwards with random head starts, and each joins whoever reaches it first. That gives {} of radius at most {}, and cuts {} of the {}.",
        words::count(clusters.len(), "cluster"),
        forest.height(),
        words::grouped(cut.len()),
        words::count(shape.edge_count(), "edge"),
    );
    (
        Event::Clusters {
            clusters,
            cut,
            arrivals: clustering.arrivals.clone(),
            shifts: clustering.shifts.clone(),
        },
        narration,
    )
}

pub(super) fn describe_pieces(
    graph: &Working,
    clustering: &Clustering,
    pieces: &Pieces,
    is_last: bool,
) -> (Event, String) {
    let (forest, mut severed) = (&clustering.forest, Vec::new());
    let mut groups = vec![Group { vertices: Vec::new(), tree: Vec::new() }; pieces.count];
    for vertex in forest.trees().into_iter().flatten() {
        let piece = pieces.piece_of[vertex as usize];
        let Some(group) = groups.get_mut(piece as usize) else { continue };
        group.vertices.push(vertex);
        if forest.depth(vertex) > 0 {
            let list = if pieces.piece_of[forest.parent(vertex) as usize] == piece {
                &mut group.tree
            } else {
                &mut severed
            };
            list.push(graph.real[forest.parent_edge(vertex) as usize]);
        }
    }
    let purpose = if is_last {
        "Few pieces make loops and doubled edges likely"
    } else {
        "Balancing them keeps the contracted degrees low"
    };
    let narration = format!(
        "The clusters' trees are cut into {}, by their total degree. {purpose}.",
        words::count(pieces.count, "connected piece")
    );
    (Event::Pieces { pieces: groups, severed }, narration)
}

pub(super) fn describe_contraction(contracted: &Working) -> (Event, String) {
    let narration = format!(
        "Each piece shrinks to one vertex, and its tree edges vanish inside. That leaves {} and {}.",
        words::count(contracted.shape.vertex_count(), "vertex"),
        words::count(contracted.shape.edge_count(), "edge"),
    );
    (Event::Contract { edges: contracted.real.clone(), ends: contracted.all_ends() }, narration)
}

pub(super) fn describe_pull_up(coarse: &Cycles, cycles: &Cycles) -> String {
    let [before, after] = [coarse, cycles].map(|list| words::count(list.iter().map(Vec::len).sum(), "edge"));
    match cycles.len() {
        0 => "The pieces open up again, with no cycle to unfold.".to_owned(),
        count => format!(
            "The pieces open up, and {} {} through their trees, from {before} to {after}. No two cycles share a piece, so none collide.",
            words::count(count, "cycle"),
            words::agree(count, "unfolds", "unfold"),
        ),
    }
}
