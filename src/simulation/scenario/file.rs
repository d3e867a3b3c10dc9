//! The scenario file as it is written. The doc comments become the descriptions in its JSON Schema.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use serde_json::json;
use serde_json::value::RawValue;

use crate::input::json::Members;
use crate::input::units::{self, Quantity};

// The parts are left unparsed at first, because a borrowed value knows its line.
/// FMUs, their connections, and what to record of them. File names are relative to the scenario.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "sensorfmu scenario")]
pub struct File<'a> {
    /// Where an editor finds this schema.
    #[serde(rename = "$schema")]
    pub _schema: Option<String>,
    /// What the scenario shows.
    pub description: Option<String>,
    /// Named values, such as "50 km/h". Any value of the scenario may be "$name" or "${formula}".
    #[serde(borrow, rename = "parameters")]
    #[schemars(with = "Option<BTreeMap<String, serde_json::Value>>")]
    pub _parameters: Option<Members<'a>>,
    /// The start time in seconds.
    #[serde(default, deserialize_with = "units::time")]
    #[schemars(with = "Measure")]
    pub start: f64,
    /// The time between communication points, in seconds.
    #[schemars(extend("exclusiveMinimum" = 0))]
    #[serde(deserialize_with = "units::time")]
    #[schemars(with = "Measure")]
    pub step: f64,
    /// The stop time in seconds.
    #[serde(deserialize_with = "units::time")]
    #[schemars(with = "Measure")]
    pub stop: f64,
    /// The relative tolerance for the FMUs' solvers. By default each has that of its default experiment.
    #[schemars(extend("exclusiveMinimum" = 0))]
    pub tolerance: Option<f64>,
    /// The FMU instances, by name.
    #[serde(borrow)]
    #[schemars(with = "BTreeMap<String, Component>")]
    pub components: Members<'a>,
    /// Outputs that drive inputs.
    #[serde(borrow)]
    #[schemars(with = "Option<Vec<Connection>>")]
    pub connections: Option<Vec<&'a RawValue>>,
    /// A constant or a time table for each input, by full name.
    #[serde(borrow)]
    #[schemars(with = "Option<BTreeMap<String, Input>>")]
    pub inputs: Option<Members<'a>>,
    /// The variables for signals.csv, by name or prefix. By default, every output that is no array.
    #[serde(borrow)]
    #[schemars(with = "Option<Vec<RecordEntry>>")]
    pub record: Option<Vec<&'a RawValue>>,
    /// Bounds that signals must keep, or the run fails.
    #[serde(borrow)]
    #[schemars(with = "Option<Vec<Expectation>>")]
    pub expect: Option<Vec<&'a RawValue>>,
    /// Conditions that end the run, as soon as one of these signals is within its bounds.
    #[serde(borrow, rename = "stopWhen")]
    #[schemars(with = "Option<Vec<Expectation>>")]
    pub stop_when: Option<Vec<&'a RawValue>>,
}

/// One FMU instance: a model, a preset, an FMU file or a Python class.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Component<'a> {
    /// One of the models that `sensorfmu info` lists.
    pub model: Option<String>,
    /// One of the presets that `sensorfmu info` lists.
    pub preset: Option<String>,
    /// Any co-simulation FMU file, of FMI 2.0 or 3.0.
    pub fmu: Option<String>,
    /// A Python class, as FILE.py:CLASS. It needs the sensorfmu command of the Python package.
    pub python: Option<String>,
    /// A config file, applied after the preset.
    pub config: Option<String>,
    /// Values of parameters and inputs, as in a config, applied last.
    #[serde(borrow)]
    #[schemars(with = "Option<BTreeMap<String, serde_json::Value>>")]
    pub set: Option<&'a RawValue>,
    /// The number of slots in the object lists of a model, or of an FMI 3.0 FMU file.
    pub max_objects: Option<usize>,
    /// The most rays that the scan of a model, or of an FMI 3.0 FMU file, can have.
    pub max_rays: Option<usize>,
    /// The version of FMI that a model is built for: 2, which is the default, or 3.
    pub fmi: Option<u8>,
    /// Where an OSMP sensor is on its vehicle. Its configuration and its views say so.
    pub mount: Option<Mount>,
}

/// A sensor's position in metres from the middle of the rear axle, and its angles in radians.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Mount {
    /// Forward.
    #[serde(default, deserialize_with = "units::optional_length")]
    #[schemars(with = "Option<Measure>")]
    pub x: Option<f64>,
    /// To the left.
    #[serde(default, deserialize_with = "units::optional_length")]
    #[schemars(with = "Option<Measure>")]
    pub y: Option<f64>,
    /// Upward.
    #[serde(default, deserialize_with = "units::optional_length")]
    #[schemars(with = "Option<Measure>")]
    pub z: Option<f64>,
    /// Positive with the left side up.
    #[serde(default, deserialize_with = "units::angle")]
    #[schemars(with = "Option<Measure>")]
    pub roll: Option<f64>,
    /// Positive downward.
    #[serde(default, deserialize_with = "units::angle")]
    #[schemars(with = "Option<Measure>")]
    pub pitch: Option<f64>,
    /// Positive to the left.
    #[serde(default, deserialize_with = "units::angle")]
    #[schemars(with = "Option<Measure>")]
    pub yaw: Option<f64>,
}

