//! The settings of the traffic, and their limits.

use crate::scene::limits::{
    SettingError, require, require_finite, require_non_negative, require_share,
};

/// What traffic can be told beside its map.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TrafficSettings {
    /// How many vehicles drive themselves, at most [`Self::MAX_VEHICLES`].
    pub vehicles: usize,
    /// Fixes all that is random.
    pub seed: u64,
    /// The chance that a vehicle is a truck.
    pub truck_share: f64,
    /// Multiplies the speed at which every driver likes to go.
    pub speed_factor: f64,
    /// Whether drivers change lanes.
    pub lane_changes: bool,
    /// The length of the ego's box, in metres.
    pub ego_length: f64,
    /// The width of the ego's box, in metres.
    pub ego_width: f64,
    /// How far the centre of the ego's box is ahead of the vehicle frame's origin, in metres.
    pub ego_offset: f64,
    /// In percent, wherever the map gives none.
    pub precipitation: f64,
}

impl TrafficSettings {
    /// The most vehicles that can be asked for.
    pub const MAX_VEHICLES: usize = 100_000;

    pub(crate) const DEFAULT: Self = Self {
        vehicles: 12,
        seed: 1,
        truck_share: 0.15,
        speed_factor: 1.0,
        lane_changes: true,
        ego_length: 4.5,
        ego_width: 1.8,
        ego_offset: 1.4,
        precipitation: 0.0,
    };

    pub(super) fn check(&self) -> Result<(), SettingError> {
        let (count, factor, wet) = (self.vehicles, self.speed_factor, self.precipitation);
        require(
            "vehicles",
            count as f64,
            count <= Self::MAX_VEHICLES,
            "at most 100000",
        )?;
        require_share("truck_share", self.truck_share)?;
        require(
            "speed_factor",
            factor,
            (0.01..=1.5).contains(&factor),
            "0.01 to 1.5",
        )?;
        require_non_negative("ego_length", self.ego_length)?;
        require_non_negative("ego_width", self.ego_width)?;
        require_finite("ego_offset", self.ego_offset)?;
        require(
            "precipitation",
            wet,
            (0.0..=100.0).contains(&wet),
            "0 to 100",
        )
    }
}

impl Default for TrafficSettings {
    fn default() -> Self {
        Self::DEFAULT
    }
}
