//! One file per FMU: its variables, and the call into its model.

#[cfg(test)]
#[allow(unsafe_code)]
mod allocations;
#[cfg(test)]
mod bounds;
pub mod driver;
pub mod ego_osi;
pub mod ego_sensors;
pub mod generic_sensor;
pub mod generic_sensor_osi;
pub mod lane_sensor;
pub(crate) mod members;
pub mod path_detector;
pub mod path_detector_osi;
pub(crate) mod ports;
pub(crate) mod presets;
pub mod range_sensor;
pub mod range_sensor_osi;
pub mod referee;
pub mod referee_osi;
pub mod rig;
pub mod rig_osi;
pub mod roadside_sensor;
pub mod traffic;
pub mod traffic_osi;
pub mod v2v;
pub mod vehicle;

use crate::fmu::model::DataSheet;

/// Makes a library into the FMU of one of these modules, for both versions of FMI.
#[doc(hidden)]
#[macro_export]
macro_rules! export_fmu {
    ($model:ident) => {
        $crate::fmi2_export!($crate::models::$model::SHEET);
        $crate::fmi3_export!($crate::models::$model::SHEET);
    };
}

/// Every FMU, in the order in which lists show them.
pub(crate) const ALL: &[&DataSheet] = &[
    &generic_sensor::SHEET,
    &range_sensor::SHEET,
    &path_detector::SHEET,
    &lane_sensor::SHEET,
    &roadside_sensor::SHEET,
    &rig::SHEET,
    &ego_sensors::SHEET,
    &traffic::SHEET,
    &vehicle::SHEET,
    &driver::SHEET,
    &v2v::SHEET,
    &referee::SHEET,
    &generic_sensor_osi::SHEET,
    &range_sensor_osi::SHEET,
    &path_detector_osi::SHEET,
    &rig_osi::SHEET,
    &traffic_osi::SHEET,
    &referee_osi::SHEET,
    &ego_osi::SHEET,
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fmu::config::Config;
    use crate::fmu::variable::{Kind, Start};

    #[test]
    fn no_name_is_also_a_prefix_or_stands_twice() {
        for sheet in ALL {
            let names: Vec<_> = Config::default()
                .declarations(sheet)
                .into_iter()
                .map(|declared| declared.name)
                .collect();
            for name in &names {
                let clashes =
                    |other: &&String| *other == name || other.starts_with(&format!("{name}."));
                assert_eq!(
                    names.iter().filter(clashes).count(),
                    1,
                    "{}: {name}",
                    sheet.name
                );
            }
        }
    }

    #[test]
    fn declarations_refer_to_variables_and_items_that_exist() {
        for sheet in ALL {
            let values = Config::default().start_values(sheet).unwrap();
            for declared in Config::default().declarations(sheet) {
                let find = |name| {
                    &values
                        .layout()
                        .nearest(&declared.path, name)
                        .unwrap()
                        .declaration
                };
                if let Start::Calculated(sources) = declared.start {
                    assert!(sources.iter().all(|&name| find(name).name.ends_with(name)));
                }
                if let Some((choice, items)) = declared.only_if {
                    let known = match find(choice).kind {
                        Kind::Enumeration(choice) => choice.items,
                        _ => &[("true", ""), ("false", "")],
                    };
                    assert!(
                        items
                            .iter()
                            .all(|item| known.iter().any(|known| known.0 == *item))
                    );
                }
            }
        }
    }
}
