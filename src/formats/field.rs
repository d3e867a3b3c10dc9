//! The fields of a track table, and the user's word on which column holds one.

use crate::input::names::suggest;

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
    /// Along the yaw. It stands for vx and vy, and is read only where it is named.
    Speed,
}

impl Field {
    /// Each field with its unit, if it is a quantity, and its names, of which the first is its own.
    pub const ALL: [(Self, &str, &[&str]); 16] = [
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
        (Self::Speed, "m/s", &["speed"]),
    ];

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub fn names(self) -> &'static [&'static str] {
        Self::ALL[self as usize].2
    }

    pub fn unit(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

/// The user's word on which column holds a field.
#[derive(Clone, Debug)]
pub struct Mapping {
    pub field: Field,
    /// It may be followed by a unit in brackets. Empty, no column is read.
    pub header: String,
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
