//! What the columns of a track table are called in the public data sets, and what they mean there.

use crate::formats::convention::{Angles, Axes, Convention, Reference};
use crate::formats::field::Field;
use crate::input::decimal;
use crate::input::table::Heading;
use crate::scene::Class;

/// A field's column, and the unit that its name leaves out.
pub(super) type Usual = (Field, &'static str, &'static str);

/// How a data set's tables differ from this program's.
pub(super) struct Layout {
    pub name: &'static str,
    /// A table that has all of these columns has this layout.
    pub marks: &'static [&'static str],
    pub columns: &'static [Usual],
    pub convention: Convention,
    /// What these names mean in its column of classes.
    pub classes: &'static [(&'static str, Class)],
    pub peculiarity: Option<Peculiarity>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Peculiarity {
    /// x and y are the upper left corner of an upright box.
    ImageCorner,
    /// The class is in OSI's codes, in `type` and `subtype`.
    OsiTypes,
    /// Traffic runs along y, unless `Direction` says otherwise.
    RoadAlongY,
    /// Persons may have columns of their own, and sizes are SUMO's defaults.
    Sumo,
}

/// The drone data sets are recorded at this rate, unless their `recordingMeta` file says otherwise.
const DRONE_RATE: &str = "25 Hz";

const PLAIN: Layout = Layout {
    name: "",
    marks: &[],
    columns: &[],
    convention: Convention {
        axes: Axes::RightHanded,
        angles: Angles::CounterClockwise,
        yaw_offset: 0.0,
        reference: Reference::Centre,
    },
    classes: &[],
    peculiarity: None,
};

const SUMO: Layout = Layout {
    name: "SUMO",
    marks: &["timestep_time", "vehicle_id", "vehicle_x", "vehicle_y"],
    columns: &[
        (Field::Time, "timestep_time", "s"),
        (Field::Id, "vehicle_id", ""),
        (Field::X, "vehicle_x", "m"),
        (Field::Y, "vehicle_y", "m"),
        (Field::Yaw, "vehicle_angle", "deg"),
        (Field::Speed, "vehicle_speed", "m/s"),
        (Field::Length, "vehicle_length", "m"),
        (Field::Width, "vehicle_width", "m"),
        (Field::Class, "vehicle_type", ""),
    ],
    convention: Convention {
        angles: Angles::Compass,
        reference: Reference::Front,
        ..PLAIN.convention
    },
    classes: &[
        ("default_vehtype", Class::Car),
        ("default_taxitype", Class::Car),
        ("default_biketype", Class::Bicycle),
        ("default_pedtype", Class::Pedestrian),
        ("passenger", Class::Car),
        ("veh_passenger", Class::Car),
        ("truck_truck", Class::Truck),
        ("bus_bus", Class::Bus),
        ("moto_motorcycle", Class::Motorcycle),
        ("bike_bicycle", Class::Bicycle),
        ("ped_pedestrian", Class::Pedestrian),
    ],
    peculiarity: Some(Peculiarity::Sumo),
};

pub(super) const SUMO_PERSONS: Layout = Layout {
    marks: &["timestep_time", "person_id", "person_x", "person_y"],
    columns: &[
        (Field::Time, "timestep_time", "s"),
        (Field::Id, "person_id", ""),
        (Field::X, "person_x", "m"),
        (Field::Y, "person_y", "m"),
        (Field::Yaw, "person_angle", "deg"),
        (Field::Speed, "person_speed", "m/s"),
        (Field::Length, "person_length", "m"),
        (Field::Width, "person_width", "m"),
    ],
    ..SUMO
};

/// The length and the width that SUMO gives a vehicle and a person by default.
pub(super) const SUMO_VEHICLE: [f64; 2] = [5.0, 1.8];
pub(super) const SUMO_PERSON: [f64; 2] = [0.215, 0.478];

