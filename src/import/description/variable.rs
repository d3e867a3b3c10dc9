//! A variable as a model description declares it.

use std::collections::HashMap;

use roxmltree::Node;

use super::xml::{child, grandchildren, line, required};
use crate::fmu::bounds::{self, Bounds};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::input::InputError;

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub reference: u32,
    pub base: Base,
    /// An enumeration's names and values.
    pub items: Vec<(String, i32)>,
    pub causality: String,
    pub variability: String,
    /// Empty where it is left to the default.
    pub initial: String,
    pub start: Option<Value>,
    pub unit: String,
    pub min: Option<f64>,
    /// Whether a value must be above `min`, which only an annotation of ours can say.
    pub excludes_min: bool,
    pub max: Option<f64>,
    pub description: String,
}

impl Variable {
    pub fn bounds(&self) -> Bounds {
        Bounds {
            min: self.min,
            excludes_min: self.excludes_min,
            max: self.max,
        }
    }

    /// A value as users write it: an enumeration's by its item's name.
    pub fn words(&self, value: &Value) -> String {
        let item = self
            .items
            .iter()
            .find(|item| *value == Value::Integer(item.1));
        item.map_or_else(|| value.to_string(), |item| item.0.clone())
    }
}

/// The `Real`, `Integer`, … element of each type definition, by the definition's name.
pub fn simple_types<'a, 'b>(root: Node<'a, 'b>) -> HashMap<&'a str, Node<'a, 'b>> {
    let definitions = grandchildren(root, "TypeDefinitions");
    definitions
        .filter_map(|node| Some((node.attribute("name")?, node.first_element_child()?)))
        .collect()
}

/// The type of a variable, by the tag of its first child.
pub fn base_of(typed: Node) -> Option<Base> {
    match typed.tag_name().name() {
        "Real" => Some(Base::Real),
        "Integer" | "Enumeration" => Some(Base::Integer),
        "Boolean" => Some(Base::Boolean),
        "String" => Some(Base::String),
        _ => None,
    }
}

/// A value in the spelling of XML Schema.
pub fn parse_value(base: Base, text: &str) -> Option<Value> {
    match (base, text.trim()) {
        (Base::Real, number) => number.parse().ok().map(Value::Real),
        (Base::Integer, number) => number.parse().ok().map(Value::Integer),
        (Base::Boolean, "true" | "1") => Some(Value::Boolean(true)),
        (Base::Boolean, "false" | "0") => Some(Value::Boolean(false)),
        (Base::Boolean, _) => None,
        (Base::String, _) => Some(Value::String(text.to_owned())),
    }
}

pub(super) fn read(node: Node, types: &HashMap<&str, Node>) -> Result<Variable, InputError> {
    let name = required(node, "name")?;
    let refuse = |cause: &str| InputError::at(line(node), format!("{name} {cause}"));
    let typed = node
        .first_element_child()
        .and_then(|typed| Some((typed, base_of(typed)?)));
    let (typed, base) = typed.ok_or_else(|| refuse("has no type"))?;
    let declared = typed
        .attribute("declaredType")
        .and_then(|name| types.get(name));
    let inherited = |name| typed.attribute(name).or_else(|| declared?.attribute(name));
    let item = |item: Node| {
        Some((
            item.attribute("name")?.to_owned(),
            item.attribute("value")?.parse().ok()?,
        ))
    };
    let start = typed.attribute("start").map(|text| {
        parse_value(base, text).ok_or_else(|| refuse("has a start value of the wrong type"))
    });
    Ok(Variable {
        name: name.to_owned(),
        reference: required(node, "valueReference")?
            .trim()
            .parse()
            .map_err(|_| refuse("has an invalid value reference"))?,
        base,
        items: declared
            .iter()
            .flat_map(|declared| declared.children())
            .filter_map(item)
            .collect(),
        causality: node.attribute("causality").unwrap_or("local").to_owned(),
        variability: node
            .attribute("variability")
            .unwrap_or("continuous")
            .to_owned(),
        initial: node.attribute("initial").unwrap_or_default().to_owned(),
        start: start.transpose()?,
        unit: inherited("unit").unwrap_or_default().to_owned(),
        min: inherited("min").and_then(|bound| bound.parse().ok()),
        excludes_min: grandchildren(node, "Annotations")
            .filter(|tool| tool.attribute("name") == Some(bounds::TOOL))
            .any(|tool| child(tool, bounds::EXCLUSIVE_MIN).is_some()),
        max: inherited("max").and_then(|bound| bound.parse().ok()),
        description: node.attribute("description").unwrap_or_default().to_owned(),
    })
}
