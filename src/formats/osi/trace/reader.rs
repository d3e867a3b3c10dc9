//! Reads a trace, one message at a time.

use std::io::BufRead;
use std::path::Path;

use super::content::Content;
use super::format::Format;
use super::mcap_reader::McapReader;
use super::measured::Measured;
use crate::input::{InputError, compressed};

pub struct TraceReader<R> {
    source: Measured<R>,
    mcap: Option<McapReader>,
    count: u64,
}

impl TraceReader<Box<dyn BufRead>> {
    /// Of a regular file, which may be compressed.
    pub fn open(path: &Path, format: Format, topic: Option<&str>) -> Result<Self, InputError> {
        let about = (path.metadata())
            .map_err(|error| InputError::new(format!("cannot be read: {error}")))?;
        if !about.is_file() {
            return Err(InputError::new(
                "it is not a regular file; a trace is read more than once",
            ));
        }
        let source = compressed::open(path)?;
        let length = if source.was_packed {
            u64::MAX
        } else {
            about.len()
        };
        Self::new(source.bytes, length, format, topic)
    }
}

impl<R: BufRead> TraceReader<R> {
    /// `length` is the most bytes that `file` has. Of an MCAP file's channels this reads `topic`, or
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
            None if self.source.has_ended()? => Ok(false),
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

    /// How many messages have been read.
    pub fn count(&self) -> u64 {
        self.count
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
