//! Formats that are known and have no reader. Taken for a table, each would give a wrong graph.

use crate::Error;
use crate::formats::messages::file_error;
use crate::formats::read::cells::is_numeral;
use crate::formats::read::numbered::whole;
use crate::formats::read::table::{Row, SAMPLE_ROWS};
use crate::formats::read::text::content_lines;

fn refuse(found: Option<&str>) -> Result<(), Error> {
    found.map_or(Ok(()), |name| {
        Err(file_error(format!("This looks like {name}, which cannot be read. Save the graph as an edge list, CSV, GML or GraphML.")))
    })
}

pub fn refuse_by_start(text: &str) -> Result<(), Error> {
    let first: String = content_lines(text)
        .next()
        .unwrap_or_default()
        .trim()
        .chars()
        .take(40)
        .collect::<String>()
        .to_lowercase();
    let after_dl = first.strip_prefix("dl").map(|rest| rest.replace([' ', '\t', ','], ""));
    let is_dl = after_dl.is_some_and(|rest| {
        let second = content_lines(text).nth(1).unwrap_or_default();
        rest.contains('=') || rest.is_empty() && second.contains('=')
    });
    refuse(match () {
        _ if first.starts_with("nodedef>") || first.starts_with("edgedef>") => Some("GUESS's GDF"),
        _ if first.starts_with("<number of") => Some("a TNTP road network"),
        _ if first.starts_with("(tlp") => Some("Tulip's TLP"),
        _ if first == "leda.graph" => Some("LEDA's format"),
        _ if first == "*node data" || first == "*tie data" => Some("Netdraw's VNA"),
        _ if first.starts_with("@startuml") => Some("PlantUML"),
        _ if is_dl => Some("UCINET's DL"),
        _ => None,
    })
}

pub fn refuse_by_rows(text: &str, sample: &[Row], extension: &str) -> Result<(), Error> {
    refuse(match () {
        _ if extension == "tgf" || is_tgf(text) => Some("the Trivial Graph Format (TGF)"),
        _ if extension == "lgl" || is_lgl(text, sample) => Some("igraph's LGL"),
        _ if is_multiline(sample) => Some("NetworkX's multiline adjacency list"),
        _ => None,
    })
}

/// Nodes with distinct ids, a line with only "#", and edges between those ids.
fn is_tgf(text: &str) -> bool {
    let Some((nodes, edges)) =
        text.trim_start().split_once("\n#\n").filter(|(nodes, _)| !nodes.starts_with('#'))
    else {
        return false;
    };
    let mut ids = rustc_hash::FxHashSet::default();
    let mut first_edges = content_lines(edges).take(SAMPLE_ROWS).peekable();
    content_lines(nodes).all(|line| ids.insert(line.split_whitespace().next()))
        && first_edges.peek().is_some()
        && first_edges
            .all(|line| line.split_whitespace().take(2).filter(|&end| ids.contains(&Some(end))).count() == 2)
}

/// "# a" opens the neighbours of a, each with at most a weight.
fn is_lgl(text: &str, sample: &[Row]) -> bool {
    let marked = text.lines().take(SAMPLE_ROWS).filter_map(|line| line.strip_prefix("# "));
    let owners: Vec<&str> = marked.map(str::trim).collect();
    text.starts_with("# ")
        && owners.iter().all(|owner| !owner.contains(' '))
        && sample.iter().all(|row| row.len() == 1 || row.len() == 2 && is_numeral(row.field(1)))
        && (sample.iter().any(|row| owners.contains(&row.field(0)))
            || owners.len() > 1 && sample.iter().all(|row| row.len() == 1))
}

/// A vertex and its degree, and then a line for each neighbour.
fn is_multiline(sample: &[Row]) -> bool {
    let is_neighbour = |row: &Row| row.len() == 1 || row.field(1).starts_with('{');
    let (mut rows, mut neighbours) = (sample.iter(), 0);
    while let Some(owner) = rows.next() {
        let Some(degree) = whole(owner.field(1)).filter(|_| owner.len() == 2) else { return false };
        for _ in 0..degree {
            match rows.next() {
                Some(row) if is_neighbour(row) => neighbours += 1,
                None if sample.len() == SAMPLE_ROWS => return neighbours > 0,
                _ => return false,
            }
        }
    }
    neighbours > 0
}
