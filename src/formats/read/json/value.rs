//! JSON values as stretches of the text, parsed one level at a time. A tree of them all would take
//! ten times the file's size, and would not know its lines.

use crate::Error;
use crate::formats::messages::{file_error, line_error};
use crate::formats::read::limits::{DEEPEST_NESTING, MOST_VERTICES, check_count, check_depth};
use crate::formats::read::text::LineCounter;
use serde::de::{self, Deserializer, MapAccess, SeqAccess};
use serde_json::value::RawValue;
use std::borrow::Cow;

/// The parser itself would only say that the text is malformed.
pub fn check_nesting(text: &str) -> Result<(), Error> {
    let (mut depth, mut in_string) = (0usize, false);
    let mut bytes = text.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'"' => in_string = !in_string,
            b'\\' => drop(bytes.next()),
            _ if in_string => {}
            b'[' | b'{' if depth == DEEPEST_NESTING => {
                check_depth(depth + 1, LineCounter::new(text).line_at(at))?
            }
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

/// The text of one well-formed value.
#[derive(Clone, Copy)]
pub struct Value<'a>(&'a str);

type Visit<'a, 'b> = &'b mut dyn FnMut(Option<Value<'a>>, Value<'a>) -> Result<(), Error>;

impl<'a> Value<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        serde_json::from_str(text).map(|raw: &RawValue| Self(raw.get())).map_err(|error| {
            let cause = error.to_string();
            let cause = cause.split(" at line ").next().unwrap_or_default();
            let message = match error.is_eof() {
                true => "The JSON ends too early. The file may be cut off.".to_owned(),
                false => format!("The JSON is malformed in column {}: {cause}.", error.column()),
            };
            line_error(error.line(), message)
        })
    }

    /// Where the value starts in the `text` that it is a part of.
    pub fn offset_in(self, text: &str) -> usize {
        self.0.as_ptr().addr() - text.as_ptr().addr()
    }

    pub fn source(self) -> &'a str {
        self.0
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    /// An array or an object.
    pub fn is_list(self) -> bool {
        self.is_array() || self.is_object()
    }

    pub fn index(self) -> Option<usize> {
        self.0.parse().ok()
    }

    /// A string's content, nothing for `null`, and anything else as it is written. NetworkX uses
    /// arrays as ids, so those lose their spacing.
    pub fn text(self) -> Cow<'a, str> {
        match self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inside) if inside.contains('\\') => {
                serde_json::from_str(self.0).map_or(inside.into(), Cow::Owned)
            }
            Some(inside) => inside.into(),
            None if self.0 == "null" => "".into(),
            None if self.is_array() => self.0.split_whitespace().collect::<String>().into(),
            None => self.0.into(),
        }
    }

    /// Visits an array's items, or an object's values with their keys.
    pub fn each(self, visit: Visit<'a, '_>) -> Result<(), Error> {
        if !self.is_list() {
            return Ok(());
        }
        let mut failure = None;
        let walk = Walk { visit, failure: &mut failure };
        let result = serde_json::Deserializer::from_str(self.0).deserialize_any(walk);
        result.map_err(|error| {
            failure.unwrap_or_else(|| file_error(format!("The JSON is malformed: {error}.")))
        })
    }

    /// The first items of an array.
    pub fn items(self, most: usize) -> Result<Vec<Self>, Error> {
        let mut items = Vec::new();
        self.each(&mut |key, item| {
            items.extend((key.is_none() && items.len() < most).then_some(item));
            Ok(())
        })?;
        Ok(items)
    }

    /// Empty for anything but an object.
    pub fn fields(self) -> Result<Fields<'a>, Error> {
        let mut fields = Vec::new();
        if self.is_object() {
            self.each(&mut |key, value| {
                fields.extend(key.map(|key| (key.text(), value)));
                check_count(fields.len() as u64, MOST_VERTICES, "key")
            })?;
        }
        Ok(Fields(fields))
    }
}

pub struct Fields<'a>(pub Vec<(Cow<'a, str>, Value<'a>)>);

impl<'a> Fields<'a> {
    /// The value of the first of these keys that is there, in any letter case.
    pub fn get(&self, keys: &[&str]) -> Option<Value<'a>> {
        keys.iter().find_map(|wanted| {
            let exact = self.0.iter().find(|(key, _)| key == wanted);
            exact
                .or_else(|| self.0.iter().find(|(key, _)| key.eq_ignore_ascii_case(wanted)))
                .map(|&(_, value)| value)
        })
    }

    pub fn text(&self, key: &str) -> Cow<'a, str> {
        self.get(&[key]).map(Value::text).unwrap_or_default()
    }

    pub fn inside(&self, keys: &[&str]) -> Result<Self, Error> {
        self.get(keys).map_or(Ok(Self(Vec::new())), Value::fields)
    }
}

struct Walk<'a, 'b> {
    visit: Visit<'a, 'b>,
    failure: &'b mut Option<Error>,
}

impl<'a> Walk<'a, '_> {
    fn step<E: de::Error>(&mut self, key: Option<&'a RawValue>, value: &'a RawValue) -> Result<(), E> {
        (self.visit)(key.map(|key| Value(key.get())), Value(value.get())).map_err(|error| {
            *self.failure = Some(error);
            E::custom("stopped")
        })
    }
}

impl<'a> de::Visitor<'a> for Walk<'a, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut items: A) -> Result<(), A::Error> {
        while let Some(item) = items.next_element()? {
            self.step(None, item)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut entries: A) -> Result<(), A::Error> {
        while let Some((key, value)) = entries.next_entry()? {
            self.step(Some(key), value)?;
        }
        Ok(())
    }
}
