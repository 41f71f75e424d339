//! An edge list after a line `n m`, as in programming contests and textbooks.

use super::builder::{Direction, GraphBuilder, Naming};
use super::numbered::{self, Numbering, counts, miscount, whole};
use crate::Error;
use crate::formats::messages::line_error;

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    let mut lines = numbered::lines(text);
    let (start, header) = lines.next().unwrap_or((1, ""));
    let [vertices, edges] = counts(header)[..] else {
        return Err(line_error(start, "The first line should hold the numbers of vertices and edges."));
    };
    builder.note(format!("Read as an edge list after the counts of vertices and edges on line {start}."));
    builder.weights.naming = Naming::Values;
    let has_zero =
        lines.clone().any(|(_, row)| row.split_whitespace().take(2).any(|end| whole(end) == Some(0)));
    let numbering = builder.declare(Numbering { first: u64::from(!has_zero), count: vertices }, edges)?;
    for (line, row) in lines {
        let mut words = row.split_whitespace();
        let ends = [numbering.vertex(words.next(), line)?, numbering.vertex(words.next(), line)?];
        builder.add_valued_edge(ends, Direction::Unstated, words.next(), line)?;
        if words.next().is_some() {
            return Err(line_error(line, "This line holds more than two ends and a weight."));
        }
    }
    let found = builder.edge_count() as u64;
    if found == edges { Ok(()) } else { Err(miscount(start, edges, found, "edges")) }
}
