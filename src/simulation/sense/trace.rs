//! A first pass over a trace, so that a bad one is refused before any result is written.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result, bad_input};
use crate::formats::options::ReadOptions;
use crate::formats::osi::trace::{Content, Format, Input, Messages};
use crate::formats::osi::view::View;

/// A message lists at most this many ids.
const LISTED_IDS: usize = 10;

/// A trace whose framing is sound, and whose times are in order.
pub struct Trace {
    pub path: PathBuf,
    input: Box<Input>,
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
        options: &ReadOptions,
        ego: Option<u64>,
    ) -> Result<Self> {
        let input = Input::find(path, format, options);
        let mut input = input.map_err(|error| Error::in_file(path, error))?;
        let mut trace = Self {
            path: path.to_owned(),
            content: input.content,
            notes: std::mem::take(&mut input.notes),
            input: Box::new(input),
            ego,
            named_host: None,
            most_objects: 0,
            most_corners: 0,
        };
        trace.scan()?;
        Ok(trace)
    }

    pub fn open(&self) -> Result<Messages> {
        self.input.open().map_err(|error| self.refuse(error))
    }

    pub fn refuse(&self, cause: impl std::fmt::Display) -> Error {
        Error::in_file(&self.path, cause)
    }

    fn scan(&mut self) -> Result {
        let (mut reader, mut message, mut view) = (self.open()?, Vec::new(), View::default());
        // For each stationary object so far, how many corners its outline has.
        let mut stationary = BTreeMap::new();
        let mut stationary_corners = 0;
        let mut ids = BTreeSet::new();
        let mut has_ego = false;
        while reader
            .next(&mut message)
            .map_err(|error| self.refuse(error))?
        {
            if view.read_as(self.content, &message).is_err() {
                continue;
            }
            reader
                .check_order(&view)
                .map_err(|error| self.refuse(error))?;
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
            _ => Ok(()),
        }
    }
}
