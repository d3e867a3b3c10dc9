//! Decides which column of a table holds which field, and in which unit.

use super::layout::{Field, Layout, Mapping, Peculiarity};
use crate::input::InputError;
use crate::input::number::Shortest;
use crate::input::table::{Column, Heading, Table};
use crate::input::text::excerpt;
use crate::input::units::{self, Scale};

/// A note lists at most this many columns.
const LISTED_COLUMNS: usize = 12;

pub(super) struct Columns {
    pub time: Column,
    /// A sensor's object list may do without.
    pub id: Option<Column>,
    pub x: Column,
    pub y: Column,
    /// For each of [`Field::ALL`].
    all: Vec<Option<Found>>,
    layout: Option<&'static Layout>,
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
        mappings: &[Mapping],
        frame_rate: Option<f64>,
        needs_ids: bool,
    ) -> Result<Self, InputError> {
        let layout = Layout::of(table.headings());
        let search = Search {
            table,
            mappings,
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
                error.cause += &format!(". Rename a column, or give sense --column {name}=HEADER");
                error
            });
            found.map(|found| found.column)
        };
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
            layout,
            case: table
                .optional("case_id")?
                .or(table.optional("recordingId")?),
            osi_types: None,
            notes: Vec::new(),
        };
        if columns.has(Peculiarity::OsiTypes) && search.mapping(Field::Class).is_none() {
            columns.osi_types = Some([table.optional("type")?, table.optional("subtype")?]);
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

    fn describe(&self, layout: &Layout) -> String {
        let mut note = format!("the columns are those of {}", layout.name);
        if let Some(rate) = self.all[Field::Time as usize].and_then(|time| time.rate) {
            note += &format!(", at {} frames a second", Shortest(rate));
        }
        if self.has(Peculiarity::ImageAxes) {
            note += "; the box's corner becomes its centre, and y is turned to point up";
        }
        note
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
        let mut names = field.names().to_vec();
        if let Some((name, _)) = self.in_layout(field) {
            // A clock is better than a count of frames.
            names.insert(usize::from(field == Field::Time), name);
        }
        for name in names {
            if let Some(column) = self.table.optional(name)? {
                return self.with_unit(field, column, None).map(Some);
            }
        }
        Ok(None)
    }

    fn in_layout(&self, field: Field) -> Option<(&'static str, &'static str)> {
        let entry = self.layout?.columns.iter().find(|entry| entry.0 == field)?;
        Some((entry.1, entry.2))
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
        let found = |scale, has_unit, rate| Found {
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
        let usual = self.in_layout(field).filter(|(name, _)| heading.is(name));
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
