//! The elements that a co-simulation FMU must have, and its claims.

use roxmltree::Node;

use super::grammar;
use super::names::is_identifier;
use crate::check::report::Check;
use crate::fmu::version::Version;
use crate::import::description::child;

pub fn check(root: Node, version: Version, check: &mut Check) {
    grammar::check(root, "fmiModelDescription", version, check);
    let Some(element) = child(root, "CoSimulation") else {
        return check.violation_at(root, "there is no CoSimulation element");
    };
    let mut later = element.next_siblings().skip(1);
    if let Some(second) = later.find(|node| node.has_tag_name("CoSimulation")) {
        check.violation_at(second, "there is a second CoSimulation element");
    }
    let identifier = element.attribute("modelIdentifier");
    if let Some(identifier) = identifier.filter(|name| !is_identifier(name)) {
        check.violation_at(
            element,
            format_args!("the modelIdentifier `{identifier}` is not a C identifier"),
        );
    }
    let claims = |name: &str| matches!(element.attribute(name).map(str::trim), Some("true" | "1"));
    let serialises = version.term("canSerializeFMUstate");
    let saves = version.term("canGetAndSetFMUstate");
    if claims(&serialises) && !claims(&saves) {
        check.violation_at(
            element,
            format_args!("{serialises} is true without {saves}"),
        );
    }
}
