//! Reads the rows of a track table into our axes and units. It derives nothing from other rows.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;

use super::classes::Classes;
use super::columns::Columns;
use super::heights::Heights;
use super::ids::label;
use super::layout::{self, Peculiarity, SUMO_PERSON, SUMO_PERSONS, SUMO_VEHICLE};
use super::meta::Meta;
use super::record::{Facing, Given, Record};
use crate::formats::convention::Axes;
use crate::formats::field::Field;
use crate::formats::options::ReadOptions;
use crate::formats::osi::body::Kind;
use crate::geometry::{Pose, Vector, direction};
use crate::input::number::whole_number;
use crate::input::table::{Column, Heading, MemoryTable, Row, Table};
use crate::input::{InputError, compressed, text};
use crate::scene::{BrakeLights, Class, Object};

/// Where the rows come from.
pub(super) enum Origin<'a> {
    Bytes(Box<dyn Read + 'a>),
    Memory(&'a MemoryTable),
}

impl<'a> Origin<'a> {
    pub fn of(path: &Path, options: &'a ReadOptions) -> Result<Self, InputError> {
        Ok(match &options.in_memory {
            Some(table) => Self::Memory(table),
            None => Self::Bytes(Box::new(text::open(path)?)),
        })
    }
}

pub(super) struct Reader<'a> {
    table: Table<'a>,
    pub columns: Columns,
    /// Those of SUMO's persons, in a table that has its vehicles too.
    persons: Option<Columns>,
    classes: Classes,
    pub options: &'a ReadOptions,
    meta: &'a Meta,
    needs_ids: bool,
    /// The recording that the first row belongs to.
    case: Option<String>,
}

impl<'a> Reader<'a> {
    pub fn new(
        origin: Origin<'a>,
        options: &'a ReadOptions,
        meta: &'a Meta,
    ) -> Result<Self, InputError> {
        Self::open(origin, options, meta, true)
    }

    /// Unless it `needs_ids`, a table without that column gives every row an empty label.
    pub fn open(
        origin: Origin<'a>,
        options: &'a ReadOptions,
        meta: &'a Meta,
        needs_ids: bool,
    ) -> Result<Self, InputError> {
        let mapped = options.columns.iter().map(|it| Heading::new(&it.header));
        let mapped: Vec<_> = mapped.collect();
        let knows = |heading: &Heading| {
            let is_mapped = mapped.iter().any(|given| heading.is(&given.name));
            !heading.text.is_empty() && (is_mapped || layout::is_known(heading))
        };
        let mut table = match origin {
            Origin::Bytes(bytes) => {
                let text = compressed::unpack(bytes)?.bytes;
                Table::with_known_form(text, &knows, layout::missing_header)?
            }
            Origin::Memory(table) => Table::in_memory(table),
        };
        let layout = layout::Layout::of(table.headings());
        let columns = Columns::find(&table, layout, options, meta.frame_rate, needs_ids)?;
        table.skips_lone_cells = columns.has(Peculiarity::Sumo);
        let mut persons = None;
        if SUMO_PERSONS.fits(table.headings()) && !columns.is_of_persons() {
            let mut own = options.clone();
            own.columns.retain(|given| given.field == Field::Time);
            persons = Some(Columns::find(
                &table,
                Some(&SUMO_PERSONS),
                &own,
                None,
                true,
            )?);
        }
        Ok(Self {
            classes: Classes::new(&options.classes, columns.class_names),
            columns,
            persons,
            options,
            needs_ids,
            table,
            meta,
            case: None,
        })
    }

    /// What the user should know of how the rows so far were read.
    pub fn notes(&self) -> Vec<String> {
        let notes = self.columns.notes.iter().cloned();
        notes.chain(self.classes.describe_strange()).collect()
    }

    /// The next record, with no id yet. `track_of` gives the index of a label's track.
    pub fn next(
        &mut self,
        track_of: impl FnOnce(&str) -> Result<usize, InputError>,
    ) -> Result<Option<Record>, InputError> {
        while let Some(row) = self.table.next_row()? {
            let mut all = std::iter::once(&self.columns).chain(&self.persons);
            let Some(columns) = all.find(|columns| columns.has_object_in(&row)) else {
                // Simulators write a row with only a time for a step without objects.
                row.finite_number(self.columns.time)?;
                continue;
            };
            if let Some(column) = columns.case {
                let case = self.case.get_or_insert_with(|| row.text(column).to_owned());
                if case != row.text(column) {
                    let expected = format!("`{case}`, since a table holds one recording");
                    return Err(row.refuse(column, &expected));
                }
            }
            let mut label = label(columns.id.map_or("", |column| row.text(column)));
            if let Some(column) = columns.id.filter(|_| self.needs_ids && label.is_empty()) {
                return Err(row.refuse(column, "a number or a name"));
            }
            let about = self.meta.tracks.get(&*label);
            let written = row.filled(columns.get(Field::Class));
            let class = match (written, columns.osi_types) {
                (Some(column), _) => Some(self.classes.of(row.text(column))),
                (None, Some(types)) => Some(osi_class(&row, types)?),
                _ if columns.is_of_persons() => Some(Class::Pedestrian),
                _ => about.and_then(|about| Some(self.classes.of(about.class.as_ref()?))),
            };
            // SUMO counts its persons and its vehicles apart, and both from 0.
            let is_person = columns.has(Peculiarity::Sumo) && class == Some(Class::Pedestrian);
            if is_person && whole_number(&label).is_some() {
                label = Cow::Owned(format!("person_{label}"));
            }
            let mut record = read(&row, columns, class, self.options, track_of(&label)?)?;
            record.facing = facing(&row, columns).or(about.and_then(|about| about.facing));
            return Ok(Some(record));
        }
        Ok(None)
    }
}

