//! Track tables: a row for each object at each time. A file that is ordered by time is read again
//! for each use, so that its length costs no memory; any other table is held and sorted.

mod columns;
mod frames;
mod ids;
mod layout;
mod lookahead;
mod meta;
mod motion;
mod plausibility;
mod playback;
mod reader;
mod survey;
mod words;

use std::io::Read;
use std::path::{Path, PathBuf};

#[cfg(feature = "cli")]
pub use frames::{Frame, Frames};
use ids::{Ids, Labels};
pub use layout::Mapping;
use meta::Meta;
#[cfg(feature = "cli")]
pub use playback::{Observer, Playback};
use reader::{Given, Reader};
use survey::Survey;

use crate::input::{InputError, text};
use crate::scene::Object;

/// Times that differ by no more than this many seconds are one.
const TOLERANCE: f64 = 1e-6;
const MAX_HELD_ROWS: usize = 4_000_000;

/// One row of a track table.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub time: f64,
    pub object: Object,
    /// False if it holds NaN, infinity or a negative size, or repeats an id at one time.
    pub is_sound: bool,
    /// The index of its object.
    track: usize,
    given: Given,
}

pub type Records<'a> = Box<dyn Iterator<Item = Result<Record, InputError>> + 'a>;

enum Store {
    File(PathBuf, Vec<Mapping>, Meta),
    /// Ordered by time.
    Memory(Vec<Record>),
}

/// A table that has been read once from end to end, and found to be readable.
pub struct Recording {
    store: Store,
    ids: Ids,
    survey: Survey,
    /// What the user should know of how it is read.
    pub notes: Vec<String>,
}

impl Recording {
    pub fn parse(text: &str) -> Result<Self, InputError> {
        Self::hold(text.as_bytes(), &[], &Meta::default(), None)
    }

    /// `carrier` is the label of the object that carries the sensor, if one does.
    fn open(path: &Path, mappings: &[Mapping], carrier: Option<&str>) -> Result<Self, InputError> {
        let meta = Meta::beside(path)?;
        // A pipe can be read only once.
        if path.is_file() {
            let mut reader = Reader::new(text::open(path)?, mappings, &meta)?;
            let mut labels = Labels::default();
            if let Some(survey) = survey_file(&mut reader, &mut labels, carrier)? {
                let notes = notes(&survey, reader)?;
                return Ok(Self {
                    store: Store::File(path.to_owned(), mappings.to_vec(), meta),
                    ids: Ids::new(labels),
                    survey,
                    notes,
                });
            }
        }
        Self::hold(text::open(path)?, mappings, &meta, carrier)
    }

    fn hold(
        source: impl Read,
        mappings: &[Mapping],
        meta: &Meta,
        carrier: Option<&str>,
    ) -> Result<Self, InputError> {
        let mut reader = Reader::new(source, mappings, meta)?;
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
        survey.close_moment();
        Ok(Self {
            notes: notes(&survey, reader)?,
            store: Store::Memory(rows),
            ids: Ids::new(labels),
            survey,
        })
    }

    /// Ordered by time, with what they lack derived.
    pub fn records(&self) -> Result<Records<'_>, InputError> {
        let mut latest = vec![f64::NEG_INFINITY; self.ids.numbers.len()];
        let identify = move |mut record: Record| {
            record.object.id = self.ids.numbers[record.track];
            record.is_sound &= record.time > latest[record.track] + TOLERANCE;
            if record.is_sound {
                latest[record.track] = record.time;
            }
            record
        };
        let rows: Records = match &self.store {
            Store::Memory(rows) => Box::new(rows.iter().copied().map(identify).map(Ok)),
            Store::File(path, mappings, meta) => {
                let (mut reader, mut identify) =
                    (Reader::new(text::open(path)?, mappings, meta)?, identify);
                let changed = || InputError::new("the file has changed while it was read");
                Box::new(std::iter::from_fn(move || {
                    let next =
                        reader.next(|label| self.ids.labels.track(label).ok_or_else(changed));
                    next.map(|record| record.map(&mut identify)).transpose()
                }))
            }
        };
        Ok(motion::complete(rows, &self.survey.tracks))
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
    survey.close_moment();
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
    let doubts = survey.evidence.judge(&reader.columns)?;
    let derived = match (survey.lacks_velocity, survey.lacks_yaw) {
        (true, true) => Some("velocity and yaw"),
        (true, false) => Some("velocity"),
        (false, true) => Some("yaw"),
        (false, false) => None,
    };
    let derived = derived.map(|what| format!("missing {what} derived from the motion"));
    let notes = reader.columns.notes.into_iter();
    Ok(notes.chain(derived).chain(doubts).collect())
}
