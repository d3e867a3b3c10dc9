//! What a simulator's message can say of an object, and a list of boxes cannot.

use crate::geometry::Vector;

/// What an object means to the vehicle that carries the sensor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Role {
    /// It hides what is behind it, and is the lead if it is nearest in the vehicle's path.
    #[default]
    Obstacle,
    /// It stands beside the lanes, so it hides what is behind it but is no lead.
    Roadside,
    /// Traffic passes under it. It is no lead, and in the plane it hides nothing.
    Overhead,
    /// Traffic drives over it. It is no lead, and hides nothing.
    Flat,
}

impl Role {
    /// Whether the object stands at the level of the traffic, and so blocks the view in the plane.
    pub fn stands_in_the_way(self) -> bool {
        matches!(self, Self::Obstacle | Self::Roadside)
    }
}

/// What is known of an object beyond its upright box. Its height is exact, even if that is 0.
#[derive(Clone, Copy, Debug, Default)]
pub struct Particulars {
    pub role: Role,
    /// Its footprint, where that is no box.
    pub outline: Corners,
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
        let start = all.len() as u32;
        all.extend(corners);
        let end = all.len() as u32;
        Self { start, end }
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub fn within(self, all: &[Vector]) -> &[Vector] {
        &all[self.start as usize..self.end as usize]
    }
}
