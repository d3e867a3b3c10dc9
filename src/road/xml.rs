//! Walks through the XML of a map, and blames a line for what is malformed.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::input::InputError;
use crate::input::text::line_at;

/// The start or the end of an element. The root has the depth 0.
pub enum Tag<'a> {
    Open {
        depth: usize,
        start: BytesStart<'a>,
        line: u64,
    },
    Close {
        depth: usize,
    },
}

pub struct Walk<'a> {
    text: &'a str,
    reader: Reader<&'a [u8]>,
    /// The number of elements that are open.
    depth: usize,
    root: Option<String>,
    /// Whether the last element was empty, so that its end comes next.
    must_close: bool,
    /// An offset in the text, and its line.
    counted: (usize, u64),
}

impl<'a> Walk<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            reader: Reader::from_str(text),
            depth: 0,
            root: None,
            must_close: false,
            counted: (0, 1),
        }
    }

    /// The next tag, until the text ends.
    pub fn next(&mut self) -> Result<Option<Tag<'a>>, InputError> {
        if std::mem::take(&mut self.must_close) {
            return Ok(Some(self.close()));
        }
        loop {
            let offset = self.reader.buffer_position() as usize;
            match self.reader.read_event() {
                Ok(Event::Start(start)) => return Ok(Some(self.open(start, offset))),
                Ok(Event::Empty(start)) => {
                    self.must_close = true;
                    return Ok(Some(self.open(start, offset)));
                }
                Ok(Event::End(_)) => return Ok(Some(self.close())),
                Ok(Event::Eof) => {
                    return match &self.root {
                        Some(_) if self.depth == 0 => Ok(None),
                        Some(root) => Err(self.cut_short(format!("it ends before </{root}>"))),
                        None => Err(self.cut_short("it has no element".to_owned())),
                    };
                }
                Ok(_) => {}
                Err(error) if self.reader.buffer_position() as usize >= self.text.len() => {
                    return Err(self.cut_short(error.to_string()));
                }
                Err(error) => {
                    let offset = self.text.len().min(self.reader.error_position() as usize);
                    return Err(InputError::at(line_at(self.text.as_bytes(), offset), error));
                }
            }
        }
    }

    fn open(&mut self, start: BytesStart<'a>, offset: usize) -> Tag<'a> {
        let (counted, before) = self.counted;
        let line = before + line_at(&self.text.as_bytes()[counted..], offset - counted) - 1;
        self.counted = (offset, line);
        self.root.get_or_insert_with(|| start.name().0.to_owned());
        let depth = self.depth;
        self.depth += 1;
        Tag::Open { depth, start, line }
    }

    fn close(&mut self) -> Tag<'a> {
        self.depth = self.depth.saturating_sub(1);
        Tag::Close { depth: self.depth }
    }

    fn cut_short(&self, cause: String) -> InputError {
        let cause = format!("the XML is cut short: {cause}");
        InputError::at(last_line(self.text), cause)
    }
}

/// The last line that holds anything.
pub fn last_line(text: &str) -> u64 {
    line_at(text.as_bytes(), text.trim_end().len())
}

/// The values of the named attributes; empty where one is absent.
pub fn attributes<'a, const N: usize>(
    element: &'a BytesStart,
    names: [&str; N],
) -> quick_xml::Result<[Cow<'a, str>; N]> {
    let mut values = [const { Cow::Borrowed("") }; N];
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute?;
        if let Some(place) = names.iter().position(|&name| name == attribute.key.0) {
            values[place] = attribute.normalized_value(XmlVersion::Implicit1_0)?;
        }
    }
    Ok(values)
}
