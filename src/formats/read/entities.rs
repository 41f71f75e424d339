//! The HTML entities with which GML, DOT and Pajek write quotes and letters beyond ASCII.

use std::borrow::Cow;

/// An ampersand that starts no known entity stays as it is, as in "AT&T".
pub fn unescaped(text: &str) -> Cow<'_, str> {
    html_escape::decode_html_entities(text)
}
