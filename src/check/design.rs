use super::connectivity::{Connectivity, Parts, examine, examine_edges};
use super::disjoint_paths::{weak_pairs, weak_vertices};
use super::lightest_forest::lightest_forest;
use super::{Check, Measure};
use crate::graph::{EdgeId, Graph, Multigraph};

pub(crate) fn spanning_forest(shape: &Multigraph, tree: &[EdgeId]) -> Check {
    let mut parts = Parts::new(shape.vertex_count());
    let ends: Vec<_> = tree.iter().map(|&edge| shape.ends(edge)).collect();
    let surplus = ends.into_iter().filter(|&ends| !parts.join(ends)).count();
    let missing = shape.edges().filter(|&edge| parts.join(shape.ends(edge))).count();
    Check::never("The tree has no cycle and spans each component", missing + surplus)
}

/// The subgraph of `edges` connects what the graph connects, and has no bridge but the graph's own.
pub(crate) fn survives_one_failure<'a>(
    shape: &Multigraph,
    edges: impl IntoIterator<Item = &'a EdgeId>,
) -> Check {
    let (whole, part) = (examine(shape, |_| true), examine_edges(shape, edges));
    let fragile = part.bridges.iter().filter(|edge| whole.bridges.binary_search(edge).is_err()).count();
    let claim = if whole.bridges.is_empty() {
        "The result survives the loss of any one edge"
    } else {
        "The result survives the loss of any one edge but the graph's own bridges"
    };
    Check::never(claim, fragile + part.components - whole.components)
}

/// By Menger's theorem: k edge-disjoint paths cross every cut, and the edges connect everything.
pub(crate) fn edge_connected(shape: &Multigraph, edges: &[EdgeId], k: u32) -> Check {
    let Connectivity { components, bridges } = examine_edges(shape, edges);
    let weak = match k {
        1 => 0,
        2 => bridges.len(),
        _ => weak_vertices(&shape.of_edges(edges), k),
    };
    Check::never(&format!("The result is {k}-edge-connected"), weak + components.saturating_sub(1))
}

/// No edge that is left out would help: its ends have k disjoint paths without it.
pub(crate) fn as_connected_as_possible(shape: &Multigraph, edges: &[EdgeId], k: u32) -> Check {
    let mut is_chosen = vec![false; shape.edge_count()];
    edges.iter().for_each(|&edge| is_chosen[edge as usize] = true);
    let result = shape.of_edges(edges);
    let unused = shape.edges().filter(|&edge| !is_chosen[edge as usize]).map(|edge| shape.ends(edge));
    Check::never(
        &format!("No unused candidate crosses a cut of fewer than {k} edges"),
        weak_pairs(&result, unused, k),
    )
}

pub(crate) fn keeps_all(existing: &[EdgeId], edges: &[EdgeId]) -> Check {
    let mut kept = edges.to_vec();
    kept.sort_unstable();
    Check::never(
        "Every existing edge stays",
        existing.iter().filter(|edge| kept.binary_search(edge).is_err()).count(),
    )
}

/// Each tree or augmentation adds a forest.
pub(crate) fn few_edges(graph: &Graph, edges: &[EdgeId], k: u32) -> Check {
    let bound = f64::from(k) * graph.vertex_count().saturating_sub(1) as f64;
    Check::at_most(format!("Edges chosen: at most {k}(n − 1)"), edges.len() as f64, bound)
        .out_of(graph.edge_count(), "edge")
}

/// Fails tree edges in turn, evenly spaced where trying all would take too long.
pub(crate) fn keeps_a_minimum_tree(graph: &Graph, tree: &[EdgeId], edges: &[EdgeId]) -> Check {
    const EFFORT: usize = 1_000_000;
    let mut is_kept = vec![false; graph.edge_count()];
    edges.iter().for_each(|&edge| is_kept[edge as usize] = true);
    let tried = tree.iter().step_by(tree.len().div_ceil((EFFORT / graph.edge_count().max(1)).max(1)).max(1));
    let fails = |&&failed: &&EdgeId| {
        let [(best, parts), (own, own_parts)] = [false, true].map(|only_kept| {
            lightest_forest(graph, |edge| edge != failed && (!only_kept || is_kept[edge as usize]))
        });
        own_parts != parts || !Check::at_most("", own, best).holds
    };
    let claim = format!(
        "After the loss of a tree edge it still holds a minimum spanning tree ({} tried)",
        crate::words::grouped(tried.len())
    );
    Check::never(&claim, tried.filter(fails).count())
}

pub(crate) fn minimum_spanning(graph: &Graph, tree: &[EdgeId]) -> Check {
    Check::at_most(
        "Weight of the tree: the least of any spanning tree",
        graph.total_weight(tree),
        lightest_forest(graph, |_| true).0,
    )
}

/// The ratio to a lower bound is never less than the ratio to the optimum, so this proves the promise.
pub(crate) fn approximation(weight: f64, lower_bound: f64, promise: &str, bound: f64) -> Check {
    Check::at_most(format!("Weight over the lower bound: {promise}"), ratio(weight, lower_bound), bound)
        .promising(Measure::Ratio, promise)
}

/// A weight of 0 meets its lower bound exactly.
pub(crate) fn ratio(weight: f64, lower_bound: f64) -> f64 {
    if weight == lower_bound { 1.0 } else { weight / lower_bound }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A triangle with a tail.
    fn kite() -> Graph {
        Graph::new(["a", "b", "c", "d"], [(0, 1, 1.0), (1, 2, 2.0), (2, 0, 3.0), (2, 3, 4.0)]).unwrap()
    }

    #[test]
    fn only_the_graphs_own_bridges_are_excused() {
        assert!(survives_one_failure(kite().shape(), &[0, 1, 2, 3]).holds);
        assert_eq!(survives_one_failure(kite().shape(), &[0, 1, 3]).measured, 2.0);
        assert!(!survives_one_failure(kite().shape(), &[0, 1, 2]).holds);
    }

    #[test]
    fn connectivity_and_spares_are_really_tried() {
        let pairs = (0..4).flat_map(|u| (0..u).map(move |v| (u, v, f64::from(u + v))));
        let complete = Graph::new(["a", "b", "c", "d"], pairs).unwrap();
        let holds = |edges: &[EdgeId], k| edge_connected(complete.shape(), edges, k).holds;
        assert!(
            holds(&[0, 1, 2, 3, 4, 5], 3)
                && !holds(&[0, 1, 2, 3, 4, 5], 4)
                && !holds(&[0, 1, 2, 3, 4], 3)
                && !holds(&[0, 1], 1)
        );
        assert!(as_connected_as_possible(kite().shape(), &[0, 1, 2, 3], 3).holds);
        assert!(!as_connected_as_possible(kite().shape(), &[0, 1, 3], 2).holds);
        assert!(!keeps_all(&[0, 2], &[1, 0]).holds);
        assert!(keeps_a_minimum_tree(&complete, &[0, 1, 3], &[0, 1, 3, 2, 4]).holds);
        assert!(!keeps_a_minimum_tree(&complete, &[0, 1, 3], &[0, 1, 3, 2, 5]).holds);
    }

    #[test]
    fn wrong_trees_fail() {
        assert!(spanning_forest(kite().shape(), &[0, 2, 3]).holds);
        assert!(!spanning_forest(kite().shape(), &[0, 1, 2]).holds);
        assert!(minimum_spanning(&kite(), &[0, 1, 3]).holds);
        assert!(!minimum_spanning(&kite(), &[0, 2, 3]).holds);
        assert!(!approximation(5.0, 0.0, "", 100.0).holds);
    }
}
