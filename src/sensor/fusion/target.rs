//! All that the measurements say of one object, however they were associated with it.

use serde::{Deserialize, Serialize};

use super::contact::{Contact, Matrix, redundancy};
use super::estimate::Estimate;
use super::extent::Cut;
use super::filter::{Filter, Gaussian2};
use super::properties::Properties;
use super::sensors::Scan;
use super::settings::{MAX_SENSORS, TrackerSettings};
use crate::geometry::{Pose, Shape, Vector};
use crate::scene::{BrakeLights, Class, Object, Status};
use crate::sensor::{Correlation, Passes};

/// In m² and m²/s². Gates are this much wider than the covariances say, so that a precise sensor
/// keeps a track through a jolt that the constant velocity does not foresee.
pub(super) const POSITION_SLACK: f64 = 0.04;
const VELOCITY_SLACK: f64 = 0.5;
/// In m²/s². Two tracks of one object may differ this much in their velocities.
const DUPLICATE_VELOCITY_SLACK: f64 = 2.0;
/// The same part of an object stays hidden for about this many seconds.
const CUT_MEMORY: f64 = 0.5;
/// In m²/s: how the middle of a box wanders while more or less of its object comes into view.
const CUT_WANDER: f64 = 0.2;
/// A sensor is a source of a track if it has a hit in one of these scans, the lowest bit being its latest.
const SOURCE_SCANS: u32 = 0b111;

/// Its field names are the keys of a saved state.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Target {
    pub filter: Filter,
    properties: Properties,
    /// For each sensor, a bit for each of its last 32 scans, set for a hit. The lowest is the latest.
    pub hits: [u32; MAX_SENSORS],
    /// When it was first reported.
    pub since: Option<f64>,
}

/// How well a contact fits a target.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fit {
    /// Of the position and the velocity together, in standard deviations, squared.
    pub distance_squared: f64,
    /// The determinant of the covariance of the position's residual, in m⁴.
    pub spread: f64,
}

impl Target {
    pub fn new(contact: &Contact, scan: &Scan) -> Self {
        let mut hits = [0; MAX_SENSORS];
        hits[scan.sensor] = 1;
        Self {
            filter: Filter::new(contact, scan),
            properties: Properties::new(contact, scan),
            hits,
            since: None,
        }
    }

    /// To be called for each scan of the sensor, before any [`Self::update`].
    pub fn begin_scan(&mut self, sensor: usize) {
        self.hits[sensor] <<= 1;
    }

    /// A bit for each sensor that has a hit in one of these of its `scans`.
    pub fn sensors_in(&self, scans: u32) -> u16 {
        let bit = |(sensor, hits): (usize, &u32)| u16::from(hits & scans != 0) << sensor;
        self.hits.iter().enumerate().map(bit).sum()
    }

    /// Half of the box's longer side, in metres.
    pub fn half_length(&self) -> f64 {
        (self.properties.extent).map_or(0.0, |extent| extent.size.max() / 2.0)
    }

    pub fn fit(&self, contact: &Contact, scan: &Scan) -> Fit {
        let residual = self.filter.position_residual(contact, scan);
        let position = (residual.minus(self.cut(contact, scan).offset)).widened(POSITION_SLACK);
        let velocity = self.filter.velocity_residual(contact, scan);
        Fit {
            distance_squared: position.distance_squared()
                + velocity.map_or(0.0, |it| it.widened(VELOCITY_SLACK).distance_squared()),
            spread: position.covariance.determinant(),
        }
    }

    pub fn update(&mut self, contact: &Contact, scan: &Scan) {
        let interval = match self.hits[scan.sensor] {
            0 => f64::INFINITY,
            hits => scan.interval * f64::from(hits.trailing_zeros()),
        };
        let Cut { mut offset, growth } = self.cut(contact, scan);
        offset.mean -= growth;
        offset.covariance *= redundancy(Correlation::new(CUT_MEMORY, 1.0), interval);
        if (self.properties.extent).map_or(contact.seen.is_partial, |extent| !extent.is_whole) {
            let seconds = (scan.time - self.filter.time).max(0.0);
            self.filter.displace(Gaussian2 {
                mean: growth,
                covariance: growth * growth.transpose() / 4.0
                    + Matrix::identity() * (CUT_WANDER * seconds),
            });
        }
        self.filter.update(contact, offset, interval, scan);
        self.hits[scan.sensor] |= 1;
        let sources = self.sensors_in(SOURCE_SCANS);
        self.properties.update(contact, scan, sources);
    }

