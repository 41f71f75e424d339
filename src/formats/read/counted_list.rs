//! An edge list after its counts, as in programming contests and textbooks: `n m`, or either or both on a line of its own.

use super::any_table;
use super::builder::{Direction, GraphBuilder, Ids, Naming};
use super::numbered::{Numbering, miscount, whole};
use super::table::{self, Row};
use crate::Error;
use crate::formats::messages::{file_error, line_error};

/// The numbers at the top.
pub struct Counts {
    /// How many rows they take.
    pub lines: usize,
    first: u64,
    second: Option<u64>,
}

/// The rows below the counts, where they agree with those.
pub struct Body {
    /// Absent if the ends are names, or only the edges are counted.
    numbering: Option<Numbering>,
    /// Whether the ends reach just to the last vertex.
    pub is_tight: bool,
    /// Whether both counts are among the ends, so that their line is a plausible edge.
    pub knows_counts: bool,
}

/// What one pass over the edges finds.
#[derive(Default)]
struct Ends {
    rows: u64,
    has_zero: bool,
    highest: u64,
    has_counts: [bool; 2],
    names: u64,
}

impl Counts {
    pub fn find(sample: &[Row]) -> Option<Self> {
        let numbers = |index: usize| -> Option<Vec<u64>> {
            let row = sample.get(index)?;
            row.fields().take(row.used_width().min(4)).map(whole).collect()
        };
        let is_wider_than_edges = sample.len() > 2 && sample[1..].iter().all(|row| row.used_width() == 2);
        let (lines, first, second) = match (&numbers(0)?[..], numbers(1).as_deref()) {
            (&[vertices], Some(&[edges])) => (2, vertices, Some(edges)),
            // One test case, and then its counts.
            (&[1], Some(&[vertices, edges])) if sample.len() > 2 => (2, vertices, Some(edges)),
            (&[count], _) => (1, count, None),
            (&[vertices, edges], _) => (1, vertices, Some(edges)),
            // The third is a part of the puzzle.
            (&[vertices, edges, _], _) if is_wider_than_edges => (1, vertices, Some(edges)),
            _ => return None,
        };
        Some(Self { lines, first, second })
    }

    fn each_edge(&self, text: &str, visit: table::Visit) -> Result<(), Error> {
        let mut seen = 0;
        any_table::each_row(text, &mut |row| {
            seen += 1;
            if seen > self.lines { visit(row) } else { Ok(()) }
        })
    }

    /// With `is_strict`, it gives up at the first row that the counts rule out, which in most edge lists is soon.
    fn ends(&self, text: &str, is_strict: bool) -> Result<Ends, Error> {
        let (mut ends, mut names) = (Ends::default(), Ids::default());
        self.each_edge(text, &mut |row| {
            ends.rows += 1;
            for name in row.fields().take(2) {
                match whole(name) {
                    Some(end) => {
                        (ends.has_zero, ends.highest) = (ends.has_zero || end == 0, ends.highest.max(end));
                        ends.has_counts[0] |= end == self.first;
                        ends.has_counts[1] |= Some(end) == self.second;
                    }
                    None => {
                        ends.names += u64::from(ends.names <= self.first && names.insert(name, 0).is_none())
                    }
                }
            }
            let is_beyond = self
                .second
                .is_some_and(|edges| ends.rows > edges || ends.highest.max(ends.names) > self.first);
            if is_strict && (is_beyond || !(2..=3).contains(&row.used_width())) {
                Err(file_error(""))
            } else {
                Ok(())
            }
        })?;
        Ok(ends)
    }

    fn body(&self, ends: &Ends) -> Body {
        let last = self.first.saturating_sub(u64::from(ends.has_zero));
        let counts_edges_only = self.second.is_none() && ends.highest > last;
        Body {
            numbering: (ends.names == 0 && !counts_edges_only)
                .then_some(Numbering { first: u64::from(!ends.has_zero), count: self.first }),
            is_tight: ends.highest == last || ends.names == self.first,
            knows_counts: ends.has_counts == [true; 2],
        }
    }

    pub fn agreement(&self, text: &str) -> Option<Body> {
        let ends = self.ends(text, true).ok().filter(|ends| ends.rows > 0)?;
        let body = self.body(&ends);
        let is_mixed = ends.names > 0 && (ends.has_zero || ends.highest > 0);
        let has_room =
            ends.highest.saturating_add(u64::from(ends.has_zero)) <= self.first && ends.names <= self.first;
        let agrees = match self.second {
            Some(edges) => edges == ends.rows && has_room,
            None => ends.rows == self.first || has_room && (body.is_tight || ends.rows + 1 == self.first),
        };
        (agrees && !is_mixed).then_some(body)
    }
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    let sample = any_table::sample_with(text, table::separator(text));
    let start = sample.first().map_or(1, |row| row.line);
    let counts = Counts::find(&sample)
        .ok_or_else(|| line_error(start, "The first line should hold the numbers of vertices and edges."))?;
    builder.note(format!("Read as an edge list after the counts on line {start}."));
    builder.weights.naming = Naming::Values;
    let numbering = counts.body(&counts.ends(text, false)?).numbering;
    numbering.map(|numbering| builder.declare(numbering, counts.second.unwrap_or(0))).transpose()?;
    counts.each_edge(text, &mut |row| {
        let names = [row.field(0), row.field(1)];
        let edge = match numbering {
            Some(numbering) => {
                let [u, v] =
                    names.map(|name| numbering.vertex(Some(name).filter(|name| !name.is_empty()), row.line));
                builder.add_edge([u?, v?], Direction::Unstated)?
            }
            None => builder.add_named_edge(names, Direction::Unstated, row.line)?,
        };
        builder.weights.offer(edge, "weight", row.field(2), row.line);
        match row.used_width() {
            ..=3 => Ok(()),
            _ => Err(line_error(row.line, "This line holds more than two ends and a weight.")),
        }
    })?;
    let found = builder.edge_count() as u64;
    counts
        .second
        .filter(|&edges| edges != found)
        .map_or(Ok(()), |edges| Err(miscount(start, edges, found, "edges")))
}
