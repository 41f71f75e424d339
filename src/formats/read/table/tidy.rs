//! Takes away what only decorates a table, and leaves every row on its line.

use crate::formats::read::builder::GraphBuilder;
use crate::formats::read::text::{content_lines, is_comment};
use std::borrow::Cow;

const EXAMINED_LINES: usize = 200;

/// Markdown's `|---|:-:|`, or the rule in what a database prints.
fn is_rule(line: &str) -> bool {
    let is_markdown =
        line.contains('|') && line.contains('-') && line.trim().starts_with('|') && !line.contains("- ");
    line.chars().all(|letter| "-=+|: \t".contains(letter))
        && (["--", "==", ":-", "-:"].iter().any(|mark| line.contains(mark)) || is_markdown)
}

pub fn tidied<'a>(text: &'a str, builder: &mut GraphBuilder) -> Cow<'a, str> {
    let first: Vec<&str> = content_lines(text).map(str::trim).take(EXAMINED_LINES).collect();
    let rows = || first.iter().filter(|line| !is_rule(line));
    let has_rules = rows().count() < first.len();
    let is_framed = rows().any(|line| line.starts_with('|'))
        && rows()
            .all(|line| line.starts_with('|') && line.ends_with('|') || has_rules && !line.contains('|'));
    // A header or the last row may lack it.
    let ending = [';', ','].into_iter().find(|&mark| {
        let ended = rows().filter(|line| line.ends_with(mark)).count();
        ended > 0
            && ended + 1 >= rows().count()
            && rows()
                .all(|line| !line.trim_end_matches(mark).contains(mark) && line.contains([' ', '\t', ',']))
    });
    if let [only] = first[..]
        && let Some(rows) = joined_rows(only)
    {
        return Cow::Owned(rows);
    }
    if !has_rules && !is_framed && ending.is_none() {
        return Cow::Borrowed(text);
    }
    let mut from_top = first.iter().skip_while(|line| is_rule(line) || is_framed && !line.contains('|'));
    if from_top.next().is_some_and(|line| line.contains('|'))
        && from_top.next().is_some_and(|line| is_rule(line))
    {
        builder.options.header.get_or_insert(true);
    }
    let mut plain = String::with_capacity(text.len());
    for line in text.lines() {
        let row = line.trim_end();
        let row = ending.and_then(|mark| row.strip_suffix(mark)).unwrap_or(row);
        match row.trim_start().strip_prefix('|').and_then(|open| open.strip_suffix('|')) {
            _ if is_comment(line) => plain.push_str(line),
            _ if is_rule(line) => {}
            Some(cells) if is_framed => plain.push_str(&cells.replace("**", "").replace('`', "")),
            _ => plain.push_str(if ending.is_some() { row } else { line }),
        }
        plain.push('\n');
    }
    Cow::Owned(plain)
}

/// "1,2; 2,3; 3,1" or "a b, b c, c a": one line that holds equally long rows.
fn joined_rows(line: &str) -> Option<String> {
    let mark = if line.contains(';') { ';' } else { ',' };
    let rows: Vec<&str> = line.split_terminator(mark).map(str::trim).collect();
    let width = |row: &&str| row.split([',', ' ']).filter(|field| !field.is_empty()).count();
    let is_plain = !line.contains(['"', '-', '>', ':', '(', '\t']);
    (is_plain
        && rows.len() > 2
        && width(&rows[0]) > 1
        && rows.iter().all(|row| width(row) == width(&rows[0])))
    .then(|| rows.join("\n"))
}