fn read(
    row: &Row,
    columns: &Columns,
    class: Option<Class>,
    options: &ReadOptions,
    track: usize,
) -> Result<Record, InputError> {
    let optional = |field| {
        let column = row.filled(columns.get(field));
        column.map(|column| row.number(column)).transpose()
    };
    let convention = &columns.convention;
    let axes = convention.axes;
    // Adding zero makes −0 sort with 0.
    let time = row.finite_number(columns.time)? + 0.0;
    let mut position = Vector::new(row.number(columns.x)?, row.number(columns.y)?);
    let yaw = optional(Field::Yaw)?.map(|yaw| convention.yaw(yaw));
    let vx = optional(Field::Vx)?;
    let vy = optional(Field::Vy)?;
    let usual = usual_size(class.unwrap_or_default(), columns, options);
    let length = optional(Field::Length)?.or(usual[0]);
    let width = optional(Field::Width)?.or(usual[1]);
    if columns.has(Peculiarity::ImageCorner) {
        position += Vector::new(length.unwrap_or(0.0), width.unwrap_or(0.0)) / 2.0;
    }

    let mut velocity = axes.convert(Vector::new(vx.unwrap_or(0.0), vy.unwrap_or(0.0)));
    let mut has_velocity = [vx.is_some(), vy.is_some()];
    if axes == Axes::NorthEastDown {
        has_velocity.reverse();
    }
    let speed = optional(Field::Speed)?.filter(|_| has_velocity != [true; 2]);
    if let Some(speed) = speed {
        // Without a yaw it waits along x for the direction of motion.
        velocity = direction(yaw.unwrap_or(0.0)) * speed;
        has_velocity = [yaw.is_some(); 2];
    }
    let object = Object {
        id: 0,
        pose: Pose {
            position: axes.convert(position),
            yaw: yaw.unwrap_or(0.0),
        },
        length: length.unwrap_or(0.0),
        width: width.unwrap_or(0.0),
        velocity,
        class: class.unwrap_or_default(),
        brake_lights: brake_lights(row, columns.get(Field::BrakeLights))?,
    };
    let or_blank = |field| optional(field).map(|value| value.unwrap_or(f64::NAN));
    let heights = Heights {
        z: axes.convert_z(or_blank(Field::Z)?),
        height: or_blank(Field::Height)?,
        pitch: axes.convert_pitch(or_blank(Field::Pitch)?),
        roll: or_blank(Field::Roll)?,
    };
    let has_size = object.length >= 0.0 && object.width >= 0.0;
    Ok(Record {
        time,
        object,
        heights,
        is_sound: object.is_usable() && has_size && heights.is_usable(),
        track,
        facing: None,
        given: Given {
            yaw: yaw.is_some(),
            velocity: has_velocity,
            only_speed: speed.is_some() && yaw.is_none(),
            length: length.is_some(),
            width: width.is_some(),
            class: class.is_some(),
        },
    })
}

/// The length and the width of an object whose row gives none.
fn usual_size(class: Class, columns: &Columns, options: &ReadOptions) -> [Option<f64>; 2] {
    let given = options.sizes.iter().rfind(|entry| entry.0 == class);
    let given = given.map(|entry| entry.1);
    if columns.has(Peculiarity::Sumo) {
        let is_person = class == Class::Pedestrian;
        let usual = if is_person { SUMO_PERSON } else { SUMO_VEHICLE };
        return given.unwrap_or(usual).map(Some);
    }
    [(0, Field::Length), (1, Field::Width)]
        .map(|(place, field)| Some(given.filter(|_| columns.get(field).is_none())?[place]))
}

/// The way that the object's carriageway runs, if the row tells.
fn facing(row: &Row, columns: &Columns) -> Option<Facing> {
    let code = columns.direction.map(|column| row.text(column));
    if columns.is_along_y {
        Some(Facing::of_ngsim(code.unwrap_or_default()))
    } else {
        Facing::of_highd(code?)
    }
}

fn brake_lights(row: &Row, column: Option<Column>) -> Result<BrakeLights, InputError> {
    let Some(column) = row.filled(column) else {
        return Ok(BrakeLights::default());
    };
    let cell = row.text(column);
    let others = [(BrakeLights::Off, "false"), (BrakeLights::On, "true")];
    let mut named = BrakeLights::NAMED.iter().chain(&others);
    let by_name = named.find(|(_, name)| name.eq_ignore_ascii_case(cell));
    let by_code = || BrakeLights::NAMED.get(usize::try_from(whole_number(cell)?).ok()?);
    let state = by_name.or_else(by_code).map(|&(state, _)| state);
    state.ok_or_else(|| row.refuse(column, "unknown, off, on, or 0 to 2"))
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
