//! Reads one channel of an MCAP file from start to end, with one chunk in memory.
//!
//! The `mcap` crate's own reader reserves whatever length a damaged string claims, and brings its
//! decompressors as C libraries. So the four kinds of record that matter are taken apart here.

use std::collections::BTreeMap;
use std::io::Read;

use super::content::Content;
use super::format::MCAP_MAGIC;
use super::measured::{MAX_MESSAGE, Measured};
use crate::input::InputError;
use crate::input::text::excerpt;

/// The opcodes of the records that matter.
mod op {
    pub const FOOTER: u8 = 0x02;
    pub const SCHEMA: u8 = 0x03;
    pub const CHANNEL: u8 = 0x04;
    pub const MESSAGE: u8 = 0x05;
    pub const CHUNK: u8 = 0x06;
    pub const DATA_END: u8 = 0x0f;
}

/// A message's sequence number, log time and publish time, in bytes.
const MESSAGE_HEADER: u64 = 20;

#[derive(Default)]
pub struct McapReader {
    topic: Option<String>,
    /// Whether it reads what a sensor gives, in place of what it takes.
    pub(super) wants_sensor_data: bool,
    /// The name of each schema, and the topic and schema of each channel.
    schemas: BTreeMap<u16, String>,
    channels: BTreeMap<u16, (String, u16)>,
    chosen: Option<u16>,
    record: Vec<u8>,
    /// The records of the current chunk, and how many bytes of them have been read.
    chunk: Vec<u8>,
    place: usize,
    ended: bool,
}

type Parsed<T> = Result<T, InputError>;

impl McapReader {
    pub(super) fn new(source: &mut Measured<impl Read>, topic: Option<&str>) -> Parsed<Self> {
        if !source.array::<8>().is_ok_and(|start| start == MCAP_MAGIC) {
            return Err(InputError::new("it does not start as an MCAP file does"));
        }
        Ok(Self {
            topic: topic.map(str::to_owned),
            ..Self::default()
        })
    }

