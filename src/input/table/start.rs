//! Finds a table's separator and its header, below whatever title it has.

use super::cells::Cells;
use super::heading::Heading;
use crate::input::decimal;

/// A comma comes last, because it may also be a decimal mark.
const SEPARATORS: [u8; 3] = *b";\t,";

/// The names of the columns, if a row with these cells is of a form that has no header.
pub type HeaderFor = fn(&[&str]) -> Option<Vec<&'static str>>;

/// A row among a table's first lines.
#[derive(Clone, Copy)]
pub struct Start {
    pub index: usize,
    pub separator: u8,
    /// How many of its cells name a column that the reader knows.
    pub known: usize,
    /// How many cells it has, and how many of them are numbers.
    pub cells: usize,
    pub numbers: usize,
}

/// Each line that holds anything, as split by each separator that may be meant.
pub fn readings(lines: &[String], knows: &dyn Fn(&Heading) -> bool) -> Vec<Start> {
    // Excel's way to state the separator.
    let stated = lines
        .first()
        .and_then(|line| match line.trim_matches(['"', '\n']).as_bytes() {
            [b's', b'e', b'p', b'=', separator] => Some(vec![*separator]),
            _ => None,
        });
    let skipped = usize::from(stated.is_some());
    let separators = stated.unwrap_or(SEPARATORS.into());
    let mut splitters: Vec<_> = separators.into_iter().map(Cells::new).collect();
    let mut readings = Vec::new();
    for (index, line) in lines.iter().enumerate().skip(skipped) {
        for cells in &mut splitters {
            cells.split(line);
            let count =
                |test: &dyn Fn(&str) -> bool| cells.iter().filter(|cell| test(cell)).count();
            let reading = Start {
                index,
                separator: cells.separator,
                known: count(&|cell| decimal::parse(cell).is_none() && knows(&Heading::new(cell))),
                cells: cells.filled_len(),
                numbers: count(&|cell| decimal::parse(cell).is_some()),
            };
            readings.extend((reading.cells > 0).then_some(reading));
        }
    }
    readings
}

/// The row with the most known names, or else with the most cells.
pub fn header(readings: &[Start]) -> Option<Start> {
    let mut best: Option<Start> = None;
    for &reading in readings {
        match best {
            // The data have begun, and no later row may make a title of them.
            Some(best) if best.known >= 2 && reading.numbers >= 2 => break,
            Some(best) if best.rank() >= reading.rank() => {}
            _ => best = Some(reading),
        }
    }
    best
}

/// The first row of a table of numbers, unless a line above it may be a header or a faulty row.
pub fn first_numbers(readings: &[Start]) -> Option<Start> {
    let first = (readings.iter()).find(|row| row.cells >= 2 && row.numbers == row.cells)?;
    let is_title = |row: &Start| row.known == 0 && row.numbers == 0 && row.cells < first.cells;
    let mut above =
        (readings.iter()).filter(|row| row.index < first.index && row.separator == first.separator);
    above.all(is_title).then_some(*first)
}

/// The first row with the names of its columns, if `header_for` knows them.
pub fn known_form(lines: &[String], header_for: HeaderFor) -> Option<(Start, Vec<&'static str>)> {
    let index = lines.iter().position(|line| !line.trim().is_empty())?;
    SEPARATORS.into_iter().chain([b' ']).find_map(|separator| {
        let mut cells = Cells::new(separator);
        cells.split(&lines[index]);
        let names = header_for(&Vec::from_iter(cells.iter().take(cells.filled_len())))?;
        let row = Start {
            index,
            separator,
            known: 0,
            cells: names.len(),
            numbers: names.len(),
        };
        Some((row, names))
    })
}

impl Start {
    fn rank(&self) -> (usize, bool, usize) {
        (self.known, self.numbers == 0, self.cells)
    }
}
