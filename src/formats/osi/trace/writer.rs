//! Writes a trace, one message at a time.

use std::io::{self, Write};

use super::format::Format;
use super::mcap_writer::McapWriter;
use crate::formats::osi::Stamp;

pub enum TraceWriter<W: Write> {
    Osi(W),
    Mcap(Box<McapWriter<W>>),
}

impl<W: Write> TraceWriter<W> {
    /// `message` is the name of the messages' type, such as `SensorData`.
    pub fn new(out: W, format: Format, topic: &str, message: &str) -> io::Result<Self> {
        Ok(match format {
            Format::Osi => Self::Osi(out),
            Format::Mcap => Self::Mcap(Box::new(
                McapWriter::new(out, topic, message).map_err(io::Error::other)?,
            )),
        })
    }

    pub fn write(&mut self, stamp: Stamp, message: &[u8]) -> io::Result<()> {
        match self {
            Self::Osi(out) => write_framed(out, message),
            Self::Mcap(mcap) => mcap.write(stamp, message).map_err(io::Error::other),
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Osi(mut out) => out.flush(),
            Self::Mcap(mcap) => mcap.finish().map_err(io::Error::other),
        }
    }
}

/// Appends one message to a `.osi` file.
pub fn write_framed(out: &mut impl Write, message: &[u8]) -> io::Result<()> {
    let length = u32::try_from(message.len()).map_err(io::Error::other)?;
    out.write_all(&length.to_le_bytes())?;
    out.write_all(message)
}
