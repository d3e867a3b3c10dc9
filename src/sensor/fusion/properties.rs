//! A track's properties beside its motion. Each comes from the sensors that measure it.

use std::f64::consts::{FRAC_PI_2, PI};

use serde::{Deserialize, Serialize};

use super::contact::Contact;
use super::extent::Extent;
use super::observation::Annotation;
use super::sensors::Scan;
use crate::geometry::{Vector, wrap};
use crate::scene::{BrakeLights, Class};

/// In rad²/s: how fast a heading becomes uncertain.
const TURNING: f64 = 0.02;
/// So many measurements in a row that are turned round turn any heading round.
const MOST_AGREEMENT: i32 = 20;
/// The weight that each vote for a class leaves to those before it.
const CLASS_RETENTION: f64 = 0.98;

/// Its field names are the keys of a saved state.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Properties {
    pub heading: Option<Heading>,
    pub extent: Option<Extent>,
    /// For each class, in the order of the codes.
    class_votes: [f64; Class::NAMED.len()],
    /// The latest state that is known, with the sensor that saw it.
    brake_lights: Option<(BrakeLights, usize)>,
    pub best_view: BestView,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Heading {
    pub yaw: f64,
    variance: f64,
    time: f64,
    /// By how many the measurements that face this way outnumber those that are turned round.
    agreement: i32,
}

/// What is taken from the one sensor that sees most of the object.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct BestView {
    sensor: usize,
    pub visibility: f64,
    pub z: f64,
    pub annotation: Annotation,
    /// From the position to the measured point.
    pub to_point: Vector,
}

impl Properties {
    pub fn new(contact: &Contact, scan: &Scan) -> Self {
        let mut properties = Self {
            heading: None,
            extent: None,
            class_votes: Default::default(),
            brake_lights: None,
            best_view: BestView::new(contact, scan),
        };
        properties.update(contact, scan, 0);
        properties
    }

    /// `sources` has a bit for each sensor that still measures the track.
    pub fn update(&mut self, contact: &Contact, scan: &Scan, sources: u16) {
        let seen = &contact.seen;
        match (&mut self.heading, Heading::new(contact, scan)) {
            (Some(heading), Some(measured)) => heading.update(measured),
            (None, measured) => self.heading = measured,
            (Some(_), None) => {}
        }
        match &mut self.extent {
            Some(extent) => extent.update(contact),
            None => self.extent = Extent::new(contact),
        }
        if seen.class != Class::Unknown {
            self.class_votes = self.class_votes.map(|votes| votes * CLASS_RETENTION);
            self.class_votes[seen.class as usize] += 1.0;
        }
        if seen.brake_lights != BrakeLights::Unknown {
            self.brake_lights = Some((seen.brake_lights, scan.sensor));
        }
        let best = &self.best_view;
        let other_sources = sources & !(1 << scan.sensor);
        if other_sources & (1 << best.sensor) == 0 || seen.visibility > best.visibility {
            self.best_view = BestView::new(contact, scan);
        }
    }

    /// The one with the most votes. It stays when the sensors that tell classes lose the object.
    pub fn class(&self) -> Class {
        let mut best = (Class::Unknown, 0.0);
        for ((class, _), votes) in Class::NAMED.into_iter().zip(self.class_votes) {
            if votes > best.1 {
                best = (class, votes);
            }
        }
        best.0
    }

    /// They are known only while the sensor that saw them is among the `sources`.
    pub fn brake_lights(&self, sources: u16) -> BrakeLights {
        let current = (self.brake_lights).filter(|(_, sensor)| sources & (1 << sensor) != 0);
        current.map_or(BrakeLights::Unknown, |(state, _)| state)
    }
}

impl Heading {
    fn new(contact: &Contact, scan: &Scan) -> Option<Self> {
        let std_dev = contact.seen.yaw_std_dev;
        Some(Self {
            yaw: contact.seen.yaw?,
            variance: std_dev * std_dev + 1e-12,
            time: scan.time,
            agreement: 1,
        })
    }

    /// A Kalman update of the box's axis, and a vote on which end of it is the front.
    fn update(&mut self, measured: Self) {
        let lead = measured.time - self.time;
        self.time = self.time.max(measured.time);
        self.variance += TURNING * lead.max(0.0);
        let mut turn = wrap(measured.yaw - self.yaw);
        if turn.abs() > FRAC_PI_2 {
            turn = wrap(turn + PI);
            self.agreement -= 1;
        } else {
            self.agreement = MOST_AGREEMENT.min(self.agreement + 1);
        }
        let gain = self.variance / (self.variance + measured.variance + TURNING * (-lead).max(0.0));
        self.variance *= 1.0 - gain;
        self.yaw = wrap(self.yaw + gain * turn);
        if self.agreement < 0 {
            self.yaw = wrap(self.yaw + PI);
            self.agreement = 1;
        }
    }
}

impl BestView {
    fn new(contact: &Contact, scan: &Scan) -> Self {
        let seen = &contact.seen;
        Self {
            sensor: scan.sensor,
            visibility: seen.visibility,
            z: seen.z,
            annotation: seen.annotation,
            to_point: seen.point - seen.position,
        }
    }
}
