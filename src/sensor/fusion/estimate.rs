//! What a tracker reports of one object.

use nalgebra::Matrix2;

use super::observation::Annotation;
use crate::geometry::Vector;
use crate::scene::{Object, Status};
use crate::sensor::Passes;

/// A confirmed track at one time, in the frame in which the sensors' poses are given.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// With the tracker's own id, which counts from 1. A property that is not `measured` reads 0.
    pub object: Object,
    /// The height of the box's centre, in metres.
    pub z: f64,
    /// From the bottom of the box to its top, in metres.
    pub height: f64,
    /// The properties that some sensor has measured. The velocity follows from the positions too.
    pub measured: Passes,
    /// In square metres. It allows for errors that have a memory.
    pub position_covariance: Matrix2<f64>,
    /// In square metres per square second.
    pub velocity_covariance: Matrix2<f64>,
    /// The greatest share of the object that one of the sensors sees.
    pub visibility: f64,
    /// The chance that a real object is behind the track.
    pub existence: f64,
    /// Whether the track is reported for the first time.
    pub status: Status,
    /// The seconds since then.
    pub age: f64,
    /// Whether no sensor has measured it in its latest scan.
    pub coasting: bool,
    /// Bit k is set if sensor k has measured it in one of its last three scans.
    pub sources: u16,
    pub(in crate::sensor) annotation: Annotation,
    /// From the position to the point that was measured, which matters for an outline.
    pub(in crate::sensor) to_point: Vector,
}
