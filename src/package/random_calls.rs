//! Makes random calls on every packaged FMU, as a careless host would: in any order, with wrong
//! references, null pointers, NaN and damaged state. Only the address of an OSMP message is never
//! made up: it is 0, or that of a real buffer, whatever that holds.

use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

use prost::Message;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::Recipe;
use super::settings::Settings;
use crate::fmu::layout::{Base, Sizes};
use crate::fmu::v2::address::{follow, triple};
use crate::fmu::v2::c_types::{CO_SIMULATION, Component, Reference, SavedState, Status};
use crate::formats::osi::messages::{SensorData, SensorView};
use crate::formats::osi::motorway;
use crate::formats::osi::view::{View, static_part};
use crate::import::description::Variable;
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

    fn reference(&mut self, base: Base, causality: &str, careless: bool) -> Option<Reference> {
        if careless {
            let any = self.random.random();
            return Some(self.pick(&[any, any % 300, any % 300 * 100_000 + any % 7]));
        }
        let fits = |variable: &&Variable| variable.base == base && variable.causality == causality;
        let fitting: Vec<_> = self
            .fmu
            .description
            .variables
            .iter()
            .filter(fits)
            .map(|variable| variable.reference)
            .collect();
        (!fitting.is_empty()).then(|| self.pick(&fitting))
    }

    /// Sets or gets one variable.
    fn access(&mut self, causality: &str, careless: bool) -> Option<Status> {
        let base = self.pick(&[
            Base::Real,
            Base::Real,
            Base::Real,
            Base::Integer,
            Base::Integer,
            Base::Boolean,
            Base::String,
        ]);
        let reference = self.reference(base, causality, careless)?;
        let fmu = self.fmu;
        let mut ports = fmu.description.ports.iter();
        if let Some(port) =
            ports.find(|port| base == Base::Integer && port.references.contains(&reference))
        {
            return match causality {
                "output" => self.get_message(port),
                _ => self.set_message(port),
            };
        }
        let mut real = self.real();
        let mut integer = self.pick(&INTEGERS);
        let mut text = self.pick(&TEXTS).as_ptr();
        let c = self.component;
        let functions = &self.fmu.functions;
        let vr = &raw const reference;
        // SAFETY: every pointer is valid for one element.
        Some(unsafe {
            match (base, causality == "output") {
                (Base::Real, true) => functions.get_real?(c, vr, 1, &mut real),
                (Base::Integer, true) => functions.get_integer?(c, vr, 1, &mut integer),
                (Base::Boolean, true) => functions.get_boolean?(c, vr, 1, &mut integer),
                (Base::String, true) => functions.get_string?(c, vr, 1, &mut text),
                (Base::Real, false) => functions.set_real?(c, vr, 1, &real),
                (Base::Integer, false) => functions.set_integer?(c, vr, 1, &integer),
                (Base::Boolean, false) => functions.set_boolean?(c, vr, 1, &integer),
                (Base::String, false) => functions.set_string?(c, vr, 1, &text),
            }
        })
    }

    /// A whole message, none, or a damaged one.
    fn set_message(&mut self, port: &Port) -> Option<Status> {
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
        let parts = triple(self.messages.push_mut(message));
        // SAFETY: both arrays have three elements, and the buffer outlives the instance.
        Some(unsafe {
            self.fmu.functions.set_integer?(
                self.component,
                port.references.as_ptr(),
                3,
                parts.as_ptr(),
            )
        })
    }

    /// An output is no message, or a sound one.
    fn get_message(&mut self, port: &Port) -> Option<Status> {
        let get = self.fmu.functions.get_integer?;
        let mut parts = [0; 3];
        // SAFETY: both arrays have three elements.
        let status = unsafe {
            get(
                self.component,
                port.references.as_ptr(),
                3,
                parts.as_mut_ptr(),
            )
        };
        if port.causality == "output" {
            // SAFETY: no call has been made since the FMU gave the address.
            let message = unsafe { follow(parts) }.unwrap();
            match port.message.as_str() {
                "SensorData" => drop(SensorData::decode(message).unwrap()),
                _ => drop(SensorView::decode(message).unwrap()),
            }
        }
        Some(status)
    }

    /// A call that is likely to be refused.
    fn misstep(&mut self) -> Option<Status> {
        let c = self.pick(&[self.component, self.component, null_mut()]);
        let f = &self.fmu.functions;
        let real = self.real();
        let other_real = self.real();
        let count = self.pick(&[0, 1, 5]);
        let kind = self.pick(&INTEGERS);
        // SAFETY: every pointer is null or valid.
        Some(unsafe {
            match self.random.random_range(0..24) {
                0 => f.setup_experiment?(c, 1, real, real, kind, other_real),
                1 => f.enter_initialisation?(c),
                2 => f.exit_initialisation?(c),
                3 => f.terminate?(c),
                4 => f.do_step?(c, real, other_real, kind),
                5 => f.cancel_step?(c),
                6 => f.get_real?(c, null(), count, null_mut()),
                7 => f.set_integer?(c, [1; 5].as_ptr(), count, null()),
                8 => f.set_string?(c, [201; 5].as_ptr(), count, [null(); 5].as_ptr()),
                9 => f.set_debug_logging?(c, kind, count, [null(); 5].as_ptr()),
                10 => f.get_state?(c, null_mut()),
                11 => f.set_state?(c, null_mut()),
                12 => f.free_state?(c, null_mut()),
                13 => f.state_size?(c, self.state, null_mut()),
                14 => f.serialise_state?(c, self.state, [0; 5].as_mut_ptr(), count),
                15 => f.deserialise_state?(c, null(), count, &mut null_mut()),
                16 => f.get_real_status?(c, kind, null_mut()),
                17 => f.get_string_status?(c, kind, &mut null()),
                18 => {
                    f.directional_derivative?(c, null(), count, null(), count, null(), null_mut())
                }
                19 => f.set_input_derivatives?(c, null(), count, null(), null()),
                20 => f.get_output_derivatives?(c, null(), count, null(), null_mut()),
                21 => self.access("parameter", false)?,
                22 => self.access("input", true)?,
                _ => self.access("output", true)?,
            }
        })
    }

    /// Whole bytes must restore, and damaged ones must be refused.
    fn round_trip(&mut self) -> Option<Status> {
        let c = self.component;
        let f = &self.fmu.functions;
        let mut size = 0;
        let mut copy = null_mut();
        let damaged = self.random.random_bool(0.5);
        // SAFETY: the buffer has the length that is given with it.
        unsafe {
            assert_eq!(f.get_state?(c, &mut self.state), Status::OK);
            assert_eq!(f.state_size?(c, self.state, &mut size), Status::OK);
            let mut bytes = vec![0; size];
            assert_eq!(
                f.serialise_state?(c, self.state, bytes.as_mut_ptr(), size),
                Status::OK
            );
            let place = self.random.random_range(0..size);
            match (damaged, self.random.random()) {
                (true, true) => bytes[place] ^= 1 << self.random.random_range(0..8),
                (true, false) => bytes.truncate(place),
                (false, _) => {}
            }
            let status = f.deserialise_state?(c, bytes.as_ptr(), bytes.len(), &mut copy);
            assert_eq!(status, if damaged { Status::ERROR } else { Status::OK });
            assert_eq!(
                f.set_state?(c, if damaged { self.state } else { copy }),
                Status::OK
            );
            Some(f.free_state?(c, &mut copy))
        }
    }

    /// Resets, sets some parameters, and initialises.
    fn restart(&mut self) -> Option<Status> {
        let c = self.component;
        let f = &self.fmu.functions;
        self.time = self.pick(&[0.0, -3.0, 1e9]);
        // SAFETY: the component is live.
        unsafe {
            assert_eq!(f.reset?(c), Status::OK);
            for _ in 0..self.random.random_range(0..12) {
                f.get_state?(c, &mut self.state);
                if self.access("parameter", false) == Some(Status::ERROR) {
                    f.set_state?(c, self.state);
                }
            }
            f.setup_experiment?(c, 0, 0.0, self.time, 0, 0.0);
            f.enter_initialisation?(c);
            Some(f.exit_initialisation?(c))
        }
    }

    fn step(&mut self) -> Option<Status> {
        let step = self.pick(&[1e-6, 0.02, 0.02, 0.1, 3.0]);
        self.time += step;
        // SAFETY: the component is live.
        Some(unsafe { self.fmu.functions.do_step?(self.component, self.time - step, step, 0) })
    }
}

