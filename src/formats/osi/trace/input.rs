//! The messages of a trace that one sensor is given.

use std::io::BufRead;
use std::path::{Path, PathBuf};

use super::content::Content;
use super::format::Format;
use super::reader::TraceReader;
use super::sensors::{Census, Sensor};
use crate::formats::options::ReadOptions;
use crate::formats::osi::view::View;
use crate::formats::osi::{Stamp, seconds};
use crate::input::InputError;

/// A trace of which it is known what it holds, and which part of that is read.
pub struct Input {
    path: PathBuf,
    format: Format,
    topic: Option<String>,
    pub content: Content,
    /// None unless the trace has the views of several.
    sensor: Option<Sensor>,
    /// What the user should know of how it is read.
    pub notes: Vec<String>,
}

pub struct Messages {
    reader: TraceReader<Box<dyn BufRead>>,
    sensor: Option<Sensor>,
    /// That of the last view that could be read.
    latest: Option<Stamp>,
}

impl Input {
    pub fn find(path: &Path, format: Format, options: &ReadOptions) -> Result<Self, InputError> {
        let topic = options.topic.as_deref();
        let content = find_content(TraceReader::open(path, format, topic)?, topic)?;
        let mut reader = TraceReader::open(path, format, topic)?;
        let mut census = Census::default();
        let mut message = Vec::new();
        // One channel of ground truth has no sensors, and no other channel to tell of.
        let needs_pass = content == Content::SensorView || format == Format::Mcap;
        while needs_pass && reader.next(&mut message)? {
            if content == Content::SensorView {
                census.add(&message);
            }
        }
        let (sensor, mut notes) = census.choose(options.sensor_id)?;
        let channels = reader.channels();
        let inputs = ["osi3.SensorView", "osi3.GroundTruth"];
        let choices = channels.iter().filter(|(_, kind, _)| inputs.contains(kind));
        if topic.is_none() && choices.count() > 1 {
            let read = channels.iter().filter(|(.., is_read)| *is_read);
            notes.extend(read.map(|(topic, ..)| {
                format!("of several channels, {topic} is read; --topic names another")
            }));
        }
        Ok(Self {
            path: path.to_owned(),
            format,
            topic: options.topic.clone(),
            content,
            sensor,
            notes,
        })
    }

    pub fn open(&self) -> Result<Messages, InputError> {
        Ok(Messages {
            reader: TraceReader::open(&self.path, self.format, self.topic.as_deref())?,
            sensor: self.sensor,
            latest: None,
        })
    }
}

impl Messages {
    /// Puts the next message in `message`, unless the trace has ended.
    pub fn next(&mut self, message: &mut Vec<u8>) -> Result<bool, InputError> {
        while self.reader.next(message)? {
            if self.sensor.is_none_or(|sensor| sensor.may_own(message)) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Takes note of the view of the last message, and refuses it if its time goes back.
    pub fn check_order(&mut self, view: &View) -> Result<(), InputError> {
        if let Some((stamp, before)) = view.stamp.zip(self.latest)
            && stamp < before
        {
            let (number, stamp, before) = (self.reader.count(), seconds(stamp), seconds(before));
            return Err(InputError::new(format!(
                "message {number}: its time is {stamp} s, after a message of {before} s; expected them in order"
            )));
        }
        self.latest = view.stamp.or(self.latest);
        Ok(())
    }
}

/// A `.osi` file does not name its type. It is the one under which a message has moving objects.
fn find_content(
    mut reader: TraceReader<impl BufRead>,
    topic: Option<&str>,
) -> Result<Content, InputError> {
    let mut message = Vec::new();
    let mut view = View::default();
    while reader.next(&mut message)? {
        let fits =
            |content: &Content| view.read_as(*content, &message).is_ok() && !view.moving.is_empty();
        let guess = || {
            [Content::SensorView, Content::GroundTruth]
                .into_iter()
                .find(fits)
        };
        if let Some(content) = reader.content().or_else(guess) {
            return Ok(content);
        }
    }
    let channels = reader.channels().into_iter();
    let channels: Vec<_> = channels
        .map(|(topic, kind, _)| format!("{topic} ({kind})"))
        .collect();
    let wanted = topic.map_or(String::new(), |topic| format!(" with the topic {topic}"));
    Err(if reader.count() > 0 {
        InputError::new("no message is a SensorView or a GroundTruth with a moving object")
    } else if channels.is_empty() {
        InputError::new("the trace has no messages")
    } else {
        InputError::new(format!(
            "no channel{wanted} has SensorView or GroundTruth messages; there are {}",
            channels.join(", ")
        ))
    })
}
