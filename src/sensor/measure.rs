//! Turns a sighting into a detection: adds the noise, and blocks what the sensor cannot measure.

use super::Settings;
use super::effects::{Imperfection, Quantity};
use super::family::View;
use crate::geometry::{Axes, Pose, Shape, Vector, bearing, direction, left_of, wrap};
use crate::scene::{BrakeLights, Class, Detection, Object, Status};

/// Noise leaves at least this many metres of a size, so that a box stays a box.
const LEAST_SIZE: f64 = 0.01;

/// The frame in which detections are reported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum OutputFrame {
    /// The vehicle frame.
    #[default]
    Vehicle,
    /// The frame of the sensor's mount.
    Sensor,
    /// The one in which the ego pose is given.
    World,
}

/// The properties that a sensor can measure. The others read 0. By default all pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Passes {
    /// The velocity, and with it the range rate.
    pub velocity: bool,
    /// The heading.
    pub yaw: bool,
    /// The length and the width.
    pub size: bool,
    /// The class.
    pub class: bool,
    /// The brake lights.
    pub brake_lights: bool,
}

impl Default for Passes {
    fn default() -> Self {
        Self {
            velocity: true,
            yaw: true,
            size: true,
            class: true,
            brake_lights: true,
        }
    }
}

/// What all measurements of one sample share.
pub(super) struct Instrument {
    imperfection: Imperfection,
    passes: Passes,
    output_frame: OutputFrame,
    mount: Axes,
    vehicle: Axes,
    /// The sensor's velocity over ground, in the axes that it has and those it believes it has.
    true_velocity: Vector,
    believed_velocity: Vector,
}

impl Instrument {
    pub fn new(settings: &Settings, view: &View) -> Self {
        let mount = settings.mount.axes();
        let velocity = mount.vector_to_local(view.ego.velocity_at(settings.mount.position));
        let fault = Pose::new(0.0, 0.0, view.misalignment).axes();
        Self {
            imperfection: view.imperfection,
            passes: settings.passes,
            output_frame: settings.output_frame,
            mount,
            vehicle: view.ego.pose.axes(),
            true_velocity: fault.vector_to_local(velocity),
            believed_velocity: velocity,
        }
    }

    /// Measures `truth` at `point`, both in the sensor frame. Also gives the reported footprint in
    /// the vehicle frame.
    pub fn measure(&self, truth: &Object, point: Vector, visibility: f64) -> (Detection, Shape) {
        let noise = &self.imperfection.noise;
        let errors = |noises, quantity| self.imperfection.errors(noises, truth.id, quantity);
        let [range_error, azimuth_error] = errors([noise.range, noise.azimuth], Quantity::Range);
        let [along_error, across_error] = errors(
            [noise.range_rate, noise.cross_velocity],
            Quantity::RangeRate,
        );
        let [length_error, width_error] = errors([noise.size; 2], Quantity::Size);
        let yaw_error = self.imperfection.error(noise.yaw, truth.id, Quantity::Yaw);

        let (true_range, true_azimuth) = (point.norm(), bearing(point));
        let true_sight = if true_range > 0.0 {
            point / true_range
        } else {
            Vector::x()
        };
        let range = (true_range + range_error).max(0.0);
        let azimuth = wrap(true_azimuth + azimuth_error);
        let sight = if azimuth == true_azimuth {
            true_sight
        } else {
            direction(azimuth)
        };

        let relative = truth.velocity - self.true_velocity;
        let true_rates = (true_sight.dot(&relative), true_sight.perp(&relative));
        let range_rate = true_rates.0 + along_error;
        let cross_velocity = true_rates.1 + across_error;
        let resize = |size: f64, error: f64| match size > 0.0 {
            true => (size + error).max(LEAST_SIZE.min(size)),
            false => 0.0,
        };

        // Errors are added as differences, so that an ideal sensor passes its input on unrounded.
        let compose =
            |sight: Vector, (along, across): (f64, f64)| sight * along + left_of(sight) * across;
        let velocity_error = compose(sight, (range_rate, cross_velocity))
            - compose(true_sight, true_rates)
            + (self.believed_velocity - self.true_velocity);
        let measured = Object {
            pose: Pose {
                position: truth.pose.position + (sight * range - true_sight * true_range),
                yaw: wrap(truth.pose.yaw + yaw_error),
            },
            length: resize(truth.length, length_error),
            width: resize(truth.width, width_error),
            velocity: truth.velocity + velocity_error,
            ..*truth
        };

        let in_vehicle = self.block(measured.to_parent(&self.mount));
        let footprint = in_vehicle.shape();
        let detection = Detection {
            object: match self.output_frame {
                OutputFrame::Vehicle => in_vehicle,
                OutputFrame::Sensor => self.block(measured),
                OutputFrame::World => self.block(in_vehicle.to_parent(&self.vehicle)),
            },
            status: Status::New,
            range,
            azimuth,
            range_rate: if self.passes.velocity {
                range_rate
            } else {
                0.0
            },
            gap: footprint.distance_to(self.mount.point_to_parent(Vector::zeros())),
            range_std_dev: self.imperfection.std_dev(noise.range),
            azimuth_std_dev: self.imperfection.std_dev(noise.azimuth),
            visibility,
        };
        (detection, footprint)
    }

    fn block(&self, mut object: Object) -> Object {
        if !self.passes.velocity {
            object.velocity = Vector::zeros();
        }
        if !self.passes.yaw {
            object.pose.yaw = 0.0;
        }
        if !self.passes.size {
            (object.length, object.width) = (0.0, 0.0);
        }
        if !self.passes.class {
            object.class = Class::Unknown;
        }
        if !self.passes.brake_lights {
            object.brake_lights = BrakeLights::Unknown;
        }
        object
    }
}
