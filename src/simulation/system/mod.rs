//! A scenario with each name matched to a variable, and all checked that can be without running it.

mod messages;
mod names;
mod part;
mod room;
mod timetable;
mod wiring;

use std::ops::RangeInclusive;

use names::Names;
pub use part::{Content, Part, Port};
pub use timetable::Timetable;
pub use wiring::Wire;

use super::scenario::{self, Scenario, Schedule, Stated};
use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::Base;
use crate::import::description::Variable;
use crate::import::osmp;
use crate::input::number::Shortest;
use crate::input::units::Quantity;

pub struct System {
    pub schedule: Schedule,
    /// For the FMUs' solvers, in place of that of each one's default experiment.
    pub tolerance: Option<f64>,
    pub parts: Vec<Part>,
    pub wires: Vec<Wire>,
    pub timetables: Vec<(Port, Timetable)>,
    pub recorded: Vec<Port>,
    pub bounds: Vec<Bound>,
    /// The run ends once one of these holds.
    pub stop_conditions: Vec<Bound>,
    pub warnings: Vec<String>,
}

/// The connection by which a part gets its OSI `SensorView`.
#[derive(Clone, Copy)]
pub struct ViewLink<'a> {
    /// The index of the part that gives the views.
    pub source: usize,
    pub output: &'a osmp::Port,
    /// The index of the part that takes them.
    pub receiver: usize,
    pub input: &'a osmp::Port,
}

/// An expectation of one variable, or a condition on it.
#[derive(Clone)]
pub struct Bound {
    pub origin: String,
    pub port: Port,
    pub min: Option<f64>,
    pub max: Option<f64>,
    /// The indices of the communication points at which it applies.
    pub span: RangeInclusive<u64>,
}

impl System {
    pub fn new(scenario: &Scenario) -> Result<Self> {
        let schedule = scenario.schedule()?;
        let parts = parts_of(scenario)?;
        let names = Names {
            scenario,
            parts: &parts,
        };
        let mut wiring = wiring::connect(names)?;
        if scenario.stop - schedule.stop() > schedule.tolerance() {
            wiring.warnings.push(format!(
                "{}: stop is no whole number of steps from the start, so the run ends at {} s",
                scenario.label,
                Shortest(schedule.stop())
            ));
        }
        let all_bounds = |stated: &[Stated<scenario::Expectation>], noun| -> Result<Vec<Bound>> {
            let mut bounds = Vec::new();
            for one in stated {
                bounds.extend(bounds_of(one, noun, names, schedule)?);
            }
            Ok(bounds)
        };
        Ok(Self {
            schedule,
            tolerance: scenario.tolerance,
            wires: wiring.wires,
            timetables: wiring.timetables,
            recorded: names.recorded()?,
            bounds: all_bounds(&scenario.expectations, "expectation")?,
            stop_conditions: all_bounds(&scenario.stop_conditions, "stop condition")?,
            warnings: [scenario.warnings.clone(), wiring.warnings].concat(),
            parts,
        })
    }

    pub fn variable(&self, port: Port) -> &Variable {
        port.variable_in(&self.parts)
    }

    /// The two OSMP ports, if the wire carries a copy of a message and not a variable's value.
    pub fn copied_message(&self, wire: &Wire) -> Option<[&osmp::Port; 2]> {
        messages::copied_between([wire.from, wire.to], &self.parts)
    }

    /// The variable of this name in the part with this index.
    pub fn port(&self, part: usize, name: &str) -> Option<Port> {
        let mut variables = self.parts[part].description.variables.iter();
        let variable = variables.position(|variable| variable.name == name)?;
        Some(Port { part, variable })
    }

    /// Where the part with this index gets its views from, if it is connected to any.
    pub fn view_link(&self, receiver: usize) -> Option<ViewLink<'_>> {
        let binary = |port: Port| {
            Some(
                self.parts[port.part]
                    .description
                    .port_of(self.variable(port))?
                    .0,
            )
        };
        let input = self.parts[receiver].description.port("OSMPSensorViewIn")?;
        let mut wires = self.wires.iter().filter(|wire| wire.to.part == receiver);
        let wire =
            wires.find(|wire| binary(wire.to).is_some_and(|it| it.prefix == input.prefix))?;
        Some(ViewLink {
            source: wire.from.part,
            output: binary(wire.from)?,
            receiver,
            input,
        })
    }

    /// Whether any part is not one of our embedded models.
    pub fn has_foreign_code(&self) -> bool {
        self.parts.iter().any(|part| !part.code_files().is_empty())
    }

    /// `component.variable`
    pub fn name(&self, port: Port) -> String {
        port.name_in(&self.parts)
    }
}

impl Bound {
    /// Whether a value is within the bounds. NaN is not.
    pub fn contains(&self, value: f64) -> bool {
        self.min.is_none_or(|min| value >= min) && self.max.is_none_or(|max| value <= max)
    }
}

/// The components' FMUs, with room for ghosts in their lists.
fn parts_of(scenario: &Scenario) -> Result<Vec<Part>> {
    let parts = scenario
        .components
        .iter()
        .map(|component| Part::new(component, 0));
    let mut parts = parts.collect::<Result<Vec<_>>>()?;
    let names = Names {
        scenario,
        parts: &parts,
    };
    let further = room::further_slots(&parts, &wiring::connect(names)?.wires);
    for ((part, component), further) in parts.iter_mut().zip(&scenario.components).zip(further) {
        if further > 0 {
            *part = Part::new(component, further)?;
        }
    }
    Ok(parts)
}

/// Messages call what is stated by the `noun`.
fn bounds_of(
    Stated { origin, value }: &Stated<scenario::Expectation>,
    noun: &str,
    names: Names,
    schedule: Schedule,
) -> Result<Vec<Bound>> {
    let signal = &value.signal;
    let ports = names.below(signal, origin)?;
    if value.min.is_none() && value.max.is_none() {
        bad_input!("{origin}: the {noun} of {signal} has no min and no max");
    }
    let from = value.from;
    let until = value.until;
    let span = schedule.span(from.unwrap_or(f64::MIN), until.unwrap_or(f64::MAX));
    let Some(span) = span else {
        bad_input!(
            "{origin}: the {noun} of {signal} covers no communication point of the run from {} s to {} s",
            schedule.start,
            schedule.stop()
        );
    };
    let bound = |port: Port| {
        let variable = port.variable_in(names.parts);
        let name = port.name_in(names.parts);
        if variable.base == Base::String {
            bad_input!("{origin}: {name} is a String, which has no bounds");
        }
        let limit = |key: &str, given: &Option<Quantity>| {
            let limit = given.as_ref().map(|it| it.in_unit(&variable.unit));
            limit.transpose().map_err(|expected| {
                Error::BadInput(format!(
                    "{origin}: {key} does not fit {name}; expected {expected}"
                ))
            })
        };
        let min = limit("min", &value.min)?;
        let max = limit("max", &value.max)?;
        if let Some((min, max)) = min.zip(max).filter(|(min, max)| min > max) {
            bad_input!("{origin}: min is {min}; expected no more than max, {max}");
        }
        Ok(Bound {
            origin: origin.clone(),
            port,
            min,
            max,
            span: span.clone(),
        })
    };
    ports.into_iter().map(bound).collect()
}
