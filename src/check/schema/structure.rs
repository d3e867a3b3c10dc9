//! The lists of outputs, derivatives and initial unknowns.

use std::collections::BTreeSet;

use roxmltree::Node;

use super::declared::{Declared, Variables};
use crate::check::report::Check;
use crate::fmu::version::Version;
use crate::import::description::{child, grandchildren};

pub fn check(root: Node, variables: &Variables, check: &mut Check) {
    let Some(structure) = child(root, "ModelStructure") else {
        return;
    };
    let [outputs_tag, derivatives_tag, unknowns_tag] = match variables.version {
        Version::V2 => ["Outputs", "Derivatives", "InitialUnknowns"],
        Version::V3 => ["Output", "ContinuousStateDerivative", "InitialUnknown"],
    };
    let mut lists = Lists {
        structure,
        variables,
        check,
    };
    let all = &variables.all;
    let with = |causality: &str| -> BTreeSet<_> {
        (0..all.len())
            .filter(|&place| all[place].causality == causality)
            .collect()
    };
    let outputs = with("output");
    let listed = lists.read(outputs_tag);
    lists.compare(outputs_tag, &listed, &outputs);

    let mut candidates = &outputs | &with("calculatedParameter");
    for (place, node) in lists.read(derivatives_tag) {
        let state = all[place].attribute("derivative");
        match state.and_then(|state| variables.place(state)) {
            Some(state) => candidates.extend([place, state]),
            None => lists.check.violation_at(
                node,
                format_args!(
                    "{derivatives_tag} lists {}, which is the derivative of nothing",
                    all[place].name
                ),
            ),
        }
    }
    candidates.retain(|&place| matches!(all[place].initial(), Some("calculated" | "approx")));
    let listed = lists.read(unknowns_tag);
    lists.compare(unknowns_tag, &listed, &candidates);

    let disorder = listed.windows(2).find(|pair| pair[0].0 > pair[1].0);
    if let Some(pair) = disorder.filter(|_| variables.version == Version::V2) {
        lists.check.violation_at(
            pair[1].1,
            "InitialUnknowns is not in the order of the indices",
        );
    }
    for (place, node) in lists.read("EventIndicator") {
        let Declared {
            name, variability, ..
        } = all[place];
        if variability != "continuous" {
            let cause = format_args!("EventIndicator lists {name}, which is not continuous");
            lists.check.violation_at(node, cause);
        }
    }
}

struct Lists<'a, 'b, 'c> {
    structure: Node<'a, 'b>,
    variables: &'c Variables<'a, 'b>,
    check: &'c mut Check,
}

impl<'a, 'b> Lists<'a, 'b, '_> {
    /// The entries that point at a variable, each with that variable's place.
    fn read(&mut self, list: &str) -> Vec<(usize, Node<'a, 'b>)> {
        let variables = self.variables;
        let (nodes, key): (Vec<_>, _) = match variables.version {
            Version::V2 => (grandchildren(self.structure, list).collect(), "index"),
            Version::V3 => {
                let entries = self.structure.children();
                (
                    entries.filter(|node| node.has_tag_name(list)).collect(),
                    "valueReference",
                )
            }
        };
        let mut entries = Vec::new();
        for node in nodes {
            let given = node.attribute(key).unwrap_or_default();
            let dependencies = node
                .attribute("dependencies")
                .unwrap_or_default()
                .split_whitespace();
            let mut keys = dependencies.clone().chain([given]);
            if let Some(wrong) = keys.find(|key| variables.place(key).is_none()) {
                let cause = format_args!("{list} has {}", variables.no_such(wrong));
                self.check.violation_at(node, cause);
            }
            let kinds = node
                .attribute("dependenciesKind")
                .map(|kinds| kinds.split_whitespace().count());
            if kinds.is_some_and(|kinds| kinds != dependencies.count()) {
                self.check
                    .violation_at(node, "dependenciesKind and dependencies differ in length");
            }
            entries.extend(variables.place(given).map(|place| (place, node)));
        }
        entries
    }

    fn compare(&mut self, list: &str, listed: &[(usize, Node)], expected: &BTreeSet<usize>) {
        let all = &self.variables.all;
        let mut missing = expected.clone();
        for &(place, node) in listed {
            if !missing.remove(&place) {
                let fault = if expected.contains(&place) {
                    " twice"
                } else {
                    ", which does not belong there"
                };
                let cause = format_args!("{list} lists {}{fault}", all[place].name);
                self.check.violation_at(node, cause);
            }
        }
        for variable in missing.into_iter().map(|place| &all[place]) {
            self.check.violation_at(
                variable.node,
                format_args!("{} is missing from {list} in ModelStructure", variable.name),
            );
        }
    }
}
