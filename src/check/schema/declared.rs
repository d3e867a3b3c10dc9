//! The variables of a model description, as the checks read them.

use std::collections::HashMap;

use roxmltree::Node;

use crate::fmu::version::Version;
use crate::import::description::{
    DataType, default_variability, grandchildren, start_texts, type_definitions, typed_element,
};

/// All variables, and how the description refers to them.
pub struct Variables<'a, 'b> {
    pub version: Version,
    pub all: Vec<Declared<'a, 'b>>,
    /// The place in `all` for each index of FMI 2.0, or for each value reference of FMI 3.0.
    places: HashMap<u32, usize>,
}

/// One variable, with the standard's defaults filled in.
pub struct Declared<'a, 'b> {
    pub node: Node<'a, 'b>,
    pub name: &'a str,
    /// The element whose tag is the variable's type. In FMI 3.0, that is `node` itself.
    pub typed: Option<Node<'a, 'b>>,
    pub data_type: Option<DataType>,
    /// The like element of the variable's declared type.
    pub definition: Option<Node<'a, 'b>>,
    pub causality: &'a str,
    pub variability: &'a str,
    version: Version,
}

impl<'a, 'b> Variables<'a, 'b> {
    pub fn new(root: Node<'a, 'b>, version: Version) -> Self {
        let types = type_definitions(root, version);
        let nodes = grandchildren(root, "ModelVariables");
        let all: Vec<_> = nodes
            .map(|node| Declared::new(node, version, &types))
            .collect();
        let key = |(place, variable): (usize, &Declared)| match version {
            Version::V2 => Some((place as u32 + 1, place)),
            Version::V3 => Some((variable.reference()?, place)),
        };
        let places = all.iter().enumerate().rev().filter_map(key).collect();
        Self {
            version,
            all,
            places,
        }
    }

    /// The place in `all` of the variable that an attribute refers to.
    pub fn place(&self, key: &str) -> Option<usize> {
        self.places.get(&key.trim().parse().ok()?).copied()
    }

    /// The words for a key that refers to no variable.
    pub fn no_such(&self, key: &str) -> String {
        match self.version {
            Version::V2 => format!("the index `{key}`; expected 1 to {}", self.all.len()),
            Version::V3 => format!("the value reference `{key}`, which no variable has"),
        }
    }
}

impl<'a, 'b> Declared<'a, 'b> {
    fn new(node: Node<'a, 'b>, version: Version, types: &HashMap<&str, Node<'a, 'b>>) -> Self {
        let (typed, data_type) = typed_element(node, version).unzip();
        let causality = node.attribute("causality").unwrap_or("local");
        let is_float = data_type.is_some_and(DataType::is_float);
        let usual = match version {
            // Exporters commonly leave the variability out where the type allows only a discrete one.
            Version::V2 if !is_float => "discrete",
            _ => default_variability(version, causality, is_float),
        };
        Self {
            node,
            name: node.attribute("name").unwrap_or_default(),
            typed,
            data_type,
            definition: typed
                .and_then(|typed| types.get(typed.attribute("declaredType")?).copied()),
            causality,
            variability: node.attribute("variability").unwrap_or(usual),
            version,
        }
    }

    pub fn reference(&self) -> Option<u32> {
        self.node.attribute("valueReference")?.trim().parse().ok()
    }

    pub fn is_float(&self) -> bool {
        self.data_type.is_some_and(DataType::is_float)
    }

    /// An attribute of its type element, or else of its declared type.
    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        self.typed?
            .attribute(name)
            .or_else(|| self.definition?.attribute(name))
    }

    /// Its start values as they are written. An array may have one for each element.
    pub fn starts(&self) -> Vec<&'a str> {
        (self.typed).map_or_else(Vec::new, |typed| start_texts(typed, self.version))
    }

    /// The children with this tag, which only a variable of FMI 3.0 has.
    pub fn children(&self, tag: &'static str) -> impl Iterator<Item = Node<'a, 'b>> + use<'a, 'b> {
        (self.node.children()).filter(move |node| node.has_tag_name(tag))
    }

    /// The values that `initial` may have, the default first. None for a forbidden combination.
    pub fn allowed_initials(&self) -> Option<&'static [&'static str]> {
        let is_3 = self.version == Version::V3;
        Some(match (self.causality, self.variability) {
            ("output" | "local", "constant") | ("parameter", "fixed" | "tunable") => &["exact"],
            ("structuralParameter", "fixed" | "tunable") if is_3 => &["exact"],
            ("calculatedParameter" | "local", "fixed" | "tunable") => &["calculated", "approx"],
            ("output" | "local", "discrete" | "continuous") => &["calculated", "exact", "approx"],
            ("input", "discrete" | "continuous") if is_3 => &["exact"],
            ("input", "discrete" | "continuous") | ("independent", "continuous") => &[],
            _ => return None,
        })
    }

    pub fn initial(&self) -> Option<&'a str> {
        self.node
            .attribute("initial")
            .or_else(|| self.allowed_initials()?.first().copied())
    }
}
