//! The JSON Schema of a model's config files, made from its description.

use std::collections::BTreeMap;

use serde_json::{Value as Json, json};

use super::settings::SENSORS;
use crate::fmu::layout::Base;
use crate::import::description::{Description, Variable};
use crate::sensor::fusion::MAX_SENSORS;

/// Keys may be nested, dotted or a mix, so each group lists every name below it.
pub fn of(fmu: &Description) -> Json {
    let mut definitions = BTreeMap::from([(String::new(), group())]);
    let settable = |variable: &&Variable| ["parameter", "input"].contains(&&*variable.causality);
    for variable in fmu.variables.iter().filter(settable) {
        let (name, is_array) = match variable.name.split_once('[') {
            Some((name, "1]")) => (name, true),
            Some(_) => continue,
            None => (variable.name.as_str(), false),
        };
        let dots = || name.match_indices('.').map(|(place, _)| place);
        for start in [0].into_iter().chain(dots().map(|dot| dot + 1)) {
            let owner = name[..start.saturating_sub(1)].to_owned();
            let owner = definitions.entry(owner).or_insert_with(group);
            for end in dots().filter(|&dot| dot > start).chain([name.len()]) {
                let key = &name[start..end];
                let link = json!({ "$ref": format!("#/$defs/{}", &name[..end]) });
                if is_array && end == name.len() {
                    let pattern = format!(r"^{}\[[1-9][0-9]*\]$", key.replace('.', r"\."));
                    owner["patternProperties"][pattern] = link;
                } else {
                    owner["properties"][key] = link;
                }
            }
        }
        definitions.insert(name.to_owned(), leaf(variable, is_array));
    }
    let mut schema = definitions.remove("").unwrap_or_default();
    schema["$schema"] = json!("https://json-schema.org/draft/2020-12/schema");
    schema["title"] = json!(format!("sensorfmu config for {}", fmu.name));
    schema["properties"]["$schema"] = json!({ "type": "string" });
    if fmu.is_rig() {
        schema["properties"][SENSORS] = members();
        // The parameters of the members that a config adds are not known here.
        schema["additionalProperties"] = json!(true);
    }
    schema["$defs"] = json!(definitions);
    schema
}

fn members() -> Json {
    let described =
        |kind: &str, description: &str| json!({ "type": kind, "description": description });
    json!({
        "description": format!("The rig's 1 to {MAX_SENSORS} members, each under its name. null removes one that a preset has"),
        "type": "object",
        "propertyNames": { "pattern": "^[A-Za-z_][A-Za-z0-9_]*$" },
        "additionalProperties": {
            "type": ["object", "null"],
            "additionalProperties": false,
            "properties": {
                "model": described("string", "generic_sensor or range_sensor"),
                "preset": described("string", "A preset of one of those models"),
                "config": described("string", "A config file for that model"),
                "set": described("object", "Its parameters, over those of the preset and the config file"),
                "outputs": described("boolean", "Whether its own list is an output of the rig too"),
            },
        },
    })
}

fn group() -> Json {
    json!({ "type": "object", "additionalProperties": false })
}

fn leaf(variable: &Variable, is_array: bool) -> Json {
    let names: Vec<_> = variable.items.iter().map(|item| &item.0).collect();
    let mut schema = match variable.base {
        _ if !names.is_empty() => json!({ "enum": names }),
        // Such as "45 deg".
        Base::Real if !variable.unit.is_empty() => {
            json!({ "type": ["number", "string"], "pattern": "^ *[-+]?[0-9.]+([eE][-+]?[0-9]+)? *[^0-9 .,]" })
        }
        Base::Real => json!({ "type": "number" }),
        Base::Integer => json!({ "type": "integer" }),
        Base::Boolean => json!({ "type": "boolean" }),
        // Bulk data may be written as plain JSON.
        Base::String => json!({ "type": ["string", "array", "object"] }),
    };
    schema["description"] = match variable.unit.as_str() {
        "" | "1" => json!(variable.description),
        unit => json!(format!("{} [{unit}]", variable.description)),
    };
    if let Some(start) = variable.start.as_ref().filter(|_| !is_array) {
        schema["default"] = if names.is_empty() {
            json!(start)
        } else {
            json!(variable.words(start))
        };
    }
    let minimum = if variable.excludes_min {
        "exclusiveMinimum"
    } else {
        "minimum"
    };
    for (key, bound) in [(minimum, variable.min), ("maximum", variable.max)] {
        if let Some(bound) = bound.filter(|_| names.is_empty()) {
            schema[key] = json!(bound);
        }
    }
    schema
}
