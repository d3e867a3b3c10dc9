//! Reads comma-separated tables by column name.

use csv::StringRecord;

use super::InputError;
use super::names::suggest;
use super::text::excerpt;

pub struct Table<'a> {
    reader: csv::Reader<&'a [u8]>,
    /// In lower case.
    header: Vec<String>,
    record: StringRecord,
}

/// A column's place in its table.
#[derive(Clone, Copy)]
pub struct Column {
    index: usize,
}

/// The cells, and the header.
pub struct Row<'a>(&'a StringRecord, &'a [String]);

impl<'a> Table<'a> {
    /// A table whose first row names the columns.
    pub fn new(text: &'a str) -> Result<Self, InputError> {
        let mut reader = reader(text, true);
        let names = reader.headers().map_err(explain)?;
        let header: Vec<_> = names.iter().map(str::to_lowercase).collect();
        if header.is_empty() {
            return Err(InputError::new("the table is empty"));
        }
        Ok(Self {
            reader,
            header,
            record: StringRecord::new(),
        })
    }

    /// As [`Self::new`], but a table that starts with numbers has the columns `names`.
    pub fn with_default_header(text: &'a str, names: &[&str]) -> Result<Self, InputError> {
        let table = Self::new(text)?;
        if table.header.iter().any(|cell| cell.parse::<f64>().is_err()) {
            return Ok(table);
        }
        if table.header.len() != names.len() {
            let (count, names) = (table.header.len(), names.join(", "));
            return Err(InputError::at(
                1,
                format!("there are {count} columns and no header; expected {names}"),
            ));
        }
        Ok(Self {
            reader: reader(text, false),
            header: names.iter().map(|&name| name.to_owned()).collect(),
            ..table
        })
    }

    pub fn optional(&self, name: &str) -> Result<Option<Column>, InputError> {
        let mut places = (0..self.header.len()).filter(|&index| self.header[index] == name);
        match (places.next(), places.next()) {
            (index, None) => Ok(index.map(|index| Column { index })),
            _ => Err(InputError::at(1, format!("two columns are named `{name}`"))),
        }
    }

    pub fn required(&self, name: &str) -> Result<Column, InputError> {
        self.optional(name)?.ok_or_else(|| {
            let nearest = suggest(name, self.header.iter().map(String::as_str));
            InputError::at(1, format!("there is no column `{name}`{nearest}"))
        })
    }

    /// The next row that has anything in it.
    pub fn next_row(&mut self) -> Result<Option<Row<'_>>, InputError> {
        while self.reader.read_record(&mut self.record).map_err(explain)? {
            if self.record.iter().any(|cell| !cell.is_empty()) {
                return Ok(Some(Row(&self.record, &self.header)));
            }
        }
        Ok(None)
    }
}

impl Row<'_> {
    pub fn line(&self) -> u64 {
        self.0.position().map_or(0, csv::Position::line)
    }

    pub fn text(&self, column: Column) -> &str {
        &self.0[column.index]
    }

    /// Any number, NaN and infinity included.
    pub fn number(&self, column: Column) -> Result<f64, InputError> {
        self.text(column)
            .parse()
            .map_err(|_| self.refuse(column, "a number"))
    }

    pub fn finite_number(&self, column: Column) -> Result<f64, InputError> {
        let finite = Some(self.number(column)?).filter(|number| number.is_finite());
        finite.ok_or_else(|| self.refuse(column, "a finite number"))
    }

    /// `column`, unless the table lacks it or this row leaves it empty.
    pub fn filled(&self, column: Option<Column>) -> Option<Column> {
        column.filter(|&column| !self.text(column).is_empty())
    }

    pub fn refuse(&self, column: Column, expected: &str) -> InputError {
        let cell = excerpt(self.text(column));
        InputError::at(
            self.line(),
            format!("{} is `{cell}`; expected {expected}", self.1[column.index]),
        )
    }
}

fn reader(text: &str, has_header: bool) -> csv::Reader<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .has_headers(has_header)
        .trim(csv::Trim::All)
        .from_reader(text.as_bytes())
}

fn explain(error: csv::Error) -> InputError {
    let cause = match error.kind() {
        csv::ErrorKind::UnequalLengths {
            expected_len, len, ..
        } => {
            format!("the row has {len} cells; expected {expected_len}, as in the header")
        }
        _ => error.to_string(),
    };
    InputError {
        line: error.position().map(csv::Position::line),
        cause,
    }
}
