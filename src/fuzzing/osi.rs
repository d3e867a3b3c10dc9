//! What must hold for any bytes that are given as an OSI message or a trace.

use std::ffi::CString;
use std::ptr::{null, null_mut};

use prost::Message;

use crate::fmu::config::Config;
use crate::fmu::model::DataSheet;
use crate::fmu::v2::abi::{self, Status};
use crate::fmu::v2::address::{follow, triple};
use crate::fmu::v2::c_types::CO_SIMULATION;
use crate::formats::osi::messages::SensorData;
use crate::formats::osi::view::View;
use crate::formats::osi::{motorway, twin};
use crate::models::{generic_sensor_osi, path_detector_osi, range_sensor_osi, rig_osi};

/// The decoder is right, and each sensor survives the message.
pub fn message(bytes: &[u8]) {
    twin::assert_agrees(bytes);

    let (mut view, mut good) = (View::default(), Vec::new());
    // The sensors are far slower, and treat all that the decoder refuses alike.
    if view.read(bytes).is_err() {
        return;
    }
    motorway::fill(&mut view, 2, 0, 0.0);
    view.write(&mut good);
    for sheet in [
        &generic_sensor_osi::SHEET,
        &range_sensor_osi::SHEET,
        &path_detector_osi::SHEET,
        &rig_osi::SHEET,
    ] {
        drive(sheet, [bytes, &good, bytes]);
    }
}

/// No step fails, every output is a `SensorData`, and the state can be stored and read back.
fn drive(sheet: &'static DataSheet, views: [&[u8]; 3]) {
    const SECTOR: i32 = 3;
    let guid = CString::new(Config::default().guid(sheet)).unwrap();
    let succeed = |status: Status| assert!(status <= Status::WARNING, "{}: {status:?}", sheet.name);
    // SAFETY: every pointer is null, or valid for the length beside it.
    unsafe {
        let fmu = abi::instantiate(
            sheet,
            c"fuzz".as_ptr(),
            CO_SIMULATION,
            guid.as_ptr(),
            null(),
            null(),
            0,
        );
        // Fitting the default area would take most of the time.
        let area_kinds = [(&generic_sensor_osi::SHEET, 200), (&rig_osi::SHEET, 2200)];
        if let Some((_, kind)) = area_kinds.iter().find(|it| it.0.name == sheet.name) {
            succeed(abi::set_integer(fmu, kind, 1, &SECTOR));
        }
        succeed(abi::enter_initialisation(fmu));
        succeed(abi::exit_initialisation(fmu));
        for (view, time) in views.into_iter().zip([0.0, 1.0, 2.0]) {
            let mut output = [0; 3];
            succeed(abi::set_integer(
                fmu,
                [900, 901, 902].as_ptr(),
                3,
                triple(view).as_ptr(),
            ));
            succeed(abi::do_step(fmu, time, 1.0, 0));
            succeed(abi::get_integer(
                fmu,
                [903, 904, 905].as_ptr(),
                3,
                output.as_mut_ptr(),
            ));
            let data = SensorData::decode(follow(output).unwrap()).unwrap();
            assert!(data.moving_object_header.is_some());
        }
        let (mut state, mut copy, mut size) = (null_mut(), null_mut(), 0);
        succeed(abi::get_state(fmu, &mut state));
        succeed(abi::state_size(fmu, state, &mut size));
        let mut stored = vec![0; size];
        succeed(abi::serialise_state(fmu, state, stored.as_mut_ptr(), size));
        succeed(abi::deserialise_state(
            fmu,
            stored.as_ptr(),
            size,
            &mut copy,
        ));
        abi::free_state(fmu, &mut state);
        abi::free_state(fmu, &mut copy);
        abi::free_instance(fmu);
    }
}

/// Each reader comes to an end, with an error or without.
#[cfg(feature = "traces")]
pub fn trace(bytes: &[u8]) {
    use crate::formats::osi::trace::{Format, TraceReader};

    let (mut message, mut view) = (Vec::new(), View::default());
    for format in [Format::Osi, Format::Mcap] {
        let Ok(mut reader) = TraceReader::new(bytes, bytes.len() as u64, format, None) else {
            continue;
        };
        while reader.next(&mut message).unwrap_or(false) {
            assert!(format == Format::Mcap || message.capacity() <= 2 * bytes.len() + 32);
            let _ = view.read(&message);
        }
        reader.channels();
    }
}
