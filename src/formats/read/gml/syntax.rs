//! GML's nested lists of keys and values, as a flat stream.

use crate::Error;
use crate::formats::messages::{line_error, quoted, unclosed_quote};
use crate::formats::read::cells::is_numeral;
use crate::formats::read::text::{LineCounter, is_any_of};

pub enum Item<'a> {
    /// A key and its value, without quotes but with its entities.
    Value(&'a str, &'a str),
    /// A key and the `[` of its list.
    Open(&'a str),
    Close,
}

pub struct Items<'a> {
    text: &'a str,
    rest: &'a str,
    lines: LineCounter<'a>,
}

impl<'a> Items<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, rest: text, lines: LineCounter::new(text) }
    }

    /// The next item and its line.
    pub fn next(&mut self) -> Result<Option<(Item<'a>, usize)>, Error> {
        self.skip_comments();
        let offset = self.text.len() - self.rest.len();
        let line = self.lines.line_at(offset);
        if self.rest.is_empty() {
            return Ok(None);
        }
        if self.take(']') {
            return Ok(Some((Item::Close, line)));
        }
        let start = self.rest;
        let key = self.word();
        if !key.starts_with(|first: char| first.is_alphabetic() || first == '_') {
            let found = quoted(start.lines().next().unwrap_or_default());
            let message =
                format!("A key should come here, not {found}. Check the quotes and values before it.");
            return Err(line_error(line, message));
        }
        let rest_of_line = self.rest;
        self.rest = self.rest.trim_start();
        let on_same_line = !rest_of_line[..rest_of_line.len() - self.rest.len()].contains('\n');
        if !on_same_line || self.rest.starts_with("# ") {
            self.skip_comments();
        }
        let item = if self.take('[') {
            Item::Open(key)
        } else if self.take('"') {
            Item::Value(key, self.string().ok_or_else(|| unclosed_quote(line))?)
        } else {
            let starts_line = self.text[..offset].trim_end_matches([' ', '\t']).ends_with('\n');
            let phrase = (starts_line && is_any_of(key, &["label", "name"])).then(|| self.phrase()).flatten();
            let value = phrase.unwrap_or_else(|| self.word());
            // A word on the next line is the next key.
            if value.is_empty() || !on_same_line && !is_numeral(value) {
                return Err(line_error(line, format!("The key {} has no value.", quoted(key))));
            }
            Item::Value(key, value)
        };
        Ok(Some((item, line)))
    }

    fn skip_comments(&mut self) {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
        }
    }

    fn take(&mut self, mark: char) -> bool {
        self.rest.strip_prefix(mark).map(|after| self.rest = after).is_some()
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn word(&mut self) -> &'a str {
        let end = self.rest.find(|letter: char| letter.is_whitespace() || matches!(letter, '[' | ']' | '"'));
        self.advance(end.unwrap_or(self.rest.len()))
    }

    /// An unquoted label that fills its line, unless more keys and numbers seem to follow it there.
    fn phrase(&mut self) -> Option<&'a str> {
        let line = self.rest.lines().next()?;
        let line = line.split_once(" #").map_or(line, |(before, _)| before).trim_end();
        let has_more_keys = line.contains(['[', ']', '"']) || line.split_whitespace().skip(2).any(is_numeral);
        (!has_more_keys).then(|| self.advance(line.len()))
    }

    /// GML has no backslash escapes, but some programs write `\"`. Last on a line, it ends a path.
    fn string(&mut self) -> Option<&'a str> {
        let (end, _) = self.rest.match_indices('"').find(|&(at, _)| {
            let after = self.rest[at + 1..].trim_start_matches([' ', '\t']);
            !self.rest[..at].ends_with('\\') || after.is_empty() || after.starts_with(['\n', ']'])
        })?;
        let string = self.advance(end);
        self.take('"');
        Some(string)
    }
}
