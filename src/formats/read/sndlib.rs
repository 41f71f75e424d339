//! SNDlib's native format. Its `NODES` and `LINKS` sections are the graph; demands and paths are skipped.

use super::builder::{Direction, GraphBuilder, Origin};
use super::numbered;
use crate::Error;
use crate::formats::messages::{file_error, line_error};

/// The numbers after a link's ends, up to and including its first module.
const LINK_FIELDS: [&str; 6] = [
    "pre-installed capacity",
    "pre-installed capacity cost",
    "routing cost",
    "setup cost",
    "module capacity",
    "module cost",
];

pub fn is_sndlib(text: &str) -> bool {
    let first = numbered::lines(text).next().map_or("", |(_, row)| row);
    first.get(..7).is_some_and(|start| start.eq_ignore_ascii_case("?SNDlib"))
        || first.split_once('(').is_some_and(|(name, _)| matches!(name.trim_end(), "NODES" | "META"))
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as an SNDlib network. Its links are the edges; demands are ignored.");
    let (mut section, mut start, mut depth, mut has_links) = (String::new(), 0, 0usize, false);
    for (line, row) in numbered::lines(text).filter(|(_, row)| !row.starts_with('?')) {
        let row = row.split_once('#').map_or(row, |(before, _)| before);
        let mut words = row
            .split(|letter: char| letter.is_whitespace() || "()".contains(letter))
            .filter(|word| !word.is_empty());
        match (depth, section.as_str(), words.next()) {
            (0, _, Some(name)) => {
                if !row.contains('(') || words.next().is_some() {
                    return Err(line_error(
                        line,
                        "A section such as “NODES (” should start here, on its own line.",
                    ));
                }
                (section, start) = (name.to_uppercase(), line);
                has_links |= section == "LINKS";
            }
            (1, "NODES", Some(id)) => {
                let vertex = builder.vertices.add()?;
                builder.vertices.identify(vertex, id, line)?;
                builder.positions.offer_pair(vertex, Origin::Degrees, ["longitude", "latitude"], words);
            }
            (1, "LINKS", Some(_)) => {
                let edge = builder.add_loose_edge(Direction::Undirected)?;
                for side in 0..2 {
                    builder.attach(edge, side, words.next().unwrap_or_default(), line)?;
                }
                for (name, value) in LINK_FIELDS.into_iter().zip(words) {
                    builder.weights.offer(edge, name, value, line);
                }
            }
            (2.., "NODES" | "LINKS", _) => {
                return Err(line_error(line, "A bracket on the line before this one is not closed."));
            }
            _ => {}
        }
        depth = (depth + row.matches('(').count())
            .checked_sub(row.matches(')').count())
            .ok_or_else(|| line_error(line, "This “)” closes nothing."))?;
    }
    if depth > 0 {
        return Err(line_error(start, "The section that opens here is not closed. The file may be cut off."));
    }
    if has_links {
        Ok(())
    } else {
        Err(file_error("There is no LINKS section, so this is not an SNDlib network."))
    }
}
