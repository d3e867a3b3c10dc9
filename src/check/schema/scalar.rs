//! One variable of a model description, as the checks read it.

use std::collections::HashMap;

use roxmltree::Node;

use crate::import::description::base_of;

/// A `ScalarVariable`, with the standard's defaults filled in.
pub struct Scalar<'a, 'b> {
    pub node: Node<'a, 'b>,
    pub name: &'a str,
    /// The variable's `Real`, `Integer`, … element.
    pub typed: Option<Node<'a, 'b>>,
    /// The `Real`, `Integer`, … element of the variable's declared type.
    pub declared: Option<Node<'a, 'b>>,
    pub causality: &'a str,
    pub variability: &'a str,
}

impl<'a, 'b> Scalar<'a, 'b> {
    pub fn new(node: Node<'a, 'b>, types: &HashMap<&str, Node<'a, 'b>>) -> Self {
        let typed = node
            .first_element_child()
            .filter(|&typed| base_of(typed).is_some());
        // Exporters commonly leave the variability out where the type allows only a discrete one.
        let is_real = typed.is_some_and(|typed| typed.has_tag_name("Real"));
        Self {
            node,
            name: node.attribute("name").unwrap_or_default(),
            typed,
            declared: typed.and_then(|typed| types.get(typed.attribute("declaredType")?).copied()),
            causality: node.attribute("causality").unwrap_or("local"),
            variability: node.attribute("variability").unwrap_or(if is_real {
                "continuous"
            } else {
                "discrete"
            }),
        }
    }

    /// An attribute of its type element, or else of its declared type.
    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        self.typed?
            .attribute(name)
            .or_else(|| self.declared?.attribute(name))
    }

    /// The values that `initial` may have, the default first. None for a forbidden combination.
    pub fn allowed_initials(&self) -> Option<&'static [&'static str]> {
        Some(match (self.causality, self.variability) {
            ("output" | "local", "constant") | ("parameter", "fixed" | "tunable") => &["exact"],
            ("calculatedParameter" | "local", "fixed" | "tunable") => &["calculated", "approx"],
            ("output" | "local", "discrete" | "continuous") => &["calculated", "exact", "approx"],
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
