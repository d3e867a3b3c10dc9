//! The lists of outputs, derivatives and initial unknowns.

use std::collections::BTreeSet;

use roxmltree::Node;

use super::scalar::Scalar;
use crate::check::report::Check;
use crate::import::description::{child, grandchildren};

pub fn check(root: Node, scalars: &[Scalar], check: &mut Check) {
    let Some(structure) = child(root, "ModelStructure") else {
        return;
    };
    let mut lists = Lists {
        structure,
        scalars,
        check,
    };
    let indices = |wanted: &dyn Fn(&Scalar) -> bool| {
        (0..scalars.len())
            .filter(|&index| wanted(&scalars[index]))
            .collect::<BTreeSet<_>>()
    };
    let outputs = indices(&|scalar| scalar.causality == "output");
    let listed = lists.read("Outputs");
    lists.compare("Outputs", &listed, &outputs);

    let mut candidates = &outputs | &indices(&|scalar| scalar.causality == "calculatedParameter");
    for (index, node) in lists.read("Derivatives") {
        match scalars[index]
            .attribute("derivative")
            .and_then(|state| lists.index(state))
        {
            Some(state) => candidates.extend([index, state]),
            None => lists.check.violation_at(
                node,
                format_args!(
                    "Derivatives lists {}, which is the derivative of nothing",
                    scalars[index].name
                ),
            ),
        }
    }
    candidates.retain(|&index| matches!(scalars[index].initial(), Some("calculated" | "approx")));
    let listed = lists.read("InitialUnknowns");
    lists.compare("InitialUnknowns", &listed, &candidates);
    if let Some(pair) = listed.windows(2).find(|pair| pair[0].0 > pair[1].0) {
        lists.check.violation_at(
            pair[1].1,
            "InitialUnknowns is not in the order of the indices",
        );
    }
}

struct Lists<'a, 'b, 'c> {
    structure: Node<'a, 'b>,
    scalars: &'c [Scalar<'a, 'b>],
    check: &'c mut Check,
}

impl<'a, 'b> Lists<'a, 'b, '_> {
    /// The place in `scalars` that an index, counted from 1, stands for.
    fn index(&self, text: &str) -> Option<usize> {
        text.trim()
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
            .filter(|&index| index < self.scalars.len())
    }

    /// The entries that point at a variable.
    fn read(&mut self, list: &str) -> Vec<(usize, Node<'a, 'b>)> {
        let mut entries = Vec::new();
        for node in grandchildren(self.structure, list) {
            let given = node.attribute("index").unwrap_or_default();
            let dependencies = node
                .attribute("dependencies")
                .unwrap_or_default()
                .split_whitespace();
            if let Some(wrong) = dependencies
                .clone()
                .chain([given])
                .find(|text| self.index(text).is_none())
            {
                self.check.violation_at(
                    node,
                    format_args!(
                        "{list} has the index `{wrong}`; expected 1 to {}",
                        self.scalars.len()
                    ),
                );
            }
            let kinds = node
                .attribute("dependenciesKind")
                .map(|kinds| kinds.split_whitespace().count());
            if kinds.is_some_and(|kinds| kinds != dependencies.count()) {
                self.check
                    .violation_at(node, "dependenciesKind and dependencies differ in length");
            }
            entries.extend(self.index(given).map(|index| (index, node)));
        }
        entries
    }

    fn compare(&mut self, list: &str, listed: &[(usize, Node)], expected: &BTreeSet<usize>) {
        let mut missing = expected.clone();
        for &(index, node) in listed {
            if !missing.remove(&index) {
                let fault = if expected.contains(&index) {
                    " twice"
                } else {
                    ", which does not belong there"
                };
                self.check.violation_at(
                    node,
                    format_args!("{list} lists {}{fault}", self.scalars[index].name),
                );
            }
        }
        for scalar in missing.into_iter().map(|index| &self.scalars[index]) {
            self.check.violation_at(
                scalar.node,
                format_args!("{} is missing from {list} in ModelStructure", scalar.name),
            );
        }
    }
}
