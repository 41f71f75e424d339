//! XML as a stream of elements with line numbers. Namespaces are ignored, since programs disagree on them.

use super::limits::check_depth;
use super::text::LineCounter;
use crate::Error;
use crate::formats::messages::{file_error, line_error, quoted};
use quick_xml::errors::IllFormedError;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::borrow::Cow;

pub enum Piece<'a> {
    Start(Element<'a>),
    /// One of possibly several stretches of text in an element.
    Text(Cow<'a, str>),
    End,
}

pub struct Element<'a> {
    pub line: usize,
    tag: BytesStart<'a>,
}

impl Element<'_> {
    /// Without its prefix.
    pub fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    /// The names, without their prefixes, and the values.
    pub fn attributes(&self) -> impl Iterator<Item = Result<(&str, Cow<'_, str>), Error>> {
        self.tag.attributes().map(|attribute| {
            let attribute =
                attribute.map_err(|_| self.fault("attributes. Write each once, as name=\"value\""))?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            let value = value.map_err(|_| self.fault("entities. Write an ampersand as “&amp;”"))?;
            Ok((attribute.key.local_name().into_inner(), value))
        })
    }

    pub fn attribute(&self, wanted: &str) -> Result<Option<Cow<'_, str>>, Error> {
        for attribute in self.attributes() {
            let (name, value) = attribute?;
            if name.eq_ignore_ascii_case(wanted) {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }

    /// Empty if the attribute is missing.
    pub fn value(&self, name: &str) -> Result<Cow<'_, str>, Error> {
        Ok(self.attribute(name)?.unwrap_or_default())
    }

    fn fault(&self, what: &str) -> Error {
        line_error(self.line, format!("The element {} has malformed {what}.", quoted(self.name())))
    }
}

pub struct Pieces<'a> {
    reader: Reader<&'a [u8]>,
    lines: LineCounter<'a>,
    /// The lines on which the open elements start.
    open: Vec<usize>,
}

impl<'a> Pieces<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        Self { reader, lines: LineCounter::new(text), open: Vec::new() }
    }

    pub fn next(&mut self) -> Result<Option<Piece<'a>>, Error> {
        loop {
            let line = self.lines.line_at(self.reader.buffer_position() as usize);
            let event = self.reader.read_event().map_err(|error| self.explain(&error, line))?;
            return Ok(Some(match event {
                Event::Start(tag) => {
                    self.open.push(line);
                    check_depth(self.open.len(), line)?;
                    Piece::Start(Element { line, tag })
                }
                Event::End(_) => {
                    self.open.pop();
                    Piece::End
                }
                Event::Text(text) => Piece::Text(text.into_inner()),
                Event::CData(text) => Piece::Text(text.into_inner()),
                Event::GeneralRef(entity) => Piece::Text(resolved(&entity)),
                Event::Eof => {
                    let message = "The element that opens here is not closed. The file may be cut off.";
                    return self.open.last().map_or(Ok(None), |&start| Err(line_error(start, message)));
                }
                _ => continue,
            }));
        }
    }

    fn explain(&self, error: &quick_xml::Error, line: usize) -> Error {
        let message = match error {
            quick_xml::Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
                let (found, expected) = (quoted(found), quoted(expected));
                let start = self.open.last().unwrap_or(&line);
                format!("The element {found} ends here, but {expected} from line {start} is still open.")
            }
            quick_xml::Error::Syntax(_) => {
                "The tag that starts here is not closed. A “>” or a quote is missing, or the file is cut off."
                    .to_owned()
            }
            other => format!("The XML is malformed: {}.", crate::words::shortened(&other.to_string(), 120)),
        };
        line_error(line, message)
    }
}

/// Entities that the file defines itself are never expanded; they stay as they are written.
fn resolved(entity: &BytesRef) -> Cow<'static, str> {
    match (entity.resolve_char_ref(), resolve_xml_entity(entity)) {
        (Ok(Some(letter)), _) => letter.to_string().into(),
        (_, Some(text)) => text.into(),
        _ => format!("&{};", &**entity).into(),
    }
}

pub fn root_name(text: &str) -> Result<String, Error> {
    let mut pieces = Pieces::new(text);
    while let Some(piece) = pieces.next()? {
        if let Piece::Start(element) = piece {
            return Ok(element.name().to_owned());
        }
    }
    Err(file_error("This XML file has no elements. It may be cut off."))
}
