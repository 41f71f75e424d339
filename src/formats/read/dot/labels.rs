//! The plain text that Graphviz shows for a label.

use super::tokens::{Id, Spelling};
use crate::formats::read::entities::unescaped;

/// Many `\N` and a long name would multiply, so names are not filled in beyond this length.
const LONGEST_EXPANSION: usize = 10_000;

pub fn plain(label: &Id, vertex_name: &str, graph_name: &str) -> String {
    let text = match label.spelling {
        Spelling::Html => without_tags(&label.text),
        _ => without_escapes(&label.text, vertex_name, graph_name),
    };
    unescaped(&text).into_owned()
}

/// The same in a record, without its ports, bars and braces. `None` if the label has none of those.
pub fn of_record(label: &Id, vertex_name: &str, graph_name: &str) -> Option<String> {
    if matches!(label.spelling, Spelling::Html) || !label.text.contains(['|', '<', '{']) {
        return None;
    }
    let (mut fields, mut letters) = (String::new(), label.text.chars());
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => fields.extend([letter].into_iter().chain(letters.next())),
            '<' => _ = letters.find(|&next| next == '>'),
            '|' | '{' | '}' => fields.push(' '),
            _ => fields.push(letter),
        }
    }
    let text = without_escapes(&fields, vertex_name, graph_name);
    Some(unescaped(&text).split_whitespace().collect::<Vec<_>>().join(" "))
}

fn without_escapes(label: &str, vertex_name: &str, graph_name: &str) -> String {
    let (mut text, mut letters) = (String::new(), label.chars());
    while let Some(letter) = letters.next() {
        match (letter == '\\').then(|| letters.next()).flatten() {
            Some('N' | 'G') if text.len() > LONGEST_EXPANSION => {}
            Some('N') => text.push_str(vertex_name),
            Some('G') => text.push_str(graph_name),
            Some('n' | 'l' | 'r') => text.push('\n'),
            escaped => text.push(escaped.unwrap_or(letter)),
        }
    }
    text
}

/// Cells and line breaks separate words; a change of font does not.
fn without_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for (tag, after) in pieces.filter_map(|piece| piece.split_once('>')) {
        if tag.get(..2).is_some_and(|name| name.eq_ignore_ascii_case("td") || name.eq_ignore_ascii_case("br"))
        {
            text.push('\n');
        }
        text.push_str(after);
    }
    text
}
