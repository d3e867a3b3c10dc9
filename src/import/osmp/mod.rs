//! The host's side of OSMP: the binary variables of any FMU, and a driver for any sensor.

mod sensor;

use std::collections::BTreeMap;

use roxmltree::Node;
pub use sensor::OsmpSensor;

use super::description::{Description, Variable, child, grandchildren};
use super::instance::{Called, Instance};
use crate::fmu::binary::{self, OSI_MIME_TYPE, ROLES, TOOL};
use crate::fmu::v2::c_types::Reference;

/// A binary variable: three Integers that stand for a buffer.
#[derive(Clone, Debug)]
pub struct Port {
    pub prefix: String,
    pub causality: String,
    /// The OSI message that it carries, such as `SensorView`, or nothing for other data.
    pub message: String,
    /// In the order of [`ROLES`].
    pub references: [Reference; 3],
}

/// Where an FMU has said that a message is. OSMP limits how long that holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address([i32; 3]);

impl Port {
    /// The binary variables whose annotations name an Integer for each role.
    pub(super) fn all(root: Node, variables: &[Variable]) -> Vec<Self> {
        let mut found = BTreeMap::<&str, [Option<(&Variable, Node)>; 3]>::new();
        for (node, variable) in grandchildren(root, "ModelVariables").zip(variables) {
            let Some(note) = annotation(node, "Annotations", "osmp-binary-variable") else {
                continue;
            };
            let role = ROLES
                .iter()
                .position(|&role| note.attribute("role") == Some(role));
            if let Some((prefix, role)) = note.attribute("name").zip(role) {
                found.entry(prefix).or_default()[role] = Some((variable, note));
            }
        }
        let port = |(prefix, [low, high, size]): (&str, [Option<(&Variable, Node)>; 3])| {
            let (parts, note) = ([low?.0, high?.0, size?.0], low?.1);
            let mime_type = note.attribute("mime-type").unwrap_or_default();
            Some(Self {
                prefix: prefix.to_owned(),
                causality: parts[0].causality.clone(),
                message: osi_parameter(mime_type, "type")
                    .unwrap_or_default()
                    .to_owned(),
                references: parts.map(|part| part.reference),
            })
        };
        found.into_iter().filter_map(port).collect()
    }

    /// Hands `message` to the FMU. The caller keeps it for the next step, or for the initialisation.
    pub fn set(&self, instance: &mut Instance, message: &[u8]) -> Called {
        instance.set_integers(&self.references, &binary::triple(message))
    }

    /// What the FMU shows in an output or a calculated parameter. It is empty if there is nothing.
    pub fn read<'a>(&self, instance: &'a mut Instance) -> Called<&'a [u8]> {
        let address = self.address(instance)?;
        Ok(address.follow(instance))
    }

    pub fn address(&self, instance: &mut Instance) -> Called<Address> {
        let mut integers = [0; 3];
        // An input may still hold the address of a buffer that its owner has freed.
        if !["input", "parameter"].contains(&self.causality.as_str()) {
            instance.get_integers(&self.references, &mut integers)?;
        }
        Ok(Address(integers))
    }
}

impl Address {
    /// The instance must be the one that gave the address, at most one step ago.
    pub fn follow<'a>(self, _instance: &'a Instance) -> &'a [u8] {
        // SAFETY: OSMP has the FMU keep the buffer until its second step from then, and the borrow
        // lets no step begin. An FMU's code is trusted here as in any call into it.
        unsafe { binary::follow(self.0) }.unwrap_or_default()
    }
}

impl Description {
    /// The binary variable `prefix`, or the first of its array.
    pub fn port(&self, prefix: &str) -> Option<&Port> {
        let is_meant = |port: &&Port| matches!(port.prefix.strip_prefix(prefix), Some("" | "[1]"));
        self.ports.iter().find(is_meant)
    }

    /// The binary variable that an Integer is part of, and the index of its role.
    pub fn port_of(&self, variable: &Variable) -> Option<(&Port, usize)> {
        let mut ports = self
            .ports
            .iter()
            .filter(|_| variable.base == crate::fmu::layout::Base::Integer);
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

/// OSMP's element `tag` in the child `list` of `parent`.
pub fn annotation<'a, 'b>(parent: Node<'a, 'b>, list: &str, tag: &str) -> Option<Node<'a, 'b>> {
    let mut tools = grandchildren(parent, list).filter(|tool| tool.attribute("name") == Some(TOOL));
    tools.find_map(|tool| child(tool, tag))
}

pub fn is_osi(mime_type: &str) -> bool {
    (mime_type.split(';').next())
        .is_some_and(|kind| kind.trim().eq_ignore_ascii_case(OSI_MIME_TYPE))
}

/// A parameter of OSI's MIME type.
pub fn osi_parameter<'a>(mime_type: &'a str, name: &str) -> Option<&'a str> {
    let mut parameters = mime_type.split(';').filter_map(|part| part.split_once('='));
    let (_, value) = parameters.find(|(key, _)| key.trim().eq_ignore_ascii_case(name))?;
    is_osi(mime_type).then(|| value.trim().trim_matches('"'))
}
