//! What a sensor has reported, and the frames and points in which it may have done so.

use crate::geometry::{Axes, Pose, Vector, direction};
use crate::scene::{Carrier, Object};

/// The most samples of a list, and the most times of its truth. Both are held in memory.
pub const MAX_SAMPLES: usize = 1_000_000;

/// One sample of a sensor.
#[derive(Clone, Debug, Default)]
pub struct Scan {
    pub time: f64,
    pub objects: Vec<Object>,
}

/// What a list gives beside positions.
#[derive(Clone, Copy, Debug, Default)]
pub struct Properties {
    pub id: bool,
    pub yaw: bool,
    pub velocity: bool,
    pub size: bool,
    pub class: bool,
}

/// A sensor's object list over time.
#[derive(Default)]
pub struct List {
    /// In order of time.
    pub scans: Vec<Scan>,
    pub frame: Frame,
    /// The properties that it has values for.
    pub measured: Properties,
    /// The properties that it has a place for, but that always read 0.
    pub blocked: Properties,
    /// Whether a sample without objects has a scan too.
    pub has_empty_scans: bool,
    /// Whether its velocities are known to be relative to the vehicle.
    pub has_relative_velocities: bool,
}

/// The frame of a list's positions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Frame {
    #[default]
    Vehicle,
    Sensor,
    World,
}

impl Frame {
    pub const ALL: [Self; 3] = [Self::Vehicle, Self::Sensor, Self::World];

    pub fn name(self) -> &'static str {
        match self {
            Self::Vehicle => "vehicle",
            Self::Sensor => "sensor",
            Self::World => "world",
        }
    }

    /// The axes of a sensor at `mount`, in this frame.
    pub fn sensor_axes(self, carrier: &Carrier, mount: Pose) -> Axes {
        match self {
            Self::Vehicle => mount.axes(),
            Self::Sensor => Pose::default().axes(),
            Self::World => carrier.ego.pose.axes().pose_to_parent(mount).axes(),
        }
    }
}

/// The point of an object that a list gives as its position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reference {
    Centre,
    /// The point of its box that is nearest to the sensor.
    Nearest,
    /// This share of its length ahead of its centre: −0.5 is the middle of its rear.
    Along(f64),
}

impl Reference {
    /// That point of an object in the sensor's frame.
    pub fn point(self, object: &Object) -> Vector {
        let centre = object.pose.position;
        match self {
            Self::Centre => centre,
            Self::Along(share) => centre + direction(object.pose.yaw) * object.length * share,
            Self::Nearest if object.shape().covers_origin() => centre,
            Self::Nearest if object.length == 0.0 => centre.normalize() * object.shape().gap(),
            Self::Nearest => {
                let axes = object.pose.axes();
                let half = Vector::new(object.length, object.width) / 2.0;
                let sensor = axes.point_to_local(Vector::zeros());
                axes.point_to_parent(sensor.inf(&half).sup(&-half))
            }
        }
    }
}
