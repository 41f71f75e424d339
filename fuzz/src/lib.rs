//! What every fuzz target checks.

use cyclescope::{Error, Graph, ParseOptions};

/// Any bytes give a graph whose edges end at its vertices, or an error about the file.
/// Without a `format`, it is detected.
pub fn parse(bytes: &[u8], format: Option<&str>) {
    let mut options = ParseOptions::default();
    options.format = format.map(str::to_owned);
    // The length picks the options, so that any graph file can serve as a seed.
    match bytes.len() % 8 {
        0 => options.directed = true,
        1 => options.graph = Some(2),
        2 => (options.source, options.target) = (Some("3".into()), Some("1".into())),
        3 => (options.parallel_edges, options.loops) = (Some(false), Some(false)),
        4 => options.header = Some(true),
        _ => {}
    }
    match Graph::parse(bytes, &options) {
        Ok(graph) => {
            let mut ends = (0..graph.edge_count() as u32).flat_map(|edge| graph.ends(edge));
            assert!(ends.all(|end| (end as usize) < graph.vertex_count()));
        }
        Err(error) => assert!(matches!(error, Error::Parse { .. }), "{error}"),
    }
}
