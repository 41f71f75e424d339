//! Bytes into text whose lines all end in `\n`, so that no reader deals with encodings.

use crate::Error;
use crate::formats::messages::{file_error, line_error};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::str::Utf8Chunk;

/// How much of a file's beginning is examined to tell what kind of file it is.
const HEAD: usize = 4096;

const UNPACK: &str = "Unpack it and open the file inside.";
const SIGNATURES: [(&[u8], &str, &str); 9] = [
    (b"\x1f\x8b", "compressed with gzip twice", UNPACK),
    (b"BZh91AY", "compressed with bzip2", UNPACK),
    (b"\xfd7zXZ", "compressed with xz", UNPACK),
    (b"PK\x03\x04", "a ZIP archive or a spreadsheet", "Unpack it, or save the sheet as CSV."),
    (b"\xd0\xcf\x11\xe0", "an Office document", "Save the sheet as CSV."),
    (b"%PDF-", "a PDF document", "Open the graph's own file instead."),
    (b"{\\rtf", "rich text", "Save it as plain text."),
    (b"\xff\xfe\0\0", "in UTF-32", "Save it as UTF-8."),
    (b"\0\0\xfe\xff", "in UTF-32", "Save it as UTF-8."),
];

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Present when the encoding is a guess.
    pub note: Option<&'static str>,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded<'_>, Error> {
    if let Some((_, kind, fix)) = SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature)) {
        return Err(file_error(format!("This file is {kind}. {fix}")));
    }
    if bytes.get(257..).is_some_and(|rest| rest.starts_with(b"ustar\0") || rest.starts_with(b"ustar  \0")) {
        return Err(file_error(format!("This file is a tar archive. {UNPACK}")));
    }
    let head = &bytes[..bytes.len().min(HEAD)];
    let marked = Encoding::for_bom(head).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(head));
    // Pasted XML is UTF-8 whatever it declares, so a declaration counts only when UTF-8 fails.
    let known = marked.or_else(|| is_mostly_utf8(bytes).then_some(UTF_8)).or_else(|| declared(head));
    let (text, encoding, damaged) = known.unwrap_or(WINDOWS_1252).decode(bytes);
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
    let guess =
        "The text is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.";
    Ok(Decoded { text, note: known.is_none().then_some(guess) })
}

/// A stray byte in UTF-8 is damage to report. Taking it for Windows-1252 would garble every other name.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let letters = |chunk: Utf8Chunk| chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
    let faults = || bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    str::from_utf8(bytes).is_ok() || bytes.utf8_chunks().map(letters).sum::<usize>() >= faults()
}

/// In UTF-16, separators and digits put zero bytes at every other place.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first: usize| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let dominates = |many: usize, few: usize| many > head.len() / 10 && many > 8 * few;
    let (even, odd) = (zeros(0), zeros(1));
    dominates(odd, even).then_some(UTF_16LE).or(dominates(even, odd).then_some(UTF_16BE))
}

/// The encoding that an XML declaration names, unless it is a Unicode one, which the bytes are not.
fn declared(head: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(head);
    let (declaration, _) = head.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes()).filter(|named| named.output_encoding() != UTF_8)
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

/// Turns byte offsets that never decrease into line numbers, in one pass over the text.
pub struct LineCounter<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> LineCounter<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    pub fn line_at(&mut self, offset: usize) -> usize {
        let offset = offset.clamp(self.offset, self.text.len());
        self.line += self.text[self.offset..offset].iter().filter(|&&byte| byte == b'\n').count();
        self.offset = offset;
        self.line
    }
}

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%']) || line.starts_with("//")
}

/// The lines that are neither blank nor comments.
pub fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim_start().is_empty() && !is_comment(line))
}

/// A name without its letter case, spaces and punctuation: "From Node" and "from_node" agree.
pub fn folded(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `name` is one of the `known` ones, in any letter case.
pub fn is_any_of(name: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// A number with a decimal point or a decimal comma.
pub fn number(text: &str) -> Option<f64> {
    text.parse().ok().or_else(|| {
        text.contains([',', '−']).then(|| text.replace(',', ".").replace('−', "-").parse().ok())?
    })
}

/// Whether `text` is a number in digits. "Nan" and "Infinity" are more likely names.
pub fn is_numeral(text: &str) -> bool {
    number(text).is_some_and(f64::is_finite)
}
