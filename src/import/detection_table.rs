//! Writes a sensor's detections as a track table with further columns.

use std::fmt::Write as _;
use std::io::Write;

use crate::error::{Error, Result};
use crate::input::number::Shortest;
use crate::models::ports::record::Property;
use crate::scene::{Class, Detection, Reason};

/// The columns of the first release, whose order is kept. Every other property follows them.
const FIRST_COLUMNS: &str = "time,id,x,y,yaw,vx,vy,length,width,class,brake_lights,\
                             status,range,gap,azimuth,range_rate,visibility,reason";

pub(super) enum Column {
    Time,
    /// As the recording spells it.
    Id,
    /// By name.
    Class,
    Reason,
    Number(&'static Property<Detection>),
}

/// With their headings. `properties` are those that the sensor reports.
pub(super) fn columns(properties: &[&'static Property<Detection>]) -> Vec<(String, Column)> {
    let mut columns = vec![
        ("time".to_owned(), Column::Time),
        ("reason".to_owned(), Column::Reason),
    ];
    for &property in properties {
        let heading = heading(property.name);
        let column = match heading.as_str() {
            "id" => Column::Id,
            "class" => Column::Class,
            _ => Column::Number(property),
        };
        columns.push((heading, column));
    }
    columns.sort_by_key(|(heading, _)| {
        let place = FIRST_COLUMNS.split(',').position(|first| first == heading);
        place.unwrap_or(usize::MAX)
    });
    columns
}

pub struct ListWriter<W: Write> {
    table: csv::Writer<W>,
    columns: Vec<Column>,
    cell: String,
}

impl<W: Write> ListWriter<W> {
    /// Writes the header. `properties` are those that the sensor reports.
    pub fn new(out: W, properties: &[&'static Property<Detection>]) -> Result<Self> {
        let (headings, columns): (Vec<_>, _) = columns(properties).into_iter().unzip();
        let mut table = csv::Writer::from_writer(out);
        table.write_record(headings).map_err(unwritable)?;
        Ok(Self {
            table,
            columns,
            cell: String::new(),
        })
    }

    /// The row of an object that is not detected has 0 for all that a sensor measures.
    pub fn write(
        &mut self,
        time: f64,
        id: &str,
        detection: Option<&Detection>,
        reason: Reason,
    ) -> Result {
        let class = detection.map_or(Class::Unknown, |seen| seen.object.class);
        for column in &self.columns {
            let cell = match column {
                Column::Time => spell(time, &mut self.cell),
                Column::Id => id,
                Column::Class => Class::NAMED[class as usize].1,
                Column::Reason => spell((reason as i32).into(), &mut self.cell),
                Column::Number(property) => {
                    spell(detection.map_or(0.0, property.get), &mut self.cell)
                }
            };
            self.table.write_field(cell).map_err(unwritable)?;
        }
        self.table.write_record(None::<&[u8]>).map_err(unwritable)
    }

    pub fn flush(&mut self) -> Result {
        self.table.flush().map_err(unwritable)
    }

    pub fn finish(self) -> Result<W> {
        self.table
            .into_inner()
            .map_err(|error| unwritable(error.error()))
    }
}

fn spell(number: f64, cell: &mut String) -> &str {
    cell.clear();
    // Half of a row's cells are codes and zeros, which need no search for the shortest digits.
    if f64::from(number as u8) == number && number < 10.0 {
        cell.push(char::from(b'0' + number as u8));
    } else {
        // Writing to a String cannot fail.
        _ = write!(cell, "{}", Shortest(number));
    }
    cell
}

/// `range_rate` for `detections.rangeRate`.
fn heading(variable: &str) -> String {
    let property = variable.split_once('.').map_or(variable, |parts| parts.1);
    let mut heading = String::new();
    for letter in property.chars() {
        if letter.is_ascii_uppercase() {
            heading.push('_');
        }
        heading.push(letter.to_ascii_lowercase());
    }
    heading
}

fn unwritable(error: impl std::fmt::Display) -> Error {
    Error::Failed(format!("the detections cannot be written: {error}"))
}
