//! Which elements and attributes may stand where, as the standard's XML schema has it.

use roxmltree::Node;

use crate::check::report::Check;
use crate::input::names::suggest;

/// What an attribute may hold.
#[derive(Clone, Copy)]
enum Kind {
    /// Anything, or what another check judges.
    Text,
    Number,
    Whole,
    Flag,
    /// Any of these, with spaces between.
    Words(&'static [&'static str]),
}
use Kind::{Flag, Number, Text, Whole, Words};

struct Rule {
    /// The tags to which it applies, and then those of the children, in their order.
    tags: &'static str,
    children: &'static str,
    attributes: &'static [(&'static str, Kind)],
}

const fn rule(
    tags: &'static str,
    children: &'static str,
    attributes: &'static [(&'static str, Kind)],
) -> Rule {
    Rule {
        tags,
        children,
        attributes,
    }
}

/// A child marked `*` may repeat, and one marked `+` must also be there. Attributes that are
/// marked `!` must be there.
#[rustfmt::skip]
const RULES: &[Rule] = &[
    rule("fmiModelDescription",
        "ModelExchange CoSimulation UnitDefinitions TypeDefinitions LogCategories DefaultExperiment \
         VendorAnnotations ModelVariables ModelStructure",
        &[("fmiVersion! modelName! guid! description author version copyright license generationTool \
            generationDateAndTime", Text),
          ("variableNamingConvention", Words(&["flat", "structured"])),
          ("numberOfEventIndicators", Whole)]),
    rule("ModelExchange", "SourceFiles",
        &[("modelIdentifier!", Text), ("completedIntegratorStepNotNeeded", Flag), SHARED_FLAGS]),
    rule("CoSimulation", "SourceFiles",
        &[("modelIdentifier!", Text), ("maxOutputDerivativeOrder", Whole), SHARED_FLAGS,
          ("canHandleVariableCommunicationStepSize canInterpolateInputs canRunAsynchronuously", Flag)]),
    rule("SourceFiles", "File+", &[]),
    rule("File", "", &[("name!", Text)]),
    rule("UnitDefinitions", "Unit+", &[]),
    rule("Unit", "BaseUnit DisplayUnit*", &[("name!", Text)]),
    rule("BaseUnit", "", &[("kg m s A K mol cd rad", Whole), ("factor offset", Number)]),
    rule("DisplayUnit", "", &[("name!", Text), ("factor offset", Number)]),
    rule("TypeDefinitions", "SimpleType+", &[]),
    rule("SimpleType", "Real Integer Boolean String Enumeration", &[("name! description", Text)]),
    rule("LogCategories", "Category+", &[]),
    rule("Category", "", &[("name! description", Text)]),
    rule("DefaultExperiment", "", &[("startTime stopTime tolerance stepSize", Number)]),
    rule("VendorAnnotations Annotations", "Tool+", &[]),
    rule("ModelVariables", "ScalarVariable+", &[]),
    rule("ScalarVariable", "Real Integer Boolean String Enumeration Annotations",
        &[("name valueReference description causality variability initial", Text),
          ("canHandleMultipleSetPerTimeInstant", Flag)]),
    rule("Real", "",
        &[("declaredType quantity unit displayUnit min max start", Text), ("nominal", Number),
          ("derivative", Whole), ("relativeQuantity unbounded reinit", Flag)]),
    rule("Integer", "", &[("declaredType quantity min max start", Text)]),
    rule("Boolean String", "", &[("declaredType start", Text)]),
    rule("Enumeration", "Item*", &[("declaredType quantity min max start", Text)]),
    rule("Item", "", &[("name! description", Text), ("value!", Whole)]),
    rule("ModelStructure", "Outputs Derivatives InitialUnknowns", &[]),
    rule("Outputs Derivatives InitialUnknowns", "Unknown+", &[]),
    rule("Unknown", "",
        &[("index dependencies", Text),
          ("dependenciesKind", Words(&["dependent", "constant", "fixed", "tunable", "discrete"]))]),
];

const SHARED_FLAGS: (&str, Kind) = (
    "needsExecutionTool canBeInstantiatedOnlyOncePerProcess canNotUseMemoryManagementFunctions \
     canGetAndSetFMUstate canSerializeFMUstate providesDirectionalDerivative",
    Flag,
);

/// Checks an element and all below it. What a `Tool` holds is its vendor's affair.
pub fn check(element: Node, check: &mut Check) {
    let tag = element.tag_name().name();
    let applies = |rule: &&Rule| rule.tags.split(' ').any(|known| known == tag);
    if let Some(rule) = RULES.iter().find(applies) {
        check_attributes(element, rule, check);
        check_children(element, rule, check);
    }
}

fn check_attributes(element: Node, rule: &Rule, check: &mut Check) {
    let tag = element.tag_name().name();
    let known = rule.attributes.iter();
    let known = known.flat_map(|&(names, kind)| names.split(' ').map(move |name| (name, kind)));
    for name in known.clone().filter_map(|(name, _)| name.strip_suffix('!')) {
        if !element.has_attribute(name) {
            check.violation_at(element, format_args!("{tag} has no {name}"));
        }
    }
    let known = known.map(|(name, kind)| (name.trim_end_matches('!'), kind));
    for given in element.attributes() {
        let name = given.name();
        let value = given.value().trim();
        let expected = match known.clone().find(|known| known.0 == name) {
            Some((_, Number)) if value.parse::<f64>().is_err() => "a number".to_owned(),
            Some((_, Whole)) if value.parse::<i64>().is_err() => "a whole number".to_owned(),
            Some((_, Flag)) if !["true", "false", "1", "0"].contains(&value) => {
                "true or false".to_owned()
            }
            Some((_, Words(words))) if value.split_whitespace().any(|w| !words.contains(&w)) => {
                words.join(" or ")
            }
            None if given.namespace().is_none() => {
                let nearest = suggest(name, known.clone().map(|known| known.0));
                let cause = format_args!("{name} is no attribute of {tag}{nearest}");
                check.violation_at(element, cause);
                continue;
            }
            _ => continue,
        };
        let cause = format_args!("{name} is `{value}`; expected {expected}");
        check.violation_at(element, cause);
    }
}

fn check_children(element: Node, rule: &Rule, findings: &mut Check) {
    let parent = element.tag_name().name();
    if rule.children.ends_with('+') && element.first_element_child().is_none() {
        let cause = format_args!("{parent} is empty; expected entries, or no such element");
        findings.violation_at(element, cause);
    }
    let mut next = 0;
    for child in element.children().filter(Node::is_element) {
        let tag = child.tag_name().name();
        let mut known = rule.children.split(' ').enumerate();
        match known.find(|(_, known)| known.trim_end_matches(['*', '+']) == tag) {
            Some((place, known)) if place >= next => {
                next = place + usize::from(known == tag);
                check(child, findings);
            }
            Some(_) => {
                findings.violation_at(child, format_args!("{tag} is repeated or out of order"));
            }
            None => findings.violation_at(child, format_args!("{tag} is no element of {parent}")),
        }
    }
}
