//! The FMU around the sensor pipeline, for any family.

use super::{detections, effects, ego, objects, sampling};
use crate::fmu::log::Log;
use crate::fmu::model::{Model, Setup};
use crate::fmu::unit::{METRE, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, enumeration, parameter, variables};
use crate::fmu::{Error, Result};
use crate::geometry::Pose;
use crate::scene::{Ego, Object};
use crate::sensor::{Family, Ids, InputFrame, Memory, OutputFrame, Passes, Sensor, Settings};

/// The widest field of view: 2π, rounded up as users round it. An angle in degrees is far above it.
#[allow(clippy::approx_constant)]
pub const FULL_TURN: f64 = 6.2832;

enumeration!(InputFrame {
    World = "world": "The frame in which ego.* is given",
    Vehicle = "vehicle": "The vehicle frame, as another sensor reports it",
});

enumeration!(OutputFrame {
    Vehicle = "vehicle": "The vehicle frame",
    Sensor = "sensor": "The frame of the mount",
    World = "world": "The frame in which ego.* is given",
});

enumeration!(Ids {
    Input = "input": "The objects' own ids, each in the slot of its input",
    Local = "local": "The sensor's track numbers, packed into the first slots",
});

variables! {
    pub fn parameters;
    /// The sensor's position, ahead of the vehicle frame's origin.
    pub MOUNT_X: f64 = parameter(100, "mount.x", 0.0).unit(METRE);
    /// The sensor's position, left of the vehicle frame's origin.
    pub MOUNT_Y: f64 = parameter(101, "mount.y", 0.0).unit(METRE);
    /// The direction of the sensor's axis, left of the vehicle's.
    pub MOUNT_YAW: f64 = parameter(102, "mount.yaw", 0.0).unit(RADIAN);
    /// The frame of objects.*.
    pub INPUT_FRAME: InputFrame = parameter(103, "inputFrame", InputFrame::World);
    /// The frame of the detections' positions, headings and velocities.
    pub OUTPUT_FRAME: OutputFrame = parameter(104, "outputFrame", OutputFrame::Vehicle);
    /// Whose ids the detections have.
    IDS: Ids = parameter(105, "ids", Ids::Input);
    /// The full width of the corridor in which the lead is sought.
    pub CORRIDOR_WIDTH: f64 = parameter(106, "corridorWidth", Settings::CORRIDOR_WIDTH).unit(METRE).at_least(0.0);
    /// Whether the velocity and the range rate are measured, or read 0.
    pub PASSES_VELOCITY: bool = parameter(110, "passes.velocity", true);
    /// Whether the heading is measured, or reads 0.
    PASSES_YAW: bool = parameter(111, "passes.yaw", true);
    /// Whether the length and the width are measured, or read 0.
    PASSES_SIZE: bool = parameter(112, "passes.size", true);
    /// Whether the class is measured, or reads 0.
    PASSES_CLASS: bool = parameter(113, "passes.class", true);
    /// Whether the brake lights are measured, or read 0.
    PASSES_BRAKE_LIGHTS: bool = parameter(114, "passes.brakeLights", true);
}

/// The variables that every object sensor has.
pub fn variables() -> Vec<Declaration> {
    let groups = [
        parameters,
        objects::inputs,
        ego::inputs,
        sampling::variables,
        effects::parameters,
        detections::variables,
    ];
    groups.iter().flat_map(|group| group()).collect()
}

/// Those of a sensor that no vehicle carries.
pub fn variables_on_a_post() -> Vec<Declaration> {
    let of_a_vehicle = |name: &str| {
        name.starts_with("ego.") || name.starts_with("mount.") || name == INPUT_FRAME.name()
    };
    let all = variables().into_iter();
    all.filter(|declared| !of_a_vehicle(&declared.name))
        .collect()
}

/// Ties a family to the variables that are its own.
pub trait FamilyPorts: Family<Memory: Send, Reading: Send> + Send + 'static {
    /// Makes the family from its parameters.
    fn configure(setup: &mut Setup) -> Result<Self>;

    /// Reads its inputs and tunable parameters before a step.
    fn read(&mut self, _values: &Values) -> Result {
        Ok(())
    }

    /// Where it stands, if no vehicle carries it. Its variables are then [`variables_on_a_post`].
    fn post(&self) -> Option<Ego> {
        None
    }

    /// Writes its outputs.
    fn show(_reading: &Self::Reading, _values: &mut Values) {}
}

#[derive(Clone)]
pub(crate) struct ObjectSensor<F: Family> {
    sensor: Sensor<F>,
    objects: Vec<Option<Object>>,
}

impl<F: FamilyPorts> ObjectSensor<F> {
    fn show(&self, values: &mut Values) {
        let sample = self.sensor.sample();
        sampling::show(sample, values);
        detections::show(&sample.value, values);
        F::show(&sample.value.reading, values);
    }
}

impl<F: FamilyPorts> Model for ObjectSensor<F> {
    type Stored = Memory<F>;

    fn new(setup: &mut Setup) -> Result<Self> {
        let family = F::configure(setup)?;
        let mut settings = match family.post() {
            Some(_) => unmounted_settings(setup),
            None => Settings {
                input_frame: setup.values.get(INPUT_FRAME),
                ..settings(setup)
            },
        };
        settings.output_frame = setup.values.get(OUTPUT_FRAME);
        let model = Self {
            sensor: Sensor::new(family, settings).map_err(Error::new)?,
            objects: Vec::new(),
        };
        model.show(setup.values);
        Ok(model)
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        objects::read(values, &mut self.objects);
        self.sensor.family_mut().read(values)?;
        let shown = self.sensor.sample().number;
        let post = self.sensor.family_mut().post();
        let (ego, conditions) = (
            post.unwrap_or_else(|| ego::read(values)),
            sampling::conditions(values),
        );
        let warnings = self
            .sensor
            .step(time, step, &self.objects, &ego, conditions);
        sampling::report(warnings.map_err(Error::new)?, time, log);
        if self.sensor.sample().number != shown {
            self.show(values);
        }
        Ok(())
    }

    fn save(&self) -> Self::Stored {
        self.sensor.memory.clone()
    }

    fn restore(&mut self, stored: Self::Stored) -> Result {
        self.sensor.memory = stored;
        Ok(())
    }
}

/// All but the frames, which OSI leaves no choice of.
pub fn settings(setup: &Setup) -> Settings {
    let [x, y, yaw] = [MOUNT_X, MOUNT_Y, MOUNT_YAW].map(|part| setup.values.get(part));
    Settings {
        mount: Pose::new(x, y, yaw),
        ..unmounted_settings(setup)
    }
}

fn unmounted_settings(setup: &Setup) -> Settings {
    let values = &*setup.values;
    Settings {
        timing: sampling::timing(values),
        effects: effects::read(setup),
        passes: Passes {
            velocity: values.get(PASSES_VELOCITY),
            yaw: values.get(PASSES_YAW),
            size: values.get(PASSES_SIZE),
            class: values.get(PASSES_CLASS),
            brake_lights: values.get(PASSES_BRAKE_LIGHTS),
        },
        ids: values.get(IDS),
        corridor_width: values.get(CORRIDOR_WIDTH),
        ..Settings::default()
    }
}
