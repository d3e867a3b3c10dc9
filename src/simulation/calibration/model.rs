//! Runs any sensor over a recording's truth, for a comparison with the recording's list.

use crate::calibration::comparison::ModelRun;
use crate::calibration::recording::{Frame, Paired, Reference, Scan, Stated};
use crate::error::Result;
use crate::geometry::direction;
use crate::import::sample::Subject;
use crate::simulation::sense::{ChosenSensor, Recording, Run};

/// What a sensor's settings say of its place and its timing.
pub fn stated_by(sensor: &ChosenSensor) -> Stated {
    let given = |name| {
        let value = sensor.number(name);
        value.filter(|&value| value != 0.0 || sensor.assignment(name).is_some())
    };
    Stated {
        mount: ["mount.x", "mount.y", "mount.yaw"].map(given),
        latency: given("latency"),
        period: given("samplePeriod").filter(|&period| period > 0.0),
        ..Stated::default()
    }
}

/// `warn` is given the sensor's warnings.
pub fn run_model(
    truth: &Recording,
    sensor: &ChosenSensor,
    seed: i32,
    recording: &Paired,
    warn: &dyn Fn(&str),
) -> Result<ModelRun> {
    let is_set = |name, item: &str| sensor.item(name).is_some_and(|set| set == item);
    let frame = (Frame::ALL.into_iter())
        .find(|frame| !sensor.speaks_osi() && is_set("outputFrame", frame.name()))
        .unwrap_or_default();
    let own_mount = stated_by(sensor).pose();
    let mount = recording.registration.mount;
    // A detection's position is its centre, and only its range and azimuth are of the nearest point.
    let is_nearest = is_set("referencePoint", "nearest")
        && recording.registration.reference == Reference::Nearest
        && !sensor.speaks_osi();
    let mut scans = Vec::new();
    Run::start(truth, sensor, Some(seed))?.each_step(|step| {
        step.warnings.iter().for_each(|warning| warn(warning));
        let Some((sample, carrier)) = step.sample.zip(step.truth.carrier) else {
            return Ok(());
        };
        let own_axes = frame.sensor_axes(&carrier, own_mount);
        let to_recorded = mount.axes().pose_to_local(own_mount).axes();
        let objects = sample.findings.iter().filter_map(|finding| {
            let seen = finding.detection?;
            let mut object = seen.object.to_local(&own_axes);
            if is_nearest {
                object.pose.position = direction(seen.azimuth) * seen.range;
            }
            let (Subject::Object(id) | Subject::Track(id)) = finding.subject;
            object.id = id;
            Some(object.to_parent(&to_recorded))
        });
        scans.push(Scan {
            time: step.time,
            objects: objects.collect(),
        });
        Ok(())
    })?;
    Ok(ModelRun {
        scans,
        reference: if is_nearest {
            Reference::Nearest
        } else {
            Reference::Centre
        },
        latency: sensor.number("latency").unwrap_or(0.0),
    })
}
