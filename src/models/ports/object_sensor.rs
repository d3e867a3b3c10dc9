//! The FMU with scalar ports around an object sensor of any family.

use serde_json::Value;

use super::{detections, effects, ego, objects, realism, sampling};
use crate::fmu::log::Log;
use crate::fmu::model::{Model, Setup};
use crate::fmu::unit::{METRE, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, enumeration, parameter, variables};
use crate::fmu::{Error, Result};
use crate::geometry::Pose;
use crate::scene::{CLEARANCE, Ego, Solid};
use crate::sensor::stored::{StoredSensor, sensor_from_format_1};
use crate::sensor::{Family, Ids, InputFrame, OutputFrame, Passes, Sensor, Settings};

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
    /// The frame in which the input list objects.* is given.
    pub INPUT_FRAME: InputFrame = parameter(103, "inputFrame", InputFrame::World);
    /// The frame of the detections' positions, headings and velocities.
    pub OUTPUT_FRAME: OutputFrame = parameter(104, "outputFrame", OutputFrame::Vehicle);
    /// Whether detections have their objects' ids, or the sensor's own track numbers.
    IDS: Ids = parameter(105, "ids", Ids::Input);
    /// The full width of the corridor in which the lead is sought.
    pub CORRIDOR_WIDTH: f64 = parameter(106, "corridorWidth", Settings::CORRIDOR_WIDTH).unit(METRE).at_least(0.0);
    /// Whether the sensor measures an object's velocity and range rate; if not, they read 0.
    pub PASSES_VELOCITY: bool = parameter(110, "passes.velocity", true);
    /// Whether the sensor measures an object's heading; if not, it reads 0.
    PASSES_YAW: bool = parameter(111, "passes.yaw", true);
    /// Whether the sensor measures an object's length, width and height; if not, they read 0.
    PASSES_SIZE: bool = parameter(112, "passes.size", true);
    /// Whether the sensor measures an object's class; if not, it reads 0.
    PASSES_CLASS: bool = parameter(113, "passes.class", true);
    /// Whether the sensor sees an object's brake lights; if not, they read 0.
    PASSES_BRAKE_LIGHTS: bool = parameter(114, "passes.brakeLights", true);
    /// Traffic passes under an object whose underside is higher than this above the road, so it is no lead.
    pub OVERHEAD_CLEARANCE: f64 = parameter(186, "overheadClearance", CLEARANCE).unit(METRE).at_least(0.0);
}

// The OSI sensors measure these heights from the rear axle, and had other references for them first.
variables! {
    fn heights;
    /// The sensor's height above the vehicle frame's origin, which is on the ground.
    MOUNT_Z: f64 = parameter(107, "mount.z", 0.0).unit(METRE);
    /// The sensor's tilt, positive downward.
    pub MOUNT_PITCH: f64 = parameter(108, "mount.pitch", 0.0).unit(RADIAN);
    /// The sensor's turn about its own axis, positive with its left side up.
    MOUNT_ROLL: f64 = parameter(109, "mount.roll", 0.0).unit(RADIAN);
}

/// The variables that every object sensor has.
pub fn variables() -> Vec<Declaration> {
    let groups = [
        parameters,
        heights,
        objects::inputs,
        ego::inputs,
        sampling::variables,
        effects::parameters,
        realism::parameters,
        detections::variables,
    ];
    groups.iter().flat_map(|group| group()).collect()
}

/// Those of a sensor that no vehicle carries.
pub fn variables_on_a_post() -> Vec<Declaration> {
    let of_a_vehicle = |name: &str| {
        let in_the_plane = [MOUNT_X.name(), MOUNT_Y.name(), MOUNT_YAW.name()];
        name.starts_with("ego.") || in_the_plane.contains(&name) || name == INPUT_FRAME.name()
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
    solids: Vec<Option<Solid>>,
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
    type Stored = StoredSensor<F>;

    fn new(setup: &mut Setup) -> Result<Self> {
        let family = F::configure(setup)?;
        let in_the_plane = match family.post() {
            Some(_) => unmounted_settings(setup),
            None => settings(setup),
        };
        let settings = with_height(with_frames(in_the_plane, setup.values), setup.values);
        let realism = realism::read(setup, &settings.effects.noise)?;
        let model = Self {
            sensor: Sensor::with_realism(family, settings, realism).map_err(Error::new)?,
            solids: Vec::new(),
        };
        model.show(setup.values);
        Ok(model)
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        self.solids.clear();
        self.solids.extend(objects::slots(values));
        self.sensor.family_mut().read(values)?;
        let shown = self.sensor.sample().number;
        let post = self.sensor.family_mut().post();
        let carrier = post.map_or_else(|| ego::read_carrier(values), Into::into);
        let conditions = sampling::conditions(values);
        let warnings = (self.sensor).step_solids(time, step, &self.solids, &carrier, conditions);
        sampling::report(warnings.map_err(Error::new)?, time, log);
        if self.sensor.sample().number != shown {
            self.show(values);
        }
        Ok(())
    }

    fn save(&self) -> Self::Stored {
        self.sensor.save()
    }

    fn restore(&mut self, stored: Self::Stored) -> Result {
        self.sensor.restore(stored);
        Ok(())
    }

    fn migrate(_format_1: u32, stored: Value) -> Result<Value> {
        Ok(sensor_from_format_1(&stored))
    }
}

/// Adds those of the two frames that the FMU has a parameter for.
pub fn with_frames(mut settings: Settings, values: &Values) -> Settings {
    if values.has(INPUT_FRAME) {
        settings.input_frame = values.get(INPUT_FRAME);
    }
    if values.has(OUTPUT_FRAME) {
        settings.output_frame = values.get(OUTPUT_FRAME);
    }
    settings
}

/// Adds the mount's height above the road, and its tilt.
pub fn with_height(settings: Settings, values: &Values) -> Settings {
    Settings {
        mount_z: values.get(MOUNT_Z),
        mount_pitch: values.get(MOUNT_PITCH),
        mount_roll: values.get(MOUNT_ROLL),
        ..settings
    }
}

/// The mount as seen from above.
pub fn mount(values: &Values) -> Pose {
    let [x, y, yaw] = [MOUNT_X, MOUNT_Y, MOUNT_YAW].map(|part| values.get(part));
    Pose::new(x, y, yaw)
}

/// All but the frames, which OSI leaves no choice of.
pub fn settings(setup: &Setup) -> Settings {
    Settings {
        mount: mount(setup.values),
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
        overhead_clearance: values.get(OVERHEAD_CLEARANCE),
        ..Settings::default()
    }
}
