//! The third dimension of a track table. Its z is the centre of a box, whereas the vehicle frame's
//! origin is on the ground.

use crate::scene::{Carrier, Ego, Object, Solid, usable};

/// NaN stands for what the table does not give, since options would make each held row much larger.
#[derive(Clone, Copy, Debug)]
pub(super) struct Heights {
    pub z: f64,
    pub height: f64,
    pub pitch: f64,
    pub roll: f64,
}

impl Default for Heights {
    fn default() -> Self {
        Self {
            z: f64::NAN,
            height: f64::NAN,
            pitch: f64::NAN,
            roll: f64::NAN,
        }
    }
}

impl Heights {
    /// With what is not given taken from `other`.
    pub fn or(self, other: Self) -> Self {
        Self {
            z: given_or(self.z, other.z),
            height: given_or(self.height, other.height),
            pitch: given_or(self.pitch, other.pitch),
            roll: given_or(self.roll, other.roll),
        }
    }

    pub fn is_usable(&self) -> bool {
        let values = [self.z, self.height, self.pitch, self.roll];
        usable(&values.map(|value| given_or(value, 0.0))) && given_or(self.height, 0.0) >= 0.0
    }

    /// The height of the box's bottom, if both z and the height are given.
    pub fn underside(&self) -> Option<f64> {
        (self.height > 0.0 && !self.z.is_nan()).then(|| self.z - self.height / 2.0)
    }

    pub fn solid(&self, object: Object, ground: f64) -> Solid {
        let height = given_or(self.height, 0.0);
        if height == 0.0 {
            return object.into();
        }
        Solid::new(object, given_or(self.z, ground + height / 2.0), height)
    }

    /// The vehicle frame of the object, under the centre of its box.
    pub fn carrier(&self, object: &Object, ego: Ego) -> Carrier {
        let pitch = given_or(self.pitch, 0.0);
        let roll = given_or(self.roll, 0.0);
        let upright = libm::cos(pitch) * libm::cos(roll);
        let z = if self.height > 0.0 {
            given_or(self.z - upright * self.height / 2.0, 0.0)
        } else if given_or(self.z, 0.0) == 0.0 {
            // Beside no height, a z of 0 is a filled blank, and no box that is half under the road.
            0.0
        } else {
            self.z - upright * object.class.usual_height() / 2.0
        };
        Carrier {
            ego,
            z,
            pitch,
            roll,
        }
    }
}

/// The object `share` of the way to its next state.
pub fn blend(from: &Solid, to: &Solid, share: f64) -> Solid {
    let object = from.object.blend(&to.object, share);
    if from.height == 0.0 || to.height == 0.0 {
        return Solid { object, ..*from };
    }
    let between = |from: f64, to: f64| from + (to - from) * share;
    Solid::new(
        object,
        between(from.z, to.z),
        between(from.height, to.height),
    )
}

fn given_or(value: f64, otherwise: f64) -> f64 {
    if value.is_nan() { otherwise } else { value }
}
