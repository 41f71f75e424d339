//! DOT's words, strings and punctuation.

use crate::Error;
use crate::formats::messages::{line_error, quoted, unclosed_quote};
use crate::formats::read::text::LineCounter;
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Bare,
    Quoted,
    Html,
}

#[derive(Clone, PartialEq)]
pub struct Id<'a> {
    pub text: Cow<'a, str>,
    pub spelling: Spelling,
}

impl Id<'_> {
    pub fn is_keyword(&self, keyword: &str) -> bool {
        self.spelling == Spelling::Bare && self.text.eq_ignore_ascii_case(keyword)
    }
}

pub struct Tokens<'a> {
    length: usize,
    /// Starts at the next token.
    rest: &'a str,
    lines: LineCounter<'a>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut tokens = Self { length: text.len(), rest: text, lines: LineCounter::new(text) };
        tokens.advance(0);
        tokens
    }

    /// The next token's line.
    pub fn line(&mut self) -> usize {
        self.lines.line_at(self.length - self.rest.len())
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn is_at(&self, mark: &str) -> bool {
        self.rest.starts_with(mark)
    }

    pub fn take(&mut self, mark: &str) -> bool {
        self.is_at(mark).then(|| self.advance(mark.len())).is_some()
    }

    pub fn take_keyword(&mut self, keyword: &str) -> bool {
        let word = &self.rest[..self.word_length()];
        word.eq_ignore_ascii_case(keyword).then(|| self.advance(word.len())).is_some()
    }

    pub fn expect(&mut self, mark: &str) -> Result<(), Error> {
        if self.take(mark) { Ok(()) } else { Err(self.unexpected(&quoted(mark))) }
    }

    pub fn unexpected(&mut self, wanted: &str) -> Error {
        let message = match self.rest.lines().next() {
            Some(found) => format!("DOT needs {wanted} here, not {}.", quoted(found)),
            None => format!("The file ends where DOT needs {wanted}. It may be cut off."),
        };
        line_error(self.line(), message)
    }

    pub fn id(&mut self, wanted: &str) -> Result<Id<'a>, Error> {
        if self.is_at("\"") {
            let mut text = self.string()?;
            while self.take("+") {
                text.to_mut().push_str(&self.string()?);
            }
            return Ok(Id { text, spelling: Spelling::Quoted });
        }
        if self.is_at("<") {
            return Ok(Id { text: self.html()?.into(), spelling: Spelling::Html });
        }
        match self.word_length() {
            0 => Err(self.unexpected(wanted)),
            length => Ok(Id { text: self.advance(length).into(), spelling: Spelling::Bare }),
        }
    }

    fn word_length(&self) -> usize {
        let is_negative = matches!(self.rest.as_bytes(), [b'-', b'0'..=b'9' | b'.', ..]);
        let sign = usize::from(is_negative);
        let ends_word = |letter: char| {
            letter.is_whitespace()
                || letter.is_ascii() && !letter.is_ascii_alphanumeric() && !"_.".contains(letter)
        };
        self.rest[sign..].find(ends_word).map_or(self.rest.len(), |end| sign + end)
    }

    /// Only `\"` and a backslash that ends a line mean something here. Labels have more escapes.
    fn string(&mut self) -> Result<Cow<'a, str>, Error> {
        let Some(inside) = self.rest.strip_prefix('"') else {
            return Err(self.unexpected("a quoted string"));
        };
        let (mut text, mut copied) = (String::new(), 0);
        let mut bytes = inside.bytes().enumerate();
        while let Some((at, byte)) = bytes.next() {
            if byte == b'"' {
                self.advance(at + 2);
                return Ok(if copied == 0 {
                    inside[..at].into()
                } else {
                    (text + &inside[copied..at]).into()
                });
            }
            if byte == b'\\'
                && let Some((_, escaped @ (b'"' | b'\n'))) = bytes.next()
            {
                text.push_str(&inside[copied..at]);
                copied = at + if escaped == b'"' { 1 } else { 2 };
            }
        }
        Err(unclosed_quote(self.line()))
    }

    fn html(&mut self) -> Result<&'a str, Error> {
        let mut depth = 0usize;
        let end = self.rest.bytes().position(|byte| {
            depth = depth + usize::from(byte == b'<') - usize::from(byte == b'>');
            depth == 0
        });
        let end =
            end.ok_or_else(|| line_error(self.line(), "An HTML label opens here and is not closed."))?;
        Ok(&self.advance(end + 1)[1..end])
    }

    /// Takes `length` bytes, and the space and comments after them.
    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, mut rest) = self.rest.split_at(length);
        loop {
            rest = rest.trim_start();
            let after = match rest.as_bytes() {
                [b'/', b'*', ..] => rest[2..].split_once("*/").map(|(_, after)| after),
                [b'/', b'/', ..] | [b'#', ..] => Some(rest.split_once('\n').map_or("", |(_, after)| after)),
                _ => None,
            };
            let Some(after) = after else { break };
            rest = after;
        }
        self.rest = rest;
        taken
    }
}
