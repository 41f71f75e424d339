//! The pieces that the readers' errors and notes are made of.

use crate::{Error, words};

const LONGEST_QUOTATION: usize = 40;
const LONGEST_LIST: usize = 30;

pub fn line_error(line: usize, message: impl Into<String>) -> Error {
    Error::Parse { line: Some(line), message: message.into() }
}

pub fn file_error(message: impl Into<String>) -> Error {
    Error::Parse { line: None, message: message.into() }
}

/// Text from the file, short enough to stand in a sentence.
pub fn quoted(text: &str) -> String {
    format!("“{}”", words::shortened(text, LONGEST_QUOTATION).replace(['\n', '\t'], " "))
}

/// Names to choose from. Unlike a list in narration, this one is of no use when it is cut short.
pub fn all_quoted(names: &[impl AsRef<str>]) -> String {
    words::list_of_first(LONGEST_LIST, names.iter().map(|name| quoted(name.as_ref())))
}

pub fn unclosed_quote(line: usize) -> Error {
    line_error(line, "A quote opens here and is not closed. Add the closing quote.")
}
