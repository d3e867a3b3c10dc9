//! Reads tables row by row, and finds their columns by name.

mod cells;
mod heading;
mod memory;
mod start;
#[cfg(test)]
mod tests;
mod text;

use std::io::Read;

pub use heading::Heading;
use heading::same_name;
use memory::MemoryRows;
pub use memory::MemoryTable;
#[cfg(feature = "python")]
pub use memory::Series;
use start::HeaderFor;
use text::{Header, TextRows};

use super::InputError;
use super::decimal;
use super::names::suggest;
use super::text::excerpt;
use super::units::{self, Scale};

/// What programs write for a value that they do not have.
const NO_VALUE: [&str; 7] = ["", "-", "NA", "N/A", "#N/A", "null", "None"];

pub struct Table<'a> {
    header: Header,
    rows: Rows<'a>,
    /// Whether a row of one cell is passed over, and not refused.
    pub skips_lone_cells: bool,
}

enum Rows<'a> {
    Text(Box<TextRows<'a>>),
    Memory(MemoryRows<'a>),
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

    /// A table that is not text, and needs no search for its header.
    pub fn in_memory(table: &'a MemoryTable) -> Self {
        let headings = table.columns().iter().map(|(name, _)| Heading::new(name));
        Self {
            header: Header {
                headings: headings.collect(),
                line: None,
                named: table.columns().len(),
            },
            rows: Rows::Memory(MemoryRows::new(table)),
            skips_lone_cells: false,
        }
    }

    fn open(
        source: impl Read + 'a,
        knows: &dyn Fn(&Heading) -> bool,
        default_names: Option<&[&str]>,
        header_for: HeaderFor,
    ) -> Result<Self, InputError> {
        let (rows, header) = TextRows::open(source, knows, default_names, header_for)?;
        Ok(Self {
            header,
            rows: Rows::Text(Box::new(rows)),
            skips_lone_cells: false,
        })
    }

    pub fn headings(&self) -> &[Heading] {
        &self.header.headings
    }

    /// A problem with the header.
    pub fn refuse(&self, cause: impl ToString) -> InputError {
        InputError {
            line: self.header.line,
            cause: cause.to_string(),
        }
    }

    /// The column whose heading is `name`, or else `name` with a unit.
    pub fn optional(&self, name: &str) -> Result<Option<Column>, InputError> {
        let tests: [&dyn Fn(&Heading) -> bool; 2] =
            [&|heading| same_name(&heading.text, name), &|heading| {
                same_name(&heading.name, name)
            }];
        for (test, is_whole) in tests.into_iter().zip([true, false]) {
            let mut places =
                (0..self.header.named).filter(|&index| test(&self.header.headings[index]));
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
        let names: Vec<_> = self
            .header
            .headings
            .iter()
            .map(|it| excerpt(&it.text))
            .collect();
        let hint = match self.header.named {
            1 if self.header.line.is_some() => format!(
                " in `{}`; expected names between commas, semicolons or tabs",
                names[0]
            ),
            _ => suggest(name, names.iter().map(String::as_str)),
        };
        self.refuse(format!("there is no column `{}`{hint}", excerpt(name)))
    }

    /// What converts the column's numbers from the unit in its heading, if it has one, to `unit`.
    pub fn scale(&self, column: Column, unit: &str) -> Result<Option<Scale>, InputError> {
        let heading = &self.header.headings[column.index];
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
        let has_one = match &mut self.rows {
            Rows::Text(rows) => rows.advance(&self.header, self.skips_lone_cells)?,
            Rows::Memory(rows) => rows.advance(),
        };
        Ok(has_one.then_some(Row(self)))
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
    /// In a table that is not text, the row's position from 0.
    pub fn line(&self) -> u64 {
        match &self.0.rows {
            Rows::Text(rows) => rows.row_line,
            Rows::Memory(rows) => rows.position() as u64,
        }
    }

    pub fn text(&self, column: Column) -> &str {
        match &self.0.rows {
            Rows::Text(rows) => rows.cells.get(column.index),
            Rows::Memory(rows) => rows.text(column.index),
        }
    }

    /// The cell's value, if it is held as a number and not as text.
    fn held_number(&self, column: Column) -> Option<f64> {
        match &self.0.rows {
            Rows::Text(_) => None,
            Rows::Memory(rows) => rows.number(column.index),
        }
    }

    /// Any number, NaN and infinity included. A cell may name its own unit, as `45 deg` does.
    pub fn number(&self, column: Column) -> Result<f64, InputError> {
        if let Some(number) = self.held_number(column) {
            return Ok(column.scale.apply(number));
        }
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
        if let Rows::Text(rows) = &self.0.rows {
            rows.marks.borrow_mut().note(digits, rows.row_line);
        }
        Ok(number)
    }

    pub fn finite_number(&self, column: Column) -> Result<f64, InputError> {
        let finite = Some(self.number(column)?).filter(|number| number.is_finite());
        finite.ok_or_else(|| self.refuse(column, "a finite number"))
    }

    /// `column`, unless the table lacks it or this row has no value in it.
    pub fn filled(&self, column: Option<Column>) -> Option<Column> {
        column.filter(|&column| {
            if let Some(number) = self.held_number(column) {
                return !number.is_nan();
            }
            let cell = self.text(column);
            !NO_VALUE.iter().any(|word| word.eq_ignore_ascii_case(cell))
        })
    }

    pub fn refuse(&self, column: Column, expected: &str) -> InputError {
        let name = excerpt(&self.0.header.headings[column.index].text);
        let cause = match self.text(column) {
            "" => format!("{name} is empty; expected {expected}"),
            cell => format!("{name} is `{}`; expected {expected}", excerpt(cell)),
        };
        match self.0.rows {
            Rows::Text(_) => InputError::at(self.line(), cause),
            Rows::Memory(_) => InputError::new(format!("row {}: {cause}", self.line())),
        }
    }
}
