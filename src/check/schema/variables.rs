//! Each variable's type, role, size and start value.

use std::collections::HashMap;

use roxmltree::Node;

use super::declared::{Declared, Variables};
use crate::check::report::Check;
use crate::fmu::layout::Base;
use crate::fmu::version::Version;
use crate::import::description::{DataType, items_of};

type Verdict<T = ()> = Result<T, String>;
/// The variable that stands for each value reference. In FMI 2.0, each type has references of its own.
type Owners<'s, 'a, 'b> = HashMap<(Option<DataType>, u32), &'s Declared<'a, 'b>>;

pub fn check(root: Node, variables: &Variables, check: &mut Check) {
    let mut owners = HashMap::new();
    for variable in &variables.all {
        let verdicts = [
            check_type(variable),
            check_role(variable),
            check_start(variable),
            check_size(variable, variables),
            check_derivative(variable, variables),
            check_reference(variable, variables.version, &mut owners),
        ];
        for cause in verdicts.into_iter().filter_map(Result::err) {
            check.violation_at(variable.node, format_args!("{} {cause}", variable.name));
        }
    }
    let mut independent = (variables.all.iter()).filter(|it| it.causality == "independent");
    if independent.next().is_none() && variables.version == Version::V3 {
        check.violation_at(
            root,
            "no variable has the causality independent; expected one, such as time",
        );
    }
    for extra in independent {
        check.violation_at(
            extra.node,
            format_args!("{} is a second independent variable", extra.name),
        );
    }
}

fn check_type(variable: &Declared) -> Verdict {
    let typed = variable.typed.ok_or("has none of the standard's types")?;
    let tag = typed.tag_name().name();
    let is_alike = |definition: Node| definition.tag_name().name().trim_end_matches("Type") == tag;
    match (typed.attribute("declaredType"), variable.definition) {
        (Some(name), None) => Err(format!(
            "has the declaredType `{name}`, which is not defined"
        )),
        (Some(name), Some(definition)) if !is_alike(definition) => {
            Err(format!("has the declaredType `{name}`, which is no {tag}"))
        }
        (None, _) if tag == "Enumeration" => {
            Err("is an Enumeration with no declaredType".to_owned())
        }
        _ if variable.variability == "continuous" && !variable.is_float() => Err(format!(
            "is a continuous {tag}; only a Real, a Float32 or a Float64 can be continuous"
        )),
        _ => Ok(()),
    }
}

fn check_role(variable: &Declared) -> Verdict {
    let role = format!(
        "causality {} with variability {}",
        variable.causality, variable.variability
    );
    let allowed = variable
        .allowed_initials()
        .ok_or_else(|| format!("has {role}, which the standard does not allow"))?;
    match variable.node.attribute("initial") {
        Some(initial) if !allowed.contains(&initial) => Err(format!(
            "has initial {initial}, which {role} does not allow"
        )),
        _ => Ok(()),
    }
}

fn check_start(variable: &Declared) -> Verdict {
    let Some((typed, data_type)) = variable.typed.zip(variable.data_type) else {
        return Ok(());
    };
    let tag = typed.tag_name().name();
    let number = |name: &str, text: &str| match data_type.parse(text) {
        Some(value) => Ok(value.number().filter(|_| data_type.base() != Base::Boolean)),
        None => Err(format!("has the {name} `{text}`, which is no {tag}")),
    };
    let bound = |name| {
        variable
            .attribute(name)
            .map_or(Ok(None), |text| number(name, text))
    };
    let (min, max) = (bound("min")?, bound("max")?);
    if let Some((min, max)) = min.zip(max).filter(|(min, max)| min > max) {
        return Err(format!("has the min {min} above its max {max}"));
    }

    let starts = variable.starts();
    let required =
        variable.causality == "input" || matches!(variable.initial(), Some("exact" | "approx"));
    let forbidden = variable.causality == "independent" || variable.initial() == Some("calculated");
    if starts.is_empty() && required {
        return Err("has no start value, but needs one".to_owned());
    }
    if !starts.is_empty() && forbidden && !required {
        return Err("has a start value, but is calculated or independent".to_owned());
    }

    let items = variable
        .definition
        .filter(|_| tag == "Enumeration")
        .map(items_of);
    for text in starts {
        let Some(start) = number("start", text)? else {
            continue;
        };
        if let Some(min) = min.filter(|&min| start < min) {
            return Err(format!("has the start {start} below its min {min}"));
        }
        if let Some(max) = max.filter(|&max| start > max) {
            return Err(format!("has the start {start} above its max {max}"));
        }
        let is_item = |item: &(String, i64)| item.1 as f64 == start;
        if items
            .as_ref()
            .is_some_and(|items| !items.iter().any(is_item))
        {
            return Err(format!(
                "has the start {start}, which is no item of its type"
            ));
        }
    }
    Ok(())
}

