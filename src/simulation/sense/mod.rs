//! Runs a recording through a sensor FMU. The recording is a track table or an OSI trace, and the
//! sensor has scalar lists or OSMP ports.

pub mod feed;
mod lists;
mod messages;
mod ports;
mod rows;
pub mod survey;

use std::io::Write;

use ports::Ports;
use rows::Rows;

use crate::error::{Error, Result, bad_input};
use crate::fmu::values::Value;
use crate::formats::tracks::{Frame, Playback};
use crate::import::description::Variable;
use crate::import::instance::{Called, Instance};
use crate::import::library::Fmu;
use crate::package::settings::{Assignment, blame};

/// The step for a recording of a single time, in seconds.
const LONE_STEP: f64 = 0.1;

/// The sensor that the user has chosen.
pub struct Choice<'a> {
    pub fmu: &'a Fmu,
    /// Its settings, for messages.
    pub assignments: &'a [Assignment],
    /// Whether the FMU was built with them, or they are still to be set.
    pub configured: bool,
}

/// A sensor with scalar lists, and the track table that it is to measure.
pub struct Job<'a> {
    pub sensor: Choice<'a>,
    pub table: &'a Playback,
    /// Whether objects that are not detected get a row too.
    pub all: bool,
}

/// A step that the sensor has just taken. An observer may get variables, and must do nothing else.
pub struct Step<'a, 'b> {
    /// When it began.
    pub time: f64,
    pub fmu: &'a Fmu,
    pub instance: &'a mut Instance<'b>,
    /// The `SensorView` of that time. It is empty where a table went straight into the lists.
    pub view: &'a [u8],
    /// The view's id of the object in each slot of a list.
    pub slot_ids: &'a [u64],
}

#[derive(Default)]
pub struct Summary {
    pub samples: usize,
    pub detections: usize,
}

impl Job<'_> {
    /// Writes the table of detections to `out`.
    pub fn run(
        &self,
        out: &mut dyn Write,
        mut observe: impl FnMut(Step),
        mut warn: impl FnMut(&str),
    ) -> Result<Summary> {
        let mut ports = Ports::new(&self.sensor.fmu.description)?;
        let is_recorded = |given: &&Assignment| {
            given.name.starts_with("ego.") || given.name.starts_with("objects.")
        };
        if let Some(given) = self.sensor.assignments.iter().find(is_recorded) {
            warn(&format!(
                "{}: {} has no effect, because the recording gives it",
                given.origin, given.name
            ));
        }
        if self.table.most_objects > ports.slots {
            let most = self.table.most_objects;
            bad_input!(
                "{} holds {} objects, but the recording has {most} at one time; build it with --max-objects {most}",
                self.sensor.fmu.description.name,
                ports.slots,
            );
        }
        let mut frames = frames(self.table)?;
        let mut next = frames.next().transpose()?;
        let Some(first) = &next else {
            return Ok(Summary::default());
        };
        let mut instance = self
            .sensor
            .start(first.time)
            .and_then(|mut instance| instance.exit_initialisation().map(|()| instance))
            .map_err(|error| blame(self.sensor.assignments, error))?;
        if self.all && self.sensor.has_local_ids() {
            warn(
                "--all adds nothing with ids = local: the sensor says nothing of what it does not detect",
            );
        }

        let mut rows = Rows::new(out, self.table, self.sensor.has_local_ids())?;
        let (mut summary, mut shown) = (Summary::default(), 0);
        let mut step = LONE_STEP;
        while let Some(frame) = next {
            next = frames.next().transpose()?;
            let (name, time) = (&self.sensor.fmu.description.name, frame.time);
            let failed = |error| Error::Failed(format!("{name} failed at {time} s: {error}"));
            step = next.as_ref().map_or(step, |next| next.time - time);
            ports
                .set_inputs(&mut instance, frame.objects.iter(), &frame.ego)
                .map_err(failed)?;
            instance.step(time, step).map_err(failed)?;
            instance
                .take_warnings()
                .iter()
                .for_each(|warning| warn(warning));
            observe(Step {
                time,
                fmu: self.sensor.fmu,
                instance: &mut instance,
                view: &[],
                slot_ids: &[],
            });
            let number = ports.sample_count(&mut instance).map_err(failed)?;
            if number != std::mem::replace(&mut shown, number) {
                let list = ports.get_outputs(&mut instance).map_err(failed)?;
                summary.detections += rows.write(&frame, list, self.all)?;
                summary.samples += 1;
            }
        }
        rows.finish()?;
        instance
            .terminate()
            .map_err(|error| Error::Failed(error.to_string()))?;
        Ok(summary)
    }
}

impl Choice<'_> {
    /// An instance in initialisation mode, with its settings.
    fn start(&self, time: f64) -> Called<Instance<'_>> {
        let description = &self.fmu.description;
        let mut instance = Instance::new(self.fmu, &description.name)?;
        instance.enter_initialisation(time)?;
        for assignment in self.assignments.iter().filter(|_| !self.configured) {
            if let Some(variable) = description.find(&assignment.name) {
                instance.set(variable.reference, &assignment.on_disk())?;
            }
        }
        // A row carries the time of its measurement, so latency changes none. Left in, it would
        // hold back the last samples, and let one sample overtake another where steps are uneven.
        if let Some((latency, _)) = self.latency() {
            instance.set(latency.reference, &Value::Real(0.0))?;
        }
        Ok(instance)
    }

    /// The parameter and its value in seconds, if the sensor has this program's sample clock.
    fn latency(&self) -> Option<(&Variable, f64)> {
        self.fmu.description.find("sampleCount")?;
        let (latency, value) = self.setting("latency")?;
        Some((latency, value.number()?))
    }

    fn has_local_ids(&self) -> bool {
        (self.setting("ids")).is_some_and(|(ids, value)| ids.words(value) == "local")
    }

    fn setting(&self, name: &str) -> Option<(&Variable, &Value)> {
        let variable = self.fmu.description.find(name)?;
        let assigned = self.assignments.iter().find(|given| given.name == name);
        let value = assigned
            .map(|given| &given.value)
            .or(variable.start.as_ref());
        Some((variable, value?))
    }
}

/// A table's frames, with errors that name its file.
fn frames(table: &Playback) -> Result<impl Iterator<Item = Result<Frame>>> {
    let in_file = |error| Error::in_file(&table.path, error);
    let frames = table.frames().map_err(in_file)?;
    Ok(frames.map(move |frame| frame.map_err(in_file)))
}
