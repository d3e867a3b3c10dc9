//! The trials that break the standard. An FMU need not refuse them, but a good one does.

use super::bench::Bench;
use crate::check::report::Check;
use crate::fmu::layout::Base;
use crate::import::description::{DataType, Description, Reference, Variable};
use crate::import::instance::{Called, Instance};

pub fn wrong_guid(bench: &Bench, check: &mut Check) -> Called {
    let guid = "{00000000-0000-0000-0000-00000000bad0}";
    expect_refusal(
        Instance::with_guid(bench.fmu, "check", guid),
        &format!(
            "{} with a wrong {}",
            bench.term("fmi2Instantiate"),
            bench.term("GUID")
        ),
        check,
    )
}

pub fn early_step(bench: &Bench, check: &mut Check) -> Called {
    let outcome = bench.instantiate()?.step(bench.start, bench.step);
    expect_refusal(
        outcome,
        &format!("{} before initialisation", bench.term("fmi2DoStep")),
        check,
    )
}

pub fn wrong_reference(bench: &Bench, check: &mut Check) -> Called {
    let is_used = |reference: &u32| {
        bench
            .fmu
            .description
            .variables
            .iter()
            .any(|variable| variable.reference.number == *reference)
    };
    let unused = (4_000_000_000..)
        .find(|reference| !is_used(reference))
        .unwrap_or_default();
    let reference = Reference {
        version: bench.fmu.description.version,
        data_type: DataType::Float64,
        number: unused,
        element: 0,
        length: 1,
    };
    let outcome = bench.initialised(bench.start)?.get_by(reference);
    let call = format!(
        "{} with an unknown value reference",
        bench.term("fmi2GetReal")
    );
    expect_refusal(outcome, &call, check)
}

/// An element of an array of FMI 3.0.
pub fn an_array(fmu: &Description) -> Option<&Variable> {
    (fmu.variables.iter())
        .find(|variable| variable.reference.length > 1 && variable.base != Base::String)
}

/// Asks for one value too many, so that an FMU which does not count them still writes within the buffer.
pub fn wrong_length(bench: &Bench, check: &mut Check) -> Called {
    let Some(element) = an_array(&bench.fmu.description) else {
        return Ok(());
    };
    let mut reference = element.reference;
    reference.length += 1;
    let outcome = bench.initialised(bench.start)?.get_array(reference);
    let call = format!("getting the array of {} with a wrong nValues", element.name);
    expect_refusal(outcome, &call, check)
}

pub fn fixed_parameter(bench: &Bench, check: &mut Check) -> Called {
    let mut fixed = (bench.fmu.description.variables.iter())
        .filter(|variable| variable.causality == "parameter" && variable.variability == "fixed");
    let Some((parameter, start)) =
        fixed.find_map(|variable| Some((variable, variable.start.as_ref()?)))
    else {
        check.skip("it has no fixed parameter");
        return Ok(());
    };
    let outcome = bench
        .initialised(bench.start)?
        .set(parameter.reference, start);
    expect_refusal(
        outcome,
        &format!(
            "setting the fixed parameter {} after initialisation",
            parameter.name
        ),
        check,
    )
}

fn expect_refusal<T>(outcome: Called<T>, call: &str, check: &mut Check) -> Called {
    if outcome.is_ok() {
        check.advice(format_args!("{call} is not refused"));
    }
    Ok(())
}