/// An array's dimensions, and the number of its start values.
fn check_size(variable: &Declared, variables: &Variables) -> Verdict {
    let mut elements: u64 = 1;
    for dimension in variable.children("Dimension") {
        if variable.causality == "structuralParameter" {
            return Err("is a structural parameter, and can have no Dimension".to_owned());
        }
        elements = elements.saturating_mul(size_of(dimension, variables)?);
    }
    match variable.starts().len() as u64 {
        0 | 1 => Ok(()),
        count if count == elements => Ok(()),
        count if elements == 1 => Err(format!("has {count} start values; expected 1")),
        count => Err(format!(
            "has {count} start values; expected 1 or {elements}"
        )),
    }
}

fn size_of(dimension: Node, variables: &Variables) -> Verdict<u64> {
    let size = match ["start", "valueReference"].map(|name| dimension.attribute(name)) {
        [Some(size), None] => Some(size),
        [None, Some(key)] => {
            let place = variables.place(key);
            let place =
                place.ok_or_else(|| format!("has a Dimension with {}", variables.no_such(key)))?;
            let source = &variables.all[place];
            let is_settled =
                source.causality == "structuralParameter" || source.variability == "constant";
            if !is_settled || source.data_type != Some(DataType::UInt64) {
                return Err(format!(
                    "is sized by {}; expected a UInt64 that is a structural parameter or a constant",
                    source.name
                ));
            }
            source.starts().first().copied()
        }
        _ => {
            return Err(
                "has a Dimension with both or neither of start and valueReference".to_owned(),
            );
        }
    };
    let size = size
        .and_then(|size| size.trim().parse().ok())
        .filter(|&size| size > 0);
    size.ok_or_else(|| "has a Dimension whose size at the start is not above 0".to_owned())
}

fn check_derivative(variable: &Declared, variables: &Variables) -> Verdict {
    let Some(key) = variable
        .typed
        .and_then(|typed| typed.attribute("derivative"))
    else {
        return Ok(());
    };
    match variables.place(key).map(|place| &variables.all[place]) {
        None => Err(format!("is the derivative of {}", variables.no_such(key))),
        Some(state) if !state.is_float() => Err(format!(
            "is the derivative of {}, which is no floating-point variable",
            state.name
        )),
        Some(_) => Ok(()),
    }
}

/// In FMI 2.0, variables may share a value reference if they agree, and only one of them can be set.
fn check_reference<'s, 'a, 'b>(
    variable: &'s Declared<'a, 'b>,
    version: Version,
    owners: &mut Owners<'s, 'a, 'b>,
) -> Verdict {
    let reference =
        (variable.reference()).ok_or("has no valueReference of 32 bits without a sign")?;
    let Some(data_type) = variable.data_type else {
        return Ok(());
    };
    let start = |variable: &Declared| data_type.parse(variable.starts().first()?);
    let key = ((version == Version::V2).then_some(data_type), reference);
    // An alias set is known by its member with a start value, or else by its first.
    let Some(other) = owners.get_mut(&key) else {
        owners.insert(key, variable);
        return Ok(());
    };
    let name = other.name;
    let starts = (start(variable), start(other));
    let constants = [variable, other].map(|alias| alias.variability == "constant");
    let same_unit = variable.attribute("unit") == other.attribute("unit");
    if starts.0.is_some() {
        *other = variable;
    }
    let conflict = match (constants, starts) {
        _ if version == Version::V3 => "FMI 3.0 wants each to have its own, or an Alias element",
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
