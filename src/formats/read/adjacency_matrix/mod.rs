//! Adjacency matrices, with or without names above and beside the numbers.

mod pattern;
mod shape;

pub use pattern::Pattern;
pub use shape::Shape;

use super::any_table;
use super::builder::{Direction, GraphBuilder, LabelRank, Naming};
use super::cells::canonical;
use super::numbered::{Numbering, entry, miscount, whole};
use super::table::{self, Row};
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use crate::graph::VertexId;

/// The vertex of the row that is `index`-th in the file.
fn owner(shape: &Shape, index: u64, row: &Row, builder: &mut GraphBuilder) -> Result<VertexId, Error> {
    let (name, vertex) = (shape.name(row), index as VertexId);
    if shape.names.is_empty() {
        builder.vertices.offer_label(vertex, LabelRank::Label, name);
    }
    if shape.name_column.is_none()
        || shape
            .names
            .get(index as usize)
            .is_none_or(|column| canonical(column).to_lowercase() == canonical(name).to_lowercase())
    {
        return Ok(vertex);
    }
    // R and pandas number the rows when only the columns have names.
    let is_row_number = whole(name).is_some_and(|number| number == index || number == index + 1);
    builder.vertices.find(&canonical(name)).or(is_row_number.then_some(vertex)).ok_or_else(|| {
        line_error(
            row.line,
            format!("No column is named {}. Rows and columns need the same names.", quoted(name)),
        )
    })
}

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as an adjacency matrix. Zero, infinite and missing entries are not edges.");
    builder.weights.naming = Naming::Values;
    let separator = table::separator(text);
    builder.weights.expect_decimal_commas = separator == Some(b';');
    let sample = any_table::sample_with(text, separator);
    let shape = Shape::find(&sample, builder.options.header)
        .ok_or_else(|| file_error("There is no square of numbers here."))?;
    let (start, size) = (shape.body[0].line, shape.size() as u64);
    builder.declare(Numbering::from_one(size), 0)?;
    for (vertex, name) in (0..).zip(&shape.names) {
        builder.vertices.identify_if_free(vertex, &canonical(name));
        builder.vertices.offer_label(vertex, LabelRank::Label, name);
    }
    let (mut rows, mut has_row) = (0, vec![false; shape.size()]);
    any_table::each_row(text, &mut |row| {
        rows += u64::from(row.line >= start);
        if row.line < start || rows > size {
            return Ok(());
        }
        let index = rows as usize - 1;
        if !shape.has_width(index, row) {
            return Err(miscount(
                row.line,
                shape.span(index).len() as u64,
                (row.len() + shape.size()).saturating_sub(shape.width()) as u64,
                "entries in this row",
            ));
        }
        let owner = owner(&shape, rows - 1, row, builder)?;
        if std::mem::replace(&mut has_row[owner as usize], true) {
            return Err(line_error(
                row.line,
                format!("An earlier row is also named {}.", quoted(shape.name(row))),
            ));
        }
        for (other, cell) in shape.cells(index, row).filter(|(_, cell)| !cell.is_empty()) {
            entry(cell, row.line)?;
            builder.add_valued_edge([owner, other as VertexId], Direction::Unstated, Some(cell), row.line)?;
        }
        Ok(())
    })?;
    if rows == size { Ok(()) } else { Err(miscount(start, size, rows, "rows in this matrix")) }
}
