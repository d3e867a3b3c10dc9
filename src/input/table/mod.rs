//! Reads tables row by row, and finds their columns by name.

mod cells;
mod heading;
mod start;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::Read;

use cells::Cells;
pub use heading::Heading;
use heading::same_name;
use start::{HeaderFor, Start};

use super::InputError;
use super::decimal::{self, Marks};
use super::lines::Lines;
use super::names::suggest;
use super::text::excerpt;
use super::units::{self, Scale};

const MAX_LINE_BYTES: usize = 1 << 20;
/// The header is looked for in this many lines, and a quoted cell may span as many.
const MAX_LINES: usize = 100;
/// What programs write for a value that they do not have.
const NO_VALUE: [&str; 7] = ["", "-", "NA", "N/A", "#N/A", "null", "None"];

pub struct Table<'a> {
    lines: Lines<'a>,
    /// Lines that were read in the search for the header, and are still to come.
    ahead: VecDeque<String>,
    lines_taken: u64,
    headings: Vec<Heading>,
    header_line: u64,
    /// The number of columns up to the last that has a name.
    named: usize,
    row: String,
    row_line: u64,
    cells: Cells,
    /// Whether `cells` holds a row that is still to come.
    is_held: bool,
    marks: RefCell<Marks>,
    /// Whether a row of one cell is passed over, and not refused.
    pub skips_lone_cells: bool,
}

/// A column's place in its table, and how its numbers are converted.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub index: usize,
    /// Whether it was asked for by its whole heading, whose end then need not be a unit.
    is_whole: bool,
    unit: &'static str,
    scale: Scale,
}

pub struct Row<'a>(&'a Table<'a>);

impl<'a> Table<'a> {
    /// A table whose header is the row with the most names that the caller `knows`.
    pub fn new(
        source: impl Read + 'a,
        knows: impl Fn(&Heading) -> bool,
    ) -> Result<Self, InputError> {
        Self::open(source, &knows, None, |_| None)
    }

    /// As [`Self::new`]. It needs no header if `header_for` knows it by the cells of its first row,
    /// which may then also stand between blanks.
    pub fn with_known_form(
        source: impl Read + 'a,
        knows: &dyn Fn(&Heading) -> bool,
        header_for: HeaderFor,
    ) -> Result<Self, InputError> {
        Self::open(source, knows, None, header_for)
    }

    /// A table with the columns `names`. If it has only those, and only numbers, it needs no header.
    pub fn with_columns(text: &'a str, names: &[&str]) -> Result<Self, InputError> {
        let knows = |heading: &Heading| names.iter().any(|name| heading.is(name));
        Self::open(text.as_bytes(), &knows, Some(names), |_| None)
    }

    fn open(
        source: impl Read + 'a,
        knows: &dyn Fn(&Heading) -> bool,
        default_names: Option<&[&str]>,
        header_for: HeaderFor,
    ) -> Result<Self, InputError> {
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
        let mut table = Self {
            lines,
            ahead: first.split_off(index).into(),
            lines_taken: index as u64,
            headings: Vec::new(),
            header_line: index as u64 + 1,
            named: 0,
            row: String::new(),
            row_line: 0,
            cells: Cells::new(separator),
            is_held: false,
            marks: RefCell::default(),
            skips_lone_cells: false,
        };
        match bare {
            Some((row, names)) => table.assume_header(row.cells, names)?,
            None => table.read_header()?,
        }
        Ok(table)
    }

    fn assume_header(&mut self, count: usize, names: &[&str]) -> Result<(), InputError> {
        if count != names.len() {
            let names = names.join(", ");
            return Err(self.refuse(format!(
                "there are {count} columns and no header; expected {names}"
            )));
        }
        self.headings = names.iter().map(|name| Heading::new(name)).collect();
        self.named = count;
        Ok(())
    }

    /// Also reads a row of units below it.
    fn read_header(&mut self) -> Result<(), InputError> {
        self.read_cells()?;
        self.headings = self.cells.iter().map(Heading::new).collect();
        self.named = self.cells.filled_len();
        self.is_held = self.read_cells()?;
        let is_unit = |cell: &str| units::is_unit(cell.trim_matches(['[', ']', '(', ')']));
        let is_value = |cell: &str| cell != "1" && decimal::parse(units::split(cell).0).is_some();
        let has_unit = self.cells.iter().any(|cell| cell != "1" && is_unit(cell));
        if self.is_held && has_unit && !self.cells.iter().any(is_value) {
            for (heading, unit) in self.headings.iter_mut().zip(self.cells.iter()) {
                heading.set_unit(unit);
            }
            self.is_held = false;
        }
        Ok(())
    }

    pub fn headings(&self) -> &[Heading] {
        &self.headings
    }

    /// A problem with the header.
    pub fn refuse(&self, cause: impl ToString) -> InputError {
        InputError::at(self.header_line, cause)
    }