/// Sets `to` to gain * `from` + offset at each communication point.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Connection {
    /// An output as `component.name`, or a prefix of outputs.
    pub from: String,
    /// An input or a tunable parameter, or a prefix of inputs whose names go on as the outputs' do.
    pub to: String,
    /// The factor, for Real variables; 1 by default.
    pub gain: Option<f64>,
    /// What is added, for Real variables; 0 by default.
    pub offset: Option<f64>,
    /// Whether to do without the connection if a component has no variable of that name.
    #[serde(default)]
    pub optional: bool,
}

/// A variable or a prefix to record, by its name alone or with an option.
#[derive(JsonSchema)]
#[serde(untagged)]
#[expect(dead_code, reason = "the first character tells the forms apart")]
enum RecordEntry {
    Name(String),
    WithOption(Recorded),
}

/// A variable or a prefix to record.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Recorded {
    /// A variable as `component.name`, or a prefix.
    pub signal: String,
    /// Whether to do without it if the component has no variable of that name.
    #[serde(default)]
    pub optional: bool,
}

/// A constant, the rows of a time table, or a time table with options.
#[derive(JsonSchema)]
#[serde(untagged)]
#[expect(dead_code, reason = "the first character tells the forms apart")]
enum Input<'a> {
    Constant(Constant),
    Rows(Vec<(Measure, Constant)>),
    Table(TimeTable<'a>),
}

#[derive(JsonSchema)]
#[serde(untagged)]
#[expect(dead_code, reason = "the variable's type decides how it is read")]
enum Constant {
    Number(f64),
    Flag(bool),
    Text(String),
}

#[derive(JsonSchema)]
#[serde(untagged)]
#[expect(dead_code, reason = "the first character tells the forms apart")]
enum Rows {
    Inline(Vec<(Measure, Constant)>),
    File(String),
}

/// Values over time. Before the first row and after the last, that row holds.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TimeTable<'a> {
    /// `[[time, value], ...]`, or the name of a JSON or CSV file.
    #[serde(borrow)]
    #[schemars(with = "Rows")]
    pub table: &'a RawValue,
    /// The column of a CSV file to use beside `time`; `value` by default.
    pub column: Option<String>,
    /// By default `linear` for Real variables, and `hold` for others.
    pub interpolation: Option<Interpolation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Interpolation {
    Linear,
    Hold,
}

/// Bounds on a signal at every communication point of a span of time.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Expectation {
    /// A variable as `component.name`, or a prefix. A Boolean counts as 0 or 1.
    pub signal: String,
    /// The least value allowed, in the signal's unit unless another is given.
    #[schemars(with = "Option<Measure>")]
    pub min: Option<Quantity>,
    /// The greatest value allowed, in the signal's unit unless another is given.
    #[schemars(with = "Option<Measure>")]
    pub max: Option<Quantity>,
    /// When the bounds start to apply, in seconds; by default at the start.
    #[serde(default, deserialize_with = "units::optional_time")]
    #[schemars(with = "Option<Measure>")]
    pub from: Option<f64>,
    /// When they last apply, in seconds; by default at the stop.
    #[serde(default, deserialize_with = "units::optional_time")]
    #[schemars(with = "Option<Measure>")]
    pub until: Option<f64>,
}

/// Stands in the schema for a number that may be a text with a unit, such as "20 ms".
struct Measure;

impl JsonSchema for Measure {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Measure".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["number", "string"], "pattern": r"^ *[-+]?[0-9.$]" })
    }
}

/// The JSON Schema of scenario files.
pub fn schema() -> serde_json::Value {
    let mut schema = schemars::schema_for!(File).to_value();
    allow_parameters(&mut schema);
    schema
}

/// Lets each property below `schema` be a reference to a parameter, unless it may be any text.
fn allow_parameters(schema: &mut serde_json::Value) {
    let Some(members) = schema.as_object_mut() else {
        return;
    };
    members.values_mut().for_each(allow_parameters);
    let properties = members
        .get_mut("properties")
        .and_then(|it| it.as_object_mut());
    for property in properties.into_iter().flat_map(|it| it.values_mut()) {
        let kind = property.get("type").map(ToString::to_string);
        if !kind.is_some_and(|kind| kind.contains("string")) {
            let description = property
                .as_object_mut()
                .and_then(|it| it.remove("description"));
            let reference = json!({ "type": "string", "pattern": r"^\$" });
            *property = json!({ "description": description, "anyOf": [property, reference] });
        }
    }
}
