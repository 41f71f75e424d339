//! SteinLib's STP files, and those of PACE 2018, which lack the first line.

use super::builder::{Direction, GraphBuilder, Naming, Origin};
use super::numbered::{self, Numbering, miscount, whole};
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};

pub fn is_steinlib(text: &str) -> bool {
    let first =
        numbered::lines(text).next().map(|(_, row)| row.chars().take(20).collect::<String>().to_lowercase());
    first.is_some_and(|row| row.starts_with("33d32945") || row == "section graph" || row == "section comment")
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as SteinLib. Terminals are ignored.");
    builder.weights.naming = Naming::Values;
    let (mut section, mut numbering, mut counts) = (String::new(), None, Vec::new());
    for (line, row) in numbered::lines(text) {
        let mut words = row.split_whitespace();
        let key = words.next().unwrap_or_default().to_lowercase();
        let count = |word: Option<&str>| {
            word.and_then(whole)
                .ok_or_else(|| line_error(line, format!("A count should follow {}.", quoted(&key))))
        };
        let vertex = |word: Option<&str>| match numbering {
            Some(numbering) => Numbering::vertex(numbering, word, line),
            None => Err(line_error(line, "The line “Nodes” should come before this one.")),
        };
        match (section.as_str(), key.as_str()) {
            (_, "section") => section = words.next().unwrap_or_default().to_lowercase(),
            (_, "end") => section.clear(),
            ("graph", "nodes") if numbering.is_none() => {
                numbering = Some(builder.declare(Numbering::from_one(count(words.next())?), 0)?)
            }
            ("graph", "edges" | "arcs") => counts.push((line, count(words.next())?)),
            ("graph", "e" | "a") => {
                let ends = [vertex(words.next())?, vertex(words.next())?];
                let direction = if key == "a" { Direction::Directed } else { Direction::Undirected };
                builder.add_valued_edge(ends, direction, words.next(), line)?;
            }
            ("graph", _) => {
                return Err(line_error(
                    line,
                    format!("The section Graph cannot have {} here.", quoted(&key)),
                ));
            }
            ("coordinates", "dd" | "ddd") => {
                let vertex = vertex(words.next())?;
                builder.positions.offer_pair(vertex, Origin::Plain, ["x", "y"], words);
            }
            _ => {}
        }
    }
    numbering.ok_or_else(|| {
        file_error("There is no section Graph with a line “Nodes”, so this is not a SteinLib graph.")
    })?;
    let (declared, found) =
        (counts.iter().fold(0, |sum: u64, each| sum.saturating_add(each.1)), builder.edge_count() as u64);
    match counts.first() {
        Some(&(line, _)) if declared != found => Err(miscount(line, declared, found, "edges")),
        _ => Ok(()),
    }
}
