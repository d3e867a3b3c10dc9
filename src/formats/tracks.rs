//! Track tables: a row for each object at each time.

use std::collections::BTreeMap;

use super::motion::{self, Given};
use crate::geometry::{Pose, Vector};
use crate::input::InputError;
use crate::input::table::{Column, Row, Table};
use crate::scene::{BrakeLights, Class, Ego, Object};

/// Ids that are not 32-bit integers are numbered from here, passing over those that the table uses.
const FIRST_SUBSTITUTE_ID: i64 = 1_000_000_000;

/// One row of a track table.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub time: f64,
    pub object: Object,
    pub(super) given: Given,
}

/// The objects at one time, as the ego meets them.
pub struct Frame<'a> {
    pub time: f64,
    pub ego: Ego,
    /// With the ego's own row.
    pub records: &'a [Record],
}

#[derive(Debug)]
pub struct Recording {
    /// Ordered by time, and otherwise as in the table.
    records: Vec<Record>,
    /// The table's spelling of each id.
    labels: BTreeMap<i64, String>,
    /// What the table lacked and was derived.
    pub derived: Vec<&'static str>,
}

impl Recording {
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let mut table = Table::new(text)?;
        let columns = Columns::find(&table)?;
        let (mut records, mut places) = (Vec::new(), BTreeMap::<String, usize>::new());
        while let Some(row) = table.next_row()? {
            let label = match row.text(columns.id) {
                "" => return Err(row.refuse(columns.id, "a number or a name")),
                label => label,
            };
            let next = places.len();
            let place = places
                .get(label)
                .copied()
                .unwrap_or_else(|| *places.entry(label.to_owned()).or_insert(next));
            records.push(columns.read(&row, place as i64)?);
        }
        if records.is_empty() {
            return Err(InputError::new("the table has no rows"));
        }
        let (ids, labels) = assign_ids(places);
        for record in &mut records {
            record.object.id = ids[record.object.id as usize];
        }
        records.sort_by(|a, b| a.time.total_cmp(&b.time));
        let derived = motion::complete(&mut records);
        Ok(Self {
            records,
            labels,
            derived,
        })
    }

    /// Ordered by time.
    pub fn records(&self) -> &[Record] {
        &self.records
    }

    pub fn labels(&self) -> impl Iterator<Item = &str> {
        self.labels.values().map(String::as_str)
    }

    pub fn label(&self, id: i64) -> Option<&str> {
        self.labels.get(&id).map(String::as_str)
    }

    pub fn id(&self, label: &str) -> Option<i64> {
        let spelt = self.labels.iter().find(|(_, known)| *known == label);
        spelt
            .map(|(&id, _)| id)
            .or(integer(label).filter(|id| self.labels.contains_key(id)))
    }

    /// The number of distinct times.
    pub fn time_count(&self) -> usize {
        self.moments().count()
    }

    /// The times at which `ego` has a row. The vehicle frame is at that row's position.
    pub fn frames(&self, ego: i64) -> Vec<Frame<'_>> {
        let own = |records| {
            Some((
                records,
                <[Record]>::iter(records).find(|record| record.object.id == ego)?,
            ))
        };
        let (moments, track): (Vec<&[Record]>, Vec<&Record>) =
            self.moments().filter_map(own).unzip();
        let frame = |index: usize| {
            let Object { pose, velocity, .. } = track[index].object;
            Frame {
                time: track[index].time,
                ego: Ego {
                    id: Some(ego),
                    pose,
                    velocity: pose.axes().vector_to_local(velocity),
                    yaw_rate: motion::yaw_rate(&track, index),
                },
                records: moments[index],
            }
        };
        (0..track.len()).map(frame).collect()
    }

    fn moments(&self) -> impl Iterator<Item = &[Record]> {
        self.records.chunk_by(|a, b| a.time == b.time)
    }
}

