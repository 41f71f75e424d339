//! The HTML entities with which GML, DOT and Pajek write quotes and letters beyond ASCII.

use std::borrow::Cow;

/// The names of U+00A0 to U+00FF, in order.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr \
    deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest \
    Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml \
    ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig \
    agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml \
    eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";
const LONGEST_ENTITY: usize = "#x10FFFF;".len();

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
    match quick_xml::escape::resolve_xml_entity(name) {
        Some(text) => text.chars().next(),
        None => {
            LATIN_1.split(' ').zip('\u{a0}'..).find_map(|(known, letter)| (known == name).then_some(letter))
        }
    }
}
