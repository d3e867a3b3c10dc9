//! The trials that keep to the standard, so that any failure is the FMU's.

use super::bench::{Baseline, Bench, Results, is_close};
use crate::check::report::Check;
use crate::fmu::layout::Base;
use crate::fmu::v2::c_types::Status;
use crate::import::description::{Description, Variable};
use crate::import::instance::{CallError, Called, Instance};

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

    let mut instance = bench.instantiate()?;
    instance.set_debug_logging(false)?;
    instance.initialise(bench.start)?;
    let baseline = first_run(bench, &mut instance, check)?;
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

/// A model may have limits on its inputs that its description does not state, so where the made-up
/// ones fail, their start values are tried.
fn first_run(bench: &Bench, instance: &mut Instance, check: &mut Check) -> Called<Baseline> {
    let (mut results, mut ending) = run_while_it_steps(bench, instance, 1);
    let mut pattern = 1;
    let is_refusal = |error: &CallError| [Status::DISCARD, Status::ERROR].contains(&error.status);
    if let Some(error) = ending.clone().filter(is_refusal) {
        instance.reset().map_err(|_| error.clone())?;
        instance.initialise(bench.start)?;
        let plain = run_while_it_steps(bench, instance, 0);
        if plain.0.len() > results.len() {
            check.advice(format_args!(
                "the inputs stay at their start values, because others within bounds fail: {error}"
            ));
            (pattern, (results, ending)) = (0, plain);
        }
    }
    match ending {
        // That is how the standard lets an FMU end the simulation.
        Some(error) if error.status == Status::DISCARD => {
            let time = bench.time(results.len() as u64);
            check.advice(format_args!("the checks end at {time:.6} s: {error}"));
        }
        Some(error) => return Err(error),
        None => {}
    }
    Ok(Baseline { pattern, results })
}

fn run_while_it_steps(
    bench: &Bench,
    instance: &mut Instance,
    pattern: u64,
) -> (Results, Option<CallError>) {
    let mut results = Vec::new();
    let ending = (0..bench.steps).try_for_each(|index| {
        results.extend(bench.run_with(instance, pattern, index..index + 1)?);
        Ok(())
    });
    (results, ending.err())
}

/// Each variable is read where the standard allows it, and each parameter is set.
pub fn start_values(bench: &Bench, check: &mut Check) -> Called {
    let variables = &bench.fmu.description.variables;
    let mut compare = |instance: &mut Instance, variable: &Variable| -> Called {
        let found = instance
            .get(variable)
            .map_err(|error| error.about(variable))?;
        let found = found.to_string();
        let start = variable.start.as_ref().map(ToString::to_string);
        // The description's decimals may be rounded.
        let agrees = |start: &String| {
            found == *start || (variable.base == Base::Real && is_close(&found, start))
        };
        if let Some(start) = start.filter(|start| !agrees(start)) {
            check.violation(format_args!(
                "{} has the start value {start} in the XML, but {found} in the binary",
                variable.name
            ));
        }
        Ok(())
    };
    let exact = |causality: &'static str| {
        variables
            .iter()
            .filter(move |variable| variable.causality == causality && variable.initial == "exact")
    };

    let mut instance = bench.instantiate()?;
    instance.enter_initialisation(bench.start)?;
    exact("output").try_for_each(|variable| compare(&mut instance, variable))?;
    instance.exit_initialisation()?;
    for variable in variables {
        if ["parameter", "input"].contains(&variable.causality.as_str())
            || variable.variability == "constant"
        {
            compare(&mut instance, variable)?;
        } else {
            instance
                .get(variable)
                .map_err(|error| error.about(variable))?;
        }
    }
    drop(instance);

    let mut instance = bench.instantiate()?;
    instance.enter_initialisation(bench.start)?;
    // Of the local variables, an FMU need show only its states this early.
    let _ = exact("local").try_for_each(|variable| compare(&mut instance, variable));
    drop(instance);
    bench.with_parameters(1.0).map(drop)
}

