//! Which character separates a table's fields.

use super::header::names_both_ends;
use crate::formats::read::cells::is_numeral;
use crate::formats::read::text::content_lines;

/// Those less likely to occur inside a field come first and win ties.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];
const EXAMINED_LINES: usize = 200;

/// The separator that Excel's `sep=;` line names.
pub fn declared_separator(text: &str) -> Option<u8> {
    match text.lines().next()?.strip_prefix("sep=")?.as_bytes() {
        &[separator, ..] if SEPARATORS.contains(&char::from(separator)) => Some(separator),
        _ => None,
    }
}

/// `None` stands for runs of whitespace.
pub fn separator(text: &str) -> Option<u8> {
    if let Some(declared) = declared_separator(text) {
        return Some(declared);
    }
    let lines: Vec<&str> = content_lines(text).take(EXAMINED_LINES).collect();
    let has_header = |separator: &char| lines.iter().any(|line| names_both_ends(line.split(*separator)));
    let masked: Vec<String> = lines.iter().map(|line| masked(line)).collect();
    let votes = |separator: char| masked.iter().filter(|line| separates(line, separator)).count();
    let heads =
        |line: &&str| SEPARATORS.into_iter().find(|&separator| names_both_ends(line.split(separator)));
    let best = lines.iter().find_map(heads).or_else(|| {
        let best = SEPARATORS.into_iter().rev().max_by_key(|&separator| votes(separator))?;
        let against = masked
            .iter()
            .filter(|line| !line.contains(best) && line.trim().contains(char::is_whitespace))
            .count();
        let is_decimal_mark = best == ',' && masked.iter().all(|line| has_only_decimal_commas(line));
        (votes(best) >= against.max(1) && !is_decimal_mark).then_some(best)
    })?;
    let is_whitespace =
        best == '\t' && (tabs_are_padding(&masked) || !has_header(&best) && !tabs_matter(text));
    (!is_whitespace).then_some(best as u8)
}

/// The line with each quoted stretch as one letter, and without a comment or NetworkX's attributes.
fn masked(line: &str) -> String {
    let line = before_comment(line);
    let is_after_ends = |(ends, _): &(&str, &str)| {
        ends.ends_with([' ', '\t', ',', ';', '|']) && line.trim_end().ends_with('}')
    };
    let line = line.split_once('{').filter(is_after_ends).map_or(line, |(ends, _)| ends);
    line.split('"').step_by(2).collect::<Vec<_>>().join("q")
}

/// In a table, `Main Room # 5,Hall` is a row. Only an edge list has comments after its fields.
fn before_comment(line: &str) -> &str {
    let start = line.find(" # ").or_else(|| line.find("\t# "));
    let is_prose = |comment: &str| comment.split([',', ';']).skip(1).all(|after| after.starts_with(' '));
    let fields = start.filter(|&start| is_prose(&line[start..])).map(|start| &line[..start]);
    fields.filter(|fields| fields.trim().contains(char::is_whitespace)).unwrap_or(line)
}

fn separates(line: &str, separator: char) -> bool {
    let is_padding = separator == '\t' && (line.contains(",\t") || line.contains(";\t"));
    !is_padding && line.split(separator).filter(|field| !field.trim().is_empty()).nth(1).is_some()
}

/// As in `a b 2,5`.
fn has_only_decimal_commas(line: &str) -> bool {
    line.split_whitespace()
        .enumerate()
        .all(|(column, word)| !word.contains(',') || column >= 2 && is_numeral(word))
}

/// Whether some field between tabs is empty or has a space, and so differs from one between spaces.
fn tabs_matter(text: &str) -> bool {
    let is_plain = |field: &str| !field.is_empty() && !field.trim().contains(char::is_whitespace);
    let has_other_field = |line: &str| line.contains('\t') && !line.split('\t').all(is_plain);
    content_lines(text).any(|line| has_other_field(line) && has_other_field(before_comment(line)))
}

/// Whether tabs only line up the columns or are mixed with spaces, as in a list typed by hand.
fn tabs_are_padding(lines: &[String]) -> bool {
    let table = || lines.iter().skip_while(|line| !separates(line, '\t'));
    let tabbed = || table().filter(|line| line.contains('\t'));
    let tabs = |line: &String| line.matches('\t').count();
    let words = |line: &String| line.split_whitespace().count();
    let is_uneven = tabbed().map(tabs).min() != tabbed().map(tabs).max();
    let holds_numbers = |field: &str| field.trim().contains(' ') && field.split_whitespace().all(is_numeral);
    let rows = || lines.iter().filter(|line| words(line) > 1);
    let words_agree = rows().map(words).min() == rows().map(words).max();
    words_agree && (is_uneven || rows().any(|line| !line.contains('\t')))
        || tabbed().all(|line| line.split('\t').any(holds_numbers))
}
