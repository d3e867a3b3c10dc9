//! Decides which column of a table holds which field, and in which unit.

use super::layout::{Layout, Peculiarity, SUMO_PERSONS};
use crate::formats::convention::{Axes, Convention};
use crate::formats::field::{Field, Mapping};
use crate::formats::options::{ReadOptions, quoted};
use crate::input::InputError;
use crate::input::number::Shortest;
use crate::input::table::{Column, Heading, Row, Table};
use crate::input::text::excerpt;
use crate::input::units::{self, Scale};
use crate::scene::Class;

/// A note lists at most this many columns.
const LISTED_COLUMNS: usize = 12;
/// The fields that no table has in two different units.
const PAIRS: [[Field; 2]; 4] = [
    [Field::X, Field::Y],
    [Field::Vx, Field::Vy],
    [Field::Length, Field::Width],
    [Field::Pitch, Field::Roll],
];

pub(super) struct Columns {
    pub time: Column,
    /// A sensor's object list may do without.
    pub id: Option<Column>,
    pub x: Column,
    pub y: Column,
    /// For each of [`Field::ALL`].
    all: Vec<Option<Found>>,
    /// The name of each of the table's columns, without its unit.
    headers: Vec<String>,
    layout: Option<&'static Layout>,
    /// The user's, or else the data set's.
    pub convention: Convention,
    /// What the data set's names for classes mean.
    pub class_names: &'static [(&'static str, Class)],
    /// Whether the road runs along y, as far as `direction` does not say otherwise.
    pub is_along_y: bool,
    /// The column that says which way an object's carriageway runs.
    pub direction: Option<Column>,
    /// The column that names the vehicle in which one of SUMO's persons rides.
    ride: Option<Column>,
    /// The column that tells apart the recordings in one file.
    pub case: Option<Column>,
    /// OSI's types of moving objects and of vehicles, if they stand for the class.
    pub osi_types: Option<[Option<Column>; 2]>,
    /// What the user should know of how the table is read.
    pub notes: Vec<String>,
}

#[derive(Clone, Copy)]
struct Found {
    column: Column,
    /// Whether anyone has stated its unit.
    has_unit: bool,
    /// What its numbers are multiplied by.
    scale: f64,
    /// In hertz, if the column counts frames.
    rate: Option<f64>,
}

struct Search<'a> {
    table: &'a Table<'a>,
    mappings: &'a [Mapping],
    layout: Option<&'static Layout>,
    frame_rate: Option<f64>,
}

impl Columns {
    /// `frame_rate` takes the place of the one that a data set usually has.
    pub fn find(
        table: &Table,
        layout: Option<&'static Layout>,
        options: &ReadOptions,
        frame_rate: Option<f64>,
        needs_ids: bool,
    ) -> Result<Self, InputError> {
        let search = Search {
            table,
            mappings: &options.columns,
            layout,
            frame_rate,
        };
        let all = Field::ALL.iter().map(|&(field, ..)| search.find(field));
        let mut all = all.collect::<Result<Vec<_>, _>>()?;
        // In a picture from above, `height` is a width or a length.
        let index = |field: Field| all[field as usize].map(|found| found.column.index);
        if [Field::Length, Field::Width]
            .map(index)
            .contains(&index(Field::Height))
        {
            all[Field::Height as usize] = None;
        }
        let required = |field: Field| {
            let found = all[field as usize].ok_or_else(|| {
                let (mut error, name) = (table.lacks(field.name()), field.name());
                error.cause += &format!(". Rename a column, or give --column {name}=HEADER");
                error
            });
            found.map(|found| found.column)
        };
        let usual = layout.map(|layout| layout.convention).unwrap_or_default();
        let mut columns = Self {
            time: required(Field::Time)?,
            id: if needs_ids {
                Some(required(Field::Id)?)
            } else {
                required(Field::Id).ok()
            },
            x: required(Field::X)?,
            y: required(Field::Y)?,
            all,
            headers: table.headings().iter().map(|it| it.name.clone()).collect(),
            layout,
            convention: Convention {
                axes: options.axes.unwrap_or(usual.axes),
                angles: options.angles.unwrap_or(usual.angles),
                yaw_offset: options.yaw_offset,
                reference: options.reference.unwrap_or(usual.reference),
            },
            class_names: layout.map_or(&[], |layout| layout.classes),
            is_along_y: false,
            direction: None,
            ride: None,
            case: table
                .optional("case_id")?
                .or(table.optional("recordingId")?),
            osi_types: None,
            notes: Vec::new(),
        };
        if columns.has(Peculiarity::OsiTypes) && search.mapping(Field::Class).is_none() {
            columns.osi_types = Some([table.optional("type")?, table.optional("subtype")?]);
        }
        if columns.has(Peculiarity::RoadAlongY) {
            columns.case = table.optional("Location")?;
            columns.is_along_y = table.headings()[columns.x.index].is("Local_X");
            columns.direction = table.optional("Direction")?.filter(|_| columns.is_along_y);
        } else if columns.has(Peculiarity::ImageCorner) {
            columns.direction = table.optional("drivingDirection")?;
        } else if columns.is_of_persons() {
            columns.ride = table.optional("person_vehicle")?;
        }
        if !options.is_unchecked {
            columns.refuse_half_pairs(table)?;
        }
        columns.notes.extend(match layout {
            Some(layout) => Some(columns.describe(layout)),
            None => columns.describe_unread(table),
        });
        Ok(columns)
    }

