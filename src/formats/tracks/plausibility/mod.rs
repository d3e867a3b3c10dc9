//! Holds a table against its own motion, to notice a unit or a convention that is not the assumed one.
//!
//! A table is refused only where one cause explains most of what its objects do. Any other
//! disagreement gets a note, since a made-up scene may well have one.

mod finding;
mod heights;
mod legs;
mod pace;
mod sizes;
mod yaw;

use finding::Finding;
use heights::HeightEvidence;
use legs::Legs;
pub(super) use legs::Stride;
use pace::Clock;
use sizes::Sizes;

use super::columns::Columns;
use super::record::Record;
use crate::input::InputError;

#[derive(Debug, Default)]
pub(super) struct Evidence {
    legs: Legs,
    clock: Clock,
    sizes: Sizes,
    heights: HeightEvidence,
    /// The track that carries the sensor, if one does.
    pub carrier: Option<usize>,
}

impl Evidence {
    /// Takes the next record of the object whose `stride` this is.
    pub fn add(&mut self, record: &Record, stride: &mut Stride) {
        self.heights.add(&record.heights);
        self.clock.add(record.time, stride.last_time());
        if stride.last_time().is_none() {
            self.sizes.add(&record.object);
        }
        self.legs.extend(stride.advance(record));
    }

    /// To be called for each object after the table's last record.
    pub fn finish(&mut self, stride: &Stride) {
        self.legs.extend(stride.remainder());
    }

    /// Refuses what is plainly misread, unless the table `is_unchecked`, and gives notes on what may be.
    pub fn judge(&self, columns: &Columns, is_unchecked: bool) -> Result<Vec<String>, InputError> {
        let legs = self.legs.all();
        let findings = [
            pace::judge(&legs, &self.clock, self.carrier, columns),
            self.sizes.judge(columns),
            yaw::judge(&legs, self.carrier, columns),
        ];
        let mut faults = Vec::new();
        let mut notes = Vec::new();
        for finding in findings.into_iter().flatten() {
            match finding {
                Finding::Fault(words) if !is_unchecked => faults.push(words),
                Finding::Fault(words) | Finding::Doubt(words) => notes.push(words),
            }
        }
        if !faults.is_empty() {
            let faults = faults.join(". Also, ");
            let cause = format!("{faults}. If the table is right as it is, give --unchecked");
            return Err(InputError::new(cause));
        }
        self.heights.judge(columns, &mut notes);
        Ok(notes)
    }
}