/// Gives the number of steps that succeeded.
fn call_at_random(fmu: &Fmu, seed: u64) -> usize {
    let inbox = Inbox::default();
    let guid = CString::new(&*fmu.description.guid).unwrap();
    let resources = CString::new(&*fmu.resource_uri).unwrap();
    let with_logger = !seed.is_multiple_of(4);
    let instantiate = fmu.functions.instantiate.unwrap();
    let callbacks = inbox.callbacks();
    let callbacks = if with_logger {
        &raw const callbacks
    } else {
        null()
    };
    // SAFETY: every pointer is null, or outlives the instance.
    let component = unsafe {
        assert!(instantiate(null(), CO_SIMULATION, null(), null(), null(), 0, 0).is_null());
        instantiate(
            c"random".as_ptr(),
            CO_SIMULATION,
            guid.as_ptr(),
            resources.as_ptr(),
            callbacks,
            0,
            0,
        )
    };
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
        let place = format!("{}, seed {seed}: {status}, {log:?}", fmu.description.name);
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
            fmu.functions.free_state.unwrap()(component, &mut caller.state),
            Status::OK
        );
        fmu.functions.free_instance.unwrap()(component);
        fmu.functions.free_instance.unwrap()(null_mut());
    }
    steps
}

#[test]
fn all_fmus_load_together_and_survive_random_calls() {
    let load = |sheet: &&crate::fmu::model::DataSheet| {
        let recipe = Recipe {
            sizes: Sizes {
                objects: 4,
                rays: 9,
            },
            ..Recipe::named(sheet.name, &Settings::default()).unwrap()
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