/// The 32-bit integer that a label spells, as `7` and `7.0` do.
fn integer(label: &str) -> Option<i64> {
    let digits = label.strip_suffix(".0").unwrap_or(label);
    let id = digits
        .parse::<i32>()
        .ok()
        .filter(|id| id.to_string() == digits)?;
    Some(id.into())
}

/// The id for each place in the order of first appearance, and the label for each id.
fn assign_ids(places: BTreeMap<String, usize>) -> (Vec<i64>, BTreeMap<i64, String>) {
    let (mut ids, mut labels) = (vec![0; places.len()], BTreeMap::new());
    let (numbers, names): (Vec<_>, Vec<_>) = places
        .into_iter()
        .partition(|(label, _)| integer(label).is_some());
    let mut substitutes = FIRST_SUBSTITUTE_ID..;
    for (label, place) in numbers.into_iter().chain(names) {
        let id = integer(&label).or_else(|| substitutes.find(|id| !labels.contains_key(id)));
        ids[place] = id.unwrap_or_default();
        labels.entry(ids[place]).or_insert(label);
    }
    (ids, labels)
}

struct Columns {
    time: Column,
    id: Column,
    x: Column,
    y: Column,
    yaw: Option<Column>,
    vx: Option<Column>,
    vy: Option<Column>,
    length: Option<Column>,
    width: Option<Column>,
    class: Option<Column>,
    brake_lights: Option<Column>,
}

impl Columns {
    fn find(table: &Table) -> Result<Self, InputError> {
        Ok(Self {
            time: table.required("time")?,
            id: table.required("id")?,
            x: table.required("x")?,
            y: table.required("y")?,
            yaw: table.optional("yaw")?,
            vx: table.optional("vx")?,
            vy: table.optional("vy")?,
            length: table.optional("length")?,
            width: table.optional("width")?,
            class: table.optional("class")?,
            brake_lights: table.optional("brake_lights")?,
        })
    }

    fn read(&self, row: &Row, id: i64) -> Result<Record, InputError> {
        let optional = |column| {
            row.filled(column)
                .map(|column| row.number(column))
                .transpose()
        };
        let (yaw, vx, vy) = (optional(self.yaw)?, optional(self.vx)?, optional(self.vy)?);
        let object = Object {
            id,
            pose: Pose::new(row.number(self.x)?, row.number(self.y)?, yaw.unwrap_or(0.0)),
            length: optional(self.length)?.unwrap_or(0.0),
            width: optional(self.width)?.unwrap_or(0.0),
            velocity: Vector::new(vx.unwrap_or(0.0), vy.unwrap_or(0.0)),
            class: coded(row, self.class, &Class::NAMED)?,
            brake_lights: coded(row, self.brake_lights, &BrakeLights::NAMED)?,
        };
        Ok(Record {
            // Adding zero makes −0 sort with 0.
            time: row.finite_number(self.time)? + 0.0,
            object,
            given: Given {
                yaw: yaw.is_some(),
                velocity: [vx.is_some(), vy.is_some()],
            },
        })
    }
}

/// A cell that holds one of the names in `named`, or its code: its index there.
fn coded<T: Copy + Default>(
    row: &Row,
    column: Option<Column>,
    named: &[(T, &str)],
) -> Result<T, InputError> {
    let Some(column) = row.filled(column) else {
        return Ok(T::default());
    };
    let cell = row.text(column);
    let by_code = integer(cell).and_then(|code| named.get(usize::try_from(code).ok()?));
    let found = by_code.or_else(|| {
        named
            .iter()
            .find(|(_, name)| name.eq_ignore_ascii_case(cell))
    });
    found.map(|&(value, _)| value).ok_or_else(|| {
        let names: Vec<_> = named.iter().map(|&(_, name)| name).collect();
        row.refuse(
            column,
            &format!("{}, or 0 to {}", names.join(", "), named.len() - 1),
        )
    })
}
