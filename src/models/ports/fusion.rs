//! The parameters of a rig's fusion, and which of an object sensor's variables a rig has as a whole.

use super::{detections, object_sensor, sampling};
use crate::fmu::unit::{METRE_PER_SECOND, ONE, PER_SECOND, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{Causality, Declaration, enumeration, parameter, variables};
use crate::sensor::fusion::TrackerSettings;
use crate::sensor::{Ids, Settings, Tracking};

#[derive(Clone, Copy, PartialEq)]
enum Fusion {
    Tracker,
    Truth,
}

enumeration!(Fusion {
    Tracker = "tracker": "A tracker that associates by geometry, and gives its own ids",
    Truth = "truth": "By the true ids, with no ghosts and no confirmation: the ideal to compare with",
});

const USUAL: TrackerSettings = TrackerSettings::DEFAULT;
const MAX_SAMPLES: f64 = Tracking::MAX_SAMPLES as f64;

variables! {
    pub fn parameters;
    /// How the members' detections are merged into one list.
    FUSION: Fusion = parameter(1400, "fusion", Fusion::Tracker);
    /// The standard deviation of the change in an object's velocity over one second, along each axis.
    MANOEUVRE: f64 = parameter(1401, "track.manoeuvreStdDev", USUAL.manoeuvre_std_dev).unit(METRE_PER_SECOND).above(0.0);
    /// The standard deviation of a new track's velocity along each axis, if its member does not measure that.
    SPEED: f64 = parameter(1402, "track.speedStdDev", USUAL.speed_std_dev).unit(METRE_PER_SECOND).above(0.0);
    /// A detection may belong to a fused track within this many standard deviations.
    GATE: f64 = parameter(1403, "track.gate", USUAL.gate).unit(ONE).above(0.0).only_if(FUSION.name(), &["tracker"]);
    /// How many hits within track.samples confirm a fused track.
    HITS: i32 = parameter(1404, "track.hits", USUAL.tracking.hits as i32)
        .at_least(1.0).at_most(MAX_SAMPLES).only_if(FUSION.name(), &["tracker"]);
    /// Within how many samples of the members that could have seen it a fused track needs track.hits; never fewer than those.
    SAMPLES: i32 = parameter(1405, "track.samples", USUAL.tracking.samples as i32)
        .at_least(1.0).at_most(MAX_SAMPLES).only_if(FUSION.name(), &["tracker"]);
    /// How long a fused track is still predicted and reported after its next hit was due.
    COAST_TIME: f64 = parameter(1406, "track.coastTime", USUAL.tracking.coast_time)
        .unit(SECOND).at_least(0.0).at_most(60.0).only_if(FUSION.name(), &["tracker"]);
    /// How often a real object comes into a member's view, which a fused track's existence weighs against the ghosts.
    BIRTH_RATE: f64 = parameter(1407, "track.birthRate", USUAL.tracking.birth_rate)
        .unit(PER_SECOND).at_least(Tracking::LEAST_BIRTH_RATE).only_if(FUSION.name(), &["tracker"]);
    /// The existence that a fused track needs to be confirmed.
    MIN_EXISTENCE: f64 = parameter(1408, "track.minExistence", USUAL.min_existence)
        .unit(ONE).at_least(0.0).at_most(TrackerSettings::MAX_MIN_EXISTENCE).only_if(FUSION.name(), &["tracker"]);
}

/// The parameters of a single sensor that a rig has too, beside `mount.*` and the messages.
const SHARED: [&str; 12] = [
    "inputFrame",
    "outputFrame",
    "corridorWidth",
    "overheadClearance",
    "noTargetRange",
    "samplePeriod",
    "latency",
    "seed",
    "sensorId",
    "stationaryHoldTime",
    "defaultMountHeight",
    "echoView",
];

/// Of the variables of a single sensor, those that a rig has as a whole.
pub fn of_the_whole(mut variables: Vec<Declaration>) -> Vec<Declaration> {
    variables.retain(|declared| {
        declared.causality != Causality::Parameter
            || declared.kind.is_binary()
            || declared.name.starts_with("mount.")
            || SHARED.contains(&&*declared.name)
    });
    for declared in &mut variables {
        let name = &declared.name;
        if name.starts_with("mount.") && declared.unit.is_some() {
            declared.description +=
                ". A rig measures the fused list from here, and this moves no member";
        } else if name == sampling::SEED.name() {
            declared.description =
                "The seed that varies the draws of all members; 0 leaves each to its own".into();
        } else if name == sampling::FAULT.name() {
            declared.description =
                "The fault to inject into the whole rig: 0 none, 1 blind, 2 frozen, 3 misaligned"
                    .into();
        }
    }
    variables
}

/// Whether a member of a rig takes this parameter from the rig, and has none of its own.
pub fn is_the_rigs(name: &str) -> bool {
    let names = [
        object_sensor::INPUT_FRAME.name(),
        object_sensor::OVERHEAD_CLEARANCE.name(),
        detections::NO_TARGET_RANGE.name(),
    ];
    names.contains(&name)
}

/// Those of the fused list, but for its height and its frames.
pub fn list_settings(values: &Values) -> Settings {
    Settings {
        mount: object_sensor::mount(values),
        timing: sampling::timing(values),
        corridor_width: values.get(object_sensor::CORRIDOR_WIDTH),
        overhead_clearance: values.get(object_sensor::OVERHEAD_CLEARANCE),
        ids: match values.get(FUSION) {
            Fusion::Tracker => Ids::Local,
            Fusion::Truth => Ids::Input,
        },
        ..Settings::default()
    }
}

pub fn tracker_settings(values: &Values) -> TrackerSettings {
    let hits = values.get(HITS).cast_unsigned();
    TrackerSettings {
        manoeuvre_std_dev: values.get(MANOEUVRE),
        speed_std_dev: values.get(SPEED),
        gate: values.get(GATE),
        tracking: Tracking {
            hits,
            samples: values.get(SAMPLES).cast_unsigned().max(hits),
            coast_time: values.get(COAST_TIME),
            birth_rate: values.get(BIRTH_RATE),
        },
        min_existence: values.get(MIN_EXISTENCE),
    }
}
