//! The top-level elements, and their attributes.

use roxmltree::Node;

use super::names::is_identifier;
use crate::fmi2::layout::Base;
use crate::host::check::report::Check;
use crate::host::description::{child, parse_value};

/// In their order.
const ELEMENTS: [&str; 9] = [
    "ModelExchange",
    "CoSimulation",
    "UnitDefinitions",
    "TypeDefinitions",
    "LogCategories",
    "DefaultExperiment",
    "VendorAnnotations",
    "ModelVariables",
    "ModelStructure",
];
const LISTS: [&str; 8] = [
    "UnitDefinitions",
    "TypeDefinitions",
    "LogCategories",
    "VendorAnnotations",
    "ModelVariables",
    "Outputs",
    "Derivatives",
    "InitialUnknowns",
];

pub fn check(root: Node, check: &mut Check) {
    if !root.has_tag_name("fmiModelDescription") {
        check.violation_at(root, "the root element is not fmiModelDescription");
    }
    for name in ["fmiVersion", "modelName", "guid"]
        .into_iter()
        .filter(|&name| !root.has_attribute(name))
    {
        check.violation_at(root, format_args!("fmiModelDescription has no {name}"));
    }
    for tag in ["CoSimulation", "ModelVariables", "ModelStructure"]
        .into_iter()
        .filter(|tag| child(root, tag).is_none())
    {
        check.violation_at(root, format_args!("there is no {tag} element"));
    }

    let mut next = 0;
    for element in root.children().filter(Node::is_element) {
        let tag = element.tag_name().name();
        match ELEMENTS.iter().position(|&known| known == tag) {
            Some(place) if place >= next => next = place + 1,
            Some(_) => {
                check.violation_at(element, format_args!("{tag} is repeated or out of order"))
            }
            None => {
                check.violation_at(element, format_args!("{tag} is no element of the standard"))
            }
        }
    }
    let structure = child(root, "ModelStructure")
        .into_iter()
        .flat_map(|structure| structure.children());
    for list in root.children().chain(structure) {
        if LISTS.contains(&list.tag_name().name()) && list.first_element_child().is_none() {
            check.violation_at(
                list,
                format_args!(
                    "{} is empty; expected entries, or no such element",
                    list.tag_name().name()
                ),
            );
        }
    }
    child(root, "CoSimulation")
        .into_iter()
        .for_each(|element| check_capabilities(element, check));
    child(root, "DefaultExperiment")
        .into_iter()
        .for_each(|element| check_experiment(element, check));
}

fn check_capabilities(element: Node, check: &mut Check) {
    let identifier = element.attribute("modelIdentifier").unwrap_or_default();
    if !is_identifier(identifier) {
        check.violation_at(
            element,
            format_args!("the modelIdentifier `{identifier}` is not a C identifier"),
        );
    }
    let flags = element.attributes().filter(|given| {
        ["can", "needs", "provides"]
            .iter()
            .any(|start| given.name().starts_with(start))
    });
    for flag in flags.filter(|flag| parse_value(Base::Boolean, flag.value()).is_none()) {
        check.violation_at(
            element,
            format_args!(
                "{} is `{}`; expected true or false",
                flag.name(),
                flag.value()
            ),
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

fn check_experiment(element: Node, check: &mut Check) {
    for given in element
        .attributes()
        .filter(|given| parse_value(Base::Real, given.value()).is_none())
    {
        check.violation_at(
            element,
            format_args!("{} is `{}`; expected a number", given.name(), given.value()),
        );
    }
}
