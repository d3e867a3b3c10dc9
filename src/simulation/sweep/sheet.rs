//! Reads a sweep's table as a user or a spreadsheet may have saved it: in any encoding, with any
//! separator, with its columns in any order, and with columns of the user's own.

use std::collections::{HashMap, HashSet};

use csv::StringRecord;

use crate::input::text;

/// The most that a table or a journal may hold, which is about 2 kB for each of the most runs.
pub const MAX_TABLE_BYTES: u64 = 2 << 30;
/// The header is looked for in this many lines.
const MAX_TITLE_LINES: usize = 100;

/// A column that the sweep did not write.
#[derive(Clone, PartialEq, Eq)]
pub struct AddedColumn {
    pub name: String,
    /// How many added columns before it have the same name.
    namesakes: usize,
}

/// A line of the file that is neither empty nor a header.
pub struct Line<'a> {
    /// A cell for each of the sweep's own columns, in their order. A missing one is empty.
    pub own: Vec<&'a str>,
    pub added: Vec<(AddedColumn, &'a str)>,
}

/// Calls `take` with each line. `own_names` is the header that the sweep writes.
pub fn read(bytes: &[u8], own_names: &[String], mut take: impl FnMut(Line)) {
    let text = text::decode(bytes.to_vec());
    let text = text.unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned());
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(separator(&text));
    let reader = reader.has_headers(false).flexible(true);
    let mut columns = Columns::new(own_names.iter().collect(), own_names);
    // Valid text in memory can give no error.
    for record in reader.from_reader(text.as_bytes()).records().flatten() {
        // Excel's way to state the separator.
        let is_empty = |cell: &str| cell.trim().is_empty() || cell == "sep=";
        if is_header(record.iter()) {
            columns = Columns::new(record, own_names);
        } else if !record.iter().all(is_empty) {
            take(columns.line(&record));
        }
    }
}

fn separator(text: &str) -> u8 {
    let of_header = |line: &str| {
        let parts_a_header = |&separator: &u8| is_header(line.split(char::from(separator)));
        b",;\t|".iter().copied().find(parts_a_header)
    };
    let mut lines = text.lines().take(MAX_TITLE_LINES);
    lines.find_map(of_header).unwrap_or(b',')
}

fn is_header<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let has = |name: &str| {
        let mut cells = cells.clone();
        cells.any(|cell| cell.trim_matches([' ', '"']).eq_ignore_ascii_case(name))
    };
    has("fingerprint") && has("status")
}

/// Which column of a file is which.
struct Columns {
    header: StringRecord,
    /// The index in the file of each of the sweep's own columns.
    own: Vec<Option<usize>>,
    taken: HashSet<usize>,
}

impl Columns {
    fn new(header: StringRecord, own_names: &[String]) -> Self {
        let mut exact = HashMap::new();
        let mut loose = HashMap::new();
        for (index, name) in header.iter().enumerate() {
            exact.entry(name).or_insert(index);
            loose.entry(loosely(name)).or_insert(index);
        }
        let find = |name: &String| exact.get(&**name).or(loose.get(&loosely(name))).copied();
        let own: Vec<_> = own_names.iter().map(find).collect();
        Self {
            taken: own.iter().flatten().copied().collect(),
            own,
            header,
        }
    }

    fn line<'a>(&self, record: &'a StringRecord) -> Line<'a> {
        let cell = |index: usize| record.get(index).unwrap_or_default();
        let mut counts = HashMap::new();
        let mut added = Vec::new();
        let width = record.len().max(self.header.len());
        for index in (0..width).filter(|index| !self.taken.contains(index)) {
            let name = self.header.get(index).unwrap_or_default();
            let count = counts.entry(name).or_insert(0);
            let column = AddedColumn {
                name: name.to_owned(),
                namesakes: *count,
            };
            *count += 1;
            // Spreadsheets leave empty cells at the ends of rows.
            if !name.is_empty() || !cell(index).is_empty() {
                added.push((column, cell(index)));
            }
        }
        let own = self.own.iter().map(|index| index.map_or("", cell));
        Line {
            own: own.collect(),
            added,
        }
    }
}

/// A column's name without what an editor may change: case, spaces, dashes, and the mark of text.
pub fn loosely(name: &str) -> String {
    (name.to_lowercase()).replace(|c: char| c.is_whitespace() || "_-'\"".contains(c), "")
}
