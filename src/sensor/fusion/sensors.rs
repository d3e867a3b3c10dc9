//! A tracker's sensors, and what holds for all observations of one scan.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::settings::{MAX_SENSORS, SensorProfile, TrackerSettings};
use crate::geometry::{Axes, Pose};
use crate::scene::limits::{SettingError, require};
use crate::scene::usable;

/// A sensor's first scan finds all that is there at once. It counts as this many seconds of arrivals.
const FIRST_INTERVAL: f64 = 1.0;
/// Seconds by which a host's clock may be off without cutting a track's life short.
const TIME_TOLERANCE: f64 = 1e-6;

/// Why a scan was refused. The tracks are as they were before it.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ScanError {
    /// The tracker has no profile at this index.
    #[error("there is no sensor {0}; expected the index of one of the tracker's profiles")]
    UnknownSensor(usize),
    /// The time or the sensor's pose cannot be computed with.
    #[error("the scan's time or pose holds NaN, infinity or a magnitude above 1e12")]
    Placement,
    /// The observation at this index cannot be computed with.
    #[error(
        "observation {0} holds NaN, infinity, a magnitude above 1e12, or a negative size or deviation"
    )]
    Observation(usize),
}

/// What is fixed when a tracker is made.
#[derive(Clone, Debug)]
pub(super) struct Sensors {
    pub settings: TrackerSettings,
    /// Each profile with the size of its area, in square metres.
    profiles: Arc<[(SensorProfile, f64)]>,
}

/// The time of each sensor's latest scan. Its field names are the keys of a saved state.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct ScanTimes {
    latest: [Option<f64>; MAX_SENSORS],
}

/// One scan of one sensor.
pub(super) struct Scan<'a> {
    pub settings: &'a TrackerSettings,
    pub profile: &'a SensorProfile,
    pub sensor: usize,
    pub time: f64,
    /// The sensor in the tracker's frame.
    pub pose: Pose,
    pub axes: Axes,
    /// The seconds since the sensor's scan before.
    pub interval: f64,
    /// In square metres.
    pub area_size: f64,
}

impl Sensors {
    pub fn new(
        settings: TrackerSettings,
        profiles: Vec<SensorProfile>,
    ) -> Result<Self, SettingError> {
        settings.check()?;
        let count = profiles.len();
        let fits = (1..=MAX_SENSORS).contains(&count);
        require("the number of sensors", count as f64, fits, "1 to 16")?;
        profiles.iter().try_for_each(SensorProfile::check)?;
        let with_size = |profile: SensorProfile| {
            let size = profile.area.size().max(1.0);
            (profile, size)
        };
        Ok(Self {
            settings,
            profiles: profiles.into_iter().map(with_size).collect(),
        })
    }

    pub fn require(&self, sensor: usize) -> Result<(), ScanError> {
        if sensor < self.profiles.len() {
            Ok(())
        } else {
            Err(ScanError::UnknownSensor(sensor))
        }
    }

    /// Notes a scan in `times`. Gives None if it is no later than the sensor's last, as a frozen
    /// sensor's is.
    pub fn begin(
        &self,
        times: &mut ScanTimes,
        sensor: usize,
        time: f64,
        pose: Pose,
    ) -> Result<Option<Scan<'_>>, ScanError> {
        self.require(sensor)?;
        if !usable(&[time, pose.position.x, pose.position.y, pose.yaw]) {
            return Err(ScanError::Placement);
        }
        let latest = &mut times.latest[sensor];
        if latest.is_some_and(|latest| time <= latest) {
            return Ok(None);
        }
        let before = latest.replace(time);
        let (profile, area_size) = &self.profiles[sensor];
        Ok(Some(Scan {
            settings: &self.settings,
            profile,
            sensor,
            time,
            pose,
            axes: pose.axes(),
            interval: before.map_or(FIRST_INTERVAL, |before| time - before),
            area_size: *area_size,
        }))
    }

    /// A bit for each sensor whose scans have not stopped coming by `now`.
    pub fn live(&self, times: &ScanTimes, now: f64) -> u16 {
        let mut live = 0;
        for (sensor, ((profile, _), latest)) in self.profiles.iter().zip(times.latest).enumerate() {
            if latest.is_some_and(|time| now <= deadline(time, profile, &self.settings)) {
                live |= 1 << sensor;
            }
        }
        live
    }
}

impl Scan<'_> {
    /// Until when a hit in this scan keeps its track alive.
    pub fn deadline(&self) -> f64 {
        deadline(self.time, self.profile, self.settings)
    }
}

/// The time at which the scan after the one at `time` is due to arrive, plus the coast time.
fn deadline(time: f64, profile: &SensorProfile, settings: &TrackerSettings) -> f64 {
    let timing = profile.timing;
    time + timing.sample_period + timing.latency + settings.tracking.coast_time + TIME_TOLERANCE
}
