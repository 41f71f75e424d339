//! A page of narration, kept as its numbers and a few patterns, and put into words again when it is shown.

use crate::trace::Pack;
use flate2::Compression;
use flate2::bufread::{DeflateDecoder, DeflateEncoder};
use std::io::Read;

// No text in UTF-8 has these bytes.
const END: u8 = 0xff;
const NUMBER: u8 = 0xfe;
/// Followed by which of the sentence's numbers it is.
const NUMBER_AGAIN: u8 = 0xfd;

pub(super) struct Sentences {
    /// Without their numbers, most sentences repeat an earlier one, so this is deflated.
    patterns: Box<[u8]>,
    numbers: Box<[u8]>,
}

fn all_of(mut reader: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).expect("memory can be read");
    bytes
}

/// If writing it out gives the same `digits`.
fn number_in(digits: &[u8]) -> Option<u32> {
    let is_plain = matches!(digits, [b'1'..=b'9', ..]) && digits.len() <= 9;
    is_plain.then(|| digits.iter().fold(0, |number, digit| 10 * number + u32::from(digit - b'0')))
}

impl Sentences {
    pub fn new<'a>(sentences: impl Iterator<Item = &'a str>) -> Self {
        let (mut patterns, mut numbers, mut met) = (Vec::new(), Vec::new(), Vec::new());
        for sentence in sentences {
            met.clear();
            for run in sentence.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
                let Some(number) = number_in(run) else {
                    patterns.extend_from_slice(run);
                    continue;
                };
                if let Some((which, _)) = (0..NUMBER_AGAIN).zip(&met).find(|each| *each.1 == number) {
                    patterns.extend([NUMBER_AGAIN, which]);
                } else {
                    patterns.push(NUMBER);
                    number.pack(&mut numbers);
                    met.push(number);
                }
            }
            patterns.push(END);
        }
        let patterns = all_of(DeflateEncoder::new(&patterns[..], Compression::new(2)));
        // Copies fit exactly, where shrinking in place would leave gaps between the pages.
        Self { patterns: patterns[..].into(), numbers: numbers[..].into() }
    }

    pub fn worded(&self) -> Vec<String> {
        let (patterns, numbers) = (all_of(DeflateDecoder::new(&self.patterns[..])), &mut &self.numbers[..]);
        let word = |pattern: &[u8]| {
            let (mut text, mut met, mut bytes) = (Vec::new(), Vec::new(), pattern.iter());
            while let Some(&byte) = bytes.next() {
                let which = match byte {
                    END => break,
                    NUMBER => {
                        met.push(u32::unpack(numbers).to_string());
                        met.len() - 1
                    }
                    NUMBER_AGAIN => bytes.next().map_or(0, |&which| which.into()),
                    _ => {
                        text.push(byte);
                        continue;
                    }
                };
                text.extend_from_slice(met[which].as_bytes());
            }
            String::from_utf8(text).expect("it was text")
        };
        patterns.split_inclusive(|&byte| byte == END).map(word).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_comes_back_as_it_was() {
        let many: String = (1..=300).chain(1..=300).map(|number| format!("{number}–")).collect();
        let texts = [
            "",
            "7",
            "007 0 0.05 1,000 7 7",
            "999999999 4294967296 12345678901234567890",
            "ÿþ٣ 3\0\n😀3",
            &many,
        ];
        assert_eq!(Sentences::new(texts.into_iter()).worded(), texts);
    }
}
