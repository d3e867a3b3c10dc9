//! A sweep's grid, matched to the parameters of its scenario and the variables of its system.

use std::path::Path;

use super::grid::{Axis, Grid};
use super::{fingerprint, seeds};
use crate::error::{Result, bad_input};
use crate::package::settings::{Assignment, Settings};
use crate::simulation::scenario::{Given, Scenario, Template, names_a_parameter};
use crate::simulation::system::{Port, System};

pub struct Sweep {
    template: Template,
    pub grid: Grid,
    /// The variant of the first run. All others have the same columns in the table.
    pub first: Variant,
}

/// The system for one combination of the varied parameters. The runs that share it differ only in
/// values that can be set in its loaded FMUs.
pub struct Variant {
    /// It lacks the settings that differ from run to run.
    pub system: System,
    /// The variable of each axis, unless the axis is a parameter of the scenario.
    varied: Vec<Option<Port>>,
    /// The indices of the parts that take a run's seed.
    pub seeded: Vec<usize>,
    /// The fingerprint of all that its runs share.
    pub(super) fingerprint: String,
}

/// One value of one axis.
pub(super) struct Level {
    /// The index of the part that is to get a value, and that value. A parameter has none.
    pub assignment: Option<(usize, Assignment)>,
    /// The value as the table shows it.
    pub words: String,
    pub fingerprint: String,
}

impl Sweep {
    pub fn new(template: Template, grid: Grid) -> Result<Self> {
        Ok(Self {
            first: Variant::new(&template, &grid, &vec![0; grid.axes.len()])?,
            template,
            grid,
        })
    }

    /// What tells a run's variant: the index of each parameter's value, and 0 for the other axes.
    pub(super) fn variant_key(&self, run: usize) -> Vec<usize> {
        let indices = self.grid.case(run).0.into_iter().zip(&self.grid.axes);
        let key = |(index, axis): (usize, &Axis)| {
            if names_a_parameter(&axis.name) {
                index
            } else {
                0
            }
        };
        indices.map(key).collect()
    }

    /// Hands the variant with this key to `work`. All but the first are made for the occasion.
    pub(super) fn with_variant<T>(
        &self,
        key: &[usize],
        work: impl FnOnce(&Variant) -> Result<T>,
    ) -> Result<T> {
        if key.iter().all(|&index| index == 0) {
            return work(&self.first);
        }
        let variant = Variant::new(&self.template, &self.grid, key).map_err(|error| {
            let given = parameters(&self.grid, key).into_iter();
            let values: Vec<_> = given.map(|it| format!("{}={}", it.name, it.text)).collect();
            error.stated_at(format_args!("with {}", values.join(" and ")))
        })?;
        work(&variant)
    }

    /// The value with this index on the axis with that number.
    pub(super) fn level(&self, variant: &Variant, number: usize, index: usize) -> Result<Level> {
        let axis = &self.grid.axes[number];
        let Some(port) = variant.varied[number] else {
            let mut key = vec![0; self.grid.axes.len()];
            key[number] = index;
            let scenario = self.template.scenario_with(&parameters(&self.grid, &key))?;
            let words = scenario.parameters[&axis.name].clone();
            return Ok(Level {
                assignment: None,
                fingerprint: fingerprint::of_parameter(&axis.name, &words),
                words,
            });
        };
        let variable = variant.system.variable(port);
        let assignment = assignment(axis, index, &variable.name, port.part, &variant.system)?;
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
            assignment: Some((port.part, assignment)),
            words,
        })
    }
}

impl Variant {
    fn new(template: &Template, grid: &Grid, key: &[usize]) -> Result<Self> {
        let mut scenario = template.scenario_with(&parameters(grid, key))?;
        for axis in &grid.axes {
            if scenario.overridden.contains(&axis.name) {
                bad_input!("{}: it is also set or varied elsewhere", axis.origin());
            }
            scenario.hand_over(&axis.name);
        }
        let mut system = System::new(&scenario)?;
        let varied = grid.axes.iter().map(|axis| port(axis, &scenario, &system));
        let varied = varied.collect::<Result<_>>()?;
        let seeded = match grid.seeds {
            Some(_) => seeds::takers(&scenario, &system),
            None => Vec::new(),
        };
        // A row must not say where the scenario was, since each shard may have its own copy.
        for part in &mut system.parts {
            (part.assignments.iter_mut()).for_each(|given| given.origin = "the scenario".into());
        }
        Ok(Self {
            varied,
            fingerprint: fingerprint::of_system(&system, &seeded)?,
            seeded,
            system,
        })
    }
}

/// The values of the varied parameters in the variant with this key.
fn parameters(grid: &Grid, key: &[usize]) -> Vec<Given> {
    let axes = grid.axes.iter().zip(key);
    let given = |(axis, &index): (&Axis, &usize)| Given {
        name: axis.name.clone(),
        text: axis.values[index].clone(),
        origin: axis.origin(),
    };
    (axes
        .filter(|(axis, _)| names_a_parameter(&axis.name))
        .map(given))
    .collect()
}

/// The variable that an axis sets, unless the axis is a parameter.
fn port(axis: &Axis, scenario: &Scenario, system: &System) -> Result<Option<Port>> {
    if names_a_parameter(&axis.name) {
        return Ok(None);
    }
    let origin = axis.origin();
    let (part, name) = scenario.split(&axis.name, &origin)?;
    let given = assignment(axis, 0, name, part, system)?;
    let port = system.port(part, &given.name);
    if port.is_some_and(|port| system.variable(port).is_structural()) {
        bad_input!(
            "{origin}: it is a structural parameter, which all runs share; give it with --set"
        );
    }
    match port.filter(|port| system.wires.iter().all(|wire| wire.to != *port)) {
        Some(port) => Ok(Some(port)),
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
    if resolved.len() > 1 {
        bad_input!(
            "{}: it is an array; vary one element, such as {}",
            axis.origin(),
            resolved[0].name
        );
    }
    Ok(resolved.remove(0))
}
