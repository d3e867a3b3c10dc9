//! Records a co-simulation, by reading its FMUs between the steps.

use super::frame::Frame;
use super::log::Series;
use super::recorder::Recorder;
use super::sensor::FollowedSensor;
use super::signals::Signal;
use super::truth::Truth;
use crate::error::{Error, Result};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::formats::osi::unsigned_id;
use crate::models::ports::judgement::{COLLISION, COLLISION_ID, COLLISION_TIME, IMPACT_SPEED};
use crate::report::probe::Probe;
use crate::report::roadway::Roadway;
use crate::simulation::master::{Observer, Outcome, Point};
use crate::simulation::system::{Port, System};

pub struct RunRecorder<'a> {
    pub recorder: Recorder<'a>,
    title: &'a str,
    system: &'a System,
    truth: Truth,
    /// Each with the index of its component.
    sensors: Vec<(usize, FollowedSensor)>,
    /// The indices of the referees that have not seen a collision yet.
    referees: Vec<usize>,
    /// What the outputs showed before the step. The inputs, read after it, are of the same time.
    draft: Option<Frame>,
    /// The last communication point that was reached, in seconds.
    time: f64,
}

impl<'a> RunRecorder<'a> {
    pub fn new(title: &'a str, system: &'a System) -> Self {
        Self {
            recorder: Recorder::new(|id| id.to_string()),
            title,
            system,
            truth: Truth::default(),
            sensors: Vec::new(),
            referees: Vec::new(),
            draft: None,
            time: system.schedule.start,
        }
    }

    /// Says how the run has ended, and what has become of its expectations.
    pub fn conclude(&self, outcome: &Outcome) {
        let recorder = &self.recorder;
        if let Some(failure) = &outcome.failure {
            recorder.add_failure(outcome.time, &format!("The run failed: {failure}"));
        }
        for verdict in &outcome.verdicts {
            if let Some((time, _)) = verdict.breach {
                recorder.add_breach(time, &format!("An expectation is broken: {verdict}"));
            }
        }
        let met = outcome.verdicts.iter().filter(|it| it.is_met()).count();
        if met > 0 && outcome.judge().is_ok() {
            let count = outcome.verdicts.len();
            recorder.add_pass(&format!("Expectations met: {met} of {count}"));
        }
        if let Some(ending) = &outcome.ending {
            recorder.note(&format!("{ending}."));
            recorder.stop_at(outcome.time);
        }
    }

    /// Says that the run was broken off, by the user or because its results could not be written.
    pub fn break_off(&self, cause: &Error) {
        let text = format!("The run was broken off: {cause}");
        self.recorder.add_failure(self.time, &text);
    }

    fn begin(&mut self, probes: &mut [Probe]) {
        let system = self.system;
        let is_number = |&&port: &&Port| system.variable(port).base != Base::String;
        let signal = |&port: &Port| {
            let probe = &mut probes[port.part];
            Signal::new(system.name(port), system.variable(port), probe)
        };
        let signals = (system.recorded.iter().filter(is_number).map(signal)).collect();
        let mut descriptions = Vec::new();
        for (component, probe) in probes.iter_mut().enumerate() {
            if probe.has_output(IMPACT_SPEED.name()) {
                self.referees.push(component);
            }
            let whole = FollowedSensor::new(probe, true, &mut descriptions);
            let members = FollowedSensor::members(probe, true, &mut descriptions);
            let sensors = whole.into_iter().chain(members);
            (self.sensors).extend(sensors.map(|sensor| (component, sensor)));
        }
        let start = system.schedule.start;
        let stop = Some(system.schedule.stop());
        (self.recorder).begin(self.title, start, stop, probes, descriptions, signals);
        self.truth = Truth::new(probes);
        if !self.truth.has_views() {
            self.recorder.add_road(Roadway::read(probes));
        }
    }

    fn mark_collisions(&mut self, probes: &mut [Probe]) {
        self.referees.retain(|&component| {
            let probe = &mut probes[component];
            let names = [
                COLLISION.name(),
                COLLISION_TIME.name(),
                COLLISION_ID.name(),
                IMPACT_SPEED.name(),
            ];
            let Some([1.0, time, id, speed]) = probe.numbers(names) else {
                return true;
            };
            // OSI's ids have no sign.
            let speaks_osi = !probe.fmu.description.ports.is_empty();
            let id = if speaks_osi {
                unsigned_id(id as i64).cast_signed()
            } else {
                id as i64
            };
            self.recorder.add_collision(probe.name, time, id, speed);
            false
        });
    }

    fn before_step(&mut self, time: f64, probes: &mut [Probe]) {
        self.recorder.add_road(self.truth.read_view(time, probes));
        (self.recorder).add_outlines(time, self.truth.views.new_outlines());
        let is_wanted = self.recorder.wants(Series::Frames, time);
        self.draft = is_wanted.then(|| self.truth.read_outputs(probes));
    }

    /// `time` is that at which the step began.
    fn after_step(&mut self, time: f64, probes: &mut [Probe]) {
        let recorder = &self.recorder;
        for (component, sensor) in &mut self.sensors {
            sensor.record(time, &mut probes[*component], &self.truth.views, recorder);
        }
        if let Some(mut frame) = self.draft.take() {
            self.truth.read_inputs(probes, &mut frame);
            let Truth { views, body, .. } = &self.truth;
            for (component, sensor) in &self.sensors {
                sensor.place(&mut probes[*component], views, *body, &mut frame);
            }
            recorder.add_frame(time, &frame);
        }
    }
}

impl Observer for RunRecorder<'_> {
    fn observe(&mut self, point: &mut Point) -> Result {
        let probes = &mut Probe::all(point.components);
        self.time = point.time;
        if point.index == 0 {
            self.begin(probes);
        } else {
            self.after_step(self.system.schedule.time(point.index - 1), probes);
        }
        let values = point.values.iter().filter_map(Value::number);
        self.recorder.signals(point.time, values.map(Some));
        self.mark_collisions(probes);
        self.before_step(point.time, probes);
        Ok(())
    }
}
