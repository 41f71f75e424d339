//! What one cell of a table says: a number in any spelling, nothing at all, or a name.

use super::text::is_any_of;
use std::borrow::Cow;

const MISSING: [&str; 14] =
    ["", "NA", "N/A", "#N/A", "<NA>", "null", "None", "nil", "\\N", "?", ".", "-", "–", "—"];
const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', '₽'];
/// These only ever group thousands.
const GAPS: [char; 5] = ['\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// What a number's spelling tells of its column's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Marks {
    None,
    /// This mark is the decimal one.
    Decimal(char),
    /// It has thousands marks, which shows that this other one is the decimal mark.
    Grouped(char),
    /// As in "1,250": the value takes this mark for decimal, but it may group thousands.
    Either(char),
}

pub fn is_missing(cell: &str) -> bool {
    is_any_of(cell, &MISSING)
}

pub fn number(text: &str) -> Option<f64> {
    text.parse().ok().or_else(|| Some(spelled_number(text)?.0))
}

/// Whether `text` is a number in digits. "Nan" and "Infinity" are more likely names.
pub fn is_numeral(text: &str) -> bool {
    number(text).is_some_and(f64::is_finite)
}

pub fn spelled_number(text: &str) -> Option<(f64, Marks)> {
    if let Ok(value) = text.parse() {
        return Some((value, lone_mark(text, '.')));
    }
    // Most text that is no number ends here.
    if text.len() > 60 || !text.contains(|letter: char| letter.is_ascii_digit() || letter == '∞') {
        return None;
    }
    let unsigned = text.trim_start_matches(['-', '−', '+']);
    let sign = if text.starts_with(['-', '−']) { -1.0 } else { 1.0 };
    if text.chars().count() > unsigned.chars().count() + 1 {
        return None;
    }
    let digits = unsigned.trim_matches(CURRENCIES).trim();
    let (value, marks) = match digits.strip_prefix("0x") {
        Some(hexadecimal) => (hexadecimal_float(hexadecimal)?, Marks::None),
        None if digits == "∞" => (f64::INFINITY, Marks::None),
        None => with_marks(digits)?,
    };
    Some((sign * value, marks))
}

fn are_thousands(whole: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let mut groups = whole.split(is_mark);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

fn lone_mark(text: &str, mark: char) -> Marks {
    match text.trim_start_matches(['-', '+']) {
        digits if !digits.contains(mark) => Marks::None,
        digits if are_thousands(digits, |letter| letter == mark) => Marks::Either(mark),
        _ => Marks::Decimal(mark),
    }
}

fn with_marks(digits: &str) -> Option<(f64, Marks)> {
    if !digits.starts_with(|first: char| first.is_ascii_digit() || ",.".contains(first)) {
        return None;
    }
    for (decimal, other) in [('.', ','), (',', '.')] {
        let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
        let is_mark = |letter| letter == other || GAPS.contains(&letter);
        let value = || format!("{}.{fraction}", whole.replace(is_mark, "")).parse().ok();
        // Two points may group thousands. Three are more often an IP address.
        if !digits.contains(is_mark) && digits.matches(decimal).count() != 2 {
            return Some((digits.replace(decimal, ".").parse().ok()?, lone_mark(digits, decimal)));
        }
        let is_sure = digits.contains(decimal) || whole.matches(other).count() != 1;
        if whole.contains(is_mark)
            && is_sure
            && are_thousands(whole, is_mark)
            && let Some(value) = value()
        {
            let is_told = digits.contains([decimal, other]);
            return Some((value, if is_told { Marks::Grouped(decimal) } else { Marks::None }));
        }
    }
    None
}

/// What follows "0x" in C's `%a`, such as "1.4p+1".
fn hexadecimal_float(text: &str) -> Option<f64> {
    let (digits, exponent) = text.split_once(['p', 'P'])?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut all = whole.chars().chain(fraction.chars());
    let value = all.try_fold(0.0, |value, digit| Some(16.0 * value + f64::from(digit.to_digit(16)?)))?;
    Some(libm::scalbn(value, exponent.parse::<i32>().ok()?.saturating_sub(4 * fraction.len() as i32)))
}

/// A date or a time of day, such as "2024-03-01", "1.3.2024" or "08:15".
pub fn is_moment(cell: &str) -> bool {
    let start = cell.split([' ', 'T']).next().unwrap_or_default();
    let parts = |mark: char| {
        let is_part =
            |part: &str| (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
        if start.split(mark).all(is_part) { start.split(mark).count() } else { 0 }
    };
    ['-', '/', '.'].map(parts).contains(&3) && !are_thousands(start, |letter| letter == '.')
        || (2..=3).contains(&parts(':')) && start.split(':').skip(1).all(|part| part.len() == 2)
}

/// "2" for "2.0", which is how pandas writes ids once their column has held a gap.
pub fn without_zero_fraction(name: &str) -> Option<&str> {
    let whole = name.strip_suffix(".0")?;
    whole.parse::<i64>().is_ok().then_some(whole)
}

/// One spelling for all names that look the same.
pub fn canonical(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return without_zero_fraction(name).unwrap_or(name).into();
    }
    let visible = name
        .chars()
        .filter(|letter| !['\u{ad}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}'].contains(letter));
    composed(visible.map(|letter| if letter.is_whitespace() { ' ' } else { letter })).into()
}

#[cfg(not(all(feature = "starter", target_arch = "wasm32")))]
fn composed(letters: impl Iterator<Item = char>) -> String {
    unicode_normalization::UnicodeNormalization::nfc(letters).collect()
}

/// Unicode's tables would be an eighth of the first download, and the browser has them already.
#[cfg(all(feature = "starter", target_arch = "wasm32"))]
fn composed(letters: impl Iterator<Item = char>) -> String {
    js_sys::JsString::from(letters.collect::<String>()).normalize("NFC").into()
}

/// Whether a name is more likely a shred of some syntax: it has an arrow, or a bracket without its partner.
pub fn is_shred(name: &str) -> bool {
    let count = |marks: [char; 3]| name.matches(marks).count();
    count(['(', '[', '{']) != count([')', ']', '}'])
        || ["->", "<-", "=>", "→", "↔"].iter().any(|arrow| name.contains(arrow))
}
