//! Adjacency matrices, with or without names above and beside the numbers.

use super::builder::{Direction, GraphBuilder, LabelRank, Naming};
use super::numbered::{Numbering, entry, miscount, whole};
use super::table::{self, LONGEST_TITLE, Row, usual_width};
use super::text::{folded, is_any_of, number};
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use crate::formats::read::any_table;
use crate::graph::VertexId;
use rustc_hash::FxHashSet;

/// Where the numbers are among the first rows.
pub struct Shape<'a> {
    /// Empty without a row of names.
    pub names: Vec<&'a str>,
    /// Where each row has its name, if rows have any.
    pub name_column: Option<usize>,
    /// Where the numbers are, one column for each vertex.
    pub columns: Vec<usize>,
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
        if let Some(shape) = Self::with_later_names(top, below) {
            return Some(shape);
        }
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
        // A vertex that no arc enters leaves the last column empty, where blanks stand for zeros.
        let ends_blank = widest + 1 == indent + body.len() && body.iter().all(|row| row.len() > widest);
        let width = if has_header { indent + names.len() } else { widest + usize::from(ends_blank) };
        Some(Self {
            names,
            name_column: has_row_names.then_some(0),
            columns: (indent..width).collect(),
            body,
        })
    }

    /// Rows whose names are not in the first column. That shows only where they repeat the names in `top`.
    fn with_later_names(top: &'a Row, body: &'a [Row]) -> Option<Self> {
        let first = body.first()?;
        let name_column = first.fields().position(|field| !is_cell(field)).filter(|&column| column > 0)?;
        let numbers_rows = is_any_of(&folded(top.field(0)), &["", "id", "index", "unnamed0"]);
        let columns: Vec<usize> =
            (usize::from(numbers_rows)..top.used_width()).filter(|&column| column != name_column).collect();
        let names: Vec<&str> = columns.iter().map(|&column| top.field(column)).collect();
        let is_header = !names.iter().any(|name| is_cell(name));
        let shape = Self { names, name_column: Some(name_column), columns, body };
        (is_header && shape.fits(first) && shape.is_named_twice()).then_some(shape)
    }

    /// The fields that each row has, up to the last that counts.
    pub fn width(&self) -> usize {
        self.columns.last().copied().max(self.name_column).map_or(0, |last| last + 1)
    }

    fn cells<'r>(&self, row: &'r Row) -> impl Iterator<Item = &'r str> {
        self.columns.iter().map(|&column| row.field(column))
    }

    /// Empty if rows have no names.
    fn name<'r>(&self, row: &'r Row) -> &'r str {
        self.name_column.map_or("", |column| row.field(column))
    }

    fn has_width(&self, row: &Row) -> bool {
        (row.used_width()..=row.len()).contains(&self.width())
    }

    pub fn fits(&self, row: &Row) -> bool {
        self.has_width(row) && self.cells(row).all(is_cell)
    }

    /// Whether most rows have a column's name and hold numbers. The reader reports those that do not.
    pub fn is_named_twice(&self) -> bool {
        let names: FxHashSet<String> = self.names.iter().map(|name| name.to_lowercase()).collect();
        let named =
            self.body.iter().filter(|row| !has_words(row) && names.contains(&self.name(row).to_lowercase()));
        let count = named.count();
        self.name_column.is_some() && count > 1 && 2 * count > self.body.len()
    }

    /// The vertex of the row that is `index`-th in the file.
    fn owner(&self, index: u64, row: &Row, builder: &mut GraphBuilder) -> Result<VertexId, Error> {
        let (name, vertex) = (self.name(row), index as VertexId);
        if self.names.is_empty() {
            builder.vertices.offer_label(vertex, LabelRank::Label, name);
        }
        if self.name_column.is_none()
            || self
                .names
                .get(index as usize)
                .is_none_or(|column| column.to_lowercase() == name.to_lowercase())
        {
            return Ok(vertex);
        }
        // R and pandas number the rows when only the columns have names.
        let is_row_number = whole(name).is_some_and(|number| number == index || number == index + 1);
        builder.vertices.find(name).or(is_row_number.then_some(vertex)).ok_or_else(|| {
            line_error(
                row.line,
                format!("No column is named {}. Rows and columns need the same names.", quoted(name)),
            )
        })
    }
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as an adjacency matrix. Zero, infinite and empty entries are not edges.");
    builder.weights.naming = Naming::Values;
    let separator = table::separator(text);
    builder.weights.expect_decimal_commas = separator == Some(b';');
    let sample = any_table::sample_with(text, separator);
    let shape = Shape::find(&sample).ok_or_else(|| file_error("There is no square of numbers here."))?;
    let (start, size) = (shape.body[0].line, shape.columns.len() as u64);
    builder.declare(Numbering::from_one(size), 0)?;
    for (vertex, name) in (0..).zip(&shape.names) {
        builder.vertices.identify_if_free(vertex, name);
        builder.vertices.offer_label(vertex, LabelRank::Label, name);
    }
    let (mut rows, mut has_row) = (0, vec![false; shape.columns.len()]);
    any_table::each_row(text, &mut |row| {
        rows += u64::from(row.line >= start);
        if row.line < start || rows > size {
            return Ok(());
        }
        if !shape.has_width(row) {
            return Err(miscount(
                row.line,
                size,
                (row.len() + shape.columns.len()).saturating_sub(shape.width()) as u64,
                "entries in this row",
            ));
        }
        let owner = shape.owner(rows - 1, row, builder)?;
        if std::mem::replace(&mut has_row[owner as usize], true) {
            return Err(line_error(
                row.line,
                format!("An earlier row is also named {}.", quoted(shape.name(row))),
            ));
        }
        for (other, cell) in (0..).zip(shape.cells(row)).filter(|(_, cell)| !cell.is_empty()) {
            let value = entry(cell, row.line)?;
            if value != 0.0 && value != f64::INFINITY {
                builder.add_valued_edge([owner, other], Direction::Unstated, Some(cell), row.line)?;
            }
        }
        Ok(())
    })?;
    if rows == size { Ok(()) } else { Err(miscount(start, size, rows, "rows in this matrix")) }
}