    pub fn get(&self, field: Field) -> Option<Column> {
        self.all[field as usize].map(|found| found.column)
    }

    /// Whether the table has the field, and it is only assumed to be in SI units.
    pub fn lacks_unit(&self, field: Field) -> bool {
        self.all[field as usize].is_some_and(|found| !found.has_unit)
    }

    pub fn has(&self, peculiarity: Peculiarity) -> bool {
        (self.layout).is_some_and(|layout| layout.peculiarity == Some(peculiarity))
    }

    pub fn is_of_persons(&self) -> bool {
        (self.layout).is_some_and(|layout| layout.marks == SUMO_PERSONS.marks)
    }

    pub fn has_usual_axes(&self) -> bool {
        self.layout.is_none() && self.convention.axes == Axes::RightHanded
    }

    /// Whether the row is about an object that is on the road by itself.
    pub fn has_object_in(&self, row: &Row) -> bool {
        let is_filled = |column| row.filled(column).is_some();
        [Some(self.x), Some(self.y), self.id]
            .into_iter()
            .any(is_filled)
            && !is_filled(self.ride)
    }

    /// What the field's numbers are multiplied by.
    pub fn scale(&self, field: Field) -> f64 {
        self.all[field as usize].map_or(1.0, |found| found.scale)
    }

    pub fn counts_frames(&self) -> bool {
        self.all[Field::Time as usize].is_some_and(|time| time.rate.is_some())
    }

    pub fn header(&self, field: Field) -> Option<&str> {
        Some(&self.headers[self.get(field)?.index])
    }

    /// The flag that has `field` read from `header`.
    pub fn flag(field: Field, header: &str) -> String {
        format!("--column {}", quoted(&format!("{}={header}", field.name())))
    }

    /// The flags that have those of the fields that the table has read in `unit`.
    pub fn advise_unit(&self, fields: &[Field], unit: &str) -> String {
        let flag = |&field: &Field| {
            Some(Self::flag(
                field,
                &format!("{} [{unit}]", self.header(field)?),
            ))
        };
        Vec::from_iter(fields.iter().filter_map(flag)).join(" ")
    }

    /// The flags that leave them unread.
    pub fn advise_omission(&self, fields: &[Field]) -> String {
        let flag = |&field: &Field| self.get(field).map(|_| Self::flag(field, ""));
        Vec::from_iter(fields.iter().filter_map(flag)).join(" ")
    }

    /// Refuses a table that would have one of a pair converted, and the other not.
    fn refuse_half_pairs(&self, table: &Table) -> Result<(), InputError> {
        for [stated, bare] in PAIRS.into_iter().flat_map(|[a, b]| [[a, b], [b, a]]) {
            let scale = self.scale(stated);
            if self.lacks_unit(bare) && scale != 1.0 {
                let unit = units::with_size(scale, stated.unit()).unwrap_or(stated.unit());
                return Err(table.refuse(format!(
                    "{} is in {unit}, but {} has no unit, and would be read in {}; state its unit, as in {}",
                    stated.name(),
                    bare.name(),
                    bare.unit(),
                    self.advise_unit(&[bare], unit)
                )));
            }
        }
        Ok(())
    }

    fn describe(&self, layout: &Layout) -> String {
        let mut note = format!("the columns are those of {}", layout.name);
        if let Some(rate) = self.all[Field::Time as usize].and_then(|time| time.rate) {
            note += &format!(", at {} frames a second", Shortest(rate));
        }
        note + match layout.peculiarity {
            Some(Peculiarity::ImageCorner) => {
                "; the box's corner becomes its centre, and y is turned to point up"
            }
            Some(Peculiarity::RoadAlongY) => {
                "; feet become metres, and the front of the box its centre"
            }
            Some(Peculiarity::Sumo) => {
                "; compass degrees become the yaw, and the front of the box its centre. A vehicle is 5 m by 1.8 m, unless the table or --size says otherwise"
            }
            _ => "",
        }
    }

