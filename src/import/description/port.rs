//! The binary variables of OSMP, as a model description's annotations declare them.

use std::collections::{BTreeMap, HashMap};

use roxmltree::Node;

use super::variable::{Reference, Variable};
use super::xml::{annotation_of, grandchildren};
use crate::fmu::osmp::{OSI_MIME_TYPE, TOOL};
use crate::fmu::v2::address::ROLES;

/// A binary variable: three Integers that stand for a buffer, or a Binary variable of FMI 3.0.
#[derive(Clone, Debug)]
pub struct Port {
    pub prefix: String,
    pub causality: String,
    pub mime_type: String,
    /// The OSI message that it carries, such as `SensorView`, or nothing for other data.
    pub message: String,
    /// The Integers in the order of [`ROLES`], or the one Binary variable.
    pub references: Vec<Reference>,
}

impl Port {
    /// The Binary variables that are annotated or carry OSI, and those whose annotations name an
    /// Integer for each role.
    pub(super) fn all(
        root: Node,
        variables: &[Variable],
        by_name: &HashMap<String, usize>,
    ) -> Vec<Self> {
        let mut ports = Vec::new();
        let mut parts = BTreeMap::<&str, [Option<(&Variable, &str)>; 3]>::new();
        for node in grandchildren(root, "ModelVariables") {
            let note = annotation(node, "osmp-binary-variable");
            let noted = |name| note?.attribute(name);
            let mime_type = noted("mime-type")
                .or(node.attribute("mimeType"))
                .unwrap_or_default();
            let name = node
                .attribute("name")
                .filter(|_| note.is_some() || is_osi(mime_type));
            let Some(variable) = name.and_then(|name| Some(&variables[*by_name.get(name)?])) else {
                continue;
            };
            let role = ROLES.iter().position(|&role| noted("role") == Some(role));
            if variable.is_binary() {
                ports.push(Self::new(&variable.name, &[variable], mime_type));
            } else if let Some((prefix, role)) = noted("name").zip(role) {
                parts.entry(prefix).or_default()[role] = Some((variable, mime_type));
            }
        }
        for (prefix, parts) in parts {
            if let [Some((low, mime_type)), Some((high, _)), Some((size, _))] = parts {
                ports.push(Self::new(prefix, &[low, high, size], mime_type));
            }
        }
        ports
    }

    fn new(prefix: &str, parts: &[&Variable], mime_type: &str) -> Self {
        Self {
            prefix: prefix.to_owned(),
            causality: parts[0].causality.clone(),
            mime_type: mime_type.to_owned(),
            message: osi_parameter(mime_type, "type")
                .unwrap_or_default()
                .to_owned(),
            references: parts.iter().map(|part| part.reference).collect(),
        }
    }

    /// Whether the FMU takes and gives the message itself, and not its address.
    pub fn is_binary(&self) -> bool {
        self.references.len() == 1
    }
}

/// OSMP's element `tag` among the annotations of `parent`.
pub fn annotation<'a, 'b>(parent: Node<'a, 'b>, tag: &str) -> Option<Node<'a, 'b>> {
    annotation_of(parent, TOOL, tag)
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
