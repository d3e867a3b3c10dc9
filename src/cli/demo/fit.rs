//! Records a sensor of known errors with `sense`, and has `fit` find them again.

use std::fmt::Write;
use std::path::Path;

use serde_json::Value;

use crate::error::{Error, Result};
use crate::program;

pub const TRUTH: &str = "cut_out.csv";
const MEASURED: &str = "measured.csv";
const CONFIG: &str = "fitted.json";
pub const REPORT: &str = "fit.html";
/// The files that [`show`] writes.
pub const RESULTS: [&str; 3] = [MEASURED, CONFIG, REPORT];

/// The settings of the recorded sensor, of which `fit` is told nothing.
const ERRORS: [(&str, f64); 5] = [
    ("detectionProbability", 0.9),
    ("noise.range.mean", 0.2),
    ("noise.range.stdDev", 0.3),
    ("noise.azimuth.stdDev", 0.005),
    ("noise.rangeRate.stdDev", 0.1),
];
/// The vehicle that carries the sensor, and where the sensor is on it.
const MOUNT: &str = "--ego 1 --rear-axle-offset 1.4 --set mount.x=3.7";

/// Runs both commands in `folder`, which holds the truth. Gives the fitted settings beside the
/// true ones, as a table.
pub fn show(folder: &Path) -> Result<String> {
    let errors = ERRORS.map(|(name, value)| format!("--set {name}={value}"));
    let sensor = format!("--sensor generic_sensor --set seed=1 {}", errors.join(" "));
    run(
        folder,
        &format!("sense {TRUTH} {MOUNT} {sensor} --out {MEASURED}"),
    )?;
    let fit = format!("fit {TRUTH} --measured {MEASURED} {MOUNT} --out {CONFIG} --report {REPORT}");
    run(folder, &fit)?;

    let config = std::fs::read(folder.join(CONFIG)).map_err(Error::internal)?;
    let config: Value = serde_json::from_slice(&config).map_err(Error::internal)?;
    let mut text = format!(
        "{MEASURED} is a recording of a made-up sensor, to which a model is fitted:\n  \
        sensorfmu {fit}\n  {:24}{:8}fitted\n",
        "setting", "true"
    );
    for (name, value) in ERRORS {
        let fitted = name.split('.').fold(&config, |group, key| &group[key]);
        let _ = writeln!(text, "  {name:24}{value:<8}{fitted}");
    }
    Ok(text)
}

/// Runs the program as a user would, with arguments that hold no spaces.
fn run(folder: &Path, arguments: &str) -> Result {
    let mut command = program::command().map_err(Error::internal)?;
    command.args(arguments.split(' ')).current_dir(folder);
    let output = command.output().map_err(Error::internal)?;
    if output.status.success() {
        return Ok(());
    }
    let message = String::from_utf8_lossy(&output.stderr);
    Err(Error::Failed(format!(
        "sensorfmu {arguments}: {}",
        message.trim()
    )))
}
