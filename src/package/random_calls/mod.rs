//! Makes random calls on every packaged FMU of either version, as a careless host would: in any order, with wrong
//! references, null pointers, NaN and damaged state. Only the address of an OSMP message is never
//! made up: it is 0, or that of a real buffer, whatever that holds.

mod v2;
mod v3;

use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

use prost::Message;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::Recipe;
use super::settings::Settings;
use crate::fmu::layout::Sizes;
use crate::fmu::v2::c_types::{Component, SavedState, Status};
use crate::fmu::version::Version;
use crate::formats::osi::messages::{SensorData, SensorView};
use crate::formats::osi::motorway;
use crate::formats::osi::view::{View, static_part};
use crate::import::library::Fmu;
use crate::import::logger::Inbox;
use crate::import::osmp::Port;

const REALS: [f64; 12] = [
    0.0,
    -0.0,
    1e-300,
    1e-9,
    0.5,
    1.0,
    -1.0,
    1e6,
    1e12,
    -1e300,
    f64::INFINITY,
    f64::NAN,
];
const INTEGERS: [i32; 8] = [0, 1, 1, 2, 3, -1, i32::MIN, i32::MAX];
const TEXTS: [&CStr; 8] = [
    c"",
    c"[]",
    c"[[0,0],[30,-9],[30,9]]",
    c"[[0,0,2],[1e12,1,0]]",
    c"[[0,0],[1e-5,0],[0,0],[1e12,1]]",
    c"{",
    c"%s%n",
    c"\xff",
];

/// The function of the FMU's version, where both have the same arguments.
macro_rules! function {
    ($fmu:expr, $name:ident) => {
        match $fmu.description.version {
            Version::V2 => $fmu.functions.v2.$name,
            Version::V3 => $fmu.functions.v3.$name,
        }
        .unwrap()
    };
}

struct Caller<'a> {
    fmu: &'a Fmu,
    random: Pcg64Mcg,
    component: Component,
    state: SavedState,
    time: f64,
    /// Every message that the FMU has been given.
    messages: Vec<Vec<u8>>,
}

impl Caller<'_> {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.random_range(0..choices.len())]
    }

    fn real(&mut self) -> f64 {
        let ordinary = self.random.random_range(0.0..40.0);
        let odd = self.pick(&REALS);
        self.pick(&[ordinary, ordinary, odd])
    }

    /// Sets or gets one variable.
    fn access(&mut self, causality: &str, careless: bool) -> Option<Status> {
        match self.fmu.description.version {
            Version::V2 => self.access_scalar(causality, careless),
            Version::V3 => self.access_array(causality, careless),
        }
    }

    /// A whole message, none, or a damaged one.
    fn message_for(&mut self, port: &Port) -> Vec<u8> {
        let mut view = View::default();
        let mut message = Vec::new();
        motorway::fill(&mut view, 6, self.random.random(), self.time);
        view.moving[self.random.random_range(0..7)].position.x = self.real();
        view.write_with_road(&motorway::road(), &mut message);
        match port.message.as_str() {
            "SensorView" => {}
            "GroundTruth" => message = static_part(&message),
            _ => message = vec![0x12, 2, 8, 5],
        }
        let place = self.random.random_range(0..message.len());
        match self.random.random_range(0..8) {
            0 => message.clear(),
            1 => message.truncate(place),
            2 => message[place] = self.random.random(),
            _ => {}
        }
        message
    }

    /// A call that is likely to be refused.
    fn misstep(&mut self) -> Option<Status> {
        let c = self.pick(&[self.component, self.component, null_mut()]);
        let count = self.pick(&[0, 1, 5]);
        // SAFETY: every pointer is null or valid.
        Some(unsafe {
            match self.random.random_range(0..24) {
                0 => function!(self.fmu, exit_initialisation)(c),
                1 => function!(self.fmu, terminate)(c),
                2 => function!(self.fmu, get_state)(c, null_mut()),
                3 => function!(self.fmu, set_state)(c, null_mut()),
                4 => function!(self.fmu, free_state)(c, null_mut()),
                5 => function!(self.fmu, state_size)(c, self.state, null_mut()),
                6 => {
                    function!(self.fmu, serialise_state)(c, self.state, [0; 5].as_mut_ptr(), count)
                }
                7 => function!(self.fmu, deserialise_state)(c, null(), count, &mut null_mut()),
                8 => self.access("parameter", false)?,
                9 => self.access("input", true)?,
                10 => self.access("output", true)?,
                _ if self.fmu.description.version == Version::V2 => self.misstep_2(c)?,
                _ => self.misstep_3(c)?,
            }
        })
    }

    /// Whole bytes must restore, and damaged ones must be refused.
    fn round_trip(&mut self) -> Option<Status> {
        let c = self.component;
        let mut size = 0;
        let mut copy = null_mut();
        let damaged = self.random.random_bool(0.5);
        // SAFETY: the buffer has the length that is given with it.
        unsafe {
            assert_eq!(
                function!(self.fmu, get_state)(c, &mut self.state),
                Status::OK
            );
            assert_eq!(
                function!(self.fmu, state_size)(c, self.state, &mut size),
                Status::OK
            );
            let mut bytes = vec![0; size];
            assert_eq!(
                function!(self.fmu, serialise_state)(c, self.state, bytes.as_mut_ptr(), size),
                Status::OK
            );
            let place = self.random.random_range(0..size);
            match (damaged, self.random.random()) {
                (true, true) => bytes[place] ^= 1 << self.random.random_range(0..8),
                (true, false) => bytes.truncate(place),
                (false, _) => {}
            }
            let status =
                function!(self.fmu, deserialise_state)(c, bytes.as_ptr(), bytes.len(), &mut copy);
            assert_eq!(status, if damaged { Status::ERROR } else { Status::OK });
            assert_eq!(
                function!(self.fmu, set_state)(c, if damaged { self.state } else { copy }),
                Status::OK
            );
            Some(function!(self.fmu, free_state)(c, &mut copy))
        }
    }

    /// Resets, sets some parameters, and initialises.
    fn restart(&mut self) -> Option<Status> {
        let c = self.component;
        self.time = self.pick(&[0.0, -3.0, 1e9]);
        // SAFETY: the component is live.
        unsafe {
            assert_eq!(function!(self.fmu, reset)(c), Status::OK);
            let version = self.fmu.description.version;
            if version == Version::V3 {
                assert_eq!(self.configure(), Some(Status::OK));
            }
            for _ in 0..self.random.random_range(0..12) {
                function!(self.fmu, get_state)(c, &mut self.state);
                if self.access("parameter", false) == Some(Status::ERROR) {
                    function!(self.fmu, set_state)(c, self.state);
                }
            }
            let functions = &self.fmu.functions;
            if version == Version::V2 {
                functions.v2.setup_experiment?(c, 0, 0.0, self.time, 0, 0.0);
                functions.v2.enter_initialisation?(c);
            } else {
                functions.v3.enter_initialisation?(c, 0, 0.0, self.time, 0, 0.0);
            }
            Some(function!(self.fmu, exit_initialisation)(c))
        }
    }

    fn step(&mut self) -> Option<Status> {
        let step = self.pick(&[1e-6, 0.02, 0.02, 0.1, 3.0]);
        self.time += step;
        if self.fmu.description.version == Version::V3 {
            return self.step_3(self.time - step, step);
        }
        // SAFETY: the component is live.
        Some(unsafe { self.fmu.functions.v2.do_step?(self.component, self.time - step, step, 0) })
    }
}

