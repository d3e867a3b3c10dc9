//! Reads the members of a rig from the `sensors` of its settings.

use serde::Deserialize;
use serde_json::json;
use serde_json::value::RawValue;

use super::settings::{Config, Layer, SENSORS, Settings, names_members};
use crate::error::{Error, Result, bad_input};
use crate::fmu::members::Member;
use crate::input::json;
use crate::input::names::{plain_name, suggest};
use crate::input::text::excerpt;
use crate::models::members::MODELS;
use crate::models::presets::{PRESETS, Preset};
use crate::sensor::fusion::MAX_SENSORS;

/// A rig may have too many members until later settings remove some, but never more than this.
const MAX_PROVISIONAL: usize = 4 * MAX_SENSORS;

/// What a config says of one member.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry<'a> {
    model: Option<String>,
    preset: Option<String>,
    config: Option<String>,
    #[serde(borrow)]
    set: Option<&'a RawValue>,
    outputs: Option<bool>,
}

/// The members so far, and the settings without any `sensors`.
#[derive(Default)]
struct Roster {
    members: Vec<Member>,
    layers: Vec<Layer>,
    /// Where `sensors` was last given.
    origin: Option<String>,
}

/// Gives the members that the settings name, and the same settings with each member's under its name.
pub fn unfold(settings: &Settings) -> Result<(Vec<Member>, Settings)> {
    let mut roster = Roster::default();
    for layer in &settings.0 {
        roster.add(layer)?;
    }
    let count = roster.members.len();
    if let Some(origin) = roster
        .origin
        .filter(|_| !(1..=MAX_SENSORS).contains(&count))
    {
        bad_input!("{origin}: the rig has {count} members; expected 1 to {MAX_SENSORS}");
    }
    Ok((roster.members, Settings(roster.layers)))
}

impl Roster {
    fn add(&mut self, layer: &Layer) -> Result {
        let (name, text, place) = match layer {
            Layer::Config(config) => return self.add_config(config),
            Layer::Flag(flag) => {
                let (name, text) = flag.split_once('=').unwrap_or_default();
                let label = format!("--set {}", excerpt(flag));
                (
                    name.trim(),
                    text,
                    Config {
                        label,
                        ..Config::default()
                    },
                )
            }
            Layer::Single {
                name,
                text,
                origin,
                folder,
            } => {
                let place = Config {
                    label: origin.clone(),
                    folder: folder.clone(),
                    ..Config::default()
                };
                (&**name, &**text, place)
            }
        };
        if !names_members(name) {
            self.layers.push(layer.clone());
            return Ok(());
        }
        let is_json = serde_json::from_str::<&RawValue>(text).is_ok();
        let value = if is_json {
            text.to_owned()
        } else {
            json!(text).to_string()
        };
        self.add_dotted(name, &value, place)
    }

    fn add_config(&mut self, config: &Config) -> Result {
        for (key, raw) in config.entries(&config.text)? {
            if names_members(&key) {
                let place = Config {
                    lines_before: config.lines_before + json::line_of(raw, &config.text) - 1,
                    ..config.clone()
                };
                self.add_dotted(&key, raw.get(), place)?;
            }
        }
        self.layers.push(Layer::Config(Config {
            has_given_members: true,
            ..config.clone()
        }));
        Ok(())
    }

    /// Takes the JSON `value` of a name such as `sensors` or `sensors.front.set.mount.x`.
    fn add_dotted(&mut self, name: &str, value: &str, place: Config) -> Result {
        let keys: Vec<_> = name.splitn(4, '.').skip(1).collect();
        let nest = |inner: String, key: &&str| format!("{{{}: {inner}}}", json!(key));
        let config = Config {
            text: keys.iter().rev().fold(value.trim().to_owned(), nest),
            ..place
        };
        let origin = format!("{}: line {}", config.label, config.lines_before + 1);
        if !config.text.starts_with('{') {
            bad_input!(
                "{origin}: {SENSORS} is `{}`; expected an object that has each member under its name",
                excerpt(value)
            );
        }
        self.origin = Some(origin);
        let entries = config.entries(&config.text)?;
        for (index, (name, raw)) in entries.iter().enumerate() {
            let added = if entries[..index].iter().any(|(earlier, _)| earlier == name) {
                Err(Error::BadInput(
                    "there are two members of this name".to_owned(),
                ))
            } else {
                self.add_member(name, raw, &config)
            };
            added.map_err(|error| {
                error.stated_at(format_args!("{}: {}", config.origin(raw), excerpt(name)))
            })?;
            if self.members.len() > MAX_PROVISIONAL {
                bad_input!(
                    "{}: the rig has over {MAX_PROVISIONAL} members; expected 1 to {MAX_SENSORS}",
                    config.origin(raw)
                );
            }
        }
        Ok(())
    }

