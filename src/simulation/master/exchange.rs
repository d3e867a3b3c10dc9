//! Carries values from outputs and time tables to inputs, and reads the variables that are watched.

use std::collections::HashMap;

use super::component::Component;
use super::relay::Relay;
use crate::error::Result;
use crate::fmu::values::Value;
use crate::import::bank::{Bank, Slot};
use crate::import::osmp;
use crate::simulation::system::{Port, System, Wire};

/// A slot of one component's bank.
type Place = (usize, Slot);

#[derive(Clone, Copy)]
enum Tap {
    Got(Place),
    /// An input that is driven. FMI allows no get between a set and the next step.
    Driven(Place),
}

/// A message on its way from an OSMP output to an input, of which at least one is a Binary variable.
struct Parcel<'a> {
    wire: &'a Wire,
    ports: [&'a osmp::Port; 2],
    /// An input that takes an address reads this during the next step.
    content: Vec<u8>,
}

pub struct Exchange<'a> {
    system: &'a System,
    /// For each component, what is read from it.
    sources: Vec<Bank>,
    /// The part of `sources` that connections need, in the same slots.
    connected: Vec<Bank>,
    /// For each component, what is written to it.
    targets: Vec<Bank>,
    /// The wires that carry values, each with its two ends.
    wires: Vec<(&'a Wire, Place, Place)>,
    parcels: Vec<Parcel<'a>>,
    timetables: Vec<Place>,
    taps: Vec<Tap>,
    watched: Vec<Value>,
    /// They replace what the wires give some OSMP sensors.
    pub relays: Vec<Relay<'a>>,
}

impl<'a> Exchange<'a> {
    pub fn new(system: &'a System) -> Self {
        let mut sources = vec![Bank::default(); system.parts.len()];
        let mut targets = sources.clone();
        let place = |banks: &mut [Bank], port: Port| {
            (port.part, banks[port.part].add(system.variable(port)))
        };
        let mut driven = HashMap::new();
        let mut drive = |port| *driven.entry(port).or_insert(place(&mut targets, port));
        let mut wires = Vec::new();
        let mut parcels = Vec::new();
        for wire in &system.wires {
            match system.copied_message(wire) {
                Some(ports) => parcels.push(Parcel {
                    wire,
                    ports,
                    content: Vec::new(),
                }),
                None => wires.push((wire, place(&mut sources, wire.from), drive(wire.to))),
            }
        }
        let timetables = system
            .timetables
            .iter()
            .map(|(port, _)| drive(*port))
            .collect();
        let connected = sources.clone();

        let bounded =
            (system.bounds.iter().chain(&system.stop_conditions)).map(|bound| &bound.port);
        let taps = (system.recorded.iter().chain(bounded)).map(|port| match driven.get(port) {
            Some(&target) => Tap::Driven(target),
            None => Tap::Got(place(&mut sources, *port)),
        });
        Self {
            system,
            taps: taps.collect(),
            sources,
            connected,
            targets,
            wires,
            parcels,
            timetables,
            watched: Vec::new(),
            relays: Vec::new(),
        }
    }

    /// Exchanges values in initialisation mode, where an output may follow from an input at once.
    /// A value needs at most one round for each component that it passes through.
    pub fn settle(&mut self, components: &mut [Component]) -> Result {
        std::mem::swap(&mut self.sources, &mut self.connected);
        for _ in 0..components.len() {
            for (component, bank) in components.iter_mut().zip(&mut self.sources) {
                component.preparing(|instance| bank.get(instance))?;
            }
            self.route(self.system.schedule.start);
            for (component, bank) in components.iter_mut().zip(&mut self.targets) {
                component.preparing(|instance| bank.set(instance))?;
            }
        }
        std::mem::swap(&mut self.sources, &mut self.connected);
        Ok(())
    }

    /// Gets the outputs, and works out the inputs that [`Self::write`] will set.
    pub fn read(&mut self, components: &mut [Component], time: f64) -> Result {
        for (component, bank) in components.iter_mut().zip(&mut self.sources) {
            component.at(time, |instance| bank.get(instance))?;
        }
        for Parcel {
            wire,
            ports,
            content,
        } in &mut self.parcels
        {
            components[wire.from.part].at(time, |instance| {
                ports[0]
                    .read(instance)
                    .map(|message| message.clone_into(content))
            })?;
        }
        (self.relays.iter_mut()).try_for_each(|relay| relay.read(components, time))?;
        self.route(time);
        self.watched.clear();
        self.watched.extend(self.taps.iter().map(|tap| match *tap {
            Tap::Got((part, slot)) => self.sources[part].value(slot),
            Tap::Driven((part, slot)) => self.targets[part].value(slot),
        }));
        Ok(())
    }

    /// The values of the recorded variables, and then of those in expectations and in stop conditions.
    pub fn watched(&self) -> &[Value] {
        &self.watched
    }

    pub fn write(&mut self, components: &mut [Component], time: f64) -> Result {
        for Parcel {
            wire,
            ports,
            content,
        } in &self.parcels
        {
            components[wire.to.part].at(time, |instance| ports[1].set(instance, content))?;
        }
        (components.iter_mut().zip(&mut self.targets))
            .try_for_each(|(component, bank)| component.at(time, |instance| bank.set(instance)))?;
        (self.relays.iter()).try_for_each(|relay| relay.write(components, time))
    }

    fn route(&mut self, time: f64) {
        for &(wire, from, to) in &self.wires {
            let value = match (self.sources[from.0].value(from.1), wire.scaling) {
                (Value::Real(real), Some((gain, offset))) => Value::Real(gain * real + offset),
                (value, _) => value,
            };
            self.targets[to.0].put(to.1, value);
        }
        let tolerance = self.system.schedule.tolerance();
        for ((_, table), &(part, slot)) in self.system.timetables.iter().zip(&self.timetables) {
            self.targets[part].put(slot, table.at(time, tolerance));
        }
    }
}
