//! Decides what drives each input, and refuses what cannot work.

use std::collections::HashMap;

use super::messages::{binary_part, check_kinds, copied_between, whole_port};
use super::names::Names;
use super::part::{Part, Port};
use super::timetable::Timetable;
use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::Base;
use crate::import::description::{Reference, Variable};
use crate::models::ports::judgement::IMPACT_SPEED;
use crate::simulation::scenario::{Connection, Input, Stated};

/// A connection of two variables of one type, or of two OSMP ports of which one is a Binary variable.
#[derive(Clone, Copy, Debug)]
pub struct Wire {
    pub from: Port,
    pub to: Port,
    /// The gain and the offset, of Real variables only.
    pub scaling: Option<(f64, f64)>,
}

#[derive(Default)]
pub struct Wiring {
    pub wires: Vec<Wire>,
    pub timetables: Vec<(Port, Timetable)>,
    pub warnings: Vec<String>,
    /// Where each input got its source, by part and reference, so that aliases are one.
    sources: HashMap<(usize, Reference), String>,
}

pub fn connect(names: Names) -> Result<Wiring> {
    let mut wiring = Wiring::default();
    for connection in &names.scenario.connections {
        wiring.add_connection(connection, names)?;
    }
    for input in &names.scenario.inputs {
        wiring.add_input(input, names)?;
    }
    wiring.check_addresses(names)?;
    wiring.check_referees(names.parts);
    Ok(wiring)
}

impl Wiring {
    /// A referee that is shown no ego or no objects would pass every run.
    fn check_referees(&mut self, parts: &[Part]) {
        for (index, part) in parts.iter().enumerate() {
            let has = |name| part.description.find(name).is_some();
            if !(has(IMPACT_SPEED.name()) && has("objects.x[1]")) {
                continue;
            }
            let wired = self.wires.iter().map(|wire| wire.to);
            let driven = wired.chain(self.timetables.iter().map(|(port, _)| *port));
            let own = driven.filter(|port| port.part == index);
            let given: Vec<_> = (own.map(|port| port.variable_in(parts).name.as_str()))
                .chain(part.assignments.iter().map(|given| given.name.as_str()))
                .collect();
            for needed in ["ego.x", "objects.status[1]"] {
                if !given.contains(&needed) {
                    self.warnings.push(format!(
                        "{}: nothing gives {}.{needed} a value, so its verdict may be wrong; connect ego.* and objects.*",
                        part.origin, part.name
                    ));
                }
            }
        }
    }

    fn add_connection(&mut self, stated: &Stated<Connection>, names: Names) -> Result {
        let (origin, Connection { gain, offset, .. }) = (&stated.origin, &stated.value);
        let Connection { from, to, .. } = &stated.value;
        let mut optional_ends = [from, to].into_iter().filter(|_| stated.value.optional);
        if let Some(lacking) = optional_ends.find(|name| names.is_lacking(name)) {
            self.warnings.push(format!(
                "{origin}: there is no {lacking}, so the optional connection from {from} to {to} is left out"
            ));
            return Ok(());
        }
        let scaling = gain
            .or(*offset)
            .map(|_| (gain.unwrap_or(1.0), offset.unwrap_or(0.0)));
        let mut has_warned = false;
        for (from, to) in self.pairs(stated, names)? {
            let [source, target] = [from, to].map(|port| port.variable_in(names.parts));
            let [start, end] = [from, to].map(|port| port.name_in(names.parts));
            let is_alike = source.base == target.base && source.is_binary() == target.is_binary();
            if !is_alike && copied_between([from, to], names.parts).is_none() {
                bad_input!(
                    "{origin}: {start} is of type {}, but {end} is of type {}; expected the same type",
                    source.type_name(),
                    target.type_name()
                );
            }
            if scaling.is_some() && source.base != Base::Real {
                bad_input!(
                    "{origin}: {start} is of type {}; a gain or an offset needs Real variables",
                    source.type_name()
                );
            }
            check_kinds(from, to, origin, names)?;
            // A gain or an offset is the user's own conversion.
            let are_known = !source.unit.is_empty() && !target.unit.is_empty();
            if are_known && source.unit != target.unit && scaling.is_none() && !has_warned {
                has_warned = true;
                self.warnings.push(format!(
                    "{origin}: the units differ: {start} is in {}, but {end} is in {}. Nothing is converted without a gain",
                    source.unit, target.unit
                ));
            }
            self.claim(to, origin, names)?;
            self.warn_if_set(to, origin, names);
            self.wires.push(Wire { from, to, scaling });
        }
        Ok(())
    }

