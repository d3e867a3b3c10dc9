//! The checks that run the FMU. Each has a process of its own.

mod bench;
mod illegal;
mod legal;
mod osmp;
mod stimulus;
mod structure;

use std::cell::RefCell;
use std::fs::{self, File};
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use bench::Bench;

use super::lack;
use super::report::Check;
use crate::error::{Error, Result, bad_input};
use crate::fmu::values::Value;
use crate::import::archive::DESCRIPTION_FILE;
use crate::import::description::{Description, Port};
use crate::import::instance::Called;
use crate::import::library::Fmu;
use crate::input::text;

/// Where a child leaves its findings.
pub(super) const OUTCOME_FILE: &str = "outcome.json";
/// Where it notes each call before making it.
pub(super) const CALL_FILE: &str = "call.txt";
/// The user's settings, as pairs of a name and a value's text.
const SETTINGS_FILE: &str = "settings.json";

pub(super) enum Needs {
    Met,
    Missing(String),
    /// The trial is for another kind of FMU, and is not listed.
    Irrelevant,
}

pub(super) struct Trial {
    pub name: &'static str,
    pub needs: fn(&Description) -> Needs,
    /// Whether it compares results, which means nothing unless they repeat.
    pub compares: bool,
    /// Whether the trial itself breaks the standard, so that all it finds is advice.
    pub breaks_the_rules: bool,
    /// Changes the description, and with it what each instance is made with.
    prepare: fn(&mut Description),
    run: fn(&Bench, &mut Check) -> Called,
}

const fn trial(name: &'static str, run: fn(&Bench, &mut Check) -> Called) -> Trial {
    Trial {
        name,
        needs: |_| Needs::Met,
        compares: false,
        breaks_the_rules: false,
        prepare: |_| {},
        run,
    }
}

impl Trial {
    const fn comparing(self) -> Self {
        Self {
            compares: true,
            ..self
        }
    }

    const fn illegal(self) -> Self {
        Self {
            breaks_the_rules: true,
            ..self
        }
    }

    const fn preparing(self, prepare: fn(&mut Description)) -> Self {
        Self { prepare, ..self }
    }

    const fn needing(self, needs: fn(&Description) -> Needs) -> Self {
        Self { needs, ..self }
    }
}

pub(super) const TRIALS: &[Trial] = &[
    trial("life-cycle", legal::life_cycle),
    trial("start-values", legal::start_values),
    trial("repeatable", legal::repeatable),
    trial("reset", legal::reset).comparing(),
    trial("rollback", legal::rollback)
        .comparing()
        .needing(|fmu| claim(fmu, "canGetAndSetFMUstate")),
    trial("serialise", legal::serialise)
        .comparing()
        .needing(|fmu| claim(fmu, "canSerializeFMUstate")),
    trial("instances", legal::instances)
        .comparing()
        .needing(|fmu| {
            if legal::allows_one_instance(fmu) {
                Needs::Missing("it claims canBeInstantiatedOnlyOncePerProcess".to_owned())
            } else {
                Needs::Met
            }
        }),
    trial("variable-steps", legal::variable_steps)
        .needing(|fmu| claim(fmu, "canHandleVariableCommunicationStepSize")),
    trial("start-time", legal::start_time),
    trial("resize", structure::resize)
        .preparing(structure::change_sizes)
        .needing(|fmu| only_if(structure::sizers(fmu).next().is_some())),
    trial("osmp-lifetime", osmp::lifetime).needing(|fmu| with_port(fmu, "output")),
    trial("osmp-copy", osmp::copied_input)
        .comparing()
        .needing(|fmu| {
            let is_copied = |port: &Port| port.causality == "input" && port.is_binary();
            only_if(fmu.ports.iter().any(is_copied))
        }),
    trial("osmp-no-message", osmp::no_message).needing(|fmu| with_port(fmu, "input")),
    trial("osmp-rollback", osmp::restored_output).needing(|fmu| match with_port(fmu, "output") {
        Needs::Met => claim(fmu, "canGetAndSetFMUstate"),
        other => other,
    }),
    trial("osmp-config", osmp::configuration).needing(|fmu| with_port(fmu, "calculatedParameter")),
    trial("wrong-guid", illegal::wrong_guid).illegal(),
    trial("early-step", illegal::early_step).illegal(),
    trial("wrong-reference", illegal::wrong_reference).illegal(),
    trial("fixed-parameter", illegal::fixed_parameter).illegal(),
    trial("wrong-length", illegal::wrong_length)
        .illegal()
        .needing(|fmu| only_if(illegal::an_array(fmu).is_some())),
];

