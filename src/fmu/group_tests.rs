//! Nested groups under names that are known only at run time, as a config would give them.

use std::sync::Arc;

use super::Result;
use super::group::Prefix;
use super::layout::{Layout, Sizes};
use super::values::{Value, Values};
use super::variable::{input, output, parameter, variables};

variables! {
    fn shared;
    /// An input of which there is one for all members.
    RAIN: f64 = input(1, "rain", 20.0);
}

variables! {
    fn member;
    /// The time until a sample is shown.
    LATENCY: f64 = parameter(10, "latency", 0.0);
}

variables! {
    fn target;
    /// The range of {}.
    RANGE: f64 = output(20, "range", 0.0);
}

const CLOSEST: Prefix = Prefix::new("closest", 0, "the closest object");
const LEAD: Prefix = Prefix::new("lead", 5, "the lead");

fn values_of(members: &[Prefix]) -> Result<Values> {
    let sensor = [member(), CLOSEST.repeat(target()), LEAD.repeat(target())].concat();
    let mut declarations = shared();
    declarations.extend(
        members
            .iter()
            .flat_map(|prefix| prefix.repeat(sensor.clone())),
    );
    Ok(Values::new(Arc::new(Layout::new(
        "rig",
        declarations,
        Sizes::DEFAULT,
    )?)))
}

#[test]
fn each_copy_has_its_own_names_numbers_and_values() {
    let names: Vec<String> = "front cam".split(' ').map(str::to_owned).collect();
    let members: Vec<_> = (names.iter().zip([100, 200]))
        .map(|(name, shift)| Prefix::new(name, shift, name))
        .collect();
    let mut values = values_of(&members).unwrap();
    for (&member, latency) in members.iter().zip([1.0, 2.0]) {
        values.under(member, |values| {
            values.set(LATENCY, latency);
            values.under(LEAD, |values| {
                values.set(RANGE, values.get(RAIN) + values.get(LATENCY))
            });
        });
    }
    for (name, number, value) in [
        ("front.latency", 110, 1.0),
        ("front.closest.range", 120, 0.0),
        ("front.lead.range", 125, 21.0),
        ("cam.latency", 210, 2.0),
        ("cam.lead.range", 225, 22.0),
    ] {
        let (column, _) = values.layout().find(name).unwrap();
        assert_eq!(column.declaration.number, number);
        assert_eq!(values.value(column, 0), Value::Real(value), "{name}");
    }
    let (column, _) = values.layout().find("cam.lead.range").unwrap();
    assert_eq!(
        column.declaration.description,
        "The range of the lead (cam)"
    );
    values.under(members[1], |values| {
        assert_eq!(values.full_name(LATENCY), "cam.latency");
        assert_eq!(values.full_name(RAIN), "rain");
    });
}

#[test]
fn copies_whose_numbers_overlap_are_refused() {
    let members = [Prefix::new("front", 100, ""), Prefix::new("cam", 105, "")];
    let error = values_of(&members).unwrap_err().to_string();
    assert_eq!(
        error,
        "cam.closest.range has the number 125, as front.lead.range has"
    );
}