    pub(super) fn next(
        &mut self,
        source: &mut Measured<impl Read>,
        message: &mut Vec<u8>,
    ) -> Parsed<bool> {
        while !self.ended {
            let found = if self.place < self.chunk.len() {
                let chunk = std::mem::take(&mut self.chunk);
                let mut rest = within(&chunk[self.place..]);
                let found = self.read_record(&mut rest, true, message);
                self.place = chunk.len() - rest.file.len();
                self.chunk = chunk;
                found?
            } else {
                self.read_record(source, false, message)?
            };
            if found {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn content(&self) -> Option<Content> {
        self.content_of(self.chosen?)
    }

    pub fn channels(&self) -> Vec<(&str, &str, bool)> {
        let channels = self.channels.iter();
        let described = channels.map(|(&id, (topic, schema))| {
            (
                topic.as_str(),
                self.type_name(*schema),
                self.chosen == Some(id),
            )
        });
        described.collect()
    }

    fn type_name(&self, schema: u16) -> &str {
        self.schemas
            .get(&schema)
            .map_or("no schema", String::as_str)
    }

    fn content_of(&self, channel: u16) -> Option<Content> {
        match self.type_name(self.channels.get(&channel)?.1) {
            "osi3.SensorView" => Some(Content::SensorView),
            "osi3.GroundTruth" => Some(Content::GroundTruth),
            _ => None,
        }
    }

    /// Gives whether the record is a message of the channel that is read.
    fn read_record(
        &mut self,
        source: &mut Measured<impl Read>,
        in_chunk: bool,
        message: &mut Vec<u8>,
    ) -> Parsed<bool> {
        let [opcode] = source.array()?;
        let length = u64::from_le_bytes(source.array()?);
        if ![op::SCHEMA, op::CHANNEL, op::MESSAGE, op::CHUNK].contains(&opcode) {
            self.ended = !in_chunk && [op::DATA_END, op::FOOTER].contains(&opcode);
            return source.skip(length).map(|()| false);
        }
        let mut record = std::mem::take(&mut self.record);
        source.fill(length, &mut record)?;
        let (fields, mut found) = (&mut within(&record), false);
        match opcode {
            op::SCHEMA => drop(
                self.schemas
                    .insert(u16::from_le_bytes(fields.array()?), text(fields)?),
            ),
            op::CHANNEL => {
                let (id, schema) = (
                    u16::from_le_bytes(fields.array()?),
                    u16::from_le_bytes(fields.array()?),
                );
                self.channels.insert(id, (text(fields)?, schema));
            }
            op::MESSAGE => {
                found = self.is_wanted(u16::from_le_bytes(fields.array()?));
                if found {
                    fields.skip(MESSAGE_HEADER)?;
                    fields.fill(fields.left, message)?;
                }
            }
            _ if in_chunk => return Err(InputError::new("a chunk holds another chunk")),
            _ => self.unpack(fields)?,
        }
        self.record = record;
        Ok(found)
    }

    fn has_wanted_type(&self, channel: u16) -> bool {
        if self.wants_sensor_data {
            let found = self.channels.get(&channel);
            found.is_some_and(|(_, schema)| self.type_name(*schema) == "osi3.SensorData")
        } else {
            self.content_of(channel).is_some()
        }
    }

    fn is_wanted(&mut self, channel: u16) -> bool {
        if self.chosen.is_none() && self.has_wanted_type(channel) {
            let is_named = |topic: &String| *topic == self.channels[&channel].0;
            self.chosen = self.topic.as_ref().is_none_or(is_named).then_some(channel);
        }
        self.chosen == Some(channel)
    }

    fn unpack(&mut self, fields: &mut Measured<&[u8]>) -> Parsed<()> {
        let _start_and_end_time: [u8; 16] = fields.array()?;
        let (size, checksum) = (
            u64::from_le_bytes(fields.array()?),
            u32::from_le_bytes(fields.array()?),
        );
        let compression = text(fields)?;
        let (length, rest) = (u64::from_le_bytes(fields.array()?), fields.file);
        fields.claim(length)?;
        let mut packed = &rest[..length as usize];
        let damaged =
            |cause: &dyn std::fmt::Display| InputError::new(format!("a chunk is damaged: {cause}"));
        if size > MAX_MESSAGE {
            return Err(damaged(&format_args!(
                "its length is given as {size} bytes; expected less than 2 GB"
            )));
        }

        self.chunk.clear();
        self.place = 0;
        // It grows with what really comes out, and one byte more shows that the size is false.
        while !packed.is_empty() && self.chunk.len() as u64 <= size {
            let (room, before) = (size + 1 - self.chunk.len() as u64, packed.len());
            let frame: Box<dyn Read> = match compression.as_str() {
                "" => Box::new(&mut packed),
                "lz4" => Box::new(lz4_flex::frame::FrameDecoder::new(&mut packed)),
                "zstd" => Box::new(
                    ruzstd::decoding::StreamingDecoder::new(&mut packed)
                        .map_err(|error| damaged(&error))?,
                ),
                other => {
                    let other = excerpt(other);
                    return Err(InputError::new(format!(
                        "a chunk has the compression `{other}`; expected zstd, lz4 or none"
                    )));
                }
            };
            frame
                .take(room)
                .read_to_end(&mut self.chunk)
                .map_err(|error| damaged(&error))?;
            if packed.len() == before {
                break;
            }
        }
        if self.chunk.len() as u64 != size {
            return Err(damaged(&format_args!(
                "its length is given as {size} bytes, which it does not unpack to"
            )));
        }
        if checksum == 0 || checksum == crc32fast::hash(&self.chunk) {
            Ok(())
        } else {
            Err(damaged(&"its checksum does not match"))
        }
    }
}

fn within(bytes: &[u8]) -> Measured<&[u8]> {
    Measured {
        file: bytes,
        left: bytes.len() as u64,
    }
}

fn text(fields: &mut Measured<&[u8]>) -> Parsed<String> {
    let (length, mut bytes) = (u32::from_le_bytes(fields.array()?), Vec::new());
    fields.fill(length.into(), &mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