/// An output is no message, or a sound one.
fn assert_sound(port: &Port, message: &[u8]) {
    match port.message.as_str() {
        "SensorData" => drop(SensorData::decode(message).unwrap()),
        "SensorView" => drop(SensorView::decode(message).unwrap()),
        _ => {}
    }
}

/// Gives the number of steps that succeeded.
fn call_at_random(fmu: &Fmu, seed: u64) -> usize {
    let inbox = Inbox::default();
    let guid = CString::new(&*fmu.description.guid).unwrap();
    let resources = CString::new(&*fmu.resource_location).unwrap();
    let with_logger = !seed.is_multiple_of(4);
    let instantiate = match fmu.description.version {
        Version::V2 => v2::instantiate,
        Version::V3 => v3::instantiate,
    };
    // SAFETY: the inbox outlives the instance.
    let component = unsafe { instantiate(fmu, &guid, &resources, with_logger.then_some(&inbox)) };
    assert!(!component.is_null());
    let mut caller = Caller {
        fmu,
        random: Pcg64Mcg::seed_from_u64(seed),
        component,
        state: null_mut(),
        time: 0.0,
        messages: Vec::new(),
    };
    let mut steps = 0;
    let mut failed = true;
    for _ in 0..600 {
        let choice = caller.random.random_range(0..100);
        let status = match choice {
            0..50 if failed => caller.restart(),
            0..55 => caller.access("input", false),
            55..60 => caller.access("output", false),
            60..63 => caller.misstep(),
            63..66 => caller.round_trip(),
            _ => caller
                .step()
                .inspect(|&status| steps += usize::from(status <= Status::WARNING)),
        };
        let status = status.unwrap_or(Status::OK);
        let log = inbox.take();
        let place = format!("{}, seed {seed}: {status:?}, {log:?}", fmu.description.name);
        assert!((Status::OK..=Status::ERROR).contains(&status), "{place}");
        assert!(
            log.iter()
                .all(|message| !message.text.contains("internal error")),
            "{place}"
        );
        // Only a null instance, which a misstep may pass, has no logger to tell.
        assert!(
            status != Status::ERROR
                || !log.is_empty()
                || !with_logger
                || (60..63).contains(&choice),
            "{place}"
        );
        failed = status == Status::ERROR || (failed && choice >= 50);
    }
    // SAFETY: the component is live, and is not used again.
    unsafe {
        assert_eq!(
            function!(fmu, free_state)(component, &mut caller.state),
            Status::OK
        );
        function!(fmu, free_instance)(component);
        function!(fmu, free_instance)(null_mut());
    }
    steps
}

#[test]
fn all_fmus_of_fmi_2_load_together_and_survive_random_calls() {
    call_all_at_random(Version::V2);
}

#[test]
fn all_fmus_of_fmi_3_load_together_and_survive_random_calls() {
    call_all_at_random(Version::V3);
}

fn call_all_at_random(version: Version) {
    let load = |sheet: &&crate::fmu::model::DataSheet| {
        // Fitting an area at each of the many restarts would take most of the time. A random call may still ask for one.
        let mut settings = Settings::default();
        match sheet.name {
            "generic_sensor" | "generic_sensor_osi" => settings.add_flag("area.kind=sector"),
            "rig" | "rig_osi" => settings.add_flag("front.area.kind=sector"),
            _ => {}
        }
        let recipe = Recipe {
            version,
            sizes: Sizes {
                objects: 4,
                rays: 9,
            },
            ..Recipe::named(sheet.name, &settings).unwrap()
        };
        Fmu::load(recipe.package().unwrap().archive().unwrap()).unwrap()
    };
    let fmus: Vec<_> = crate::models::ALL.iter().map(load).collect();
    for fmu in &fmus {
        let steps: usize = (0..20).map(|seed| call_at_random(fmu, seed)).sum();
        assert!(
            steps > 1000,
            "{} took only {steps} steps",
            fmu.description.name
        );
    }
}
