//! Where a matrix has its names and its numbers.

use super::pattern::Pattern;
use crate::formats::read::cells::{is_missing, number};
use crate::formats::read::numbered::whole;
use crate::formats::read::table::{LONGEST_TITLE, Row, usual_width};
use crate::formats::read::text::{folded, is_any_of};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// Which of its entries each row has.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Whole,
    /// Up to the diagonal, with so many on it: one or none.
    Lower(usize),
    Upper(usize),
}

/// Where the numbers are among the first rows.
pub struct Shape<'a> {
    /// Empty without a row of names.
    pub names: Vec<&'a str>,
    /// Where each row has its name, if rows have any.
    pub name_column: Option<usize>,
    /// Where the numbers are, one column for each vertex.
    columns: Vec<usize>,
    part: Part,
    pub body: &'a [Row],
}

fn is_cell(field: &str) -> bool {
    is_missing(field) || number(field).is_some()
}

/// By majority, so that one damaged entry does not turn a row into a header.
fn has_words(row: &Row) -> bool {
    2 * row.fields().skip(1).filter(|field| !is_cell(field)).count() >= row.used_width().max(1)
}

/// Whether these are 0, 1, 2, … or 1, 2, 3, ….
fn counts_up<'a>(fields: impl Iterator<Item = &'a str> + Clone) -> bool {
    [0, 1]
        .into_iter()
        .any(|first| (first..).zip(fields.clone()).all(|(count, field)| whole(field) == Some(count)))
}

/// Whether the top row repeats the first column as names. In a symmetric matrix the numbers do so too.
fn repeats_names(top: &Row, below: &[Row]) -> bool {
    let mut seen = FxHashSet::default();
    let is_blank = |row: &Row, column: usize| is_missing(row.field(column));
    let has_blank_diagonal = (1..).zip(below).all(|(column, row)| is_blank(row, column));
    let has_other_blanks = (1..)
        .zip(below)
        .any(|(own, row)| (1..top.len()).any(|column| column != own && is_blank(row, column)));
    // A full table of distances may leave just its diagonal blank.
    let could_be_entries =
        is_blank(top, 0) && has_blank_diagonal && !has_other_blanks && !counts_up(top.fields().skip(1));
    number(top.field(0)).is_none()
        && below.len() > 1
        && !could_be_entries
        && top
            .fields()
            .skip(1)
            .zip(below)
            .all(|(name, row)| name == row.field(0) && !name.is_empty() && seen.insert(name))
}

