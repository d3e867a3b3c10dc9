//! OSMP's binary variables: three Integers that hold the address and the size of a buffer.
//!
//! A saved state holds what the buffers hold, and never an address.

use std::fmt::Write;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::layout::{Column, Layout};
use super::life_cycle::Phase;
use super::values::{Number, Values};
use super::variable::{Causality, Declaration, Start, input};
use super::{Result, refuse};

/// The name of the tool in OSMP's annotations.
pub const TOOL: &str = "net.pmsf.osmp";
pub const NAMESPACE: &str = "http://xsd.pmsf.net/OSISensorModelPackaging";
pub const OSMP_VERSION: &str = "1.6.0";
pub const OSI_VERSION: &str = "3.8.0";
pub const OSI_MIME_TYPE: &str = "application/x-open-simulation-interface";
/// What follows the prefix in the names of the three Integers.
pub const ROLES: [&str; 3] = ["base.lo", "base.hi", "size"];

/// A binary variable. Its Integers have its number and the next two.
#[derive(Clone, Copy)]
pub struct Binary {
    pub number: u32,
    pub prefix: &'static str,
    pub names: [&'static str; 3],
    pub causality: Causality,
    /// The OSI message that it carries.
    pub message: &'static str,
    pub descriptions: [&'static str; 3],
}

/// What one Integer is to its binary variable.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Part {
    pub prefix: &'static str,
    /// An index into [`ROLES`].
    pub role: usize,
    pub message: &'static str,
}

/// Makes a [`Binary`] of its causality, number, prefix, message and description.
macro_rules! binary {
    ($causality:ident, $number:literal, $prefix:literal, $message:literal, $description:literal) => {
        $crate::fmu::binary::Binary {
            number: $number,
            prefix: $prefix,
            names: [
                concat!($prefix, ".base.lo"),
                concat!($prefix, ".base.hi"),
                concat!($prefix, ".size"),
            ],
            causality: $crate::fmu::variable::Causality::$causality,
            message: $message,
            descriptions: [
                concat!($description, ": the low 32 bits of its address"),
                "The high 32 bits",
                "Its length in bytes; 0 for no message",
            ],
        }
    };
}
pub(crate) use binary;

impl Binary {
    pub fn declare(self) -> [Declaration; 3] {
        std::array::from_fn(|role| Declaration {
            causality: self.causality,
            start: match self.causality {
                Causality::CalculatedParameter => Start::Calculated(&[]),
                _ => Start::Number(0.0),
            },
            binary: Some(Part {
                prefix: self.prefix,
                role,
                message: self.message,
            }),
            ..input(self.number + role as u32, self.names[role], 0).declare(self.descriptions[role])
        })
    }
}

/// The three Integers that stand for `bytes`, which must be fewer than 2 GB.
pub fn triple(bytes: &[u8]) -> [i32; 3] {
    match i32::try_from(bytes.len()) {
        Ok(size) if size > 0 => {
            let address = bytes.as_ptr().expose_provenance() as u64;
            [address as i32, (address >> 32) as i32, size]
        }
        _ => [0; 3],
    }
}

/// The bytes that three Integers stand for, or `None` if the size is negative.
///
/// # Safety
/// Unless the address or the size is 0, they must be those of a buffer that outlives the result.
pub unsafe fn follow<'a>([low, high, size]: [i32; 3]) -> Option<&'a [u8]> {
    let address = u64::from(high.cast_unsigned()) << 32 | u64::from(low.cast_unsigned());
    if address == 0 || size == 0 {
        return Some(&[]);
    }
    let start = std::ptr::with_exposed_provenance(usize::try_from(address).ok()?);
    // SAFETY: the caller vouches for the buffer.
    Some(unsafe { std::slice::from_raw_parts(start, usize::try_from(size).ok()?) })
}

/// The memory behind one binary variable.
#[derive(Clone, Debug)]
pub(super) struct Buffer {
    number: u32,
    pub prefix: &'static str,
    /// Where its Integers start among the values.
    place: usize,
    causality: Causality,
    /// What the FMU shows; or the copy that a restored state has of what the host had set.
    pub content: Bytes,
    /// What the FMU showed before, which a consumer may still be reading.
    previous: Vec<u8>,
    /// Which of the Integers the host has set since its buffer's lifetime last ended.
    promised: [bool; 3],
}

impl Buffer {
    pub fn all(layout: &Layout) -> Vec<Self> {
        let buffer = |column: &Column| {
            let part = column.declaration.binary.filter(|part| part.role == 0)?;
            Some(Self {
                number: column.declaration.number,
                prefix: part.prefix,
                place: column.place.start,
                causality: column.declaration.causality,
                content: Bytes::default(),
                previous: Vec::new(),
                promised: [false; 3],
            })
        };
        layout.columns.iter().filter_map(buffer).collect()
    }