    /// The two variables that are named, or the outputs and inputs whose names go on alike.
    fn pairs(&mut self, stated: &Stated<Connection>, names: Names) -> Result<Vec<(Port, Port)>> {
        let (origin, Connection { from, to, .. }) = (&stated.origin, &stated.value);
        let sources = names.continuations(from, origin)?;
        let targets = names.continuations(to, origin)?;
        let variable = |port: Port| port.variable_in(names.parts);
        if let [Some(source), Some(target)] =
            [&sources, &targets].map(|found| whole_port(found, names.parts))
            && copied_between([source, target], names.parts).is_some()
            && variable(source).causality != "input"
        {
            return Ok(vec![(source, target)]);
        }
        match (&sources[..], &targets[..]) {
            ([(source, "")], _) if variable(*source).causality == "input" => {
                bad_input!("{origin}: {from} is an input; expected an output to connect from")
            }
            ([(source, "")], [(target, "")]) => return Ok(vec![(*source, *target)]),
            ([(_, "")], _) => {
                bad_input!("{origin}: {from} is one variable, but {to} is a prefix of others")
            }
            (_, [(_, "")]) => {
                bad_input!("{origin}: {to} is one variable, but {from} is a prefix of others")
            }
            _ => {}
        }

        let inputs = targets
            .iter()
            .filter(|(port, _)| variable(*port).causality == "input");
        let inputs: HashMap<_, _> = inputs.map(|&(port, rest)| (rest, port)).collect();
        let outputs = || (sources.iter()).filter(|(port, _)| variable(*port).causality == "output");
        let pairs = outputs().filter_map(|(port, rest)| Some((*port, *inputs.get(rest)?)));
        let pairs: Vec<_> = pairs.collect();
        if pairs.is_empty() {
            bad_input!("{origin}: no output below {from} has the name of an input below {to}");
        }
        let is_past_the_end = |rest: &str| {
            let first = rest
                .rsplit_once('[')
                .map(|(array, _)| format!("{array}[1]"));
            !inputs.contains_key(rest) && first.is_some_and(|first| inputs.contains_key(&*first))
        };
        if let Some((port, _)) = outputs().find(|(_, rest)| is_past_the_end(rest)) {
            self.warnings.push(format!(
                "{origin}: {to} has fewer slots than {from}, so {} and those after it are not connected; raise maxObjects",
                port.name_in(names.parts)
            ));
        }
        Ok(pairs)
    }

    fn add_input(&mut self, Stated { origin, value }: &Stated<Input>, names: Names) -> Result {
        let [(port, "")] = names.continuations(&value.name, origin)?[..] else {
            bad_input!("{origin}: {} is a prefix; expected one input", value.name);
        };
        self.claim(port, origin, names)?;
        if let Some(table) = &value.table {
            let timetable = Timetable::new(table, port.variable_in(names.parts))
                .map_err(|cause| Error::BadInput(format!("{origin}: {}: {cause}", value.name)))?;
            self.warn_if_set(port, origin, names);
            self.timetables.push((port, timetable));
        }
        Ok(())
    }

    /// Refuses an address that is not taken whole from one output, since an FMU would follow it.
    fn check_addresses(&self, names: Names) -> Result {
        let owner = |port: Port| {
            binary_part(port, names.parts).map(|(binary, _)| (port.part, &binary.prefix))
        };
        let timed = self.timetables.iter().map(|(port, _)| *port);
        let is_copy = |wire: &&Wire| copied_between([wire.from, wire.to], names.parts).is_some();
        let plain = || self.wires.iter().filter(|wire| !is_copy(wire));
        for to in plain().map(|wire| wire.to).chain(timed) {
            let Some(target) = owner(to).filter(|_| !to.variable_in(names.parts).is_binary())
            else {
                continue;
            };
            let wires = plain().filter(|wire| owner(wire.to) == Some(target));
            let sources: Vec<_> = wires.map(|wire| owner(wire.from)).collect();
            if sources.len() != 3 || sources.iter().any(|source| *source != sources[0]) {
                let name = &names.parts[to.part].name;
                let prefix = target.1;
                bad_input!(
                    "{name}.{prefix} needs all three of its Integers from one OSMP output; connect it by its prefix"
                );
            }
        }
        Ok(())
    }

    /// Gives the input its one source.
    fn claim(&mut self, port: Port, origin: &str, names: Names) -> Result {
        let variable = port.variable_in(names.parts);
        let name = port.name_in(names.parts);
        if !is_drivable(variable) {
            bad_input!(
                "{origin}: {name} has the causality {}; expected an input or a tunable parameter",
                variable.causality
            );
        }
        let key = (port.part, variable.reference);
        match self.sources.insert(key, origin.to_owned()) {
            Some(first) => bad_input!("{origin}: {name} is connected twice, here and at {first}"),
            None => Ok(()),
        }
    }

    fn warn_if_set(&mut self, port: Port, origin: &str, names: Names) {
        let name = &port.variable_in(names.parts).name;
        let mut assignments = names.parts[port.part].assignments.iter();
        if let Some(given) = assignments.find(|given| given.name == *name) {
            self.warnings.push(format!(
                "{}: {} has no effect, because it is driven from {origin}",
                given.origin,
                port.name_in(names.parts)
            ));
        }
    }
}

fn is_drivable(variable: &Variable) -> bool {
    variable.causality == "input"
        || (variable.causality == "parameter" && variable.variability == "tunable")
}
