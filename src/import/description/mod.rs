//! Reads any FMU's `modelDescription.xml`, as far as running it takes.

mod array;
mod data_type;
mod port;
mod variable;
mod xml;

use std::collections::HashMap;
use std::path::Path;

pub use array::Array;
pub use data_type::DataType;
pub use port::{Port, annotation, is_osi, osi_parameter};
pub use variable::{
    Reference, Variable, default_variability, items_of, start_texts, type_definitions,
    typed_element,
};
use xml::{MAX_ELEMENTS, required};
pub use xml::{
    XML_SPACE, child, co_simulation_element, first_clock, grandchildren, line, parse_xml,
    version_of,
};

use super::archive::{Archive, DESCRIPTION_FILE};
use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::input::{InputError, ledger, names, text};

#[derive(Clone, Debug)]
pub struct Description {
    pub version: Version,
    pub name: String,
    pub description: String,
    /// In FMI 3.0, the instantiation token.
    pub guid: String,
    /// Of the default experiment, in seconds.
    pub start_time: Option<f64>,
    pub stop_time: Option<f64>,
    pub step_size: Option<f64>,
    /// The relative tolerance that the default experiment gives the FMU's solver.
    pub tolerance: Option<f64>,
    /// Whether this program has built the FMU.
    pub is_ours: bool,
    pub log_categories: Vec<String>,
    /// The attributes of the `CoSimulation` element.
    co_simulation: HashMap<String, String>,
    /// The scalars, and each element of each array.
    pub variables: Vec<Variable>,
    /// The variables as FMI 3.0 declares them. Empty for FMI 2.0.
    pub arrays: Vec<Array>,
    /// The structural parameters that the user has set, which `arrays` and `variables` follow.
    structure: Vec<(Reference, Value)>,
    /// Its OSMP binary variables.
    pub ports: Vec<Port>,
    by_name: HashMap<String, usize>,
}

impl Description {
    pub fn of(archive: &mut Archive) -> Result<Self> {
        Self::read(archive, Self::parse)
    }

    /// As [`Self::outline`].
    pub fn outline_of(archive: &mut Archive) -> Result<Self> {
        Self::read(archive, Self::outline)
    }

    fn read(
        archive: &mut Archive,
        parse: fn(&str) -> std::result::Result<Self, InputError>,
    ) -> Result<Self> {
        let xml = text::decode(archive.read(DESCRIPTION_FILE)?);
        let description = xml.and_then(|xml| parse(&xml));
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
                && !variable.is_binary()
                && !archive.has(&format!("resources/{name}"))
            {
                let path = Path::new(name.trim());
                ledger::note_input(path).map_err(|error| Error::in_file(path, error))?;
            }
        }
        Ok(())
    }

    pub fn parse(xml: &str) -> std::result::Result<Self, InputError> {
        let mut description = Self::outline(xml)?;
        description.unfold()?;
        Ok(description)
    }

    /// A description whose `variables` lack the elements of `arrays`, for a use that names none.
    pub fn outline(xml: &str) -> std::result::Result<Self, InputError> {
        let document = parse_xml(xml)?;
        let root = document.root_element();
        let (co_simulation, version) = co_simulation_element(root)?;
        let types = type_definitions(root, version);
        let mut variables = Vec::new();
        let mut arrays = Vec::new();
        if version == Version::V2 {
            for node in grandchildren(root, "ModelVariables") {
                let (variable, mut starts) = variable::read(node, version, &types)?;
                variables.push(Variable {
                    start: starts.pop(),
                    ..variable
                });
            }
        } else {
            arrays = Array::all(root, &types)?;
            variables.extend(
                arrays
                    .iter()
                    .filter(|array| array.is_scalar())
                    .flat_map(Array::elements),
            );
        }
        let by_name = index(&variables);
        let categories = grandchildren(root, "LogCategories");
        let token = match version {
            Version::V2 => "guid",
            Version::V3 => "instantiationToken",
        };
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
            version,
            name: optional("modelName"),
            description: optional("description"),
            guid: required(root, token)?.to_owned(),
            start_time: experiment("startTime"),
            stop_time: experiment("stopTime"),
            step_size: experiment("stepSize"),
            tolerance: experiment("tolerance").filter(|tolerance: &f64| *tolerance > 0.0),
            is_ours: optional("generationTool").starts_with("sensorfmu "),
            co_simulation: attributes.collect(),
            log_categories: categories
                .filter_map(|it| Some(it.attribute("name")?.to_owned()))
                .collect(),
            ports: Port::all(root, &variables, &by_name),
            structure: Vec::new(),
            variables,
            arrays,
            by_name,
        })
    }

    /// Makes a variable of each element of each array.
    fn unfold(&mut self) -> std::result::Result<(), InputError> {
        if self.version == Version::V2 {
            return Ok(());
        }
        let count = self
            .arrays
            .iter()
            .map(Array::length)
            .fold(0, u64::saturating_add);
        if count > MAX_ELEMENTS {
            return Err(InputError::new(format!(
                "the arrays have {count} elements; expected at most {MAX_ELEMENTS}"
            )));
        }
        self.variables = Vec::with_capacity(count as usize);
        self.variables
            .extend(self.arrays.iter().flat_map(Array::elements));
        self.by_name = index(&self.variables);
        Ok(())
    }

    /// Gives structural parameters these values, and the arrays the sizes that follow.
    pub fn restructure(
        &mut self,
        values: Vec<(Reference, Value)>,
    ) -> std::result::Result<(), InputError> {
        if values.is_empty() {
            return Ok(());
        }
        for (parameter, value) in &values {
            for array in &mut self.arrays {
                array.restructure(parameter.number, value);
            }
        }
        self.structure.extend(values);
        self.unfold()
    }

    /// The structural parameters that an instance must be given, to be as described.
    pub fn structure(&self) -> &[(Reference, Value)] {
        &self.structure
    }

    /// The stem of its libraries' file names.
    pub fn identifier(&self) -> &str {
        &self.co_simulation["modelIdentifier"]
    }

    /// Whether a capability flag is set. It goes by its name in FMI 2.0, such as `canGetAndSetFMUstate`.
    pub fn claims(&self, capability: &str) -> bool {
        self.co_simulation
            .get(&self.version.term(capability))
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
        ["parameter", "structuralParameter", "input"].contains(&variable.causality.as_str())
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

    /// The array of FMI 3.0 that `reference` is an element of.
    pub fn array_of(&self, reference: Reference) -> Option<&Array> {
        let mut arrays = self.arrays.iter().filter(|array| !array.is_scalar());
        arrays.find(|array| array.variable.reference.number == reference.number)
    }

    /// The elements of the array of FMI 3.0 that has this name, row by row.
    pub fn elements_of(&self, name: &str) -> Option<&[Variable]> {
        let is_meant = |array: &&Array| array.variable.name == name && !array.is_scalar();
        let array = self
            .arrays
            .iter()
            .find(is_meant)
            .filter(|array| array.length() > 0)?;
        let first = *self.by_name.get(&array.element_name(0))?;
        self.variables.get(first..first + array.length() as usize)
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

    /// The binary variable that a variable is, or is an Integer of, and its index in the port's references.
    pub fn port_of(&self, variable: &Variable) -> Option<(&Port, usize)> {
        self.ports.iter().find_map(|port| {
            let mut parts = port.references.iter();
            Some((port, parts.position(|&part| part == variable.reference)?))
        })
    }
}

fn index(variables: &[Variable]) -> HashMap<String, usize> {
    let names = variables.iter().map(|variable| variable.name.clone());
    names.zip(0..).collect()
}
