//! Finds the road's surface under a road user, where roads may pass over each other.

use super::locate::Spot;
use super::network::Network;
use crate::geometry::{Pose, Vector, direction, left_of};

/// Lanes whose heights differ by more than this many metres pass over each other.
pub(crate) const LEVEL_GAP: f64 = 3.0;
/// Beside the road, the ground is that of a lane within this many metres.
const VERGE: f64 = 20.0;
/// A lane's bank continues this many metres from its centreline, and the ground is level beyond.
const BANKED_WIDTH: f64 = 3.0;
/// In choosing between lanes, a metre of height counts as much as being this many off the centre.
const HEIGHT_PENALTY: f64 = 4.0;

/// The plane of the road at one place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ground {
    place: Vector,
    pub z: f64,
    /// The rise for each metre along the world's x and y.
    slope: Vector,
}

impl Ground {
    /// The height of the plane at `point`.
    pub fn z_at(&self, point: Vector) -> f64 {
        self.z + self.slope.dot(&(point - self.place))
    }

    /// The pitch and the roll of a vehicle that stands on it with this yaw.
    pub fn attitude(&self, yaw: f64) -> (f64, f64) {
        let forward = direction(yaw);
        let pitch = -libm::atan(self.slope.dot(&forward));
        let bank = self.slope.dot(&left_of(forward));
        (pitch, libm::atan(bank * libm::cos(pitch)))
    }
}

impl Network {
    /// The ground of the lane that fits `pose` best, and is near the height `expected` if any is.
    /// There is none on a flat map, or far from the road.
    pub(crate) fn ground(&self, pose: Pose, expected: Option<f64>) -> Option<Ground> {
        if self.is_flat {
            return None;
        }
        let facing = direction(pose.yaw);
        let height_error = |spot: &Spot| expected.map_or(0.0, |z| (self.z_of(spot) - z).abs());
        let misfit = |spot: &Spot| {
            let length = self.lanes()[spot.lane].length();
            let beyond_ends = (spot.station - spot.station.clamp(0.0, length)).abs();
            spot.misfit(facing) + beyond_ends + HEIGHT_PENALTY * height_error(spot).min(LEVEL_GAP)
        };
        let fits_better = |a: &Spot, b: &Spot| misfit(a).total_cmp(&misfit(b));
        let under = self.spots(pose.position).min_by(fits_better);
        let beside = || self.spots_within(pose.position, VERGE).min_by(fits_better);
        let spot = (under.filter(|spot| height_error(spot) <= LEVEL_GAP)).or_else(beside)?;
        let level = self.lanes()[spot.lane].relief.at(spot.station);
        Some(Ground {
            place: pose.position,
            z: self.z_of(&spot),
            slope: spot.forward * level.grade + left_of(spot.forward) * level.bank,
        })
    }

    /// Every lane under `point` but those that pass over or under the height `level`.
    pub(crate) fn spots_at(&self, point: Vector, level: Option<f64>) -> impl Iterator<Item = Spot> {
        let is_level = move |spot: &Spot| {
            level.is_none_or(|level| (self.z_of(spot) - level).abs() <= LEVEL_GAP)
        };
        self.spots(point).filter(is_level)
    }

    /// As [`Self::locate`], among the lanes at the height `level`.
    pub(crate) fn locate_at(&self, pose: Pose, level: Option<f64>) -> Option<Spot> {
        let facing = direction(pose.yaw);
        let spots = self.spots_at(pose.position, level);
        spots.min_by(|a, b| a.misfit(facing).total_cmp(&b.misfit(facing)))
    }

    /// Whether `point` is far from every lane of a map that was projected from latitudes and
    /// longitudes, so that the two may not have the same origin.
    pub(crate) fn seems_misplaced_for(&self, point: Vector) -> bool {
        self.landmarks.is_projected && self.spots_within(point, VERGE).next().is_none()
    }

    fn z_of(&self, spot: &Spot) -> f64 {
        let level = self.lanes()[spot.lane].relief.at(spot.station);
        level.z + level.bank * spot.offset.clamp(-BANKED_WIDTH, BANKED_WIDTH)
    }
}
