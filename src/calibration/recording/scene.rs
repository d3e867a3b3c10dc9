//! The truth at a sensor's samples, as the sensor would measure it if it made no errors.

use std::ops::Range;

use super::list::{Frame, Reference};
use super::truth::Truth;
use crate::geometry::{Pose, Vector, bearing};
use crate::scene::Object;

/// Samples that are more than this many periods apart do not follow each other.
const LONGEST_STEP: f64 = 2.5;

/// One true object in one sample, in the sensor's frame.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub object: Object,
    /// The point that the sensor measures.
    pub point: Vector,
    /// The index of its sample.
    pub sample: u32,
}

impl Target {
    pub fn range(&self) -> f64 {
        (self.point.x * self.point.x + self.point.y * self.point.y).sqrt()
    }

    pub fn azimuth(&self) -> f64 {
        bearing(self.point)
    }
}

pub struct Sample {
    pub time: f64,
    /// The sensor's, over ground and in its own axes.
    pub velocity: Vector,
    /// The indices of its targets, in the order of the truth's objects.
    pub targets: Vec<u32>,
}

pub struct Scene {
    pub samples: Vec<Sample>,
    /// By object, and then by time.
    pub targets: Vec<Target>,
    /// Each is one object's targets in samples that follow each other.
    pub spells: Vec<Range<usize>>,
    /// The time between samples, in seconds.
    pub period: f64,
}

impl Scene {
    /// A time that the truth does not cover gives a sample without targets.
    pub fn new(
        truth: &Truth,
        times: impl Iterator<Item = f64>,
        period: f64,
        mount: Pose,
        reference: Reference,
    ) -> Self {
        let mut samples = Vec::new();
        let mut targets = Vec::new();
        for (time, sample) in times.zip(0..) {
            let mut velocity = Vector::zeros();
            if let Some(moment) = truth.at(time) {
                let axes = Frame::World.sensor_axes(&moment.carrier, mount);
                let ego = moment.carrier.ego;
                velocity = (mount.axes()).vector_to_local(ego.velocity_at(mount.position));
                targets.extend(moment.objects.iter().map(|solid| {
                    let object = solid.object.to_local(&axes);
                    Target {
                        object,
                        point: reference.point(&object),
                        sample,
                    }
                }));
            }
            samples.push(Sample {
                time,
                velocity,
                targets: Vec::new(),
            });
        }
        targets.sort_by_cached_key(|target| (target.object.id, target.sample));
        for (target, index) in targets.iter().zip(0..) {
            samples[target.sample as usize].targets.push(index);
        }
        let mut scene = Self {
            samples,
            targets,
            spells: Vec::new(),
            period,
        };
        scene.spells = scene.find_spells();
        scene
    }

    fn find_spells(&self) -> Vec<Range<usize>> {
        let spells = self.targets.chunk_by(|a, b| {
            a.object.id == b.object.id
                && a.sample + 1 == b.sample
                && self.goes_on(a.sample as usize)
        });
        let mut end = 0;
        let place = |spell: &[Target]| {
            end += spell.len();
            end - spell.len()..end
        };
        spells.map(place).collect()
    }

    /// Whether the next sample follows this one without a pause.
    pub fn goes_on(&self, sample: usize) -> bool {
        let next = self.samples.get(sample + 1);
        next.is_some_and(|next| next.time - self.samples[sample].time <= LONGEST_STEP * self.period)
    }

    /// Of values that go with the targets, each pair of one object that is `lag` samples apart.
    pub fn lagged<'a, T>(
        &'a self,
        values: &'a [T],
        lag: usize,
    ) -> impl Iterator<Item = (&'a T, &'a T)> {
        self.spells.iter().flat_map(move |spell| {
            let values = &values[spell.clone()];
            values.iter().zip(&values[lag.min(values.len())..])
        })
    }

    /// The correlation between values `lag` samples apart, and the number of such pairs. The values
    /// have a mean of 0, and are NaN where there is none.
    pub fn autocorrelation(&self, series: &[Vec<f64>], lag: usize) -> Option<(f64, usize)> {
        let mut count = 0;
        let mut products = 0.0;
        let mut earlier_squares = 0.0;
        let mut later_squares = 0.0;
        for values in series {
            self.lagged(values, lag).for_each(|(earlier, later)| {
                if !(earlier + later).is_nan() {
                    count += 1;
                    products += earlier * later;
                    earlier_squares += earlier * earlier;
                    later_squares += later * later;
                }
            });
        }
        let scale = (earlier_squares * later_squares).sqrt();
        (count > 2 && scale > 0.0).then(|| (products / scale, count))
    }
}
