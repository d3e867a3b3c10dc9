//! What the columns of a track table may be called: by this program, and in the public data sets.

use crate::input::names::suggest;
use crate::input::table::Heading;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Time,
    Id,
    X,
    Y,
    Yaw,
    Vx,
    Vy,
    Length,
    Width,
    Class,
    BrakeLights,
    Z,
    Height,
    Pitch,
    Roll,
}

impl Field {
    /// Each field with its unit, if it is a quantity, and its names, of which the first is its own.
    pub(super) const ALL: [(Self, &str, &[&str]); 15] = [
        (Self::Time, "s", &["time", "timestamp", "t"]),
        (Self::Id, "", &["id", "track_id", "object_id", "vehicle_id"]),
        (Self::X, "m", &["x"]),
        (Self::Y, "m", &["y"]),
        (Self::Yaw, "rad", &["yaw", "psi"]),
        (Self::Vx, "m/s", &["vx"]),
        (Self::Vy, "m/s", &["vy"]),
        (Self::Length, "m", &["length"]),
        (Self::Width, "m", &["width"]),
        (Self::Class, "", &["class", "agent_type"]),
        (Self::BrakeLights, "", &["brake_lights"]),
        (Self::Z, "m", &["z"]),
        (Self::Height, "m", &["height"]),
        (Self::Pitch, "rad", &["pitch"]),
        (Self::Roll, "rad", &["roll"]),
    ];

    pub(super) fn name(self) -> &'static str {
        self.names()[0]
    }

    pub(super) fn names(self) -> &'static [&'static str] {
        Self::ALL[self as usize].2
    }

    pub(super) fn unit(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

/// The user's word on which column holds a field.
#[derive(Clone, Debug)]
pub struct Mapping {
    pub(super) field: Field,
    /// It may be followed by a unit in brackets. Empty, no column is read.
    pub(super) header: String,
}

impl std::str::FromStr for Mapping {
    type Err = String;

    /// Reads `NAME=HEADER`.
    fn from_str(text: &str) -> Result<Self, String> {
        let (name, header) = text.split_once('=').ok_or("expected NAME=HEADER")?;
        let mut fields = Field::ALL.into_iter().map(|(field, ..)| field);
        let names = Field::ALL.map(|(field, ..)| field.name());
        let field = fields.find(|field| field.name().eq_ignore_ascii_case(name.trim()));
        let unknown = || {
            let nearest = suggest(name, names);
            format!("`{name}` is none of {}{nearest}", names.join(", "))
        };
        Ok(Self {
            field: field.ok_or_else(unknown)?,
            header: header.trim().to_owned(),
        })
    }
}

/// How a data set's tables differ from this program's.
pub(super) struct Layout {
    pub name: &'static str,
    /// A table that has all of these columns has this layout.
    pub marks: &'static [&'static str],
    /// Each field's column, and the unit that its name leaves out.
    pub columns: &'static [(Field, &'static str, &'static str)],
    pub peculiarity: Option<Peculiarity>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Peculiarity {
    /// x and y are the upper left corner of an upright box, and y points down.
    ImageAxes,
    /// The class is in OSI's codes, in `type` and `subtype`.
    OsiTypes,
}

/// The drone data sets are recorded at this rate, unless their `recordingMeta` file says otherwise.
const DRONE_RATE: &str = "25 Hz";

/// INTERACTION and SinD need none: their names are among those of [`Field::ALL`].
pub(super) const LAYOUTS: [Layout; 3] = [
    Layout {
        name: "inD or rounD",
        marks: &["trackId", "frame", "xCenter", "yCenter"],
        columns: &[
            (Field::Time, "frame", DRONE_RATE),
            (Field::X, "xCenter", "m"),
            (Field::Y, "yCenter", "m"),
            (Field::Z, "zCenter", "m"),
            (Field::Yaw, "heading", "deg"),
            (Field::Vx, "xVelocity", "m/s"),
            (Field::Vy, "yVelocity", "m/s"),
        ],
        peculiarity: None,
    },
    Layout {
        name: "highD",
        marks: &["frame", "id", "x", "y", "width", "height"],
        columns: &[
            (Field::Time, "frame", DRONE_RATE),
            (Field::Vx, "xVelocity", "m/s"),
            (Field::Vy, "yVelocity", "m/s"),
            (Field::Length, "width", "m"),
            (Field::Width, "height", "m"),
        ],
        peculiarity: Some(Peculiarity::ImageAxes),
    },
    Layout {
        name: "omega-prime",
        marks: &["total_nanos", "idx", "x", "y"],
        columns: &[
            (Field::Time, "total_nanos", "ns"),
            (Field::Id, "idx", ""),
            (Field::Vx, "vel_x", "m/s"),
            (Field::Vy, "vel_y", "m/s"),
        ],
        peculiarity: Some(Peculiarity::OsiTypes),
    },
];

impl Layout {
    pub fn of(headings: &[Heading]) -> Option<&'static Self> {
        let has = |name: &str| headings.iter().any(|heading| heading.is(name));
        // With a length beside them, width and height mean what they say.
        let is_ruled_out =
            |layout: &Self| layout.peculiarity == Some(Peculiarity::ImageAxes) && has("length");
        (LAYOUTS.iter())
            .find(|layout| layout.marks.iter().all(|mark| has(mark)) && !is_ruled_out(layout))
    }
}

/// Whether any track table has a column of this name.
pub(super) fn is_known(heading: &Heading) -> bool {
    // A page's title or a line of units may well have the word of a height or an attitude.
    let own = Field::ALL[..Field::Z as usize].iter();
    let own = own.flat_map(|(.., names)| *names);
    let marks = LAYOUTS.iter().flat_map(|layout| layout.marks);
    own.chain(marks).any(|name| heading.is(name))
}
