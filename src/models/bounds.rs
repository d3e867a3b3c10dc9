//! Tests that each model accepts the bounds that it states of its parameters.

use crate::fmu::Result;
use crate::fmu::config::Config;
use crate::fmu::instance::Instance;
use crate::fmu::layout::Column;
use crate::fmu::life_cycle::Phase;
use crate::fmu::log::Log;
use crate::fmu::model::DataSheet;
use crate::fmu::resources::Resources;
use crate::fmu::variable::{Causality, Kind};

/// How far above an exclusive bound the value is that must be accepted.
const JUST_ABOVE: f64 = 1e-3;

/// Sets a parameter, and the choice that gives it an effect, and initialises the FMU.
fn initialise(sheet: &'static DataSheet, column: &Column, value: f64) -> Result {
    let guid = Config::default().guid(sheet);
    let mut fmu = Instance::new(sheet, &guid, Resources::new(None), Log::silent())?;
    let layout = fmu.layout();
    // Fitting the default area would take most of the time.
    if let Ok((area, _)) = layout.find("area.kind") {
        choose(&mut fmu, area, "sector")?;
    }
    // The only data that a choice needs, and that has no default.
    if let Ok((points, _)) = layout.find("area.points") {
        fmu.set_text(points, 0, Some(c"[[0,0,0],[10,0,2],[20,0,0]]"))?;
    }
    if let Some((choice, items)) = column.declaration.only_if {
        choose(
            &mut fmu,
            layout.nearest(&column.declaration.path, choice)?,
            items[0],
        )?;
    }
    match column.declaration.kind {
        Kind::Real => fmu.set_numbers(column, 0, &[value])?,
        _ => fmu.set_numbers(column, 0, &[value as i32])?,
    }
    fmu.enter(Phase::Stepping)
}

fn choose(fmu: &mut Instance, column: &Column, item: &str) -> Result {
    let number = match column.declaration.kind {
        Kind::Enumeration(choice) => {
            choice
                .items
                .iter()
                .position(|(name, _)| *name == item)
                .unwrap()
                + 1
        }
        _ => usize::from(item == "true"),
    };
    fmu.set_numbers(column, 0, &[number as i32])
}

#[test]
fn a_stated_bound_is_accepted_unless_it_is_stated_as_exclusive() {
    let mut faults = Vec::new();
    for &sheet in super::ALL {
        let values = Config::default().start_values(sheet).unwrap();
        for column in &values.layout().columns {
            let declared = &column.declaration;
            let is_number = matches!(declared.kind, Kind::Real | Kind::Integer);
            // A rig's members have the parameters of models that are tested on their own.
            let is_of_a_member = sheet.composition.is_some() && !declared.path.is_empty();
            if declared.causality != Causality::Parameter || !is_number || is_of_a_member {
                continue;
            }
            let mut lowest = declared.bounds.min;
            if let Some(min) = lowest.filter(|_| declared.bounds.excludes_min) {
                let refusal = initialise(sheet, column, min).unwrap_err().to_string();
                assert!(
                    refusal.contains(&format!("expected above {min}")),
                    "{refusal}"
                );
                lowest = Some(min + JUST_ABOVE);
            }
            for value in [lowest, declared.bounds.max].into_iter().flatten() {
                if let Err(error) = initialise(sheet, column, value) {
                    faults.push(format!(
                        "{} {} = {value}: {error}",
                        sheet.name, declared.name
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
