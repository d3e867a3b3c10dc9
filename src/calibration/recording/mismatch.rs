//! Why a list and a truth do not belong together as they are read.

use super::list::Frame;
use crate::geometry::{Vector, direction};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mismatch {
    /// The first and last times of each, and the seconds by which the list fits if it is moved back.
    NoOverlap {
        truth: (f64, f64),
        list: (f64, f64),
        delay: Option<f64>,
    },
    /// The list fits in this frame.
    Frame(Frame),
    /// It fits if it is read in this way.
    Misread(Reading),
    /// Its positions look like longitudes and latitudes.
    Geographic,
    /// It fits for a sensor that is so many metres and radians from where it is said to be.
    Displaced { offset: Vector, turn: f64 },
    /// Its objects are no nearer to the true ones than chance would have them.
    Unrelated,
    /// The truth jitters more than the list does. Both are in metres.
    Swapped { truth: f64, list: f64 },
    /// It has only a few of the truth's objects, and follows them for longer than the truth does.
    Outlasting,
    /// Only so many of its objects have a true one.
    TooFewPairs(usize),
    /// At a sample period of so many seconds, the truth lasts for more samples than a list may have.
    TooManySamples { period: f64 },
}

/// A way to read positions that tools get wrong.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    /// y points to the right.
    Mirrored,
    /// x and y have changed places.
    Exchanged,
    /// x is a range, and y an azimuth in this many radians.
    Polar(f64),
    /// Lengths are in this unit, of so many metres.
    Unit(&'static str, f64),
    /// The yaw of the vehicle that carries the sensor is in degrees.
    CarrierInDegrees,
}

impl Reading {
    pub(super) const MISTAKEN: [Self; 8] = [
        Self::Mirrored,
        Self::Exchanged,
        Self::Polar(1.0),
        Self::Polar(std::f64::consts::PI / 180.0),
        Self::Unit("ft", 0.3048),
        Self::Unit("cm", 0.01),
        Self::Unit("mm", 0.001),
        Self::CarrierInDegrees,
    ];

    pub(super) fn position(self, given: Vector) -> Vector {
        match self {
            Self::CarrierInDegrees => given,
            Self::Mirrored => Vector::new(given.x, -given.y),
            Self::Exchanged => Vector::new(given.y, given.x),
            Self::Polar(radians) => direction(given.y * radians) * given.x,
            Self::Unit(_, metres) => given * metres,
        }
    }
}
