//! The HTML entities with which GML, DOT and Pajek write quotes and letters beyond ASCII.

use std::borrow::Cow;

const LONGEST_ENTITY: usize = 32;

/// An ampersand that starts no known entity stays as it is, as in "AT&T".
pub fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains('&') {
        return Cow::Borrowed(text);
    }
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let entity = piece.split_once(';').filter(|(name, _)| name.len() <= LONGEST_ENTITY);
        let (letter, rest) =
            entity.and_then(|(name, rest)| Some((letter(name)?, rest))).unwrap_or(('&', piece));
        plain.push(letter);
        plain.push_str(rest);
    }
    Cow::Owned(plain)
}

fn letter(name: &str) -> Option<char> {
    if let Some(digits) = name.strip_prefix('#') {
        let hexadecimal = digits.strip_prefix(['x', 'X']);
        let code = hexadecimal.map_or_else(|| digits.parse(), |digits| u32::from_str_radix(digits, 16));
        return char::from_u32(code.ok()?).filter(|&letter| letter != '\0');
    }
    let names = &html_escape::NAMED_ENTITIES;
    names[names.binary_search_by_key(&name.as_bytes(), |entity| entity.0).ok()?].1.chars().next()
}
