//! Which encoding a file's bytes are in.

use super::builder::GraphBuilder;
use super::options::stated;
use crate::Error;
use crate::formats::messages::{file_error, quoted};
use crate::graph::{Choice, OtherReading};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::*;
use std::str::Utf8Chunk;

/// The detector hears at most this much, from the first byte that is not ASCII.
const MOST_EXAMINED: usize = 1 << 16;
/// With fewer bytes beyond ASCII, code pages are often confused.
const CONVINCING_BYTES: usize = 40;

const CODE_PAGES: [(&Encoding, &str); 15] = [
    (WINDOWS_1252, "Western European"),
    (WINDOWS_1250, "Central European"),
    (WINDOWS_1257, "Baltic"),
    (WINDOWS_1254, "Turkish"),
    (WINDOWS_1251, "Cyrillic"),
    (KOI8_U, "Cyrillic"),
    (IBM866, "Cyrillic"),
    (WINDOWS_1253, "Greek"),
    (WINDOWS_1255, "Hebrew"),
    (WINDOWS_1256, "Arabic"),
    (GBK, "Simplified Chinese"),
    (BIG5, "Traditional Chinese"),
    (SHIFT_JIS, "Japanese"),
    (EUC_JP, "Japanese"),
    (EUC_KR, "Korean"),
];

/// `head` is the beginning of the `bytes`.
pub fn choose(bytes: &[u8], head: &[u8], builder: &mut GraphBuilder) -> Result<&'static Encoding, Error> {
    if let Some(label) = stated(&builder.options.encoding) {
        let wanted = Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            file_error(format!("There is no encoding {}. Name one such as “windows-1251”.", quoted(label)))
        })?;
        offer(wanted, builder);
        return Ok(wanted);
    }
    let marked = Encoding::for_bom(head).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(head));
    // Pasted XML is UTF-8 whatever it declares, so a declaration counts only when UTF-8 fails.
    let known = marked.or_else(|| is_mostly_utf8(bytes).then_some(UTF_8)).or_else(|| declared(head));
    Ok(known.unwrap_or_else(|| guess(bytes, builder)))
}

fn guess(bytes: &[u8], builder: &mut GraphBuilder) -> &'static Encoding {
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    let examined = &bytes[start..bytes.len().min(start + MOST_EXAMINED)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(examined, start + examined.len() == bytes.len());
    let found = detector.guess(None, Utf8Detection::Deny);
    let [text, western] =
        [found, WINDOWS_1252].map(|encoding| encoding.decode_without_bom_handling(examined).0);
    let is_unsure = examined.iter().filter(|byte| !byte.is_ascii()).count() < CONVINCING_BYTES;
    // In Western text, a letter beyond ASCII mostly stands among plain ones.
    let is_latin = !text
        .split(|letter: char| letter.is_ascii())
        .any(|run| run.chars().filter(|&letter| letter > '\u{36f}').count() > 1);
    let (chosen, other) =
        if is_latin && is_unsure || text == western { (WINDOWS_1252, found) } else { (found, WINDOWS_1252) };
    let name = chosen.name().replace("windows", "Windows");
    builder.note(format!(
        "The text is not UTF-8, so it is read as {name}. If names look wrong, save it as UTF-8."
    ));
    offer(chosen, builder);
    if is_unsure && text != western {
        let word = |text: &str| {
            quoted(
                text.split([',', ';', '\t', '\n', ' ', '"'])
                    .find(|word| !word.is_ascii())
                    .unwrap_or_default(),
            )
        };
        let shown = word(if chosen == found { &text } else { &western });
        let others = CODE_PAGES.iter().map(|page| page.0).filter(|&page| page != chosen && page != other);
        let plausible = [other].into_iter().chain(
            others.filter(|page| !is_latin && [WINDOWS_1251, GBK, BIG5, SHIFT_JIS, EUC_KR].contains(page)),
        );
        let readings = plausible.filter_map(|page| {
            let text = page.decode_without_bom_handling_and_without_replacement(examined)?;
            Some(OtherReading::new(format!("No, {}", word(&text)), [("encoding", page.name().into())]))
        });
        builder.doubt(
            format!("The text is not UTF-8, and is read as {name}. Is {shown} right?"),
            readings.collect(),
        );
    }
    chosen
}

fn offer(current: &'static Encoding, builder: &mut GraphBuilder) {
    let own = CODE_PAGES.iter().all(|page| page.0 != current).then_some((current, "Other"));
    let all = CODE_PAGES
        .into_iter()
        .chain(own)
        .map(|(page, script)| (page.name().to_owned(), format!("{script} ({})", page.name())));
    builder.offer_choice(Choice::of_texts(
        "encoding",
        "Encoding",
        Some(current.name().to_owned()),
        all.collect(),
    ));
}

/// A stray byte in UTF-8 is damage to report. In other code pages, some bytes form UTF-8 by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let letters = |chunk: Utf8Chunk| chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
    str::from_utf8(bytes).is_ok() || {
        let faults = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
        bytes.utf8_chunks().map(letters).sum::<usize>() + 4 >= 5 * faults
    }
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
