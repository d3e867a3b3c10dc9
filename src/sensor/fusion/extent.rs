//! The size of a track's box, from sensors that may each see only a part of it.

use serde::{Deserialize, Serialize};

use super::contact::{Contact, covariance};
use super::filter::Gaussian2;
use crate::geometry::{Vector, left_of};

/// In metres. Sizes that differ by less are alike, even from an ideal sensor.
const LEAST_STD_DEV: f64 = 0.05;
/// The weight that each measurement leaves to those before it.
const RETENTION: f64 = 0.99;
/// In m²: how far the middle of a part is from the centre, while the whole has not been seen.
const UNKNOWN_CUT: f64 = 0.1;

/// Its field names are the keys of a saved state.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Extent {
    /// The length and the width, in metres.
    pub size: Vector,
    pub height: f64,
    /// For each of the two, the sum of the inverse variances behind it.
    weights: Vector,
    /// Whether a sensor has seen the whole object. Until then the size is a lower bound.
    pub is_whole: bool,
}

/// Where a contact's box lies in a track's, if one of them is only a part of the object.
pub(super) struct Cut {
    /// From the centre of the track's box to that of the contact's.
    pub offset: Gaussian2,
    /// The part of the offset's mean that is due to the track's box being too small.
    pub growth: Vector,
}

impl Extent {
    /// None if the contact has no size.
    pub fn new(contact: &Contact) -> Option<Self> {
        let std_dev = std_dev(contact);
        Some(Self {
            size: contact.seen.size?,
            height: contact.seen.height,
            weights: Vector::repeat(1.0 / (std_dev * std_dev)),
            is_whole: !contact.seen.is_partial,
        })
    }

    pub fn update(&mut self, contact: &Contact) {
        let Some(new) = Self::new(contact) else {
            return;
        };
        if new.is_whole && !self.is_whole {
            *self = new;
            return;
        }
        self.height = new.height;
        let std_dev = std_dev(contact);
        for axis in 0..2 {
            let excess = new.size[axis] - self.size[axis];
            if !self.is_whole && excess > 3.0 * std_dev {
                self.size[axis] = new.size[axis];
                self.weights[axis] = new.weights[axis];
            } else if new.is_whole || (!self.is_whole && excess > -2.0 * std_dev) {
                self.weights[axis] = RETENTION * self.weights[axis] + new.weights[axis];
                self.size[axis] += excess * new.weights[axis] / self.weights[axis];
            }
        }
    }
}

impl Cut {
    /// A part shares an end of the whole, or lies in its middle. Of these places it is given the one
    /// nearest to `residual`, the contact's position less the track's. `forward` is along the box.
    pub fn between(
        extent: Option<&Extent>,
        contact: &Contact,
        residual: Vector,
        forward: Vector,
    ) -> Self {
        let is_partial = contact.seen.is_partial;
        let mut offset = Vector::zeros();
        let mut growth = Vector::zeros();
        let mut variances = Vector::zeros();
        let sizes = extent.zip(contact.seen.size);
        if is_partial && sizes.is_none_or(|(extent, _)| !extent.is_whole) {
            variances = Vector::repeat(UNKNOWN_CUT);
        }
        if let Some((extent, size)) = sizes {
            let std_dev = std_dev(contact);
            for (axis, unit) in [forward, left_of(forward)].into_iter().enumerate() {
                let shortfall = extent.size[axis] - size[axis];
                let is_cut = if shortfall > 0.0 {
                    is_partial
                } else {
                    !extent.is_whole
                };
                if !is_cut || shortfall.abs() < 2.0 * std_dev {
                    continue;
                }
                let slack = shortfall.abs() / 2.0;
                let step = unit * (slack * (residual.dot(&unit) / slack).round().clamp(-1.0, 1.0));
                offset += step;
                if shortfall < 0.0 {
                    growth += step;
                }
                variances[axis] += slack * slack / 4.0;
            }
        }
        Self {
            offset: Gaussian2 {
                mean: offset,
                covariance: covariance(forward, variances),
            },
            growth,
        }
    }
}

fn std_dev(contact: &Contact) -> f64 {
    contact.seen.size_std_dev.max(LEAST_STD_DEV)
}