    /// An entry with a model or a preset makes the member anew, one without changes it, and null removes it.
    fn add_member(&mut self, name: &str, raw: &RawValue, config: &Config) -> Result {
        check_name(name)?;
        let prefix = format!("{name}.");
        let is_own = |layer: &Layer| matches!(layer, Layer::Config(it) if it.prefix == prefix);
        let known = self.members.iter().position(|member| member.name == name);
        let nearest = suggest(name, self.members.iter().map(|member| &*member.name));
        if raw.get() == "null" {
            let Some(index) = known else {
                bad_input!("there is no such member to remove{nearest}");
            };
            self.members.remove(index);
            self.layers.retain(|layer| !is_own(layer));
            return Ok(());
        }
        let entry: Entry = json::parse_named(raw, &config.text, "the member")
            .map_err(|error| Error::BadInput(error.cause))?;
        let mut configs = Vec::new();
        let index = match (entry.choice()?, known) {
            (Some((model, preset)), _) => {
                self.layers.retain(|layer| !is_own(layer));
                configs.extend(preset.map(|it| Config::of_preset(it, it.config.to_owned())));
                let member = Member {
                    name: name.to_owned(),
                    model: model.to_owned(),
                    has_outputs: false,
                };
                let index = known.unwrap_or(self.members.len());
                self.members
                    .splice(index..index + usize::from(known.is_some()), [member]);
                index
            }
            (None, Some(index)) => index,
            (None, None) => bad_input!(
                "expected a model or a preset, since there is no such member yet{nearest}"
            ),
        };
        let member = &mut self.members[index];
        member.has_outputs = entry.outputs.unwrap_or(member.has_outputs);
        if let Some(file) = &entry.config {
            configs.push(Config::of_file(&config.folder.join(file))?);
        }
        if let Some(set) = entry.set {
            if !set.get().starts_with('{') {
                bad_input!("set is `{}`; expected an object", excerpt(set.get()));
            }
            configs.push(Config {
                text: set.get().to_owned(),
                lines_before: config.lines_before + json::line_of(set, &config.text) - 1,
                ..config.clone()
            });
        }
        let under_its_name = |config| {
            Layer::Config(Config {
                prefix: prefix.clone(),
                ..config
            })
        };
        self.layers.extend(configs.into_iter().map(under_its_name));
        Ok(())
    }
}

impl Entry<'_> {
    /// The model and the preset that it names, if any. Either key takes either kind of name.
    fn choice(&self) -> Result<Option<(&'static str, Option<&'static Preset>)>> {
        let Some(name) = self.preset.as_ref().or(self.model.as_ref()) else {
            return Ok(None);
        };
        let name = plain_name(name);
        let models = MODELS.map(|sheet| sheet.name);
        let presets = || {
            PRESETS
                .iter()
                .filter(|preset| models.contains(&preset.model.name))
        };
        let preset = presets().find(|preset| preset.name == name.trim_end_matches("_osi"));
        let named = models.into_iter().find(|model| *model == name);
        let Some(model) = named.or(preset.map(|preset| preset.model.name)) else {
            bad_input!(
                "`{}` cannot be a member; expected {}, or a preset of one{}",
                excerpt(&name),
                models.join(" or "),
                suggest(&name, presets().map(|preset| preset.name).chain(models))
            );
        };
        match (&self.model, &self.preset) {
            (Some(given), Some(_)) if plain_name(given) != model => {
                bad_input!("{given} has no preset `{name}`")
            }
            _ => Ok(Some((model, preset))),
        }
    }
}

/// A member's name is the first part of FMI's structured names, in `rig` and in `rig_osi` alike.
fn check_name(name: &str) -> Result {
    let is_word = name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && name
            .chars()
            .all(|it| it.is_ascii_alphanumeric() || it == '_');
    if !is_word {
        bad_input!("expected a name of letters, digits and _, with no digit first");
    }
    let rigs = crate::models::ALL
        .iter()
        .filter(|sheet| sheet.composition.is_some());
    let mut variables = rigs.flat_map(|sheet| sheet.declarations());
    if name == SENSORS || variables.any(|it| it.name.split('.').next() == Some(name)) {
        bad_input!("the rig itself uses this name; give the member another");
    }
    Ok(())
}
