//! A saved state as bytes: a header line with the format version and a checksum, then JSON.
//!
//! Variables go by name, so that a later release, with more of them, can open it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::binary::Bytes;
use super::declaration::Kind;
use super::digest::digest;
use super::instance::Instance;
use super::layout::{Column, Layout, Sizes};
use super::life_cycle::Phase;
use super::log::Log;
use super::members::Member;
use super::state::{Clock, State};
use super::values::{Value, Values};
use super::{Error, Result, refuse};
use crate::input::json;

const MAGIC: &str = "sensorfmu-state";
/// The format version that is written. Each model migrates what the earlier ones stored of it.
const FORMAT: u32 = 2;

#[derive(Serialize, Deserialize)]
struct Stored {
    model: String,
    sizes: Sizes,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    members: Vec<Member>,
    phase: Phase,
    clock: Clock,
    /// The Reals as bit patterns, because JSON has no NaN.
    reals: BTreeMap<String, Vec<u64>>,
    others: BTreeMap<String, Vec<Value>>,
    files: BTreeMap<String, String>,
    /// What each binary variable holds.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    messages: BTreeMap<String, Bytes>,
    /// The model's own part, if the model had been made.
    memory: Option<serde_json::Value>,
}

impl Stored {
    fn has(&self, column: &Column) -> bool {
        let name = &column.declaration.name;
        self.reals.contains_key(name)
            || self.others.contains_key(name)
            || self.messages.contains_key(name)
    }
}

pub fn to_bytes(state: &State) -> Result<Vec<u8>> {
    let layout = state.values.layout();
    let mut stored = Stored {
        model: layout.model.to_owned(),
        sizes: layout.sizes,
        members: layout.members.clone(),
        phase: state.phase,
        clock: state.clock,
        reals: BTreeMap::new(),
        others: BTreeMap::new(),
        files: state.files.clone(),
        messages: BTreeMap::new(),
        memory: (state.model.as_ref().map(|model| model.save_json())).transpose()?,
    };
    for column in &layout.columns {
        let name = column.declaration.name.clone();
        match column.declaration.kind {
            Kind::Real => {
                let reals = state.values.numbers::<f64>(column);
                stored
                    .reals
                    .insert(name, reals.iter().map(|real| real.to_bits()).collect());
            }
            Kind::Binary(_) => {
                let buffer = &state.values.buffers[column.place.start];
                stored.messages.insert(name, buffer.content.clone());
            }
            _ => {
                let values = (0..column.place.len()).map(|index| state.values.value(column, index));
                stored.others.insert(name, values.collect());
            }
        }
    }
    let body = serde_json::to_vec(&stored).map_err(Error::new)?;
    Ok([
        format!("{MAGIC} {FORMAT} {}\n", digest(&[&body])).into_bytes(),
        body,
    ]
    .concat())
}

pub fn from_bytes(bytes: &[u8], instance: &Instance) -> Result<State> {
    open(bytes, instance, FORMAT)
}

/// Opens a state of any format up to `newest`, which is the one that the model stores.
fn open(bytes: &[u8], instance: &Instance, newest: u32) -> Result<State> {
    let (format, body) = checked_body(bytes, newest)?;
    let mut stored: Stored =
        serde_json::from_slice(body).map_err(|error| unreadable(json::plain_cause(&error)))?;
    let start_values = instance.start_values_for(stored.sizes)?;
    let layout = start_values.layout();
    layout.accept_state_of(&stored.model, stored.sizes, &stored.members)?;

    let mut state = State::new(restore_values(&stored, &start_values)?);
    if let Some(mut memory) = stored.memory.take() {
        provide_model(&mut state, &stored, instance)?;
        if let Some(model) = &mut state.model {
            if format < newest {
                memory = model.migrate_json(format, memory).map_err(unreadable)?;
            }
            model.restore_json(memory).map_err(unreadable)?;
        }
    }
    state.phase = stored.phase;
    state.clock = stored.clock;
    Ok(state)
}

