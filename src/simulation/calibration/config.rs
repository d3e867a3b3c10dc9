//! Writes a fit's settings as a config that a person can read.

use std::fmt::Write;
use std::path::Path;

use serde_json::Value as Json;

use crate::calibration::fitting::Setting;
use crate::fmu::values::Value;
use crate::simulation::sense::ChosenSensor;

/// What the user has set. A file is named from `folder` if it is in there, and else by its whole path.
pub fn known_settings(sensor: &ChosenSensor, folder: Option<&Path>) -> Vec<Setting> {
    let folder = folder.and_then(|folder| std::path::absolute(folder).ok());
    let settings = sensor.assignments.iter().map(|given| {
        let variable = sensor.fmu.description.find(&given.name);
        let value = match given.on_disk() {
            Value::String(path) if given.file.is_some() => {
                let within =
                    (folder.as_ref()).and_then(|it| Path::new(&path).strip_prefix(it).ok());
                within
                    .map_or(path.clone(), |it| it.display().to_string())
                    .into()
            }
            Value::String(text) => {
                let inline = serde_json::from_str::<Json>(&text).ok();
                (inline.filter(|json| json.is_array() || json.is_object())).unwrap_or(text.into())
            }
            value => match variable.filter(|variable| !variable.items.is_empty()) {
                Some(enumeration) => enumeration.words(&value).into(),
                None => serde_json::json!(value),
            },
        };
        Setting::new(&given.name, value)
    });
    settings.collect()
}

/// JSON whose nested keys are the settings' names, in their order, with a line for each row of a table.
pub fn config_text(settings: &[Setting]) -> String {
    let members: Vec<_> = settings.iter().map(|it| (&*it.name, &it.value)).collect();
    let mut text = String::new();
    write_group(&mut text, &members, "");
    text + "\n"
}

/// Each member has the rest of its name.
fn write_group(text: &mut String, members: &[(&str, &Json)], indent: &str) {
    let inner = format!("{indent}  ");
    let mut written = Vec::new();
    text.push('{');
    for &(name, value) in members {
        let key = name.split_once('.').map_or(name, |parts| parts.0);
        if written.contains(&key) {
            continue;
        }
        let separator = if written.is_empty() { "" } else { "," };
        written.push(key);
        _ = write!(text, "{separator}\n{inner}{}: ", Json::from(key));
        if key == name {
            write_value(text, value, &inner);
        } else {
            let prefix = format!("{key}.");
            let group = (members.iter()).filter_map(|it| Some((it.0.strip_prefix(&prefix)?, it.1)));
            write_group(text, &group.collect::<Vec<_>>(), &inner);
        }
    }
    _ = write!(text, "\n{indent}}}");
}

fn write_value(text: &mut String, value: &Json, indent: &str) {
    let spaced = |json: &Json| json.to_string().replace(',', ", ").replace(':', ": ");
    match value {
        Json::Array(rows) if !rows.is_empty() => {
            let lines: Vec<_> =
                (rows.iter().map(|row| format!("{indent}  {}", spaced(row)))).collect();
            _ = write!(text, "[\n{}\n{indent}]", lines.join(",\n"));
        }
        Json::Object(_) => text.push_str(&spaced(value)),
        _ => _ = write!(text, "{value}"),
    }
}
