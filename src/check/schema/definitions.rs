//! The definitions of units, types and log categories, and their use.

use std::collections::HashMap;

use roxmltree::Node;

use super::declared::{Declared, Variables};
use crate::check::report::Check;
use crate::fmu::version::Version;
use crate::import::description::grandchildren;

pub fn check(root: Node, variables: &Variables, check: &mut Check) {
    let mut named = |list| distinct(grandchildren(root, list), "name", list, check);
    let units = named("UnitDefinitions");
    let types = named("TypeDefinitions");
    named("LogCategories");
    for unit in grandchildren(root, "UnitDefinitions") {
        distinct(within(unit, "DisplayUnit"), "name", "its unit", check);
    }
    for definition in grandchildren(root, "TypeDefinitions") {
        check_type(definition, check);
    }
    for variable in &variables.all {
        if let Some(&namesake) = types.get(variable.name) {
            let cause = format_args!(
                "`{}` is the name of both a type and a variable",
                variable.name
            );
            check.violation_at(namesake, cause);
        }
        if let Err(cause) = check_units(variable, &units, variables.version) {
            check.violation_at(variable.node, format_args!("{} {cause}", variable.name));
        }
    }
}

fn check_type(definition: Node, check: &mut Check) {
    let name = definition.attribute("name").unwrap_or_default();
    let owner = format!("the enumeration {name}");
    for attribute in ["name", "value"] {
        distinct(within(definition, "Item"), attribute, &owner, check);
    }
    // The schema of FMI 2.0 lets a Boolean and a String type have any attribute.
    let mut lenient = within(definition, "Boolean").chain(within(definition, "String"));
    if lenient.any(|typed| typed.has_attribute("start")) {
        let cause =
            format_args!("the type {name} has a start value, which only a variable can have");
        check.violation_at(definition, cause);
    }
}

fn check_units(
    variable: &Declared,
    units: &HashMap<String, Node>,
    version: Version,
) -> Result<(), String> {
    let of_aliases = variable
        .children("Alias")
        .filter_map(|alias| alias.attribute("displayUnit"));
    let mut displayed = variable
        .attribute("displayUnit")
        .into_iter()
        .chain(of_aliases);
    let Some(unit) = variable.attribute("unit") else {
        return displayed
            .try_for_each(|display| Err(format!("has the displayUnit `{display}`, but no unit")));
    };
    let definition = units.get(unit);
    let definition =
        definition.ok_or_else(|| format!("has the unit `{unit}`, which is not defined"))?;
    let is_defined = |display: &str| {
        within(*definition, "DisplayUnit").any(|known| known.attribute("name") == Some(display))
    };
    // FMI 2.0 ignores a display unit that is not defined.
    match displayed.find(|display| version == Version::V3 && !is_defined(display)) {
        Some(display) => Err(format!(
            "has the displayUnit `{display}`, which the unit `{unit}` does not define"
        )),
        None => Ok(()),
    }
}

fn within<'a, 'b>(
    parent: Node<'a, 'b>,
    tag: &'static str,
) -> impl Iterator<Item = Node<'a, 'b>> + use<'a, 'b> {
    (parent.descendants()).filter(move |node| node.has_tag_name(tag))
}

/// The elements of `list` by an attribute in which they must differ.
pub fn distinct<'a, 'b: 'a>(
    elements: impl Iterator<Item = Node<'a, 'b>>,
    attribute: &str,
    list: &str,
    check: &mut Check,
) -> HashMap<String, Node<'a, 'b>> {
    let mut found = HashMap::new();
    for element in elements {
        let Some(text) = element.attribute(attribute) else {
            continue;
        };
        // `1` and `+01` are one value.
        let number = text
            .trim()
            .parse::<i64>()
            .ok()
            .filter(|_| attribute == "value");
        let key = number.map_or_else(|| text.to_owned(), |number| number.to_string());
        if found.insert(key, element).is_some() {
            let cause = format_args!("the {attribute} `{text}` is defined twice in {list}");
            check.violation_at(element, cause);
        }
    }
    found
}