    fn is_the_hosts(&self) -> bool {
        matches!(self.causality, Causality::Input | Causality::Parameter)
    }
}

impl Values {
    /// The message in an input during a step, or in a parameter during initialisation. It is empty
    /// if there is none.
    pub fn message(&self, variable: Binary) -> Result<&[u8]> {
        self.hosts_bytes(&self.buffers[self.index_of(variable.number)])
    }

    /// Shows what `write` appends. The message before stays where it is until the next call, so a
    /// model calls this at most once in a step.
    pub fn publish(&mut self, variable: Binary, write: impl FnOnce(&mut Vec<u8>)) {
        let index = self.index_of(variable.number);
        let buffer = &mut self.buffers[index];
        buffer.previous.clear();
        write(&mut buffer.previous);
        // The host may have handed a calculated parameter's address back as a parameter.
        if buffer.causality == Causality::Output || buffer.previous != buffer.content.0 {
            std::mem::swap(&mut buffer.content.0, &mut buffer.previous);
        }
    }

    /// Gives the FMU's own binary variables their addresses. OSMP has an output start at 0.
    pub(super) fn show_addresses(&mut self, phase: Phase) {
        let started = !matches!(phase, Phase::Instantiated | Phase::Initialising);
        for index in 0..self.buffers.len() {
            let buffer = &self.buffers[index];
            let shown = match buffer.causality {
                Causality::Input | Causality::Parameter => continue,
                Causality::Output if !started => [0; 3],
                _ => triple(&buffer.content.0),
            };
            self.put(buffer.place, shown);
        }
    }

    pub(super) fn note_set(&mut self, declaration: &Declaration) {
        if let Some(part) = declaration.binary {
            let index = self.index_of(declaration.number - part.role as u32);
            let buffer = &mut self.buffers[index];
            if buffer.is_the_hosts() {
                buffer.promised[part.role] = true;
                buffer.content.0.clear();
            }
        }
    }

    /// Notes that the host need no longer keep the buffers of this causality.
    pub(super) fn end_lifetimes(&mut self, causality: Causality) {
        for buffer in &mut self.buffers {
            if buffer.causality == causality {
                buffer.promised = [false; 3];
                buffer.content.0.clear();
            }
        }
    }

    /// Clears every address. What the host has set and the FMU has yet to read is copied.
    pub(super) fn drop_addresses(&mut self, phase: Phase) {
        let will_read = !matches!(phase, Phase::Terminated | Phase::Failed);
        for index in 0..self.buffers.len() {
            let buffer = &self.buffers[index];
            let pending = (will_read && buffer.promised == [true; 3])
                .then(|| self.hosts_bytes(buffer).unwrap_or_default().to_vec());
            self.put(buffer.place, [0; 3]);
            let buffer = &mut self.buffers[index];
            (buffer.promised, buffer.previous) = ([false; 3], Vec::new());
            if let Some(pending) = pending {
                buffer.content.0 = pending;
            }
        }
    }

    fn hosts_bytes<'a>(&'a self, buffer: &'a Buffer) -> Result<&'a [u8]> {
        if !buffer.content.0.is_empty() {
            return Ok(&buffer.content.0);
        }
        let integers = std::array::from_fn(|role| i32::all(self)[buffer.place + role]);
        // SAFETY: only the host sets these Integers, and OSMP has it keep their buffer for the step,
        // or for the initialisation, in which this is called.
        match unsafe { follow(integers) } {
            Some(bytes) => Ok(bytes),
            None => refuse!("its size is {}; expected at least 0", integers[2]),
        }
    }

    fn put(&mut self, place: usize, integers: [i32; 3]) {
        i32::all_mut(self)[place..place + 3].copy_from_slice(&integers);
    }

    fn index_of(&self, number: u32) -> usize {
        let mut numbers = self.buffers.iter().map(|buffer| buffer.number);
        (numbers.position(|other| other == number)).expect("the model declares what it uses")
    }
}

/// The buffers that restored states have replaced. They keep the lifetime that their step promised.
#[derive(Default)]
pub(super) struct Retired {
    /// Those replaced since the last step began, and those replaced before it.
    recent: Option<Vec<Buffer>>,
    older: Option<Vec<Buffer>>,
}

impl Retired {
    pub fn keep(&mut self, values: &mut Values) {
        (self.recent).get_or_insert_with(|| std::mem::take(&mut values.buffers));
    }

    pub fn begin_step(&mut self) {
        self.older = self.recent.take();
    }
}

/// Bytes that a serialised state holds as hexadecimal text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bytes(pub Vec<u8>);

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut text = String::with_capacity(2 * self.0.len());
        for byte in &self.0 {
            let _ = write!(text, "{byte:02x}");
        }
        serializer.serialize_str(&text)
    }
}

impl<'de> Deserialize<'de> for Bytes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let byte = |start| u8::from_str_radix(text.get(start..start + 2)?, 16).ok();
        let bytes: Option<_> = (0..text.len()).step_by(2).map(byte).collect();
        (bytes.map(Self)).ok_or_else(|| D::Error::custom("a message is not hexadecimal"))
    }
}
