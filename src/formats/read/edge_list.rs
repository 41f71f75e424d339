//! Edge lists whose fields are separated by whitespace, as SNAP, KONECT and NetworkX write them.

use super::builder::{Direction, GraphBuilder};
use super::table::{self, Row, Rows};
use super::text::{is_comment, unescaped_quotes};
use crate::Error;
use crate::formats::messages::{line_error, quoted};
use std::borrow::Cow;

/// Bounds the search for a closing quote, which a name such as 's-Hertogenbosch does not have.
const LONGEST_QUOTED_NAME: usize = 2000;

pub fn read(text: &str, builder: &mut GraphBuilder) -> Result<(), Error> {
    builder.note("Read as an edge list.");
    table::read(
        text,
        || Lines { lines: text.lines(), line: 0, knows_arrows: true },
        |line| table::sample(rows(line)),
        builder,
    )
}

/// Here a dash is a field like any other, as it is in a matrix.
pub fn rows(text: &str) -> impl Rows {
    Lines { lines: text.lines(), line: 0, knows_arrows: false }
}

struct Lines<'a> {
    lines: std::str::Lines<'a>,
    line: usize,
    knows_arrows: bool,
}

impl Rows for Lines<'_> {
    const IS_WHITESPACE_SEPARATED: bool = true;

    fn read(&mut self, row: &mut Row) -> Result<bool, Error> {
        for text in self.lines.by_ref() {
            self.line += 1;
            if !is_comment(text) {
                row.restart(self.line);
                split(text.trim(), self.knows_arrows, row)?;
                if row.filled_count() > 0 {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}

fn split(mut rest: &str, knows_arrows: bool, row: &mut Row) -> Result<(), Error> {
    while !rest.is_empty() {
        if let Some((name, after)) = quoted_name(rest) {
            row.push(name.trim())?;
            row.is_quoted = true;
            rest = after.trim_start();
            continue;
        }
        if row.len() == 2
            && let Some(inside) = rest.strip_prefix('{').and_then(|open| open.strip_suffix('}'))
        {
            row.attributes.push_str(inside);
            break;
        }
        let (word, after) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
        rest = after.trim_start();
        match word {
            "#" | "%" | "//" => break,
            _ if knows_arrows && row.len() == 1 && Direction::of_arrow(word) != Direction::Unstated => {
                row.direction = Direction::of_arrow(word)
            }
            _ if word.starts_with(['"', '“']) => {
                let message = "A quoted name is not closed. End it with a quote and a space.";
                return Err(line_error(row.line, message));
            }
            _ if knows_arrows && row.len() < 2 && word.ends_with([',', ';']) => {
                let message = format!(
                    "{} ends in a separator that the other fields do not use. \
                     Remove it, or put the name in double quotes.",
                    quoted(word)
                );
                return Err(line_error(row.line, message));
            }
            _ => row.push(word)?,
        }
    }
    if row.len() == 1 && row.direction != Direction::Unstated {
        row.push("")?;
    }
    Ok(())
}

/// A name in quotes at the start of `text`, and what follows it. Inside, a quote is `""` or `\"`.
fn quoted_name(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let open = text.chars().next()?;
    let close = match open {
        '"' | '\'' => open,
        '“' => '”',
        _ => return None,
    };
    let inside = &text[open.len_utf8()..];
    let mut letters = inside.char_indices().take(LONGEST_QUOTED_NAME).peekable();
    while let Some((end, letter)) = letters.next() {
        if (letter == '\\' || letter == '"')
            && close == '"'
            && letters.next_if(|&(_, next)| next == '"').is_some()
        {
            continue;
        }
        let after = &inside[end + letter.len_utf8()..];
        if letter == close && after.chars().next().is_none_or(char::is_whitespace) {
            return Some((unescaped_quotes(&inside[..end]), after));
        }
    }
    None
}
