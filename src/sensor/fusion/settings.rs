//! What a tracker is told of itself and of its sensors.

use crate::scene::limits::{
    Checked, require, require_non_negative, require_positive, require_share,
};
use crate::sensor::generic::Area;
use crate::sensor::{Correlation, Realism, Settings, Timing, Tracking};

/// The most sensors that one tracker takes.
pub const MAX_SENSORS: usize = 16;

/// How a tracker follows objects, and when it reports them. The default suits road traffic.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TrackerSettings {
    /// The deviation of the change in an object's velocity over one second, along each axis, in
    /// metres per second. Its square is the density of the filter's white acceleration.
    pub manoeuvre_std_dev: f64,
    /// The deviation of a new track's velocity along each axis, in metres per second, if its sensor
    /// does not measure that.
    pub speed_std_dev: f64,
    /// A measurement may belong to a track within this many standard deviations.
    pub gate: f64,
    /// Confirmation and coasting. Only the scans of sensors that could have seen a track count.
    pub tracking: Tracking,
    /// A track is confirmed only once the chance that its object is real is this high.
    pub min_existence: f64,
}

impl TrackerSettings {
    pub(crate) const DEFAULT: Self = Self {
        manoeuvre_std_dev: 1.5,
        speed_std_dev: 20.0,
        gate: 5.0,
        tracking: Tracking {
            hits: 3,
            samples: 6,
            coast_time: 0.5,
            ..Tracking::DEFAULT
        },
        min_existence: 0.9,
    };
    /// No track's existence rises much above this.
    pub(crate) const MAX_MIN_EXISTENCE: f64 = 0.999;

    pub(super) fn check(&self) -> Checked {
        require_positive("manoeuvre_std_dev", self.manoeuvre_std_dev)?;
        require_positive("speed_std_dev", self.speed_std_dev)?;
        require_positive("gate", self.gate)?;
        let is_reachable = (0.0..=Self::MAX_MIN_EXISTENCE).contains(&self.min_existence);
        require(
            "min_existence",
            self.min_existence,
            is_reachable,
            "0 to 0.999",
        )?;
        self.tracking.check()
    }

    /// The density of the white acceleration, in m²/s³.
    pub(super) fn acceleration_density(&self) -> f64 {
        self.manoeuvre_std_dev * self.manoeuvre_std_dev
    }
}

impl Default for TrackerSettings {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// What a tracker knows of one sensor, as from its data sheet. The default sees everywhere, at once,
/// with white errors and no ghosts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SensorProfile {
    /// A track waits for the sensor's next scan this long before it begins to coast.
    pub timing: Timing,
    /// Where in its own frame the sensor can see a track.
    pub area: Area,
    /// The chance that it detects an object in sight.
    pub detection_probability: f64,
    /// The mean number of ghosts in a scan.
    pub ghost_rate: f64,
    /// How long a ghost lives on average, in seconds.
    pub ghost_lifetime: f64,
    /// The memory of its misses.
    pub misses: Correlation,
    /// The memory of its errors in the range and in the azimuth.
    pub position_errors: [Correlation; 2],
    /// The memory of its errors in the velocity, along the line of sight and across it.
    pub velocity_errors: [Correlation; 2],
}

impl SensorProfile {
    /// That of one of this crate's sensors.
    pub fn of(area: Area, settings: &Settings, realism: &Realism) -> Self {
        let errors = &realism.errors;
        Self {
            timing: settings.timing,
            area,
            detection_probability: settings.effects.detection_probability,
            ghost_rate: settings.effects.ghost_rate,
            ghost_lifetime: realism.ghost_lifetime,
            misses: realism.detectability.correlation,
            position_errors: [errors.range.correlation, errors.azimuth.correlation],
            velocity_errors: [
                errors.range_rate.correlation,
                errors.cross_velocity.correlation,
            ],
        }
    }

    pub(super) fn check(&self) -> Checked {
        self.timing.check()?;
        require_share("detection_probability", self.detection_probability)?;
        require_non_negative("ghost_rate", self.ghost_rate)?;
        require_non_negative("ghost_lifetime", self.ghost_lifetime)?;
        let errors = self.position_errors.iter().chain(&self.velocity_errors);
        errors
            .chain([&self.misses])
            .try_for_each(Correlation::check)
    }
}

impl Default for SensorProfile {
    fn default() -> Self {
        Self::of(
            Area::everywhere(),
            &Settings::default(),
            &Realism::default(),
        )
    }
}
