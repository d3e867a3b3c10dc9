//! Writes the terminals: the groups of variables that a tool connects with one line.

use crate::fmu::declaration::Causality;
use crate::fmu::layout::Layout;
use crate::fmu::xml::{Xml, given};

pub const TERMINALS_FILE: &str = "terminalsAndIcons/terminalsAndIcons.xml";

/// The prefixes whose inputs or outputs make a terminal, each with its description.
const GROUPS: [(&str, &str); 5] = [
    ("objects", "The object list of the ground truth"),
    ("ego", "The state of the ego vehicle"),
    ("detections", "The list of detections"),
    ("lead", "The object to follow"),
    ("command", "The commands to a vehicle"),
];

struct Terminal<'a> {
    name: &'a str,
    description: &'static str,
    /// The full name of each variable, and its name within the terminal.
    members: Vec<(&'a str, &'a str)>,
}

/// The text of [`TERMINALS_FILE`], unless the FMU has no such group.
pub fn terminals(layout: &Layout) -> Option<String> {
    let all = groups(layout);
    if all.is_empty() {
        return None;
    }
    let mut xml = Xml::document();
    xml.parent(
        "fmiTerminalsAndIcons",
        &[("fmiVersion", given("3.0"))],
        |xml| xml.list("Terminals", all, write),
    );
    Some(xml.text)
}

/// A group may be repeated under a prefix, as `front.detections`.
fn groups(layout: &Layout) -> Vec<Terminal<'_>> {
    let mut all = Vec::<Terminal>::new();
    let declarations = layout.columns.iter().map(|column| &column.declaration);
    for declared in
        declarations.filter(|it| matches!(it.causality, Causality::Input | Causality::Output))
    {
        let Some((name, member)) = declared.name.rsplit_once('.') else {
            continue;
        };
        let group = name.rsplit('.').next();
        let Some(&(_, description)) = GROUPS.iter().find(|known| Some(known.0) == group) else {
            continue;
        };
        let terminal = match all.iter().position(|terminal| terminal.name == name) {
            Some(index) => &mut all[index],
            None => all.push_mut(Terminal {
                name,
                description,
                members: Vec::new(),
            }),
        };
        terminal.members.push((&declared.name, member));
    }
    all
}

/// A bus joins the members that both sides have, since no two FMUs need have all the same.
fn write(xml: &mut Xml, terminal: Terminal) {
    let attributes = [
        ("name", given(terminal.name)),
        ("matchingRule", given("bus")),
        ("description", given(terminal.description)),
    ];
    xml.parent("Terminal", &attributes, |xml| {
        for (variable, member) in terminal.members {
            let attributes = [
                ("variableName", given(variable)),
                ("memberName", given(member)),
                ("variableKind", given("signal")),
            ];
            xml.leaf("TerminalMemberVariable", &attributes);
        }
    });
}