impl<'a> Shape<'a> {
    /// `header` overrules what the first row looks like.
    pub fn find(sample: &'a [Row], header: Option<bool>) -> Option<Self> {
        if let Some(triangle) = Self::triangle(sample) {
            return Some(triangle);
        }
        let width = usual_width(sample)?;
        let is_title = |&index: &usize| {
            let row = &sample[index];
            let is_narrow = row.filled_count() < 2 || row.len() + 1 < width || row.len() > width;
            let is_size = row.used_width() <= 2
                && width > 2
                && row.fields().take(row.used_width()).all(|field| {
                    whole(field)
                        .is_some_and(|size| size == width as u64 || size.saturating_add(1) == width as u64)
                });
            is_size && sample.len() > width
                || !row.fields().all(is_cell) && (is_narrow || sample.get(index + 1).is_some_and(has_words))
        };
        let start = (0..sample.len().min(LONGEST_TITLE + 1)).find(|index| !is_title(index))?;
        let (top, below) = (&sample[start], &sample[start + 1..]);
        if let Some(shape) = Self::with_later_names(top, below) {
            return Some(shape);
        }
        let lacks_corner = top.len() + 1 == width;
        let repeats_names = repeats_names(top, below);
        // pandas numbers the columns, which makes one row too many.
        let is_one_too_many = below.len() == width && top.len() == width && counts_up(top.fields());
        let has_header = header.unwrap_or(has_words(top) || lacks_corner || repeats_names || is_one_too_many);
        let body = if has_header { below } else { &sample[start..] };
        let has_row_names = body.iter().any(|row| !is_cell(row.field(0)))
            || has_header
                && (lacks_corner || repeats_names || top.field(0).is_empty() || body.len() + 1 == width)
            || body.len() + 1 == width && width > 4 && counts_up(body.iter().map(|row| row.field(0)));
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
            part: Part::Whole,
            body,
        })
    }

    /// Rows that grow or shrink by one entry each, after at most one line of names or of the size.
    fn triangle(sample: &'a [Row]) -> Option<Self> {
        let with_start = |start: usize| {
            let body = sample.get(start..).filter(|body| body.len() > 2)?;
            let top = Some(&sample[0]).filter(|top| start == 1 && top.filled_count() > 1);
            let is_named = |row: &Row| {
                !is_cell(row.field(0)) || top.is_some_and(|top| top.fields().any(|name| name == row.field(0)))
            };
            let indent = usize::from(body.iter().all(is_named));
            let length = |row: &Row| row.len() - indent;
            let steps = |step: isize| {
                body.windows(2).all(|pair| length(&pair[1]) as isize - length(&pair[0]) as isize == step)
            };
            let part = match (length(&body[0]), length(&body[body.len() - 1])) {
                (first @ ..=1, _) if steps(1) => Part::Lower(first),
                (_, last @ ..=1) if steps(-1) => Part::Upper(last),
                _ => return None,
            };
            let names: Vec<&str> = top.map_or(Vec::new(), |top| {
                top.fields()
                    .skip(usize::from(
                        top.len() > body.len() && top.len() <= body.len() + 1 || top.field(0).is_empty(),
                    ))
                    .collect()
            });
            let columns = (indent..indent + body.len().max(names.len())).collect();
            let shape = Self { names, name_column: (indent == 1).then_some(0), columns, part, body };
            shape.fits_all().then_some(shape)
        };
        with_start(0).or_else(|| with_start(1))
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
        let shape = Self { names, name_column: Some(name_column), columns, part: Part::Whole, body };
        (is_header && shape.fits(0, first) && shape.is_named_twice()).then_some(shape)
    }

    /// The fields that each row has, up to the last that counts.
    pub fn width(&self) -> usize {
        self.columns.last().copied().max(self.name_column).map_or(0, |last| last + 1)
    }

    pub fn size(&self) -> usize {
        self.columns.len()
    }

    pub fn is_triangle(&self) -> bool {
        self.part != Part::Whole
    }

    /// The vertices that row number `index` has entries for.
    pub fn span(&self, index: usize) -> Range<usize> {
        match self.part {
            Part::Whole => 0..self.size(),
            Part::Lower(diagonal) => 0..index + diagonal,
            Part::Upper(diagonal) => index + 1 - diagonal..self.size(),
        }
    }

    /// Those vertices, each with its entry. One that stands for no edge is empty.
    pub fn cells<'r>(&self, index: usize, row: &'r Row) -> impl Iterator<Item = (usize, &'r str)> {
        let is_no_edge = |cell: &str| {
            is_missing(cell)
                || number(cell).is_some_and(|value| value == 0.0 || value == f64::INFINITY || value.is_nan())
        };
        let entries = self
            .columns
            .iter()
            .map(move |&column| Some(row.field(column)).filter(|cell| !is_no_edge(cell)).unwrap_or_default());
        self.span(index).zip(entries)
    }

    pub fn pattern(&self) -> Pattern {
        let row = |(index, row): (usize, &Row)| {
            let mut values = vec![0.0; self.body.len()];
            self.cells(index, row)
                .take_while(|&(other, _)| other < self.body.len())
                .for_each(|(other, cell)| values[other] = number(cell).unwrap_or(0.0));
            values
        };
        Pattern::of(&self.body.iter().enumerate().map(row).collect::<Vec<_>>())
    }

    /// Empty if rows have no names.
    pub fn name<'r>(&self, row: &'r Row) -> &'r str {
        self.name_column.map_or("", |column| row.field(column))
    }

    pub fn has_width(&self, index: usize, row: &Row) -> bool {
        (row.used_width()..=row.len())
            .contains(&(self.width() + self.span(index).len()).saturating_sub(self.size()))
    }

    fn fits(&self, index: usize, row: &Row) -> bool {
        self.has_width(index, row) && self.cells(index, row).all(|(_, cell)| is_cell(cell))
    }

    pub fn fits_all(&self) -> bool {
        self.body.iter().enumerate().all(|(index, row)| self.fits(index, row))
    }

    /// Whether most rows have a column's name and hold numbers. The reader reports those that do not.
    pub fn is_named_twice(&self) -> bool {
        let names: FxHashSet<String> = self.names.iter().map(|name| name.to_lowercase()).collect();
        let named =
            self.body.iter().filter(|row| !has_words(row) && names.contains(&self.name(row).to_lowercase()));
        let count = named.count();
        self.name_column.is_some() && count > 1 && 2 * count > self.body.len()
    }
}