    /// A column that is not read may be a misspelt one that is missed.
    fn describe_unread(&self, table: &Table) -> Option<String> {
        let wanted = [
            Field::Yaw,
            Field::Vx,
            Field::Vy,
            Field::Length,
            Field::Width,
            Field::Class,
        ];
        let missing = wanted
            .into_iter()
            .filter(|&field| self.get(field).is_none());
        let missing: Vec<_> = missing.map(Field::name).collect();
        let is_read = |index| self.all.iter().flatten().any(|it| it.column.index == index);
        let unread: Vec<_> = (table.headings().iter().enumerate())
            .filter(|&(index, heading)| !is_read(index) && !heading.text.is_empty())
            .map(|(_, heading)| format!("`{}`", excerpt(&heading.text)))
            .take(LISTED_COLUMNS)
            .collect();
        (!missing.is_empty() && !unread.is_empty()).then(|| {
            let (missing, unread) = (missing.join(", "), unread.join(", "));
            format!("the table has no column for {missing}; it has {unread}, which nothing reads")
        })
    }
}

impl Search<'_> {
    fn mapping(&self, field: Field) -> Option<&Mapping> {
        self.mappings.iter().rfind(|given| given.field == field)
    }

    fn find(&self, field: Field) -> Result<Option<Found>, InputError> {
        if let Some(mapping) = self.mapping(field) {
            return self.mapped(mapping);
        }
        // A speed that is not asked for would change how a table has always been read.
        let own = field.names().iter().filter(|_| field != Field::Speed);
        let mut names: Vec<_> = own.copied().collect();
        // A clock is better than a count of frames.
        let place = usize::from(field == Field::Time);
        names.splice(place..place, self.in_layout(field).map(|(name, _)| name));
        for name in names {
            if let Some(column) = self.table.optional(name)? {
                return self.with_unit(field, column, None).map(Some);
            }
        }
        Ok(None)
    }

    /// The data set's columns for a field, with their units.
    fn in_layout(&self, field: Field) -> impl Iterator<Item = (&'static str, &'static str)> {
        let all = self.layout.into_iter().flat_map(|layout| layout.columns);
        all.filter(move |entry| entry.0 == field)
            .map(|entry| (entry.1, entry.2))
    }

    fn mapped(&self, Mapping { field, header }: &Mapping) -> Result<Option<Found>, InputError> {
        if header.is_empty() {
            return Ok(None);
        }
        let given = Heading::new(header);
        let (column, unit) = match (self.table.optional(header)?, &given.unit) {
            (Some(column), _) => (column, None),
            (None, Some(unit)) if !given.is_suffix => {
                (self.table.required(&given.name)?, Some(unit))
            }
            _ => return Err(self.table.lacks(header)),
        };
        self.with_unit(*field, column, unit.map(String::as_str))
            .map(Some)
    }

    /// The user's unit goes before the heading's, and that before the data set's.
    fn with_unit(
        &self,
        field: Field,
        column: Column,
        given: Option<&str>,
    ) -> Result<Found, InputError> {
        let heading = &self.table.headings()[column.index];
        let found = |scale: Scale, has_unit, rate| Found {
            scale: scale.apply(1.0),
            column: column.converted(scale, field.unit()),
            has_unit,
            rate,
        };
        if field.unit().is_empty() {
            return Ok(found(Scale::ONE, true, None));
        }
        if given.is_none()
            && let Some(scale) = self.table.scale(column, field.unit())?
        {
            return Ok(found(scale, true, None));
        }
        let usual = self.in_layout(field).find(|(name, _)| heading.is(name));
        let counts_frames = field == Field::Time && heading.text.to_lowercase().contains("frame");
        let name = excerpt(&heading.text);
        let Some(unit) = given.or(usual.map(|(_, unit)| unit)) else {
            if counts_frames {
                return Err(self.table.refuse(format!(
                    "`{name}` seems to count frames; give their rate, as in --column 'time={name} [25 Hz]'"
                )));
            }
            return Ok(found(Scale::ONE, false, None));
        };
        let rate = units::quantity(unit, "1/s").ok();
        if let Some(rate) = rate.filter(|&rate| field == Field::Time && rate > 0.0) {
            let rate = self.frame_rate.filter(|_| given.is_none()).unwrap_or(rate);
            return Ok(found(Scale::over(rate), true, Some(rate)));
        }
        let scale = units::conversion(unit, field.unit()).map_err(|expected| {
            InputError::new(format!(
                "the unit of `{name}` is `{unit}`; expected {expected}"
            ))
        })?;
        Ok(found(scale, true, None))
    }
}
