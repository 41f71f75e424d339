//! What the formats share that declare their size and then refer to vertices by number.

use super::cells::number;
use super::text::is_comment;
use crate::formats::messages::{line_error, quoted};
use crate::graph::VertexId;
use crate::{Error, words};

/// The lines that are neither blank nor comments, trimmed, each after its number.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !is_comment(line))
}

/// A count too large for 64 bits saturates, so that the limits refuse it like any other.
pub fn whole(word: &str) -> Option<u64> {
    let is_digits = || !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    word.parse().ok().or_else(|| is_digits().then_some(u64::MAX))
}

/// The numbers of a line that holds a few counts and nothing else. Otherwise none.
pub fn counts(line: &str) -> Vec<u64> {
    line.split_whitespace().take(5).map(whole).collect::<Option<_>>().unwrap_or_default()
}

/// An entry of a matrix.
pub fn entry(word: &str, line: usize) -> Result<f64, Error> {
    number(word).ok_or_else(|| line_error(line, format!("{} is not a number.", quoted(word))))
}

/// The vertices `first`, `first + 1`, … of a file.
#[derive(Clone, Copy)]
pub struct Numbering {
    pub first: u64,
    pub count: u64,
}

impl Numbering {
    pub fn from_one(count: u64) -> Self {
        Self { first: 1, count }
    }

    pub fn find(self, word: &str) -> Option<VertexId> {
        whole(word)?.checked_sub(self.first).filter(|&index| index < self.count)?.try_into().ok()
    }

    pub fn vertex(self, word: Option<&str>, line: usize) -> Result<VertexId, Error> {
        let word = word.ok_or_else(|| line_error(line, "A vertex number is missing. An edge has two."))?;
        self.find(word).ok_or_else(|| {
            let (word, declared) = (quoted(word), words::count(self.count as usize, "vertex"));
            let first = self.first;
            line_error(
                line,
                format!("{word} is not a vertex. The file declares {declared}, numbered from {first}."),
            )
        })
    }
}

/// The error for a header on `line` that promises another number of things than follow.
pub fn miscount(line: usize, declared: u64, found: u64, plural: &str) -> Error {
    let cause = if found < declared { "The file may be cut off." } else { "Correct the count." };
    line_error(line, format!("The number of {plural} should be {declared}, but it is {found}. {cause}"))
}
