//! Checks a model description by the rules of the standard's section 2.2.

mod elements;
mod grammar;
mod names;
mod osmp;
mod scalar;
mod structure;
mod units;
mod variables;

use roxmltree::Node;
use scalar::Scalar;

use super::report::Report;
use crate::import::description::{grandchildren, simple_types};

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
