//! Tests that a warmed-up sensor allocates nothing as it steps, and holds little.

use allocation_counter::measure;

use crate::fmu::binary::Loan;
use crate::fmu::config::Config;
use crate::fmu::instance::Instance;
use crate::fmu::life_cycle::Phase;
use crate::fmu::log::Log;
use crate::fmu::model::DataSheet;
use crate::fmu::resources::Resources;
use crate::fmu::variable::{Causality, Kind};
use crate::formats::osi::view::View;
use crate::formats::osi::{lanes, motorway};
use crate::road::Network;

const STEP: f64 = 0.02;
/// The ego reaches the second section after the warm-up.
const ROAD: &std::ffi::CStr = cr#"{"start": {"y": 8.75}, "lanes": 3, "sections": [
    {"segments": [{"type": "straight", "length": 60}]},
    {"segments": [{"type": "straight", "length": 1440}]}
]}"#;
/// Each sensor gets those of a group's settings that it has. An enumeration goes by its number.
const SETTINGS: &[&[(&str, f64)]] = &[
    &[],
    &[
        ("occlusion.shape", 4.0),
        ("area.verticalFieldOfView", 0.5),
        ("mount.z", 1.2),
        ("mount.pitch", 0.02),
    ],
    &[
        ("samplePeriod", 0.04),
        ("latency", 0.1),
        ("noise.range.stdDev", 0.3),
        ("noise.azimuth.stdDev", 0.01),
        ("detectionProbability", 0.9),
        ("ghostRate", 0.5),
        ("ids", 2.0),
    ],
    &[
        ("noise.range.stdDev", 0.3),
        ("noise.range.correlationTime", 1.0),
        ("noise.range.tail", 5.0),
        ("snr.referenceRange", 80.0),
        ("detectability.correlationTime", 0.5),
        ("resolution.range", 3.0),
        ("resolution.azimuth", 0.1),
        ("track.hits", 2.0),
        ("track.samples", 3.0),
        ("track.coastTime", 0.2),
        ("ghostRate", 1.0),
        ("ghost.lifetime", 0.3),
        ("maxDetections", 12.0),
        ("referencePoint", 2.0),
        ("reportedExtent", 2.0),
    ],
    &[("area.kind", 3.0), ("occlusion.shape", 2.0), ("model", 3.0)],
];

/// Sets a variable, if the FMU has it and it is no output.
fn set(fmu: &mut Instance, name: &str, value: f64) {
    let layout = fmu.layout();
    let Ok((column, index)) = layout.find(name) else {
        return;
    };
    match column.declaration.kind {
        _ if column.declaration.causality == Causality::Output => Ok(()),
        Kind::Real => fmu.set_numbers(column, index, &[value]),
        _ => fmu.set_numbers(column, index, &[value as i32]),
    }
    .unwrap();
}

fn start(sheet: &'static DataSheet, settings: &[(&str, f64)]) -> Instance {
    let guid = Config::default().guid(sheet);
    let fmu = Instance::new(sheet, &guid, Resources::new(None), Log::silent()).unwrap();
    initialise(fmu, settings)
}

/// A rig gives the settings to its members too.
fn initialise(mut fmu: Instance, settings: &[(&str, f64)]) -> Instance {
    for &(name, value) in settings {
        set(&mut fmu, name, value);
        for member in &fmu.layout().members {
            set(&mut fmu, &format!("{}.{name}", member.name), value);
        }
    }
    if let Ok((map, _)) = fmu.layout().find("map") {
        fmu.set_text(map, 0, Some(ROAD)).unwrap();
    }
    fmu.enter(Phase::Initialising).unwrap();
    fmu.enter(Phase::Stepping).unwrap();
    fmu
}

