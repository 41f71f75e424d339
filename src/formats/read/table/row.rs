//! One line of a table, in a buffer that is reused from line to line.

use crate::Error;
use crate::formats::read::builder::Direction;
use crate::formats::read::limits::{MOST_COLUMNS, check_count};

/// How many rows are examined to find the header and the columns.
pub const SAMPLE_ROWS: usize = 200;

#[derive(Clone, Default)]
pub struct Row {
    pub line: usize,
    /// Stated by an arrow between the two names.
    pub direction: Direction,
    /// The inside of the `{…}` that NetworkX writes after the two names.
    pub attributes: String,
    /// Whether a field was in quotes, which shows that it is meant as a name.
    pub is_quoted: bool,
    fields: csv::StringRecord,
}

impl Row {
    pub fn restart(&mut self, line: usize) {
        self.line = line;
        self.direction = Direction::Unstated;
        self.attributes.clear();
        self.is_quoted = false;
        self.fields.clear();
    }

    pub fn push(&mut self, field: &str) -> Result<(), Error> {
        self.fields.push_field(field);
        check_count(self.len() as u64, MOST_COLUMNS, "column")
    }

    /// The column of a header that has this name, if need be in another letter case.
    pub fn column_named(&self, name: &str) -> Option<usize> {
        let lower = name.to_lowercase();
        self.fields()
            .position(|field| field == name)
            .or_else(|| self.fields().position(|field| field.to_lowercase() == lower))
    }

    /// Whether the second field is a dash or an arrow between two names.
    pub fn has_arrow(&self) -> bool {
        Direction::of_arrow(self.field(1)) != Direction::Unstated
    }

    /// The same after an empty field.
    pub fn indented(&self) -> Self {
        Self { fields: [""].into_iter().chain(self.fields()).collect(), ..self.clone() }
    }

    pub fn len(&self) -> usize {
        self.fields.len()
    }

    /// Empty beyond the row's end.
    pub fn field(&self, column: usize) -> &str {
        self.fields.get(column).unwrap_or_default()
    }

    pub fn fields(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.fields.iter()
    }

    /// The length without the empty fields at the end.
    pub fn used_width(&self) -> usize {
        self.len() - self.fields().rev().take_while(|field| field.is_empty()).count()
    }

    pub fn filled_count(&self) -> usize {
        self.fields().filter(|field| !field.is_empty()).count()
    }
}

pub type Visit<'a> = &'a mut dyn FnMut(&Row) -> Result<(), Error>;

pub trait Rows: Sized {
    const IS_WHITESPACE_SEPARATED: bool;

    /// Puts the next row that is neither blank nor a comment into `row`, if there is one.
    fn read(&mut self, row: &mut Row) -> Result<bool, Error>;

    fn each(mut self, visit: Visit) -> Result<(), Error> {
        let mut row = Row::default();
        while self.read(&mut row)? {
            visit(&row)?;
        }
        Ok(())
    }
}

/// The first rows. It stops at a faulty one, which is reported when the table is read in full.
pub fn sample(mut rows: impl Rows) -> Vec<Row> {
    let (mut sample, mut row) = (Vec::new(), Row::default());
    while sample.len() < SAMPLE_ROWS && rows.read(&mut row) == Ok(true) {
        sample.push(row.clone());
    }
    sample
}

/// The most common length among rows that could be edges; of equally common ones, the first.
pub fn usual_width(rows: &[Row]) -> Option<usize> {
    let widths: Vec<usize> = rows.iter().filter(|row| row.filled_count() > 1).map(Row::len).collect();
    widths.iter().copied().rev().max_by_key(|&width| widths.iter().filter(|&&other| other == width).count())
}
