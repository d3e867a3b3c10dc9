//! Checks the annotations of an FMU that uses OSMP, by that specification's rules.

use std::collections::BTreeMap;

use roxmltree::Node;

use super::declared::{Declared, Variables};
use crate::check::report::{Check, Report};
use crate::fmu::osmp::{NAMESPACE, WHOLE_ROLE};
use crate::fmu::v2::address::ROLES;
use crate::fmu::version::Version;
use crate::import::description::{DataType, child};
use crate::import::osmp::{annotation, is_osi, osi_parameter};

const REQUEST: &str = "OSMPSensorViewInConfigRequest";
const CONFIGURATION: &str = "OSMPSensorViewInConfig";
const DISCRETE: &[&str] = &["discrete"];
/// Each reserved prefix, with its message, its causality and its variabilities.
const RESERVED: [(&str, &str, &str, &[&str]); 11] = [
    ("OSMPSensorViewIn", "SensorView", "input", DISCRETE),
    ("OSMPSensorViewOut", "SensorView", "output", DISCRETE),
    ("OSMPSensorDataIn", "SensorData", "input", DISCRETE),
    ("OSMPSensorDataOut", "SensorData", "output", DISCRETE),
    ("OSMPTrafficCommandIn", "TrafficCommand", "input", DISCRETE),
    (
        "OSMPTrafficCommandUpdateOut",
        "TrafficCommandUpdate",
        "output",
        DISCRETE,
    ),
    ("OSMPTrafficUpdateOut", "TrafficUpdate", "output", DISCRETE),
    (
        "OSMPStreamingUpdateIn",
        "StreamingUpdate",
        "input",
        DISCRETE,
    ),
    (
        "OSMPGroundTruthInit",
        "GroundTruth",
        "parameter",
        &["fixed"],
    ),
    (
        REQUEST,
        "SensorViewConfiguration",
        "calculatedParameter",
        &["fixed", "tunable"],
    ),
    (
        CONFIGURATION,
        "SensorViewConfiguration",
        "parameter",
        &["fixed", "tunable"],
    ),
];

