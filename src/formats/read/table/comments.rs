//! Comments that are more than that: the names of the columns, or a row that happens to start with "#".

use super::layout::Layout;
use super::names::{Column, named_pairs};
use super::row::{Row, usual_width};
use crate::formats::messages::quoted;
use crate::formats::read::builder::GraphBuilder;
use crate::formats::read::cells::is_numeral;
use crate::formats::read::text::is_comment;
use crate::words;

const MOST_EXAMINED: usize = 1000;

type Split<'a> = &'a dyn Fn(&str) -> Vec<Row>;

fn as_row(comment: &str, line: usize, split: Split) -> Option<Row> {
    let mut row = split(comment.trim_start_matches(['#', '%', '/', ' '])).pop()?;
    row.line = line;
    Some(row)
}

/// The comment just above the rows, if it names their columns. With two columns that would change nothing.
pub fn header(text: &str, sample: &[Row], split: Split) -> Option<Row> {
    let above =
        (1..sample.first()?.line).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).last();
    let row =
        above.filter(|(_, line)| is_comment(line)).and_then(|(number, line)| as_row(line, number, split))?;
    let is_telling = !named_pairs(row.fields()).is_empty()
        || row.fields().skip(2).any(|name| Column::of(name) == Column::Weights);
    (row.len() > 2 && Some(row.len()) == usual_width(sample) && is_telling && !row.fields().any(is_numeral))
        .then_some(row)
}

/// Call once the rows are read. A table with separators has read those that start like "#name" after its first row.
pub fn mention_rows(
    text: &str,
    layout: &Layout,
    split: Split,
    is_whitespace_separated: bool,
    builder: &mut GraphBuilder,
) {
    if !text.contains('#') {
        return;
    }
    let is_row = |&(line, comment): &(usize, &str)| {
        let Some(row) = as_row(comment, line, split).filter(|row| row.used_width() == layout.width) else {
            return false;
        };
        let is_known = |name: &str| builder.vertices.find(name).is_some();
        let was_read = !is_whitespace_separated
            && is_known(&format!("#{}", row.field(0)))
            && line > 1
            && comment[1..].starts_with(char::is_alphabetic);
        let is_header = layout.header.as_ref().is_some_and(|header| header.line == line)
            || !named_pairs(row.fields()).is_empty();
        !was_read
            && !is_header
            && (!comment[1..].starts_with([' ', '\t', '#']) || is_known(row.field(layout.ends[0])))
    };
    let comments =
        (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| line.starts_with('#')).take(MOST_EXAMINED);
    let dropped: Vec<_> = comments.filter(is_row).collect();
    let Some(&(line, first)) = dropped.first() else { return };
    let others = if dropped.len() > 1 {
        format!(
            ", as {} {}",
            words::agree(dropped.len() - 1, "is", "are"),
            words::count(dropped.len() - 1, "more such line")
        )
    } else {
        String::new()
    };
    let sentence = format!(
        "Line {line}, {}, looks like a row, but starts with “#” and is skipped as a comment{others}.",
        quoted(first)
    );
    // With a space after the mark, it was most likely commented out.
    if dropped.iter().any(|(_, comment)| !comment[1..].starts_with([' ', '\t', '#'])) {
        builder.doubt(
            format!("{sentence} Is it an edge? Then put its first name in double quotes."),
            Vec::new(),
        );
    }
    builder.note(sentence);
}
