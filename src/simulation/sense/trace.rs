//! A first pass over a trace, so that a bad one is refused before any result is written.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result, bad_input};
use crate::formats::osi::trace::{Content, Format, TraceReader};
use crate::formats::osi::view::View;
use crate::formats::osi::{Stamp, seconds};
use crate::input::text;

/// A message lists at most this many ids.
const LISTED_IDS: usize = 10;

/// A trace whose framing is sound, and whose times are in order.
pub struct Trace {
    pub path: PathBuf,
    format: Format,
    topic: Option<String>,
    pub content: Content,
    /// The host vehicle, unless the messages name it.
    pub ego: Option<u64>,
    /// The first host vehicle that they name.
    pub named_host: Option<u64>,
    /// The most objects that a sensor has to hold.
    pub most_objects: usize,
    /// The most corners that the outlines have at one time.
    pub most_corners: usize,
    /// What the user should know.
    pub notes: Vec<String>,
}

impl Trace {
    pub fn survey(
        path: &Path,
        format: Format,
        topic: Option<&str>,
        ego: Option<u64>,
    ) -> Result<Self> {
        let mut trace = Self {
            path: path.to_owned(),
            format,
            topic: topic.map(str::to_owned),
            content: Content::SensorView,
            ego,
            named_host: None,
            most_objects: 0,
            most_corners: 0,
            notes: Vec::new(),
        };
        trace.content = trace.find_content()?;
        trace.scan()?;
        Ok(trace)
    }

    pub fn open(&self) -> Result<TraceReader<BufReader<File>>> {
        let unreadable = |error| self.refuse(format_args!("cannot be read: {error}"));
        let about = std::fs::metadata(&self.path).map_err(unreadable)?;
        if !about.is_file() {
            return Err(self.refuse("it is not a regular file; a trace is read twice"));
        }
        let file = BufReader::new(text::open(&self.path).map_err(|error| self.refuse(error))?);
        TraceReader::new(file, about.len(), self.format, self.topic.as_deref())
            .map_err(|error| self.refuse(error))
    }

    pub fn refuse(&self, cause: impl std::fmt::Display) -> Error {
        Error::in_file(&self.path, cause)
    }

    /// A `.osi` file does not name its type. It is the one under which a message has moving objects.
    fn find_content(&self) -> Result<Content> {
        let (mut reader, mut message, mut view) = (self.open()?, Vec::new(), View::default());
        let mut is_empty = true;
        while reader
            .next(&mut message)
            .map_err(|error| self.refuse(error))?
        {
            is_empty = false;
            let mut fits = |content: &Content| {
                view.read_as(*content, &message).is_ok() && !view.moving.is_empty()
            };
            let guess = || {
                [Content::SensorView, Content::GroundTruth]
                    .into_iter()
                    .find(&mut fits)
            };
            if let Some(content) = reader.content().or_else(guess) {
                return Ok(content);
            }
        }
        let channels = reader.channels().into_iter();
        let channels: Vec<_> = channels
            .map(|(topic, kind, _)| format!("{topic} ({kind})"))
            .collect();
        let wanted =
            (self.topic.as_ref()).map_or(String::new(), |topic| format!(" with the topic {topic}"));
        Err(if !is_empty {
            self.refuse("no message is a SensorView or a GroundTruth with a moving object")
        } else if channels.is_empty() {
            self.refuse("the trace has no messages")
        } else {
            self.refuse(format_args!(
                "no channel{wanted} has SensorView or GroundTruth messages; there are {}",
                channels.join(", ")
            ))
        })
    }

    fn scan(&mut self) -> Result {
        let (mut reader, mut message, mut view) = (self.open()?, Vec::new(), View::default());
        // For each stationary object so far, how many corners its outline has.
        let mut stationary = BTreeMap::new();
        let mut stationary_corners = 0;
        let mut ids = BTreeSet::new();
        let (mut latest, mut has_ego, mut number) = (None::<Stamp>, false, 0);
        while reader
            .next(&mut message)
            .map_err(|error| self.refuse(error))?
        {
            number += 1;
            if view.read_as(self.content, &message).is_err() {
                continue;
            }
            if let Some((stamp, before)) = view
                .stamp
                .zip(latest)
                .filter(|(stamp, before)| stamp < before)
            {
                let (stamp, before) = (seconds(stamp), seconds(before));
                return Err(self.refuse(format_args!("message {number}: its time is {stamp} s, after a message of {before} s; expected them in order")));
            }
            latest = view.stamp.or(latest);
            self.named_host = self.named_host.or(view.host_id);
            has_ego |= view.moving.iter().any(|body| Some(body.id) == self.ego);
            let corners = |body| view.polygon(body).map_or(0, <[_]>::len);
            for body in &view.stationary {
                stationary_corners += corners(body);
                stationary_corners -= stationary.insert(body.id, corners(body)).unwrap_or(0);
            }
            let moving_corners: usize = view.moving.iter().map(corners).sum();
            self.most_corners = self.most_corners.max(moving_corners + stationary_corners);
            self.most_objects = self.most_objects.max(view.moving.len() + stationary.len());
            if ids.len() <= LISTED_IDS {
                ids.extend(view.moving.iter().map(|body| body.id));
            }
        }

        let mut listed: Vec<_> = ids.iter().take(LISTED_IDS).map(u64::to_string).collect();
        listed.extend((ids.len() > LISTED_IDS).then(|| "…".to_owned()));
        let (listed, file) = (listed.join(", "), self.path.display());
        match self.ego {
            _ if ids.is_empty() => {
                bad_input!("{file}: no message can be read and has a moving object")
            }
            Some(ego) if !has_ego => {
                bad_input!("--ego {ego}: {file} has no such id; its moving objects are {listed}")
            }
            None if self.named_host.is_none() => {
                bad_input!("{file} names no host vehicle; give --ego with one of {listed}")
            }
            _ => {}
        }
        let channels = reader.channels();
        let is_input = |kind: &str| ["osi3.SensorView", "osi3.GroundTruth"].contains(&kind);
        if self.topic.is_none()
            && channels
                .iter()
                .filter(|channel| is_input(channel.1))
                .count()
                > 1
        {
            let read = channels.iter().filter(|channel| channel.2);
            self.notes.extend(read.map(|(topic, ..)| {
                format!("of several channels, {topic} is read; --topic names another")
            }));
        }
        Ok(())
    }
}
