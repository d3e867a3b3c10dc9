//! A variable as a model description declares it.

use std::collections::HashMap;

use roxmltree::Node;

use super::data_type::DataType;
use super::xml::{XML_SPACE, annotation_of, grandchildren, line, required};
use crate::fmu::bounds::{self, Bounds};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::input::InputError;

/// How to get and set a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Reference {
    pub version: Version,
    pub data_type: DataType,
    /// The value reference.
    pub number: u32,
    /// The variable's place in its array, counted from 0. All elements of an array of FMI 3.0 have
    /// one value reference.
    pub element: u32,
    /// The number of elements that go by the value reference.
    pub length: u32,
}

/// A scalar, or one element of an array.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub reference: Reference,
    pub base: Base,
    /// An enumeration's names and values.
    pub items: Vec<(String, i64)>,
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
            .find(|item| *value == Value::whole(item.1.into()));
        item.map_or_else(|| value.to_string(), |item| item.0.clone())
    }

    /// The name that its version of FMI has for its type. An enumeration's is that of its values.
    pub fn type_name(&self) -> String {
        match self.reference.version {
            Version::V2 => format!("{:?}", self.base),
            Version::V3 => format!("{:?}", self.reference.data_type),
        }
    }

    pub fn is_binary(&self) -> bool {
        self.reference.data_type == DataType::Binary
    }

    /// Whether it is set in configuration mode, where it may change the sizes of arrays.
    pub fn is_structural(&self) -> bool {
        self.causality == "structuralParameter"
    }
}

/// The element that holds the attributes of each type definition, by the definition's name.
pub fn type_definitions<'a, 'b>(
    root: Node<'a, 'b>,
    version: Version,
) -> HashMap<&'a str, Node<'a, 'b>> {
    let definitions = grandchildren(root, "TypeDefinitions");
    definitions
        .filter_map(|node| Some((node.attribute("name")?, type_holder(node, version)?)))
        .collect()
}

/// FMI 2.0 names a type in a child element, and FMI 3.0 in the element itself.
fn type_holder<'a, 'b>(node: Node<'a, 'b>, version: Version) -> Option<Node<'a, 'b>> {
    match version {
        Version::V2 => node.first_element_child(),
        Version::V3 => Some(node),
    }
}

/// The element whose tag names a variable's type, and that type.
pub fn typed_element<'a, 'b>(
    variable: Node<'a, 'b>,
    version: Version,
) -> Option<(Node<'a, 'b>, DataType)> {
    let typed = type_holder(variable, version)?;
    Some((typed, DataType::named(version, typed.tag_name().name())?))
}

/// The start values that a typed element gives, as they are written.
pub fn start_texts<'a>(typed: Node<'a, '_>, version: Version) -> Vec<&'a str> {
    let attribute = typed.attribute("start").into_iter();
    match (version, typed.tag_name().name()) {
        (Version::V2, _) => attribute.collect(),
        (Version::V3, "String" | "Binary") => {
            let starts = typed.children().filter(|node| node.has_tag_name("Start"));
            starts
                .map(|start| start.attribute("value").unwrap_or_default())
                .collect()
        }
        (Version::V3, _) => {
            let texts = attribute.flat_map(|list| list.split(XML_SPACE));
            texts.filter(|text| !text.is_empty()).collect()
        }
    }
}

/// The names and values of an enumeration's definition.
pub fn items_of(definition: Node) -> Vec<(String, i64)> {
    let item = |item: Node| {
        let value = item.attribute("value")?.trim().parse().ok()?;
        Some((item.attribute("name")?.to_owned(), value))
    };
    definition.children().filter_map(item).collect()
}

pub fn default_variability(version: Version, causality: &str, is_float: bool) -> &'static str {
    match (version, causality) {
        (Version::V3, "parameter" | "structuralParameter" | "calculatedParameter") => "fixed",
        (Version::V3, _) if !is_float => "discrete",
        _ => "continuous",
    }
}

/// A variable as if it were a scalar with no start value, and its start values.
pub(super) fn read(
    node: Node,
    version: Version,
    types: &HashMap<&str, Node>,
) -> Result<(Variable, Vec<Value>), InputError> {
    let name = required(node, "name")?;
    let refuse = |cause: &str| InputError::at(line(node), format!("{name} {cause}"));
    let (typed, data_type) = typed_element(node, version).ok_or_else(|| refuse("has no type"))?;
    let definition = typed
        .attribute("declaredType")
        .and_then(|name| types.get(name));
    let inherited = |name| {
        typed
            .attribute(name)
            .or_else(|| definition?.attribute(name))
    };
    let bound = |name| data_type.parse(inherited(name)?)?.number();
    let starts = start_texts(typed, version).into_iter();
    let starts: Option<_> = starts.map(|text| data_type.parse(text)).collect();
    let number = required(node, "valueReference")?.trim().parse();
    let causality = node.attribute("causality").unwrap_or("local");
    let variability = default_variability(version, causality, data_type.is_float());
    let variable = Variable {
        name: name.to_owned(),
        reference: Reference {
            version,
            data_type,
            number: number.map_err(|_| refuse("has an invalid value reference"))?,
            element: 0,
            length: 1,
        },
        base: data_type.base(),
        items: definition.copied().map(items_of).unwrap_or_default(),
        causality: causality.to_owned(),
        variability: node
            .attribute("variability")
            .unwrap_or(variability)
            .to_owned(),
        initial: node.attribute("initial").unwrap_or_default().to_owned(),
        start: None,
        unit: inherited("unit").unwrap_or_default().to_owned(),
        min: bound("min"),
        excludes_min: annotation_of(node, bounds::TOOL, bounds::EXCLUSIVE_MIN).is_some(),
        max: bound("max"),
        description: node.attribute("description").unwrap_or_default().to_owned(),
    };
    Ok((
        variable,
        starts.ok_or_else(|| refuse("has a start value of the wrong type"))?,
    ))
}
