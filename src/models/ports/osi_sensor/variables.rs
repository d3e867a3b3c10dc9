//! The variables that every OSMP sensor has, and what its parameters say of the interface.

use prost::Message;

use crate::fmu::model::Setup;
use crate::fmu::unit::{METRE, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{
    Binary, Causality, Declaration, Length, binary, enumeration, parameter, variables,
};
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::Mounting;
use crate::formats::osi::messages::{Identifier, SensorViewConfiguration, tag};
use crate::formats::osi::wire::Writer;
use crate::formats::osi::{stamp, unsigned_id};
use crate::models::ports::{detections, effects, ego, mounting, object_sensor, realism, sampling};

/// The step that is asked for by a sensor that samples at every step, in seconds.
const DEFAULT_CYCLE: f64 = 0.02;

variables! {
    fn messages;
    /// The SensorView to measure.
    pub VIEW: Binary = binary(Causality::Input, 900, "OSMPSensorViewIn", "SensorView");
    /// The SensorData of the sample now shown.
    pub DATA: Binary = binary(Causality::Output, 903, "OSMPSensorDataOut", "SensorData");
    /// A GroundTruth with the lanes and the stationary objects.
    pub GROUND_TRUTH: Binary = binary(Causality::Parameter, 906, "OSMPGroundTruthInit", "GroundTruth");
    /// The SensorViewConfiguration that the sensor asks for, or has been given.
    REQUEST: Binary = binary(Causality::CalculatedParameter, 909, "OSMPSensorViewInConfigRequest", "SensorViewConfiguration");
    /// The SensorViewConfiguration that the simulator will keep to.
    CONFIGURATION: Binary = binary(Causality::Parameter, 912, "OSMPSensorViewInConfig", "SensorViewConfiguration");
}

#[derive(Clone, Copy, PartialEq)]
enum MountSource {
    Auto,
    Parameters,
    View,
}

enumeration!(MountSource {
    Auto = "auto": "The parameters mount.* if any of them is not 0, and else the view",
    Parameters = "parameters": "The parameters mount.*",
    View = "view": "The view, or the configuration if the view has none",
});

variables! {
    fn parameters;
    /// Where the sensor's mounting comes from: the parameters mount.*, or the SensorView.
    MOUNT_SOURCE: MountSource = parameter(180, "mount.source", MountSource::Auto);
    /// The sensor_id of the output; 0 takes it from the view or the configuration.
    SENSOR_ID: i32 = parameter(184, "sensorId", 0).at_least(0.0);
    /// A stationary object that no view has held for longer than this is gone; 0 keeps each for the whole run.
    pub HOLD_TIME: f64 = parameter(1250, "stationaryHoldTime", 0.0).unit(SECOND).at_least(0.0);
    /// The sensor's height above the road while its mounting has z = 0, from whichever source; 0 leaves it at the axle.
    DEFAULT_HEIGHT: f64 = parameter(1251, "defaultMountHeight", 0.0).unit(METRE).at_least(0.0);
    /// Whether each SensorData holds the SensorView that it was measured from.
    pub ECHO: bool = parameter(185, "echoView", false);
}

/// Those of an object sensor, with messages in place of the lists and the ego.
pub fn variables() -> Vec<Declaration> {
    let frames = [
        object_sensor::INPUT_FRAME.name(),
        object_sensor::OUTPUT_FRAME.name(),
    ];
    let groups = [
        object_sensor::parameters,
        mounting::out_of_the_plane,
        parameters,
        sampling::variables,
        effects::parameters,
        realism::parameters,
        detections::variables,
    ];
    let shared = groups.iter().flat_map(|group| group());
    let shared = shared
        .filter(|declared| declared.length == Length::Scalar && !frames.contains(&&*declared.name));
    let host = ego::ID.declare("The host vehicle's id; left at its start, the view names it");
    let declarations = messages().into_iter().chain([host]).chain(shared);
    let depend_on_source = |mut declared: Declaration| {
        if declared.name.starts_with("mount.") && declared.unit.is_some() {
            declared.only_if = Some((MOUNT_SOURCE.name(), &["auto", "parameters"]));
        }
        declared
    };
    declarations.map(depend_on_source).collect()
}

/// The output of a rig's member.
pub fn data_output() -> Vec<Declaration> {
    let mut all = messages();
    all.retain(|declared| declared.name == DATA.name());
    all
}

/// The id that the user has given the host vehicle.
pub fn host_id(values: &Values) -> Option<u64> {
    let id = values.get(ego::ID);
    (id != i32::MIN).then(|| unsigned_id(id.into()))
}

/// The mounting, raised to the default height if it gives none.
pub fn raised(mut mounting: Mounting, host: Option<&Body>, values: &Values) -> Mounting {
    let height = values.get(DEFAULT_HEIGHT);
    if let Some(host) = host.filter(|_| height > 0.0 && mounting.position.z == 0.0) {
        let axle_height = host.size.z / 2.0 + host.to_rear.z;
        mounting.position.z = height - axle_height;
    }
    mounting
}

/// The view that a sensor asks its host for.
#[derive(Clone, Copy)]
pub struct Wish {
    /// The range and the full horizontal angle, unless it needs everything.
    pub extent: Option<(f64, f64)>,
    /// The full angle, in radians.
    pub vertical_field_of_view: f64,
    /// In seconds; 0 is every step.
    pub sample_period: f64,
}

/// What one source says about the sensor, if it says anything.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Fitting {
    pub mounting: Option<Mounting>,
    pub sensor_id: Option<u64>,
}

