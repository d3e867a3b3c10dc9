//! Follows one sensor: where it is, and what it makes of each object.

mod description;
mod list;
mod osmp;
mod sample;

pub use description::describe;
use list::ListSensor;
use osmp::OsmpSensor;
use sample::Sample;

use super::Labels;
use super::frame::Frame;
use super::truth::Truth;
use crate::report::probe::Probe;

pub enum Sensor {
    List(Box<ListSensor>),
    Osmp(Box<OsmpSensor>),
}

impl Sensor {
    /// None for an FMU that detects no objects.
    pub fn new(probe: &mut Probe) -> Option<Self> {
        let list = ListSensor::new(probe).map(|sensor| Self::List(Box::new(sensor)));
        list.or_else(|| Some(Self::Osmp(Box::new(OsmpSensor::new(probe)?))))
    }

    /// To be called after each step. Gives the time of measurement if a new sample shows.
    pub fn poll(&mut self, time: f64, probe: &mut Probe) -> Option<f64> {
        match self {
            Self::List(sensor) => sensor.poll(time, probe),
            Self::Osmp(sensor) => sensor.poll(time, probe),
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
    pub fn sample(&mut self, probe: &mut Probe, truth: &Truth, labels: &Labels) -> Sample {
        let mut sample = match self {
            Self::List(sensor) => sensor.sample(probe, &truth.views.slot_ids, labels),
            Self::Osmp(sensor) => sensor.sample(probe, &truth.views, labels),
        };
        sample.read_scalars(probe);
        sample
    }
}