/// INTERACTION and SinD need none: their names are among those of [`Field::ALL`].
static LAYOUTS: [Layout; 7] = [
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
        ..PLAIN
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
        convention: Convention {
            axes: Axes::LeftHanded,
            ..PLAIN.convention
        },
        peculiarity: Some(Peculiarity::ImageCorner),
        ..PLAIN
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
        ..PLAIN
    },
    Layout {
        name: "NGSIM",
        marks: &["Vehicle_ID", "Frame_ID", "Local_X", "Local_Y"],
        columns: &[
            (Field::Time, "Global_Time", "ms"),
            (Field::Time, "Frame_ID", "10 Hz"),
            (Field::X, "Local_X", "ft"),
            (Field::Y, "Local_Y", "ft"),
            (Field::X, "Global_X", "ft"),
            (Field::Y, "Global_Y", "ft"),
            (Field::Speed, "v_Vel", "ft/s"),
            (Field::Length, "v_Length", "ft"),
            (Field::Width, "v_Width", "ft"),
            (Field::Class, "v_Class", ""),
        ],
        convention: Convention {
            reference: Reference::Front,
            ..PLAIN.convention
        },
        classes: &[
            ("1", Class::Motorcycle),
            ("2", Class::Car),
            ("3", Class::Truck),
        ],
        peculiarity: Some(Peculiarity::RoadAlongY),
    },
    Layout {
        name: "Argoverse 2",
        marks: &["track_id", "timestep", "position_x", "position_y"],
        columns: &[
            (Field::Time, "timestep", "10 Hz"),
            (Field::X, "position_x", "m"),
            (Field::Y, "position_y", "m"),
            (Field::Yaw, "heading", "rad"),
            (Field::Vx, "velocity_x", "m/s"),
            (Field::Vy, "velocity_y", "m/s"),
            (Field::Class, "object_type", ""),
        ],
        classes: &[("vehicle", Class::Car)],
        ..PLAIN
    },
    SUMO,
    SUMO_PERSONS,
];

/// The columns of NGSIM's text files, which have no header. Those of freeways lack [`NGSIM_STREETS`].
#[rustfmt::skip]
const NGSIM_HEADER: [&str; 24] = [
    "Vehicle_ID", "Frame_ID", "Total_Frames", "Global_Time", "Local_X", "Local_Y", "Global_X", "Global_Y",
    "v_Length", "v_Width", "v_Class", "v_Vel", "v_Acc", "Lane_ID",
    "O_Zone", "D_Zone", "Int_ID", "Section_ID", "Direction", "Movement",
    "Preceding", "Following", "Space_Headway", "Time_Headway",
];
const NGSIM_STREETS: std::ops::Range<usize> = 14..20;

impl Layout {
    pub fn of(headings: &[Heading]) -> Option<&'static Self> {
        // With a length beside them, width and height mean what they say.
        let has_length = headings.iter().any(|heading| heading.is("length"));
        let is_ruled_out =
            |layout: &Self| layout.peculiarity == Some(Peculiarity::ImageCorner) && has_length;
        (LAYOUTS.iter()).find(|layout| layout.fits(headings) && !is_ruled_out(layout))
    }

    pub fn fits(&self, headings: &[Heading]) -> bool {
        let has = |name: &&str| headings.iter().any(|heading| heading.is(name));
        self.marks.iter().all(has)
    }
}

/// The header that a table lacks, if its first row is one of NGSIM's.
pub(super) fn missing_header(row: &[&str]) -> Option<Vec<&'static str>> {
    let mut names = NGSIM_HEADER.to_vec();
    if row.len() < names.len() {
        names.drain(NGSIM_STREETS);
    }
    let numbers: Vec<_> = row
        .iter()
        .map(|cell| decimal::parse(cell))
        .collect::<Option<_>>()?;
    let has_class = |code: f64| [1.0, 2.0, 3.0].contains(&code);
    let is_ngsim = row.len() == names.len()
        && numbers[..4].iter().all(|count| count.fract() == 0.0)
        && has_class(numbers[10]);
    is_ngsim.then_some(names)
}

/// Whether any track table has a column of this name.
pub(super) fn is_known(heading: &Heading) -> bool {
    // A page's title or a line of units may well have the word of a height or an attitude.
    let own = Field::ALL[..Field::Z as usize].iter();
    let own = own.flat_map(|(.., names)| *names);
    let marks = LAYOUTS.iter().flat_map(|layout| layout.marks);
    own.chain(marks).any(|name| heading.is(name))
}
