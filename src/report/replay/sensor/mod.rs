//! Shows a sensor: where it is, and what it makes of each object.

mod description;
mod list;
mod osmp;
mod record;

pub use description::describe;
use list::ListFollower;
use osmp::OsmpFollower;
pub use record::SampleWriter;

use super::frame::Frame;
use super::truth::Truth;
use crate::import::sample::Sample;
use crate::report::probe::Probe;

/// Reads the samples of one sensor of a co-simulation.
pub enum Follower {
    List(Box<ListFollower>),
    Osmp(Box<OsmpFollower>),
}

impl Follower {
    /// None for an FMU that detects no objects.
    pub fn new(probe: &mut Probe) -> Option<Self> {
        let list = ListFollower::new(probe).map(|sensor| Self::List(Box::new(sensor)));
        list.or_else(|| Some(Self::Osmp(Box::new(OsmpFollower::new(probe)?))))
    }

    /// To be called after each step. Gives the time of measurement if a new sample shows.
    pub fn poll(&mut self, time: f64, probe: &mut Probe, truth: &Truth) -> Option<f64> {
        match self {
            Self::List(sensor) => sensor.poll(time, probe),
            Self::Osmp(sensor) => sensor.poll(time, probe, &truth.views),
        }
    }

    /// Adds its pose to the frame.
    pub fn place(&self, probe: &mut Probe, truth: &Truth, frame: &mut Frame) {
        let placed = match self {
            Self::List(sensor) => sensor.place(probe, truth, frame),
            Self::Osmp(sensor) => sensor.place(&truth.views),
        };
        frame.add_sensor(placed);
    }

    /// The sample that [`Self::poll`] has just found.
    pub fn sample(&mut self, probe: &mut Probe) -> &Sample {
        match self {
            Self::List(sensor) => sensor.sample(probe),
            Self::Osmp(sensor) => &sensor.sample,
        }
    }
}