    /// The column whose heading is `name`, or else `name` with a unit.
    pub fn optional(&self, name: &str) -> Result<Option<Column>, InputError> {
        let tests: [&dyn Fn(&Heading) -> bool; 2] =
            [&|heading| same_name(&heading.text, name), &|heading| {
                same_name(&heading.name, name)
            }];
        for (test, is_whole) in tests.into_iter().zip([true, false]) {
            let mut places = (0..self.named).filter(|&index| test(&self.headings[index]));
            let Some(index) = places.next() else { continue };
            if places.next().is_some() {
                return Err(self.refuse(format!("two columns are named `{name}`")));
            }
            return Ok(Some(Column {
                index,
                is_whole,
                unit: "",
                scale: Scale::ONE,
            }));
        }
        Ok(None)
    }

    pub fn required(&self, name: &str) -> Result<Column, InputError> {
        self.optional(name)?.ok_or_else(|| self.lacks(name))
    }

    pub fn lacks(&self, name: &str) -> InputError {
        let names: Vec<_> = self.headings.iter().map(|it| excerpt(&it.text)).collect();
        let hint = match self.named {
            1 => format!(
                " in `{}`; expected names between commas, semicolons or tabs",
                names[0]
            ),
            _ => suggest(name, names.iter().map(String::as_str)),
        };
        self.refuse(format!("there is no column `{}`{hint}", excerpt(name)))
    }

    /// What converts the column's numbers from the unit in its heading, if it has one, to `unit`.
    pub fn scale(&self, column: Column, unit: &str) -> Result<Option<Scale>, InputError> {
        let heading = &self.headings[column.index];
        let Some(written) = &heading.unit else {
            return Ok(None);
        };
        match units::conversion(written, unit) {
            Ok(scale) => Ok(Some(scale)),
            Err(_) if heading.is_suffix && column.is_whole => Ok(None),
            Err(expected) => Err(self.refuse(format!(
                "the unit of `{}` is `{}`; expected {expected}",
                excerpt(&heading.name),
                excerpt(written)
            ))),
        }
    }

    /// The column `name`, with its numbers converted to `unit`.
    pub fn measured(&self, name: &str, unit: &str) -> Result<Column, InputError> {
        let column = self.required(name)?;
        Ok(column.converted(self.scale(column, unit)?.unwrap_or(Scale::ONE), unit))
    }

    /// The next row that has anything in it.
    pub fn next_row(&mut self) -> Result<Option<Row<'_>>, InputError> {
        while std::mem::take(&mut self.is_held) || self.read_cells()? {
            let count = self.cells.len();
            let expected = self.named;
            let is_long =
                count > self.headings.len() && self.cells.filled_len() > self.headings.len();
            if count >= expected && !is_long {
                return Ok(Some(Row(self)));
            }
            let is_lone = self.skips_lone_cells && self.cells.filled_len() == 1;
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
        Ok(None)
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

impl Column {
    /// `scale` takes its numbers to `unit`.
    pub fn converted(self, scale: Scale, unit: &str) -> Self {
        let unit = units::spelling(unit).unwrap_or_default();
        Self {
            scale,
            unit,
            ..self
        }
    }
}

impl Row<'_> {
    pub fn line(&self) -> u64 {
        self.0.row_line
    }

    pub fn text(&self, column: Column) -> &str {
        self.0.cells.get(column.index)
    }

    /// Any number, NaN and infinity included. A cell may name its own unit, as `45 deg` does.
    pub fn number(&self, column: Column) -> Result<f64, InputError> {
        let cell = self.text(column);
        let (digits, number) = match decimal::parse(cell) {
            Some(number) => (cell, column.scale.apply(number)),
            None => {
                let (digits, written) = units::split(cell);
                let converted =
                    decimal::parse(digits).zip(units::conversion(written, column.unit).ok());
                let is_grouped = digits.matches(['.', ',']).count() > 1;
                let (number, scale) = converted.ok_or_else(|| {
                    if is_grouped {
                        self.refuse(column, "a number without thousands separators")
                    } else {
                        self.refuse(column, "a number")
                    }
                })?;
                (digits, scale.apply(number))
            }
        };
        self.0.marks.borrow_mut().note(digits, self.line());
        Ok(number)
    }

    pub fn finite_number(&self, column: Column) -> Result<f64, InputError> {
        let finite = Some(self.number(column)?).filter(|number| number.is_finite());
        finite.ok_or_else(|| self.refuse(column, "a finite number"))
    }

    /// `column`, unless the table lacks it or this row has no value in it.
    pub fn filled(&self, column: Option<Column>) -> Option<Column> {
        column.filter(|&column| {
            let cell = self.text(column);
            !NO_VALUE.iter().any(|word| word.eq_ignore_ascii_case(cell))
        })
    }

    pub fn refuse(&self, column: Column, expected: &str) -> InputError {
        let name = excerpt(&self.0.headings[column.index].text);
        let cause = match self.text(column) {
            "" => format!("{name} is empty; expected {expected}"),
            cell => format!("{name} is `{}`; expected {expected}", excerpt(cell)),
        };
        InputError::at(self.line(), cause)
    }
}
