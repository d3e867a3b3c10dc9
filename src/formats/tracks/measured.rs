//! Reads a track table that is a sensor's object list. Its rows need no ids, and stand as they are:
//! nothing is derived from the motion, or carried from row to row.

use std::f64::consts::TAU;
use std::path::Path;

use super::ids::Labels;
use super::meta::Meta;
use super::reader::{Origin, Reader};
use crate::formats::field::Field;
use crate::formats::options::ReadOptions;
use crate::geometry::direction;
use crate::input::InputError;
use crate::scene::Object;

/// One row. What the table lacks reads 0.
pub struct Measurement {
    pub time: f64,
    /// None if it holds NaN, infinity or a negative size. Its id numbers the table's labels.
    pub object: Option<Object>,
    pub z: f64,
}

/// The columns that a table has beside `time`, `x` and `y`.
pub struct Given {
    pub id: bool,
    pub yaw: bool,
    pub velocity: bool,
    pub size: bool,
    pub class: bool,
    /// What the user should know of how the table is read.
    pub notes: Vec<String>,
}

/// Hands each row to `consume`, in the order of the file.
pub fn read(
    path: &Path,
    options: &ReadOptions,
    mut consume: impl FnMut(Measurement) -> Result<(), InputError>,
) -> Result<Given, InputError> {
    let meta = Meta::beside(path)?;
    let mut reader = Reader::open(Origin::of(path, options)?, options, &meta, false)?;
    let mut labels = Labels::default();
    let mut has_ids = true;
    let mut rows = 0;
    let mut beyond_a_turn = 0;
    // More ids than a table may have are row numbers, and tell nothing.
    let convention = reader.columns.convention;
    while let Some(mut record) = reader.next(|label| {
        let track = labels.add(label).ok().filter(|_| !label.is_empty());
        has_ids &= track.is_some();
        Ok(track.unwrap_or(0))
    })? {
        rows += 1;
        let pose = &mut record.object.pose;
        beyond_a_turn +=
            usize::from(record.given.yaw && convention.written_yaw(pose.yaw).abs() > TAU + 0.1);
        pose.position -= direction(pose.yaw) * convention.reference.ahead(record.object.length);
        consume(Measurement {
            time: record.time,
            object: record.is_sound.then_some(Object {
                id: record.track as i64,
                ..record.object
            }),
            z: Some(record.heights.z)
                .filter(|z| z.is_finite())
                .unwrap_or(0.0),
        })?;
    }
    let notes = reader.notes();
    let columns = reader.columns;
    if rows == 0 {
        return Err(InputError::new("the table has no rows"));
    }
    if columns.lacks_unit(Field::Yaw) && 100 * beyond_a_turn > rows {
        return Err(InputError::new(
            "yaw has no unit, and goes beyond a full turn as degrees do; write [deg] or [rad] after the column's name",
        ));
    }
    let has = |field| columns.get(field).is_some();
    Ok(Given {
        id: has_ids,
        yaw: has(Field::Yaw),
        velocity: (has(Field::Vx) && has(Field::Vy)) || (has(Field::Speed) && has(Field::Yaw)),
        size: has(Field::Length) || has(Field::Width),
        class: has(Field::Class)
            || columns.osi_types.is_some()
            || meta.tracks.values().any(|about| about.class.is_some()),
        notes,
    })
}
