//! The definitions of units and types, and their use.

use std::collections::HashMap;

use roxmltree::Node;

use super::scalar::Scalar;
use crate::check::report::Check;
use crate::import::description::grandchildren;

pub fn check(root: Node, scalars: &[Scalar], check: &mut Check) {
    let units = definitions(root, "UnitDefinitions", check);
    definitions(root, "TypeDefinitions", check);
    for scalar in scalars {
        let name = scalar.name;
        let unit = scalar.attribute("unit");
        let definition = unit.and_then(|unit| units.get(unit));
        if let (Some(unit), None) = (unit, definition) {
            check.violation_at(
                scalar.node,
                format_args!("{name} has the unit `{unit}`, which is not defined"),
            );
        } else if let (Some(display), None) = (scalar.attribute("displayUnit"), unit) {
            check.violation_at(
                scalar.node,
                format_args!("{name} has the displayUnit `{display}`, but no unit"),
            );
        }
    }
}

fn definitions<'a, 'b>(
    root: Node<'a, 'b>,
    list: &str,
    check: &mut Check,
) -> HashMap<&'a str, Node<'a, 'b>> {
    let mut by_name = HashMap::new();
    for definition in grandchildren(root, list) {
        let name = definition.attribute("name").unwrap_or_default();
        if by_name.insert(name, definition).is_some() {
            check.violation_at(
                definition,
                format_args!("`{name}` is defined twice in {list}"),
            );
        }
    }
    by_name
}
