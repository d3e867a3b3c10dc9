//! The terminals of an FMU: the groups of variables that a tool connects as one.

use std::collections::HashSet;

use roxmltree::Node;

use super::declared::Variables;
use super::definitions::distinct;
use super::grammar;
use crate::check::report::Check;
use crate::fmu::v3::terminals::TERMINALS_FILE;
use crate::fmu::version::Version;
use crate::import::description::parse_xml;
use crate::input::InputError;

const VARIABLE_ATTRIBUTES: [&str; 3] = [
    "variableName",
    "inStreamVariableName",
    "outStreamVariableName",
];

/// `xml` is the text of the file of terminals.
pub fn check(xml: Result<String, InputError>, variables: &Variables, check: &mut Check) {
    let mut found = Check::default();
    match xml.as_deref().map_err(Clone::clone).and_then(parse_xml) {
        Ok(document) => check_document(document.root_element(), variables, &mut found),
        Err(error) => found.violation_on(error.line, &error.cause),
    }
    // A finding's own line is one of the model description.
    for finding in found.findings {
        let line = finding.line.map(|line| format!("line {line}: "));
        let message = format!(
            "{TERMINALS_FILE}: {}{}",
            line.unwrap_or_default(),
            finding.message
        );
        check.add(finding.severity, || None, message);
    }
    check.omitted = found.omitted;
}

fn check_document(root: Node, variables: &Variables, check: &mut Check) {
    grammar::check(root, "fmiTerminalsAndIcons", Version::V3, check);
    let aliases = variables
        .all
        .iter()
        .flat_map(|variable| variable.children("Alias"));
    let names = aliases.filter_map(|alias| alias.attribute("name"));
    let names: HashSet<_> = names
        .chain(variables.all.iter().map(|it| it.name))
        .collect();
    for element in root.descendants() {
        let tagged = |tag| {
            element
                .children()
                .filter(move |node| node.has_tag_name(tag))
        };
        distinct(tagged("Terminal"), "name", "its list of terminals", check);
        distinct(
            tagged("TerminalMemberVariable"),
            "memberName",
            "its terminal",
            check,
        );
        if let Some(rule @ ("plug" | "bus")) = element.attribute("matchingRule") {
            for member in
                tagged("TerminalMemberVariable").filter(|it| !it.has_attribute("memberName"))
            {
                check.violation_at(
                    member,
                    format_args!("a member of a {rule} has no memberName"),
                );
            }
        }
        let named = VARIABLE_ATTRIBUTES
            .iter()
            .filter_map(|&attribute| element.attribute(attribute));
        for name in named.filter(|name| !names.contains(name)) {
            check.violation_at(
                element,
                format_args!("a terminal names `{name}`, which is no variable"),
            );
        }
    }
}
