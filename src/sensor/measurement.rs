//! One object on its way through the stages of a sampler.

use super::sighting::Sighting;
use crate::geometry::{Axes, Vector, bearing, direction};
use crate::scene::{Object, Particulars, Reason, Status};

/// The deviation of the acceleration that a coasting track does not know of, in m/s².
const UNKNOWN_ACCELERATION: f64 = 1.0;

/// An object in the sensor's level frame. It starts as the truth, and each stage changes it in place.
#[derive(Clone, Copy, Debug, Default)]
pub struct Measurement {
    /// The box as seen from above, with the true id.
    pub(crate) object: Object,
    /// The height of the box's centre above the sensor, in metres.
    pub(crate) z: f64,
    pub(crate) height: f64,
    /// The point whose range and azimuth are measured.
    pub(crate) point: Vector,
    pub(crate) range: f64,
    pub(crate) azimuth: f64,
    pub(crate) range_rate: f64,
    /// From the sensor to the nearest point of the box or the outline.
    pub(crate) gap: f64,
    pub(crate) visibility: f64,
    /// The chance with which the object was detected.
    pub(crate) chance: f64,
    /// The errors that were added to the range and to the range rate.
    pub(crate) range_error: f64,
    pub(crate) range_rate_error: f64,
    /// The deviations of the errors, when it was last measured.
    pub(crate) std_dev: Deviations,
    /// What the source said of the object.
    pub(crate) particulars: Particulars,
    /// Whether the object has an outline, which is that of its `entry`. Its box then means nothing.
    pub(crate) has_outline: bool,
    /// Whether the class was mistaken or not recognised, so that the source's codes do not apply.
    pub(crate) is_misclassified: bool,
    pub(crate) is_ghost: bool,
    /// Its place among the objects of the view. A ghost has none, nor has an object that is gone.
    pub(crate) entry: Option<usize>,
    /// Its slot in a list that has slots.
    pub(crate) slot: Option<usize>,
    /// The place of its errors' memory among those of this sample, if errors have one.
    pub(crate) memory: Option<usize>,
    pub(crate) track: TrackReport,
}

/// The standard deviation of each error, in the unit of its quantity.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Deviations {
    pub range: f64,
    pub azimuth: f64,
    pub range_rate: f64,
    /// Of the velocity along the line of sight. An azimuth error turns the relative velocity, and so
    /// adds to this and to the next.
    pub along_velocity: f64,
    pub cross_velocity: f64,
    pub yaw: f64,
    pub size: f64,
}

/// What a track adds to its measurement.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TrackReport {
    /// The track's place among those of this sample.
    pub place: usize,
    /// The id under which it is reported: the object's own, or the sensor's track number.
    pub id: i64,
    pub status: Status,
    /// Seconds since it was first reported.
    pub age: f64,
    pub existence: f64,
    /// Seconds since it was last measured, if it is predicted in this sample.
    pub coasted: Option<f64>,
}

impl Default for TrackReport {
    fn default() -> Self {
        Self {
            place: 0,
            id: 0,
            status: Status::New,
            age: 0.0,
            existence: 1.0,
            coasted: None,
        }
    }
}

impl Measurement {
    /// Notes why its object is not reported. A ghost has no sighting to note that in.
    pub(super) fn note_reason(&self, sightings: &mut [Sighting], reason: Reason) {
        if let Some(entry) = self.entry {
            sightings[entry] = Sighting::Unseen(reason);
        }
    }

    /// Moves the box with its measured point.
    pub(super) fn shift(&mut self, by: Vector) {
        self.object.pose.position += by;
        self.point += by;
    }

    /// Takes it from the level frame of the sample before into `frame`, which is given in that.
    pub(super) fn carry_into(&mut self, frame: &Axes) {
        self.object = self.object.to_local(frame);
        self.point = frame.point_to_local(self.point);
    }

    /// Works out range, azimuth and range rate from the point, for a sensor of this velocity.
    pub(super) fn observe(&mut self, sensor_velocity: Vector) {
        self.range = self.point.norm();
        self.azimuth = bearing(self.point);
        self.range_rate = self.sight().dot(&(self.object.velocity - sensor_velocity));
    }

    /// The unit vector toward the point, which must be at `range` and `azimuth`.
    pub(crate) fn sight(&self) -> Vector {
        if self.range > 0.0 {
            self.point / self.range
        } else {
            direction(self.azimuth)
        }
    }

    /// The deviations to report. Those of a coasting track grow with the error of the velocity
    /// that it moves on at, and with what the object may have done since.
    #[inline]
    pub(crate) fn reported_std_dev(&self) -> Deviations {
        let Some(time) = self.track.coasted else {
            return self.std_dev;
        };
        let root_sum = |parts: [f64; 3]| parts.iter().map(|part| part * part).sum::<f64>().sqrt();
        let measured = self.std_dev;
        let speed_change = UNKNOWN_ACCELERATION * time;
        let stray = speed_change * time / 2.0;
        let per_metre = 1.0 / self.range.max(1.0);
        let drift_across = measured.cross_velocity * time;
        Deviations {
            range: root_sum([measured.range, measured.along_velocity * time, stray]),
            azimuth: root_sum([
                measured.azimuth,
                drift_across * per_metre,
                stray * per_metre,
            ]),
            range_rate: root_sum([measured.range_rate, speed_change, 0.0]),
            along_velocity: root_sum([measured.along_velocity, speed_change, 0.0]),
            cross_velocity: root_sum([measured.cross_velocity, speed_change, 0.0]),
            ..measured
        }
    }
}
