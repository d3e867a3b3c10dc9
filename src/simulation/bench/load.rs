//! Packages and loads one of our FMUs, to be timed.

use crate::error::Result;
use crate::import::library::Fmu;
use crate::package::Recipe;
use crate::package::settings::Settings;

/// The names and the settings of `generic_sensor` with solids: from below the roofs of cars, where
/// most are wholly hidden, and from above them, where hardly any is.
pub const SOLIDS: [(&str, &[&str]); 2] = [
    (
        "solid, from a bumper",
        &["occlusion.shape=solid", "mount.z=0.5"],
    ),
    (
        "solid, from a roof",
        &["occlusion.shape=solid", "mount.z=1.9"],
    ),
];

/// The noise of `generic_sensor_osi`. It has a radar's, in every quantity.
pub const NOISE: [&str; 6] = [
    "noise.range.stdDev=0.25",
    "noise.azimuth.stdDev=0.002",
    "noise.rangeRate.stdDev=0.05",
    "noise.crossVelocity.stdDev=0.5",
    "noise.yaw.stdDev=0.05",
    "noise.size.stdDev=0.2",
];

/// The model or preset `name` for so many `objects`, under settings of the form `NAME=VALUE`.
pub fn load(name: &str, objects: usize, flags: &[&str]) -> Result<Fmu> {
    let mut settings = Settings::default();
    // A step that takes no sample would flatter a preset. A rig's members keep their own rates.
    settings.add_flag("samplePeriod=0");
    flags.iter().for_each(|flag| settings.add_flag(flag));
    let mut recipe = Recipe::named(name, &settings)?;
    recipe.sizes.objects = objects;
    Fmu::load(recipe.package()?.archive()?)
}

/// Each member of the rig `preset` as an FMU of its own, with the member's name and settings.
pub fn load_members(preset: &str, objects: usize) -> Result<Vec<(String, Fmu)>> {
    let rig = Recipe::named(preset, &Settings::default())?;
    let assignments = rig.assignments()?;
    let mut fmus = Vec::new();
    for member in &rig.members {
        let prefix = format!("{}.", member.name);
        let mut settings = Settings::default();
        for given in &assignments {
            if let Some(name) = given.name.strip_prefix(&prefix) {
                settings.add_flag(&format!("{name}={}", given.value));
            }
        }
        let mut recipe = Recipe::named(&member.model, &settings)?;
        recipe.sizes.objects = objects;
        fmus.push((
            member.name.clone(),
            Fmu::load(recipe.package()?.archive()?)?,
        ));
    }
    Ok(fmus)
}
