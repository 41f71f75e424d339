//! An outcome as attributes of the edges, for other programs.

use crate::Outcome;
use crate::catalog::Output;
use crate::formats::{EdgeColumn, Value};
use crate::graph::{Graph, Status};

/// The column `built`, if the graph has such marks. It reads back as the same marks.
pub(crate) fn status_column(graph: &Graph) -> Option<EdgeColumn> {
    let word = |status: &Status| match status {
        Status::Built => "yes",
        Status::Offered => "no",
        Status::Fixed => "fixed",
        Status::Forbidden => "forbidden",
    };
    let values: Vec<_> =
        graph.statuses().iter().map(|status| Some(Value::Text(word(status).to_owned()))).collect();
    (!values.is_empty()).then_some(EdgeColumn { name: "built", values })
}

/// `role` says what became of each edge. `cycle`, `class` and `segment` count from 1. In a cover an edge
/// can be in several cycles, so `cycles` lists them and `congestion` counts them.
pub(crate) fn result_columns(outcome: &Outcome, output: Output, edge_count: usize) -> Vec<EdgeColumn> {
    let in_groups = |groups: &mut dyn Iterator<Item = &Vec<u32>>| {
        let mut numbers = vec![Vec::new(); edge_count];
        (1u32..)
            .zip(groups)
            .for_each(|(number, edges)| edges.iter().for_each(|&edge| numbers[edge as usize].push(number)));
        numbers
    };
    let column = |name, numbers: &[Vec<u32>], value: fn(&[u32]) -> Value| EdgeColumn {
        name,
        values: numbers.iter().map(|numbers| (!numbers.is_empty()).then(|| value(numbers))).collect(),
    };
    let first = |numbers: &[u32]| Value::Number(numbers[0].into());

    let mut columns = vec![roles(outcome, output, edge_count)];
    if let Some(numbers) = outcome.cycles.as_ref().map(|cycles| in_groups(&mut cycles.iter())) {
        if outcome.congestion.is_some() {
            columns.push(column("cycles", &numbers, |numbers| {
                Value::Text(numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(" "))
            }));
            columns.push(column("congestion", &numbers, |numbers| Value::Number(numbers.len() as f64)));
        } else {
            columns.push(column("cycle", &numbers, first));
        }
    }
    columns.extend(
        outcome.classes.as_ref().map(|classes| column("class", &in_groups(&mut classes.iter()), first)),
    );
    columns.extend(
        outcome
            .segments
            .as_ref()
            .map(|all| column("segment", &in_groups(&mut all.iter().map(|segment| &segment.edges)), first)),
    );
    if let (Some(edges), Some(weights)) = (&outcome.edges, &outcome.weights) {
        let mut values: Vec<_> = (0..edge_count).map(|_| None).collect();
        edges
            .iter()
            .zip(weights)
            .for_each(|(&edge, &weight)| values[edge as usize] = Some(Value::Number(weight)));
        columns.push(EdgeColumn { name: "newWeight", values });
    }
    columns
}

fn roles(outcome: &Outcome, output: Output, edge_count: usize) -> EdgeColumn {
    let list = |edges: &Option<Vec<u32>>| edges.clone().unwrap_or_default();
    let highways = outcome.segments.iter().flatten().flat_map(|segment| segment.highway.clone()).collect();
    let (mut tree, mut edges) = (list(&outcome.tree), list(&outcome.edges));
    edges.sort_unstable();
    if matches!(output, Output::Subgraph | Output::CutCover) {
        // Pruning may have dropped some.
        tree.retain(|edge| edges.binary_search(edge).is_ok());
    }
    let existing = if outcome.added.is_some() { edges.clone() } else { Vec::new() };
    // Later roles are more telling, and win.
    let parts = [
        ("cycle", outcome.cycles.as_deref().unwrap_or_default().concat()),
        ("leftover", list(&outcome.leftover)),
        ("cut pair", outcome.classes.as_deref().unwrap_or_default().concat()),
        (if outcome.tree.is_some() { "added" } else { "chosen" }, edges),
        ("tree", tree),
        ("highway", highways),
        ("bridge", [list(&outcome.bridges), list(&outcome.uncovered)].concat()),
        ("existing", existing),
        ("added", list(&outcome.added)),
    ];
    let mut roles = vec!["unused"; edge_count];
    for (role, edges) in parts {
        edges.into_iter().for_each(|edge| roles[edge as usize] = role);
    }
    EdgeColumn {
        name: "role",
        values: roles.into_iter().map(|role| Some(Value::Text(role.to_owned()))).collect(),
    }
}
