//! Every test goes through `Graph::parse`, on a file small enough to read beside its result.

mod adjacency;
mod choices;
mod detection;
mod dot;
mod encodings;
mod gexf;
mod gml;
mod graphml;
mod inputs;
mod json;
mod libraries;
mod limits;
mod literals;
mod mutations;
mod numbered;
mod shared_choices;
mod sndlib;
mod tables;
mod typed;
mod workbook;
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

/// The same, and with no doubt.
#[track_caller]
fn assert_all_clear(files: &[&str], expected: &str) {
    assert_all_read(files, expected);
    files.iter().for_each(|file| assert_eq!(read(file).doubts(), [""; 0], "{file}"));
}

/// The file is read as `taken`, with one doubt whose first answer gives the `other` edges.
#[track_caller]
fn assert_doubted(file: impl AsRef<[u8]>, taken: &str, other: &str) {
    let graph = read(&file);
    assert_eq!((edges(&graph).as_str(), graph.doubts().len()), (taken, 1), "{:?}", graph.doubts());
    let answer =
        graph.other_readings()[0][0].options.iter().map(|(name, value)| (*name, serde_json::json!(value)));
    let answered = read_with(&file, &serde_json::from_value(answer.collect()).unwrap());
    assert_eq!((edges(&answered).as_str(), answered.doubts().len()), (other, 0), "{:?}", answered.doubts());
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
