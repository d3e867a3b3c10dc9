//! Checks any FMI 2.0 co-simulation FMU against the standard: first its files, then how it runs.

mod layout;
pub mod report;
mod schema;
mod supervise;
pub mod trials;

use std::path::Path;
use std::time::Duration;

use report::Report;

use crate::error::{Error, Result};
use crate::import::archive::{Archive, DESCRIPTION_FILE};
use crate::import::description::{Description, child, co_simulation_element, parse_xml};
use crate::import::library::temporary_folder;
use crate::import::platform::Platform;
use crate::input::text;

/// `time_limit` holds for each trial that runs the FMU. An error is the computer's fault, such as
/// a full temporary folder, and says nothing of the FMU.
pub fn check(path: &Path, time_limit: Duration) -> Result<Report> {
    let mut report = Report::new(path);
    match examine(path, time_limit, &mut report) {
        Ok(()) => {}
        Err(Error::BadInput(refusal)) => report.refusal = Some(refusal),
        Err(failure) => return Err(failure),
    }
    Ok(report)
}

/// [`Error::BadInput`] means that the file is not of the kind that can be checked.
fn examine(path: &Path, time_limit: Duration, report: &mut Report) -> Result {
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
    let has_model_exchange = child(root, "ModelExchange").is_some();
    let is_another_kind = (root.attribute("fmiVersion"))
        .is_some_and(|version| version != "2.0" || has_model_exchange);
    if let (true, Err(error)) = (is_another_kind, co_simulation_element(root)) {
        return Err(Error::in_file(path, error.cause));
    }
    schema::check(root, report);

    let Ok(description) = Description::parse(xml.as_deref().unwrap_or_default()) else {
        report
            .begin("life-cycle")
            .skip("the description cannot be used");
        return Ok(());
    };
    report.platforms =
        layout::check_libraries(&archive, &unpacked, &description, report.begin("symbols"));
    if report
        .platforms
        .iter()
        .any(|platform| platform == Platform::NATIVE.folder)
    {
        supervise::run_trials(folder.path(), &description, time_limit, report)
    } else {
        let reason = format!(
            "not run, because it has no library for {}",
            Platform::NATIVE.folder
        );
        report.begin("life-cycle").advice(&reason).skip(&reason);
        Ok(())
    }
}
