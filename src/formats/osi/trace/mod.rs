//! Trace files, read and written one message at a time.
//!
//! In a `.osi` file each message follows its length, a little-endian `u32`. An `.mcap` file has
//! channels, which name their type.

mod content;
mod mcap_reader;
mod mcap_writer;
mod measured;

use std::io::{self, Read, Write};
use std::path::Path;

pub use content::Content;
use mcap_reader::McapReader;
use mcap_writer::McapWriter;
use measured::Measured;

use super::Stamp;
use crate::input::InputError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Osi,
    Mcap,
}

impl Format {
    /// The format that a file's extension stands for.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "osi" => Some(Self::Osi),
            "mcap" => Some(Self::Mcap),
            _ => None,
        }
    }
}

pub struct TraceReader<R> {
    source: Measured<R>,
    mcap: Option<McapReader>,
    count: u64,
}

impl<R: Read> TraceReader<R> {
    /// `length` is the number of bytes in `file`. Of an MCAP file's channels this reads `topic`, or
    /// else the first that has a sensor's input.
    pub fn new(
        file: R,
        length: u64,
        format: Format,
        topic: Option<&str>,
    ) -> Result<Self, InputError> {
        let mut source = Measured { file, left: length };
        let mcap = (format == Format::Mcap).then(|| McapReader::new(&mut source, topic));
        Ok(Self {
            mcap: mcap.transpose()?,
            source,
            count: 0,
        })
    }

    /// Has it read a channel of `SensorData` from an MCAP file, in place of a sensor's input.
    pub fn of_sensor_data(mut self) -> Self {
        if let Some(mcap) = &mut self.mcap {
            mcap.wants_sensor_data = true;
        }
        self
    }

    /// Puts the next message in `message`, unless the trace has ended.
    pub fn next(&mut self, message: &mut Vec<u8>) -> Result<bool, InputError> {
        let found = match &mut self.mcap {
            Some(mcap) => mcap.next(&mut self.source, message),
            None if self.source.left == 0 => Ok(false),
            None => (self.source.array())
                .and_then(|length| self.source.fill(u32::from_le_bytes(length).into(), message))
                .map(|()| true),
        };
        let place = |error: InputError| {
            InputError::new(format!("message {}: {}", self.count + 1, error.cause))
        };
        let found = found.map_err(place)?;
        self.count += u64::from(found);
        Ok(found)
    }

    /// What the messages are, once one has been read, if the file says.
    pub fn content(&self) -> Option<Content> {
        self.mcap.as_ref()?.content()
    }

    /// The topic and the type of each channel so far, and whether it is the one that is read.
    pub fn channels(&self) -> Vec<(&str, &str, bool)> {
        self.mcap
            .as_ref()
            .map_or_else(Vec::new, McapReader::channels)
    }
}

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
