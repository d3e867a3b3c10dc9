//! The trials that keep to the standard, so that any failure is the FMU's.

use super::bench::{Baseline, Bench, Results, get_all, is_close, is_same_array};
use crate::check::report::Check;
use crate::fmu::layout::Base;
use crate::fmu::status::Status;
use crate::fmu::version::Version;
use crate::import::description::{Description, Variable};
use crate::import::instance::{CallError, Called, Instance};

pub fn life_cycle(bench: &Bench, check: &mut Check) -> Called {
    let expected = bench.fmu.description.version;
    let version = bench.fmu.version();
    // A later release of FMI 3 adds to the number, and keeps the functions.
    if version != expected.to_string() && !(expected == Version::V3 && version.starts_with("3.")) {
        let function = bench.term("fmi2GetVersion");
        check.violation(format_args!(
            "{function} returns `{version}`; expected {expected}"
        ));
    }
    let types = (expected == Version::V2).then(|| bench.fmu.types_platform());
    if let Some(types) = types.filter(|types| types != "default") {
        check.violation(format_args!(
            "fmi2GetTypesPlatform returns `{types}`; expected default"
        ));
    }

    let mut instance = bench.instantiate()?;
    instance.set_debug_logging(false)?;
    bench.initialise(&mut instance, bench.start)?;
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
    if let Some(error) = ending.clone().filter(CallError::is_refusal) {
        instance.reset().map_err(|_| error.clone())?;
        bench.initialise(instance, bench.start)?;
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
    let mut read =
        |instance: &mut Instance, wanted: &dyn Fn(&Variable) -> bool, compares: bool| -> Called {
            let chosen: Vec<_> = variables
                .iter()
                .filter(|variable| wanted(variable))
                .collect();
            for elements in chosen.chunk_by(|one, next| is_same_array(one, next)) {
                for (variable, found) in elements.iter().zip(get_all(instance, elements)?) {
                    if compares && !bench.is_set(variable) {
                        compare_with_start(variable, &found.to_string(), check);
                    }
                }
            }
            Ok(())
        };
    let is_exact = |variable: &Variable, causality: &str| {
        variable.causality == causality && variable.initial == "exact"
    };
    let keeps_start = |variable: &Variable| {
        ["parameter", "structuralParameter", "input"].contains(&variable.causality.as_str())
            || variable.variability == "constant"
    };

    let mut instance = bench.instantiate()?;
    bench.begin(&mut instance, bench.start)?;
    read(
        &mut instance,
        &|variable| is_exact(variable, "output"),
        true,
    )?;
    instance.exit_initialisation()?;
    read(&mut instance, &keeps_start, true)?;
    read(&mut instance, &|variable| !keeps_start(variable), false)?;
    drop(instance);

    let mut instance = bench.instantiate()?;
    bench.begin(&mut instance, bench.start)?;
    // Of the local variables, an FMU need show only its states this early.
    let _ = read(&mut instance, &|variable| is_exact(variable, "local"), true);
    drop(instance);
    bench.with_parameters(1.0).map(drop)
}

fn compare_with_start(variable: &Variable, found: &str, check: &mut Check) {
    let start = variable.start.as_ref().map(ToString::to_string);
    // The description's decimals may be rounded.
    let agrees =
        |start: &String| found == start || (variable.base == Base::Real && is_close(found, start));
    if let Some(start) = start.filter(|start| !agrees(start)) {
        check.violation(format_args!(
            "{} has the start value {start} in the XML, but {found} in the binary",
            variable.name
        ));
    }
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
    bench.initialise(&mut instance, bench.start)?;
    bench.compare(
        &mut instance,
        0..bench.steps,
        &format!("after {}", bench.term("fmi2Reset")),
        check,
    )
}

pub fn rollback(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..bench.steps / 2)?;
    let state = instance.save()?;
    bench.compare(
        &mut instance,
        bench.steps / 2..bench.steps,
        &format!("after {}", bench.term("fmi2GetFMUstate")),
        check,
    )?;
    // A state must survive being restored.
    for _ in 0..2 {
        if !check.failed() {
            instance.restore(&state)?;
            bench.compare(
                &mut instance,
                bench.steps / 2..bench.steps,
                &format!("after a rollback with {}", bench.term("fmi2SetFMUstate")),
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
    let instance = bench.initialised(bench.start)?;
    run_steps(
        bench,
        instance,
        bench.start,
        [1.0, 0.5, 2.0, 0.1, 1.7, 0.25],
    )
}

/// The standard lets an FMU refuse a start time. One that accepts it must step on from there.
pub fn start_time(bench: &Bench, check: &mut Check) -> Called {
    let start = bench.time(bench.steps.div_ceil(2));
    let mut instance = bench.instantiate()?;
    match bench.initialise(&mut instance, start) {
        Err(error) if error.is_refusal() => {
            check.advice(format_args!("a start at {start:.6} s is refused: {error}"));
            Ok(())
        }
        started => started.and_then(|()| run_steps(bench, instance, start, [1.0; 6])),
    }
}

fn run_steps(bench: &Bench, mut instance: Instance, mut time: f64, factors: [f64; 6]) -> Called {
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
