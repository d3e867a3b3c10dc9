//! The figures of one sensor on one scene, and their ratios to those of others.

use serde::Serialize;

use super::load::SOLIDS;
use super::ratio::Ratio;
use crate::models::presets::PRESETS;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Role {
    /// One of this program's FMUs.
    Ours,
    /// Its plain version.
    Plain,
    /// A member of a rig, as an FMU of its own.
    Member,
    /// The FMU that the user compares with.
    Other,
}

/// One sensor on a scene of one size.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Line {
    pub sensor: String,
    pub role: Role,
    pub objects: usize,
    /// The median over the turns of their mean step.
    pub step_microseconds: f64,
    /// The median over the turns of their longest step.
    pub worst_step_microseconds: f64,
    /// The mean over the last step of each turn.
    pub detections: f64,
    pub initialisation_microseconds: Option<f64>,
    pub instance_bytes: Option<usize>,
}

impl Line {
    pub fn new(sensor: &str, role: Role, objects: usize) -> Self {
        Self {
            sensor: sensor.to_owned(),
            role,
            objects,
            step_microseconds: 0.0,
            worst_step_microseconds: 0.0,
            detections: 0.0,
            initialisation_microseconds: None,
            instance_bytes: None,
        }
    }

    /// The steps of its members as FMUs of their own together, in microseconds, if it is a rig.
    fn sum_of_members(&self, all: &[Line]) -> Option<f64> {
        let prefix = format!("{}.", self.sensor);
        let members =
            (all.iter()).filter(|it| it.role == Role::Member && it.sensor.starts_with(&prefix));
        members
            .map(|line| line.step_microseconds)
            .reduce(|a, b| a + b)
    }

    /// The ratios of which this is the numerator.
    pub fn ratios(&self, all: &[Line]) -> Vec<Ratio> {
        let Self {
            sensor, objects, ..
        } = self;
        let ours = |sensor: &str, objects| {
            let key = (sensor, Role::Ours, objects);
            (all.iter()).find(|line| (&*line.sensor, line.role, line.objects) == key)
        };
        let step_over =
            |base: Option<&Line>| Some(self.step_microseconds / base?.step_microseconds);
        let tenth = ours(sensor, objects / 10).filter(|_| objects % 10 == 0);
        let growth = |what| {
            format!(
                "{sensor}: {what} at {objects} objects / at {}",
                objects / 10
            )
        };
        let bytes = |line: &Line| Some(line.instance_bytes.filter(|&bytes| bytes > 0)? as f64);
        let is_preset = PRESETS.iter().any(|preset| preset.name == sensor);
        let candidates = match self.role {
            Role::Plain => vec![(
                format!("{sensor}: plain step / step, at {objects} objects"),
                step_over(ours(sensor, *objects)),
            )],
            Role::Other => vec![(
                format!("{sensor} / generic_sensor_osi: step at {objects} objects"),
                step_over(ours("generic_sensor_osi", *objects)),
            )],
            Role::Member => Vec::new(),
            Role::Ours if is_preset => vec![
                (
                    format!("{sensor}: initialisation / step"),
                    (self.initialisation_microseconds).map(|time| time / self.step_microseconds),
                ),
                (
                    format!("{sensor}: sum of its members' steps / step, at {objects} objects"),
                    self.sum_of_members(all)
                        .map(|sum| sum / self.step_microseconds),
                ),
            ],
            Role::Ours if SOLIDS.iter().any(|(name, _)| name == sensor) => vec![(
                format!("{sensor}: step / step with boxes, at {objects} objects"),
                step_over(ours("generic_sensor", *objects)),
            )],
            Role::Ours => vec![
                (growth("step"), step_over(tenth)),
                (
                    growth("memory"),
                    tenth.and_then(|tenth| Some(bytes(self)? / bytes(tenth)?)),
                ),
            ],
        };
        let measured = |(of, value): (_, Option<f64>)| Some(Ratio { of, value: value? });
        candidates.into_iter().filter_map(measured).collect()
    }
}
