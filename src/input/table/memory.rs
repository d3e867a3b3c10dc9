//! A table that a program holds as columns, such as a DataFrame. Its numbers never become text.

#![cfg_attr(not(feature = "python"), allow(dead_code))]

use std::cell::OnceCell;

use crate::input::InputError;
use crate::input::number::Shortest;

/// The values of one column.
#[derive(Debug)]
pub enum Series {
    /// NaN stands for a value that is missing.
    Reals(Vec<f64>),
    Integers(Vec<i64>),
    /// Each row has the index of its word, or a negative one if it has none.
    Words {
        indices: Vec<i64>,
        words: Vec<String>,
    },
}

/// Named columns of one length.
#[derive(Debug)]
pub struct MemoryTable {
    columns: Vec<(String, Series)>,
    length: usize,
}

impl Series {
    fn len(&self) -> usize {
        match self {
            Self::Reals(reals) => reals.len(),
            Self::Integers(integers)
            | Self::Words {
                indices: integers, ..
            } => integers.len(),
        }
    }
}

impl MemoryTable {
    pub fn new(columns: Vec<(String, Series)>) -> Result<Self, InputError> {
        let (first, series) = columns
            .first()
            .ok_or(InputError::new("the table is empty"))?;
        let length = series.len();
        if let Some((name, other)) = columns.iter().find(|(_, it)| it.len() != length) {
            return Err(InputError::new(format!(
                "{name} has {} values; expected {length}, as {first} has",
                other.len()
            )));
        }
        Ok(Self { columns, length })
    }

    pub fn columns(&self) -> &[(String, Series)] {
        &self.columns
    }
}

/// A place in a table.
pub struct MemoryRows<'a> {
    table: &'a MemoryTable,
    taken: usize,
    /// The row's numbers as text, for those that are asked for as names or quoted in messages.
    spellings: Vec<OnceCell<String>>,
}

impl<'a> MemoryRows<'a> {
    pub fn new(table: &'a MemoryTable) -> Self {
        Self {
            table,
            taken: 0,
            spellings: vec![OnceCell::new(); table.columns.len()],
        }
    }

    /// Goes to the next row, and says whether there is one.
    pub fn advance(&mut self) -> bool {
        self.spellings.fill(OnceCell::new());
        self.taken += 1;
        self.taken <= self.table.length
    }

    pub fn position(&self) -> usize {
        self.taken - 1
    }

    pub fn number(&self, column: usize) -> Option<f64> {
        match &self.table.columns[column].1 {
            Series::Reals(reals) => Some(reals[self.position()]),
            Series::Integers(integers) => Some(integers[self.position()] as f64),
            Series::Words { .. } => None,
        }
    }

    pub fn text(&self, column: usize) -> &str {
        let row = self.position();
        let spelling = &self.spellings[column];
        match &self.table.columns[column].1 {
            Series::Reals(reals) if reals[row].is_nan() => "",
            Series::Reals(reals) => spelling.get_or_init(|| Shortest(reals[row]).to_string()),
            Series::Integers(integers) => spelling.get_or_init(|| integers[row].to_string()),
            Series::Words { indices, words } => {
                let word = usize::try_from(indices[row])
                    .ok()
                    .and_then(|it| words.get(it));
                word.map_or("", |word| word.trim())
            }
        }
    }
}