/// A variable with its annotation.
type Part<'a, 'b> = (&'a Declared<'a, 'b>, Node<'a, 'b>);

/// An FMU that shows no sign of OSMP gets no such check.
pub fn check<'a, 'b>(root: Node<'a, 'b>, variables: &'a Variables<'a, 'b>, report: &mut Report) {
    let mut binaries = BTreeMap::<&str, Vec<Part>>::new();
    let mut bare = Vec::new();
    for variable in &variables.all {
        match annotation(variable.node, "osmp-binary-variable") {
            Some(note) => (binaries
                .entry(note.attribute("name").unwrap_or_default())
                .or_default())
            .push((variable, note)),
            None if variable.name.starts_with("OSMP") && could_carry_a_message(variable) => {
                bare.push(variable)
            }
            None => {}
        }
    }
    let header = annotation(root, "osmp");
    if header.is_none() && binaries.is_empty() && bare.is_empty() {
        return;
    }

    let check = report.begin("osmp");
    check_header(root, header, variables.version, check);
    for variable in bare {
        check.violation_at(
            variable.node,
            format_args!("{} has no osmp-binary-variable annotation", variable.name),
        );
    }
    let has_version = header.is_some_and(|header| header.has_attribute("osi-version"));
    for (prefix, parts) in &binaries {
        let is_whole = variables.version == Version::V3 && is_binary(parts[0].0);
        let namesake = variables.all.iter().find(|other| other.name == *prefix);
        if let Some(namesake) = namesake.filter(|_| !is_whole) {
            check.violation_at(
                namesake.node,
                format_args!("{prefix} is the name of both a variable and a binary variable"),
            );
        }
        if is_whole {
            check_whole(prefix, parts, check);
        } else {
            check_parts(prefix, parts, check);
        }
        check_use(prefix, parts[0], has_version, &binaries, check);
    }
}

fn is_binary(variable: &Declared) -> bool {
    variable.data_type == Some(DataType::Binary)
}

fn could_carry_a_message(variable: &Declared) -> bool {
    let is_part = |role: &&str| variable.name.ends_with(&format!(".{role}"));
    is_binary(variable) || ROLES.iter().any(is_part)
}

fn check_header(root: Node, header: Option<Node>, version: Version, check: &mut Check) {
    let list = match version {
        Version::V2 => "VendorAnnotations",
        Version::V3 => "Annotations",
    };
    match header {
        None => check.violation_at(
            root,
            format_args!("{list} lacks the osmp annotation of the tool net.pmsf.osmp"),
        ),
        Some(header) if header.tag_name().namespace() != Some(NAMESPACE) => check.violation_at(
            header,
            format_args!("the osmp annotation is not in the namespace {NAMESPACE}"),
        ),
        Some(header) if !header.has_attribute("version") => {
            check.violation_at(header, "the osmp annotation has no version")
        }
        Some(_) => {}
    }
    if root.attribute("variableNamingConvention") != Some("structured") {
        check.violation_at(root, "OSMP needs variableNamingConvention=\"structured\"");
    }
    if !child(root, "DefaultExperiment")
        .is_some_and(|experiment| experiment.has_attribute("stepSize"))
    {
        check.advice("an OSMP model should give a default step size");
    }
}

/// A message that is one Binary variable, as FMI 3.0 allows.
fn check_whole(prefix: &str, parts: &[Part], check: &mut Check) {
    let (variable, note) = parts[0];
    let mut refuse = |cause: std::fmt::Arguments| {
        check.violation_at(variable.node, format_args!("{} {cause}", variable.name))
    };
    if let Some((other, _)) = parts.get(1) {
        refuse(format_args!(
            "is annotated as {prefix}, and so is {}",
            other.name
        ));
    }
    if variable.name != prefix {
        refuse(format_args!(
            "is annotated as {prefix}; expected its own name"
        ));
    }
    let role = note.attribute("role").unwrap_or_default();
    if role != WHOLE_ROLE {
        refuse(format_args!("has the role `{role}`; expected {WHOLE_ROLE}"));
    }
    if note.attribute("mime-type") != variable.attribute("mimeType") {
        refuse(format_args!(
            "has a mimeType other than its annotation's MIME type"
        ));
    }
    let is_filled = variable
        .starts()
        .iter()
        .any(|start| !start.trim().is_empty());
    if is_filled && variable.causality != "calculatedParameter" {
        refuse(format_args!(
            "starts with a message; expected an empty start value"
        ));
    }
}

/// The three Integers, each and together.
fn check_parts(prefix: &str, parts: &[Part], check: &mut Check) {
    let (first, first_note) = parts[0];
    for role in ROLES {
        let count = parts
            .iter()
            .filter(|(_, note)| note.attribute("role") == Some(role))
            .count();
        if count != 1 {
            check.violation_at(
                first.node,
                format_args!("{prefix} has {count} variables with the role {role}; expected one"),
            );
        }
    }
    for &(variable, note) in parts {
        let name = variable.name;
        let role = note.attribute("role").unwrap_or_default();
        let mut refuse = |cause: std::fmt::Arguments| {
            check.violation_at(variable.node, format_args!("{name} {cause}"))
        };
        if !ROLES.contains(&role) {
            refuse(format_args!(
                "has the role `{role}`; expected base.lo, base.hi or size"
            ));
        } else if name != format!("{prefix}.{role}") {
            refuse(format_args!(
                "is annotated as {prefix}.{role}; expected its own name"
            ));
        }
        if !(variable.typed)
            .is_some_and(|typed| matches!(typed.tag_name().name(), "Integer" | "Int32"))
        {
            refuse(format_args!(
                "is part of a binary variable; expected an Integer"
            ));
        }
        if (variable.causality, variable.variability) != (first.causality, first.variability) {
            refuse(format_args!(
                "differs from {} in causality or variability",
                first.name
            ));
        }
        if note.attribute("mime-type") != first_note.attribute("mime-type") {
            refuse(format_args!("differs from {} in its MIME type", first.name));
        }
        let start = variable
            .attribute("start")
            .filter(|start| start.trim().parse() != Ok(0));
        if let Some(start) = start.filter(|_| variable.causality != "calculatedParameter") {
            refuse(format_args!("has the start value {start}; expected 0"));
        }
    }
}

/// The MIME type, and what a reserved prefix demands.
fn check_use(
    prefix: &str,
    (variable, note): Part,
    has_version: bool,
    binaries: &BTreeMap<&str, Vec<Part>>,
    check: &mut Check,
) {
    let mut refuse = |cause: std::fmt::Arguments| {
        check.violation_at(variable.node, format_args!("{prefix} {cause}"))
    };
    let mime_type = note.attribute("mime-type").unwrap_or_default();
    let message = osi_parameter(mime_type, "type");
    if !mime_type.contains('/') || (is_osi(mime_type) && message.is_none()) {
        refuse(format_args!(
            "has the MIME type `{mime_type}`, which does not say what it carries"
        ));
    }
    if is_osi(mime_type) && !has_version && osi_parameter(mime_type, "version").is_none() {
        refuse(format_args!(
            "has no OSI version, in its MIME type or in the osmp annotation"
        ));
    }

    let (stem, index) = prefix.split_at(prefix.find('[').unwrap_or(prefix.len()));
    let Some(&(_, expected, causality, variabilities)) =
        RESERVED.iter().find(|entry| entry.0 == stem)
    else {
        return;
    };
    if message != Some(expected) {
        refuse(format_args!(
            "has the MIME type `{mime_type}`; expected OSI's with type={expected}"
        ));
    }
    if variable.causality != causality || !variabilities.contains(&variable.variability) {
        refuse(format_args!(
            "is a {} {}; expected a {} {causality}",
            variable.variability,
            variable.causality,
            variabilities.join(" or ")
        ));
    }
    match index.trim_matches(['[', ']']).parse::<u32>() {
        Ok(0) => refuse(format_args!("has the index 0; expected indices from 1")),
        Ok(k @ 2..)
            if !stem.starts_with(CONFIGURATION)
                && !binaries.contains_key(&*format!("{stem}[{}]", k - 1)) =>
        {
            refuse(format_args!("follows no {stem}[{}]", k - 1))
        }
        _ => {}
    }
    if stem == REQUEST {
        match binaries.get(&*format!("{CONFIGURATION}{index}")) {
            None => refuse(format_args!("needs a parameter {CONFIGURATION}{index}")),
            Some(answer) if answer[0].0.variability != variable.variability => refuse(
                format_args!("differs from {CONFIGURATION}{index} in variability"),
            ),
            Some(_) => {}
        }
    }
}
