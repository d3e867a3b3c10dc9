//! The binary variables of OSMP, as a model description's annotations declare them.

use std::collections::BTreeMap;

use roxmltree::Node;

use super::variable::Variable;
use super::xml::{child, grandchildren};
use crate::fmu::osmp::{OSI_MIME_TYPE, TOOL};
use crate::fmu::v2::address::ROLES;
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
