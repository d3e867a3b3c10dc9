//! A sweep's grid, matched to the variables of its system.

use std::path::Path;

use super::grid::{Axis, Grid};
use super::{fingerprint, seeds};
use crate::error::{Result, bad_input};
use crate::package::settings::{Assignment, Settings};
use crate::simulation::scenario::Scenario;
use crate::simulation::system::{Port, System};

pub struct Sweep {
    /// The system, without the settings that differ from run to run.
    pub system: System,
    pub grid: Grid,
    /// The variable of each axis.
    pub(super) varied: Vec<Port>,
    /// The indices of the parts that take a run's seed.
    pub seeded: Vec<usize>,
    /// The fingerprint of all that the runs share.
    fingerprint: String,
}

/// One value of one axis.
pub(super) struct Level {
    pub assignment: Assignment,
    /// The value as the table shows it.
    pub words: String,
    fingerprint: String,
}

impl Sweep {
    pub fn new(mut scenario: Scenario, grid: Grid) -> Result<Self> {
        for axis in &grid.axes {
            if scenario.overridden.contains(&axis.name) {
                bad_input!("{}: it is also set or varied elsewhere", axis.origin());
            }
            scenario.hand_over(&axis.name);
        }
        let system = System::new(&scenario)?;
        let varied = grid.axes.iter().map(|axis| port(axis, &scenario, &system));
        let seeded = match grid.seeds {
            Some(_) => seeds::takers(&scenario, &system),
            None => Vec::new(),
        };
        Ok(Self {
            varied: varied.collect::<Result<_>>()?,
            fingerprint: fingerprint::of_system(&system, &seeded)?,
            seeded,
            system,
            grid,
        })
    }

    pub(super) fn level(&self, axis: usize, index: usize) -> Result<Level> {
        let port = self.varied[axis];
        let axis = &self.grid.axes[axis];
        let variable = self.system.variable(port);
        let assignment = assignment(axis, index, &variable.name, port.part, &self.system)?;
        let words = variable.words(&assignment.value);
        let bounds = variable.bounds();
        let number = assignment.value.number();
        if number.is_some_and(|number| !bounds.contains(number)) {
            let origin = axis.origin();
            let expected = bounds.words().unwrap_or_default();
            bad_input!(
                "{origin}: {} is {words}; expected {expected}",
                variable.name
            );
        }
        Ok(Level {
            fingerprint: fingerprint::of_setting(&axis.name, &assignment)?,
            assignment,
            words,
        })
    }

    pub(super) fn fingerprint<'a>(
        &self,
        levels: impl Iterator<Item = &'a Level>,
        seed: Option<u32>,
    ) -> String {
        let settings = levels.map(|level| level.fingerprint.as_str());
        fingerprint::of_run(&self.fingerprint, settings, seed)
    }
}

/// The variable that an axis sets.
fn port(axis: &Axis, scenario: &Scenario, system: &System) -> Result<Port> {
    let origin = axis.origin();
    let (part, name) = scenario.split(&axis.name, &origin)?;
    let given = assignment(axis, 0, name, part, system)?;
    let port = system.port(part, &given.name);
    match port.filter(|port| system.wires.iter().all(|wire| wire.to != *port)) {
        Some(port) => Ok(port),
        None => bad_input!("{origin}: it is connected, so its values would have no effect"),
    }
}

/// One value of an axis, for the variable `name` of a part.
fn assignment(
    axis: &Axis,
    index: usize,
    name: &str,
    part: usize,
    system: &System,
) -> Result<Assignment> {
    let mut settings = Settings::default();
    settings.add_value(name, &axis.values[index], &axis.origin(), Path::new(""));
    let mut resolved = settings.resolve(&system.parts[part].description)?;
    Ok(resolved.remove(0))
}
