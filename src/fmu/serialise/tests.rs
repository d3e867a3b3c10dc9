//! A state that one release saved, in the FMU of a later one.

use serde_json::json;

use super::*;
use crate::fmu::config::Config;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::resources::Resources;
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Start, input, output, parameter, variables};

variables! {
    fn released_variables;
    /// The speed at which the distance grows.
    SPEED: f64 = parameter(1, "speed", 2.0);
    /// The distance covered.
    DISTANCE: f64 = output(2, "distance", 0.0).starts(Start::Calculated(&[]));
}

variables! {
    fn later_variables;
    /// A parameter that the first release lacked.
    LIMIT: f64 = parameter(3, "limit", 50.0);
    /// An input that the first release lacked.
    LABEL: &str = input(4, "label", "none");
    /// A list property that the first release lacked.
    HEIGHTS: f64 = input(5, "objects.height", 1.5).per(Objects);
    /// An output that the first release lacked, with a calculated start.
    MARGIN: f64 = output(6, "margin", 0.0).starts(Start::Calculated(&["limit"]));
}

static RELEASED: DataSheet = DataSheet {
    name: "odometer",
    description: "",
    variables: &[released_variables],
    composition: None,
    create: create::<Odometer<false>>,
};

static LATER: DataSheet = DataSheet {
    variables: &[later_variables, released_variables],
    composition: None,
    create: create::<Odometer<true>>,
    ..RELEASED
};

#[derive(Clone)]
struct Odometer<const IS_LATER: bool>(f64);

impl<const IS_LATER: bool> Model for Odometer<IS_LATER> {
    type Stored = f64;

    fn new(setup: &mut Setup) -> Result<Self> {
        setup.values.set(DISTANCE, 0.0);
        if IS_LATER {
            setup.values.set(MARGIN, setup.values.get(LIMIT));
        }
        Ok(Self(0.0))
    }

    fn step(&mut self, _: f64, step: f64, values: &mut Values, _: &mut Log) -> Result {
        self.0 += values.get(SPEED) * step;
        values.set(DISTANCE, self.0);
        Ok(())
    }

    fn save(&self) -> f64 {
        self.0
    }

    fn restore(&mut self, distance: f64) -> Result {
        self.0 = distance;
        Ok(())
    }

    /// As if format 1 had held metres, and format 2 held millimetres.
    fn migrate(format: u32, stored: serde_json::Value) -> Result<serde_json::Value> {
        assert_eq!(format, 1);
        Ok(json!(stored.as_f64().map(|metres| 1000.0 * metres)))
    }
}

fn stepping(sheet: &'static DataSheet) -> Instance {
    let guid = Config::default().guid(sheet);
    let mut instance = Instance::new(sheet, &guid, Resources::new(None), Log::silent()).unwrap();
    instance.enter(Phase::Stepping).unwrap();
    instance
}

/// The released FMU's state after 6 m, with the given format version in its header.
fn saved_as(format: u32) -> Vec<u8> {
    let mut instance = stepping(&RELEASED);
    instance.step(0.0, 3.0).unwrap();
    let text = String::from_utf8(to_bytes(&instance.state).unwrap()).unwrap();
    text.replacen(&format!(" {FORMAT} "), &format!(" {format} "), 1)
        .into_bytes()
}

/// The distance one step of 2 m after the state.
fn distance_after(state: &State, mut instance: Instance) -> f64 {
    instance.restore(state).unwrap();
    instance.step(3.0, 1.0).unwrap();
    instance.state.values.get(DISTANCE)
}

#[test]
fn variables_that_the_state_lacks_take_their_start_values() {
    assert_ne!(
        Config::default().guid(&RELEASED),
        Config::default().guid(&LATER)
    );
    let mut later = stepping(&LATER);
    later.state.values.array_mut(HEIGHTS).fill(9.0);
    let state = open(&saved_as(1), &later, 1).unwrap();
    let values = &state.values;
    assert_eq!(values.get(DISTANCE), 6.0);
    assert_eq!(values.get(LIMIT), 50.0);
    assert_eq!(values.text(LABEL), "none");
    assert_eq!(values.array(HEIGHTS), [1.5; Sizes::DEFAULT.objects]);
    assert_eq!(values.get(MARGIN), 50.0);
    assert_eq!(distance_after(&state, later), 8.0);
}

#[test]
fn only_a_state_of_an_older_format_is_migrated() {
    for (format, distance) in [(1, 6002.0), (2, 8.0)] {
        let later = stepping(&LATER);
        let state = open(&saved_as(format), &later, 2).unwrap();
        assert_eq!(distance_after(&state, later), distance);
    }
}

#[test]
fn a_state_of_a_newer_format_is_refused() {
    let error = open(&saved_as(3), &stepping(&LATER), 2).err().unwrap();
    assert!(
        error
            .to_string()
            .contains("format version 3; expected 2 or earlier")
    );
}
