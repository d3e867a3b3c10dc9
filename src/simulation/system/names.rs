//! Finds the variables that a full name or a prefix stands for.

use std::collections::{BTreeSet, HashSet};

use super::part::{Part, Port};
use crate::error::{Result, bad_input};
use crate::input::names::suggest;
use crate::simulation::scenario::{Scenario, Stated};

#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub scenario: &'a Scenario,
    pub parts: &'a [Part],
}

impl<'a> Names<'a> {
    /// The variable of this name, or else all below it. There is at least one.
    pub fn below(self, name: &str, origin: &str) -> Result<Vec<Port>> {
        let found = self.continuations(name, origin)?;
        Ok(found.into_iter().map(|(port, _)| port).collect())
    }

    /// Whether a component that there is has no variable of this name, and none below it.
    pub fn is_lacking(self, name: &str) -> bool {
        self.scenario.split(name, "").is_ok() && self.continuations(name, "").is_err()
    }

    /// As [`Self::below`], each with the rest of its name.
    pub fn continuations(self, name: &str, origin: &str) -> Result<Vec<(Port, &'a str)>> {
        let (part, prefix) = self.scenario.split(name, origin)?;
        let variables = &self.parts[part].description.variables;
        let continuation = |(variable, name): (usize, &'a str)| {
            let rest = name.strip_prefix(prefix)?;
            let is_below = prefix.is_empty() || rest.is_empty() || rest.starts_with(['.', '[']);
            is_below.then(|| (Port { part, variable }, rest.trim_start_matches('.')))
        };
        let own_names = || variables.iter().map(|variable| variable.name.as_str());
        let found: Vec<_> = own_names().enumerate().filter_map(continuation).collect();
        if let Some(&exact) = found.iter().find(|(_, rest)| rest.is_empty()) {
            return Ok(vec![exact]);
        }
        if found.is_empty() {
            let prefixes = own_names().flat_map(|name| {
                let ends = name.match_indices(['.', '[']).map(|(end, _)| end);
                ends.chain([name.len()]).map(|end| &name[..end])
            });
            bad_input!(
                "{origin}: {} has no variable `{prefix}`{}",
                self.parts[part].name,
                suggest(prefix, prefixes.collect::<BTreeSet<_>>())
            );
        }
        Ok(found)
    }

    /// The columns of signals.csv. A variable that is named twice is recorded once.
    pub fn recorded(self) -> Result<Vec<Port>> {
        let Some(record) = &self.scenario.record else {
            let ports = self.parts.iter().enumerate().flat_map(|(part, own)| {
                (0..own.description.variables.len()).map(move |variable| Port { part, variable })
            });
            let is_scalar_output = |port: &Port| {
                let variable = port.variable_in(self.parts);
                variable.causality == "output"
                    && !variable.name.contains('[')
                    && !self.is_address(*port)
            };
            return Ok(ports.filter(is_scalar_output).collect());
        };
        let mut ports = Vec::new();
        let mut seen = HashSet::new();
        for Stated { origin, value } in record {
            if value.optional && self.is_lacking(&value.signal) {
                continue;
            }
            for (port, rest) in self.continuations(&value.signal, origin)? {
                if (rest.is_empty() || !self.is_address(port)) && seen.insert(port) {
                    ports.push(port);
                }
            }
        }
        Ok(ports)
    }

    /// An address differs from run to run, so it is recorded only under its full name.
    fn is_address(self, port: Port) -> bool {
        let description = &self.parts[port.part].description;
        description.port_of(port.variable_in(self.parts)).is_some()
    }
}
