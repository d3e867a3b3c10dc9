//! Reads any FMU's `modelDescription.xml`, as far as running it takes.

use std::collections::HashMap;

use roxmltree::{Document, Node, ParsingOptions};

use super::archive::{Archive, DESCRIPTION_FILE};
use super::osmp::Port;
use crate::error::{Error, Result};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::input::{InputError, names, text};

const MAX_MARKS: usize = 10_000_000;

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
    pub max: Option<f64>,
    pub description: String,
}

impl Variable {
    /// A value as users write it: an enumeration's by its item's name.
    pub fn words(&self, value: &Value) -> String {
        let item = self
            .items
            .iter()
            .find(|item| *value == Value::Integer(item.1));
        item.map_or_else(|| value.to_string(), |item| item.0.clone())
    }
}

#[derive(Debug)]
pub struct Description {
    pub name: String,
    pub description: String,
    pub guid: String,
    /// Of the default experiment, in seconds.
    pub start_time: Option<f64>,
    pub stop_time: Option<f64>,
    pub step_size: Option<f64>,
    /// The attributes of the `CoSimulation` element.
    co_simulation: HashMap<String, String>,
    pub variables: Vec<Variable>,
    /// Its OSMP binary variables.
    pub ports: Vec<Port>,
    by_name: HashMap<String, usize>,
}

impl Description {
    pub fn of(archive: &mut Archive) -> Result<Self> {
        let xml = text::decode(archive.read(DESCRIPTION_FILE)?);
        let description = xml.and_then(|xml| Self::parse(&xml));
        description.map_err(|error| {
            Error::in_file(&archive.path, format_args!("{DESCRIPTION_FILE}: {error}"))
        })
    }

    pub fn parse(xml: &str) -> std::result::Result<Self, InputError> {
        let document = parse_xml(xml)?;
        let root = document.root_element();
        let co_simulation = co_simulation_element(root)?;
        let types = simple_types(root);
        let variables = grandchildren(root, "ModelVariables").map(|node| variable(node, &types));
        let variables = variables.collect::<std::result::Result<Vec<_>, _>>()?;
        let attributes = co_simulation
            .attributes()
            .map(|given| (given.name().to_owned(), given.value().to_owned()));
        let optional = |name| root.attribute(name).unwrap_or_default().to_owned();
        let experiment = |name| {
            child(root, "DefaultExperiment")?
                .attribute(name)?
                .trim()
                .parse()
                .ok()
        };
        required(co_simulation, "modelIdentifier")?;
        Ok(Self {
            name: optional("modelName"),
            description: optional("description"),
            guid: required(root, "guid")?.to_owned(),
            start_time: experiment("startTime"),
            stop_time: experiment("stopTime"),
            step_size: experiment("stepSize"),
            co_simulation: attributes.collect(),
            by_name: variables
                .iter()
                .map(|variable| variable.name.clone())
                .zip(0..)
                .collect(),
            ports: Port::all(root, &variables),
            variables,
        })
    }

    /// The stem of its libraries' file names.
    pub fn identifier(&self) -> &str {
        &self.co_simulation["modelIdentifier"]
    }

    /// Whether a capability flag, such as `canGetAndSetFMUstate`, is set.
    pub fn claims(&self, capability: &str) -> bool {
        self.co_simulation
            .get(capability)
            .is_some_and(|flag| ["true", "1"].contains(&flag.trim()))
    }

    pub fn find(&self, name: &str) -> Option<&Variable> {
        self.by_name.get(name).map(|&index| &self.variables[index])
    }

    /// The elements `name[1]`, `name[2]`, … as far as they go.
    pub fn array(&self, name: &str) -> Vec<&Variable> {
        (1..)
            .map_while(|k| self.find(&format!("{name}[{k}]")))
            .collect()
    }

    /// The end of a message about an unknown name, among the variables that `eligible` picks.
    pub fn suggest(&self, wrong: &str, eligible: impl Fn(&Variable) -> bool) -> String {
        let candidates = self.variables.iter().filter(|variable| eligible(variable));
        names::suggest(wrong, candidates.map(|variable| variable.name.as_str()))
    }
}

pub fn parse_xml(xml: &str) -> std::result::Result<Document<'_>, InputError> {
    // The parser reserves memory for each of them before it reads any.
    let marks = xml
        .bytes()
        .filter(|byte| matches!(byte, b'<' | b'='))
        .count();
    if marks > MAX_MARKS {
        return Err(InputError::new(format!(
            "the XML has {marks} tags and attributes; expected at most {MAX_MARKS}"
        )));
    }
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(xml, options).map_err(|error| {
        let cut_short = matches!(
            error,
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream
        );
        let line = if cut_short {
            xml.lines().count() as u64
        } else {
            error.pos().row.into()
        };
        InputError::at(line, format!("the XML is not well-formed: {error}"))
    })
}

/// Refuses, in words that say what it is, all but an FMI 2.0 co-simulation FMU.
pub fn co_simulation_element<'a, 'b>(
    root: Node<'a, 'b>,
) -> std::result::Result<Node<'a, 'b>, InputError> {
    let expected = "expected FMI 2.0 co-simulation";
    let cause = match (required(root, "fmiVersion")?, child(root, "CoSimulation")) {
        ("2.0", Some(element)) => return Ok(element),
        ("2.0", None) if child(root, "ModelExchange").is_some() => {
            format!("this FMU is for model exchange only; {expected}")
        }
        ("2.0", None) => format!("there is no CoSimulation element; {expected}"),
        (version, _) => format!("this is an FMI {version} FMU; {expected}"),
    };
    Err(InputError::at(line(root), cause))
}

pub fn line(node: Node) -> u64 {
    node.document().text_pos_at(node.range().start).row.into()
}

pub fn child<'a, 'b>(parent: Node<'a, 'b>, tag: &str) -> Option<Node<'a, 'b>> {
    parent.children().find(|node| node.has_tag_name(tag))
}

/// The elements in the child `tag` of `parent`.
pub fn grandchildren<'a, 'b>(
    parent: Node<'a, 'b>,
    tag: &str,
) -> impl Iterator<Item = Node<'a, 'b>> + use<'a, 'b> {
    child(parent, tag)
        .into_iter()
        .flat_map(|list| list.children())
        .filter(Node::is_element)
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

fn required<'a>(node: Node<'a, '_>, name: &str) -> std::result::Result<&'a str, InputError> {
    let missing = || {
        InputError::at(
            line(node),
            format!("{} has no attribute {name}", node.tag_name().name()),
        )
    };
    node.attribute(name).ok_or_else(missing)
}

fn variable(node: Node, types: &HashMap<&str, Node>) -> std::result::Result<Variable, InputError> {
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
        max: inherited("max").and_then(|bound| bound.parse().ok()),
        description: node.attribute("description").unwrap_or_default().to_owned(),
    })
}
