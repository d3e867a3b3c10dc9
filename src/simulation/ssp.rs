//! Packs a system as a flat SSP 1.0 archive, for other masters.

use std::collections::{BTreeMap, BTreeSet};

use super::scenario::Scenario;
use super::system::{Content, Part, Port, System, Wire};
use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::fmu::xml::{Xml, given};
use crate::import::archive;
use crate::import::description::Variable;
use crate::input::number::Shortest;

const NAMESPACE: &str = "http://ssp-standard.org/SSP1/SystemStructure";
/// Declared at the root, because libcosim refuses any attribute on its own element.
const OSP_NAMESPACE: &str = "http://opensimulationplatform.com/SSP/OSPAnnotations";
/// The causalities that a connector can have.
const KINDS: [&str; 4] = ["input", "output", "parameter", "calculatedParameter"];

pub struct Ssp {
    pub bytes: Vec<u8>,
    /// What the archive lacks, and what our FMUs say of their settings.
    pub warnings: Vec<String>,
}

/// All that the description says of one part.
struct Element<'a> {
    part: &'a Part,
    /// Its FMU's path in the archive.
    source: String,
    /// By their indices among the part's variables.
    connectors: BTreeSet<usize>,
    bindings: BTreeMap<&'a str, Value>,
}

/// Other people's FMUs are not loaded, so they may be for another platform.
pub fn export(scenario: &Scenario, system: &System, name: &str) -> Result<Ssp> {
    let (mut files, mut warnings) = (BTreeMap::new(), Vec::new());
    let mut elements = Vec::new();
    for part in &system.parts {
        let source = free_path(&part.name, &files);
        files.insert(source.clone(), fmu_bytes(part, &mut warnings)?);
        elements.push(Element::new(part, source, &mut warnings));
    }
    let wires = carried_wires(system, &mut warnings);
    let tabled = system.timetables.iter().map(|(port, _)| *port);
    let ends = wires.iter().flat_map(|wire| [wire.from, wire.to]);
    for port in ends.chain(tabled).chain(recordable(system, &mut warnings)) {
        elements[port.part].connectors.insert(port.variable);
    }
    for (port, table) in &system.timetables {
        let first = table.at(system.schedule.start, system.schedule.tolerance());
        warnings.push(format!(
            "SSP cannot carry the time table of {}, which keeps its first value, {first}",
            system.name(*port)
        ));
        (elements[port.part].bindings).insert(&system.variable(*port).name, first);
    }
    if !system.bounds.is_empty() {
        warnings.push("SSP cannot carry expectations, which are left out".to_owned());
    }
    let description = description(scenario, system, name, &elements, &wires);
    files.insert("SystemStructure.ssd".to_owned(), description.into_bytes());
    let bytes = archive::pack(&files)?;
    Ok(Ssp { bytes, warnings })
}

impl<'a> Element<'a> {
    fn new(part: &'a Part, source: String, warnings: &mut Vec<String>) -> Self {
        let mut bindings = BTreeMap::new();
        for (setting, variable) in part.unbaked() {
            if setting.file.is_some() {
                warnings.push(format!(
                    "{}: SSP cannot carry the file that {}.{} names, so it holds the path on this computer",
                    setting.origin, part.name, setting.name
                ));
            }
            bindings.insert(variable.name.as_str(), setting.on_disk());
        }
        Self {
            part,
            source,
            connectors: BTreeSet::new(),
            bindings,
        }
    }

    fn write(&self, xml: &mut Xml) {
        let attributes = [
            ("name", given(&self.part.name)),
            ("source", given(&self.source)),
            ("type", given("application/x-fmu-sharedlibrary")),
            ("implementation", given("CoSimulation")),
        ];
        xml.parent("ssd:Component", &attributes, |xml| {
            xml.list("ssd:Connectors", &self.connectors, |xml, &index| {
                connector(xml, &self.part.description.variables[index]);
            });
            if !self.bindings.is_empty() {
                xml.parent("ssd:ParameterBindings", &[], |xml| {
                    xml.parent("ssd:ParameterBinding", &[], |xml| {
                        xml.parent("ssd:ParameterValues", &[], |xml| self.parameter_set(xml));
                    });
                });
            }
        });
    }

    fn parameter_set(&self, xml: &mut Xml) {
        let attributes = [("version", given("1.0")), ("name", given("settings"))];
        xml.parent("ssv:ParameterSet", &attributes, |xml| {
            xml.list("ssv:Parameters", &self.bindings, |xml, (name, value)| {
                let tag = match value {
                    Value::Real(_) => "ssv:Real",
                    Value::Integer(_) => "ssv:Integer",
                    Value::Boolean(_) => "ssv:Boolean",
                    Value::String(_) => "ssv:String",
                };
                xml.parent("ssv:Parameter", &[("name", given(name))], |xml| {
                    xml.leaf(tag, &[("value", given(value))]);
                });
            });
        });
    }
}

/// In characters that need no escape in a URI, since not every master undoes one.
fn free_path(component: &str, files: &BTreeMap<String, Vec<u8>>) -> String {
    let mut stem = component.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    loop {
        let path = format!("resources/{stem}.fmu");
        if !files.keys().any(|taken| taken.eq_ignore_ascii_case(&path)) {
            return path;
        }
        stem.push('_');
    }
}

