//! Finds the header and the rows of a table that is text.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::Read;

use super::cells::Cells;
use super::heading::Heading;
use super::start::{self, HeaderFor, Start};
use crate::input::decimal::{self, Marks};
use crate::input::lines::Lines;
use crate::input::text::excerpt;
use crate::input::{InputError, units};

const MAX_LINE_BYTES: usize = 1 << 20;
/// The header is looked for in this many lines, and a quoted cell may span as many.
const MAX_LINES: usize = 100;

pub struct Header {
    pub headings: Vec<Heading>,
    /// None for a table that is not text.
    pub line: Option<u64>,
    /// The number of columns up to the last that has a name.
    pub named: usize,
}

pub struct TextRows<'a> {
    lines: Lines<'a>,
    /// Lines that were read in the search for the header, and are still to come.
    ahead: VecDeque<String>,
    lines_taken: u64,
    row: String,
    pub row_line: u64,
    pub cells: Cells,
    /// Whether `cells` holds a row that is still to come.
    is_held: bool,
    pub marks: RefCell<Marks>,
}

impl<'a> TextRows<'a> {
    pub fn open(
        source: impl Read + 'a,
        knows: &dyn Fn(&Heading) -> bool,
        default_names: Option<&[&str]>,
        header_for: HeaderFor,
    ) -> Result<(Self, Header), InputError> {
        let mut lines = Lines::new(source, MAX_LINE_BYTES)?;
        let mut first = Vec::new();
        let mut line = String::new();
        while first.len() < MAX_LINES && lines.append_to(&mut line)? {
            first.push(std::mem::take(&mut line));
        }
        let readings = start::readings(&first, knows);
        let header = start::header(&readings).ok_or(InputError::new("the table is empty"))?;
        let numbers = start::first_numbers(&readings).filter(|_| header.known < 2);
        let known_form = start::known_form(&first, header_for);
        let known_form = known_form.as_ref().map(|(row, names)| (*row, &names[..]));
        let bare = known_form.or(numbers.zip(default_names));
        let Start {
            index, separator, ..
        } = bare.map_or(header, |(row, _)| row);
        let mut rows = Self {
            lines,
            ahead: first.split_off(index).into(),
            lines_taken: index as u64,
            row: String::new(),
            row_line: 0,
            cells: Cells::new(separator),
            is_held: false,
            marks: RefCell::default(),
        };
        let line = index as u64 + 1;
        let (headings, named) = match bare {
            Some((row, names)) if row.cells != names.len() => {
                let (count, names) = (row.cells, names.join(", "));
                let cause = format!("there are {count} columns and no header; expected {names}");
                return Err(InputError::at(line, cause));
            }
            Some((row, names)) => (
                names.iter().map(|name| Heading::new(name)).collect(),
                row.cells,
            ),
            None => rows.read_header()?,
        };
        let line = Some(line);
        Ok((
            rows,
            Header {
                headings,
                line,
                named,
            },
        ))
    }

    /// Also reads a row of units below it. Gives the headings, and how many are named.
    fn read_header(&mut self) -> Result<(Vec<Heading>, usize), InputError> {
        self.read_cells()?;
        let mut headings: Vec<_> = self.cells.iter().map(Heading::new).collect();
        let named = self.cells.filled_len();
        self.is_held = self.read_cells()?;
        let is_unit = |cell: &str| units::is_unit(cell.trim_matches(['[', ']', '(', ')']));
        let is_value = |cell: &str| cell != "1" && decimal::parse(units::split(cell).0).is_some();
        let has_unit = self.cells.iter().any(|cell| cell != "1" && is_unit(cell));
        if self.is_held && has_unit && !self.cells.iter().any(is_value) {
            for (heading, unit) in headings.iter_mut().zip(self.cells.iter()) {
                heading.set_unit(unit);
            }
            self.is_held = false;
        }
        Ok((headings, named))
    }

    /// Goes to the next row that has anything in it, and says whether there is one.
    pub fn advance(&mut self, header: &Header, skips_lone_cells: bool) -> Result<bool, InputError> {
        while std::mem::take(&mut self.is_held) || self.read_cells()? {
            let count = self.cells.len();
            let expected = header.named;
            let is_long =
                count > header.headings.len() && self.cells.filled_len() > header.headings.len();
            if count >= expected && !is_long {
                return Ok(true);
            }
            let is_lone = skips_lone_cells && self.cells.filled_len() == 1;
            if !self.row.starts_with('#') && !is_lone {
                let hint = if is_long && self.cells.separator == b',' {
                    ". A decimal comma needs quotes, or semicolons between the cells"
                } else {
                    ""
                };
                let cause = match count {
                    1 => format!(
                        "the row is `{}`; expected {expected} cells",
                        excerpt(self.cells.get(0))
                    ),
                    _ => format!("the row has {count} cells; expected {expected}{hint}"),
                };
                return Err(InputError::at(self.row_line, cause));
            }
        }
        self.marks.borrow().judge(self.cells.separator)?;
        Ok(false)
    }

    fn read_cells(&mut self) -> Result<bool, InputError> {
        loop {
            self.row.clear();
            self.row_line = self.lines_taken + 1;
            if !self.take_line()? {
                return Ok(false);
            }
            while !self.cells.split(&self.row) {
                let is_long = self.lines_taken - self.row_line >= MAX_LINES as u64;
                if is_long || self.row.len() > MAX_LINE_BYTES || !self.take_line()? {
                    return Err(InputError::at(self.row_line, "a quote is not closed"));
                }
            }
            if self.cells.iter().any(|cell| !["", "-"].contains(&cell)) {
                return Ok(true);
            }
        }
    }

    fn take_line(&mut self) -> Result<bool, InputError> {
        self.lines_taken += 1;
        match self.ahead.pop_front() {
            Some(line) => self.row.push_str(&line),
            None => return self.lines.append_to(&mut self.row),
        }
        Ok(true)
    }
}
