//! Reads the rows of a track table as they stand.

use std::io::Read;

use super::columns::Columns;
use super::heights::Heights;
use super::ids::label;
use super::layout::{self, Field, Mapping, Peculiarity};
use super::meta::Meta;
use super::record::{Given, Record};
use super::words;
use crate::formats::osi::body::Kind;
use crate::geometry::{Pose, Vector};
use crate::input::InputError;
use crate::input::number::whole_number;
use crate::input::table::{Column, Heading, Row, Table};
use crate::scene::{Class, Object};

pub(super) struct Reader<'a> {
    table: Table<'a>,
    pub columns: Columns,
    meta: &'a Meta,
    needs_ids: bool,
    /// The recording that the first row belongs to.
    case: Option<String>,
}

impl<'a> Reader<'a> {
    pub fn new(
        source: impl Read + 'a,
        mappings: &[Mapping],
        meta: &'a Meta,
    ) -> Result<Self, InputError> {
        Self::open(source, mappings, meta, true)
    }

    /// Unless it `needs_ids`, a table without that column gives every row an empty label.
    pub fn open(
        source: impl Read + 'a,
        mappings: &[Mapping],
        meta: &'a Meta,
        needs_ids: bool,
    ) -> Result<Self, InputError> {
        let mapped: Vec<_> = mappings.iter().map(|it| Heading::new(&it.header)).collect();
        let table = Table::new(source, |heading| {
            let is_mapped = mapped.iter().any(|given| heading.is(&given.name));
            !heading.text.is_empty() && (is_mapped || layout::is_known(heading))
        })?;
        Ok(Self {
            columns: Columns::find(&table, mappings, meta.frame_rate, needs_ids)?,
            needs_ids,
            table,
            meta,
            case: None,
        })
    }

    /// The next record, with no id yet. `track_of` gives the index of a label's track.
    pub fn next(
        &mut self,
        track_of: impl FnOnce(&str) -> Result<usize, InputError>,
    ) -> Result<Option<Record>, InputError> {
        let (Some(row), columns) = (self.table.next_row()?, &self.columns) else {
            return Ok(None);
        };
        if let Some(column) = columns.case {
            let case = self.case.get_or_insert_with(|| row.text(column).to_owned());
            if case != row.text(column) {
                let expected = format!("`{case}`, since a table holds one recording");
                return Err(row.refuse(column, &expected));
            }
        }
        let label = label(columns.id.map_or("", |column| row.text(column)));
        if let Some(column) = columns.id.filter(|_| self.needs_ids && label.is_empty()) {
            return Err(row.refuse(column, "a number or a name"));
        }
        let mut record = read(&row, columns, track_of(&label)?)?;
        if !record.given.class
            && let Some(&class) = self.meta.classes.get(&*label)
        {
            (record.object.class, record.given.class) = (class, true);
        }
        Ok(Some(record))
    }
}

fn read(row: &Row, columns: &Columns, track: usize) -> Result<Record, InputError> {
    let optional = |field| {
        let column = row.filled(columns.get(field));
        column.map(|column| row.number(column)).transpose()
    };
    // Adding zero makes −0 sort with 0.
    let time = row.finite_number(columns.time)? + 0.0;
    let x = row.number(columns.x)?;
    let y = row.number(columns.y)?;
    let yaw = optional(Field::Yaw)?;
    let vx = optional(Field::Vx)?;
    let vy = optional(Field::Vy)?;
    let length = optional(Field::Length)?;
    let width = optional(Field::Width)?;
    let class = match (row.filled(columns.get(Field::Class)), columns.osi_types) {
        (None, Some(types)) => Some(osi_class(row, types)?),
        (None, None) => None,
        (column, _) => Some(words::class(row, column)?),
    };
    let mut object = Object {
        id: 0,
        pose: Pose::new(x, y, yaw.unwrap_or(0.0)),
        length: length.unwrap_or(0.0),
        width: width.unwrap_or(0.0),
        velocity: Vector::new(vx.unwrap_or(0.0), vy.unwrap_or(0.0)),
        class: class.unwrap_or_default(),
        brake_lights: words::brake_lights(row, columns.get(Field::BrakeLights))?,
    };
    if columns.has(Peculiarity::ImageAxes) {
        object.pose.position = Vector::new(x + object.length / 2.0, -(y + object.width / 2.0));
        (object.pose.yaw, object.velocity.y) = (-object.pose.yaw, -object.velocity.y);
    }
    let or_blank = |field| optional(field).map(|value| value.unwrap_or(f64::NAN));
    let heights = Heights {
        z: or_blank(Field::Z)?,
        height: or_blank(Field::Height)?,
        pitch: or_blank(Field::Pitch)?,
        roll: or_blank(Field::Roll)?,
    };
    let has_size = object.length >= 0.0 && object.width >= 0.0;
    Ok(Record {
        time,
        object,
        heights,
        is_sound: object.is_usable() && has_size && heights.is_usable(),
        track,
        given: Given {
            yaw: yaw.is_some(),
            velocity: [vx.is_some(), vy.is_some()],
            length: length.is_some(),
            width: width.is_some(),
            class: class.is_some(),
        },
    })
}

fn osi_class(row: &Row, [moving, vehicle]: [Option<Column>; 2]) -> Result<Class, InputError> {
    let code = |column| match row.filled(column) {
        None => Ok(0),
        Some(column) => whole_number(row.text(column))
            .ok_or_else(|| row.refuse(column, "the number of an OSI type")),
    };
    let kind = Kind {
        code: code(moving)?,
        vehicle: code(vehicle)?,
        ..Kind::default()
    };
    Ok(kind.class())
}
