//! Turns a system into an SSP archive for other masters, and says what SSP cannot carry.

use std::collections::{BTreeMap, BTreeSet};

use super::scenario::Scenario;
use super::system::{Content, Part, Port, System, Wire};
use crate::error::{Error, Result};
use crate::fmu::version::Version;
use crate::package::ssp::{self, Connection, Connector, Element, Experiment, Ssp};

/// The causalities that a connector can have.
const KINDS: [&str; 5] = [
    "input",
    "output",
    "parameter",
    "calculatedParameter",
    "structuralParameter",
];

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
    let mut connector = |port: Port, carries_message: bool| {
        let part = &system.parts[port.part];
        let variable = system.variable(port);
        let message = part
            .description
            .port_of(variable)
            .map(|(message, _)| message);
        let connector = Connector {
            element: &part.name,
            fmu: &part.description,
            variable,
            port: message.filter(|message| carries_message || message.is_binary()),
        };
        let key = (port.variable, connector.port.is_some());
        *(elements[port.part].connectors)
            .entry(key)
            .or_insert(connector)
    };
    let connections = wires.iter().map(|wire| {
        let carries_message = system.copied_message(wire).is_some();
        Connection {
            from: connector(wire.from, carries_message),
            to: connector(wire.to, carries_message),
            scaling: wire.scaling,
        }
    });
    let connections: Vec<_> = connections.collect();
    let tabled = system.timetables.iter().map(|(port, _)| *port);
    for port in tabled.chain(recordable(system, &mut warnings)) {
        connector(port, false);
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
    if let Some(Connection { from, to, .. }) = ssp::first_indexed(&connections) {
        warnings.push(format!(
            "{}.{} is connected to {}.{} by an index into an array. SSP does not say where those begin, and the archive counts from 0",
            from.element, from.variable.name, to.element, to.variable.name
        ));
    }
    for element in &mut elements {
        reveal_enumerations(element, &mut warnings)?;
    }
    let ssp = Ssp {
        name,
        description: scenario.description.as_deref(),
        elements,
        connections,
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
        description: &part.description,
        connectors: BTreeMap::new(),
        bindings,
    })
}

/// Has libcosim see the enumerations that the archive binds or connects. Other people's FMUs stay as they are.
fn reveal_enumerations(element: &mut Element, warnings: &mut Vec<String>) -> Result {
    let fmu = element.description;
    let bound = element.bindings.keys().filter_map(|name| fmu.find(name));
    let used = bound.chain(
        element
            .connectors
            .values()
            .map(|connector| connector.variable),
    );
    let enumerations = used.filter(|variable| !variable.items.is_empty());
    let names: BTreeSet<_> = enumerations
        .map(|variable| variable.name.as_str())
        .collect();
    let names = Vec::from_iter(names);
    if names.is_empty() || fmu.version != Version::V2 {
        return Ok(());
    }
    if fmu.is_ours {
        element.fmu = ssp::as_integers(std::mem::take(&mut element.fmu), element.name, &names)?;
    } else {
        warnings.extend(names.iter().map(|name| {
            format!(
                "{}.{name} is an Enumeration, which libcosim ignores: there it keeps its default value, and cannot be connected",
                element.name
            )
        }));
    }
    Ok(())
}

fn fmu_bytes(part: &Part, warnings: &mut Vec<String>) -> Result<Vec<u8>> {
    match &part.content {
        Content::File(path) => std::fs::read(path).map_err(|error| Error::in_file(path, error)),
        Content::Python(_) => Err(Error::BadInput(format!(
            "{}: {} is a Python class, but an SSP holds only FMUs; PythonFMU can make one of it",
            part.origin, part.name
        ))),
        Content::Built(package) => {
            let own = package.try_out()?.into_iter();
            warnings.extend(own.map(|warning| format!("{}: {warning}", part.name)));
            package.zip()
        }
    }
}

/// The wires that SSP allows between two components.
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
