//! Steps a sensor through a recording.

use std::fmt::Display;

use super::feed::{Feed, HostOrigin, Truth};
use super::link::Link;
use super::lists::ListLink;
use super::messages::OsmpLink;
use super::recording::Recording;
use super::sensor::ChosenSensor;
use crate::error::{Error, Result};
use crate::import::instance::Instance;
use crate::import::sample::Sample;
use crate::models::ports::record::Property;
use crate::package::settings::blame;
use crate::scene::Detection;

/// One pass of a sensor over a recording.
pub struct Run<'a> {
    pub recording: &'a Recording,
    pub sensor: &'a ChosenSensor,
    feed: Feed<'a>,
    link: Box<dyn Link + 'a>,
    instance: Instance<'a>,
    sample: Sample,
    /// Those that no step has handed on yet.
    warnings: Vec<String>,
}

/// A step that the sensor has just taken.
pub struct Step<'a, 'b> {
    /// When it began, which is the time of the truth and of the sample.
    pub time: f64,
    pub truth: &'a Truth,
    /// None where the sensor took no sample in this step.
    pub sample: Option<&'a Sample>,
    /// The encoded `SensorView`. It is empty where a table went straight into the lists.
    pub view: &'a [u8],
    /// For the sensor's other outputs. It may be read, and must not be changed.
    pub instance: &'a mut Instance<'b>,
    pub warnings: Vec<String>,
}

impl<'a> Run<'a> {
    /// Initialises a new instance of the sensor. `seed` overrides the sensor's own.
    pub fn start(
        recording: &'a Recording,
        sensor: &'a ChosenSensor,
        seed: Option<i32>,
    ) -> Result<Self> {
        let mut warnings = Vec::new();
        let mut link: Box<dyn Link> = if sensor.speaks_osi() {
            Box::new(OsmpLink::new(sensor, recording)?)
        } else {
            Box::new(ListLink::new(sensor, recording, &mut warnings)?)
        };
        // Where nothing has a height, the sensor is level with the centres of the cars.
        let origin = if recording.has_heights() || sensor.number("mount.z").unwrap_or(0.0) != 0.0 {
            HostOrigin::Ground
        } else {
            HostOrigin::Centre
        };
        let feed = Feed::new(recording, sensor.speaks_osi().then_some(origin))?;
        let first = feed.upcoming();
        let started = sensor.start(first.time, seed).and_then(|mut instance| {
            link.initialise(&mut instance, first)?;
            Ok(instance)
        });
        Ok(Self {
            instance: started.map_err(|error| blame(&sensor.assignments, error))?,
            recording,
            sensor,
            feed,
            link,
            sample: Sample::default(),
            warnings,
        })
    }

    /// Those that the sensor's detections have. The others keep their defaults.
    pub fn properties(&self) -> Vec<&'static Property<Detection>> {
        self.link.properties()
    }

    /// Takes every step, hands each to `consume`, and terminates the instance.
    pub fn each_step(mut self, mut consume: impl FnMut(Step<'_, 'a>) -> Result) -> Result {
        let name = &self.sensor.fmu.description.name;
        let instance = &mut self.instance;
        while let Some((moment, length)) = self.feed.advance()? {
            let time = moment.time;
            let failed =
                |cause: &dyn Display| Error::Failed(format!("{name} failed at {time} s: {cause}"));
            (self.link.send(instance, moment, &mut self.warnings))
                .and_then(|()| instance.step(time, length))
                .map_err(|error| failed(&error))?;
            self.warnings.extend(instance.take_warnings());
            let is_new = self.link.receive(instance, moment, &mut self.sample);
            let is_new = is_new.map_err(|error| failed(&error))?;
            consume(Step {
                time,
                truth: &moment.truth,
                sample: is_new.then_some(&self.sample),
                view: &moment.message,
                instance,
                warnings: std::mem::take(&mut self.warnings),
            })?;
        }
        (instance.terminate()).map_err(|error| Error::Failed(error.to_string()))
    }
}
