//! A scenario file under the flags of a command, before its parameters have their values.

use std::path::{Path, PathBuf};

use super::parameters::{Given, expand};
use super::{Scenario, Stated};
use crate::error::{Error, Result, bad_input};
use crate::input::json;
use crate::input::text::{self, excerpt};

pub struct Template {
    /// Standard JSON.
    text: String,
    label: String,
    folder: PathBuf,
    /// Each `NAME=VALUE` for a parameter, or `COMPONENT.NAME=VALUE`.
    pub settings: Vec<String>,
    /// In seconds, in place of the file's.
    pub step: Option<f64>,
    pub stop: Option<f64>,
}

/// Whether a name on the command line is that of a parameter, and not of a component's variable.
pub fn names_a_parameter(name: &str) -> bool {
    !name.contains('.')
}

impl Template {
    pub fn read(path: &Path) -> Result<Self> {
        let text = text::read(path).map_err(|error| Error::in_file(path, error))?;
        let has_ending = (path.extension()).is_some_and(|it| it.eq_ignore_ascii_case("xosc"));
        if has_ending || (text.trim_start().starts_with('<') && text.contains("<OpenSCENARIO")) {
            bad_input!(
                "{}: this is an OpenSCENARIO file; expected a scenario in JSON. To play it, give it to \
                 esmini's FMU as xosc_path, in a scenario as docs/esmini.md shows",
                path.display()
            );
        }
        let folder = path.parent().unwrap_or(path);
        Self::new(&text, &path.display().to_string(), folder)
    }

    /// Messages call the text `label`, and the files that it names are relative to `folder`.
    pub fn new(text: &str, label: &str, folder: &Path) -> Result<Self> {
        Ok(Self {
            text: json::standard(text).map_err(|error| Error::in_file(label.as_ref(), error))?,
            label: label.to_owned(),
            folder: folder.to_owned(),
            settings: Vec::new(),
            step: None,
            stop: None,
        })
    }

    pub fn scenario(&self) -> Result<Scenario> {
        self.scenario_with(&[])
    }

    /// The scenario with these further values of its parameters.
    pub fn scenario_with(&self, varied: &[Given]) -> Result<Scenario> {
        let mut given = Vec::new();
        let mut of_components = Vec::new();
        for flag in &self.settings {
            match flag.split_once('=') {
                Some((name, text)) if names_a_parameter(name) => given.push(Given {
                    name: name.trim().to_owned(),
                    text: text.to_owned(),
                    origin: format!("--set {}", excerpt(flag)),
                }),
                _ => of_components.push(flag),
            }
        }
        let expanded = expand(&self.text, &self.label, &[&given, varied].concat())?;
        let mut scenario = Scenario::parse(&expanded.text, &self.label, &self.folder)?;
        scenario.parameters = expanded.values;
        scenario.warnings = expanded.warnings;
        scenario.overridden = given.into_iter().map(|given| given.name).collect();
        (of_components.into_iter()).try_for_each(|flag| scenario.set(flag))?;
        scenario.step = self.step.unwrap_or(scenario.step);
        if let Some(stop) = self.stop {
            stop_at(stop, &mut scenario);
        }
        Ok(scenario)
    }
}

/// Gives the scenario another stop time, and drops what would only begin after that.
fn stop_at(stop: f64, scenario: &mut Scenario) {
    let own_stop = std::mem::replace(&mut scenario.stop, stop);
    let is_cut_off = |from: Option<f64>| from.is_some_and(|from| stop < from && from <= own_stop);
    (scenario.stop_conditions).retain(|condition| !is_cut_off(condition.value.from));
    for Stated { origin, .. } in
        (scenario.expectations).extract_if(.., |it| is_cut_off(it.value.from))
    {
        scenario.warnings.push(format!(
            "{origin}: the expectation begins after --stop, and is not checked"
        ));
    }
}
