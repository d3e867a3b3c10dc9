//! What one sensor has measured of one object.

use serde::{Deserialize, Serialize};

use crate::geometry::{Vector, direction};
use crate::scene::{BrakeLights, Class, Role, usable};

/// One detection, in the frame of its sensor. What the sensor does not measure is `None` or unknown.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Observation {
    /// The centre of the object's box, in metres.
    pub position: Vector,
    /// The point whose range and azimuth were measured. Their errors move the whole box.
    pub point: Vector,
    /// In metres.
    pub range_std_dev: f64,
    /// In radians.
    pub azimuth_std_dev: f64,
    /// Over ground, in metres per second.
    pub velocity: Option<Vector>,
    /// The deviations of the velocity along the line of sight and across it, in metres per second.
    pub velocity_std_dev: Vector,
    /// The heading of the box, in radians. It may be turned round by mistake.
    pub yaw: Option<f64>,
    /// In radians.
    pub yaw_std_dev: f64,
    /// The length and the width of the box, in metres.
    pub size: Option<Vector>,
    /// Of each of the two, in metres.
    pub size_std_dev: f64,
    /// Whether the box may hold only a part of the object, the rest being hidden or out of view.
    pub is_partial: bool,
    /// The height of the box's centre in metres, from a level that all sensors share.
    pub z: f64,
    /// From the bottom of the box to its top, in metres. It counts only with a size.
    pub height: f64,
    /// What kind of thing it is.
    pub class: Class,
    /// The state of its brake lights.
    pub brake_lights: BrakeLights,
    /// The share of the object that nothing hides.
    pub visibility: f64,
    /// The sensor's own judgement of the chance that the object is real; 1 if it makes none.
    pub existence: f64,
    pub(in crate::sensor) annotation: Annotation,
}

/// What a member of a rig adds to an observation, for the lead and the gap. It takes no part in
/// association or filtering.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(in crate::sensor) struct Annotation {
    pub role: Role,
    /// Whether the object is a part of the landscape.
    pub is_stationary: bool,
    /// Whether the object is an outline, whose position is only an anchor, and that has no box.
    pub is_outline: bool,
    /// By how many metres the gap is less than the distance to the centre.
    pub depth: f64,
}

impl Observation {
    /// A point of which only the range and the azimuth are measured, each with its deviation.
    pub fn polar(range: f64, azimuth: f64, range_std_dev: f64, azimuth_std_dev: f64) -> Self {
        let point = direction(azimuth) * range;
        Self {
            position: point,
            point,
            range_std_dev,
            azimuth_std_dev,
            velocity: None,
            velocity_std_dev: Vector::zeros(),
            yaw: None,
            yaw_std_dev: 0.0,
            size: None,
            size_std_dev: 0.0,
            is_partial: false,
            z: 0.0,
            height: 0.0,
            class: Class::Unknown,
            brake_lights: BrakeLights::Unknown,
            visibility: 1.0,
            existence: 1.0,
            annotation: Annotation::default(),
        }
    }

    pub(in crate::sensor) fn is_usable(&self) -> bool {
        let size = self.size.unwrap_or_default();
        let velocity = self.velocity.unwrap_or_default();
        let vectors = [self.position, self.point, velocity];
        let magnitudes = [
            self.range_std_dev,
            self.azimuth_std_dev,
            self.velocity_std_dev.x,
            self.velocity_std_dev.y,
            self.yaw_std_dev,
            self.size_std_dev,
            size.x,
            size.y,
            self.height,
            self.visibility,
            self.existence,
        ];
        vectors.iter().all(|vector| usable(vector.as_slice()))
            && usable(&[self.yaw.unwrap_or(0.0), self.z])
            && usable(&magnitudes)
            && magnitudes.iter().all(|&magnitude| magnitude >= 0.0)
    }
}
