//! Checks any co-simulation FMU of FMI 2.0 or 3.0 against the standard: first its files, then how it runs.

mod lack;
mod layout;
pub mod report;
mod schema;
mod supervise;
pub mod trials;

use std::path::Path;
use std::time::Duration;

use report::Report;

use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::import::archive::{Archive, DESCRIPTION_FILE};
use crate::import::description::{
    Description, child, co_simulation_element, first_clock, parse_xml, version_of,
};
use crate::import::library::temporary_folder;
use crate::import::platform::Platform;
use crate::input::text;

/// Matches the user's settings to an FMU, and gives each value with its variable's name.
type Configure<'a> = &'a dyn Fn(&mut Description) -> Result<Vec<(String, Value)>>;

/// `time_limit` holds for each trial that runs the FMU. An error is the computer's fault, such as
/// a full temporary folder, and says nothing of the FMU.
pub fn check(path: &Path, time_limit: Duration, configure: Configure) -> Result<Report> {
    let mut report = Report::new(path);
    match examine(path, time_limit, configure, &mut report) {
        Ok(()) => {}
        Err(Error::BadInput(refusal)) => report.refusal = Some(refusal),
        Err(failure) => return Err(failure),
    }
    Ok(report)
}

/// [`Error::BadInput`] means that the file is not of the kind that can be checked.
fn examine(path: &Path, time_limit: Duration, configure: Configure, report: &mut Report) -> Result {
    let mut archive = Archive::open(path)?;
    let folder = temporary_folder()?;
    let unpacked = folder.path().join("fmu");
    if !layout::check_archive(&mut archive, &unpacked, report.begin("archive"))? {
        return Ok(());
    }

    let xml = text::read_utf8(&unpacked.join(DESCRIPTION_FILE));
    let document = xml.as_deref().map_err(Clone::clone).and_then(parse_xml);
    let root = match &document {
        Ok(document) => document.root_element(),
        Err(error) => {
            report.begin("xml").violation_on(error.line, &error.cause);
            return Ok(());
        }
    };
    let has_other_interface =
        ["ModelExchange", "ScheduledExecution"].map(|tag| child(root, tag).is_some());
    let is_another_kind = root.has_attribute("fmiVersion")
        && (version_of(root).is_none()
            || has_other_interface.contains(&true)
            || first_clock(root).is_some());
    let unstated = if root.has_attribute("instantiationToken") {
        Version::V3
    } else {
        Version::V2
    };
    let version = version_of(root).unwrap_or(unstated);
    let refusal = co_simulation_element(root)
        .err()
        .filter(|_| is_another_kind);
    // What is for co-simulation has its XML checked, even if its clocks keep it from being run.
    if refusal.is_none() || (version_of(root).is_some() && child(root, "CoSimulation").is_some()) {
        schema::check(root, version, &unpacked, report);
    }
    if let Some(refusal) = refusal {
        return Err(Error::in_file(path, refusal.cause));
    }

    let mut description = match Description::parse(xml.as_deref().unwrap_or_default()) {
        Ok(description) => description,
        Err(error) if report.passed() => return Err(Error::in_file(path, error)),
        Err(_) => {
            report
                .begin("life-cycle")
                .skip("the description cannot be used");
            return Ok(());
        }
    };
    let settings = configure(&mut description).map_err(|error| error.stated_at(path.display()))?;
    report.platforms =
        layout::check_libraries(&archive, &unpacked, &description, report.begin("symbols"));
    let native = Platform::NATIVE.folder_in(version);
    if !report.platforms.contains(&native) {
        let reason = format!("not run, because it has no library for {native}");
        report.begin("life-cycle").advice(&reason).skip(&reason);
        return Ok(());
    }
    trials::leave_settings(folder.path(), &settings)?;
    match supervise::run_trials(folder.path(), &description, time_limit, report)? {
        Some(lack) if report.passed() => Err(Error::in_file(
            path,
            format_args!(
                "not checked, because {lack}{}",
                lack::carried(&lack, &archive)
            ),
        )),
        _ => Ok(()),
    }
}
