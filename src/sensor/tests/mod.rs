//! Tests of the sampler's stages, each against its equation, through a sensor that sees everything.

mod detection;
mod errors;
mod ghosts;
mod heights;
mod parts;
mod tracks;

use super::generic::{Area, AreaTest, Generic, Occlusion};
use super::{Conditions, ObjectList, Realism, Sensor, Settings};
use crate::geometry::{Pose, Vector};
use crate::scene::{Class, Detection, Ego, Object, Reason};

const STEP: f64 = 0.1;

fn car(id: i64, x: f64, y: f64) -> Object {
    Object {
        id,
        pose: Pose::new(x, y, 0.0),
        length: 4.0,
        width: 2.0,
        class: Class::Car,
        ..Object::default()
    }
}

fn moving(object: Object, vx: f64, vy: f64) -> Object {
    let velocity = Vector::new(vx, vy);
    Object { velocity, ..object }
}

/// A sensor, its vehicle and its clock.
#[derive(Clone)]
struct Trial {
    sensor: Sensor<Generic>,
    ego: Ego,
    step: f64,
    time: f64,
}

impl Trial {
    fn new(configure: impl FnOnce(&mut Settings, &mut Realism)) -> Self {
        Self::within(Area::everywhere(), Occlusion::None, configure)
    }

    fn within(
        area: Area,
        occlusion: Occlusion,
        configure: impl FnOnce(&mut Settings, &mut Realism),
    ) -> Self {
        let mut settings = Settings::default();
        let mut realism = Realism::default();
        configure(&mut settings, &mut realism);
        let family = Generic::new(area, AreaTest::Outline, occlusion, 0.0).unwrap();
        Self {
            sensor: Sensor::with_realism(family, settings, realism).unwrap(),
            ego: Ego::default(),
            step: STEP,
            time: 0.0,
        }
    }

    fn sample(&mut self, objects: &[Option<Object>]) -> &ObjectList<()> {
        let conditions = Conditions::default();
        (self
            .sensor
            .step(self.time, self.step, objects, &self.ego, conditions))
        .unwrap();
        self.time += self.step;
        &self.sensor.sample().value
    }

    /// What is reported of one steady object in each of so many samples.
    fn watch(&mut self, object: Object, samples: usize) -> Vec<Option<Detection>> {
        let objects = [Some(object)];
        (0..samples)
            .map(|_| self.sample(&objects).slots[0].detection)
            .collect()
    }

    fn reasons(&mut self, objects: &[Option<Object>]) -> Vec<Reason> {
        self.sample(objects)
            .slots
            .iter()
            .map(|slot| slot.reason)
            .collect()
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The mean product of the deviations from the mean that are `lag` samples apart.
fn covariance(values: &[f64], lag: usize) -> f64 {
    let middle = mean(values);
    let pairs = values.iter().zip(&values[lag..]);
    mean(
        &pairs
            .map(|(a, b)| (a - middle) * (b - middle))
            .collect::<Vec<_>>(),
    )
}

fn std_dev(values: &[f64]) -> f64 {
    covariance(values, 0).sqrt()
}

fn correlation(values: &[f64], lag: usize) -> f64 {
    covariance(values, lag) / covariance(values, 0)
}

fn share<T>(items: &[T], test: impl Fn(&T) -> bool) -> f64 {
    items.iter().filter(|item| test(item)).count() as f64 / items.len() as f64
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "{found} is not {expected} ± {tolerance}"
    );
}
