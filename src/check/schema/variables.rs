//! Each variable's type, role and start value.

use std::collections::HashMap;

use super::scalar::Scalar;
use crate::check::report::Check;
use crate::fmu::layout::Base;
use crate::import::description::{base_of, parse_value};

type Verdict = Result<(), String>;

pub fn check(scalars: &[Scalar], check: &mut Check) {
    let mut aliases = HashMap::new();
    for scalar in scalars {
        let verdicts = [
            check_type(scalar),
            check_role(scalar),
            check_start(scalar),
            check_reference(scalar, &mut aliases),
        ];
        for cause in verdicts.into_iter().filter_map(Result::err) {
            check.violation_at(scalar.node, format_args!("{} {cause}", scalar.name));
        }
    }
    for extra in scalars
        .iter()
        .filter(|scalar| scalar.causality == "independent")
        .skip(1)
    {
        check.violation_at(
            extra.node,
            format_args!("{} is a second independent variable", extra.name),
        );
    }
}

fn check_type(scalar: &Scalar) -> Verdict {
    let typed = scalar
        .typed
        .ok_or("has no Real, Integer, Boolean, String or Enumeration element")?;
    let tag = typed.tag_name().name();
    match (typed.attribute("declaredType"), scalar.declared) {
        (Some(name), None) => Err(format!(
            "has the declaredType `{name}`, which is not defined"
        )),
        (Some(name), Some(declared)) if !declared.has_tag_name(tag) => {
            Err(format!("has the declaredType `{name}`, which is no {tag}"))
        }
        (None, _) if tag == "Enumeration" => {
            Err("is an Enumeration with no declaredType".to_owned())
        }
        _ if scalar.variability == "continuous" && tag != "Real" => Err(format!(
            "is a continuous {tag}; only a Real can be continuous"
        )),
        _ => Ok(()),
    }
}

fn check_role(scalar: &Scalar) -> Verdict {
    let role = format!(
        "causality {} with variability {}",
        scalar.causality, scalar.variability
    );
    let allowed = scalar
        .allowed_initials()
        .ok_or_else(|| format!("has {role}, which the standard does not allow"))?;
    match scalar.node.attribute("initial") {
        Some(initial) if !allowed.contains(&initial) => Err(format!(
            "has initial {initial}, which {role} does not allow"
        )),
        _ => Ok(()),
    }
}

fn check_start(scalar: &Scalar) -> Verdict {
    let Some((typed, base)) = scalar
        .typed
        .and_then(|typed| Some((typed, base_of(typed)?)))
    else {
        return Ok(());
    };
    for (name, text) in ["start", "min", "max"].map(|name| (name, scalar.attribute(name))) {
        if let Some(text) = text.filter(|text| parse_value(base, text).is_none()) {
            return Err(format!("has the {name} `{text}`, which is no {base:?}"));
        }
    }
    let required =
        scalar.causality == "input" || matches!(scalar.initial(), Some("exact" | "approx"));
    let forbidden = scalar.causality == "independent" || scalar.initial() == Some("calculated");
    match typed.attribute("start") {
        None if required => return Err("has no start value, but needs one".to_owned()),
        Some(_) if forbidden && !required => {
            return Err("has a start value, but is calculated or independent".to_owned());
        }
        _ => {}
    }

    let number = |name| {
        scalar
            .attribute(name)?
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|_| base != Base::String)
    };
    let is_item = |start: f64| {
        let mut items = scalar
            .declared
            .iter()
            .flat_map(|declared| declared.children());
        items
            .any(|item| item.attribute("value").and_then(|value| value.parse().ok()) == Some(start))
    };
    match (number("min"), number("start"), number("max")) {
        (Some(min), _, Some(max)) if min > max => {
            Err(format!("has the min {min} above its max {max}"))
        }
        (Some(min), Some(start), _) if start < min => {
            Err(format!("has the start {start} below its min {min}"))
        }
        (_, Some(start), Some(max)) if start > max => {
            Err(format!("has the start {start} above its max {max}"))
        }
        (_, Some(start), _)
            if typed.has_tag_name("Enumeration")
                && scalar.declared.is_some()
                && !is_item(start) =>
        {
            Err(format!(
                "has the start {start}, which is no item of its type"
            ))
        }
        _ => Ok(()),
    }
}

/// Variables may share a value reference if they agree, and only one of them can be set.
fn check_reference<'s, 'a, 'b>(
    scalar: &'s Scalar<'a, 'b>,
    aliases: &mut HashMap<(u8, u32), &'s Scalar<'a, 'b>>,
) -> Verdict {
    let reference = scalar
        .node
        .attribute("valueReference")
        .and_then(|text| text.trim().parse().ok());
    let reference = reference.ok_or("has no valueReference of 32 bits without a sign")?;
    let Some(base) = scalar.typed.and_then(base_of) else {
        return Ok(());
    };
    let start = |scalar: &Scalar| parse_value(base, scalar.attribute("start")?);
    // An alias set is known by its member with a start value, or else by its first.
    let Some(other) = aliases.get_mut(&(base as u8, reference)) else {
        aliases.insert((base as u8, reference), scalar);
        return Ok(());
    };
    let name = other.name;
    let starts = (start(scalar), start(other));
    let constants = [scalar, other].map(|alias| alias.variability == "constant");
    let same_unit = scalar.attribute("unit") == other.attribute("unit");
    if starts.0.is_some() {
        *other = scalar;
    }
    let conflict = match (constants, starts) {
        ([true, false] | [false, true], _) => "only one of them is constant",
        ([true, true], (one, two)) if one != two => "their constant values differ",
        ([false, false], (Some(_), Some(_))) => "both have a start value",
        _ if !same_unit => "their units differ",
        _ => return Ok(()),
    };
    Err(format!(
        "shares the valueReference {reference} with {name}, and {conflict}"
    ))
}
