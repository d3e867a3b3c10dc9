//! The elements that a co-simulation FMU must have, and its claims.

use roxmltree::Node;

use super::grammar;
use super::names::is_identifier;
use crate::check::report::Check;
use crate::import::description::child;

pub fn check(root: Node, check: &mut Check) {
    if !root.has_tag_name("fmiModelDescription") {
        check.violation_at(root, "the root element is not fmiModelDescription");
    }
    grammar::check(root, check);
    for tag in ["CoSimulation", "ModelVariables", "ModelStructure"] {
        if child(root, tag).is_none() {
            check.violation_at(root, format_args!("there is no {tag} element"));
        }
    }
    let Some(element) = child(root, "CoSimulation") else {
        return;
    };
    let identifier = element.attribute("modelIdentifier");
    if let Some(identifier) = identifier.filter(|name| !is_identifier(name)) {
        check.violation_at(
            element,
            format_args!("the modelIdentifier `{identifier}` is not a C identifier"),
        );
    }
    let claims = |name| matches!(element.attribute(name), Some("true" | "1"));
    if claims("canSerializeFMUstate") && !claims("canGetAndSetFMUstate") {
        check.violation_at(
            element,
            "canSerializeFMUstate is true without canGetAndSetFMUstate",
        );
    }
}
