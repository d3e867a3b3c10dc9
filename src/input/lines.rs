//! Reads text line by line, in whatever encoding and with whatever line ends it was saved.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use super::InputError;

/// What Windows-1252 has for the bytes 0x80 to 0x9F. Its other bytes are those of Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// How the files begin that are most often given in place of text, and what they are.
const NOT_TEXT: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "a workbook or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "a workbook"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"\xfd7zX", "compressed with xz"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd"),
    (b"BZh9", "compressed with bzip2"),
    (b"PAR1", "a Parquet file"),
];

pub struct Lines<'a> {
    source: Box<dyn BufRead + 'a>,
    /// The most bytes that a line may have.
    longest: usize,
    bytes: Vec<u8>,
    /// Whether the last line ended with a carriage return, to which a line feed may belong.
    after_return: bool,
    count: u64,
}

impl<'a> Lines<'a> {
    pub fn new(mut source: impl Read + 'a, longest: usize) -> Result<Self, InputError> {
        let mut start = Vec::new();
        (source.by_ref().take(4).read_to_end(&mut start)).map_err(InputError::new)?;
        if let Some((_, kind)) = NOT_TEXT.iter().find(|(mark, _)| start.starts_with(mark)) {
            return Err(InputError::new(format!(
                "this is {kind}; expected a text file, such as CSV or JSON"
            )));
        }
        let code_unit: Option<fn([u8; 2]) -> u16> = match start[..] {
            [0xff, 0xfe, ..] | [1..=255, 0, _, 0] => Some(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=255, 0, _] => Some(u16::from_be_bytes),
            _ => None,
        };
        let source = BufReader::new(Cursor::new(start).chain(source));
        Ok(Self {
            source: match code_unit {
                Some(code_unit) => Box::new(BufReader::new(Utf16 { source, code_unit })),
                None => Box::new(source),
            },
            longest,
            bytes: Vec::new(),
            after_return: false,
            count: 0,
        })
    }

    /// Adds the next line and a line feed to `text`, unless there is none.
    pub fn append_to(&mut self, text: &mut String) -> Result<bool, InputError> {
        self.count += 1;
        let found = self.read_bytes();
        if !found.map_err(|error| InputError::at(self.count, error))? {
            return Ok(false);
        }
        match str::from_utf8(&self.bytes) {
            // Files that were joined have a byte-order mark at each joint.
            Ok(line) => text.push_str(line.trim_start_matches('\u{feff}')),
            Err(_) => text.extend(self.bytes.iter().map(|&byte| match byte {
                0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
                _ => char::from(byte),
            })),
        }
        text.push('\n');
        Ok(true)
    }

    fn read_bytes(&mut self) -> io::Result<bool> {
        self.bytes.clear();
        if std::mem::take(&mut self.after_return) && self.source.fill_buf()?.starts_with(b"\n") {
            self.source.consume(1);
        }
        loop {
            let ready = self.source.fill_buf()?;
            let stop = (ready.iter()).position(|byte| matches!(byte, b'\n' | b'\r' | 0));
            let (length, end) = stop.map_or((ready.len(), None), |at| (at, Some(ready[at])));
            self.bytes.extend_from_slice(&ready[..length]);
            self.source.consume(length + usize::from(end.is_some()));
            if self.bytes.len() > self.longest {
                let most = self.longest >> 20;
                let cause = format!("the line is too long; expected at most {most} MiB");
                return Err(io::Error::other(cause));
            }
            match end {
                Some(0) => return Err(io::Error::other("there is a NUL byte; expected text")),
                Some(end) => {
                    self.after_return = end == b'\r';
                    return Ok(true);
                }
                None if length == 0 => return Ok(!self.bytes.is_empty()),
                None => {}
            }
        }
    }
}

/// UTF-16, read as UTF-8.
struct Utf16<R> {
    source: R,
    code_unit: fn([u8; 2]) -> u16,
}

impl<R: BufRead> Utf16<R> {
    fn next_char(&mut self) -> io::Result<Option<char>> {
        if self.source.fill_buf()?.is_empty() {
            return Ok(None);
        }
        let units = std::iter::from_fn(|| {
            let mut pair = [0; 2];
            self.source.read_exact(&mut pair).ok()?;
            Some((self.code_unit)(pair))
        });
        match char::decode_utf16(units).next() {
            Some(Ok(character)) => Ok(Some(character)),
            _ => Err(io::Error::other("the UTF-16 text is damaged or cut short")),
        }
    }
}

impl<R: BufRead> Read for Utf16<R> {
    /// Stops after a line, so that an error is met in the line that has it.
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let mut length = 0;
        while out.len() - length >= size_of::<char>()
            && !out[..length].ends_with(b"\n")
            && let Some(character) = self.next_char()?
        {
            length += character.encode_utf8(&mut out[length..]).len();
        }
        Ok(length)
    }
}
