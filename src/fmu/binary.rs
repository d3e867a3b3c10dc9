//! The memory behind binary variables. A saved state holds their bytes, and never an address.

use std::fmt::Write;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::declaration::Causality;
use super::{Result, refuse};

/// Bytes that stay in their owner's memory, so that a large message is not copied.
#[derive(Clone, Copy, Debug, Default)]
pub struct Loan {
    /// The address of the first byte, or 0 for no message.
    pub address: u64,
    /// The number of bytes as the owner gave it, which may be wrongly negative.
    pub size: i64,
}

impl Loan {
    pub fn of(bytes: &[u8]) -> Self {
        Self {
            address: bytes.as_ptr().expose_provenance() as u64,
            size: bytes.len() as i64,
        }
    }

    /// The bytes, or `None` if the size is negative.
    ///
    /// # Safety
    /// Unless the address or the size is 0, they must be those of a buffer that outlives the result.
    pub unsafe fn bytes<'a>(self) -> Option<&'a [u8]> {
        if self.address == 0 || self.size == 0 {
            return Some(&[]);
        }
        let start = std::ptr::with_exposed_provenance(usize::try_from(self.address).ok()?);
        // SAFETY: the caller vouches for the buffer.
        Some(unsafe { std::slice::from_raw_parts(start, usize::try_from(self.size).ok()?) })
    }
}

/// The value of one binary variable.
#[derive(Clone, Debug)]
pub(super) struct Buffer {
    pub causality: Causality,
    /// The FMU's own message, or a copy of the host's.
    pub content: Bytes,
    /// The FMU's message before that, which a consumer may still be reading.
    previous: Vec<u8>,
    /// The host's message, in an input or a parameter.
    loan: Loan,
    /// Whether the loan may be read between calls too, as saving a state does.
    is_promised: bool,
}

impl Buffer {
    pub fn new(causality: Causality) -> Self {
        Self {
            causality,
            content: Bytes::default(),
            previous: Vec::new(),
            loan: Loan::default(),
            is_promised: false,
        }
    }

    pub fn bytes(&self) -> Result<&[u8]> {
        if !self.content.0.is_empty() {
            return Ok(&self.content.0);
        }
        // SAFETY: `lend` asks for a buffer that is there whenever this is called.
        match unsafe { self.loan.bytes() } {
            Some(bytes) => Ok(bytes),
            None => refuse!("its size is {}; expected at least 0", self.loan.size),
        }
    }

    /// Makes what `write` appends the content. The message before stays where it is.
    pub fn publish(&mut self, write: impl FnOnce(&mut Vec<u8>)) {
        self.previous.clear();
        write(&mut self.previous);
        // The host may have handed a calculated parameter's address back as a parameter.
        if self.causality == Causality::Output || self.previous != self.content.0 {
            std::mem::swap(&mut self.content.0, &mut self.previous);
        }
    }

    /// Makes a copy of the host's message the content. The host may have got it from this buffer.
    pub fn keep(&mut self, message: &[u8]) {
        self.previous.clear();
        self.previous.extend_from_slice(message);
        std::mem::swap(&mut self.content.0, &mut self.previous);
    }

    /// # Safety
    /// Until another replaces it, the loan must be readable in every step if this is an input, and
    /// throughout initialisation if it is a parameter. If it is promised, it must also be readable
    /// from now until [`Self::end_lifetime`].
    pub unsafe fn lend(&mut self, loan: Loan, is_promised: bool) {
        self.content.0.clear();
        self.loan = loan;
        self.is_promised = is_promised;
    }

    /// Notes that the model has read the host's message, which the host need no longer keep.
    pub fn end_lifetime(&mut self) {
        self.is_promised = false;
        self.content.0.clear();
    }

    /// Ends the loan. If the model `will_read` a message that the host has promised, it is copied.
    pub fn detach(&mut self, will_read: bool) {
        if will_read && self.is_promised {
            self.content.0 = self.bytes().unwrap_or_default().to_vec();
        }
        *self = Self {
            content: std::mem::take(&mut self.content),
            ..Self::new(self.causality)
        };
    }
}

/// The buffers that restored states have replaced. They keep the lifetime that their step promised.
#[derive(Default)]
pub(super) struct Retired {
    /// The buffers replaced since the last step began.
    recent: Option<Vec<Buffer>>,
    /// The buffers replaced before the last step began.
    older: Option<Vec<Buffer>>,
}

impl Retired {
    pub fn keep(&mut self, buffers: &mut Vec<Buffer>) {
        self.recent.get_or_insert_with(|| std::mem::take(buffers));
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
        serializer.serialize_str(&to_hexadecimal(&self.0))
    }
}

impl<'de> Deserialize<'de> for Bytes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let bytes = from_hexadecimal(&text);
        (bytes.map(Self)).ok_or_else(|| D::Error::custom("a message is not hexadecimal"))
    }
}

pub fn to_hexadecimal(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(2 * bytes.len());
    for byte in bytes {
        let _ = write!(text, "{byte:02x}");
    }
    text
}

pub fn from_hexadecimal(text: &str) -> Option<Vec<u8>> {
    let digit = |digit: u8| char::from(digit).to_digit(16);
    let byte = |pair: &[u8]| Some((16 * digit(pair[0])? + digit(*pair.get(1)?)?) as u8);
    text.as_bytes().chunks(2).map(byte).collect()
}
