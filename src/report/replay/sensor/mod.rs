//! Shows a sensor: where it is, and what it makes of each object.

mod description;
mod list;
mod osmp;
mod record;

pub use description::describe;
use list::ListFollower;
use osmp::OsmpFollower;
pub use record::SampleWriter;
use serde_json::Value;

use super::frame::Frame;
use super::log::Series;
use super::recorder::Recorder;
use super::views::Views;
use crate::report::probe::Probe;
use crate::report::vehicle_box::VehicleBox;

/// A sensor whose samples are read from its FMU between the steps.
pub struct FollowedSensor {
    /// Its place among the sensors that the viewer is told of.
    index: usize,
    /// Its name in a rig, unless it is the FMU as a whole.
    member: Option<String>,
    follower: Follower,
    samples: SampleWriter,
}

enum Follower {
    List(Box<ListFollower>),
    Osmp(Box<OsmpFollower>),
}

impl FollowedSensor {
    /// Adds the sensor's description to `descriptions`. None for an FMU that detects no objects.
    /// Unless the FMU `has_true_ids` on its inputs, the ids in its list name no object.
    pub fn new(
        probe: &mut Probe,
        has_true_ids: bool,
        descriptions: &mut Vec<Value>,
    ) -> Option<Self> {
        let is_anonymous = probe.has_local_ids() || !has_true_ids;
        let follower = match ListFollower::new(probe, is_anonymous) {
            Some(list) => Follower::List(Box::new(list)),
            None => Follower::Osmp(Box::new(OsmpFollower::new(probe)?)),
        };
        descriptions.push(describe(probe, is_anonymous));
        Some(Self {
            index: descriptions.len() - 1,
            member: probe.member().map(str::to_owned),
            follower,
            samples: SampleWriter::new(probe),
        })
    }

    /// Likewise each member of a rig that has outputs of its own.
    pub fn members(
        probe: &mut Probe,
        has_true_ids: bool,
        descriptions: &mut Vec<Value>,
    ) -> Vec<Self> {
        if !probe.is_rig() {
            return Vec::new();
        }
        probe.each_sensor(|member| Self::new(member, has_true_ids, descriptions))
    }

    /// Records the sample that has come to show in the step from `time`, if any.
    pub fn record(&mut self, time: f64, probe: &mut Probe, views: &Views, recorder: &Recorder) {
        probe.as_member(self.member.as_deref(), |probe| {
            let measured = match &mut self.follower {
                Follower::List(sensor) => sensor.poll(time, probe),
                Follower::Osmp(sensor) => sensor.poll(time, probe, views),
            };
            let series = Series::Samples(self.index);
            let Some(measured) = measured.filter(|&time| recorder.wants(series, time)) else {
                return;
            };
            let sample = match &mut self.follower {
                Follower::List(sensor) => sensor.sample(probe),
                Follower::Osmp(sensor) => &sensor.sample,
            };
            let targets = views.targets().map(|body| body.id.cast_signed());
            let record = (self.samples).record(sample, targets, probe, &recorder.labels);
            recorder.add_sample(self.index, measured, record);
        });
    }

    /// Adds its place to the frame. `body` is the box of a vehicle that the frame lacks.
    pub fn place(&self, probe: &mut Probe, views: &Views, body: VehicleBox, frame: &mut Frame) {
        let station = probe.as_member(self.member.as_deref(), |probe| match &self.follower {
            Follower::List(sensor) => sensor.place(probe, body, frame),
            Follower::Osmp(sensor) => sensor.place(views),
        });
        frame.add_sensor(station);
    }
}
