//! A saved state as bytes: a header line with the format version and a checksum, then JSON.
//!
//! Variables go by name, so that a later release, with more of them, can open it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::binary::Bytes;
use super::config::digest;
use super::instance::Instance;
use super::layout::{Base, Sizes};
use super::life_cycle::Phase;
use super::log::Log;
use super::state::{Clock, State};
use super::values::{Number, Value, Values};
use super::{Error, Result, refuse};

const MAGIC: &str = "sensorfmu-state";
const FORMAT: &str = "1";

#[derive(Serialize, Deserialize)]
struct Stored {
    model: String,
    sizes: Sizes,
    phase: Phase,
    clock: Clock,
    /// As bit patterns, because JSON has no NaN.
    reals: BTreeMap<String, Vec<u64>>,
    others: BTreeMap<String, Vec<Value>>,
    files: BTreeMap<String, String>,
    /// What each binary variable holds.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    messages: BTreeMap<String, Bytes>,
    memory: Option<serde_json::Value>,
}

pub fn to_bytes(state: &State) -> Result<Vec<u8>> {
    let layout = state.values.layout();
    let mut stored = Stored {
        model: layout.model.to_owned(),
        sizes: layout.sizes,
        phase: state.phase,
        clock: state.clock,
        reals: BTreeMap::new(),
        others: BTreeMap::new(),
        files: state.files.clone(),
        messages: (state.values.buffers.iter())
            .map(|buffer| (buffer.prefix.to_owned(), buffer.content.clone()))
            .collect(),
        memory: state
            .model
            .clone()
            .map(|mut model| model.save())
            .transpose()
            .map_err(Error::new)?,
    };
    for column in &layout.columns {
        let name = column.declaration.name.to_owned();
        if column.base == Base::Real {
            let reals = &f64::all(&state.values)[column.place.clone()];
            stored
                .reals
                .insert(name, reals.iter().map(|real| real.to_bits()).collect());
        } else {
            let values = (0..column.place.len()).map(|index| state.values.value(column, index));
            stored.others.insert(name, values.collect());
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
    let unreadable = |error| Error::named("the state cannot be read", error);
    let stored: Stored = serde_json::from_slice(checked_body(bytes)?).map_err(unreadable)?;
    instance
        .start_values
        .layout()
        .accept_state_of(&stored.model, stored.sizes)?;
    let values = restore_values(&stored, &instance.start_values)?;

    let mut state = State::new(values.clone());
    if let Some(memory) = stored.memory {
        let current = &instance.state;
        // Making a model can take a while, and a rollback usually finds the right one at hand.
        if current.files == stored.files
            && current.values.parameters_unlike(&values).next().is_none()
        {
            (state.model, state.files) = (current.model.clone(), current.files.clone());
        }
        if state.model.is_none() {
            state.create_model(instance.sheet, &instance.resources, &mut Log::silent())?;
        }
        if let Some(name) = stored
            .files
            .keys()
            .find(|name| state.files.get(*name) != stored.files.get(*name))
        {
            refuse!("the file that {name} names has changed since the state was saved");
        }
        if let Some(model) = &mut state.model {
            model.restore(memory).map_err(unreadable)?;
        }
    }
    Ok(State {
        phase: stored.phase,
        clock: stored.clock,
        values,
        ..state
    })
}

fn checked_body(bytes: &[u8]) -> Result<&[u8]> {
    let mut lines = bytes.splitn(2, |&byte| byte == b'\n');
    let header = lines
        .next()
        .and_then(|line| str::from_utf8(line).ok())
        .unwrap_or_default();
    let body = lines.next().unwrap_or_default();
    match header.split(' ').collect::<Vec<_>>()[..] {
        [MAGIC, FORMAT, checksum] if checksum == digest(&[body]) => Ok(body),
        [MAGIC, FORMAT, ..] => refuse!("the state is damaged: its checksum does not match"),
        [MAGIC, format, ..] => {
            refuse!("the state has the format version {format}; expected {FORMAT}")
        }
        _ => refuse!(
            "the {} bytes are not a saved state, or are damaged",
            bytes.len()
        ),
    }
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
    values.drop_addresses(stored.phase);
    for buffer in &mut values.buffers {
        buffer.content = stored
            .messages
            .get(buffer.prefix)
            .cloned()
            .unwrap_or_default();
    }
    Ok(values)
}
