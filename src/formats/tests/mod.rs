//! Every test goes through `Graph::parse`, on a file small enough to read beside its result.

mod adjacency;
mod choices;
mod detection;
mod dot;
mod encodings;
mod gexf;
mod gml;
mod graphml;
mod json;
mod limits;
#[cfg(test)]
mod mutations;
mod numbered;
mod shared_choices;
mod sndlib;
mod tables;
mod writing;

use crate::{Error, Graph, ParseOptions};

fn weight(name: &str) -> ParseOptions {
    ParseOptions { weight: Some(name.into()), ..ParseOptions::default() }
}

fn named(name: &str) -> ParseOptions {
    ParseOptions { name: Some(name.into()), ..ParseOptions::default() }
}

fn nth_graph(number: u32) -> ParseOptions {
    ParseOptions { graph: Some(number), ..ParseOptions::default() }
}

fn format(id: &str) -> ParseOptions {
    ParseOptions { format: Some(id.into()), ..ParseOptions::default() }
}

#[track_caller]
fn read_with(file: impl AsRef<[u8]>, options: &ParseOptions) -> Graph {
    let file = file.as_ref();
    Graph::parse(file, options).unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(file)))
}

#[track_caller]
fn read(file: impl AsRef<[u8]>) -> Graph {
    read_with(file, &ParseOptions::default())
}

/// "a–b 2.5, b–c", with weights of 1 left out.
fn edges(graph: &Graph) -> String {
    let describe = |edge| match graph.weight(edge) {
        1.0 => graph.pair_name(graph.ends(edge)),
        weight => format!("{} {weight}", graph.pair_name(graph.ends(edge))),
    };
    graph.shape().edges().map(describe).collect::<Vec<_>>().join(", ")
}

fn labels(graph: &Graph) -> Vec<&str> {
    graph.shape().vertices().map(|vertex| graph.label(vertex)).collect()
}

#[track_caller]
fn assert_all_read(files: &[&str], expected: &str) {
    for file in files {
        assert_eq!(edges(&read(file)), expected, "{file}");
    }
}

#[track_caller]
fn assert_note(graph: &Graph, part: &str) {
    assert!(graph.notes().iter().any(|note| note.contains(part)), "{:?}", graph.notes());
}

#[track_caller]
fn assert_refused_with(file: impl AsRef<[u8]>, options: &ParseOptions, at: Option<usize>, part: &str) {
    let text = String::from_utf8_lossy(file.as_ref());
    match Graph::parse(&file, options) {
        Err(Error::Parse { line, message }) if line == at && message.contains(part) => {}
        other => panic!("{:?}\n{text}", other.map(|graph| edges(&graph))),
    }
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, line: usize, part: &str) {
    assert_refused_with(file, &ParseOptions::default(), Some(line), part);
}

#[track_caller]
fn assert_file_refused(file: impl AsRef<[u8]>, part: &str) {
    assert_refused_with(file, &ParseOptions::default(), None, part);
}