    /// Whether the two may be one object: no scan has held both, they move alike, and they are
    /// within each other's errors or boxes.
    pub fn duplicates(&self, other: &Self, scan: &Scan) -> bool {
        if self
            .hits
            .iter()
            .zip(other.hits)
            .any(|(own, other)| own & other != 0)
        {
            return false;
        }
        let density = scan.settings.acceleration_density();
        let limit = scan.settings.gate * scan.settings.gate / 2.0;
        let [own, others] = [self, other].map(|it| it.filter.position_at(scan.time, density));
        let [velocity, other_velocity] =
            [self, other].map(|it| it.filter.velocity_at(scan.time, density));
        let relative = velocity
            .minus(other_velocity)
            .widened(DUPLICATE_VELOCITY_SLACK);
        relative.distance_squared() < limit
            && (own.minus(others).widened(POSITION_SLACK).distance_squared() < limit
                || self.holds(others.mean - own.mean)
                || other.holds(own.mean - others.mean))
    }

    /// The target at `time`, which counts as reported from then on. `live` has a bit for each sensor
    /// that still scans.
    pub fn report(
        &mut self,
        id: i64,
        time: f64,
        live: u16,
        settings: &TrackerSettings,
    ) -> Estimate {
        let since = *self.since.get_or_insert(time);
        let position = self
            .filter
            .position_at(time, settings.acceleration_density());
        let velocity = self
            .filter
            .velocity_at(time, settings.acceleration_density());
        let properties = &self.properties;
        let view = &properties.best_view;
        let sources = self.sensors_in(SOURCE_SCANS) & live;
        let size = properties.extent.map(|it| it.size).unwrap_or_default();
        let object = Object {
            id,
            pose: Pose {
                position: position.mean,
                yaw: properties.heading.map_or(0.0, |heading| heading.yaw),
            },
            length: size.x,
            width: size.y,
            velocity: velocity.mean,
            class: properties.class(),
            brake_lights: properties.brake_lights(sources),
        };
        Estimate {
            object,
            z: view.z,
            height: properties.extent.map_or(0.0, |extent| extent.height),
            measured: Passes {
                velocity: true,
                yaw: properties.heading.is_some(),
                size: properties.extent.is_some(),
                class: object.class != Class::Unknown,
                brake_lights: object.brake_lights != BrakeLights::Unknown,
            },
            position_covariance: position.covariance,
            velocity_covariance: velocity.covariance,
            visibility: view.visibility,
            existence: 1.0,
            status: if time > since {
                Status::Detected
            } else {
                Status::New
            },
            age: (time - since).max(0.0),
            coasting: self.sensors_in(1) & live == 0,
            sources,
            annotation: view.annotation,
            to_point: view.to_point,
        }
    }

    fn cut(&self, contact: &Contact, scan: &Scan) -> Cut {
        let residual = contact.seen.position - self.filter.position_at(scan.time, 0.0).mean;
        let course = || {
            self.filter
                .velocity_at(scan.time, 0.0)
                .mean
                .try_normalize(1.0)
        };
        let forward = contact.forward.or_else(course).unwrap_or(contact.sight);
        Cut::between(self.properties.extent.as_ref(), contact, residual, forward)
    }

    /// Whether its box holds the point at this offset from its centre.
    fn holds(&self, offset: Vector) -> bool {
        let (Some(extent), Some(heading)) = (self.properties.extent, self.properties.heading)
        else {
            return false;
        };
        let shape = Shape::new(
            Pose::new(0.0, 0.0, heading.yaw),
            extent.size.x,
            extent.size.y,
        );
        shape.distance_to(offset) == 0.0
    }
}
