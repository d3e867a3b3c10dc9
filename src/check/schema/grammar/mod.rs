//! Which elements and attributes may stand where, as the standard's XML schemas have it.

mod kind;
mod rule;
mod v2;
mod v3;

use std::collections::HashMap;

use roxmltree::Node;
use rule::Rule;

use crate::check::report::Check;
use crate::fmu::version::Version;
use crate::import::description::{DataType, XML_SPACE};
use crate::input::names::suggest;
use crate::input::text::excerpt;

/// The namespace of the attributes that point to a schema, which any element may have.
const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// Checks a document, whose root must be a `root_tag`.
pub fn check(root: Node, root_tag: &str, version: Version, findings: &mut Check) {
    if plain_tag(root) != Some(root_tag) {
        findings.violation_at(root, format_args!("the root element is not {root_tag}"));
    }
    let mut pending = vec![root];
    let mut known = HashMap::new();
    while let Some(element) = pending.pop() {
        let parent = element.parent_element().and_then(plain_tag);
        let tag = element.tag_name().name();
        let rule = known.entry((parent, tag));
        let Some(rule) = rule.or_insert_with(|| rule_for(version, parent, tag)) else {
            continue;
        };
        let own_type = DataType::named(version, tag.strip_suffix("Type").unwrap_or(tag));
        check_attributes(element, rule, own_type, findings);
        check_text(element, rule, findings);
        pending.extend(check_children(element, rule, findings).into_iter().rev());
    }
}

/// The tag of an element that is in no namespace, as all of the standard's are.
fn plain_tag<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    let name = element.tag_name();
    name.namespace()
        .is_none_or(str::is_empty)
        .then(|| name.name())
}

fn rule_for(version: Version, parent: Option<&str>, tag: &str) -> Option<&'static Rule> {
    let rules = match version {
        Version::V2 => v2::RULES,
        Version::V3 => v3::RULES,
    };
    let fits = |known: &str| match known.split_once('/') {
        Some((outer, inner)) => Some(outer) == parent && inner == tag,
        None => known == tag,
    };
    rules.iter().find(|rule| rule.tags.split(' ').any(fits))
}

fn check_attributes(element: Node, rule: &Rule, own_type: Option<DataType>, findings: &mut Check) {
    let tag = element.tag_name().name();
    let known = rule.attributes.iter();
    let known = known.flat_map(|&(names, kind)| names.split(' ').map(move |name| (name, kind)));
    for name in known.clone().filter_map(|(name, _)| name.strip_suffix('!')) {
        let mut given = element.attributes();
        if !given.any(|given| given.name() == name && given.namespace().is_none()) {
            findings.violation_at(element, format_args!("{tag} has no {name}"));
        }
    }
    let known = known.map(|(name, kind)| (name.trim_end_matches('!'), kind));
    for given in element.attributes() {
        let name = given.name();
        let kind = known.clone().find(|known| known.0 == name);
        match (given.namespace(), kind) {
            (None, Some((_, kind))) => {
                if let Some(expected) = kind.fault(given.value(), own_type) {
                    let value = excerpt(given.value());
                    let cause = format_args!("{name} is `{value}`; expected {expected}");
                    findings.violation_at(element, cause);
                }
            }
            (None, None) => {
                let nearest = suggest(name, known.clone().map(|known| known.0));
                let cause = format_args!("{name} is no attribute of {tag}{nearest}");
                if rule.takes_other_attributes {
                    findings.advice_at(element, cause);
                } else {
                    findings.violation_at(element, cause);
                }
            }
            (Some(SCHEMA_INSTANCE), _) if name.ends_with("chemaLocation") => {}
            (Some(_), _) if rule.takes_other_attributes => {}
            (Some(namespace), _) => {
                let cause =
                    format_args!("{name} of the namespace {namespace} is no attribute of {tag}");
                findings.violation_at(element, cause);
            }
        }
    }
}

/// White space may stand between children, but not in an element that can have none.
fn check_text(element: Node, rule: &Rule, findings: &mut Check) {
    let tag = element.tag_name().name();
    let texts = element
        .children()
        .filter(|node| node.is_text() && !rule.takes_text);
    for text in texts.filter_map(|node| node.text()) {
        let words = text.trim_matches(XML_SPACE);
        if !words.is_empty() {
            let cause = format_args!("{tag} holds the text `{}`; expected none", excerpt(words));
            findings.violation_at(element, cause);
        } else if rule.children.is_empty() {
            findings.violation_at(
                element,
                format_args!("{tag} holds white space; expected <{tag} …/>"),
            );
        }
    }
}

/// One place in an element's sequence of children.
struct Place {
    /// The tags that may stand there, with `|` between.
    tags: &'static str,
    is_required: bool,
    may_repeat: bool,
}

impl Place {
    fn new(written: &'static str) -> Self {
        Self {
            tags: written.trim_end_matches(['?', '*', '+']),
            is_required: !written.ends_with(['?', '*']),
            may_repeat: written.ends_with(['*', '+']),
        }
    }

    fn takes(&self, child: Node) -> bool {
        self.tags == "ANY"
            || self
                .tags
                .split('|')
                .any(|tag| Some(tag) == plain_tag(child))
    }
}

/// Gives the children that the standard defines, which are to be checked in their turn.
fn check_children<'a, 'b>(
    element: Node<'a, 'b>,
    rule: &Rule,
    findings: &mut Check,
) -> Vec<Node<'a, 'b>> {
    let parent = element.tag_name().name();
    let places: Vec<_> = rule.children.split_whitespace().map(Place::new).collect();
    let mut defined = Vec::new();
    let mut next = 0;
    for child in element.children().filter(Node::is_element) {
        let tag = child.tag_name().name();
        if let Some(index) = (next..places.len()).find(|&index| places[index].takes(child)) {
            next = index + usize::from(!places[index].may_repeat);
            defined.extend((places[index].tags != "ANY").then_some(child));
        } else if places.iter().any(|place| place.takes(child)) {
            let cause = format_args!("{tag} is one too many in {parent}, or is out of order");
            findings.violation_at(child, cause);
        } else {
            findings.violation_at(child, format_args!("{tag} is no element of {parent}"));
        }
    }
    for place in places.iter().filter(|place| place.is_required) {
        if element
            .children()
            .any(|child| child.is_element() && place.takes(child))
        {
            continue;
        }
        let wanted = place.tags.replace('|', " or ");
        if element.first_element_child().is_none() {
            findings.violation_at(
                element,
                format_args!("{parent} is empty; expected {wanted}"),
            );
        } else {
            findings.violation_at(element, format_args!("{parent} has no {wanted} element"));
        }
    }
    defined
}
