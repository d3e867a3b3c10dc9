//! Runs a sensor with trial settings over the truth of a recording.

use super::setting::{Setting, merged};
use crate::calibration::recording::{Frame, Moment, Paired, Reference, Scan, Scene};
use crate::geometry::direction;
use crate::scene::{Reason, Slot};

/// The seconds between two runs in one instance, after which it remembers nothing of the first.
const REST: f64 = 2000.0;

/// The error is the sensor's complaint.
pub type Simulated<T> = Result<T, String>;

/// Makes generic sensors.
pub trait Simulator {
    fn start(&self, settings: &[Setting]) -> Simulated<Box<dyn Running + '_>>;
}

/// A sensor whose clock starts at 0.
pub trait Running {
    /// Measures the moment, and then lets `seconds` pass. Slot k is that of the moment's object k.
    fn step(&mut self, moment: &Moment, seconds: f64) -> Simulated<Vec<Slot>>;
}

/// How much of each of a scene's targets is seen: None outside the area, and 0 if it is hidden.
pub type Visibilities = Vec<Option<f32>>;

pub struct Simulation<'a> {
    sensor: Box<dyn Running + 'a>,
    recording: &'a Paired,
}

impl<'a> Simulation<'a> {
    /// Whatever the settings say, it is where the recording's sensor was, and samples when that did.
    pub fn start(
        simulator: &'a dyn Simulator,
        recording: &'a Paired,
        settings: impl IntoIterator<Item = Setting>,
    ) -> Simulated<Self> {
        let mount = recording.registration.mount;
        let fixed = [
            Setting::new("mount.x", mount.position.x),
            Setting::new("mount.y", mount.position.y),
            Setting::new("mount.yaw", mount.yaw),
            Setting::new("samplePeriod", 0.0),
            Setting::new("latency", 0.0),
            Setting::new("inputFrame", "world"),
            Setting::new("outputFrame", "world"),
            Setting::new("ids", "input"),
            Setting::new("seed", 1),
        ];
        Ok(Self {
            sensor: simulator.start(&merged(settings.into_iter().chain(fixed)))?,
            recording,
        })
    }

    fn run(
        &mut self,
        scene: &Scene,
        mut take: impl FnMut(usize, &Moment, Vec<Slot>),
    ) -> Simulated<()> {
        for (index, sample) in scene.samples.iter().enumerate() {
            let next = scene.samples.get(index + 1);
            let seconds = next.map_or(REST, |next| (next.time - sample.time).clamp(1e-4, REST));
            let moment = self.recording.truth.at(sample.time);
            let moment = moment.ok_or("a sample lies outside the truth")?;
            take(index, &moment, self.sensor.step(&moment, seconds)?);
        }
        Ok(())
    }

    /// For a sensor that makes no errors.
    pub fn visibilities(mut self, scene: &Scene) -> Simulated<Visibilities> {
        let mut visibilities = vec![None; scene.targets.len()];
        self.run(scene, |sample, _, slots| {
            for slot in slots {
                if let Some(&target) = scene.samples[sample].targets.get(slot.index) {
                    let hidden = (slot.reason == Reason::Hidden).then_some(0.0);
                    let seen = slot.detection.map(|seen| seen.visibility as f32);
                    visibilities[target as usize] = seen.or(hidden);
                }
            }
        })?;
        Ok(visibilities)
    }

    /// What the sensor reports, in its own frame. Each call makes new random draws.
    pub fn scans(&mut self, scene: &Scene) -> Simulated<Vec<Scan>> {
        let registration = self.recording.registration;
        let mut scans = Vec::with_capacity(scene.samples.len());
        self.run(scene, |_, moment, slots| {
            let axes = Frame::World.sensor_axes(&moment.carrier, registration.mount);
            let objects = slots.iter().filter_map(|slot| slot.detection).map(|seen| {
                let mut object = seen.object.to_local(&axes);
                if registration.reference == Reference::Nearest {
                    object.pose.position = direction(seen.azimuth) * seen.range;
                }
                object
            });
            scans.push(Scan {
                time: moment.time,
                objects: objects.collect(),
            });
        })?;
        Ok(scans)
    }
}
