//! Edge tables separated by commas, semicolons, tabs or bars, as spreadsheets and Gephi write them.

use super::builder::GraphBuilder;
use super::limits::{MOST_COLUMNS, check_count};
use super::table::{self, Row, Rows};
use super::text::{LineCounter, is_comment};
use crate::Error;
use crate::formats::formula_guard::unguarded;
use crate::formats::messages::line_error;
use std::borrow::Cow;

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    let separator = table::separator(text).unwrap_or(if text.contains('\t') { b'\t' } else { b',' });
    let kind = match separator {
        b'\t' => "tab",
        b';' => "semicolon",
        b'|' => "bar",
        _ => "comma",
    };
    builder.note(format!("Read as a {kind}-separated edge table."));
    builder.weights.expect_decimal_commas = separator == b';';
    let cleaned = without_comments(text, separator);
    if has_comments(&cleaned) {
        builder.note("Rows that start like “#name” are read as edges. A comment starts with “# ”.");
    }
    table::read(text, || rows(&cleaned, separator), |line| sample(line, separator), builder)
}

pub fn each_row(text: &str, separator: u8, visit: table::Visit) -> Result<(), Error> {
    rows(&without_comments(text, separator), separator).each(visit)
}

/// The first rows of a table.
pub fn sample(text: &str, separator: u8) -> Vec<Row> {
    table::sample(rows(&without_comments(text, separator), separator))
}

fn has_comments(text: &str) -> bool {
    ['#', '%', '/'].iter().any(|&mark| text.contains(mark))
        && lines(text).any(|(line, free)| free && is_comment(line))
}

/// Each line with its ending, and whether it starts outside quotes.
fn lines(text: &str) -> impl Iterator<Item = (&str, bool)> {
    let mut free = true;
    text.split_inclusive('\n').map(move |line| {
        let starts_free = free;
        if !(free && is_comment(line)) && line.bytes().filter(|&byte| byte == b'"').count() % 2 == 1 {
            // A quote opens a cell only at its start: 5" disk stays on its line.
            free = !free
                || !(line.starts_with('"')
                    || [",\"", ";\"", "\t\"", "|\""].iter().any(|open| line.contains(open)));
        }
        (line, starts_free)
    })
}

/// Blanks comments and Excel's `sep=` line, so that a quote in them opens no cell.
fn without_comments(text: &str, separator: u8) -> Cow<'_, str> {
    let text = with_tight_quotes(text, separator);
    if !has_comments(&text) && table::declared_separator(&text).is_none() {
        return text;
    }
    let mut kept = String::with_capacity(text.len());
    let mut in_table = false;
    for (line, free) in lines(&text) {
        let is_hashtag_row = || {
            line.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
                && line.contains(char::from(separator))
        };
        let skip = match in_table {
            true => free && is_comment(line) && !is_hashtag_row(),
            false => is_comment(line) || line.trim().is_empty() || table::declared_separator(line).is_some(),
        };
        kept.push_str(if skip { "\n" } else { line });
        in_table |= !skip;
    }
    Cow::Owned(kept)
}

/// The library opens a quoted cell only right after a separator, so spaces in between go.
fn with_tight_quotes(text: &str, separator: u8) -> Cow<'_, str> {
    if !text.contains(" \"") {
        return Cow::Borrowed(text);
    }
    let (mut tight, mut is_inside) = (String::with_capacity(text.len()), false);
    for piece in text.split_inclusive('"') {
        let before = piece.strip_suffix('"').unwrap_or_default().trim_end_matches(' ');
        let opens = !is_inside && (before.ends_with([char::from(separator), '\n']) || piece == "\"");
        tight.extend(if opens { [before, "\""] } else { [piece, ""] });
        is_inside = opens;
    }
    Cow::Owned(tight)
}

fn rows(text: &str, separator: u8) -> impl Rows {
    let reader = ::csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    Records { text, separator, reader, record: ::csv::StringRecord::new(), lines: LineCounter::new(text) }
}

struct Records<'a> {
    text: &'a str,
    separator: u8,
    reader: ::csv::Reader<&'a [u8]>,
    record: ::csv::StringRecord,
    lines: LineCounter<'a>,
}

impl Records<'_> {
    /// The library holds a whole record in memory before its fields can be counted.
    fn check_width(&self, start: usize) -> Result<(), Error> {
        let line = self.text.get(start..).and_then(|rest| rest.trim_start_matches('\n').lines().next());
        let Some(long) = line.filter(|line| line.len() > MOST_COLUMNS) else { return Ok(()) };
        check_count(
            long.bytes().filter(|&byte| byte == self.separator).count() as u64,
            MOST_COLUMNS,
            "column",
        )
    }
}

impl Rows for Records<'_> {
    const IS_WHITESPACE_SEPARATED: bool = false;

    fn read(&mut self, row: &mut Row) -> Result<bool, Error> {
        loop {
            let start = self.reader.position().byte() as usize;
            self.check_width(start)?;
            let found = self.reader.read_record(&mut self.record);
            let end = self.reader.position().byte() as usize;
            // The library counts the blank lines before a record as part of it.
            let raw = self.text.get(start..end).unwrap_or_default().trim_start_matches('\n');
            row.restart(self.lines.line_at(end - raw.len()));
            if !found.map_err(|error| line_error(row.line, format!("This row cannot be read: {error}.")))? {
                return Ok(false);
            }
            if self.record.as_slice().contains('\n') && !quotes_are_closed(raw, self.separator) {
                return Err(line_error(
                    row.line,
                    "A quote opens in this row and is not closed. Add the closing quote.",
                ));
            }
            row.is_quoted = raw.starts_with('"');
            // NetworkX does not quote its attributes, whatever separates them.
            let has_attributes = self.record.get(2).is_some_and(|third| third.trim_start().starts_with('{'))
                && self.record.as_slice().trim_end().ends_with('}');
            for field in self.record.iter().take(if has_attributes { 2 } else { usize::MAX }) {
                row.push(&unguarded(field.trim()))?;
            }
            if has_attributes {
                let whole = self.record.iter().skip(2).collect::<Vec<_>>().join(",");
                row.attributes
                    .push_str(whole.trim().trim_start_matches('{').strip_suffix('}').unwrap_or_default());
            }
            if row.used_width() > 0 {
                return Ok(true);
            }
        }
    }
}

/// The library lets a stray quote swallow rows up to the next quote, or to the end of the file.
fn quotes_are_closed(raw: &str, separator: u8) -> bool {
    let pieces: Vec<&str> = raw.split('"').collect();
    let follows_cell = |after: &&str| after.is_empty() || after.starts_with(['\n', char::from(separator)]);
    pieces.len() % 2 == 1 && pieces.iter().skip(2).step_by(2).all(follows_cell)
}
