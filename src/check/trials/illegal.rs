//! The trials that break the standard. An FMU need not refuse them, but a good one does.

use super::bench::Bench;
use crate::check::report::Check;
use crate::import::instance::{Called, Instance};

pub fn wrong_guid(bench: &Bench, check: &mut Check) -> Called {
    let guid = "{00000000-0000-0000-0000-00000000bad0}";
    expect_refusal(
        Instance::with_guid(bench.fmu, "check", guid),
        "fmi2Instantiate with a wrong GUID",
        check,
    )
}

pub fn early_step(bench: &Bench, check: &mut Check) -> Called {
    let outcome = bench.instantiate()?.step(bench.start, bench.step);
    expect_refusal(outcome, "fmi2DoStep before initialisation", check)
}

pub fn wrong_reference(bench: &Bench, check: &mut Check) -> Called {
    let is_used = |reference: &u32| {
        bench
            .fmu
            .description
            .variables
            .iter()
            .any(|variable| variable.reference == *reference)
    };
    let unused = (4_000_000_000..)
        .find(|reference| !is_used(reference))
        .unwrap_or_default();
    let outcome = bench
        .initialised(bench.start)?
        .get_reals(&[unused], &mut [0.0]);
    expect_refusal(
        outcome,
        "fmi2GetReal with an unknown value reference",
        check,
    )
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
