//! Bytes into text whose lines all end in `\n`, so that no reader deals with encodings.

use super::builder::GraphBuilder;
use super::encoding;
use super::text::LineCounter;
use crate::Error;
use crate::formats::messages::{file_error, line_error};
use std::borrow::Cow;

/// How much of a file's beginning is examined to tell what kind of file it is.
const HEAD: usize = 4096;

const UNPACK: &str = "Unpack it and open the file inside.";
const SIGNATURES: [(&[u8], &str, &str); 8] = [
    (b"\x1f\x8b", "compressed with gzip twice", UNPACK),
    (b"BZh91AY", "compressed with bzip2", UNPACK),
    (b"\xfd7zXZ", "compressed with xz", UNPACK),
    (
        b"\xd0\xcf\x11\xe0",
        "an old Excel workbook, an encrypted one or another Office document",
        "Save it as .xlsx or CSV.",
    ),
    (b"%PDF-", "a PDF document", "Open the graph's own file instead."),
    (b"{\\rtf", "rich text", "Save it as plain text."),
    (b"\xff\xfe\0\0", "in UTF-32", "Save it as UTF-8."),
    (b"\0\0\xfe\xff", "in UTF-32", "Save it as UTF-8."),
];

pub fn decode<'a>(bytes: &'a [u8], builder: &mut GraphBuilder) -> Result<Cow<'a, str>, Error> {
    if let Some((_, kind, fix)) = SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature)) {
        return Err(file_error(format!("This file is {kind}. {fix}")));
    }
    if bytes.get(257..).is_some_and(|rest| rest.starts_with(b"ustar\0") || rest.starts_with(b"ustar  \0")) {
        return Err(file_error(format!("This file is a tar archive. {UNPACK}")));
    }
    let (text, encoding, damaged) =
        encoding::choose(bytes, &bytes[..bytes.len().min(HEAD)], builder)?.decode(bytes);
    let text = without_fence(trimmed_of_marks(with_plain_line_ends(text)));

    let is_binary = |byte: u8| matches!(byte, 0..=8 | 14..=26 | 28..=30);
    if let Some(offset) = text.bytes().position(is_binary) {
        return Err(if offset < HEAD {
            file_error("This file holds binary data, not text. Open a graph file such as CSV or GraphML.")
        } else {
            line_error(line_at(&text, offset), "There is binary data here, so the file may be damaged.")
        });
    }
    if damaged {
        let line = line_at(&text, text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        let message = format!("The text is not valid {}. Save the file again as UTF-8.", encoding.name());
        return Err(line_error(line, message));
    }
    Ok(text)
}

/// CR, CR LF and the CR CR LF of a file converted twice each end one line.
fn with_plain_line_ends(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.contains('\r') {
        return text;
    }
    let mut plain = String::with_capacity(text.len());
    for line in text.split('\n') {
        for piece in line.trim_end_matches('\r').split('\r') {
            plain.push_str(piece);
            plain.push('\n');
        }
    }
    plain.pop();
    Cow::Owned(plain)
}

/// Drops the byte-order marks inside joined files, and the end-of-file mark of DOS.
fn trimmed_of_marks(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.contains('\u{feff}') || text.trim_end().ends_with('\x1a') {
        Cow::Owned(text.trim_end().trim_end_matches('\x1a').replace('\u{feff}', ""))
    } else {
        text
    }
}

/// Text pasted from Markdown may bring its code fence along. The lines keep their numbers.
fn without_fence(text: Cow<'_, str>) -> Cow<'_, str> {
    let fenced = text.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("```"));
    match fenced.and_then(|inside| inside.split_once('\n')) {
        Some((_language, body)) => Cow::Owned(format!("\n{body}")),
        None => text,
    }
}

fn line_at(text: &str, offset: usize) -> usize {
    LineCounter::new(text).line_at(offset)
}
