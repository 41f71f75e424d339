//! Adjacency matrices, with or without names above and beside the numbers.

use super::detect;
use super::draft::{Direction, Draft, LabelRank, Naming};
use super::messages::{file_error, line_error, quoted};
use super::numbered::{Numbering, entry, miscount, whole};
use super::table::{self, LONGEST_TITLE, Row, usual_width};
use super::text::number;
use crate::Error;
use crate::graph::VertexId;
use rustc_hash::FxHashSet;

/// Where the numbers are among the first rows.
pub struct Shape<'a> {
    /// Empty without a row of names.
    pub names: Vec<&'a str>,
    /// 1 if each row starts with a name.
    pub indent: usize,
    pub size: usize,
    pub body: &'a [Row],
}

fn is_cell(field: &str) -> bool {
    field.is_empty() || number(field).is_some()
}

/// By majority, so that one damaged entry does not turn a row into a header.
fn has_words(row: &Row) -> bool {
    2 * row.fields().skip(1).filter(|field| !is_cell(field)).count() >= row.used_width().max(1)
}

/// Whether the top row repeats the first column as names. In a symmetric matrix the numbers do so too.
fn repeats_names(top: &Row, below: &[Row]) -> bool {
    let mut seen = FxHashSet::default();
    let has_blank_diagonal = (1..).zip(below).all(|(column, row)| row.field(column).is_empty());
    number(top.field(0)).is_none()
        && below.len() > 1
        && !has_blank_diagonal
        && top
            .fields()
            .skip(1)
            .zip(below)
            .all(|(name, row)| name == row.field(0) && !name.is_empty() && seen.insert(name))
}

impl<'a> Shape<'a> {
    pub fn find(sample: &'a [Row]) -> Option<Self> {
        let width = usual_width(sample)?;
        let is_title = |&index: &usize| {
            let row = &sample[index];
            let is_narrow = row.filled_count() < 2 || row.len() + 1 < width || row.len() > width;
            !row.fields().all(is_cell) && (is_narrow || sample.get(index + 1).is_some_and(has_words))
        };
        let start = (0..sample.len().min(LONGEST_TITLE + 1)).find(|index| !is_title(index))?;
        let (top, below) = (&sample[start], &sample[start + 1..]);
        let lacks_corner = top.len() + 1 == width;
        let repeats_names = repeats_names(top, below);
        let has_header = has_words(top) || lacks_corner || repeats_names;
        let body = if has_header { below } else { &sample[start..] };
        let has_row_names = body.iter().any(|row| !is_cell(row.field(0)))
            || has_header && (lacks_corner || repeats_names || top.field(0).is_empty());
        let indent = usize::from(has_row_names);
        let names: Vec<&str> = match has_header {
            true => top.fields().take(top.used_width()).skip(if lacks_corner { 0 } else { indent }).collect(),
            false => Vec::new(),
        };
        let widest = body.iter().map(Row::used_width).max()?;
        let size = if has_header { names.len() } else { widest.checked_sub(indent)? };
        Some(Self { names, indent, size, body })
    }

    fn has_width(&self, row: &Row) -> bool {
        (row.used_width()..=row.len()).contains(&(self.indent + self.size))
    }

    pub fn fits(&self, row: &Row) -> bool {
        self.has_width(row) && row.fields().skip(self.indent).all(is_cell)
    }

    /// Whether most rows have a column's name and hold numbers. The reader reports those that do not.
    pub fn is_named_twice(&self) -> bool {
        let names: FxHashSet<String> = self.names.iter().map(|name| name.to_lowercase()).collect();
        let named =
            self.body.iter().filter(|row| !has_words(row) && names.contains(&row.field(0).to_lowercase()));
        let count = named.count();
        self.indent == 1 && count > 1 && 2 * count > self.body.len()
    }

    /// The vertex of the row that is `index`-th in the file.
    fn owner(&self, index: u64, row: &Row, draft: &mut Draft) -> Result<VertexId, Error> {
        let (name, vertex) = (row.field(0), index as VertexId);
        if self.indent == 1 && self.names.is_empty() {
            draft.vertices.offer_label(vertex, LabelRank::Label, name);
        }
        if self.indent == 0
            || self
                .names
                .get(index as usize)
                .is_none_or(|column| column.to_lowercase() == name.to_lowercase())
        {
            return Ok(vertex);
        }
        // R and pandas number the rows when only the columns have names.
        let is_row_number = whole(name).is_some_and(|number| number == index || number == index + 1);
        draft.vertices.find(name).or(is_row_number.then_some(vertex)).ok_or_else(|| {
            line_error(
                row.line,
                format!("No column is named {}. Rows and columns need the same names.", quoted(name)),
            )
        })
    }
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    draft.note("Read as an adjacency matrix. Zero, infinite and empty entries are not edges.");
    draft.weights.naming = Naming::Values;
    let separator = detect::separator(text);
    draft.weights.expect_decimal_commas = separator == Some(b';');
    let sample = table::sample_with(text, separator);
    let shape = Shape::find(&sample).ok_or_else(|| file_error("There is no square of numbers here."))?;
    let (start, size) = (shape.body[0].line, shape.size as u64);
    draft.declare(Numbering::from_one(size), 0)?;
    for (vertex, name) in (0..).zip(&shape.names) {
        draft.vertices.identify_if_free(vertex, name);
        draft.vertices.offer_label(vertex, LabelRank::Label, name);
    }
    let (mut rows, mut has_row) = (0, vec![false; shape.size]);
    table::each_row(text, &mut |row| {
        rows += u64::from(row.line >= start);
        if row.line < start || rows > size {
            return Ok(());
        }
        if !shape.has_width(row) {
            return Err(miscount(
                row.line,
                size,
                row.len().saturating_sub(shape.indent) as u64,
                "entries in this row",
            ));
        }
        let owner = shape.owner(rows - 1, row, draft)?;
        if std::mem::replace(&mut has_row[owner as usize], true) {
            return Err(line_error(
                row.line,
                format!("An earlier row is also named {}.", quoted(row.field(0))),
            ));
        }
        for (other, cell) in (0..).zip(row.fields().skip(shape.indent)).filter(|(_, cell)| !cell.is_empty()) {
            let value = entry(cell, row.line)?;
            if value != 0.0 && value != f64::INFINITY {
                draft.add_valued_edge([owner, other], Direction::Unstated, Some(cell), row.line)?;
            }
        }
        Ok(())
    })?;
    if rows == size { Ok(()) } else { Err(miscount(start, size, rows, "rows in this matrix")) }
}
