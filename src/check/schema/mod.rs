//! Checks a model description by the rules of the standard's section 2.2.

mod elements;
mod grammar;
mod names;
mod osmp;
mod structure;
mod units;
mod variables;

use std::collections::HashMap;

use roxmltree::Node;

use super::report::Report;
use crate::import::description::{base_of, grandchildren, simple_types};

pub fn check(root: Node, report: &mut Report) {
    let types = simple_types(root);
    let scalars: Vec<_> = grandchildren(root, "ModelVariables")
        .map(|node| Scalar::new(node, &types))
        .collect();
    elements::check(root, report.begin("xml"));
    names::check(root, &scalars, report.begin("names"));
    variables::check(&scalars, report.begin("variables"));
    units::check(root, &scalars, report.begin("units"));
    structure::check(root, &scalars, report.begin("structure"));
    osmp::check(root, &scalars, report);
}

/// A `ScalarVariable`, with the standard's defaults filled in.
struct Scalar<'a, 'b> {
    node: Node<'a, 'b>,
    name: &'a str,
    /// Its `Real`, `Integer`, … element.
    typed: Option<Node<'a, 'b>>,
    /// The like element of its declared type.
    declared: Option<Node<'a, 'b>>,
    causality: &'a str,
    variability: &'a str,
}

impl<'a, 'b> Scalar<'a, 'b> {
    fn new(node: Node<'a, 'b>, types: &HashMap<&str, Node<'a, 'b>>) -> Self {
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
    fn attribute(&self, name: &str) -> Option<&'a str> {
        self.typed?
            .attribute(name)
            .or_else(|| self.declared?.attribute(name))
    }

    /// The values that `initial` may have, the default first. None for a forbidden combination.
    fn allowed_initials(&self) -> Option<&'static [&'static str]> {
        Some(match (self.causality, self.variability) {
            ("output" | "local", "constant") | ("parameter", "fixed" | "tunable") => &["exact"],
            ("calculatedParameter" | "local", "fixed" | "tunable") => &["calculated", "approx"],
            ("output" | "local", "discrete" | "continuous") => &["calculated", "exact", "approx"],
            ("input", "discrete" | "continuous") | ("independent", "continuous") => &[],
            _ => return None,
        })
    }

    fn initial(&self) -> Option<&'a str> {
        self.node
            .attribute("initial")
            .or_else(|| self.allowed_initials()?.first().copied())
    }
}
