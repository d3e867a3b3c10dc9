//! Reads any FMU's `modelDescription.xml`, as far as running it takes.

mod port;
mod variable;
mod xml;

use std::collections::HashMap;
use std::path::Path;

pub use port::{Port, annotation, is_osi, osi_parameter};
pub use variable::{Variable, base_of, parse_value, simple_types};
use xml::required;
pub use xml::{child, co_simulation_element, grandchildren, line, parse_xml};

use super::archive::{Archive, DESCRIPTION_FILE};
use crate::error::{Error, Result};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::input::{InputError, ledger, names, text};

#[derive(Debug)]
pub struct Description {
    pub name: String,
    pub description: String,
    pub guid: String,
    /// Of the default experiment, in seconds.
    pub start_time: Option<f64>,
    pub stop_time: Option<f64>,
    pub step_size: Option<f64>,
    /// The relative tolerance that the default experiment gives the FMU's solver.
    pub tolerance: Option<f64>,
    /// Whether this program has built the FMU.
    pub is_ours: bool,
    /// The attributes of the `CoSimulation` element.
    co_simulation: HashMap<String, String>,
    pub variables: Vec<Variable>,
    /// Its OSMP binary variables.
    pub ports: Vec<Port>,
    by_name: HashMap<String, usize>,
}

impl Description {
    pub fn of(archive: &mut Archive) -> Result<Self> {
        let xml = text::decode(archive.read(DESCRIPTION_FILE)?);
        let description = xml.and_then(|xml| Self::parse(&xml));
        let description = description.map_err(|error| {
            Error::in_file(&archive.path, format_args!("{DESCRIPTION_FILE}: {error}"))
        })?;
        description.note_named_files(archive)?;
        Ok(description)
    }

    /// Notes as inputs the files that start values name, unless the FMU carries them itself.
    fn note_named_files(&self, archive: &Archive) -> Result {
        for variable in &self.variables {
            if let Some(Value::String(name)) = &variable.start
                && !archive.has(&format!("resources/{name}"))
            {
                let path = Path::new(name.trim());
                ledger::note_input(path).map_err(|error| Error::in_file(path, error))?;
            }
        }
        Ok(())
    }

    pub fn parse(xml: &str) -> std::result::Result<Self, InputError> {
        let document = parse_xml(xml)?;
        let root = document.root_element();
        let co_simulation = co_simulation_element(root)?;
        let types = simple_types(root);
        let variables =
            grandchildren(root, "ModelVariables").map(|node| variable::read(node, &types));
        let variables = variables.collect::<std::result::Result<Vec<_>, _>>()?;
        let attributes = co_simulation
            .attributes()
            .map(|given| (given.name().to_owned(), given.value().to_owned()));
        let optional = |name| root.attribute(name).unwrap_or_default().to_owned();
        let experiment = |name| {
            child(root, "DefaultExperiment")?
                .attribute(name)?
                .trim()
                .parse()
                .ok()
        };
        required(co_simulation, "modelIdentifier")?;
        Ok(Self {
            name: optional("modelName"),
            description: optional("description"),
            guid: required(root, "guid")?.to_owned(),
            start_time: experiment("startTime"),
            stop_time: experiment("stopTime"),
            step_size: experiment("stepSize"),
            tolerance: experiment("tolerance").filter(|tolerance: &f64| *tolerance > 0.0),
            is_ours: optional("generationTool").starts_with("sensorfmu "),
            co_simulation: attributes.collect(),
            by_name: variables
                .iter()
                .map(|variable| variable.name.clone())
                .zip(0..)
                .collect(),
            ports: Port::all(root, &variables),
            variables,
        })
    }

    /// The stem of its libraries' file names.
    pub fn identifier(&self) -> &str {
        &self.co_simulation["modelIdentifier"]
    }

    /// Whether a capability flag, such as `canGetAndSetFMUstate`, is set.
    pub fn claims(&self, capability: &str) -> bool {
        self.co_simulation
            .get(capability)
            .is_some_and(|flag| ["true", "1"].contains(&flag.trim()))
    }

    pub fn find(&self, name: &str) -> Option<&Variable> {
        self.by_name.get(name).map(|&index| &self.variables[index])
    }

    /// Whether a user may give a variable its value: a parameter, an input, or a state that starts
    /// from it. Our own models start from parameters, and only ever write their outputs.
    pub fn is_settable(&self, variable: &Variable) -> bool {
        let has_start = ["exact", "approx"].contains(&variable.initial.as_str())
            && variable.variability != "constant";
        ["parameter", "input"].contains(&variable.causality.as_str())
            || (has_start && !self.is_ours)
    }

    /// The elements `name[1]`, `name[2]`, … as far as they go.
    pub fn array(&self, name: &str) -> Vec<&Variable> {
        (1..)
            .map_while(|k| self.find(&format!("{name}[{k}]")))
            .collect()
    }

    /// Whether it fuses the lists of members.
    pub fn is_rig(&self) -> bool {
        self.find("fusion").is_some() && self.find("detectionCount").is_some()
    }

    /// The names of a rig's members, in their order. Any other FMU has none.
    pub fn members(&self) -> Vec<&str> {
        let variables = if self.is_rig() {
            &self.variables[..]
        } else {
            &[]
        };
        let names = variables
            .iter()
            .filter_map(|it| it.name.strip_suffix(".fault"));
        names.collect()
    }

    /// The end of a message about an unknown name, among the variables that `eligible` picks.
    pub fn suggest(&self, wrong: &str, eligible: impl Fn(&Variable) -> bool) -> String {
        let candidates = self.variables.iter().filter(|variable| eligible(variable));
        names::suggest(wrong, candidates.map(|variable| variable.name.as_str()))
    }

    /// The binary variable `prefix`, or the first of its array.
    pub fn port(&self, prefix: &str) -> Option<&Port> {
        let is_meant = |port: &&Port| matches!(port.prefix.strip_prefix(prefix), Some("" | "[1]"));
        self.ports.iter().find(is_meant)
    }

    /// The binary variable that an Integer is part of, and the index of its role.
    pub fn port_of(&self, variable: &Variable) -> Option<(&Port, usize)> {
        let mut ports = self.ports.iter().filter(|_| variable.base == Base::Integer);
        ports.find_map(|port| {
            Some((
                port,
                port.references
                    .iter()
                    .position(|&part| part == variable.reference)?,
            ))
        })
    }
}