impl Fitting {
    /// What the user's parameters override.
    pub fn of_parameters(values: &Values) -> Self {
        let mounting = mounting::read(values);
        let overrides = match values.get(MOUNT_SOURCE) {
            MountSource::Auto => mounting != Mounting::default(),
            source => source == MountSource::Parameters,
        };
        Self {
            mounting: overrides.then_some(mounting),
            sensor_id: u64::try_from(values.get(SENSOR_ID))
                .ok()
                .filter(|&id| id != 0),
        }
    }

    pub fn or(self, other: Self) -> Self {
        Self {
            mounting: self.mounting.or(other.mounting),
            sensor_id: self.sensor_id.or(other.sensor_id),
        }
    }

    /// Asks for the view that the sensor wishes for. Once the host has set a configuration, the
    /// request repeats that, and this gives what it says.
    pub fn negotiate(self, setup: &mut Setup, wish: Wish) -> crate::fmu::Result<Self> {
        let named =
            |cause: &dyn std::fmt::Display| crate::fmu::Error::named(CONFIGURATION.name(), cause);
        let given = setup
            .values
            .message(CONFIGURATION)
            .map_err(|error| named(&error))?
            .to_vec();
        if given.is_empty() {
            setup.values.publish(REQUEST, |message| {
                self.write_request(&mut Writer(message), wish)
            });
            return Ok(Self::default());
        }
        let configuration = SensorViewConfiguration::decode(&given[..])
            .map_err(|error| named(&format_args!("it is cut short or damaged: {error}")))?;
        let mounting = configuration.mounting_position.as_ref().map(Mounting::from);
        if mounting.is_some_and(|mounting| !mounting.is_usable()) {
            return Err(named(
                &"the mounting holds NaN, infinity or a magnitude above 1e12",
            ));
        }
        setup
            .values
            .publish(REQUEST, |message| message.extend(given));
        Ok(Self {
            mounting,
            sensor_id: configuration.sensor_id.as_ref().map(Identifier::value),
        })
    }

    fn write_request(self, out: &mut Writer, wish: Wish) {
        use std::f64::consts::{PI, TAU};

        use tag::SensorViewConfiguration as request;

        /// In metres, for a sensor that has no limit.
        const EVERYTHING: f64 = 1e6;

        let (range, angle) = wish.extent.unwrap_or((EVERYTHING, TAU));
        out.version(request::version);
        if let Some(id) = self.sensor_id {
            out.id(request::sensor_id, id);
        }
        if let Some(mounting) = self.mounting {
            mounting.write(out, request::mounting_position);
        }
        out.double(request::field_of_view_horizontal, angle.min(TAU));
        out.double(
            request::field_of_view_vertical,
            wish.vertical_field_of_view.min(PI),
        );
        out.double(request::range, range);
        let cycle = if wish.sample_period > 0.0 {
            wish.sample_period
        } else {
            DEFAULT_CYCLE
        };
        out.time(request::update_cycle_time, stamp(cycle));
    }
}