/// Steps through the motorway's scenes, and counts what the steps themselves allocate.
fn drive(fmu: &mut Instance, steps: std::ops::Range<u32>) -> u64 {
    let road = motorway::road();
    let mut view = View::default();
    let mut allocations = 0;
    for index in steps {
        let time = STEP * f64::from(index);
        // Each seed is another scene, in which more or fewer cars are in sight.
        motorway::fill(&mut view, 40, (index / 10).into(), time);
        for (k, body) in view.moving[1..].iter().enumerate() {
            let [id, x, y] = [body.id as f64, body.position.x, body.position.y];
            let properties = ["status", "id", "x", "y", "length", "width"];
            for (name, value) in properties.iter().zip([1.0, id, x, y, 4.5, 1.8]) {
                set(fmu, &format!("objects.{name}[{}]", k + 1), value);
            }
        }
        set(fmu, "ego.x", 25.0 * time);
        set(fmu, "ego.vx", 25.0);
        allocations += step(fmu, &view, &road, time);
    }
    allocations
}

/// Takes a step, on the view if the FMU takes one, and counts what that allocates.
fn step(fmu: &mut Instance, view: &View, road: &[u8], time: f64) -> u64 {
    let mut message = Vec::new();
    view.write_with_road(road, &mut message);
    if let Ok((input, _)) = fmu.layout().find("OSMPSensorViewIn") {
        // SAFETY: the message outlives the step, and every step gets a new one.
        unsafe { fmu.lend_message(input, Loan::of(&message), true) }.unwrap();
    }
    measure(|| fmu.step(time, STEP).unwrap()).count_total
}

#[test]
fn a_warmed_up_sensor_step_allocates_nothing() {
    let is_sensor = |name: &str| name.contains("sensor") || name.contains("detector");
    let mut offenders = Vec::new();
    for sheet in super::ALL.iter().filter(|sheet| is_sensor(sheet.name)) {
        for (group, settings) in SETTINGS.iter().enumerate() {
            let mut fmu = start(sheet, settings);
            assert!(drive(&mut fmu, 0..30) > 0 || sheet.name == "ego_sensors");
            let count = drive(&mut fmu, 30..200);
            offenders.extend((count > 0).then_some((sheet.name, group, count)));
        }
    }
    assert_eq!(offenders, []);
}

#[test]
fn a_warmed_up_rig_step_allocates_nothing() {
    let mut offenders = Vec::new();
    for sheet in [&super::rig::SHEET, &super::rig_osi::SHEET] {
        let mut config = Config {
            members: sheet.composition.as_ref().unwrap().usual_members(),
            ..Config::default()
        };
        config.members[1].has_outputs = true;
        for (group, fusion) in [(0, 1.0), (2, 1.0), (3, 1.0), (3, 2.0)] {
            let mut fmu = start(sheet, &[]);
            fmu.start_values = config.start_values(sheet).unwrap();
            fmu.reset();
            let mut fmu = initialise(fmu, &[SETTINGS[group], &[("fusion", fusion)]].concat());
            assert!(drive(&mut fmu, 0..30) > 0);
            let count = drive(&mut fmu, 30..150);
            offenders.extend((count > 0).then_some((sheet.name, group, fusion, count)));
        }
    }
    assert_eq!(offenders, []);
}

#[test]
fn the_osi_path_detector_allocates_nothing_from_lane_to_lane() {
    let network = Network::embedded("racetrack").unwrap();
    let mut view = View::default();
    let road = lanes::encode(&network);
    let mut time = 0.0;
    let mut fmu = start(&super::path_detector_osi::SHEET, &[]);
    let lap = |_| {
        let mut lane = &network.lanes()[0];
        let mut allocations = 0;
        for _section in 0..4 {
            for station in (0..lane.length() as u32).step_by(10) {
                let (point, forward) = lane.centre.at(station.into());
                motorway::fill(&mut view, 0, 0, time);
                view.moving[0].position = point.push(0.75);
                view.moving[0].angles.z = forward.y.atan2(forward.x);
                allocations += step(&mut fmu, &view, &road, time);
                time += STEP;
            }
            lane = &network.lanes()[lane.successors[0]];
        }
        allocations
    };
    let [first, _, third] = std::array::from_fn(lap);
    assert_eq!((first > 0, third), (true, 0));
}

#[test]
fn a_default_instance_holds_under_5_mb() {
    for sheet in super::ALL {
        let mut kept = None;
        let held = measure(|| _ = drive(kept.insert(start(sheet, &[])), 0..10)).bytes_current;
        assert!((1..5_000_000).contains(&held), "{}: {held}", sheet.name);
    }
}
