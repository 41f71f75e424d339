//! Matrix Market: the entry in row i and column j is an edge from i to j.

use super::builder::{Direction, GraphBuilder, LabelRank, Naming};
use super::numbered::{self, Numbering, counts, miscount};
use crate::Error;
use crate::formats::messages::line_error;
use crate::graph::VertexId;

/// What follows `%%MatrixMarket`, if the comments at the top have such a line.
pub fn banner(text: &str) -> Option<&str> {
    const MARK: &str = "MatrixMarket";
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (mark, rest) =
            line.trim_start_matches(['%', ' ']).split_at_checked(MARK.len()).unwrap_or_default();
        if mark.eq_ignore_ascii_case(MARK) {
            return Some(rest);
        }
        if !line.starts_with('%') {
            break;
        }
    }
    None
}

struct Matrix {
    rows: Numbering,
    columns: Numbering,
    /// The vertex of the first column, which in a square matrix is that of the first row.
    column_offset: VertexId,
    is_triangle: bool,
    /// The line that states the size.
    start: usize,
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    let banner = banner(text).map(str::to_lowercase);
    let says = |word: &str| banner.as_ref().is_some_and(|banner| banner.contains(word));
    builder.note(if banner.is_some() {
        "Read as Matrix Market."
    } else {
        "Read as Matrix Market without a banner."
    });
    builder.weights.naming = Naming::Values;
    let is_unmarked_banner = |row: &str| row.starts_with(['M', 'm']) && banner.is_some();
    let mut lines = numbered::lines(text).skip_while(|(_, row)| is_unmarked_banner(row));
    let (start, header) = lines.next().unwrap_or((1, ""));
    let (rows, columns, entries) = match (&counts(header)[..], says("array")) {
        (&[rows, columns, entries], false) => (rows, columns, Some(entries)),
        (&[rows, columns], true) => (rows, columns, None),
        (_, false) => {
            return Err(line_error(start, "The numbers of rows, columns and entries should come here."));
        }
        (_, true) => return Err(line_error(start, "The numbers of rows and columns should come here.")),
    };
    let is_triangle = says("symmetric") || says("hermitian");
    if is_triangle && rows != columns {
        return Err(line_error(start, "A symmetric matrix must have as many rows as columns."));
    }
    let vertices = if rows == columns { rows } else { rows.saturating_add(columns) };
    builder.declare(Numbering::from_one(vertices), entries.unwrap_or(0))?;
    if rows != columns {
        name_sides(rows as VertexId, columns as VertexId, builder);
    }
    if is_triangle || rows != columns {
        builder.default_direction = Direction::Undirected;
    }
    if says("complex") {
        builder.note("The entries are complex; their imaginary parts are ignored.");
    }
    let column_offset = (vertices - columns) as VertexId;
    let [rows, columns] = [rows, columns].map(Numbering::from_one);
    let matrix = Matrix { rows, columns, column_offset, is_triangle, start };
    match entries {
        Some(entries) => matrix.read_coordinates(lines, entries, builder),
        None => matrix.read_array(lines, says("skew"), if says("complex") { 2 } else { 1 }, builder),
    }
}

fn name_sides(rows: VertexId, columns: VertexId, builder: &mut GraphBuilder) {
    builder.note("The matrix is not square, so its rows R1, … and its columns C1, … are separate vertices.");
    for (side, offset, count) in [("R", 0, rows), ("C", rows, columns)] {
        for index in 0..count {
            builder.vertices.offer_label(offset + index, LabelRank::Id, &format!("{side}{}", index + 1));
        }
    }
}

impl Matrix {
    fn read_coordinates<'a>(
        &self,
        lines: impl Iterator<Item = (usize, &'a str)>,
        entries: u64,
        builder: &mut GraphBuilder,
    ) -> Result<(), Error> {
        for (line, entry) in lines {
            let mut words = entry.split_whitespace();
            let row = self.rows.vertex(words.next(), line)?;
            let column = self.column_offset + self.columns.vertex(words.next(), line)?;
            builder.add_valued_edge([row, column], Direction::Unstated, words.next(), line)?;
        }
        let found = builder.edge_count() as u64;
        if found == entries { Ok(()) } else { Err(miscount(self.start, entries, found, "entries")) }
    }

    /// The values come column by column. Of a symmetric matrix only the lower triangle is there.
    fn read_array<'a>(
        &self,
        lines: impl Iterator<Item = (usize, &'a str)>,
        lacks_diagonal: bool,
        words_per_value: usize,
        builder: &mut GraphBuilder,
    ) -> Result<(), Error> {
        let (rows, columns) = (self.rows.count as VertexId, self.columns.count as VertexId);
        let top = |column| if self.is_triangle { column + VertexId::from(lacks_diagonal) } else { 0 };
        let mut cells = (0..columns).flat_map(|column| (top(column)..rows).map(move |row| (row, column)));
        let words = lines.flat_map(|(line, text)| text.split_whitespace().map(move |word| (line, word)));
        let mut found = 0;
        for (line, word) in words.step_by(words_per_value) {
            found += 1;
            let value = numbered::entry(word, line)?;
            if let Some((row, column)) = cells.next().filter(|_| value != 0.0) {
                builder.add_valued_edge(
                    [row, self.column_offset + column],
                    Direction::Unstated,
                    Some(word),
                    line,
                )?;
            }
        }
        let entries = (0..columns).map(|column| u64::from(rows - top(column))).sum();
        if found == entries { Ok(()) } else { Err(miscount(self.start, entries, found, "entries")) }
    }
}