fn claim(fmu: &Description, capability: &str) -> Needs {
    if fmu.claims(capability) {
        Needs::Met
    } else {
        Needs::Missing(format!(
            "it does not claim {}",
            fmu.version.term(capability)
        ))
    }
}

fn with_port(fmu: &Description, causality: &str) -> Needs {
    only_if(fmu.ports.iter().any(|port| port.causality == causality))
}

fn only_if(is_relevant: bool) -> Needs {
    if is_relevant {
        Needs::Met
    } else {
        Needs::Irrelevant
    }
}

/// Leaves the user's settings in `folder`, for the children.
pub(super) fn leave_settings(folder: &Path, settings: &[(String, Value)]) -> Result {
    let texts: Vec<_> = settings
        .iter()
        .map(|(name, value)| (name, value.to_string()))
        .collect();
    let bytes = serde_json::to_vec(&texts).map_err(Error::internal)?;
    fs::write(folder.join(SETTINGS_FILE), bytes).map_err(Error::no_temporary_room)
}

/// The user's settings. The description takes the sizes that they ask for.
fn take_settings(folder: &Path, fmu: &mut Description) -> Result<Vec<(String, Value)>> {
    let bytes = fs::read(folder.join(SETTINGS_FILE)).map_err(Error::internal)?;
    let texts: Vec<(String, String)> = serde_json::from_slice(&bytes).map_err(Error::internal)?;
    let structure = texts.iter().filter_map(|(name, text)| {
        let reference = fmu
            .find(name)
            .filter(|variable| variable.is_structural())?
            .reference;
        Some((reference, reference.data_type.parse(text)?))
    });
    fmu.restructure(structure.collect())
        .map_err(Error::internal)?;
    let typed = |(name, text): (String, String)| {
        let value = fmu.find(&name)?.reference.data_type.parse(&text)?;
        Some((name, value))
    };
    Ok(texts.into_iter().filter_map(typed).collect())
}

/// Ends this process once `folder` is gone, so that an FMU that hangs does not outlive a `check`
/// that was stopped.
fn end_with(folder: PathBuf) {
    std::thread::spawn(move || {
        while folder.exists() {
            std::thread::sleep(Duration::from_millis(200));
        }
        std::process::exit(1)
    });
}

/// What the child process does.
pub fn run(name: &str, folder: &Path) -> Result {
    let Some(trial) = TRIALS.iter().find(|trial| trial.name == name) else {
        bad_input!("there is no trial `{name}`");
    };
    end_with(folder.to_owned());
    let unpacked = folder.join("fmu");
    let description =
        text::read(&unpacked.join(DESCRIPTION_FILE)).and_then(|xml| Description::parse(&xml));
    let mut description = description.map_err(|error| Error::in_file(&unpacked, error))?;
    let settings = take_settings(folder, &mut description)?;
    (trial.prepare)(&mut description);
    let calls =
        File::create(folder.join(CALL_FILE)).map_err(|error| Error::in_file(folder, error))?;
    let noted = RefCell::new(String::new());
    let note = move |call: &str| {
        if *noted.borrow() != call {
            noted.replace(call.to_owned());
            let _ = (&calls)
                .rewind()
                .and_then(|()| (&calls).write_all(format!("{call:40}").as_bytes()));
        }
    };

    let mut check = Check::default();
    note("loading the library");
    match Fmu::load_unpacked(description, &unpacked) {
        Ok(mut fmu) => {
            fmu.before_call = Some(Box::new(note));
            if let Err(error) = (trial.run)(&Bench::new(&fmu, &settings, folder), &mut check) {
                check.violation(error);
            }
            // Many hosts never unload a library, so what happens then is not held against it.
            std::mem::forget(fmu);
        }
        Err(cause) => match lack::in_words_of_loader(&cause) {
            Some(lack) => check.skip(&lack),
            None => check.violation(cause),
        },
    }
    let outcome = serde_json::to_vec(&check).unwrap_or_default();
    fs::write(folder.join(OUTCOME_FILE), outcome).map_err(|error| Error::in_file(folder, error))
}
