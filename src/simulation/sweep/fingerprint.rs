//! Hashes all that decides a run's result, and nothing else: neither where the files are, nor how
//! the scenario is laid out.

use std::path::Path;

use crate::error::{Error, Result};
use crate::fmu::digest::digest;
use crate::package::settings::Assignment;
use crate::simulation::system::{Part, System};

/// The hexadecimal digits of a run's fingerprint.
pub const LENGTH: usize = 16;

/// `seeded` are the parts that take a run's seed.
pub fn of_system(system: &System, seeded: &[usize]) -> Result<String> {
    let parts = system.parts.iter().map(of_part);
    let bounds = system.bounds.iter();
    let bounds = bounds.map(|bound| (bound.port, bound.min, bound.max, &bound.span));
    let all = (
        env!("CARGO_PKG_VERSION"),
        system.schedule,
        parts.collect::<Result<Vec<_>>>()?,
        &system.wires,
        &system.timetables,
        &system.recorded,
        bounds.collect::<Vec<_>>(),
        seeded,
    );
    let mut all = format!("{all:?}");
    // What a scenario need not have counts only if it is there, so earlier tables still resume.
    if let Some(tolerance) = system.tolerance {
        all += &format!("tolerance {tolerance}");
    }
    for bound in &system.stop_conditions {
        all += &format!("stop {:?}", (bound.port, bound.min, bound.max, &bound.span));
    }
    Ok(digest(&[all.as_bytes()]))
}

/// `words` are the parameter's value as the table shows it.
pub fn of_parameter(name: &str, words: &str) -> String {
    digest(&[format!("{:?}", (name, words)).as_bytes()])
}

pub fn of_setting(name: &str, given: &Assignment) -> Result<String> {
    let file = given.file.as_deref().map(of_file).transpose()?;
    let all = (name, given.value.to_string(), file);
    Ok(digest(&[format!("{all:?}").as_bytes()]))
}

/// A run's fingerprint, from those of its system and of its own settings.
pub fn of_run<'a>(
    system: &str,
    settings: impl Iterator<Item = &'a str>,
    seed: Option<u32>,
) -> String {
    let all = (system, settings.collect::<Vec<_>>(), seed);
    digest(&[format!("{all:?}").as_bytes()])[..LENGTH].to_owned()
}

/// The GUID of one of our FMUs covers the settings and the files that are baked into it.
fn of_part(part: &Part) -> Result<Vec<String>> {
    let mut all = vec![part.name.clone(), part.description.guid.clone()];
    for path in part.code_files() {
        all.push(of_file(path)?);
    }
    all.extend(part.mount.map(|mount| format!("{mount:?}")));
    for (given, _) in part.unbaked() {
        all.push(of_setting(&given.name, given)?);
    }
    Ok(all)
}

fn of_file(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|error| Error::in_file(path, error))?;
    Ok(digest(&[&bytes]))
}
