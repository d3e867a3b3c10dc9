//! What a simulator's message can say of an object, and a list of boxes cannot.

use crate::geometry::Vector;

/// What an object means to the vehicle that carries the sensor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Role {
    /// It hides what is behind it, and is the lead if it is nearest in the vehicle's path.
    #[default]
    Obstacle,
    /// It stays clear of the vehicle's lane, so it hides what is behind it but is no lead.
    Roadside,
    /// It is on another level, as a gantry or the traffic on a bridge is. It is no lead, and in the plane it hides nothing.
    Overhead,
    /// Traffic drives over it. It is no lead, and hides nothing.
    Flat,
}

impl Role {
    /// A vehicle drives over what is at most this many metres high, such as a speed bump.
    pub const DRIVABLE_HEIGHT: f64 = 0.12;

    /// That of a box of this `height` whose `bottom` is so many metres above the road.
    pub fn above_the_road(bottom: f64, height: f64, clearance: f64) -> Self {
        /// In metres: how well the height of a road is known.
        const ROAD_TOLERANCE: f64 = 0.15;
        let is_thin = height <= Self::DRIVABLE_HEIGHT;
        if bottom > clearance {
            Self::Overhead
        } else if height == 0.0 || (is_thin && bottom <= ROAD_TOLERANCE) || bottom + height <= 0.0 {
            Self::Flat
        } else {
            Self::Obstacle
        }
    }

    /// Whether the object stands at the level of the traffic, and so blocks the view in the plane.
    pub fn stands_in_the_way(self) -> bool {
        matches!(self, Self::Obstacle | Self::Roadside)
    }
}

/// What is known of an object beyond its upright box.
#[derive(Clone, Copy, Debug, Default)]
pub struct Particulars {
    pub role: Role,
    /// Its footprint, where that is no box.
    pub outline: Corners,
    /// Whether its source has left its height out. Otherwise a height of 0 is exact.
    pub lacks_height: bool,
    /// Its roll and its pitch, in radians.
    pub lean: Vector,
    /// Its velocity upward, in metres per second.
    pub climb: f64,
    /// The codes by which its source describes it. Sensors pass them on unread.
    pub codes: [i32; 4],
}

/// The corners of one outline, as a run in a list that holds those of all. By default there are none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Corners {
    start: u32,
    end: u32,
}

impl Corners {
    /// Appends the corners of an outline to `all`.
    pub fn append(all: &mut Vec<Vector>, corners: impl Iterator<Item = Vector>) -> Self {
        let start = all.len();
        all.extend(corners);
        Self::since(start, all)
    }

    /// The corners that `all` has gained since it had the length `start`.
    #[inline]
    pub fn since(start: usize, all: &[Vector]) -> Self {
        Self {
            start: start as u32,
            end: all.len() as u32,
        }
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub fn within(self, all: &[Vector]) -> &[Vector] {
        &all[self.start as usize..self.end as usize]
    }
}
