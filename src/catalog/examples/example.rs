use crate::Options;
use crate::catalog::generators::generate;
use crate::graph::{Graph, Parts, VertexId};

#[derive(Debug)]
pub(crate) struct Example {
    pub title: &'static str,
    pub description: &'static str,
    pub graph: fn() -> Graph,
    pub options: fn() -> Options,
}

/// Builds a graph from `"label x y, …"` and `"label label weight, …"`, where the weight is optional.
pub(super) fn drawn(vertices: &str, edges: &str) -> Graph {
    fn rows(text: &str) -> impl Iterator<Item = Vec<&str>> {
        text.split(',').map(|row| row.split_whitespace().collect())
    }
    let number = |text: &str| text.parse::<f64>().expect("examples hold numbers");
    let mut parts = Parts::default();
    for row in rows(vertices) {
        parts.labels.push(row[0].to_owned());
        parts.positions.push(Some([number(row[1]), number(row[2])]));
    }
    for row in rows(edges) {
        let index = |label| {
            parts.labels.iter().position(|known| known == label).expect("examples name their own vertices")
        };
        parts.ends.push([index(row[0]) as VertexId, index(row[1]) as VertexId]);
        parts.weights.push(row.get(2).map_or(1.0, |weight| number(weight)));
    }
    Graph::from_parts(parts)
}

pub(super) fn generated(id: &str, options: &Options) -> Graph {
    generate(id, options).expect("examples stay within the generators' ranges")
}