pub fn repeatable(bench: &Bench, check: &mut Check) -> Called {
    bench.compare(
        &mut bench.initialised(bench.start)?,
        0..bench.steps,
        "in a second run",
        check,
    )
}

pub fn reset(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..bench.steps / 2)?;
    instance.reset()?;
    instance.initialise(bench.start)?;
    bench.compare(&mut instance, 0..bench.steps, "after fmi2Reset", check)
}

pub fn rollback(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..bench.steps / 2)?;
    let state = instance.save()?;
    bench.compare(
        &mut instance,
        bench.steps / 2..bench.steps,
        "after fmi2GetFMUstate",
        check,
    )?;
    // A state must survive being restored.
    for _ in 0..2 {
        if !check.failed() {
            instance.restore(&state)?;
            bench.compare(
                &mut instance,
                bench.steps / 2..bench.steps,
                "after a rollback with fmi2SetFMUstate",
                check,
            )?;
        }
    }
    instance.free(state)
}

pub fn serialise(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..bench.steps / 2)?;
    let state = instance.save()?;
    let bytes = instance.serialise(&state)?;
    instance.free(state)?;
    bench.run(&mut instance, bench.steps / 2..bench.steps)?;

    let mut resume = |instance: &mut Instance, situation: &str| {
        let state = instance.deserialise(&bytes)?;
        instance.restore(&state)?;
        instance.free(state)?;
        bench
            .compare(instance, bench.steps / 2..bench.steps, situation, check)
            .map(|()| check.failed())
    };
    if !resume(&mut instance, "after restoring a serialised state")?
        && !allows_one_instance(&bench.fmu.description)
    {
        resume(
            &mut bench.initialised(bench.start)?,
            "after restoring a serialised state in another instance",
        )?;
    }
    Ok(())
}

/// A second instance joins late, has other parameters and inputs, and leaves early. A third follows the first.
pub fn instances(bench: &Bench, check: &mut Check) -> Called {
    let situation = "beside another instance";
    let mut first = bench.initialised(bench.start)?;
    let lead = (bench.steps / 2).min(2);
    bench.run(&mut first, 0..lead)?;
    let mut second = (bench.with_parameters(1.01)).or_else(|_| bench.initialised(bench.start))?;
    for index in lead..bench.steps / 2 {
        // It is the first that is judged, so the second may refuse its inputs.
        let _ = bench.run_with(
            &mut second,
            2 * bench.baseline.pattern,
            index - lead..index - lead + 1,
        );
        bench.compare(&mut first, index..index + 1, situation, check)?;
        if check.failed() {
            return Ok(());
        }
    }
    drop(second);
    bench.compare(&mut first, bench.steps / 2..bench.steps, situation, check)?;
    drop(first);
    bench.compare(
        &mut bench.initialised(bench.start)?,
        0..bench.steps,
        "after another instance was freed",
        check,
    )
}

pub fn variable_steps(bench: &Bench, _: &mut Check) -> Called {
    run_steps(bench, bench.start, [1.0, 0.5, 2.0, 0.1, 1.7, 0.25])
}

pub fn start_time(bench: &Bench, _: &mut Check) -> Called {
    run_steps(bench, bench.time(bench.steps.div_ceil(2)), [1.0; 6])
}

fn run_steps(bench: &Bench, mut time: f64, factors: [f64; 6]) -> Called {
    let mut instance = bench.initialised(time)?;
    for (index, factor) in (0..).zip(factors) {
        let step = factor * bench.step;
        if time + step > bench.time(bench.steps) {
            break;
        }
        bench.advance(&mut instance, bench.baseline.pattern, index, time, step)?;
        time += step;
    }
    instance.terminate()
}

pub fn allows_one_instance(fmu: &Description) -> bool {
    fmu.claims("canBeInstantiatedOnlyOncePerProcess")
}
