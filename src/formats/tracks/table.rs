//! A whole track table, from which its rows can be drawn in order of time.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::ids::{Ids, Labels};
use super::meta::Meta;
use super::motion;
use super::pauses::Pauses;
use super::reader::{Origin, Reader};
use super::record::{MAX_HELD_ROWS, Record, Records, TOLERANCE};
use super::survey::Survey;
use crate::formats::convention::Reference;
use crate::formats::options::ReadOptions;
use crate::input::InputError;

enum Store {
    File(PathBuf, Box<ReadOptions>, Meta),
    /// Ordered by time.
    Memory(Vec<Record>),
}

/// A table that has been read once from end to end, and found to be readable.
pub struct TrackTable {
    store: Store,
    reference: Reference,
    pub(super) ids: Ids,
    pub(super) survey: Survey,
    /// What the user should know of how it is read.
    pub notes: Vec<String>,
}

impl TrackTable {
    /// Holds the table in memory. `file` is where it came from, if it may have companions there.
    pub fn parse(
        text: &str,
        options: &ReadOptions,
        file: Option<&Path>,
    ) -> Result<Self, InputError> {
        let meta = file.map(Meta::beside).transpose()?.unwrap_or_default();
        Self::hold(
            Origin::Bytes(Box::new(text.as_bytes())),
            options,
            &meta,
            None,
        )
    }

    /// Of a regular file, or of the table that `options` hold. `carrier` is the label of the object that carries the sensor, if one does.
    pub(super) fn open(
        path: &Path,
        options: &ReadOptions,
        carrier: Option<&str>,
    ) -> Result<Self, InputError> {
        let meta = Meta::beside(path)?;
        let mut reader = Reader::new(Origin::of(path, options)?, options, &meta)?;
        let mut labels = Labels::default();
        if let Some(survey) = survey_file(&mut reader, &mut labels, carrier)? {
            let reference = reader.columns.convention.reference;
            let notes = notes(&survey, reader)?;
            return Ok(Self {
                store: Store::File(path.to_owned(), Box::new(options.clone()), meta),
                ids: Ids::new(labels),
                reference,
                survey,
                notes,
            });
        }
        Self::hold(Origin::of(path, options)?, options, &meta, carrier)
    }

    pub(super) fn hold(
        origin: Origin,
        options: &ReadOptions,
        meta: &Meta,
        carrier: Option<&str>,
    ) -> Result<Self, InputError> {
        let mut reader = Reader::new(origin, options, meta)?;
        let (mut labels, mut rows) = (Labels::default(), Vec::new());
        while let Some(record) = reader.next(|label| labels.add(label))? {
            if rows.len() == MAX_HELD_ROWS {
                return Err(InputError::new(format!(
                    "the table has too many rows; expected at most {MAX_HELD_ROWS}, \
                     unless sense reads it from a file that is ordered by time"
                )));
            }
            rows.push(record);
        }
        // This sorts keys, where a plain stable sort would take half as much memory again.
        rows.sort_by_cached_key(|record| sort_key(record.time));
        let mut survey = Survey::new(carrier.is_some());
        let carrier = carrier.and_then(|label| labels.track(label));
        for record in &rows {
            survey.add(record, Some(record.track) == carrier);
        }
        survey.finish();
        Ok(Self {
            reference: reader.columns.convention.reference,
            notes: notes(&survey, reader)?,
            store: Store::Memory(rows),
            ids: Ids::new(labels),
            survey,
        })
    }

    /// Ordered by time, with what they lack derived.
    pub fn records(&self) -> Result<Records<'_>, InputError> {
        Ok(motion::complete(
            self.rows()?,
            &self.survey.tracks,
            self.reference,
        ))
    }

    /// The pauses of all objects in words, unless there are none.
    pub fn describe_pauses(&self) -> Result<Option<String>, InputError> {
        let mut latest = FxHashMap::default();
        let mut pauses = Pauses::default();
        for row in self.rows()? {
            let row = row?;
            if row.is_sound
                && let Some(before) = latest.insert(row.track, row)
                && !self.survey.tracks[row.track].is_continuous(&before, &row)
            {
                pauses.add(&before, &row);
            }
        }
        Ok(pauses.describe(|id| self.ids.label(id)))
    }

    /// Ordered by time, with their ids, and otherwise as they stand.
    fn rows(&self) -> Result<Records<'_>, InputError> {
        let mut latest = vec![f64::NEG_INFINITY; self.ids.numbers.len()];
        let identify = move |mut record: Record| {
            record.object.id = self.ids.numbers[record.track];
            record.is_sound &= record.time > latest[record.track] + TOLERANCE;
            if record.is_sound {
                latest[record.track] = record.time;
            }
            record
        };
        Ok(match &self.store {
            Store::Memory(rows) => Box::new(rows.iter().copied().map(identify).map(Ok)),
            Store::File(path, options, meta) => {
                let (mut reader, mut identify) = (
                    Reader::new(Origin::of(path, options)?, options, meta)?,
                    identify,
                );
                let changed = || InputError::new("the file has changed while it was read");
                Box::new(std::iter::from_fn(move || {
                    let next =
                        reader.next(|label| self.ids.labels.track(label).ok_or_else(changed));
                    next.map(|record| record.map(&mut identify)).transpose()
                }))
            }
        })
    }
}

/// None if the rows are not ordered by time.
fn survey_file(
    reader: &mut Reader,
    labels: &mut Labels,
    carrier: Option<&str>,
) -> Result<Option<Survey>, InputError> {
    let (mut survey, mut is_carrier) = (Survey::new(carrier.is_some()), false);
    while let Some(record) = reader.next(|label| {
        is_carrier = Some(label) == carrier;
        labels.add(label)
    })? {
        if !survey.add(&record, is_carrier) || survey.rows_now() > MAX_HELD_ROWS {
            return Ok(None);
        }
    }
    survey.finish();
    Ok(Some(survey))
}

/// Integers in the order of the times.
fn sort_key(time: f64) -> i64 {
    let bits = time.to_bits().cast_signed();
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

fn notes(survey: &Survey, reader: Reader) -> Result<Vec<String>, InputError> {
    if survey.times == 0 {
        return Err(InputError::new("the table has no rows"));
    }
    let doubts = survey
        .evidence
        .judge(&reader.columns, reader.options.is_unchecked)?;
    let derived = match (survey.lacks_velocity, survey.lacks_yaw) {
        (true, true) => Some("velocity and yaw"),
        (true, false) => Some("velocity"),
        (false, true) => Some("yaw"),
        (false, false) => None,
    };
    let derived = derived.map(|what| format!("missing {what} derived from the motion"));
    let notes = reader.notes().into_iter();
    Ok(notes.chain(derived).chain(doubts).collect())
}