fn fmu_bytes(part: &Part, warnings: &mut Vec<String>) -> Result<Vec<u8>> {
    match &part.content {
        Content::File(path) => std::fs::read(path).map_err(|error| Error::in_file(path, error)),
        Content::Built(package) => {
            let own = package.try_out()?.into_iter();
            warnings.extend(own.map(|warning| format!("{}: {warning}", part.name)));
            package.zip()
        }
    }
}

/// The wires that SSP 1.0 allows between two components.
fn carried_wires(system: &System, warnings: &mut Vec<String>) -> Vec<Wire> {
    let is_carried = |wire: &Wire| {
        let [from, to] = [wire.from, wire.to].map(|port| system.variable(port).causality.as_str());
        let is_allowed = matches!((from, to), ("output", "input") | ("calculatedParameter", _));
        if !is_allowed {
            warnings.push(format!(
                "SSP cannot carry the connection from the {from} {} to the {to} {}, which is left out",
                system.name(wire.from),
                system.name(wire.to)
            ));
        }
        is_allowed
    };
    system.wires.iter().copied().filter(is_carried).collect()
}

fn recordable(system: &System, warnings: &mut Vec<String>) -> Vec<Port> {
    let has_kind = |port: &Port| KINDS.contains(&system.variable(*port).causality.as_str());
    let (kept, lost): (Vec<_>, Vec<_>) = system.recorded.iter().copied().partition(has_kind);
    if let Some(&first) = lost.first() {
        warnings.push(format!(
            "SSP cannot carry connectors for local variables, such as the recorded {}",
            system.name(first)
        ));
    }
    kept
}

fn description(
    scenario: &Scenario,
    system: &System,
    name: &str,
    elements: &[Element],
    wires: &[Wire],
) -> String {
    // XML has no way to write these characters.
    let legible = |text: &str| {
        text.replace(
            |c| char::is_control(c) || "\u{fffe}\u{ffff}".contains(c),
            " ",
        )
    };
    let header = [
        ("xmlns:ssd", given(format!("{NAMESPACE}Description"))),
        ("xmlns:ssc", given(format!("{NAMESPACE}Common"))),
        ("xmlns:ssv", given(format!("{NAMESPACE}ParameterValues"))),
        ("xmlns:osp", given(OSP_NAMESPACE)),
        ("version", given("1.0")),
        ("name", given(legible(name))),
        (
            "generationTool",
            given(concat!("sensorfmu ", env!("CARGO_PKG_VERSION"))),
        ),
    ];
    let about = [
        ("name", given(legible(name))),
        ("description", scenario.description.as_deref().map(legible)),
    ];
    let mut xml = Xml::document();
    xml.parent("ssd:SystemStructureDescription", &header, |xml| {
        xml.parent("ssd:System", &about, |xml| {
            xml.list("ssd:Elements", elements, |xml, element| element.write(xml));
            xml.list("ssd:Connections", wires, |xml, wire| {
                connection(xml, system, wire)
            });
        });
        experiment(xml, system);
    });
    xml.text
}

/// It names no unit, so the FMU's own holds. An enumeration travels as an Integer, since libcosim
/// aborts on any other.
fn connector(xml: &mut Xml, variable: &Variable) {
    let attributes = [
        ("name", given(&variable.name)),
        ("kind", given(&variable.causality)),
    ];
    xml.parent("ssd:Connector", &attributes, |xml| {
        xml.leaf(&format!("ssc:{:?}", variable.base), &[]);
    });
}

fn connection(xml: &mut Xml, system: &System, wire: &Wire) {
    let [from, to] = [wire.from, wire.to].map(|port| system.variable(port));
    let attributes = [
        ("startElement", given(&system.parts[wire.from.part].name)),
        ("startConnector", given(&from.name)),
        ("endElement", given(&system.parts[wire.to.part].name)),
        ("endConnector", given(&to.name)),
        // `run` converts no units, and another master must not do so on top of the gain.
        (
            "suppressUnitConversion",
            given(true).filter(|_| from.unit != to.unit),
        ),
    ];
    let Some((gain, offset)) = wire.scaling else {
        return xml.leaf("ssd:Connection", &attributes);
    };
    let scaling = [
        ("factor", given(Shortest(gain))),
        ("offset", given(Shortest(offset))),
    ];
    xml.parent("ssd:Connection", &attributes, |xml| {
        xml.leaf("ssc:LinearTransformation", &scaling);
    });
}

/// SSP 1.0 has no place for the step, so it goes into the annotation that libcosim reads.
fn experiment(xml: &mut Xml, system: &System) {
    let schedule = system.schedule;
    let times = [
        ("startTime", given(Shortest(schedule.start))),
        ("stopTime", given(Shortest(schedule.stop()))),
    ];
    let owner = [("type", given("com.opensimulationplatform"))];
    let step = [("baseStepSize", given(Shortest(schedule.step)))];
    xml.parent("ssd:DefaultExperiment", &times, |xml| {
        xml.parent("ssd:Annotations", &[], |xml| {
            xml.parent("ssc:Annotation", &owner, |xml| {
                xml.parent("osp:Algorithm", &[], |xml| {
                    xml.leaf("osp:FixedStepAlgorithm", &step);
                });
            });
        });
    });
}
