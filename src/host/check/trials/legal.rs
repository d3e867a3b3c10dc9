//! The trials that keep to the standard, so that any failure is the FMU's.

use super::bench::{Baseline, Bench, STEPS, is_close};
use super::is_single;
use crate::fmi2::c_types::Status;
use crate::fmi2::layout::Base;
use crate::host::check::report::Check;
use crate::host::description::Variable;
use crate::host::instance::{Called, Instance};

const HALF: u64 = STEPS / 2;

pub fn life_cycle(bench: &Bench, check: &mut Check) -> Called {
    let (version, types) = bench.fmu.version_and_types();
    if version != "2.0" {
        check.violation(format_args!(
            "fmi2GetVersion returns `{version}`; expected 2.0"
        ));
    }
    if types != "default" {
        check.violation(format_args!(
            "fmi2GetTypesPlatform returns `{types}`; expected default"
        ));
    }

    let mut instance = bench.initialised(bench.start)?;
    let baseline = match bench.run_with(&mut instance, 1, 0..STEPS) {
        Ok(results) => Baseline {
            pattern: 1,
            results,
        },
        // A model may have limits on its inputs that its description does not state.
        Err(error) if [Status::DISCARD, Status::ERROR].contains(&error.status) => {
            instance.reset().map_err(|_| error.clone())?;
            instance.initialise(bench.start)?;
            let results = bench.run_with(&mut instance, 0, 0..STEPS)?;
            check.advice(format_args!(
                "the inputs stay at their start values, because others within bounds fail: {error}"
            ));
            Baseline {
                pattern: 0,
                results,
            }
        }
        Err(error) => return Err(error),
    };
    let observed = baseline
        .results
        .iter()
        .flat_map(|values| bench.observed.iter().zip(values));
    if let Some((variable, value)) = observed.into_iter().find(|(variable, value)| {
        variable.base == Base::Real && !value.parse().is_ok_and(f64::is_finite)
    }) {
        check.advice(format_args!("{} becomes {value}", variable.name));
    }
    if let Err(error) = bench.keep(&baseline) {
        check.violation(format_args!(
            "the results cannot be kept for the other checks: {error}"
        ));
    }
    instance.terminate()
}

/// Outputs are read in initialisation mode, and the rest after it, as the standard allows.
pub fn start_values(bench: &Bench, check: &mut Check) -> Called {
    let mut compare = |instance: &mut Instance, wanted: &dyn Fn(&Variable) -> bool| -> Called {
        for variable in bench
            .fmu
            .description
            .variables
            .iter()
            .filter(|variable| wanted(variable))
        {
            let Some(start) = variable.start.as_ref().map(ToString::to_string) else {
                continue;
            };
            let found = instance.get(variable)?.to_string();
            // The description's decimals may be rounded.
            if found != start && !(variable.base == Base::Real && is_close(&found, &start)) {
                check.violation(format_args!(
                    "{} has the start value {start} in the XML, but {found} in the binary",
                    variable.name
                ));
            }
        }
        Ok(())
    };
    let mut instance = bench.instantiate()?;
    instance.enter_initialisation(bench.start)?;
    compare(&mut instance, &|variable| {
        variable.causality == "output" && variable.initial == "exact"
    })?;
    instance.exit_initialisation()?;
    compare(&mut instance, &|variable| {
        ["parameter", "input"].contains(&variable.causality.as_str())
            || variable.variability == "constant"
    })
}

pub fn repeatable(bench: &Bench, check: &mut Check) -> Called {
    bench.compare(
        &mut bench.initialised(bench.start)?,
        0..STEPS,
        "in a second run",
        check,
    )
}

pub fn reset(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..HALF)?;
    instance.reset()?;
    instance.initialise(bench.start)?;
    bench.compare(&mut instance, 0..STEPS, "after fmi2Reset", check)
}

pub fn rollback(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..HALF)?;
    let state = instance.save()?;
    bench.compare(&mut instance, HALF..STEPS, "after fmi2GetFMUstate", check)?;
    // A state must survive being restored.
    for _ in 0..2 {
        if !check.failed() {
            instance.restore(&state)?;
            bench.compare(
                &mut instance,
                HALF..STEPS,
                "after a rollback with fmi2SetFMUstate",
                check,
            )?;
        }
    }
    instance.free(state)
}

pub fn serialise(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..HALF)?;
    let state = instance.save()?;
    let bytes = instance.serialise(&state)?;
    instance.free(state)?;
    bench.run(&mut instance, HALF..STEPS)?;

    let mut resume = |instance: &mut Instance, situation: &str| {
        let state = instance.deserialise(&bytes)?;
        instance.restore(&state)?;
        instance.free(state)?;
        bench
            .compare(instance, HALF..STEPS, situation, check)
            .map(|()| check.failed())
    };
    if !resume(&mut instance, "after restoring a serialised state")?
        && !is_single(&bench.fmu.description)
    {
        resume(
            &mut bench.initialised(bench.start)?,
            "after restoring a serialised state in another instance",
        )?;
    }
    Ok(())
}

/// A second instance joins late, takes other inputs, and leaves early. A third follows the first.
pub fn instances(bench: &Bench, check: &mut Check) -> Called {
    let situation = "beside another instance";
    let mut first = bench.initialised(bench.start)?;
    bench.run(&mut first, 0..2)?;
    let mut second = bench.initialised(bench.start)?;
    for index in 2..HALF {
        // It is the first that is judged, so the second may refuse its inputs.
        let _ = bench.run_with(
            &mut second,
            2 * bench.baseline.pattern,
            index - 2..index - 1,
        );
        bench.compare(&mut first, index..index + 1, situation, check)?;
        if check.failed() {
            return Ok(());
        }
    }
    drop(second);
    bench.compare(&mut first, HALF..STEPS, situation, check)?;
    drop(first);
    bench.compare(
        &mut bench.initialised(bench.start)?,
        0..STEPS,
        "after another instance was freed",
        check,
    )
}

pub fn variable_steps(bench: &Bench, _: &mut Check) -> Called {
    run_steps(bench, bench.start, [1.0, 0.5, 2.0, 0.1, 1.7, 0.25])
}

pub fn start_time(bench: &Bench, _: &mut Check) -> Called {
    run_steps(bench, bench.start + 100.0 * bench.step, [1.0; 6])
}

fn run_steps(bench: &Bench, mut time: f64, factors: [f64; 6]) -> Called {
    let mut instance = bench.initialised(time)?;
    for (index, factor) in (0..).zip(factors) {
        let step = factor * bench.step;
        bench.advance(&mut instance, bench.baseline.pattern, index, time, step)?;
        time += step;
    }
    instance.terminate()
}
