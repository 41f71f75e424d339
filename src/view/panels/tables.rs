//! The graph, the step that is shown and the result as tables, for whoever cannot see the picture.

use crate::formats::Value;
use crate::graph::EdgeId;
use crate::view::scene::Target;
use crate::view::timeline::Timeline;
use crate::words;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use tsify::Tsify;

/// The most neighbours that a cell names.
const MOST_NAMED: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum TableName {
    Vertices,
    Edges,
    VirtualEdges,
    Figures,
    ResultByEdge,
    Cycles,
}

/// Some rows of a table that has `total`. The first cell of a row heads it.
#[derive(Debug, Default, Serialize, Tsify)]
pub(crate) struct Table {
    columns: Vec<String>,
    rows: Vec<Vec<String>>,
    total: usize,
}

fn table(columns: &[&str], total: usize, wanted: Range<usize>, row: impl Fn(usize) -> Vec<String>) -> Table {
    let columns = columns.iter().map(|&name| name.to_owned()).collect();
    Table { columns, rows: (wanted.start..wanted.end.min(total)).map(row).collect(), total }
}

impl Timeline {
    /// The tables of the result are empty until the run is recorded.
    pub fn table(&self, name: TableName, wanted: Range<usize>) -> Table {
        let (scene, graph) = (&self.scene, &self.scene.graph);
        match (name, self.outcome()) {
            (TableName::Vertices, _) => {
                table(&["Vertex", "Degree", "Neighbours"], graph.vertex_count(), wanted, |row| {
                    let edges = graph.shape().incidences(row as u32);
                    let mut names: Vec<_> =
                        edges.iter().take(MOST_NAMED).map(|next| graph.label(next.neighbour)).collect();
                    names.extend((edges.len() > MOST_NAMED).then_some("…"));
                    vec![graph.label(row as u32).to_owned(), words::grouped(edges.len()), names.join(", ")]
                })
            }
            (TableName::Edges, _) => {
                table(&["Edge", "Weight", "At this step"], graph.edge_count(), wanted, |row| {
                    let edge = row as EdgeId;
                    let note = scene.note(edge).map(|note| format!(" Marked {note}.")).unwrap_or_default();
                    let status = scene.caption(Target::Edge(edge), false).status + &note;
                    vec![self.edge_heading(edge), words::number(graph.weight(edge)), status]
                })
            }
            (TableName::VirtualEdges, _) => {
                let links: Vec<_> = scene.live_virtuals().collect();
                table(&["Virtual edge", "Its walk"], links.len(), wanted, |row| {
                    let ends = scene.ends(links[row]);
                    vec![graph.pair_name(ends), self.spelled(ends[0], scene.walk(links[row]))]
                })
            }
            (_, None) => Table::default(),
            (TableName::Figures, _) => {
                let figures = self.figures();
                table(&["Figure", "Value"], figures.len(), wanted, |row| {
                    vec![figures[row].0.to_owned(), figures[row].1.clone()]
                })
            }
            (TableName::ResultByEdge, _) => self.result_by_edge(wanted),
            (TableName::Cycles, Some(outcome)) => {
                let cycles = outcome.cycles.as_deref().unwrap_or_default();
                table(&["Cycle", "Length", "Vertices"], cycles.len(), wanted, |row| {
                    let route = self.spelled(graph.shape().start_of(&cycles[row]), &cycles[row]);
                    vec![words::grouped(row + 1), words::grouped(cycles[row].len()), route]
                })
            }
        }
    }

    fn result_by_edge(&self, wanted: Range<usize>) -> Table {
        let edge_count = self.scene.graph.edge_count();
        let columns = self.result_columns();
        let heading = |name| if name == "newWeight" { "new weight" } else { name };
        let names: Vec<_> =
            ["Edge"].into_iter().chain(columns.iter().map(|column| heading(column.name))).collect();
        table(&names, edge_count, wanted, |row| {
            let cells = columns.iter().map(|column| match &column.values[row] {
                Some(Value::Text(text)) => text.clone(),
                Some(Value::Number(number)) => words::number(*number),
                None => String::new(),
            });
            [self.edge_heading(row as EdgeId)].into_iter().chain(cells).collect()
        })
    }

    fn edge_heading(&self, edge: EdgeId) -> String {
        let graph = &self.scene.graph;
        let [from, to] = graph.ends(edge).map(|end| graph.label(end));
        if graph.is_directed() { format!("{from} → {to}") } else { graph.edge_name(edge) }
    }

    /// Unlike in a sentence, no vertex is left out.
    fn spelled(&self, start: u32, walk: &[EdgeId]) -> String {
        let graph = &self.scene.graph;
        let vertices = graph.shape().vertices_along(start, walk);
        vertices.iter().map(|&vertex| graph.label(vertex)).collect::<Vec<_>>().join(" – ")
    }
}
