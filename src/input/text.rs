//! Reads text files whole.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::InputError;
use super::lines::Lines;

/// The most that a file may hold if it is read whole.
pub const MAX_BYTES: u64 = 256 << 20;

/// The text of a file, as [`decode`] gives it.
pub fn read(path: &Path) -> Result<String, InputError> {
    decode(read_bytes(path)?)
}

/// Opens a user's file. The program opens them all through this, and so never writes over one.
pub fn open(path: &Path) -> Result<File, InputError> {
    if path.is_dir() {
        return Err(InputError::new("this is a folder; expected a file"));
    }
    #[cfg(feature = "cli")]
    super::ledger::note_input(path)?;
    File::open(path).map_err(InputError::new)
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, InputError> {
    read_at_most(&open(path)?, MAX_BYTES)
}

/// All of a file that has just been opened, unless it has more than `most` bytes.
pub fn read_at_most(file: &File, most: u64) -> Result<Vec<u8>, InputError> {
    let size = file.metadata().map_err(InputError::new)?.len();
    check_size(size, most)?;
    let mut bytes = Vec::new();
    (bytes.try_reserve_exact(size as usize)).map_err(InputError::new)?;
    // A pipe has no size until it ends.
    (file.take(most + 1).read_to_end(&mut bytes)).map_err(InputError::new)?;
    check_size(bytes.len() as u64, most)?;
    Ok(bytes)
}

pub fn check_size(bytes: u64, most: u64) -> Result<(), InputError> {
    if bytes <= most {
        Ok(())
    } else {
        Err(InputError::new(format!(
            "the file is too large; expected at most {} MiB",
            most >> 20
        )))
    }
}

/// UTF-8, UTF-16 or Windows-1252 as text with line feeds, and without a byte-order mark.
pub fn decode(bytes: Vec<u8>) -> Result<String, InputError> {
    let is_plain =
        |text: &str| !text.starts_with('\u{feff}') && !text.contains('\r') && !text.contains('\0');
    let bytes = match String::from_utf8(bytes) {
        Ok(text) if is_plain(&text) => return Ok(text),
        Ok(text) => text.into_bytes(),
        Err(error) => error.into_bytes(),
    };
    let mut lines = Lines::new(&bytes[..], usize::MAX)?;
    let mut text = String::with_capacity(bytes.len() + 1);
    while lines.append_to(&mut text)? {}
    Ok(text)
}

/// As [`read`], where a standard allows no other encoding than UTF-8.
pub fn read_utf8(path: &Path) -> Result<String, InputError> {
    let bytes = read_bytes(path)?;
    if let Err(error) = str::from_utf8(&bytes) {
        let line = line_at(&bytes, error.valid_up_to());
        return Err(InputError::at(line, "this is not UTF-8 text"));
    }
    decode(bytes)
}

/// The number of the line that holds the byte at `offset`.
pub fn line_at(text: &[u8], offset: usize) -> u64 {
    1 + text[..offset].iter().filter(|&&byte| byte == b'\n').count() as u64
}

/// Finds the lines of many parts of one text, each without counting from the text's start.
#[cfg(feature = "cli")]
pub struct LineIndex<'a> {
    text: &'a [u8],
    /// The line on which each block of the text begins.
    first_lines: Vec<u64>,
}

#[cfg(feature = "cli")]
impl<'a> LineIndex<'a> {
    const BLOCK_BYTES: usize = 256;

    pub fn new(text: &'a str) -> Self {
        let text = text.as_bytes();
        let mut line = 1;
        let mut first_lines = vec![line];
        for block in text.chunks_exact(Self::BLOCK_BYTES) {
            line += line_at(block, block.len()) - 1;
            first_lines.push(line);
        }
        Self { text, first_lines }
    }

    /// The line on which `part` starts, which must be borrowed from the text.
    pub fn line_of(&self, part: &str) -> u64 {
        let offset = part.as_ptr().addr() - self.text.as_ptr().addr();
        let within = offset % Self::BLOCK_BYTES;
        let block = &self.text[offset - within..];
        self.first_lines[offset / Self::BLOCK_BYTES] + line_at(block, within) - 1
    }
}

/// `text`, cut short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes_of).collect()
    }

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        for bytes in [
            "a°€\nb\n".into(),
            "\u{feff}a°€\r\nb\r\n".into(),
            b"a\xb0\x80\rb".to_vec(),
            utf16("\u{feff}a°€\r\nb", u16::to_le_bytes),
            utf16("\u{feff}a°€\nb\r", u16::to_be_bytes),
            utf16("a°€\nb", u16::to_le_bytes),
        ] {
            assert_eq!(decode(bytes).unwrap(), "a°€\nb\n");
        }
        let long = "🚗".repeat(10_000) + "\n";
        let bytes = utf16(&format!("\u{feff}{long}"), u16::to_le_bytes);
        assert_eq!(decode(bytes).unwrap(), long);
    }

    #[test]
    #[cfg(feature = "cli")]
    fn the_index_knows_the_line_of_every_byte() {
        let text = "ab\n".repeat(256);
        let index = LineIndex::new(&text);
        for offset in 0..=text.len() {
            assert_eq!(index.line_of(&text[offset..]), offset as u64 / 3 + 1);
        }
    }

    #[test]
    fn what_is_not_text_is_named() {
        let error = |bytes: &[u8]| decode(bytes.to_vec()).unwrap_err().to_string();
        assert!(error(b"PK\x03\x04\x14\0").starts_with("this is a workbook"));
        assert!(error(b"x,y\n1\0").starts_with("line 2: there is a NUL byte"));
        assert!(error(b"\xff\xfea\0\n\0b").starts_with("line 2: the UTF-16 text is damaged"));
    }
}
