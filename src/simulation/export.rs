//! Turns a system into an SSP archive for other masters, and says what SSP cannot carry.

use std::collections::BTreeMap;

use super::scenario::Scenario;
use super::system::{Content, Part, Port, System, Wire};
use crate::error::{Error, Result};
use crate::package::ssp::{Connection, Connector, Element, Experiment, Ssp};

/// The causalities that a connector can have.
const KINDS: [&str; 4] = ["input", "output", "parameter", "calculatedParameter"];

pub struct Exported {
    /// The bytes of the SSP archive.
    pub bytes: Vec<u8>,
    /// What the archive lacks, and what our FMUs say of their settings.
    pub warnings: Vec<String>,
}

/// Other people's FMUs are not loaded, so they may be for another platform.
pub fn to_ssp(scenario: &Scenario, system: &System, name: &str) -> Result<Exported> {
    let mut warnings = Vec::new();
    let elements = system.parts.iter().map(|part| element(part, &mut warnings));
    let mut elements = elements.collect::<Result<Vec<_>>>()?;
    let wires = carried_wires(system, &mut warnings);
    let tabled = system.timetables.iter().map(|(port, _)| *port);
    let ends = wires.iter().flat_map(|wire| [wire.from, wire.to]);
    for port in ends.chain(tabled).chain(recordable(system, &mut warnings)) {
        (elements[port.part].connectors).insert(port.variable, system.variable(port));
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
    if !system.stop_conditions.is_empty() {
        warnings.push("SSP cannot carry stopWhen, so the run goes on to its stop time".to_owned());
    }
    for part in system.parts.iter().filter(|part| part.mount.is_some()) {
        warnings.push(format!(
            "SSP cannot carry the mount of {}, which is left out",
            part.name
        ));
    }
    if system.tolerance.is_some() {
        warnings.push("SSP cannot carry the tolerance, which is left out".to_owned());
    }
    let connector = |port: Port| Connector {
        element: &system.parts[port.part].name,
        variable: system.variable(port),
    };
    let connections = wires.iter().map(|wire| Connection {
        from: connector(wire.from),
        to: connector(wire.to),
        scaling: wire.scaling,
    });
    let ssp = Ssp {
        name,
        description: scenario.description.as_deref(),
        elements,
        connections: connections.collect(),
        experiment: Experiment {
            start: system.schedule.start,
            step: system.schedule.step,
            stop: system.schedule.stop(),
        },
    };
    let bytes = ssp.zip()?;
    Ok(Exported { bytes, warnings })
}

/// A part with its FMU and its settings, and no connectors yet.
fn element<'a>(part: &'a Part, warnings: &mut Vec<String>) -> Result<Element<'a>> {
    let fmu = fmu_bytes(part, warnings)?;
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
    Ok(Element {
        name: &part.name,
        fmu,
        connectors: BTreeMap::new(),
        bindings,
    })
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