fn unreadable(cause: impl std::fmt::Display) -> Error {
    Error::named("the state cannot be read", cause)
}

/// Gives `state` the model that its parameters describe.
fn provide_model(state: &mut State, stored: &Stored, instance: &Instance) -> Result {
    let current = &instance.state;
    let columns = &state.values.layout().columns;
    // Making a model can take a while, and a rollback usually finds the right one at hand.
    if current.model.is_some()
        && current.files == stored.files
        && current.values.layout().sizes == stored.sizes
        && columns.iter().all(|column| stored.has(column))
        && current
            .values
            .parameters_unlike(&state.values)
            .next()
            .is_none()
    {
        state.model = current.model.clone();
        state.files = current.files.clone();
        return Ok(());
    }
    state.create_model(instance.sheet, &instance.resources, &mut Log::silent())?;
    let has_changed = |name: &&String| state.files.get(*name) != stored.files.get(*name);
    if let Some(name) = stored.files.keys().find(has_changed) {
        refuse!("the file that {name} names has changed since the state was saved");
    }
    // Of the start values that the model has just calculated, only those that the state lacks stay.
    state.values = restore_values(stored, &state.values)?;
    Ok(())
}

/// The format version, and the JSON after the header.
fn checked_body(bytes: &[u8], newest: u32) -> Result<(u32, &[u8])> {
    let mut lines = bytes.splitn(2, |&byte| byte == b'\n');
    let header = lines
        .next()
        .and_then(|line| str::from_utf8(line).ok())
        .unwrap_or_default();
    let body = lines.next().unwrap_or_default();
    let (format, checksum) = match header.split(' ').collect::<Vec<_>>()[..] {
        [MAGIC, format, ref checksum @ ..] => (format.parse().ok(), checksum.concat()),
        _ => (None, String::new()),
    };
    let Some(format @ 1..) = format else {
        refuse!(
            "the {} bytes are not a saved state, or are damaged",
            bytes.len()
        );
    };
    if format > newest {
        refuse!(
            "the state has the format version {format}; expected {newest} or earlier. \
             A later release of sensorfmu saved it: build the FMU again with that release"
        );
    }
    if checksum != digest(&[body]) {
        refuse!("the state is damaged: its checksum does not match");
    }
    Ok((format, body))
}

fn restore_values(stored: &Stored, start_values: &Values) -> Result<Values> {
    let to_values = |bits: &Vec<u64>| {
        bits.iter()
            .map(|&bits| Value::Real(f64::from_bits(bits)))
            .collect()
    };
    let reals = stored
        .reals
        .iter()
        .map(|(name, bits)| (name, to_values(bits)));
    let others = stored
        .others
        .iter()
        .map(|(name, values)| (name, values.clone()));

    let mut values = start_values.clone();
    for (name, elements) in reals.chain(others) {
        if is_part_of_a_message(name, start_values.layout()) {
            continue;
        }
        let (column, _) = start_values.layout().find(name)?;
        if elements.len() != column.place.len() {
            refuse!(
                "the state has {} values of {name}; expected {}",
                elements.len(),
                column.place.len()
            );
        }
        for (index, value) in elements.iter().enumerate() {
            values.assign(column, index, value)?;
        }
    }
    for column in binaries(start_values.layout()) {
        if let Some(message) = stored.messages.get(&column.declaration.name) {
            values.buffers[column.place.start].content = message.clone();
        }
    }
    Ok(values)
}

fn binaries(layout: &Layout) -> impl Iterator<Item = &Column> {
    layout
        .columns
        .iter()
        .filter(|column| column.declaration.kind.is_binary())
}

/// Format 1 may hold zeros under names below a binary variable's, beside its message.
fn is_part_of_a_message(name: &str, layout: &Layout) -> bool {
    binaries(layout)
        .filter_map(|column| name.strip_prefix(&column.declaration.name))
        .any(|rest| rest.starts_with('.'))
}

#[cfg(test)]
mod tests;
