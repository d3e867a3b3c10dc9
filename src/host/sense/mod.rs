//! Runs a recording through an object sensor FMU.

mod ports;
mod rows;

use std::io::Write;

use ports::Ports;
use rows::Rows;

use super::instance::{CallError, Instance};
use super::library::Fmu;
use super::settings::{Assignment, blame};
use super::{Error, Result, bad_input};
use crate::fmi2::values::Value;
use crate::formats::tracks::{Frame, Recording};

/// The step for a recording of a single time, in seconds.
const LONE_STEP: f64 = 0.1;

/// A sensor and what it is to measure.
pub struct Job<'a> {
    pub fmu: &'a Fmu,
    /// Its settings, for messages.
    pub assignments: &'a [Assignment],
    /// Whether the FMU was built with them, or they are still to be set.
    pub configured: bool,
    pub recording: &'a Recording,
    pub frames: &'a [Frame<'a>],
    /// Whether objects that are not detected get a row too.
    pub all: bool,
}

#[derive(Default)]
pub struct Summary {
    pub samples: usize,
    pub detections: usize,
}

impl Job<'_> {
    /// Writes the table of detections to `out`.
    pub fn run(&self, out: &mut dyn Write, mut warn: impl FnMut(&str)) -> Result<Summary> {
        let mut ports = Ports::new(&self.fmu.description)?;
        let is_recorded = |given: &&Assignment| {
            given.name.starts_with("ego.") || given.name.starts_with("objects.")
        };
        if let Some(given) = self.assignments.iter().find(is_recorded) {
            warn(&format!(
                "{}: {} has no effect, because the recording gives it",
                given.origin, given.name
            ));
        }
        if let Some(frame) = self
            .frames
            .iter()
            .find(|frame| frame.records.len() > ports.slots)
        {
            bad_input!(
                "{} holds {} objects, but the recording has {} at {} s; build it with --max-objects {}",
                self.fmu.description.name,
                ports.slots,
                frame.records.len(),
                frame.time,
                most_objects(self.frames)
            );
        }
        let Some(first) = self.frames.first() else {
            return Ok(Summary::default());
        };
        let mut instance = self
            .start(first.time)
            .map_err(|error| blame(self.assignments, error))?;
        if self.all && self.has_local_ids() {
            warn(
                "--all adds nothing with ids = local: the sensor says nothing of what it does not detect",
            );
        }

        let mut rows = Rows::new(out, self.recording, self.has_local_ids())?;
        let (mut summary, mut shown) = (Summary::default(), 0);
        let mut step = LONE_STEP;
        for (index, frame) in self.frames.iter().enumerate() {
            let (name, time) = (&self.fmu.description.name, frame.time);
            let failed = |error| Error::Failed(format!("{name} failed at {time} s: {error}"));
            step = self
                .frames
                .get(index + 1)
                .map_or(step, |next| next.time - time);
            ports.set_inputs(&mut instance, frame).map_err(failed)?;
            instance.step(time, step).map_err(failed)?;
            instance
                .take_warnings()
                .iter()
                .for_each(|warning| warn(warning));
            let number = ports.sample_count(&mut instance).map_err(failed)?;
            if number != std::mem::replace(&mut shown, number) {
                let list = ports.get_outputs(&mut instance).map_err(failed)?;
                summary.detections += rows.write(frame, list, self.all)?;
                summary.samples += 1;
            }
        }
        rows.finish()?;
        instance
            .terminate()
            .map_err(|error| Error::Failed(error.to_string()))?;
        Ok(summary)
    }

    fn start(&self, time: f64) -> std::result::Result<Instance<'_>, CallError> {
        let description = &self.fmu.description;
        let mut instance = Instance::new(self.fmu, &description.name)?;
        instance.enter_initialisation(time)?;
        for assignment in self.assignments.iter().filter(|_| !self.configured) {
            let file = assignment
                .file
                .as_ref()
                .and_then(|file| std::path::absolute(file).ok());
            let value = file.map_or(assignment.value.clone(), |file| {
                Value::String(file.display().to_string())
            });
            if let Some(variable) = description.find(&assignment.name) {
                instance.set(variable.reference, &value)?;
            }
        }
        // A row carries the time of its measurement, so latency changes none. Left in, it would
        // hold back the last samples, and let one sample overtake another where steps are uneven.
        if let Some(latency) = description.find("latency") {
            instance.set(latency.reference, &Value::Real(0.0))?;
        }
        instance.exit_initialisation()?;
        Ok(instance)
    }

    fn has_local_ids(&self) -> bool {
        self.fmu.description.find("ids").is_some_and(|ids| {
            let assigned = self
                .assignments
                .iter()
                .find(|assignment| assignment.name == ids.name);
            let value = assigned
                .map(|assignment| &assignment.value)
                .or(ids.start.as_ref());
            value.is_some_and(|value| ids.words(value) == "local")
        })
    }
}

/// The most objects that any one of the frames has.
pub fn most_objects(frames: &[Frame]) -> usize {
    frames
        .iter()
        .map(|frame| frame.records.len())
        .max()
        .unwrap_or(0)
}
