//! Reads an object sensor's list from its FMU, and writes it as a track table with further columns.

use std::fmt::Write as _;
use std::io::Write;

use super::bank::{self, Bank};
use super::description::Description;
use super::instance::{Called, Instance};
use super::records::{Records, add, add_array};
use crate::error::{Error, Result};
use crate::fmu::layout::Base;
use crate::input::number::Shortest;
use crate::models::ports::detections::{REASON, STATUS};
use crate::models::ports::record::Property;
use crate::scene::{Class, Detection, Reason, Slot};

/// The columns of the first release, whose order is kept. Every other property follows them.
const FIRST_COLUMNS: &str = "time,id,x,y,yaw,vx,vy,length,width,class,brake_lights,\
                             status,range,gap,azimuth,range_rate,visibility,reason";

/// The outputs `detections.*` of one sensor.
pub struct ListReader {
    list: Bank,
    detections: Records<Detection>,
    statuses: Vec<bank::Slot>,
    reasons: Vec<bank::Slot>,
    clock: Bank,
    sample_count: bank::Slot,
    measurement_time: bank::Slot,
}

impl ListReader {
    /// Refuses an FMU that is not an object sensor.
    pub fn new(fmu: &Description) -> Result<Self> {
        Self::under(fmu, "")
    }

    /// For the list whose variables' names begin with `prefix`, as those of a rig's member do.
    pub fn under(fmu: &Description, prefix: &str) -> Result<Self> {
        let named = |name: &str| format!("{prefix}{name}");
        let length = fmu.array(&named("detections.x")).len().max(1);
        let mut list = Bank::default();
        let mut clock = Bank::default();
        Ok(Self {
            detections: Records::list(fmu, prefix, &mut list, length)?,
            statuses: add_array(fmu, &mut list, &named(STATUS.name()), Base::Integer, length)?,
            reasons: add_array(fmu, &mut list, &named(REASON.name()), Base::Integer, length)?,
            sample_count: add(fmu, &mut clock, &named("sampleCount"), Base::Integer)?,
            measurement_time: add(fmu, &mut clock, &named("measurementTime"), Base::Real)?,
            list,
            clock,
        })
    }

    /// Those that this sensor reports.
    pub fn properties(&self) -> Vec<&'static Property<Detection>> {
        self.detections.properties().collect()
    }

    /// The number of the sample now shown, and when it was measured.
    pub fn sample(&mut self, instance: &mut Instance) -> Called<(i32, f64)> {
        self.clock.get(instance)?;
        let number = self.clock.number(self.sample_count) as i32;
        Ok((number, self.clock.number(self.measurement_time)))
    }

    /// Gets the list from the instance.
    pub fn fetch(&mut self, instance: &mut Instance) -> Called {
        self.list.get(instance)
    }

    /// The slots of the list last fetched that hold a detection or a reason, in order.
    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        (0..self.statuses.len()).filter_map(|index| {
            let is_detected = self.list.number(self.statuses[index]) != 0.0;
            let reason = Reason::from_code(self.list.number(self.reasons[index]) as i32);
            (is_detected || reason != Reason::None).then(|| Slot {
                index,
                detection: is_detected.then(|| self.detections.read(&self.list, index)),
                reason,
            })
        })
    }
}

enum Column {
    Time,
    /// As the recording spells it.
    Id,
    /// By name.
    Class,
    Reason,
    Number(&'static Property<Detection>),
}

pub struct ListWriter<W: Write> {
    table: csv::Writer<W>,
    columns: Vec<Column>,
    cell: String,
}

impl<W: Write> ListWriter<W> {
    /// Writes the header. `properties` are those that the sensor reports.
    pub fn new(out: W, properties: &[&'static Property<Detection>]) -> Result<Self> {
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
        let (headings, columns): (Vec<_>, _) = columns.into_iter().unzip();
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
