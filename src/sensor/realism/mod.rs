//! The settings that make an object sensor err as a real one does.

mod classification;
mod detectability;
mod errors;
mod table;

pub use classification::{Classification, Confusion};
pub(crate) use detectability::MAX_CROSS_SECTION;
pub use detectability::{Detectability, RadarEquation};
pub use errors::{Correlation, ErrorModel, ErrorModels};
pub use table::{PerClass, Table, TableError};

use crate::scene::Class;
use crate::scene::limits::{Checked, require, require_non_negative};

/// What a real sensor does beyond the constant white noise of [`Effects`](super::Effects).
/// By default all of it is off.
///
/// ```
/// use sensorfmu::sensor::generic::{Area, AreaTest, Generic, Occlusion};
/// use sensorfmu::sensor::{Correlation, Realism, Sensor, Settings, Table};
///
/// let mut realism = Realism::default();
/// realism.errors.range.std_dev_by_range = Some(Table::new(&[[0.0, 0.1], [100.0, 8.0]])?);
/// realism.errors.range.correlation = Correlation::new(2.0, 0.9);
/// realism.tracking.hits = 3;
/// realism.tracking.samples = 4;
///
/// let family = Generic::new(Area::sector(100.0, 1.0)?, AreaTest::Outline, Occlusion::Box, 0.2)?;
/// let camera = Sensor::with_realism(family, Settings::default(), realism)?;
/// assert_eq!(camera.sample().number, 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Realism {
    /// Errors that depend on the range, have a memory, or have heavy tails.
    pub errors: ErrorModels,
    /// What the chance of detection depends on.
    pub detectability: Detectability,
    /// The radar cross section of each class, in dBsm. It also weighs objects that are merged.
    pub cross_sections: PerClass,
    /// How close two objects can be and still give two detections.
    pub resolution: Resolution,
    /// Confirmation and coasting.
    pub tracking: Tracking,
    /// How long a ghost lives on average, in seconds. With 0 it is a standing point for one sample.
    pub ghost_lifetime: f64,
    /// Classes that are unknown or wrong.
    pub classification: Classification,
    /// The point of an object that range and azimuth measure.
    pub reference_point: ReferencePoint,
    /// How much of an object that is partly in view is reported.
    pub extent: ReportedExtent,
    /// The most detections in one sample. The nearest are kept.
    pub max_detections: Option<usize>,
}

impl Default for Realism {
    fn default() -> Self {
        Self {
            errors: ErrorModels::default(),
            detectability: Detectability::default(),
            cross_sections: PerClass::from_fn(usual_cross_section),
            resolution: Resolution::default(),
            tracking: Tracking::DEFAULT,
            ghost_lifetime: 0.0,
            classification: Classification::default(),
            reference_point: ReferencePoint::default(),
            extent: ReportedExtent::default(),
            max_detections: None,
        }
    }
}

impl Realism {
    pub(super) fn check(&self) -> Checked {
        self.errors.check()?;
        self.detectability.check()?;
        (self.cross_sections.values())
            .try_for_each(|dbsm| detectability::require_cross_section("a cross section", dbsm))?;
        require_non_negative("resolution.range", self.resolution.range)?;
        require_non_negative("resolution.azimuth", self.resolution.azimuth)?;
        require_non_negative("resolution.range_rate", self.resolution.range_rate)?;
        self.tracking.check()?;
        require_non_negative("ghost_lifetime", self.ghost_lifetime)?;
        self.classification.check()
    }

    /// How many measurements and tracks to keep room for, so that no later sample allocates.
    pub(super) fn room_for(&self, objects: usize, ghost_rate: f64) -> usize {
        let present = objects + most_ghosts(ghost_rate);
        // Tracks outlast their objects and ghosts.
        if self.tracking.is_on() {
            3 * present
        } else {
            present
        }
    }
}

/// A number of ghosts that a Poisson count with this mean practically never exceeds.
pub(super) fn most_ghosts(rate: f64) -> usize {
    if rate > 0.0 {
        20 + 2 * rate as usize
    } else {
        0
    }
}

/// The radar cross section that is usual for a class, in dBsm.
pub(crate) const fn usual_cross_section(class: Class) -> f64 {
    match class {
        Class::Truck | Class::Bus => 20.0,
        Class::Car => 10.0,
        Class::Motorcycle => 3.0,
        Class::Bicycle => -2.0,
        Class::Pedestrian => -5.0,
        Class::Unknown | Class::Static => 10.0,
    }
}

/// Objects that are closer in each quantity that is above 0 here give one detection. With all at 0,
/// as by default, none are merged.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Resolution {
    /// In metres.
    pub range: f64,
    /// In radians.
    pub azimuth: f64,
    /// In metres per second.
    pub range_rate: f64,
}

/// When a track is reported. By default that is in exactly the samples in which it has a hit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tracking {
    /// A track is confirmed by this many hits within `samples` samples.
    pub hits: u32,
    /// From `hits` to 64. With 1, the hits must come in a row.
    pub samples: u32,
    /// For how many seconds after its last hit a confirmed track is predicted.
    pub coast_time: f64,
    /// How many real objects come into view each second. Existence weighs it against the ghosts.
    pub birth_rate: f64,
}

impl Default for Tracking {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Tracking {
    pub(crate) const DEFAULT: Self = Self {
        hits: 1,
        samples: 1,
        coast_time: 0.0,
        birth_rate: 0.5,
    };
    /// Per second. Existence divides by the birth rate.
    pub(crate) const LEAST_BIRTH_RATE: f64 = 1e-6;
    pub(crate) const MAX_SAMPLES: u32 = u64::BITS;

    pub(super) fn check(&self) -> Checked {
        let counts = 1..=Self::MAX_SAMPLES;
        require(
            "hits",
            self.hits.into(),
            counts.contains(&self.hits),
            "1 to 64",
        )?;
        let holds_the_hits =
            self.samples == 1 || (self.hits..=Self::MAX_SAMPLES).contains(&self.samples);
        require(
            "samples",
            self.samples.into(),
            holds_the_hits,
            "1, or from hits to 64",
        )?;
        require_non_negative("coast_time", self.coast_time)?;
        let is_enough = self.birth_rate >= Self::LEAST_BIRTH_RATE;
        require("birth_rate", self.birth_rate, is_enough, "at least 1e-6")
    }

    pub(super) fn is_on(&self) -> bool {
        self.hits > 1 || self.samples > 1 || self.coast_time > 0.0
    }

    /// One bit for each sample that counts toward confirmation.
    pub(super) fn window_mask(&self) -> u64 {
        u64::MAX >> (u64::BITS - self.samples.max(self.hits))
    }
}

/// The point of an object whose range and azimuth are measured. Its position stays its box's centre.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReferencePoint {
    /// The centre of its box.
    #[default]
    Centre,
    /// The point of its box that is nearest to the sensor.
    Nearest,
}

/// How much of an object is reported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReportedExtent {
    /// Its whole box, however little of it is seen.
    #[default]
    Whole,
    /// The least box around the part that is in the area and not hidden.
    Visible,
}
