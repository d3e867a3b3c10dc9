//! Parts a row into its cells.

use std::io::{Cursor, SeekFrom};

use csv::{Position, Reader, ReaderBuilder, StringRecord};

/// The cells of the row that was split last. The reader gets one row at a time, so that an open
/// quote cannot swallow the rest of a file.
pub struct Cells {
    pub separator: u8,
    reader: Reader<Cursor<Vec<u8>>>,
    record: StringRecord,
}

impl Cells {
    pub fn new(separator: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder
            .delimiter(separator)
            .has_headers(false)
            .flexible(true);
        Self {
            separator,
            reader: builder.from_reader(Cursor::default()),
            record: StringRecord::new(),
        }
    }

    /// Takes a text that ends with a line feed. Says whether it is a whole row, with no open quote.
    pub fn split(&mut self, row: &str) -> bool {
        let _ = self.reader.seek_raw(SeekFrom::Start(0), Position::new());
        let bytes = self.reader.get_mut().get_mut();
        bytes.clear();
        if self.separator == b' ' {
            // Columns are aligned with any number of blanks.
            bytes.extend(Vec::from_iter(row.split_whitespace()).join(" ").bytes());
            bytes.push(b'\n');
        } else {
            bytes.extend_from_slice(row.as_bytes());
        }
        let length = bytes.len() as u64;
        // Only an open quote takes in this second line feed.
        bytes.push(b'\n');
        let is_empty = !self.reader.read_record(&mut self.record).unwrap_or(false);
        is_empty || self.reader.position().byte() <= length
    }

    pub fn len(&self) -> usize {
        self.record.len()
    }

    /// Empty beyond the row's end.
    pub fn get(&self, index: usize) -> &str {
        let cell = self.record.get(index).unwrap_or_default().trim();
        match cell.as_bytes() {
            // Quotes that follow a space are still there.
            [b'"', .., b'"'] => cell[1..cell.len() - 1].trim(),
            _ => cell,
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The number of cells up to the last one that holds anything.
    pub fn filled_len(&self) -> usize {
        let last = (0..self.len()).rfind(|&index| !self.get(index).is_empty());
        last.map_or(0, |index| index + 1)
    }
}
